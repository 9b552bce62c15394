package org.corad.examples.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
    private static List<String> labels(Axis axis, double... values) {
        return new Scale(axis, DoubleStream.of(values), 0)
                .ticks(6).stream()
                        .map(Scale.Tick::label)
                        .filter(label -> !label.isEmpty())
                        .toList();
    }

    @Test
    void ticksAreRoundAtAnyScale() {
        assertEquals(List.of("10^{-22}", "10^{-21}", "10^{-20}"), labels(Axis.log(""), 0, 5e-23, 3e-20));
        assertEquals(List.of("0", "2×10^{-21}", "4×10^{-21}", "6×10^{-21}"), labels(Axis.linear(""), 0, 7e-21));
        assertEquals(List.of("0.2", "0.5", "1", "2"), labels(Axis.log(""), 0.15, 3));
        assertEquals(
                List.of("−10^{1}", "0", "10^{1}"),
                labels(Axis.signedLog("", 1), -50, 50).stream()
                        .filter(l -> !l.contains("{0}"))
                        .toList());
    }

    @Test
    void pointsLandWhereTheAxesSay() {
        var panel = new Panel("", Axis.log("").range(1, 1e4), Axis.linear("").range(0, 1));
        panel.points("", new double[] {10, 1e3}, new double[] {0.9, 0.1});
        var image = new BufferedImage(500, 300, BufferedImage.TYPE_INT_RGB);
        new PanelPainter(panel, 200).draw(image.createGraphics(), new Rectangle(50, 20, 400, 200));
        int colour = panel.curves.get(0).colour().getRGB();
        for (int offset : new int[] {-2, 1}) {
            assertEquals(colour, image.getRGB(150 + offset, 40));
            assertEquals(colour, image.getRGB(150, 40 + offset));
            assertEquals(colour, image.getRGB(350 + offset, 200));
            assertEquals(colour, image.getRGB(350, 200 + offset));
        }
    }

    @Test
    void denseCurvesKeepTheirDashes() {
        var panel = new Panel("", Axis.linear(""), Axis.linear("").range(-1, 1));
        panel.dashed("", IntStream.range(0, 2000).asDoubleStream().toArray(), new double[2000]);
        var image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
        new PanelPainter(panel, 200).draw(image.createGraphics(), new Rectangle(400, 200));
        int colour = panel.curves.get(0).colour().getRGB();
        assertEquals(
                270,
                IntStream.range(0, 400)
                        .filter(x -> image.getRGB(x, 100) == colour)
                        .count(),
                60);
    }

    @Test
    void writesAwkwardDataAsPictureAndTable(@TempDir Path folder) throws IOException {
        var figure = new Figure("Awkward").columns(2);
        double[] x = {1, 2, 3};
        figure.panel("zero", Axis.linear("x"), Axis.log("n_{e}")).line("a", x, new double[3]);
        figure.panel("flat", Axis.log("x"), Axis.linear("y")).dashed("b", x, new double[] {5, Double.NaN, 5});
        figure.panel("empty", Axis.signedLog("x", 1), Axis.linear("y").range(2, Double.NaN));
        figure.writePng(folder.resolve("a.png"));
        figure.writeCsv(folder.resolve("a.csv"));
        assertTrue(ImageIO.read(folder.resolve("a.png").toFile()).getWidth() > 1000);
        assertEquals(
                "1,zero,a,x,n_e,2,0",
                Files.readAllLines(folder.resolve("a.csv")).get(2));
    }
}
