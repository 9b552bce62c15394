package org.corad.examples.reactor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.Columns;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.kinetics.collision.Transition;
import org.corad.kinetics.reactor.ReactorSensitivity;
import org.corad.kinetics.reactor.Snapshot;

/** The tables and plots of a reactor, at times in s. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record ReactorFiles(ResultFolder folder, double[] times, boolean plots) {
    private static final int LEADING = 6;
    private static final Axis TIME = Axis.log("time (s)");

    private record Output(String column, String label, ToDoubleFunction<PlasmaState> value) {}

    private static final List<Output> OUTPUTS = List.of(
            new Output("ionization_degree", "ionization degree", PlasmaState::ionizationDegree),
            new Output("T_electron_K", "T_{e}", PlasmaState::electronTemperature),
            new Output("T_heavy_K", "T_{h}", PlasmaState::heavyTemperature));

    void writeHistory(List<Snapshot> history) {
        var columns = new Columns<Snapshot>().add("time_s", Snapshot::time);
        OUTPUTS.forEach(output -> columns.add(output.column, at -> output.value.applyAsDouble(at.plasma())));
        columns.add("pressure_Pa", at -> at.plasma().pressure());
        columns.add("electron_density_m3", at -> at.plasma().electronDensity());
        for (String name : history.get(0).plasma().speciesDensities().keySet()) {
            columns.add(
                    "n_" + name + "_m3", at -> at.plasma().speciesDensities().getOrDefault(name, 0.0));
        }
        columns.write(folder.file("history.csv"), history.stream());
        if (plots) {
            var figure = new Figure("A parcel of " + history.get(0).plasma().atom()).columns(2);
            figure.panel("", TIME, Axis.log("ionization degree"))
                    .line("", times, values(history, PlasmaState::ionizationDegree));
            figure.panel("", TIME, Axis.linear("temperature (K)"))
                    .line("heavy particles", times, values(history, PlasmaState::heavyTemperature))
                    .dashed("electrons", times, values(history, PlasmaState::electronTemperature));
            folder.draw("history.png", figure::writePng);
        }
    }

    /** Returns lines for the terminal, on the processes that the ionization is most sensitive to. */
    List<String> writeSensitivity(ReactorSensitivity sensitivity) {
        Csv.write(
                folder.file("sensitivity.csv"),
                List.of("quantity", "rank", "process", "largest_sensitivity", "time_s"),
                table -> {
                    for (Output output : OUTPUTS) {
                        List<Transition> ranked = sensitivity.ranked(output.value);
                        for (int rank = 0; rank < ranked.size(); rank++) {
                            double[] values = sensitivity.of(output.value, ranked.get(rank));
                            int peak = peak(values);
                            table.row(output.column, rank + 1, ranked.get(rank), values[peak], times[peak]);
                        }
                    }
                });
        if (plots) {
            var figure = new Figure("The leading processes, in order of rank").columns(2);
            for (Output output : OUTPUTS.subList(0, 2)) {
                Panel panel = figure.panel("", TIME, Axis.linear("d ln(" + output.label + ") / d ln(rate)"))
                        .horizontal(0);
                leading(sensitivity, output)
                        .forEach(process ->
                                panel.line(process.toString(), times, sensitivity.of(output.value, process)));
            }
            folder.draw("sensitivity.png", figure::writePng);
        }
        Output ionization = OUTPUTS.get(0);
        List<String> lines = new ArrayList<>(List.of("Largest d ln(ionization) / d ln(rate):"));
        leading(sensitivity, ionization).forEach(process -> {
            double[] values = sensitivity.of(ionization.value, process);
            int peak = peak(values);
            lines.add(String.format(Locale.ROOT, "  %-22s %7.3f at %.3g s", process, values[peak], times[peak]));
        });
        return lines;
    }

    private static Stream<Transition> leading(ReactorSensitivity sensitivity, Output output) {
        return sensitivity.ranked(output.value).stream().limit(LEADING);
    }

    private static int peak(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(values[k])))
                .orElseThrow();
    }

    private static double[] values(List<Snapshot> history, ToDoubleFunction<PlasmaState> quantity) {
        return history.stream().map(Snapshot::plasma).mapToDouble(quantity).toArray();
    }
}
