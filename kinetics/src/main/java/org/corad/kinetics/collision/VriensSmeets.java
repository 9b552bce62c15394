package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.Require;

/** The rate formulas of Vriens and Smeets, Phys. Rev. A 22, 940 (1980). Energies here are in eV, as they are there. */
enum VriensSmeets implements ElectronImpact {
    INSTANCE;

    private static final double RYDBERG = Hydrogen.IONIZATION_ENERGY / ELECTRON_VOLT;

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        return ShellRates.withinOneShell(atom, lower, upper)
                ? Drawin.INSTANCE.scaledExcitation(atom, lower, upper, electronTemperature)
                : ShellRates.byWeight(
                                atom, lower, upper, VriensSmeets::excitation, inElectronVolts(electronTemperature))
                        / ShellRates.scale(atom, 3);
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        double p = ShellRates.shell(atom, level);
        double kT = inElectronVolts(electronTemperature) / ShellRates.scale(atom, 2);
        double y = RYDBERG / (p * p * kT);
        return 9.56e-12
                / ShellRates.scale(atom, 3)
                / (kT * Math.sqrt(kT) * (Math.pow(y, 2.33) + 4.38 * Math.pow(y, 1.72) + 1.32 * y));
    }

    @Override
    public String toString() {
        return "Vriens-Smeets";
    }

    private static double excitation(int lowerShell, int upperShell, double kT) {
        double p = lowerShell;
        double n = upperShell;
        double s = n - p;
        double binding = RYDBERG / (p * p);
        double gap = binding - RYDBERG / (n * n);
        double ratio = binding / gap;
        double a = 2 * RYDBERG * Hydrogen.oscillatorStrength(lowerShell, upperShell) / gap;
        double fitted = (1.4 * Math.log(p) - 0.7 + (-0.51 + (1.16 - 0.55 / p) / p) / p) / p;
        double b = 4 * RYDBERG * RYDBERG / (n * n * n * gap * gap) * (1 + (4.0 / 3 + fitted * ratio) * ratio);
        double gamma = RYDBERG
                * Math.log1p(p * p * p * kT / RYDBERG)
                * (3 + 11 * s * s / (p * p))
                / (6 + 1.6 * n * s + 0.3 / (s * s) + 0.8 * n * Math.sqrt(n / s) * Math.abs(s - 0.6));
        // Their A ln(0.3 kT/Ry + Δ) + B, with B taken into the logarithm so that nothing cancels.
        double strength = a * Math.log1p((0.3 * kT / RYDBERG + 0.06 * s * s / (n * p * p)) * Math.exp(b / a));
        return 1.6e-13 * Math.sqrt(kT) / (kT + gamma) * strength;
    }

    private static double inElectronVolts(double temperature) {
        return Require.positive("electron temperature", temperature, "K") * BOLTZMANN / ELECTRON_VOLT;
    }
}
