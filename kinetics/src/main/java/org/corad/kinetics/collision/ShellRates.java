package org.corad.kinetics.collision;

import org.corad.core.atom.Atom;

/** Applies rates between whole hydrogen shells to any list of hydrogen's levels. */
final class ShellRates {
    /** A rate or cross-section between two shells, at a temperature or an energy. */
    @FunctionalInterface
    interface Formula {
        double at(int lowerShell, int upperShell, double argument);
    }

    private ShellRates() {}

    static boolean withinOneShell(Atom atom, int lower, int upper) {
        Reversibility.requirePair(atom, lower, upper);
        return shell(atom, lower) >= shell(atom, upper);
    }

    /** The upper level's fraction, by weight, of the value for its shell. */
    static double byWeight(Atom atom, int lower, int upper, Formula formula, double argument) {
        int n = shell(atom, upper);
        return formula.at(shell(atom, lower), n, argument) * atom.weight(upper) / (2.0 * n * n);
    }

    static int shell(Atom atom, int level) {
        if (!atom.element().isHydrogen()) {
            throw new IllegalArgumentException(
                    "the rates of Johnson and of Vriens and Smeets are for hydrogen only; for " + atom
                            + " use Drawin's, or cross-sections of your own");
        }
        return atom.shell(level);
    }
}
