package org.corad.examples.tables;

import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.light.Continuum;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.Csv;
import org.corad.kinetics.collision.AtomCollisions;
import org.corad.kinetics.collision.Collisions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rates",
        description =
                "Prints rate coefficients between levels, in m3/s (three-body recombination in m6/s). The ion is +.")
public final class RatesCommand extends Subcommand {
    private static final String ION = "+";

    @Option(
            names = "--temperature",
            required = true,
            paramLabel = "K[,K...]",
            description = "Required. Temperatures of the electrons and of any atoms that strike;"
                    + " also FIRST:LAST:STEP or FIRST:LAST:xFACTOR.")
    private String temperatures = "";

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        double[] values = Quantity.TEMPERATURE.list("--temperature", temperatures);
        var warnings = new Warnings();
        for (double temperature : values) {
            warnings.temperature(Require.inRange("--temperature", temperature, 1, 1e9, "K"));
        }
        warnings.toList().forEach(warning -> physics.note(warning.toString()));
        Collisions collisions = physics.inelastic();
        Continuum continuum = physics.continuum();
        physics.noteIgnored("this command lists inelastic rates level by level", "--model", "--elastic-cross-section");
        int levels = physics.atom().levelCount();
        long each = levels * (levels + 2L);
        Quantity.requireRows(
                values.length + " temperatures of " + each + " rates each", values.length * each, 20_000_000);
        var table = new Csv(out(), "T_electron_K", "process", "from", "to", "coefficient_SI");
        for (double t : values) {
            for (int lower = 0; lower < levels; lower++) {
                for (int upper = lower + 1; upper < levels; upper++) {
                    table.row(t, "excitation", lower + 1, upper + 1, collisions.excitation(lower, upper, t));
                    table.row(t, "de-excitation", upper + 1, lower + 1, collisions.deexcitation(upper, lower, t));
                }
            }
            for (int level = 0; level < levels; level++) {
                table.row(t, "ionization", level + 1, ION, collisions.ionization(level, t));
                table.row(t, "three-body-recombination", ION, level + 1, collisions.threeBodyRecombination(level, t));
                table.row(t, "radiative-recombination", ION, level + 1, continuum.recombination(level, t));
            }
            printHeavy(collisions, t, table);
        }
        return Corad.DONE;
    }

    /** The rates by the atom's own element that are not 0, with the heavy particles at the same temperature. */
    private static void printHeavy(Collisions collisions, double t, Csv table) {
        AtomCollisions byAtoms = collisions.byAtoms(collisions.atom().element());
        int levels = collisions.atom().levelCount();
        for (int lower = 0; lower < levels; lower++) {
            for (int upper = lower + 1; upper < levels; upper++) {
                if (byAtoms.deexcitation(upper, lower, t) > 0) {
                    table.row(t, "excitation-by-atoms", lower + 1, upper + 1, byAtoms.excitation(lower, upper, t));
                    table.row(t, "de-excitation-by-atoms", upper + 1, lower + 1, byAtoms.deexcitation(upper, lower, t));
                }
                if (collisions.protonMixing(upper, lower, t) > 0) {
                    table.row(t, "l-mixing-by-protons", lower + 1, upper + 1, collisions.protonMixing(lower, upper, t));
                    table.row(t, "l-mixing-by-protons", upper + 1, lower + 1, collisions.protonMixing(upper, lower, t));
                }
            }
            if (byAtoms.threeBodyRecombination(lower, t) > 0) {
                table.row(t, "ionization-by-atoms", lower + 1, ION, byAtoms.ionization(lower, t));
                table.row(t, "recombination-by-atoms", ION, lower + 1, byAtoms.threeBodyRecombination(lower, t));
            }
        }
    }
}
