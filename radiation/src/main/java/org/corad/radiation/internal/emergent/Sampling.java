package org.corad.radiation.internal.emergent;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.numerics.Quadrature;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.transfer.Side;
import org.hipparchus.util.FastMath;

/** Wavelengths that resolve the spectrum of a moving gas, in every direction through one side. */
public final class Sampling {
    /** In the wings, each step is longer than the last by this fraction. */
    private static final double GROWTH = 0.1;

    private static final int MAX_CORE_STEPS = 20_000;

    private final OpticsTables tables;
    private double bluest;
    private double reddest;
    private double narrowest = Double.POSITIVE_INFINITY;

    public Sampling(OpticsTables tables, MovingGas gas, Side side) {
        this.tables = tables;
        for (int point = 0; point < gas.stages().size(); point++) {
            bluest = Math.min(bluest, gas.redshift(point, side));
            reddest = Math.max(reddest, gas.redshift(point, side));
            double temperature = gas.stages().get(point).get(0).heavyTemperature();
            for (OpticsTables ion : tables.ions) {
                double sigma = ion.lines.relativeSigma(temperature, gas.layer().turbulence()[point]);
                narrowest = ion.lines.components.length > 0 ? Math.min(narrowest, sigma) : narrowest;
            }
        }
    }

    /** Returns a midpoint rule for a window: even wherever a line's centre can fall, and stretched beyond. */
    public Quadrature around(LineWindow window) {
        double blue = window.lines().get(0).wavelength() * (1 + bluest);
        double red = window.lines().get(window.lines().size() - 1).wavelength() * (1 + reddest);
        double min = window.minWavelength() * (1 + bluest);
        double max = window.maxWavelength() * (1 + reddest);
        double scale =
                Math.max(Math.min(0.3 * narrowest * blue, (max - min) / 50), (red - blue) / MAX_CORE_STEPS) / GROWTH;
        double flat = (red - blue) / scale;
        double start = -FastMath.asinh((blue - min) / scale);
        double end = flat + FastMath.asinh((max - red) / scale);
        var rule = new Quadrature((int) Math.ceil((end - start) / GROWTH));
        double step = (end - start) / rule.nodes.length;
        for (int k = 0; k < rule.nodes.length; k++) {
            double u = start + (k + 0.5) * step;
            double inside = Math.max(0, Math.min(flat, u));
            rule.nodes[k] = blue + scale * (inside + Math.sinh(u - inside));
            rule.weights[k] = scale * step * Math.cosh(u - inside);
        }
        return rule;
    }

    /** Returns ascending wavelengths for an interval, with the continuum at a spacing in the logarithm. */
    public double[] across(double min, double max, double spacing) {
        DoubleStream.Builder all = DoubleStream.builder().add(min).add(max);
        for (double wavelength = min; wavelength < max; wavelength *= 1 + spacing) {
            all.add(wavelength);
        }
        tables.edges().forEach(edge -> all.add(edge * (1 - 1e-9)).add(edge * (1 + 1e-9)));
        for (LineWindow window : tables.optics.grid().windows()) {
            double blue = window.minWavelength() * (1 + bluest - 1e-9);
            double red = window.maxWavelength() * (1 + reddest + 1e-9);
            if (red > min && blue < max) {
                all.add(blue).add(red);
                Arrays.stream(around(window).nodes).forEach(all);
            }
        }
        return all.build()
                .filter(wavelength -> wavelength >= min && wavelength <= max)
                .sorted()
                .distinct()
                .toArray();
    }
}
