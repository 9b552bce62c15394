package org.corad.radiation.internal.table;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;

import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;
import org.corad.radiation.Optics;

/**
 * Spontaneous continuum emission at wavelengths outside the spectral range. It is integrated for itself: taken as the
 * total less the grid's sum, it would let the grid's quadrature error leak out of thick gas. Immutable.
 */
public final class OutsideRange {
    /** Of the trapezoid rule, in the logarithm of the distance from an interval's ends. */
    private static final double STEP = 0.6;

    private static final int NODES = 75;

    private final Continuum continuum;
    private final int levels;
    private final double minEnergy;
    private final double maxEnergy;

    /** Captures by level, their thermal energy by level, and the free-free loss; first blue of the range, then red. */
    private final LogTable table;

    OutsideRange(Optics optics) {
        continuum = optics.continuum();
        levels = optics.atom().levelCount();
        minEnergy = HC / optics.maxWavelength();
        maxEnergy = HC / optics.minWavelength();
        var sides = new Side[2 * levels];
        for (int level = 0; level < levels; level++) {
            sides[level] = blueSide(level);
            sides[levels + level] = redSide(level);
        }
        table = new LogTable(2 * size(), 7, (temperature, values) -> integrate(sides, temperature, values));
    }

    /** Free electrons' energies, as a start and the steps past it, with the ionizations at one photon a mode. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Side(double start, double[] steps, double[] strengths) {}

    /** The number of results: captures by level, their thermal energy by level, and the free-free loss. */
    public int size() {
        return 2 * levels + 1;
    }

    /** Writes the results, per electron and ion density, to the start of an array of twice their number. */
    public void evaluate(double temperature, double[] binding, double[] out) {
        table.values(temperature, out);
        // The blue side is tabulated without its Boltzmann factor, which no polynomial follows.
        double beta = 1 / (BOLTZMANN * temperature);
        int red = size();
        for (int level = 0; level < levels; level++) {
            double boltzmann = Math.exp(Math.min(0, binding[level] - maxEnergy) * beta);
            out[level] = out[level] * boltzmann + out[red + level];
            out[levels + level] = out[levels + level] * boltzmann + out[red + levels + level];
        }
        out[red - 1] = out[red - 1] * Math.exp(-maxEnergy * beta) + out[2 * red - 1];
    }

    private Side blueSide(int level) {
        double binding = continuum.atom().bindingEnergy(level);
        var side = new Side(Math.max(0, maxEnergy - binding), new double[NODES], new double[NODES]);
        for (int k = 0; k < NODES; k++) {
            side.steps[k] = (binding + side.start) * Math.exp(STEP * k - 30);
            side.strengths[k] = STEP * side.steps[k] * strength(level, binding + side.start + side.steps[k]);
        }
        return side;
    }

    private Side redSide(int level) {
        double binding = continuum.atom().bindingEnergy(level);
        int nodes = minEnergy > binding ? NODES : 0;
        var side = new Side(0, new double[nodes], new double[nodes]);
        for (int k = 0; k < side.steps.length; k++) {
            double fraction = logistic(k);
            side.steps[k] = (minEnergy - binding) * fraction;
            side.strengths[k] = STEP * side.steps[k] * (1 - fraction) * strength(level, binding + side.steps[k]);
        }
        return side;
    }

    private static double logistic(int node) {
        return 1 / (1 + Math.exp(26 - STEP * node));
    }

    private double strength(int level, double photon) {
        return 8 * Math.PI * photon * photon / (HC * HC * PLANCK) * continuum.crossSection(level, photon);
    }

    private void integrate(Side[] sides, double temperature, double[] values) {
        Atom atom = continuum.atom();
        double kT = BOLTZMANN * temperature;
        double volume = Saha.volume(atom.element(), temperature);
        for (int s = 0; s < sides.length; s++) {
            Side side = sides[s];
            int level = s % levels;
            int at = s / levels * size() + level;
            for (int k = 0; k < side.steps.length && side.steps[k] < 40 * kT; k++) {
                double captures = atom.weight(level) * volume * side.strengths[k] * Math.exp(-side.steps[k] / kT);
                values[at] += captures;
                values[at + levels] += captures * (side.start + side.steps[k]);
            }
        }
        double loss = STEP * Continuum.KRAMERS_FREE_FREE_LOSS * Math.sqrt(temperature);
        for (int k = 0; k < NODES; k++) {
            double past = Math.exp(STEP * k - 22);
            if (past < 40) {
                double gaunt = continuum.freeFreeFactor(temperature, maxEnergy + past * kT);
                values[size() - 1] += loss * past * Math.exp(-past) * gaunt;
            }
            double u = minEnergy / kT * logistic(k);
            if (u < 40) {
                double gaunt = continuum.freeFreeFactor(temperature, u * kT);
                values[2 * size() - 1] += loss * u * (1 - logistic(k)) * Math.exp(-u) * gaunt;
            }
        }
    }
}
