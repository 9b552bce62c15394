package org.corad.radiation.transfer;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.core.light.Planck;

/** The light that enters a medium through one of its surfaces. */
@FunctionalInterface
public interface Boundary extends Serializable {
    /**
     * Returns the entering intensity, in W/(m³ sr) or the unit of the medium's source function.
     *
     * @param wavelength in m; NaN in a {@link Medium} that was given none
     * @param cosine between the ray and the inward normal, above 0 and at most 1
     */
    double intensity(double wavelength, double cosine);

    /** Returns no light. */
    static Boundary dark() {
        return uniform(0);
    }

    /** Returns the same intensity at every wavelength and in every direction. */
    static Boundary uniform(double intensity) {
        Require.nonNegative("entering intensity", intensity, "");
        return (wavelength, cosine) -> intensity;
    }

    /** Returns a black body at a temperature in K. */
    static Boundary thermal(double temperature) {
        Require.positive("boundary temperature", temperature, "K");
        return (wavelength, cosine) -> {
            if (Double.isNaN(wavelength)) {
                throw new IllegalArgumentException("a thermal boundary needs a wavelength; give it with atWavelength");
            }
            return Planck.intensity(wavelength, temperature);
        };
    }
}
