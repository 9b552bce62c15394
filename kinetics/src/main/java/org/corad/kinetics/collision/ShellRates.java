package org.corad.kinetics.collision;

import org.corad.core.atom.Atom;

/** Applies rates between whole hydrogen shells to any list of hydrogen's levels, and to He⁺. Around a nucleus of charge Z,
 * energies are Z² times larger, cross-sections Z⁴ times smaller, and rates Z³ times smaller. */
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
        return formula.at(shell(atom, lower), n, argument / scale(atom, 2)) * atom.weight(upper) / (2.0 * n * n);
    }

    /** A power of the nucleus's charge. */
    static double scale(Atom atom, int power) {
        return Math.pow(atom.charge() + 1, power);
    }

    static boolean isHydrogenic(Atom atom) {
        return atom.element().isHydrogen() || (atom.element().symbol().equals("He") && atom.charge() == 1);
    }

    static int shell(Atom atom, int level) {
        if (!isHydrogenic(atom)) {
            throw new IllegalArgumentException(
                    "the rates of Johnson and of Vriens and Smeets are for He+ and hydrogen only; for " + atom
                            + " use Drawin's, or cross-sections of your own");
        }
        return atom.shell(level);
    }
}
