package org.corad.examples.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.corad.examples.output.Csv;
import org.corad.examples.output.OutputFile;

/**
 * A figure of one or more panels. Legends stand above the data: one for the figure if a single panel names every curve,
 * and otherwise one a panel.
 *
 * <pre>{@code
 * var figure = new Figure("A shock at 40 km/s").columns(2);
 * figure.panel("Temperatures", Axis.log("x (m)"), Axis.linear("T (K)"))
 *         .line("T_{h}", x, heavy)
 *         .dashed("T_{e}", x, electron);
 * figure.writePng(folder.file("temperatures.png"));
 * }</pre>
 */
public final class Figure {
    private static final double PIXELS_PER_POINT = 1.5;
    private static final int EDGE = 12;
    private static final int RIGHT_MARGIN = 22;
    private static final int BOTTOM_MARGIN = 54;

    private final String title;
    private final List<Panel> panels = new ArrayList<>();
    private int columns = 1;
    private int width;
    private int height;

    /** Starts a figure, whose title may be empty. */
    public Figure(String title) {
        this.title = title;
    }

    /** Sets how many panels stand side by side; the default is 1. */
    public Figure columns(int count) {
        columns = Math.max(1, count);
        return this;
    }

    /** Sets the size of each panel's data area in points; a point is 1.5 pixels. */
    public Figure panelSize(int width, int height) {
        this.width = width;
        this.height = height;
        return this;
    }

    /** Adds a panel, whose title may be empty. Panels fill the rows from the left. */
    public Panel panel(String title, Axis x, Axis y) {
        var panel = new Panel(title, x, y);
        panels.add(panel);
        return panel;
    }

    public void writePng(Path file) {
        checkFonts();
        BufferedImage image = render();
        OutputFile.write(file, out -> {
            // By default ImageIO would go through a temporary file.
            try (var stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }

    /** Writes every point of every curve, a row each. */
    public void writeCsv(Path file) {
        Csv.write(file, List.of("panel", "title", "curve", "x_quantity", "y_quantity", "x", "y"), table -> {
            for (int p = 0; p < panels.size(); p++) {
                Panel panel = panels.get(p);
                for (Curve curve : panel.curves) {
                    String name = Label.plain(curve.name.isEmpty() ? curve.family : curve.name);
                    for (int i = 0; i < curve.x.length; i++) {
                        table.row(
                                p + 1,
                                Label.plain(panel.title),
                                name,
                                Label.plain(panel.x.label()),
                                Label.plain(panel.y.label()),
                                curve.x[i],
                                curve.y[i]);
                    }
                }
            }
        });
    }

    /** A bare server or container may have Java but no font, which Java2D reports in several obscure ways. */
    private static void checkFonts() {
        try {
            new Label("x", Font.PLAIN, 12).width();
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new IllegalArgumentException(
                    "Java finds no font to draw plots with; install fontconfig and a font, or pass --no-plots", e);
        }
    }

    private BufferedImage render() {
        if (panels.isEmpty()) {
            throw new IllegalStateException("the figure '" + title + "' has no panels");
        }
        List<Curve> curves = panels.stream().flatMap(p -> p.curves.stream()).toList();
        int across = Math.min(columns, panels.size());
        int areaWidth = width > 0 ? width : across == 1 ? 580 : across == 2 ? 380 : 290;
        int areaHeight = height > 0 ? height : panels.size() == 1 ? 330 : 230;
        List<PanelPainter> painters =
                panels.stream().map(p -> new PanelPainter(p, areaHeight)).toList();
        int left = (int)
                painters.stream().mapToDouble(PanelPainter::leftMargin).max().orElseThrow();
        int pitch = left + areaWidth + RIGHT_MARGIN;
        int fullWidth = across * pitch + EDGE;

        var common = new Legend(curves, fullWidth - left - RIGHT_MARGIN);
        List<Legend> legends =
                panels.stream().map(p -> new Legend(p.curves, areaWidth)).toList();
        boolean shared = legends.stream()
                .anyMatch(legend -> legend.names().size() == common.names().size());
        assignColours(curves, shared);

        int titleHeight = EDGE + (title.isEmpty() ? 0 : 26);
        int bottom = titleHeight + (shared ? (int) common.height() + 4 : 0);
        List<Rectangle> areas = new ArrayList<>();
        List<Integer> tops = new ArrayList<>();
        for (int first = 0; first < panels.size(); first += across) {
            int end = Math.min(first + across, panels.size());
            boolean titled = panels.subList(first, end).stream().anyMatch(p -> !p.title.isEmpty());
            double legend = shared
                    ? 0
                    : legends.subList(first, end).stream()
                            .mapToDouble(Legend::height)
                            .max()
                            .orElseThrow();
            int y = bottom + (titled ? 20 : 0) + (int) legend + 4;
            for (int p = first; p < end; p++) {
                tops.add(bottom);
                areas.add(new Rectangle((p - first) * pitch + left, y, areaWidth, areaHeight));
            }
            bottom = y + areaHeight + BOTTOM_MARGIN;
        }

        var image = new BufferedImage(
                (int) (fullWidth * PIXELS_PER_POINT), (int) (bottom * PIXELS_PER_POINT), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = blank(image);
        Label.fitted(title, Font.BOLD, 15, fullWidth - left - EDGE).draw(g, left, EDGE + 15, 0);
        if (shared) {
            common.draw(g, left, titleHeight);
        }
        for (int p = 0; p < panels.size(); p++) {
            Rectangle area = areas.get(p);
            g.setColor(PanelPainter.INK);
            Label.fitted(panels.get(p).title, Font.BOLD, 12, areaWidth).draw(g, area.x, tops.get(p) + 14, 0);
            if (!shared) {
                legends.get(p).draw(g, area.x, area.y - 4 - legends.get(p).height());
            }
            painters.get(p).draw(g, area);
        }
        g.dispose();
        return image;
    }

    /** Colours run through the figure while they last; with many names, each panel's legend starts them afresh. */
    private void assignColours(List<Curve> curves, boolean sharedLegend) {
        boolean afresh =
                !sharedLegend && curves.stream().map(c -> c.family).distinct().count() > 7;
        Map<String, Integer> families = new HashMap<>();
        for (Panel panel : panels) {
            if (afresh) {
                families.clear();
            }
            for (Curve curve : panel.curves) {
                int next = families.size();
                curve.index = families.computeIfAbsent(curve.family, family -> next);
            }
        }
    }

    private static Graphics2D blank(BufferedImage image) {
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        g.setColor(PanelPainter.INK);
        return g;
    }
}
