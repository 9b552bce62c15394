package org.corad.radiation.line;

import java.io.Serializable;

/**
 * A choice of line shape: symmetric, of about unit area, and set by a Gaussian and a Lorentzian full width at half
 * maximum. Offsets and widths share any one unit, and the result is in its inverse. One width may be 0, but not both.
 */
@FunctionalInterface
public interface LineProfile extends Serializable {
    /** Writes the profile at each offset from the centre to the start of {@code out}. Allocates nothing. */
    void values(double[] offsets, double gaussianFwhm, double lorentzianFwhm, double[] out);

    /** Returns the profile at one offset from the centre. */
    default double value(double offset, double gaussianFwhm, double lorentzianFwhm) {
        double[] out = new double[1];
        values(new double[] {offset}, gaussianFwhm, lorentzianFwhm, out);
        return out[0];
    }

    /**
     * Returns the second form of Whiting, JQSRT 8, 1379 (1968). It meets the Voigt profile to 1% of the peak, but the
     * near wings of a Doppler-dominated line are up to 31% too high.
     */
    static LineProfile whiting() {
        return Whiting.SECOND_FORM;
    }

    /** Returns the exact {@link Voigt} profile. */
    static LineProfile voigt() {
        return Voigt.Shape.EXACT;
    }

    /** Returns Whiting's first form, whose wings are up to 47% too high. */
    static LineProfile whitingFirstForm() {
        return Whiting.FIRST_FORM;
    }
}
