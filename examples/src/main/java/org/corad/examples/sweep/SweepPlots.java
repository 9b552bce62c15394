package org.corad.examples.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.plots.Zone;
import org.corad.shock.ShockProfile;

/** Families of profiles: the first quantity that varies runs within a figure, and the others from figure to figure. */
public final class SweepPlots {
    private static final int MOST_CURVES = 14;

    private SweepPlots() {}

    static void write(ResultFolder folder, List<Outcome> outcomes) {
        int axes = outcomes.get(0).of().labels().size();
        int varied = IntStream.range(0, axes)
                .filter(axis -> outcomes.stream()
                                .map(each -> each.of().labels().get(axis))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElse(0);
        Map<String, Map<String, ShockProfile>> families = new LinkedHashMap<>();
        Map<String, List<SweepRow>> bySpeed = new HashMap<>();
        for (Outcome outcome : outcomes) {
            List<String> labels = new ArrayList<>(outcome.of().labels());
            String own = labels.remove(varied);
            String curve = own.isEmpty() ? "unchanged" : own;
            labels.removeIf(String::isEmpty);
            if (outcome.profile() != null) {
                families.computeIfAbsent(String.join(", ", labels), key -> new LinkedHashMap<>())
                        .put(curve, Objects.requireNonNull(outcome.profile()));
                if (varied == 0) {
                    bySpeed.computeIfAbsent(String.join(", ", labels), key -> new ArrayList<>())
                            .add(outcome.row());
                }
            }
        }
        Map<String, Integer> uses = new HashMap<>();
        families.forEach((title, family) -> {
            String name = ShockFiles.shortened(title.replace(", ", "-").replaceAll("[^\\w.+-]", ""));
            int use = uses.merge(name, 1, Integer::sum);
            String suffix = families.size() == 1 ? ".png" : "-" + name + (use > 1 ? "_" + use : "") + ".png";
            folder.draw("profiles" + suffix, family("Shocks at " + title, family)::writePng);
            HalphaPlot.of(title, bySpeed.getOrDefault(title, List.of()), folder.path())
                    .ifPresent(figure -> folder.draw("h-alpha" + suffix, figure::writePng));
        });
    }

    /** Ionization and temperatures on both sides of several shocks; of many, an even selection. */
    public static Figure family(String title, Map<String, ShockProfile> shocks) {
        var figure = new Figure(title).columns(2);
        addRow(figure, shocks, Zone::ionizationAxis, PlasmaState::ionizationDegree);
        addRow(figure, shocks, zone -> Axis.linear("heavy temperature (K)"), PlasmaState::heavyTemperature);
        addRow(figure, shocks, zone -> Axis.linear("electron temperature (K)"), PlasmaState::electronTemperature);
        return figure;
    }

    private static void addRow(
            Figure figure,
            Map<String, ShockProfile> shocks,
            Function<Zone, Axis> y,
            ToDoubleFunction<PlasmaState> quantity) {
        for (Zone zone : Zone.values()) {
            double[] distances = shocks.values().stream()
                    .flatMapToDouble(profile -> Arrays.stream(zone.distances(profile)))
                    .sorted()
                    .toArray();
            Axis x = zone.axis(distances[distances.length / 50], distances[distances.length - 1]);
            Panel panel = figure.panel("", x, y.apply(zone));
            int stride = (shocks.size() + MOST_CURVES - 1) / MOST_CURVES;
            int count = 0;
            for (Map.Entry<String, ShockProfile> shock : shocks.entrySet()) {
                if (count++ % stride == 0) {
                    panel.line(
                            shock.getKey(), zone.distances(shock.getValue()), zone.values(shock.getValue(), quantity));
                }
            }
        }
    }
}
