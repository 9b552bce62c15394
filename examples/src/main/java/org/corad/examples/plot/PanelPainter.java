package org.corad.examples.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a panel. */
final class PanelPainter {
    static final Color INK = new Color(0x24292F);

    private static final Color FRAME = new Color(0x6E7781);
    private static final Color GRID = new Color(0xE6E9ED);

    private static final double TICK_FONT = 11;

    private final Panel panel;
    private final Scale x;
    private final Scale y;
    private final List<Scale.Tick> verticalTicks;

    PanelPainter(Panel panel, int height) {
        this.panel = panel;
        boolean markers = panel.curves.stream().anyMatch(Curve::hasMarkers);
        x = new Scale(panel.x, panel.curves.stream().flatMapToDouble(c -> Arrays.stream(c.x)), markers ? 0.03 : 0);
        DoubleStream shown = panel.curves.stream()
                .flatMapToDouble(c -> IntStream.range(0, c.x.length)
                        .filter(i -> x.shows(c.x[i]))
                        .mapToDouble(i -> c.y[i]));
        DoubleStream guides = panel.horizontals.stream().mapToDouble(Double::doubleValue);
        y = new Scale(panel.y, DoubleStream.concat(shown, guides), 0.05);
        verticalTicks = y.ticks(Math.max(3, height / 30));
    }

    /** The room that the y axis needs. */
    double leftMargin() {
        return 38 + widest(verticalTicks);
    }

    void draw(Graphics2D g, Rectangle area) {
        List<Scale.Tick> horizontalTicks = horizontalTicks(area.width);
        var inside = (Graphics2D) g.create(area.x, area.y, area.width, area.height);
        drawBackground(inside, area.width, area.height, horizontalTicks);
        drawCurves(inside, area.width, area.height);
        inside.dispose();

        g.setStroke(new BasicStroke(0.8f));
        g.setColor(FRAME);
        g.draw(area);
        for (Scale.Tick tick : horizontalTicks) {
            double at = area.x + tick.place() * area.width;
            g.setColor(FRAME);
            g.draw(new Line2D.Double(at, area.getMaxY(), at, area.getMaxY() + length(tick)));
            g.setColor(INK);
            label(tick).draw(g, at, area.getMaxY() + 19, 0.5);
        }
        for (Scale.Tick tick : verticalTicks) {
            double at = area.getMaxY() - tick.place() * area.height;
            g.setColor(FRAME);
            g.draw(new Line2D.Double(area.x - length(tick), at, area.x, at));
            g.setColor(INK);
            label(tick).draw(g, area.x - 8, at + 4, 1);
        }
        g.setColor(INK);
        Label.fitted(panel.x.label(), Font.PLAIN, 12, area.width).draw(g, area.getCenterX(), area.getMaxY() + 38, 0.5);
        var turned = (Graphics2D) g.create();
        turned.translate(area.x - leftMargin() + 19, area.getCenterY());
        turned.rotate(-Math.PI / 2);
        Label.fitted(panel.y.label(), Font.PLAIN, 12, area.height + 30).draw(turned, 0, 0, 0.5);
        turned.dispose();
    }

    /** As many ticks as leave room between their labels. */
    private List<Scale.Tick> horizontalTicks(int width) {
        for (int count = Math.max(3, width / 44); ; count--) {
            List<Scale.Tick> ticks = x.ticks(count);
            double[] places = ticks.stream()
                    .filter(t -> !t.label().isEmpty())
                    .mapToDouble(Scale.Tick::place)
                    .sorted()
                    .toArray();
            double room = widest(ticks) + 8;
            if (count == 2
                    || IntStream.range(1, places.length).allMatch(i -> (places[i] - places[i - 1]) * width >= room)) {
                return ticks;
            }
        }
    }

    private void drawBackground(Graphics2D g, int width, int height, List<Scale.Tick> horizontalTicks) {
        g.setStroke(new BasicStroke(0.7f));
        g.setColor(GRID);
        horizontalTicks.stream()
                .filter(t -> !t.label().isEmpty())
                .forEach(t -> g.draw(upright(t.place(), width, height)));
        verticalTicks.stream().filter(t -> !t.label().isEmpty()).forEach(t -> g.draw(level(t.place(), width, height)));
        g.setColor(FRAME);
        panel.verticals.forEach(value -> g.draw(upright(x.place(value), width, height)));
        panel.horizontals.forEach(value -> g.draw(level(y.place(value), width, height)));
    }

    private void drawCurves(Graphics2D g, int width, int height) {
        // Dashed curves go on top, where a solid one cannot hide them.
        List<Curve> inOrder = panel.curves.stream()
                .sorted(Comparator.comparing(
                        curve -> curve.look == Curve.Look.DASHED || curve.look == Curve.Look.DOTTED))
                .toList();
        for (Curve curve : inOrder) {
            double[] across = Arrays.stream(curve.x).map(x::place).toArray();
            double[] up = Arrays.stream(curve.y).map(y::place).toArray();
            for (int i = 0; i < across.length; i++) {
                boolean gap = !Double.isFinite(across[i] + up[i]);
                // Java2D walks a dashed line along its whole length, also far outside the picture.
                across[i] = gap ? 0 : Math.max(-1e3, Math.min(1e3, across[i]));
                up[i] = gap ? Double.NaN : Math.max(-1e3, Math.min(1e3, up[i]));
            }
            g.setColor(curve.colour());
            if (curve.hasLine()) {
                g.setStroke(curve.stroke());
                g.draw(path(across, up, width, height));
            }
            for (int i = 0; curve.hasMarkers() && i < up.length; i++) {
                if (!Double.isNaN(up[i])) {
                    g.fill(curve.marker(across[i] * width, (1 - up[i]) * height));
                }
            }
        }
    }

    private static Path2D path(double[] across, double[] up, int width, int height) {
        var path = new Path2D.Double();
        for (int i = 0; i < up.length; i++) {
            if (Double.isNaN(up[i])) {
                continue;
            }
            if (i == 0 || Double.isNaN(up[i - 1])) {
                path.moveTo(across[i] * width, (1 - up[i]) * height);
            } else {
                path.lineTo(across[i] * width, (1 - up[i]) * height);
            }
        }
        return path;
    }

    private static Line2D upright(double place, int width, int height) {
        return new Line2D.Double(place * width, 0, place * width, height);
    }

    private static Line2D level(double place, int width, int height) {
        return new Line2D.Double(0, (1 - place) * height, width, (1 - place) * height);
    }

    private static Label label(Scale.Tick tick) {
        return new Label(tick.label(), Font.PLAIN, TICK_FONT);
    }

    private static double length(Scale.Tick tick) {
        return tick.label().isEmpty() ? 2.5 : 4.5;
    }

    private static double widest(List<Scale.Tick> ticks) {
        return ticks.stream().mapToDouble(tick -> label(tick).width()).max().orElse(0);
    }
}
