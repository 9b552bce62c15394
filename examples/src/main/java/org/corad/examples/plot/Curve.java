package org.corad.examples.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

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

    Marker marker() {
        List<Marker> markers = List.of(
                SeriesMarkers.CIRCLE,
                SeriesMarkers.SQUARE,
                SeriesMarkers.DIAMOND,
                SeriesMarkers.TRIANGLE_UP,
                SeriesMarkers.TRIANGLE_DOWN);
        return markers.get(index % markers.size());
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
