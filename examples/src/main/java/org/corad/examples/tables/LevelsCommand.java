package org.corad.examples.tables;

import org.corad.core.atom.Atom;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.LevelTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "levels", description = "Prints the atom's levels, numbered from 1 by energy, and its limit.")
public final class LevelsCommand extends Subcommand {

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        Atom atom = physics.atom();
        physics.noteAllButTheAtomIgnored();
        LevelTable.writeRows(new Csv(out(), LevelTable.HEADER), atom);
        return Corad.DONE;
    }
}
