package org.corad.radiation.line;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;

/**
 * Doppler and natural widths. A damping rate is a Lorentzian full width at half maximum in angular frequency; the rates
 * of independent causes add.
 */
public final class LineWidths {
    /** A Gaussian's full width at half maximum over its standard deviation. */
    public static final double FWHM_PER_SIGMA = Math.sqrt(8 * Math.log(2));

    private LineWidths() {}

    /** Returns the thermal Gaussian's standard deviation in m, at the temperature of the atoms in K. */
    public static double dopplerSigma(Atom atom, Line line, double heavyTemperature) {
        Require.positive("heavy-particle temperature", heavyTemperature, "K");
        return line.wavelength()
                / SPEED_OF_LIGHT
                * Math.sqrt(BOLTZMANN * heavyTemperature / atom.element().mass());
    }

    /** Returns the thermal Gaussian's full width at half maximum in m, at the temperature of the atoms in K. */
    public static double dopplerFwhm(Atom atom, Line line, double heavyTemperature) {
        return FWHM_PER_SIGMA * dopplerSigma(atom, line, heavyTemperature);
    }

    /** Returns the natural damping rate in rad/s: the sum of all spontaneous decays of both levels. */
    public static double naturalDamping(Atom atom, Line line) {
        return atom.lines().stream()
                .filter(decay -> decay.upper() == line.upper() || decay.upper() == line.lower())
                .mapToDouble(Line::einsteinA)
                .sum();
    }

    /** Returns the Lorentzian full width at half maximum in m that a damping rate in rad/s gives a line. */
    public static double lorentzianFwhm(Line line, double damping) {
        Require.nonNegative("damping rate", damping, "rad/s");
        return damping * line.wavelength() * line.wavelength() / (2 * Math.PI * SPEED_OF_LIGHT);
    }

    static void check(double[] offsets, double gaussianWidth, double lorentzianWidth, double[] out) {
        check(gaussianWidth, lorentzianWidth);
        if (out.length < offsets.length) {
            throw new IllegalArgumentException(
                    "the output has " + out.length + " entries but needs at least " + offsets.length);
        }
    }

    static void check(double gaussianWidth, double lorentzianWidth) {
        Require.nonNegative("Gaussian width", gaussianWidth, "");
        Require.nonNegative("Lorentzian width", lorentzianWidth, "");
        if (gaussianWidth == 0 && lorentzianWidth == 0) {
            throw new IllegalArgumentException("the Gaussian and Lorentzian widths are both 0; one must be positive");
        }
    }
}
