package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;

/**
 * Drawin's semi-empirical cross-sections, Z. Phys. 164, 513 (1961) and report EUR-CEA-FC-236 (1963), and their
 * Maxwellian averages. With u the electron's energy over the threshold ΔE:
 *
 * <pre>
 * allowed excitation    4π a0² (Ry/ΔE)² f (u-1)/u² ln(1.25 u)
 * ionization         2.66π a0² (Ry/ΔE)² ξ (u-1)/u² ln(1.25 u)
 * forbidden excitation  4π a0² α (u-1)/u²
 * </pre>
 *
 * <p>ξ is the element's number of outer electrons for levels in the ground state's subshell, and 1 for the rest. Three
 * rules of CoRad's own let the formulas serve any list of levels:
 *
 * <ul>
 *   <li>A gap below {@link #SMALLEST_GAP} counts as that gap, at the same line strength {@code f/ΔE}.
 *   <li>Neighbouring orbitals in one shell of hydrogen mix with their exact dipole strength if no line joins them.
 *   <li>Any other pair without a dipole line takes the forbidden form. Its α is 0.05, times the cube of the ratio of
 *       the effective quantum numbers, times the upper level's fraction {@code g/2n²} of a shell, so that the sum over
 *       a long list of levels converges as the allowed rates do. In hydrogen it is 100 to 3000
 *       times too low; {@link ElectronImpact#semiEmpirical} mends that.
 * </ul>
 */
public final class Drawin implements ElectronImpact {
    /** The floor on ΔE in J: 1 µeV, which is below every gap between hydrogen's first 200 shells. */
    public static final double SMALLEST_GAP = 1e-6 * ELECTRON_VOLT;

    static final Drawin INSTANCE = new Drawin();

    private static final long serialVersionUID = 1;
    private static final double RYDBERG = Hydrogen.IONIZATION_ENERGY;
    private static final double AREA = 4 * Math.PI * BOHR_RADIUS * BOHR_RADIUS;
    private static final double IONIZATION_STRENGTH = 2.66 / 4;
    private static final double FORBIDDEN_STRENGTH = 0.05;
    private static final LogTable AVERAGES = new LogTable(2, 9, Drawin::average);

    private Drawin() {}

    /** Returns the cross-section in m² for excitation between two levels, at an electron energy in J. */
    public double excitationCrossSection(Atom atom, int lower, int upper, double electronEnergy) {
        return excitation(atom, lower, upper).at(electronEnergy);
    }

    /** Returns the cross-section in m² for ionization of a level, at an electron energy in J. */
    public double ionizationCrossSection(Atom atom, int level, double electronEnergy) {
        return ionization(atom, level).at(electronEnergy);
    }

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        return excitation(atom, lower, upper).scaledRate(electronTemperature);
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        return ionization(atom, level).scaledRate(electronTemperature);
    }

    @Override
    public String toString() {
        return "Drawin";
    }

    private static Fit excitation(Atom atom, int lower, int upper) {
        Reversibility.requirePair(atom, lower, upper);
        double gap = Math.max(atom.energy(upper) - atom.energy(lower), SMALLEST_GAP);
        double strengthPerEnergy = strengthPerEnergy(atom, lower, upper);
        if (strengthPerEnergy > 0) {
            return allowed(gap, strengthPerEnergy * gap);
        }
        double shell = atom.effectiveShell(upper);
        double fraction = Math.min(1, atom.weight(upper) / (2 * shell * shell));
        double falloff = Math.pow(atom.effectiveShell(lower) / shell, 3);
        return new Fit(gap, AREA * FORBIDDEN_STRENGTH * fraction * falloff, false);
    }

    /** f/ΔE of the dipole transition between two levels, or 0 if there is none. */
    static double strengthPerEnergy(Atom atom, int lower, int upper) {
        return atom.line(lower, upper)
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                .map(line -> line.oscillatorStrength() / line.energy())
                .orElseGet(() -> mixingStrengthPerEnergy(atom, lower, upper));
    }

    /** f/ΔE between neighbouring orbitals of one hydrogen shell, where R² = 9n²(n² - l²)/4; otherwise 0. */
    private static double mixingStrengthPerEnergy(Atom atom, int lower, int upper) {
        Level from = atom.levels().get(lower);
        Level to = atom.levels().get(upper);
        int n = from.shell();
        int l = Math.max(from.orbital(), to.orbital());
        if (!atom.element().isHydrogen() || n != to.shell() || l < 1 || from.orbital() + to.orbital() != 2 * l - 1) {
            return 0;
        }
        double fractionOfOrbital = to.weight() / (2 * (2 * to.orbital() + 1));
        return 0.75 * n * n * (n * n - l * l) * l / (2 * from.orbital() + 1) * fractionOfOrbital / RYDBERG;
    }

    private static Fit ionization(Atom atom, int level) {
        return allowed(atom.bindingEnergy(level), ionizationStrength(atom, level));
    }

    /** What stands for the oscillator strength in ionization. */
    static double ionizationStrength(Atom atom, int level) {
        Level ground = atom.levels().get(0);
        Level own = atom.levels().get(level);
        boolean inGroundSubshell = level == 0
                || (own.orbital() != Level.UNRESOLVED
                        && own.orbital() == ground.orbital()
                        && own.shell() == ground.shell());
        return IONIZATION_STRENGTH * (inGroundSubshell ? atom.element().outerElectrons() : 1);
    }

    private static Fit allowed(double threshold, double strength) {
        return new Fit(threshold, AREA * strength * (RYDBERG / threshold) * (RYDBERG / threshold), true);
    }

    /**
     * Both shapes averaged over a Maxwellian flux, times exp(a), at a = ΔE/kT. The closed forms cancel badly for large
     * a; the trapezoid rule in the logarithm of the excess energy x is good to rounding everywhere.
     */
    private static void average(double a, double[] values) {
        double step = 0.25;
        values[0] = 0;
        values[1] = 0;
        for (int k = 0; k <= 176; k++) {
            double x = Math.exp(-40 + step * k);
            double forbidden = step * x * Math.exp(-x) * a * x / (a + x);
            values[0] += forbidden * (Math.log(1.25) + Math.log1p(x / a));
            values[1] += forbidden;
        }
    }

    private Object readResolve() {
        return INSTANCE;
    }

    private record Fit(double threshold, double area, boolean isAllowed) {
        double at(double electronEnergy) {
            double u = Require.nonNegative("electron energy", electronEnergy, "J") / threshold;
            return u <= 1 ? 0 : area * (1 - 1 / u) / u * (isAllowed ? Math.log(1.25 * u) : 1);
        }

        double scaledRate(double temperature) {
            double a = threshold / (BOLTZMANN * Require.positive("electron temperature", temperature, "K"));
            return Collisions.meanSpeed(temperature) * area * AVERAGES.value(isAllowed ? 0 : 1, a);
        }
    }
}
