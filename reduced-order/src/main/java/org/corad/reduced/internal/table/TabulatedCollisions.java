package org.corad.reduced.internal.table;

import java.util.Arrays;
import org.corad.core.internal.Piece;
import org.corad.core.internal.Polynomials;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.model.CollisionTerm;
import org.corad.kinetics.internal.model.ElasticExchange;
import org.corad.reduced.internal.distribution.Partition;
import org.jspecify.annotations.Nullable;

/** Reads collisional sources from a {@link CollisionTable}, between the superlevels. One thread owns it. */
final class TabulatedCollisions {
    private final CollisionTable table;
    private final StateLayout layout;
    private final boolean byElectrons;
    private final int temperatureIndex;
    private final Superlevels superlevels;
    private final int ion;
    private final int[] lowSuperlevels;
    private final boolean hasUniformGroups;
    private final double[] carriedBindings;
    private final ElasticExchange elastic;

    // By superlevel: its constants, and what depends on the state.
    private final int[] species;
    private final double[] bindings;
    private final double[] heights;
    private final double[] steps;
    private final double[] inverseSums;
    private final double[] boltzmannTerms;
    private final double[] gains;

    /** F(from, to) stands at {@code from * ion + to}, less 1 if {@code to > from}. */
    private final double[] strengths;

    /** Where each of a strip's plain strengths goes. */
    private final int[] plainSlots;

    // By thermal group.
    private final Piece[] cells;
    private final double[] departures;

    /** The electrons, or 1 for a term per heavy partner. */
    private double partners;

    private double volume;

    TabulatedCollisions(CollisionTable table) {
        this.table = table;
        Partition partition = table.partition;
        layout = partition.layout;
        byElectrons = table.strengths.byElectrons();
        temperatureIndex = byElectrons ? layout.electronTemperature() : layout.heavyTemperature();
        superlevels = table.superlevels;
        ion = superlevels.ion;
        lowSuperlevels = superlevels.lows;
        hasUniformGroups = byElectrons && partition.hasUniformGroups;
        carriedBindings = partition.species.stream()
                .mapToDouble(each -> partition.atom.ionizationEnergy() - each.energy())
                .toArray();
        elastic = table.strengths.newElasticExchange();
        species = superlevels.species;
        bindings = superlevels.bindings;
        heights = superlevels.heights;
        inverseSums = superlevels.inverseWeights.clone();
        steps = new double[ion + 1];
        boltzmannTerms = new double[ion + 1];
        gains = new double[ion + 1];
        strengths = new double[(ion + 1) * ion];
        plainSlots = table.plainSlots;
        cells = new Piece[lowSuperlevels.length];
        Arrays.fill(cells, Piece.NONE);
        departures = new double[lowSuperlevels.length];
    }

    /** Does as {@link CollisionTerm#set}, or returns false if the state is outside the table. */
    boolean set(double[] state, double[] sources, double @Nullable [] jacobian) {
        double temperature = state[temperatureIndex];
        Strip strip = table.strip(temperature);
        if (strip == null) {
            return false;
        }
        double x = strip.plain.place(temperature);
        // Roots, logarithms and exponentials come first, so that the processor overlaps them with the look-ups.
        double[] cubics = strip.plain.coefficients;
        int last = cubics.length - 4;
        if (byElectrons) {
            elastic.setTemperature(
                    temperature,
                    Polynomials.cubic(cubics, last, x),
                    jacobian == null ? 0 : Polynomials.cubicSlope(cubics, last, x) * strip.plain.perWidth);
        }
        double coldness = 1 / temperature;
        volume = superlevels.volume(coldness);
        double elasticHeating = byElectrons ? elastic.heating(layout, state) : 0;
        setSteps(coldness);
        if (!readThermal(strip, x, state)) {
            return false;
        }

        for (int k = 0; k < plainSlots.length; k++) {
            strengths[plainSlots[k]] = Polynomials.cubic(cubics, 4 * k, x);
        }
        partners = byElectrons ? state[layout.electrons()] : 1;
        inverseSums[ion] = state[layout.electrons()] * volume;
        sumGains(state);
        double heating = 0;
        double ofSpecies = 0;
        for (int superlevel = 0; superlevel <= ion; superlevel++) {
            double gain = partners * gains[superlevel];
            ofSpecies = superlevel > 0 && species[superlevel] == species[superlevel - 1] ? ofSpecies + gain : gain;
            sources[species[superlevel]] = ofSpecies;
            heating += gain * bindings[superlevel];
        }
        sources[layout.electrons()] = ofSpecies;
        sources[layout.electronEnergy()] = heating + elasticHeating;
        sources[layout.totalEnergy()] = hasUniformGroups ? carriedHeating(sources, 0, 1) - heating : 0;

        if (jacobian != null) {
            differentiate(strip, state, jacobian);
        }
        return true;
    }

