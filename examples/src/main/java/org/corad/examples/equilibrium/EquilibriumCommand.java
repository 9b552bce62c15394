package org.corad.examples.equilibrium;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.Composition;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CompositionOptions;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.Columns;
import org.corad.examples.output.ResultFolder;
import org.corad.kinetics.Ions;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.kinetics.thermo.Equilibrium;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "equilibrium",
        description =
                "Prints the composition, thermodynamics and transport of a gas in equilibrium, a row for each state.")
public final class EquilibriumCommand extends Subcommand {
    @Option(
            names = "--temperature",
            required = true,
            paramLabel = "K[,K...]",
            description = "Required. Also FIRST:LAST:STEP or FIRST:LAST:xFACTOR.")
    private String temperatures = "";

    @Option(
            names = "--pressure",
            required = true,
            paramLabel = "PA[,PA...]",
            description = "Required. In the same forms.")
    private String pressures = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Also writes the table there, with a plot.")
    private @Nullable Path folder;

    @Mixin
    private CompositionOptions composition = new CompositionOptions();

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        double[] kelvins = Quantity.TEMPERATURE.list("--temperature", temperatures);
        double[] pascals = Quantity.PRESSURE.list("--pressure", pressures);
        Arrays.stream(kelvins).forEach(value -> Require.inRange("--temperature", value, 10, 1e9, "K"));
        Arrays.stream(pascals).forEach(value -> Require.inRange("--pressure", value, 1e-20, 1e12, "Pa"));
        long states = (long) kelvins.length * pascals.length;
        Quantity.requireRows(
                kelvins.length + " temperatures times " + pascals.length + " pressures", states, 1_000_000);
        Require.heap("a table of " + states + " rows", 1500 * states, "ask for fewer rows");
        physics.noteAllButTheAtomIgnored("no rate changes an equilibrium");
        Collisions unused = Collisions.drawin(physics.atom()).withElastic(MomentumTransfer.constant(0));
        Mixture gas = composition.mixture(StateToState.of(unused), Ions.ALL);
        boolean isAtomChosen = spec().commandLine().getParseResult().hasMatchedOption("--atom");
        var warnings = new Warnings();
        List<EquilibriumRow> rows = new ArrayList<>();
        for (double pressure : pascals) {
            for (double temperature : kelvins) {
                Equilibrium whole = Equilibrium.atPressure(gas, pressure, temperature);
                Equilibrium state = isAtomChosen ? whole : whole.withShellsThatFit();
                warnings.addAll(state.warnings());
                rows.add(EquilibriumRow.of(pressure, state));
            }
        }
        var columns = new Columns<EquilibriumRow>();
        rows.get(0).values().keySet().forEach(name -> columns.add(name, row -> row.get(name)));
        columns.print(out(), rows.stream());
        warnings.toList().forEach(warning -> physics.note(warning.toString()));
        if (folder != null) {
            save(folder, columns, rows);
        }
        return Corad.DONE;
    }

    private void save(Path path, Columns<EquilibriumRow> columns, List<EquilibriumRow> rows) {
        String gas = composition
                .composition()
                .map(Composition::toString)
                .orElse(physics.atom().name());
        try (ResultFolder results = results(path)) {
            columns.write(results.file("equilibrium.csv"), rows.stream());
            results.draw("equilibrium.png", EquilibriumPlot.of("Equilibrium of " + gas, rows)::writePng);
            results.commit();
        }
    }
}
