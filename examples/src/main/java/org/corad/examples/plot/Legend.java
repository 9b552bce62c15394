package org.corad.examples.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of curves, flowing over as many rows as a width needs. */
final class Legend {
    private static final double ROW = 18;
    private static final double SAMPLE = 24;

    private record Entry(Curve curve, Label label, double x, int row) {}

    private final List<Entry> entries = new ArrayList<>();

    Legend(List<Curve> curves, double width) {
        Set<String> seen = new HashSet<>();
        double x = 0;
        int row = 0;
        for (Curve curve : curves) {
            if (!curve.name.isEmpty() && seen.add(curve.name)) {
                Label label = Label.fitted(curve.name, Font.PLAIN, 11.5, width - SAMPLE - 6);
                if (x > 0 && x + SAMPLE + 6 + label.width() > width) {
                    x = 0;
                    row++;
                }
                entries.add(new Entry(curve, label, x, row));
                x += SAMPLE + label.width() + 22;
            }
        }
    }

    List<String> names() {
        return entries.stream().map(entry -> entry.curve.name).toList();
    }

    double height() {
        return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row + 1);
    }

    void draw(Graphics2D g, double left, double top) {
        for (Entry entry : entries) {
            double x = left + entry.x;
            double y = top + ROW * (entry.row + 0.5);
            g.setColor(entry.curve.colour());
            if (entry.curve.hasLine()) {
                g.setStroke(entry.curve.stroke());
                g.draw(new Line2D.Double(x, y, x + SAMPLE, y));
            }
            if (entry.curve.hasMarkers()) {
                g.fill(entry.curve.marker(x + SAMPLE / 2, y));
            }
            g.setColor(PanelPainter.INK);
            entry.label.draw(g, x + SAMPLE + 6, y + 4, 0);
        }
    }
}
