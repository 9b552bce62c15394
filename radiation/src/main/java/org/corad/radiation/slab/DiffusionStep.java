package org.corad.radiation.slab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.internal.bands.BandResponse;
import org.corad.radiation.internal.bands.CellRates;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.radiation.internal.numerics.BandDiffusion;
import org.corad.radiation.internal.scattering.BandScattering;
import org.corad.radiation.transfer.DepthGrid;

/**
 * A step of a slab's iteration that reaches across its depths, so that finer depths take no more steps.
 *
 * <p>It is Newton's step for the absorption rates U of the {@link ThickTransition}s, with diffusion standing for their
 * transfer. A band's change of mean intensity z obeys {@code τ z + ΔF = E δS/S}, where E is what the transition emits in
 * it. Statistical equilibrium gives {@code δS/S = r + α δU/U}: r is the change of the source function in the present
 * rates, and α is found by differences. Other lines keep their preconditioned rates.
 */
final class DiffusionStep {
    private static final double DIFFERENCE = 1e-4;

    /** No rate changes by more than this factor in a step. */
    private static final double LARGEST_FACTOR = 5;

    private static final int LAYERS = 8;
    /** Two lines of a series are enough: later ones lose their photons to other transitions before they get far. */
    private static final ThickTransition.Banding BANDING = new ThickTransition.Banding(2, 6, 2, 4, 6);

    private final GasTransfer transfer;
    private final PointBalance balance;
    private final Atmosphere atmosphere;
    private final Atom atom;
    private final List<ThickTransition> transitions;
    private final BandDiffusion diffusion;
    private final BandResponse response;
    private final CellRates cellRates;

    /** By band: the index of its transition. */
    private final int[] owners;

    /** By point and band: E, and the δU/U that a unit of z gives. */
    private final double[][] emission;

    private final double[][] absorption;
    private final double[][] changes;
    private final int species;
    private final double[] factors;

    DiffusionStep(GasTransfer transfer, PointBalance balance) {
        this.transfer = transfer;
        this.balance = balance;
        atmosphere = balance.atmosphere();
        atom = transfer.optics().atom();
        int points = atmosphere.grid().size();
        transitions =
                ThickTransition.select(transfer, atmosphere.grid()::width, point -> point * LAYERS / points, BANDING);
        owners = IntStream.range(0, transitions.size())
                .flatMap(t -> transitions.get(t).bands().stream().mapToInt(band -> t))
                .toArray();
        int bands = owners.length;
        diffusion = new BandDiffusion(points, bands);
        response = new BandResponse(transfer, transitions);
        cellRates = new CellRates(transfer).couple(transitions);
        emission = new double[points][bands];
        absorption = new double[points][bands];
        changes = new double[points][bands];
        species = atom.levelCount() + 1;
        factors = new double[transitions.size()];
    }

    /** Sets up the linear system at the transfer's present state. Returns false if it has none, or a singular one. */
    boolean linearize(double[] state) {
        DepthGrid grid = atmosphere.grid();
        double[] velocities = atmosphere.layer.velocitiesIn(transfer.optics());
        for (int point = 0; point < grid.size(); point++) {
            double temperature = atmosphere.temperature(point);
            double spread = BandScattering.spread(grid, velocities, point);
            response.evaluate(
                    point, grid.width(point), temperature, temperature, atmosphere.turbulentSpeed(point), spread);
            System.arraycopy(response.emitted, 0, emission[point], 0, owners.length);
            System.arraycopy(response.halfResistance, 0, diffusion.halfResistances[point], 0, owners.length);
            double[] present = sources(gasAt(state, point));
            for (int t = 0; t < factors.length; t++) {
                fillColumns(point, transitions.get(t), slopes(point, t, present));
            }
        }
        return owners.length > 0 && diffusion.factor(grid);
    }

