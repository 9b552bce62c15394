package org.corad.examples.output;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.List;
import org.corad.core.atom.Atom;

/** An atom's levels as a table: numbered from 1 by energy, with the limit last. */
public final class LevelTable {
    public static final List<String> HEADER = List.of("level", "label", "energy_eV", "weight");

    private LevelTable() {}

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
