package org.corad.reduced.internal.table;

import static org.corad.kinetics.internal.model.LaneSources.LANES;

import java.util.Arrays;
import org.corad.core.internal.Piece;
import org.corad.core.internal.Polynomials;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.model.ElasticExchange;

/**
 * The twin of {@link TabulatedCollisions}'s sources with states as lanes, for the electrons and a partition in which each
 * superlevel is a species. Arrays are by superlevel and then by lane. One thread owns it.
 */
final class CollisionLanes {
    private final CollisionTable table;
    private final Superlevels superlevels;
    private final StateLayout layout;
    private final int ion;
    private final ElasticExchange elastic;

    private final Strip[] strips = new Strip[LANES];
    private final double[] places = new double[LANES];
    private final double[][] bicubics = new double[LANES][];
    private final double[] departures = new double[LANES];
    private final double[] coldness = new double[LANES];
    private final double[] steps = new double[LANES];
    private final double[][] occupancies;

    /** F(from, to) stands at {@code from * ion + to}, less 1 if {@code to > from}. The last is the cross-section. */
    private final double[][] strengths;

    /** Those of them that a strip's cubics give. */
    private final double[][] plainStrengths;

    CollisionLanes(CollisionTable table) {
        this.table = table;
        superlevels = table.superlevels;
        layout = table.partition.layout;
        ion = superlevels.ion;
        elastic = table.strengths.newElasticExchange();
        occupancies = new double[ion + 1][LANES];
        strengths = new double[(ion + 1) * ion + 1][LANES];
        int plain = table.plainSlots.length;
        plainStrengths = new double[plain + 1][];
        for (int k = 0; k < plain; k++) {
            plainStrengths[k] = strengths[table.plainSlots[k]];
        }
        plainStrengths[plain] = strengths[strengths.length - 1];
    }

    /** Overwrites the sources, or returns false if a state is outside the table. */
    boolean set(double[][] states, int count, double[][] sources) {
        double[] temperatures = states[layout.electronTemperature()];
        for (int lane = 0; lane < count; lane++) {
            Strip strip = table.strip(temperatures[lane]);
            if (strip == null) {
                return false;
            }
            strips[lane] = strip;
            places[lane] = strip.plain.place(temperatures[lane]);
        }
        findPlainOccupancies(states, count);
        for (int group = 0; group < superlevels.lows.length; group++) {
            if (!findCells(group, states, count)) {
                return false;
            }
            readCells(superlevels.lows[group] * ion, count);
        }
        readStrips(count);
        sumGains(count, sources);
        finish(states, count, sources);
        return true;
    }

    private void findPlainOccupancies(double[][] states, int count) {
        for (int superlevel : table.plainSuperlevels) {
            double[] densities = states[superlevel];
            double[] out = occupancies[superlevel];
            double inverseWeight = superlevels.inverseWeights[superlevel];
            for (int lane = 0; lane < count; lane++) {
                out[lane] = densities[lane] * inverseWeight;
            }
        }
        double[] temperatures = states[layout.electronTemperature()];
        double[] ions = states[layout.ions()];
        double[] electrons = states[layout.electrons()];
        double[] out = occupancies[ion];
        for (int lane = 0; lane < count; lane++) {
            coldness[lane] = 1 / temperatures[lane];
            out[lane] = ions[lane] * (electrons[lane] * superlevels.volume(coldness[lane]));
        }
    }

    private boolean findCells(int group, double[][] states, int count) {
        int low = superlevels.lows[group];
        double[] lowDensities = states[low];
        double[] highDensities = states[low + 1];
        double[] lows = occupancies[low];
        double[] highs = occupancies[low + 1];
        for (int lane = 0; lane < count; lane++) {
            double[] septics = strips[lane].inverseSums;
            lows[lane] = lowDensities[lane] * Polynomials.septic(septics, 16 * group, places[lane]);
            highs[lane] = highDensities[lane] * Polynomials.septic(septics, 16 * group + 8, places[lane]);
            departures[lane] = Superlevels.ratio(lows[lane], highs[lane]) * Strip.DEPARTURE_SHIFT;
        }
        for (int lane = 0; lane < count; lane++) {
            Piece cell = strips[lane].cells[group].piece(departures[lane]);
            if (!cell.isTabulated()) {
                return false;
            }
            bicubics[lane] = cell.coefficients;
            departures[lane] = cell.place(departures[lane]);
        }
        return true;
    }

    private void readCells(int first, int count) {
        for (int k = 0; k < 2 * ion; k++) {
            double[] out = strengths[first + k];
            for (int lane = 0; lane < count; lane++) {
                out[lane] = Polynomials.bicubic(bicubics[lane], 16 * k, places[lane], departures[lane]);
            }
        }
    }

    private void readStrips(int count) {
        for (int lane = 0; lane < count; lane++) {
            double[] cubics = strips[lane].plain.coefficients;
            double x = places[lane];
            for (int k = 0; k < plainStrengths.length; k++) {
                plainStrengths[k][lane] = Polynomials.cubic(cubics, 4 * k, x);
            }
        }
    }

    /** Writes each superlevel's net gain per electron. The lower occupancies take up the Boltzmann factors as it goes. */
    private void sumGains(int count, double[][] gains) {
        for (int upper = 0; upper <= ion; upper++) {
            Arrays.fill(gains[upper], 0, count, 0);
            for (int lane = 0; lane < count && upper > 0; lane++) {
                steps[lane] = superlevels.step(upper, coldness[lane]);
            }
            for (int lower = 0; lower < upper; lower++) {
                addFluxes(lower, upper, count, gains[lower], gains[upper]);
            }
        }
    }

    private void addFluxes(int lower, int upper, int count, double[] from, double[] to) {
        double[] up = strengths[lower * ion + upper - 1];
        double[] down = strengths[upper * ion + lower];
        double[] raised = occupancies[lower];
        double[] own = occupancies[upper];
        for (int lane = 0; lane < count; lane++) {
            double term = raised[lane] * steps[lane];
            raised[lane] = term;
            double flux = up[lane] * term - down[lane] * own[lane];
            from[lane] -= flux;
            to[lane] += flux;
        }
    }

    private void finish(double[][] states, int count, double[][] sources) {
        double[] electrons = states[layout.electrons()];
        double[] heating = sources[layout.electronEnergy()];
        Arrays.fill(heating, 0, count, 0);
        for (int superlevel = 0; superlevel <= ion; superlevel++) {
            double[] gains = sources[superlevel];
            double binding = superlevels.bindings[superlevel];
            for (int lane = 0; lane < count; lane++) {
                double gain = electrons[lane] * gains[lane];
                gains[lane] = gain;
                heating[lane] += gain * binding;
            }
        }
        elastic.addHeating(layout, states, strengths[strengths.length - 1], count, heating);
        System.arraycopy(sources[ion], 0, sources[layout.electrons()], 0, count);
        Arrays.fill(sources[layout.totalEnergy()], 0, count, 0);
    }
}
