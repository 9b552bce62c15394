package org.corad.radiation.internal.table;

import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.FINE_STRUCTURE;
import static org.corad.core.Constants.PLANCK;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.List;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;

/** The cross-sections of Thomson and Rayleigh scattering, on some wavelengths. Immutable. */
public final class ScatteringTable {
    private static final double THOMSON =
            8 * Math.PI / 3 * Math.pow(FINE_STRUCTURE * PLANCK / (2 * Math.PI * ELECTRON_MASS * SPEED_OF_LIGHT), 2);

    // Lyman α and β; and one oscillator for all the rest, set by the sum rule and by the static polarizability, 4.5
    // a₀³.
    private static final double[] CENTRES = {121.567e-9, 102.572e-9, 68.47e-9};
    private static final double[] STRENGTHS = {0.4162, 0.0791, 0.5047};

    /** By wavelength: Rayleigh's cross-section in m², to the red of Lyman β and wherever no Lyman line stands for it. */
    private final double[] rayleigh;

    public ScatteringTable(Optics optics, double[] wavelengths) {
        List<LineWindow> lyman = optics.withReducedSpectrum(null).grid().windows().stream()
                .filter(window -> window.lines().stream()
                        .anyMatch(line ->
                                line.lower() == 0 && optics.atom().lines().contains(line)))
                .toList();
        rayleigh = Arrays.stream(wavelengths)
                .map(wavelength -> optics.atom().element().isHydrogen() && isBetweenLines(wavelength, lyman)
                        ? rayleigh(wavelength)
                        : 0)
                .toArray();
    }

    private static boolean isBetweenLines(double wavelength, List<LineWindow> windows) {
        return wavelength > 1.0005 * CENTRES[1]
                && Math.abs(wavelength / CENTRES[0] - 1) > 0.0005
                && windows.stream()
                        .noneMatch(
                                window -> wavelength >= window.minWavelength() && wavelength <= window.maxWavelength());
    }

    /** The formula of Kramers and Heisenberg, for hydrogen's ground state. */
    private static double rayleigh(double wavelength) {
        double amplitude = 0;
        for (int k = 0; k < CENTRES.length; k++) {
            amplitude += STRENGTHS[k] / (Math.pow(wavelength / CENTRES[k], 2) - 1);
        }
        return THOMSON * amplitude * amplitude;
    }

    /** Writes the opacity in 1/m, from the densities of ground-state atoms and of electrons in 1/m³. */
    public void opacity(double atoms, double electrons, double[] out) {
        for (int k = 0; k < rayleigh.length; k++) {
            out[k] = THOMSON * electrons + rayleigh[k] * atoms;
        }
    }
}
