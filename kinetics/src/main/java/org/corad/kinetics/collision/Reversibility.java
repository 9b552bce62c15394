package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;

/** Forward and reverse coefficients from a scaled one, whatever the partner, and the checks on it. */
final class Reversibility {
    private Reversibility() {}

    static double boltzmann(double energy, double temperature) {
        return Math.exp(-energy / (BOLTZMANN * temperature));
    }

    static double deexcitation(Atom atom, int lower, int upper, double scaled) {
        return scaled * atom.weight(lower) / atom.weight(upper);
    }

    static double recombination(Atom atom, int level, double scaled, double temperature) {
        return scaled * atom.weight(level) * Saha.volume(atom.element(), temperature);
    }

    static void requirePair(Atom atom, int lower, int upper) {
        Require.inRange("upper level", upper, 1, atom.levelCount() - 1);
        Require.inRange("lower level", lower, 0, upper - 1);
    }

    static double requireExcitation(double scaled, int lower, int upper, double temperature) {
        return isRate(scaled) ? scaled : refuse("excitation from level " + lower + " to " + upper, scaled, temperature);
    }

    static double requireIonization(double scaled, int level, double temperature) {
        return isRate(scaled) ? scaled : refuse("ionization of level " + level, scaled, temperature);
    }

    private static boolean isRate(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    private static double refuse(String process, double value, double temperature) {
        return Require.nonNegative("the scaled rate of " + process + " at " + temperature + " K", value, "m3/s");
    }
}
