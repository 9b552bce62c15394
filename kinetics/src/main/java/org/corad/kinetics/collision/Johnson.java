package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;

/**
 * Johnson's cross-sections for hydrogen's shells, ApJ 174, 227 (1972), and their Maxwellian averages. Unlike Drawin's,
 * those for excitation are finite at threshold, as hydrogen's are. With u the electron's energy over the threshold ΔE:
 *
 * <pre>
 * excitation  π a0² (2Ry/ΔE) (1 - exp(-r u))/u [A (ln u + 1/2u) + (B - A ln(2Ry/ΔE)) (1 - 1/u)]
 * ionization  π a0² (2Ry/ΔE) (1 - exp(-r u))/u [A ln u + (B - A ln(2Ry/ΔE)) (1 - 1/u)²]
 * </pre>
 *
 * <p>Between neighbouring shells from 25 up the fit dips below zero for slow electrons, and its average does below
 * 42 K. Such a cross-section is returned as 0, and below 90 K the scaled rates out of those shells follow the power law
 * that touches them there.
 *
 * <p>A fine-structure level is left at its shell's rates, and reached at its fraction of them by weight. Levels of one
 * shell mix at {@link Drawin}'s rates. He⁺ has hydrogen's, scaled by its charge, and all else is refused.
 */
public final class Johnson implements ElectronImpact {
    static final Johnson INSTANCE = new Johnson();

    private static final long serialVersionUID = 1;
    private static final double RYDBERG = Hydrogen.IONIZATION_ENERGY;
    private static final double KRAMERS_STRENGTH = 32 / (3 * Math.sqrt(3) * Math.PI);
    private static final int FIRST_DIPPING_SHELL = 25;

    /** 90 K: a seam of the models' tables, so that none of their pieces spans the join. */
    private static final double COLDEST = Math.exp(4.5);

    private static final LogTable AVERAGES = new LogTable(4, 9, Johnson::average);

    private Johnson() {}

    /** Returns the cross-section in m² for excitation between two levels, at an electron energy in J. */
    public double excitationCrossSection(Atom atom, int lower, int upper, double electronEnergy) {
        return ShellRates.withinOneShell(atom, lower, upper)
                ? Drawin.INSTANCE.excitationCrossSection(atom, lower, upper, electronEnergy)
                : ShellRates.byWeight(
                                atom,
                                lower,
                                upper,
                                (p, n, e) -> excitation(p, n).at(e),
                                electronEnergy)
                        / ShellRates.scale(atom, 4);
    }

    /** Returns the cross-section in m² for ionization of a level, at an electron energy in J. */
    public double ionizationCrossSection(Atom atom, int level, double electronEnergy) {
        return ionization(ShellRates.shell(atom, level)).at(electronEnergy / ShellRates.scale(atom, 2))
                / ShellRates.scale(atom, 4);
    }

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        return ShellRates.withinOneShell(atom, lower, upper)
                ? Drawin.INSTANCE.scaledExcitation(atom, lower, upper, electronTemperature)
                : ShellRates.byWeight(atom, lower, upper, Johnson::excitationRate, electronTemperature)
                        / ShellRates.scale(atom, 3);
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        return ionization(ShellRates.shell(atom, level)).scaledRate(electronTemperature / ShellRates.scale(atom, 2))
                / ShellRates.scale(atom, 3);
    }

    @Override
    public String toString() {
        return "Johnson";
    }

    private static double excitationRate(int p, int n, double temperature) {
        Fit fit = excitation(p, n);
        if (p < FIRST_DIPPING_SHELL || Require.positive("electron temperature", temperature, "K") >= COLDEST) {
            return fit.scaledRate(temperature);
        }
        double power =
                Math.log(fit.scaledRate(COLDEST * 1.001) / fit.scaledRate(COLDEST / 1.001)) / (2 * Math.log(1.001));
        return fit.scaledRate(COLDEST) * Math.pow(temperature / COLDEST, power);
    }

    private static Fit excitation(double p, double n) {
        Shell shell = Shell.of(p);
        double x = 1 - p * p / (n * n);
        double strength = KRAMERS_STRENGTH * p / Math.pow(n * x, 3) * (shell.g0 + (shell.g1 + shell.g2 / x) / x);
        double b = 4 * Math.pow(p, 4) / (n * n * n * x * x) * (1 + (4.0 / 3 + shell.b / x) / x);
        return new Fit(RYDBERG * x / (p * p), 2 * p * p * strength / x, b, shell.r * x, 0);
    }

    private static Fit ionization(double p) {
        Shell shell = Shell.of(p);
        double a = KRAMERS_STRENGTH * p * (shell.g0 / 3 + shell.g1 / 4 + shell.g2 / 5);
        return new Fit(RYDBERG / (p * p), a, 2.0 / 3 * p * p * (5 + shell.b), shell.r, 2);
    }

    /** The two terms of excitation, then the two of ionization, at u = 1 + excess. */
    private static double shape(int term, double excess) {
        double rise = excess / (1 + excess);
        return switch (term) {
            case 0 -> Math.log1p(excess) + 0.5 / (1 + excess);
            case 1 -> rise;
            case 2 -> Math.log1p(excess);
            default -> rise * rise;
        };
    }

    /** Each shape's mean under exp(-y excess). The closed forms in exponential integrals cancel badly in cold gas. */
    private static void average(double y, double[] values) {
        for (int term = 0; term < 4; term++) {
            values[term] = 0;
            for (int k = 0; k <= 176; k++) {
                double x = Math.exp(-40 + 0.25 * k);
                values[term] += 0.25 * x * Math.exp(-x) * shape(term, x / y);
            }
        }
    }

    private Object readResolve() {
        return INSTANCE;
    }

    /** A shell's Gaunt factor g0 + g1/x + g2/x², and its two fitted numbers. */
    private record Shell(double g0, double g1, double g2, double b, double r) {
        static Shell of(double p) {
            if (p == 1) {
                return new Shell(1.1330, -0.4059, 0.07014, -0.603, 0.45);
            }
            double b = (4.0 + (-18.63 + (36.24 - 28.09 / p) / p) / p) / p;
            double r = 1.94 * Math.pow(p, -1.57);
            return p == 2
                    ? new Shell(1.0785, -0.2319, 0.02947, b, r)
                    : new Shell(
                            0.9935 + (0.2328 - 0.1296 / p) / p,
                            -(0.6282 + (-0.5598 + 0.5299 / p) / p) / p,
                            (0.3887 + (-1.181 + 1.470 / p) / p) / (p * p),
                            b,
                            r);
        }
    }

    private record Fit(double threshold, double a, double b, double r, int firstTerm) {
        double at(double electronEnergy) {
            double u = Require.nonNegative("electron energy", electronEnergy, "J") / threshold;
            return u < 1
                    ? 0
                    : -Math.expm1(-r * u) / u * Math.max(0, area(shape(firstTerm, u - 1), shape(firstTerm + 1, u - 1)));
        }

        double scaledRate(double temperature) {
            double y = threshold / (BOLTZMANN * Require.positive("electron temperature", temperature, "K"));
            return Collisions.meanSpeed(temperature) * y * (meanArea(y) - Math.exp(-r) * y / (y + r) * meanArea(y + r));
        }

        private double meanArea(double y) {
            return area(AVERAGES.value(firstTerm, y), AVERAGES.value(firstTerm + 1, y));
        }

        private double area(double first, double second) {
            double size = 2 * RYDBERG / threshold;
            return Math.PI * BOHR_RADIUS * BOHR_RADIUS * size * (a * first + (b - a * Math.log(size)) * second);
        }
    }
}
