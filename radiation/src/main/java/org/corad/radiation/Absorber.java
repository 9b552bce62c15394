package org.corad.radiation;

import java.io.Serializable;
import org.corad.radiation.internal.table.NegativeHydrogen;

/** Opacity from outside the model atom, such as other elements'. It emits by Kirchhoff's law at the electron temperature. */
@FunctionalInterface
public interface Absorber extends Serializable {
    /**
     * Returns the opacity in 1/m, less induced emission and not negative.
     *
     * @param wavelength in vacuum, in m
     * @param groundDensity of the model atom's ground state, in 1/m³
     * @param electronDensity in 1/m³
     * @param electronTemperature in K
     */
    double opacity(double wavelength, double groundDensity, double electronDensity, double electronTemperature);

    /**
     * Returns H⁻ in equilibrium with ground-state hydrogen, which makes the photospheres of cool stars opaque. It takes
     * the fits of John, A&amp;A 193, 189 (1988): bound-free from 125 to 1642 nm, and free-free above 364.5 nm from 1400
     * to 10,080 K. At shorter wavelengths they fall as λ^1.5 and λ²; at other temperatures the free-free coefficient, like the
     * binding factor below 1400 K, keeps the value at the nearer limit.
     */
    static Absorber negativeHydrogen() {
        return NegativeHydrogen.JOHN;
    }
}