    /** A transition's bands lose what they absorb, and give the others what they scatter and what they make the gas emit. */
    private void fillColumns(int point, ThickTransition transition, double[] slopes) {
        double absorbed = 0;
        for (int h = transition.firstBand(); h < transition.endBand(); h++) {
            absorbed += response.ownThickness[h] * response.photons[h];
        }
        double[][] matrix = diffusion.local[point];
        for (int h = transition.firstBand(); h < transition.endBand(); h++) {
            absorption[point][h] = absorbed > 0 ? response.ownThickness[h] / absorbed : 0;
            for (int g = 0; g < owners.length; g++) {
                matrix[g][h] = -emission[point][g] * slopes[owners[g]] * absorption[point][h]
                        - (g < response.scattered[h].length ? response.scattered[h][g] : 0);
            }
            matrix[h][h] += response.thickness[h];
        }
    }

    /** A column of α. Scattering makes it nearly 1, and what it lacks decides the step, so the differences are central. */
    private double[] slopes(int point, int transition, double[] present) {
        Arrays.fill(factors, 1);
        factors[transition] = 1 + DIFFERENCE;
        double[] above = sources(solve(point));
        factors[transition] = 1 - DIFFERENCE;
        double[] below = sources(solve(point));
        Arrays.setAll(above, t -> (above[t] - below[t]) / (2 * DIFFERENCE * present[t]));
        return above;
    }

    /** Writes the next state. */
    void take(double[] state, double[] next) {
        Arrays.fill(factors, 1);
        for (int point = 0; point < changes.length; point++) {
            double[] present = sources(gasAt(state, point));
            double[] balanced = sources(solve(point));
            for (int g = 0; g < owners.length; g++) {
                int t = owners[g];
                changes[point][g] = emission[point][g] * (balanced[t] / present[t] - 1);
            }
        }
        diffusion.solve(changes);
        for (int point = 0; point < changes.length; point++) {
            Arrays.fill(factors, 1);
            for (int g = 0; g < owners.length; g++) {
                factors[owners[g]] += absorption[point][g] * changes[point][g];
            }
            Arrays.setAll(
                    factors,
                    t -> factors[t] > 1 / LARGEST_FACTOR ? Math.min(factors[t], LARGEST_FACTOR) : 1 / LARGEST_FACTOR);
            System.arraycopy(solve(point), 0, next, point * species, species);
        }
    }

    private double[] gasAt(double[] state, int point) {
        return Arrays.copyOfRange(state, point * species, (point + 1) * species);
    }

    /** Statistical equilibrium with each transition's radiation multiplied by its factor. */
    private double[] solve(int point) {
        MutableRadiativeRates rates = cellRates.coupled(point);
        for (int k = 0; k < cellRates.owners.length; k++) {
            if (cellRates.owners[k] >= 0) {
                Line line = rates.lines().get(k);
                double more = rates.upward(k) * (factors[cellRates.owners[k]] - 1);
                double induced = more * atom.weight(line.lower()) / atom.weight(line.upper());
                rates.setLine(k, rates.upward(k) + more, Math.max(0, rates.downward(k) + induced));
            }
        }
        for (int t = 0; t < factors.length; t++) {
            int level = transitions.get(t).lower();
            if (transitions.get(t).isContinuum()) {
                rates.setPhotoionization(level, factors[t] * rates.photoionization(level), rates.photoheating(level));
            }
        }
        return balance.solve(point, rates);
    }

    /** By transition, a number in proportion to its source function; bounded where a line is about to be inverted. */
    private double[] sources(double[] gas) {
        double[] sources = new double[factors.length];
        for (int t = 0; t < sources.length; t++) {
            ThickTransition transition = transitions.get(t);
            double emitting = transition.isContinuum() ? gas[gas.length - 1] : 0;
            double absorbing = transition.isContinuum() ? gas[transition.lower()] : 0;
            for (Line line : transition.lines()) {
                double lower = gas[line.lower()] * atom.weight(line.upper()) / atom.weight(line.lower());
                emitting += line.einsteinA() * gas[line.upper()];
                absorbing += line.einsteinA() * Math.max(lower - gas[line.upper()], 0.1 * lower);
            }
            sources[t] = emitting / absorbing;
        }
        return sources;
    }
}
