package org.corad.kinetics.testkit;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.function.IntToDoubleFunction;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;

/**
 * Checks that forward and reverse rates obey detailed balance. Each check returns the largest relative error it found,
 * and throws an {@link AssertionError} that names the process if that is above the tolerance or if a rate is negative
 * or not finite.
 */
public final class RateChecks {
    /** Below this a rate has lost digits to underflow, and only its smallness is checked. */
    private static final double UNDERFLOW = 1e-290;

    private RateChecks() {}

    /** The rate of a jump between two levels. */
    @FunctionalInterface
    public interface JumpRate {
        /** Returns the rate from one level index to another. */
        double of(int from, int to);
    }

    /**
     * Checks {@code up / down = (g_upper / g_lower) exp(-ΔE/kT)} for every pair of levels. The rates may be collisional
     * coefficients in m³/s, or radiative rates in a black body in 1/s.
     *
     * @param temperature of the particles or the light that drive the jumps, in K
     */
    public static double excitationBalance(
            Atom atom, double temperature, JumpRate up, JumpRate down, double tolerance) {
        double beta = 1 / (BOLTZMANN * Require.positive("temperature", temperature, "K"));
        double worst = 0;
        for (int upper = 1; upper < atom.levelCount(); upper++) {
            for (int lower = 0; lower < upper; lower++) {
                double logRatio = Math.log(atom.weight(upper) / atom.weight(lower))
                        - beta * (atom.energy(upper) - atom.energy(lower));
                String process = "the jump from level " + lower + " to " + upper + " at " + temperature + " K";
                worst = Math.max(
                        worst, compare(process, up.of(lower, upper), down.of(upper, lower), logRatio, tolerance));
            }
        }
        return worst;
    }

    /**
     * Checks that each level's ionization and recombination balance at Saha's populations. Those follow
     * {@link Saha#volume}, so rates built on the bare electron mass need a tolerance of 1e-3.
     *
     * @param temperature of the particles that strike, in K
     * @param ionization by level index: by impact in m³/s, or by black-body light in 1/s
     * @param recombination by level index: three-body in m⁶/s, or radiative with its induced part in m³/s
     */
    public static double ionizationBalance(
            Atom atom,
            double temperature,
            IntToDoubleFunction ionization,
            IntToDoubleFunction recombination,
            double tolerance) {
        double volume = Saha.volume(atom.element(), temperature);
        double worst = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            double logRatio =
                    -Math.log(atom.weight(level) * volume) - atom.bindingEnergy(level) / (BOLTZMANN * temperature);
            String process = "ionization of level " + level + " at " + temperature + " K";
            double forward = ionization.applyAsDouble(level);
            worst = Math.max(worst, compare(process, forward, recombination.applyAsDouble(level), logRatio, tolerance));
        }
        return worst;
    }

    private static double compare(String process, double forward, double reverse, double logRatio, double tolerance) {
        Require.positive("tolerance", tolerance, "");
        if (!(forward >= 0 && reverse >= 0 && Double.isFinite(forward + reverse))) {
            throw new AssertionError(process + " has the rate " + forward + " and the reverse rate " + reverse
                    + "; both must be finite and not negative");
        }
        double expected = Math.exp(Math.log(reverse) + logRatio);
        double error = Math.abs(forward - expected) / Math.max(expected, UNDERFLOW);
        if (!(error <= tolerance)) {
            throw new AssertionError("detailed balance fails for " + process + ": the rate is " + forward
                    + " but its reverse " + reverse + " calls for " + expected);
        }
        return error;
    }
}
