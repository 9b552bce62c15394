package org.corad.radiation.internal.cell;

import java.util.Arrays;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.LineTable.Component;
import org.corad.radiation.internal.table.LineTable.Exchange;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.line.LineWidths;

/**
 * The transferred lines of one ion in one cell.
 *
 * <p>Absorption profiles have unit area on the nodes of a full grid. Emission profiles are those times {@code B(λ)/B(λ0)} at the
 * electron temperature, so that Kirchhoff's law holds at every node and not only at the centre. Partial
 * redistribution multiplies that shape by {@link Cell#emissionRatios}.
 */
public final class CellLines {
    private final LineTable table;
    private final double[] weights;
    private final boolean isReduced;
    public final LineShapes shapes;
    private final Gas gas;
    private final CellContinuum continuum;

    // By component.
    private final double[][] profiles;
    private final double[] strengths;
    private final double[] inverseCentreShapes;

    public CellLines(OpticsTables tables, Gas gas, CellContinuum continuum) {
        table = tables.lines;
        weights = tables.weights;
        isReduced = tables.isReduced;
        shapes = new LineShapes(tables, gas);
        this.gas = gas;
        this.continuum = continuum;
        profiles = new double[table.components.length][];
        Arrays.setAll(profiles, c -> new double[table.components[c].count]);
        strengths = new double[profiles.length];
        inverseCentreShapes = new double[profiles.length];
    }

    /** Finds the profiles and strengths of the gas as it is now. The continuum must be up to date. */
    public void prepare() {
        shapes.update();
        for (int c = 0; c < profiles.length; c++) {
            Component component = table.components[c];
            double[] profile = profiles[c];
            shapes.values(c, component.offsets, profile);
            for (int j = component.offsets.length; j < profile.length; j++) {
                profile[j] = profile[profile.length - 1 - j];
            }
            if (!isReduced) {
                normalise(profile, component);
            }
            strengths[c] = component.strength(gas.populations);
            inverseCentreShapes[c] = 1 / continuum.planckShape(component);
        }
    }

    private void normalise(double[] profile, Component component) {
        double area = 0;
        for (int j = 0; j < profile.length; j++) {
            area += weights[component.first + j] * profile[j];
        }
        double scale = 1 / checkedArea(area, component);
        for (int j = 0; j < profile.length; j++) {
            profile[j] *= scale;
        }
    }

    public static double checkedArea(double area, Component component) {
        if (!(area > 0 && area < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the profile of the line at " + component.wavelength + " m has area "
                    + area + " in its window; it must be positive and finite");
        }
        return area;
    }

    /** Adds every line's opacity and emissivity. */
    public void add(double[] planckShape, double[] opacity, double[] emissivity) {
        for (int c = 0; c < profiles.length; c++) {
            add(c, planckShape, opacity, emissivity);
        }
    }

    private void add(int c, double[] planckShape, double[] opacity, double[] emissivity) {
        double[] profile = profiles[c];
        int first = table.components[c].first;
        double strength = strengths[c];
        double emission = emission(c);
        for (int j = 0; j < profile.length; j++) {
            opacity[first + j] += strength * profile[j];
            emissivity[first + j] += emission * (profile[j] * planckShape[first + j]);
        }
    }

    private double emission(int c) {
        Component component = table.components[c];
        return component.power * gas.populations[component.line.upper()] * inverseCentreShapes[c];
    }

    /** A component's Doppler width in m, at which its Gaussian has fallen by a factor e. */
    public double dopplerWidth(int c) {
        return Math.sqrt(2) * shapes.gaussianFwhm(table.components[c]) / LineWidths.FWHM_PER_SIGMA;
    }

    /** The rate in 1/s at which collisions, decays and other lines end the coherence of a component's upper level. */
    public double dephasing(int c, LocalField field) {
        int level = table.components[c].line.upper();
        double rate = shapes.dephasing(c);
        for (int other = 0; other < profiles.length; other++) {
            Component line = table.components[other];
            if (line.line.lower() == level || line.line.upper() == level) {
                double intensity = 0;
                for (int j = 0; j < line.count; j++) {
                    intensity += weights[line.first + j] * profiles[other][j] * field.meanIntensity(line.first + j);
                }
                double weight = line.line.lower() == level ? line.weightRatio : 1;
                rate += line.line.einsteinA() * weight * intensity / line.modeIntensity;
            }
        }
        return rate;
    }

