package org.corad.examples.shock.files;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateUncertainty;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSensitivity;
import org.corad.shock.ShockSensitivity.Range;

/** The sensitivities and physical errors of a shock's headline numbers and line fluxes, with their table and plot. */
public final class ShockUncertainty {
    static final String LEFT_OUT =
            "radiative data, line shapes, the domain's lengths, the grid, and whatever the model lacks";

    private static final List<String> PLOTTED = List.of(
            "half_ionization_distance_m",
            "pre_shock_ionization_degree",
            "peak_ionization_degree",
            "peak_T_electron_K",
            "escaping_flux_upstream_W_m2",
            "H_alpha_flux_W_m2");

    /** A quantity's sensitivities, the largest in size first, and its error. */
    private record Entry(double value, Map<RateFamily, Double> slopes, Range range) {}

    private final ShockResult result;
    private final ShockSensitivity sensitivity;
    private final RateUncertainty uncertainty;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public ShockUncertainty(ShockResult result, ShockSensitivity sensitivity, RateUncertainty uncertainty) {
        this.result = result;
        this.sensitivity = sensitivity;
        this.uncertainty = uncertainty;
        for (Headline headline : Headline.values()) {
            if (result.hasMeaning(headline)) {
                add(
                        ShockSummary.key(headline),
                        shock -> shock.value(headline),
                        sensitivity.physicalError(headline, uncertainty));
            } else {
                add(ShockSummary.key(headline), shock -> Double.NaN, new Range(Double.NaN, Double.NaN));
            }
        }
        if (result.shockCase().optics().isPresent()) {
            for (String line : result.emergentLines().fluxes().keySet()) {
                ToDoubleFunction<ShockResult> flux =
                        shock -> shock.emergentLines().fluxes().getOrDefault(line, Double.NaN);
                add(line + "_flux_W_m2", flux, sensitivity.physicalError(flux, uncertainty));
            }
        }
    }

    private void add(String key, ToDoubleFunction<ShockResult> quantity, Range range) {
        Map<RateFamily, Double> slopes = new LinkedHashMap<>();
        sensitivity.families().stream()
                .map(family -> Map.entry(family, sensitivity.of(quantity, family)))
                .sorted(Comparator.comparingDouble(slope -> -Math.abs(slope.getValue())))
                .forEach(slope -> slopes.put(slope.getKey(), slope.getValue()));
        entries.put(key, new Entry(quantity.applyAsDouble(result), slopes, range));
    }

    Range range(Headline headline) {
        return Objects.requireNonNull(entries.get(ShockSummary.key(headline))).range;
    }

    /** Writes the table and the plot, and returns the entries for the summary. */
    public Map<String, Object> write(ResultFolder folder, boolean plots) {
        if (plots) {
            folder.draw("sensitivity.png", figure()::writePng);
        }
        List<String> header =
                List.of("quantity", "rank", "family", "sensitivity", "uncertainty_factor", "value", "low", "high");
        Csv.write(
                folder.file("sensitivity.csv"),
                header,
                table -> entries.forEach((key, entry) -> {
                    int rank = 0;
                    for (Map.Entry<RateFamily, Double> slope : entry.slopes.entrySet()) {
                        table.row(
                                key,
                                ++rank,
                                slope.getKey(),
                                slope.getValue(),
                                uncertainty.factor(slope.getKey()),
                                entry.value,
                                entry.range.low(),
                                entry.range.high());
                    }
                }));
        Map<String, Object> slopes = new LinkedHashMap<>();
        Map<String, Object> ranges = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            slopes.put(key, entry.slopes);
            ranges.put(key, List.of(entry.range.low(), entry.range.high()));
        });
        Map<String, Object> factors = new LinkedHashMap<>();
        sensitivity.families().forEach(family -> factors.put(family.name(), uncertainty.factor(family)));
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("sensitivity", slopes);
        summary.put("physical_error", ranges);
        summary.put("rate_uncertainty", factors);
        summary.put("physical_error_leaves_out", LEFT_OUT);
        return summary;
    }

    /** Lines for the terminal, on what the physical error holds. */
    List<String> describe() {
        String factors = sensitivity.families().stream()
                .map(family -> family + " " + Csv.number(uncertainty.factor(family)))
                .collect(Collectors.joining(", "));
        return List.of(
                "The physical error lets the rates be off by these factors: " + factors + ".",
                "It leaves out " + LEFT_OUT + ".");
    }

    private Figure figure() {
        var figure = new Figure("Sensitivity to the rates: " + ShockPlots.describe(result.shockCase()))
                .columns(3)
                .panelSize(240, 40 + 24 * sensitivity.families().size());
        for (String key : PLOTTED.stream().filter(entries::containsKey).toList()) {
            Entry entry = Objects.requireNonNull(entries.get(key));
            List<RateFamily> ranked = List.copyOf(entry.slopes.keySet());
            double reach = 1.15
                    * Math.max(
                            0.01,
                            entry.slopes.values().stream()
                                    .filter(Double::isFinite)
                                    .mapToDouble(Math::abs)
                                    .max()
                                    .orElse(0));
            Panel panel = figure.panel(
                            key,
                            Axis.linear("d ln(value) / d ln(rate)").range(-reach, reach),
                            Axis.rows(ranked.stream().map(RateFamily::name).toList()))
                    .vertical(0);
            entry.slopes.forEach((family, slope) -> {
                double row = ranked.indexOf(family);
                panel.line("", new double[] {0, slope}, new double[] {row, row}).colouredAs(family.name());
                panel.points("", new double[] {slope}, new double[] {row}).colouredAs(family.name());
            });
        }
        return figure;
    }
}
