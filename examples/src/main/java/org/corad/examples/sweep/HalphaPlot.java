package org.corad.examples.sweep;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.corad.core.InputFileException;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.examples.output.Csv;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;

/** Hα against the shock's speed, as the upstream gas sees it: its flux, and the profiles that the cases have saved. */
final class HalphaPlot {
    private static final double REST_PICOMETRES = 656_460;
    private static final int MOST_PROFILES = 8;

    private HalphaPlot() {}

    /** Takes cases that differ only in speed. Gives nothing unless two of them have the line. */
    static Optional<Figure> of(String title, List<SweepRow> family, Path sweep) {
        List<SweepRow> rows = family.stream()
                .filter(row -> Double.isFinite(flux(row)))
                .sorted(Comparator.comparingDouble(row -> row.of().speed()))
                .toList();
        if (rows.size() < 2) {
            return Optional.empty();
        }
        double star = rows.get(0).number("inputs", "starlight_K");
        var figure = new Figure("Hα of shocks into " + title + (star > 0 ? ", lit at " + Csv.number(star) + " K" : ""))
                .columns(2);
        figure.panel("", Axis.linear("shock speed (km/s)"), Axis.linear("flux above the continuum (W m^{-2})"))
                .joinedPoints(
                        "",
                        rows.stream().mapToDouble(row -> row.of().speed() / 1e3).toArray(),
                        rows.stream().mapToDouble(HalphaPlot::flux).toArray());
        Panel profiles = figure.panel(
                "",
                Axis.linear("velocity, positive away from the observer (km/s)"),
                Axis.linear("intensity (W m^{-2} sr^{-1} pm^{-1})").range(0, Double.NaN));
        for (int k = 0; k < rows.size(); k += (rows.size() + MOST_PROFILES - 1) / MOST_PROFILES) {
            SweepCase each = rows.get(k).of();
            Path file = sweep.resolve(each.name()).resolve("balmer.csv");
            if (Files.isReadable(file)) {
                addProfile(profiles, each.labels().get(0), file);
            }
        }
        return Optional.of(figure);
    }

    private static double flux(SweepRow row) {
        return row.number("seen_from_upstream", "line_flux_W_m2", "H_alpha");
    }

    private static void addProfile(Panel panel, String name, Path file) {
        try {
            TextTable table =
                    TextTable.find(TextFile.read(file), "the column curve", header -> header.contains("curve"));
            List<TextTable.Row> points = table.rows()
                    .filter(row -> row.cell(1).startsWith("Hα") && row.cell(2).equals("along the normal"))
                    .toList();
            panel.line(
                    name,
                    points.stream()
                            .mapToDouble(row -> SPEED_OF_LIGHT / 1e3 * table.number(row, 5) / REST_PICOMETRES)
                            .toArray(),
                    points.stream().mapToDouble(row -> table.number(row, 6)).toArray());
        } catch (InputFileException damaged) {
            panel.line(name + " (its file is damaged)", new double[0], new double[0]);
        }
    }
}
