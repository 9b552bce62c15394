package org.corad.kinetics.internal.model;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.internal.Require;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;

/**
 * Collisions with one kind of heavy particle, for any model. The heavy particles pay for them, so of the energies only
 * the electrons' changes: each one that is freed or captured takes or gives {@code 1.5 k ln(T_h/T_e) / (1/T_e -
 * 1/T_h)}. That is 1.5 kT if the temperatures are equal. It is the one energy with which reverse rates taken at T_h
 * never destroy entropy if they are not.
 */
public final class HeavyImpact implements KineticModel.AtomImpactWorkspace {
    private final StateLayout layout;
    private final int size;
    private final CollisionTerm term;
    private final double[] gains;
    private final double[] slopes;

    HeavyImpact(StateLayout layout, CollisionTerm term) {
        this.layout = layout;
        this.term = term;
        size = layout.size();
        gains = new double[size];
        slopes = new double[size * size];
    }

    @Override
    public void addSources(double[] state, double strikers, double[] sources) {
        term.set(Require.length("state", state, size), gains, null);
        add(state, strikers, Require.length("sources", sources, size));
    }

    @Override
    public void addJacobian(double[] state, double strikers, double[] sources, double[] jacobian, double[] byStrikers) {
        Require.length("jacobian", jacobian, size * size);
        Require.length("derivatives by the strikers", byStrikers, size);
        term.set(Require.length("state", state, size), gains, slopes);
        double energy = add(state, strikers, Require.length("sources", sources, size));
        int ionRow = layout.ions() * size;
        int heatRow = layout.electronEnergy() * size;
        for (int k = 0; k < ionRow + size; k++) {
            jacobian[k] += strikers * slopes[k];
        }
        for (int variable = 0; variable < size; variable++) {
            double ionization = strikers * slopes[ionRow + variable];
            jacobian[ionRow + size + variable] += ionization;
            jacobian[heatRow + variable] += ionization * energy;
        }
        double electron = state[layout.electronTemperature()];
        double heavy = state[layout.heavyTemperature()];
        double power = strikers * gains[layout.ions()] * energy;
        double byHeavy = heavyExponent(heavy / electron - 1);
        jacobian[heatRow + layout.heavyTemperature()] += power * byHeavy / heavy;
        jacobian[heatRow + layout.electronTemperature()] += power * (1 - byHeavy) / electron;
        System.arraycopy(gains, 0, byStrikers, 0, layout.electrons());
        byStrikers[layout.electrons()] = gains[layout.ions()];
        byStrikers[layout.electronEnergy()] = gains[layout.ions()] * energy;
        byStrikers[layout.totalEnergy()] = 0;
    }

    /** Returns the energy of a freed electron in J. */
    private double add(double[] state, double strikers, double[] sources) {
        double heavy = state[layout.heavyTemperature()];
        double ratio = heavy / Require.positive("electron temperature", state[layout.electronTemperature()], "K");
        double energy = 1.5 * BOLTZMANN * heavy * (ratio == 1 ? 1 : Math.log(ratio) / (ratio - 1));
        int ions = layout.ions();
        for (int species = 0; species <= ions; species++) {
            sources[species] += strikers * gains[species];
        }
        sources[layout.electrons()] += strikers * gains[ions];
        sources[layout.electronEnergy()] += strikers * gains[ions] * energy;
        return energy;
    }

    /** The derivative of that energy's logarithm by that of T_h, at T_h/T_e = 1 + excess. */
    private static double heavyExponent(double excess) {
        return Math.abs(excess) < 1e-5 ? 0.5 - excess / 12 : 1 / Math.log1p(excess) - 1 / excess;
    }
}
