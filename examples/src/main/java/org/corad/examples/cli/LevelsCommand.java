package org.corad.examples.cli;

import static org.corad.core.Constants.ELECTRON_VOLT;

import org.corad.core.atom.Atom;
import org.corad.examples.output.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "levels", description = "Prints the atom's levels, numbered from 1 by energy, and its limit.")
final class LevelsCommand extends Subcommand {
    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        Atom atom = physics.atom();
        var table = new Csv(out(), "level", "label", "energy_eV", "weight");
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
        return Corad.DONE;
    }
}
