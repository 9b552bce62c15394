package org.corad.examples.cli;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.examples.output.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "levels", description = "Prints the atom's levels, numbered from 1 by energy, and its limit.")
public final class LevelsCommand extends Subcommand {
    public static final List<String> HEADER = List.of("level", "label", "energy_eV", "weight");

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        Atom atom = physics.atom();
        writeRows(new Csv(out(), HEADER), atom);
        return Corad.DONE;
    }

    public static void writeRows(Csv table, Atom atom) {
        for (int level = 0; level < atom.levelCount(); level++) {
            table.row(
                    level + 1,
                    atom.levels().get(level).label(),
                    atom.energy(level) / ELECTRON_VOLT,
                    atom.weight(level));
        }
        table.row(
                atom.levelCount() + 1,
                "limit",
                atom.ionizationEnergy() / ELECTRON_VOLT,
                atom.element().ionWeight());
    }
}