    private boolean readThermal(Strip strip, double x, double[] state) {
        for (int group = 0; group < lowSuperlevels.length; group++) {
            int low = lowSuperlevels[group];
            inverseSums[low] = Polynomials.septic(strip.inverseSums, 16 * group, x);
            inverseSums[low + 1] = Polynomials.septic(strip.inverseSums, 16 * group + 8, x);
            double lowOccupancy = state[species[low]] * inverseSums[low];
            double highOccupancy = state[species[low] + 1] * inverseSums[low + 1];
            departures[group] = Superlevels.ratio(lowOccupancy, highOccupancy);
            double shifted = departures[group] * Strip.DEPARTURE_SHIFT;
            Piece cell = strip.cells[group].piece(shifted);
            if (!cell.isTabulated()) {
                return false;
            }
            cells[group] = cell;
            double y = cell.place(shifted);
            for (int k = 0; k < 2 * ion; k++) {
                strengths[low * ion + k] = Polynomials.bicubic(cell.coefficients, 16 * k, x, y);
            }
        }
        return true;
    }

    private void setSteps(double coldness) {
        for (int upper = 1; upper <= ion; upper++) {
            steps[upper] = superlevels.step(upper, coldness);
        }
    }

    /** Sums each superlevel's net gain per partner. */
    private void sumGains(double[] state) {
        for (int upper = 0; upper <= ion; upper++) {
            double own = state[species[upper]] * inverseSums[upper];
            double gain = 0;
            for (int lower = 0; lower < upper; lower++) {
                boltzmannTerms[lower] *= steps[upper];
                double flux = strengths[lower * ion + upper - 1] * boltzmannTerms[lower]
                        - strengths[upper * ion + lower] * own;
                gains[lower] -= flux;
                gain += flux;
            }
            boltzmannTerms[upper] = own;
            gains[upper] = gain;
        }
    }

    private void differentiate(Strip strip, double[] state, double[] jacobian) {
        Arrays.fill(jacobian, 0);
        int size = layout.size();
        for (int row = 0; row < table.plainSuperlevels.length; row++) {
            differentiatePlain(strip.plain, row, state, jacobian);
        }
        for (int group = 0; group < lowSuperlevels.length; group++) {
            differentiateThermal(strip, group, state, jacobian);
        }
        for (int superlevel = 0; byElectrons && superlevel <= ion; superlevel++) {
            jacobian[species[superlevel] * size + layout.electrons()] += gains[superlevel];
            jacobian[layout.electronEnergy() * size + layout.electrons()] += gains[superlevel] * bindings[superlevel];
        }
        System.arraycopy(jacobian, layout.ions() * size, jacobian, layout.electrons() * size, size);
        for (int variable = 0; hasUniformGroups && variable < size; variable++) {
            jacobian[layout.totalEnergy() * size + variable] =
                    carriedHeating(jacobian, variable, size) - jacobian[layout.electronEnergy() * size + variable];
        }
        if (byElectrons) {
            elastic.addJacobian(layout, state, jacobian);
        }
    }

