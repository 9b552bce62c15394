package org.corad.core.light;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;

import java.io.Serializable;
import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.thermo.Saha;

/**
 * Continuum rates in a diluted Planck field, by the trapezoid rule in the logarithm of the free electron's energy.
 * Photo-ionization and recombination share their nodes, so they balance in equilibrium whatever the rule's error.
 */
final class MilneIntegrals implements LogTable.Functions {
    private static final long serialVersionUID = 1;

    /** The rule's error is about exp(-π²/STEP). */
    private static final double STEP = 0.35;

    /** Electron energies over the binding energy, or photon energies over kT, from e^-36 to e^27. */
    private static final double[] NODES = nodes();

    private final Atom atom;
    private final FreeFree freeFree;

    /** By level and node: photo-ionizations per second at one photon a mode. */
    private final double[][] strengths;

    private final Field field;

    private record Field(double temperature, double dilution) implements Serializable {
        double occupation(double photonEnergy) {
            return dilution == 0 ? 0 : dilution * Planck.occupation(photonEnergy, temperature);
        }
    }

    /** The integrals without a radiation field. */
    MilneIntegrals(Atom atom, BoundFree boundFree, FreeFree freeFree) {
        this(atom, freeFree, new double[atom.levelCount()][NODES.length], new Field(1, 0));
        for (int level = 0; level < atom.levelCount(); level++) {
            for (int k = 0; k < NODES.length; k++) {
                double excess = atom.bindingEnergy(level) * NODES[k];
                double photon = atom.bindingEnergy(level) + excess;
                double modes = 8 * Math.PI * photon * photon / (HC * HC * PLANCK);
                strengths[level][k] = STEP * excess * modes * boundFree.crossSection(atom, level, photon);
            }
        }
    }

    private MilneIntegrals(Atom atom, FreeFree freeFree, double[][] strengths, Field field) {
        this.atom = atom;
        this.freeFree = freeFree;
        this.strengths = strengths;
        this.field = field;
    }

    MilneIntegrals inField(double radiationTemperature, double dilution) {
        return new MilneIntegrals(atom, freeFree, strengths, new Field(radiationTemperature, dilution));
    }

    /** Photo-ionizations per atom and second (moment 0), or the power they give the electrons (moment 1). */
    double photoionization(int level, int moment) {
        double sum = 0;
        for (int k = 0; k < NODES.length; k++) {
            double excess = atom.bindingEnergy(level) * NODES[k];
            sum += strengths[level][k]
                    * field.occupation(atom.bindingEnergy(level) + excess)
                    * (moment == 0 ? 1 : excess);
        }
        return sum;
    }

    /** Around a charge Z, all energies count in units Z² times larger. */
    double freeFreeFactor(double temperature, double photonEnergy) {
        double squared = (atom.charge() + 1.0) * (atom.charge() + 1);
        return squared * freeFree.gauntFactor(temperature / squared, photonEnergy / squared);
    }

    /** Writes the entries of a {@link ContinuumRates}. */
    @Override
    public void evaluate(double temperature, double[] values) {
        int levels = atom.levelCount();
        double kT = BOLTZMANN * temperature;
        double volume = Saha.volume(atom.element(), temperature);
        for (int level = 0; level < levels; level++) {
            double binding = atom.bindingEnergy(level);
            double captures = 0;
            double energy = 0;
            for (int k = 0; k < NODES.length && binding * NODES[k] < 60 * kT; k++) {
                double excess = binding * NODES[k];
                double term = strengths[level][k] * Math.exp(-excess / kT) * (1 + field.occupation(binding + excess));
                captures += term;
                energy += term * excess;
            }
            values[level] = atom.weight(level) * volume * captures;
            values[levels + level] = atom.weight(level) * volume * energy;
        }
        double emitted = 0;
        double absorbed = 0;
        for (double u : NODES) {
            double emission = Math.exp(-u);
            double absorption = -Math.expm1(-u) * field.occupation(u * kT);
            if (emission + absorption > 1e-30) {
                double weight = STEP * u * freeFreeFactor(temperature, u * kT);
                emitted += weight * emission;
                absorbed += weight * absorption;
            }
        }
        values[2 * levels] = Continuum.KRAMERS_FREE_FREE_LOSS * Math.sqrt(temperature) * emitted;
        values[2 * levels + 1] = Continuum.KRAMERS_FREE_FREE_LOSS * Math.sqrt(temperature) * absorbed;
    }

    private static double[] nodes() {
        double[] nodes = new double[181];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = Math.exp(-36 + STEP * k);
        }
        return nodes;
    }
}