    /** Writes the plain rates in the scratch's intensity. */
    public void rates(Scratch scratch, RateSet out) {
        for (int c = 0; c < profiles.length; c++) {
            double[] profile = profiles[c];
            int first = table.components[c].first;
            double intensity = 0;
            double emitted = 0;
            for (int j = 0; j < profile.length; j++) {
                double weight = weights[first + j] * profile[j];
                intensity += weight * scratch.intensity[first + j];
                emitted += weight * scratch.planckShape[first + j];
            }
            set(c, intensity, emitted, out);
        }
    }

    /** Writes the rates with the radiation that a line, or a partner in an exchange, takes back in this cell left out. */
    public void preconditionedRates(Scratch scratch, LocalField field, RateSet out) {
        double[] opacity = scratch.ownOpacity;
        double[] emissivity = scratch.ownEmissivity;
        for (int c = 0; c < profiles.length; c++) {
            double[] profile = profiles[c];
            int first = table.components[c].first;
            Arrays.fill(opacity, first, first + profile.length, 0);
            Arrays.fill(emissivity, first, first + profile.length, 0);
            add(c, scratch.planckShape, opacity, emissivity);
            for (Exchange exchange : table.exchanges) {
                if (exchange.low() == c || exchange.high() == c) {
                    add(exchange.low() + exchange.high() - c, scratch.planckShape, opacity, emissivity);
                }
            }
            double intensity = 0;
            double emitted = 0;
            for (int j = 0; j < profile.length; j++) {
                int k = first + j;
                double weight = weights[k] * profile[j];
                intensity += weight * field.intensityWithout(k, emissivity[k]);
                emitted += weight * scratch.planckShape[k] * field.escapeFrom(k, opacity[k]);
            }
            set(c, intensity, emitted, out);
        }
        for (int e = 0; e < table.exchanges.length; e++) {
            exchange(e, scratch, field, out);
        }
    }

    private void set(int c, double intensity, double emitted, RateSet out) {
        Component component = table.components[c];
        double occupation = intensity / component.modeIntensity;
        double induced = component.inverted(gas.populations)
                ? component.weightRatio
                        * gas.populations[component.line.lower()]
                        / gas.populations[component.line.upper()]
                : 1;
        out.upward[c] = component.line.einsteinA() * component.weightRatio * occupation;
        out.downward[c] = component.line.einsteinA() * (emitted * inverseCentreShapes[c] + induced * occupation);
    }

    private void exchange(int e, Scratch scratch, LocalField field, RateSet out) {
        int low = table.exchanges[e].low();
        int high = table.exchanges[e].high();
        Component a = table.components[low];
        Component b = table.components[high];
        double overlap = 0;
        for (int j = 0; j < a.count; j++) {
            int k = a.first + j;
            overlap += weights[k] * profiles[low][j] * profiles[high][j] * scratch.planckShape[k] * field.response[k];
        }
        // The power that one upper atom of each component hands to the other component.
        double rising = 4 * Math.PI * overlap * a.power * inverseCentreShapes[low] * strengths[high];
        double falling = 4 * Math.PI * overlap * b.power * inverseCentreShapes[high] * strengths[low];
        out.upward[profiles.length + e] = rising / a.line.energy();
        out.downward[profiles.length + e] = falling / a.line.energy();
        // Both flows were counted in the low component's photons; the high one's are slightly larger, and so fewer.
        double net = rising * gas.populations[a.line.upper()] - falling * gas.populations[b.line.upper()];
        double excess = net * (1 / a.line.energy() - 1 / b.line.energy());
        if (excess > 0 && gas.populations[b.line.upper()] > 0) {
            out.downward[high] += excess / gas.populations[b.line.upper()];
        } else if (excess < 0) {
            out.upward[high] -= excess / gas.populations[b.line.lower()];
        }
    }
}
