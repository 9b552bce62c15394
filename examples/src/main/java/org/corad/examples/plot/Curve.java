package org.corad.examples.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One series of a panel. Curves of one family share a colour and a marker throughout a figure. */
final class Curve {
    enum Look {
        SOLID,
        DASHED,
        DOTTED,
        POINTS,
        JOINED_POINTS
    }

    /** Okabe and Ito's colours, without the yellow that is lost on white. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222);

    private static final double MARKER_RADIUS = 3;

    final String name;
    final double[] x;
    final double[] y;
    final Look look;
    String family;

    /** The family's number in the figure. */
    int index;

    Curve(String name, double[] x, double[] y, Look look) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values but " + y.length + " y values");
        }
        this.name = name;
        this.x = x.clone();
        this.y = y.clone();
        this.look = look;
        family = name;
    }

    boolean hasLine() {
        return look != Look.POINTS;
    }

    boolean hasMarkers() {
        return look == Look.POINTS || look == Look.JOINED_POINTS;
    }

    Color colour() {
        return new Color(COLOURS.get(index % COLOURS.size()));
    }

    /** A circle, a square, a diamond, or a triangle that points up or down, around a point. */
    Shape marker(double x, double y) {
        double r = MARKER_RADIUS;
        return switch (index % 5) {
            case 0 -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case 1 -> new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r);
            case 2 -> polygon(x, y, 4, 1.35 * r);
            case 3 -> polygon(x, y, 3, -1.35 * r);
            default -> polygon(x, y, 3, 1.35 * r);
        };
    }

    private static Shape polygon(double x, double y, int corners, double radius) {
        var shape = new Path2D.Double();
        shape.moveTo(x, y + radius);
        for (int corner = 1; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            shape.lineTo(x + radius * Math.sin(angle), y + radius * Math.cos(angle));
        }
        shape.closePath();
        return shape;
    }

    /** When the colours run out they come round again, with a dash and dots. */
    BasicStroke stroke() {
        int round = index / COLOURS.size();
        float[] dashes = switch (look) {
            case DASHED -> new float[] {6, 5};
            case DOTTED -> new float[] {0.3f, 4};
            default ->
                round == 0 ? null : round == 1 ? new float[] {10, 4, 0.3f, 4} : new float[] {3, 4, 0.3f, 4, 0.3f, 4};
        };
        return new BasicStroke(hasMarkers() ? 1.3f : 1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
