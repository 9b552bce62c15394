package org.corad.examples.equilibrium;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.Composition;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CompositionOptions;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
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

    private final Map<Integer, Mixture> byShells = new HashMap<>();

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
        Mixture whole = mixture(physics.atom());
        var warnings = new Warnings();
        List<EquilibriumRow> rows = new ArrayList<>();
        for (double pressure : pascals) {
            for (double temperature : kelvins) {
                Equilibrium state = fitted(whole, pressure, temperature);
                warnings.plasma(state.plasma()).molecules(state.plasma(), "let them form with --composition H2:1");
                rows.add(EquilibriumRow.of(pressure, state));
            }
        }
        List<String> header = List.copyOf(rows.get(0).values().keySet());
        Consumer<Csv> body =
                table -> rows.forEach(row -> table.row(List.copyOf(row.values().values())));
        body.accept(new Csv(out(), header));
        warnings.toList().forEach(warning -> physics.note(warning.toString()));
        if (folder != null) {
            save(folder, header, body, rows);
        }
        return Corad.DONE;
    }

    /** Hydrogen that was not chosen with --atom ends at the highest shell that the gas can hold. */
    private Equilibrium fitted(Mixture whole, double pressure, double temperature) {
        if (spec().commandLine().getParseResult().hasMatchedOption("--atom")
                || !physics.atom().element().isHydrogen()) {
            return Equilibrium.atPressure(whole, pressure, temperature);
        }
        int room = withShells(1).equilibriumAtPressure(pressure, temperature).highestShell();
        int shells = physics.atom().shell(physics.atom().levelCount() - 1);
        return Equilibrium.atPressure(room < shells ? withShells(room) : whole, pressure, temperature);
    }

    private Mixture withShells(int count) {
        return byShells.computeIfAbsent(count, shells -> mixture(Hydrogen.shells(shells)));
    }

    private Mixture mixture(Atom atom) {
        return composition.mixture(StateToState.of(Collisions.drawin(atom).withElastic(MomentumTransfer.constant(0))));
    }

    private void save(Path path, List<String> header, Consumer<Csv> body, List<EquilibriumRow> rows) {
        String gas = composition
                .composition()
                .map(Composition::toString)
                .orElse(physics.atom().name());
        try (ResultFolder results = results(path)) {
            Csv.write(results.file("equilibrium.csv"), header, body);
            results.draw("equilibrium.png", EquilibriumPlot.of("Equilibrium of " + gas, rows)::writePng);
            results.commit();
        }
    }
}
