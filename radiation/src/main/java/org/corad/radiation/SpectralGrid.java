package org.corad.radiation;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.Require;

/**
 * The wavelengths on which light is transferred, with quadrature weights: Gauss-Legendre panels that end at
 * photo-ionization edges, and a window for each line. It comes from {@link Optics#grid}, and may instead hold the
 * nodes of a {@link ReducedSpectrum}. Immutable.
 */
public final class SpectralGrid implements Serializable {
    private static final long serialVersionUID = 1;

    final double[] wavelengths;
    final double[] weights;
    private final List<LineWindow> windows;

    SpectralGrid(double[] wavelengths, double[] weights, List<LineWindow> windows) {
        this.wavelengths = wavelengths;
        this.weights = weights;
        this.windows = List.copyOf(windows);
    }

    /** Returns the number of nodes. */
    public int size() {
        return wavelengths.length;
    }

    /** Returns a node's vacuum wavelength in m. Wavelengths ascend. */
    public double wavelength(int node) {
        return wavelengths[Require.inRange("node index", node, 0, size() - 1)];
    }

    /** Returns a node's weight in m. The weights are positive, and on a full grid sum to the width of the range. */
    public double weight(int node) {
        return weights[Require.inRange("node index", node, 0, size() - 1)];
    }

    /** Returns a copy of all the wavelengths, in m. */
    public double[] wavelengths() {
        return wavelengths.clone();
    }

    /** Returns the windows of the transferred lines, in order of wavelength. They do not overlap. */
    public List<LineWindow> windows() {
        return windows;
    }

    /** Returns the integral over wavelength of a quantity given at every node. */
    public double integrate(double[] values) {
        return sum(Require.length("spectrum", values, size()));
    }

    double sum(double[] values) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * values[k];
        }
        return sum;
    }
}
