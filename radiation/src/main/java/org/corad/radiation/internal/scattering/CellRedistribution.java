package org.corad.radiation.internal.scattering;

import java.util.Arrays;
import org.corad.core.atom.Line;
import org.corad.radiation.internal.cell.Cell;
import org.corad.radiation.internal.kernel.FormalSolver;
import org.corad.radiation.internal.table.OpticsTables;

/**
 * Partial redistribution in one window of one cell. The line's emissivity is {@code ρ η₀}, where η₀ is that of complete
 * redistribution, and
 *
 * <pre>ρ = 1 + γ (y - j̄),   γ = A/(P + Q).</pre>
 *
 * <p>Here j is the mean intensity over the source function of η₀, j̄ its mean over η₀, and y its image under {@link
 * FrequencyDiffusion}. P + Q is the rate of all that ends the upper level's coherence. As η₀ has the slope of Planck's
 * function, a Planck field gives ρ = 1. No more can be scattered than is emitted, so γ is at most 1/j̄.
 */
final class CellRedistribution {
    /** What one thread needs, by node of the window. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Scratch(double[] values, double[] other, double[] diagonal) {
        Scratch(int nodes) {
            this(new double[nodes], new double[nodes], new double[nodes]);
        }
    }

    final Cell cell;

    /** η₀ and the mean intensity, by node of the whole grid. */
    final double[] complete;

    final double[] intensity;

    /** By node of the window: what the formula gives for ρ, less the ρ in use; and the derivative of ρ/γ with -j̄. */
    final double[] residual;

    final double[] displaced;

    /** γ, after the limit. */
    double coherence;

    double dopplerWidth;

    private final OpticsTables tables;
    private final FormalSolver solver;
    private final int index;
    private final int first;
    private final int component;
    private final FrequencyDiffusion diffusion;

    /** W, and the next ρ. */
    private final double[] fractions;

    private final double[] proposed;
    private double total;
    private double unlimited;

    /** Takes the index of the component whose widths stand for the window's. */
    CellRedistribution(OpticsTables tables, FormalSolver solver, Cell cell, int index, int component) {
        this.tables = tables;
        this.solver = solver;
        this.cell = cell;
        this.index = index;
        this.component = component;
        first = tables.lines.components[component].first;
        int count = tables.lines.components[component].count;
        complete = new double[first + count];
        intensity = new double[first + count];
        residual = new double[count];
        displaced = new double[count];
        fractions = new double[count];
        proposed = new double[count];
        Arrays.fill(proposed, 1);
        diffusion = new FrequencyDiffusion(count);
    }

    /** Takes in the cell's new opacities, and gives its emission the last shape that was proposed. */
    void start() {
        System.arraycopy(cell.lineEmissivity, first, complete, first, fractions.length);
        dopplerWidth = cell.main.lines.dopplerWidth(component);
        total = Double.MIN_NORMAL;
        for (int k = first; k < complete.length; k++) {
            total += tables.weights[k] * complete[k];
        }
        double last = 0;
        for (int j = 0; j < fractions.length; j++) {
            int k = first + j;
            double profile = complete[k] / total + BandScattering.FLOOR / dopplerWidth;
            fractions[j] = tables.weights[k] * profile;
            if (j > 0) {
                double distance = tables.wavelengths[k] - tables.wavelengths[k - 1];
                diffusion.conductances[j - 1] =
                        1 / FrequencyDiffusion.resistance(distance, dopplerWidth, last, profile);
            }
            last = profile;
        }
        apply();
    }

    /** Finds γ. It rests on the other transitions of the upper level, which the iteration leaves as they are. */
    void findCoherence() {
        Line line = tables.lines.components[component].line;
        double ending = cell.main.lines.dephasing(component, cell.field)
                + cell.main.continuum.photoionization(line.upper(), cell.field);
        unlimited = total > 1e-250 ? line.einsteinA() / ending : 0;
    }

    /** Fills {@link #residual} from the solver's radiation. */
    void findResidual(Scratch scratch) {
        double[] y = scratch.values;
        double mean = 0;
        for (int j = 0; j < y.length; j++) {
            int k = first + j;
            intensity[k] = cell.field.meanIntensity(k);
            y[j] = unlimited > 0 ? tables.weights[k] * cell.lineOpacity[k] * intensity[k] / total : 0;
            mean += y[j];
        }
        diffusion.factor(fractions);
        diffusion.solve(y);
        boolean limited = unlimited * mean > 1;
        coherence = limited ? 1 / mean : unlimited;
        double incoherent = limited ? 0 : 1 - coherence * mean;
        for (int j = 0; j < y.length; j++) {
            residual[j] = incoherent + coherence * y[j] - cell.emissionRatios[first + j];
            displaced[j] = limited ? y[j] / mean : 1;
        }
    }

    /**
     * Proposes the ρ that also answers the change that it makes to the cell's own radiation.
     *
     * @param nearby by node of the window: the change that is expected of the neighbours' mean intensity
     * @return the largest relative change of the mean intensity that this would bring
     */
    double propose(double[] nearby, Scratch scratch) {
        double[] escape = solver.escape[index];
        double[] response = solver.response[index];
        double[] y = scratch.values;
        double[] perMean = scratch.other;
        for (int j = 0; j < y.length; j++) {
            int k = first + j;
            double kept = response[k] * cell.lineOpacity[k];
            double lost = escape[k] + response[k] * Math.max(0, solver.opacity[index][k] - cell.lineOpacity[k]);
            double external =
                    coherence > 0 ? tables.weights[k] * cell.lineOpacity[k] * escape[k] * nearby[j] / total : 0;
            scratch.diagonal[j] = fractions[j] * (1 - coherence + coherence * lost);
            y[j] = external + fractions[j] * kept * residual[j];
            perMean[j] = fractions[j] * kept * displaced[j];
        }
        diffusion.factor(scratch.diagonal);
        diffusion.solve(y);
        diffusion.solve(perMean);
        double mean = coherence * mean(y) / (1 + coherence * mean(perMean));
        double largest = 0;
        for (int j = 0; j < y.length; j++) {
            int k = first + j;
            double ratio = cell.emissionRatios[k];
            double change = residual[j] + coherence * (y[j] - mean * perMean[j]) - mean * displaced[j];
            proposed[j] = Math.max(ratio + change, 0.1 * Math.min(ratio, ratio + residual[j]));
            double effect = escape[k] * nearby[j] + response[k] * complete[k] * change;
            largest = Math.max(largest, Math.abs(effect) / (intensity[k] + 1e-200));
        }
        return largest;
    }

    /** Gives the cell and the solver the proposed ρ, scaled so that the line emits as much as before. */
    void apply() {
        double mean = mean(proposed);
        double[] emissivity = solver.emissivity[index];
        for (int j = 0; j < proposed.length; j++) {
            int k = first + j;
            cell.emissionRatios[k] = total > 1e-250 && mean > 0 ? proposed[j] / mean : 1;
            double others = Math.max(0, emissivity[k] - cell.lineEmissivity[k]);
            cell.lineEmissivity[k] = complete[k] * cell.emissionRatios[k];
            emissivity[k] = others + cell.lineEmissivity[k];
        }
    }

    /** The mean of {@link #displaced} over the emission of some nodes of the grid. */
    double meanDisplaced(int[] nodes) {
        double sum = 0;
        double whole = 0;
        for (int k : nodes) {
            sum += fractions[k - first] * displaced[k - first];
            whole += fractions[k - first];
        }
        return sum / whole;
    }

    private double mean(double[] values) {
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            sum += fractions[j] * values[j];
        }
        return sum;
    }
}
