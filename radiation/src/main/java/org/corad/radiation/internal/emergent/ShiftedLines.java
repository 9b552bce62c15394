package org.corad.radiation.internal.emergent;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.cell.CellContinuum;
import org.corad.radiation.internal.cell.CellLines;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.LineShapes;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.internal.table.LineTable.Component;
import org.corad.radiation.internal.table.OpticsTables;
import org.hipparchus.util.FastMath;

/** One ion's lines at one moving point of gas, on an observer's wavelengths. It follows the model of {@link CellLines}. */
final class ShiftedLines {
    private static final int AREA_NODES = 48;

    private final LineShapes shapes;
    private final Gas gas;
    private final double[] wavelengths;
    private final List<LineWindow> windows;
    private final Component[] components;
    private final double[] planckShape;
    private final double[] profile;
    private final double[] areaOffsets = new double[AREA_NODES];
    private final double[] areaWeights = new double[AREA_NODES];

    /** By component: 1 over the profile's area in its window, or 0 if no wavelength can fall in that window. */
    private final double[] norms;

    private double[] offsets = new double[0];
    private DoubleUnaryOperator emissionRatio = wavelength -> 1;

    ShiftedLines(OpticsTables tables, Gas gas, double[] wavelengths, List<LineWindow> windows) {
        shapes = new LineShapes(tables, gas);
        this.gas = gas;
        this.wavelengths = wavelengths;
        this.windows = windows;
        components = tables.lines.components;
        norms = new double[components.length];
        planckShape = new double[wavelengths.length];
        profile = new double[Math.max(wavelengths.length, AREA_NODES)];
    }

    /**
     * Takes in the gas as it is now, for redshifts between 0 and the given one.
     *
     * @param ratio of the emission to that of complete redistribution, by wavelength in the frame of the gas
     */
    void prepare(double redshift, DoubleUnaryOperator ratio) {
        emissionRatio = ratio;
        shapes.update();
        for (int c = 0; c < components.length; c++) {
            LineWindow window = components[c].window;
            boolean seen = windows.contains(window)
                    && index(window.minWavelength() * (1 + Math.min(0, redshift)))
                            < index(window.maxWavelength() * (1 + Math.max(0, redshift)));
            norms[c] = seen ? 1 / area(c) : 0;
        }
    }

    /** Adds the lines at a redshift Δλ/λ. */
    void add(double redshift, double[] opacity, double[] emissivity) {
        double stretch = 1 + redshift;
        for (int c = 0; c < components.length; c++) {
            Component line = components[c];
            if (norms[c] == 0) {
                continue;
            }
            int from = index(line.window.minWavelength() * stretch);
            int count = index(line.window.maxWavelength() * stretch) - from;
            if (c == 0 || components[c - 1].first != line.first) {
                for (int k = from; k < from + count; k++) {
                    double own = wavelengths[k] / stretch;
                    planckShape[k] = shape(own, line.window) * emissionRatio.applyAsDouble(own);
                }
            }
            offsets = offsets.length == count ? offsets : new double[count];
            for (int j = 0; j < count; j++) {
                offsets[j] = wavelengths[from + j] - line.wavelength * stretch;
            }
            shapes.values(c, offsets, profile);
            double strength = norms[c] * line.strength(gas.populations);
            double emission =
                    norms[c] * line.power * gas.populations[line.line.upper()] / shape(line.wavelength, line.window);
            for (int j = 0; j < count; j++) {
                opacity[from + j] += strength * profile[j];
                emissivity[from + j] += emission * profile[j] * planckShape[from + j];
            }
        }
    }

    /** Planck's function, up to a factor for each window. */
    private double shape(double wavelength, LineWindow window) {
        double scale = HC / (BOLTZMANN * gas.electronTemperature);
        double reddest = window.lines().get(window.lines().size() - 1).wavelength();
        double reference = Math.min(window.maxWavelength(), reddest * (1 + ContinuumTable.BAND_REACH));
        double ratio = reference / wavelength;
        double exponent = scale / wavelength;
        double square = ratio * ratio;
        return square
                * square
                * ratio
                * CellContinuum.acrossBand(exponent - scale / reference)
                / (exponent > 37 ? 1 : 1 - Math.exp(-exponent));
    }

    /** By the midpoint rule in the inverse hyperbolic sine of the offset, scaled to this point's own width. */
    private double area(int c) {
        Component line = components[c];
        double gaussian = shapes.gaussianFwhm(line);
        double lorentzian = shapes.lorentzianFwhm(line);
        double below = line.wavelength - line.window.minWavelength();
        double above = line.window.maxWavelength() - line.wavelength;
        double width = Math.min(gaussian + lorentzian, (below + above) / 8);
        double start = -FastMath.asinh(below / width);
        double step = (FastMath.asinh(above / width) - start) / AREA_NODES;
        double growth = Math.exp(step);
        double exponential = Math.exp(start + step / 2);
        double missing = below + above;
        for (int k = 0; k < AREA_NODES; k++, exponential *= growth) {
            areaOffsets[k] = width * (exponential - 1 / exponential) / 2;
            areaWeights[k] = width * step * (exponential + 1 / exponential) / 2;
            missing -= areaWeights[k];
        }
        shapes.values(c, areaOffsets, profile);
        double area = missing * (profile[0] + profile[AREA_NODES - 1]) / 2;
        for (int k = 0; k < AREA_NODES; k++) {
            area += areaWeights[k] * profile[k];
        }
        return CellLines.checkedArea(area, line);
    }

    /** The first wavelength at or above this one. */
    private int index(double wavelength) {
        int found = Arrays.binarySearch(wavelengths, wavelength);
        return found >= 0 ? found : -found - 1;
    }
}
