package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Locale;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;

/**
 * The rates of {@link AtomImpact#twoStep}. Vlček's slopes, J. Phys. D 22, 623 (1989), are in m²/eV at a gap of 1 eV.
 *
 * @param slope of the ground state's cross-section, in m²/J
 */
record TwoStep(double slope) implements AtomImpact {
    /** Their 1.0e-23 m²/eV comes with a half for like atoms. */
    static final double GLASS_LIU = 0.5 * 1.0e-23 / ELECTRON_VOLT;

    private static final double FIRST_STEP_WIDTH = 1.03;
    private static final double VLCEK = 8.69e-22;
    private static final double VLCEK_POWER = -2.26;

    /** Among argon's four 4s levels: those on one core of the ion, and those on different cores. */
    private static final double SAME_CORE = 1.79e-24;

    private static final double OTHER_CORE = 4.8e-26;

    @Override
    public double scaledExcitation(Atom target, Element striker, int lower, int upper, double heavyTemperature) {
        if (!striker.symbol().equals(target.element().symbol())) {
            return DrawinAtoms.INSTANCE.scaledExcitation(target, striker, lower, upper, heavyTemperature);
        }
        double gap = target.energy(upper) - target.energy(lower);
        if (lower == 0) {
            return isInFirstStep(target, upper)
                    ? linear(target, slope * target.weight(upper) / firstStepWeight(target), gap, heavyTemperature)
                    : 0;
        }
        double factor =
                !isInFirstStep(target, upper) ? VLCEK : (lower + 1) / 2 == (upper + 1) / 2 ? SAME_CORE : OTHER_CORE;
        return vlcek(target, lower, factor, gap, heavyTemperature);
    }

    @Override
    public double scaledIonization(Atom target, Element striker, int level, double heavyTemperature) {
        if (!striker.symbol().equals(target.element().symbol())) {
            return DrawinAtoms.INSTANCE.scaledIonization(target, striker, level, heavyTemperature);
        }
        if (level > 0) {
            return vlcek(target, level, VLCEK, target.bindingEnergy(level), heavyTemperature);
        }
        return target.levelCount() > 1 ? 0 : linear(target, slope, target.ionizationEnergy(), heavyTemperature);
    }

    private static boolean isInFirstStep(Atom atom, int level) {
        return atom.energy(level) <= FIRST_STEP_WIDTH * atom.energy(1);
    }

    private static double firstStepWeight(Atom atom) {
        return IntStream.range(1, atom.levelCount())
                .takeWhile(level -> isInFirstStep(atom, level))
                .mapToDouble(atom::weight)
                .sum();
    }

    private static double vlcek(Atom atom, int level, double factor, double gap, double temperature) {
        double perElectronVolt = factor * Math.pow(Math.max(gap, Drawin.SMALLEST_GAP) / ELECTRON_VOLT, VLCEK_POWER);
        return AtomCollisions.bounded(atom, level, linear(atom, perElectronVolt / ELECTRON_VOLT, gap, temperature));
    }

    private static double linear(Atom atom, double slope, double gap, double temperature) {
        return AtomCollisions.meanSpeed(atom.element(), atom.element(), temperature)
                * MaxwellAverage.linear(slope).integral(gap, BOLTZMANN * temperature);
    }

    @Override
    public String toString() {
        return slope == GLASS_LIU
                ? "Glass-Liu"
                : String.format(Locale.ROOT, "two steps at %.4g m2/eV", slope * ELECTRON_VOLT);
    }
}
