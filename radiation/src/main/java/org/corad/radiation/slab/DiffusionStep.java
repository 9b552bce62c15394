package org.corad.radiation.slab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.internal.numerics.BandDiffusion;
import org.corad.radiation.internal.scattering.BandSums;

/**
 * A step of a slab's iteration that reaches across its depths, so that finer depths take no more steps.
 *
 * <p>It is Newton's step for the absorption rates U of the {@link BandedTransition}s, with diffusion standing for their
 * transfer. A band's change of mean intensity z obeys {@code τ z + ΔF = E δS/S}, where E is what the transition emits in
 * it. Statistical equilibrium gives {@code δS/S = r + α δU/U}: r is the change of the source function in the present
 * rates, and α is found by differences. Other lines keep their preconditioned rates.
 */
final class DiffusionStep {
    private static final double DIFFERENCE = 1e-4;

    /** No rate changes by more than this factor in a step. */
    private static final double LARGEST_FACTOR = 5;

    private final GasTransfer transfer;
    private final PointBalance balance;
    private final Atmosphere atmosphere;
    private final Atom atom;
    private final List<BandedTransition> transitions;
    private final int bands;
    private final BandDiffusion diffusion;
    private final BandSums[] sums;
    private final SlabBands radiation;

    /** By entry of the rates: the index of its transition, or -1. */
    private final int[] owners;

    /** By point and band: E, and the δU/U that a unit of z gives. */
    private final double[][] emission;

    private final double[][] absorption;
    private final double[][] changes;
    private final MutableRadiativeRates rates;
    private final MutableRadiativeRates preconditioned;
    private final double[] fractions;
    private final double[] factors;

    DiffusionStep(GasTransfer transfer, PointBalance balance) {
        this.transfer = transfer;
        this.balance = balance;
        atmosphere = balance.atmosphere();
        atom = transfer.optics().atom();
        transitions = BandedTransition.of(transfer, atmosphere.grid());
        bands = transitions.stream()
                .mapToInt(transition -> transition.bands().size())
                .sum();
        int points = atmosphere.grid().size();
        diffusion = new BandDiffusion(points, bands);
        sums = new BandSums[points];
        Arrays.setAll(sums, point -> new BandSums(bands));
        radiation = new SlabBands(transfer, atmosphere, transitions);
        emission = new double[points][bands];
        absorption = new double[points][bands];
        changes = new double[points][bands];
        rates = transfer.newRates();
        preconditioned = transfer.newRates();
        owners = new int[rates.lines().size()];
        Arrays.setAll(
                owners,
                k -> IntStream.range(0, transitions.size())
                        .filter(t -> transitions.get(t).lines().contains(transfer.carrier(k)))
                        .findFirst()
                        .orElse(-1));
        fractions = new double[atom.levelCount() + 1];
        factors = new double[transitions.size()];
    }

    /** Sets up the linear system at the transfer's present state. Returns false if it has none, or a singular one. */
    boolean linearize(double[] state) {
        for (int point = 0; point < sums.length && bands > 0; point++) {
            double[] gas = gasAt(state, point);
            double[][] matrix = diffusion.local[point];
            radiation.evaluate(point, gas, sums[point], emission[point], absorption[point], matrix);
            double[] present = sources(gas);
            for (int t = 0, first = 0;
                    t < factors.length;
                    first += transitions.get(t++).bands().size()) {
                double[] slopes = slopes(point, t, present);
                for (int g = 0; g < bands; g++) {
                    double gain = emission[point][g] * slopes[radiation.owner(g)];
                    for (int h = first; h < first + transitions.get(t).bands().size(); h++) {
                        matrix[g][h] -= gain * absorption[point][h];
                    }
                }
            }
        }
        BandSums.resist(sums, atmosphere.grid(), diffusion.resistances);
        return bands > 0 && diffusion.factor();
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
        for (int point = 0; point < sums.length; point++) {
            double[] present = sources(gasAt(state, point));
            double[] balanced = sources(solve(point));
            for (int g = 0; g < bands; g++) {
                int t = radiation.owner(g);
                changes[point][g] = emission[point][g] * (balanced[t] / present[t] - 1);
            }
        }
        diffusion.solve(changes);
        for (int point = 0; point < sums.length; point++) {
            Arrays.fill(factors, 1);
            for (int g = 0; g < bands; g++) {
                factors[radiation.owner(g)] += absorption[point][g] * changes[point][g];
            }
            Arrays.setAll(
                    factors,
                    t -> factors[t] > 1 / LARGEST_FACTOR ? Math.min(factors[t], LARGEST_FACTOR) : 1 / LARGEST_FACTOR);
            System.arraycopy(solve(point), 0, next, point * fractions.length, fractions.length);
        }
    }

    private double[] gasAt(double[] state, int point) {
        return Arrays.copyOfRange(state, point * fractions.length, (point + 1) * fractions.length);
    }

    /** Statistical equilibrium with each transition's radiation multiplied by its factor, in scratch. */
    private double[] solve(int point) {
        transfer.rates(point, rates);
        transfer.preconditionedRates(point, preconditioned);
        for (int k = 0; k < owners.length; k++) {
            if (owners[k] < 0) {
                rates.setLine(k, preconditioned.upward(k), preconditioned.downward(k));
            } else {
                Line line = rates.lines().get(k);
                double more = rates.upward(k) * (factors[owners[k]] - 1);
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
        balance.solve(point, rates, fractions);
        return fractions;
    }

    /** By transition, a number in proportion to its source function; bounded where a line is about to be inverted. */
    private double[] sources(double[] gas) {
        double[] sources = new double[factors.length];
        for (int t = 0; t < sources.length; t++) {
            BandedTransition transition = transitions.get(t);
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
