package org.corad.testing;

import static org.corad.core.Constants.ATOMIC_MASS_UNIT;
import static org.corad.core.Constants.ELECTRON_VOLT;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;

/**
 * A made-up atom, loosely like helium, with all that hydrogen's shells lack: two outer electrons, a heavier ion with a
 * weight, a metastable level, levels without lines, and pairs that are nearly and exactly degenerate.
 */
public final class AwkwardAtom {
    public static final Atom ATOM = build();

    private AwkwardAtom() {}

    private static Atom build() {
        double[] energies = {0, 19.8, 20.6, 21, 21 + 1e-8, 21.2, 22.7, 23.1, 23.1, 23.6, 23.7, 24.2};
        double[] weights = {1, 3, 1, 5, 4, 3, 3, 15, 5, 12, 52, 200};
        Atom.Builder atom =
                Atom.builder("awkward", new Element("Aw", 4 * ATOMIC_MASS_UNIT, 2, 2), 24.6 * ELECTRON_VOLT);
        for (int level = 0; level < energies.length; level++) {
            atom.level(new Level("L" + level, energies[level] * ELECTRON_VOLT, weights[level]));
        }
        return atom.dipoleLine(0, 5, 0.28)
                .dipoleLine(1, 3, 0.3)
                .dipoleLine(1, 4, 0.24)
                .dipoleLine(2, 5, 0.38)
                .dipoleLine(3, 4, 1e-9)
                .dipoleLine(3, 7, 0.6)
                .dipoleLine(5, 8, 0.7)
                .dipoleLine(7, 10, 1)
                .dipoleLine(10, 11, 1.2)
                .line(0, 1, 1e-4, Line.Kind.MAGNETIC_DIPOLE)
                .build();
    }
}