    /** What the electrons would gain if they traded only the species' own energies, from a column of rates. */
    private double carriedHeating(double[] rates, int first, int stride) {
        double sum = 0;
        for (int k = 0; k < carriedBindings.length; k++) {
            sum += carriedBindings[k] * rates[first + k * stride];
        }
        return sum;
    }

    private void differentiatePlain(Piece piece, int row, double[] state, double[] jacobian) {
        int from = table.plainSuperlevels[row];
        double temperature = state[temperatureIndex];
        double coldness = 1 / temperature;
        double x = piece.place(temperature);
        double sumSlope = from == ion ? -1.5 * coldness : 0;
        double drive = partners * inverseSums[from];
        for (int k = 0; k < ion; k++) {
            int to = k < from ? k : k + 1;
            drive *= to > from ? steps[to] : 1;
            double strength = strengths[from * ion + k];
            double rise = to > from ? heights[to] - heights[from] : 0;
            double slope = Polynomials.cubicSlope(piece.coefficients, 4 * (row * ion + k), x) * piece.perWidth
                    + strength * (sumSlope + rise * coldness * coldness);
            move(from, to, species[from], drive * strength, jacobian);
            move(from, to, temperatureIndex, drive * state[species[from]] * slope, jacobian);
            if (from == ion) {
                move(from, to, layout.electrons(), partners * state[species[ion]] * volume * strength, jacobian);
            }
        }
    }

    private void differentiateThermal(Strip strip, int group, double[] state, double[] jacobian) {
        int low = lowSuperlevels[group];
        double temperature = state[temperatureIndex];
        double x = strip.plain.place(temperature);
        double perKelvin = strip.plain.perWidth;
        double lowSlope = Polynomials.septicSlope(strip.inverseSums, 16 * group, x) * perKelvin / inverseSums[low];
        double highSlope =
                Polynomials.septicSlope(strip.inverseSums, 16 * group + 8, x) * perKelvin / inverseSums[low + 1];
        Piece cell = cells[group];
        double shifted = departures[group] * Strip.DEPARTURE_SHIFT;
        double y = cell.place(shifted);
        double perSquare = 1 / (temperature * temperature);
        for (int from = low; from <= low + 1; from++) {
            // The superlevel's occupancy over each species' density, in a form that stays finite in an empty group.
            double overLow = inverseSums[low] * (from == low ? 1 : departures[group]);
            double overHigh = inverseSums[low + 1] / (from == low ? departures[group] : 1);
            double drive = partners;
            for (int k = 0; k < ion; k++) {
                int to = k < from ? k : k + 1;
                int at = 16 * ((from - low) * ion + k);
                drive *= to > from ? steps[to] : 1;
                double strength = strengths[from * ion + k];
                double rise = to > from ? heights[to] - heights[from] : 0;
                double byDeparture = Polynomials.bicubicSlopeY(cell.coefficients, at, x, y) * cell.perWidth * shifted;
                double slope = Polynomials.bicubicSlopeX(cell.coefficients, at, x, y) * perKelvin
                        + byDeparture * (highSlope - lowSlope)
                        + strength * ((from == low ? lowSlope : highSlope) + rise * perSquare);
                move(from, to, species[low], drive * overLow * ((from == low ? strength : 0) - byDeparture), jacobian);
                move(
                        from,
                        to,
                        species[low + 1],
                        drive * overHigh * ((from == low ? 0 : strength) + byDeparture),
                        jacobian);
                move(from, to, temperatureIndex, drive * state[species[from]] * inverseSums[from] * slope, jacobian);
            }
        }
    }

    /** Adds the derivative of a flux with respect to one variable. */
    private void move(int from, int to, int variable, double derivative, double[] jacobian) {
        jacobian[species[from] * layout.size() + variable] -= derivative;
        jacobian[species[to] * layout.size() + variable] += derivative;
        jacobian[layout.electronEnergy() * layout.size() + variable] += derivative * (bindings[to] - bindings[from]);
    }
}
