package org.corad.shock.internal.flow;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;
import org.corad.shock.FlowState;

/**
 * The steady two-temperature flow as {@code d(carried)/dx = rates}. One thread owns an instance.
 *
 * <p>The unknowns are each bound species' and the ions' fraction of the heavy particles, the electron temperature and the
 * {@link Stream}'s ω. The carried quantities are the same fractions, the electrons' {@code p_e u^(5/3)}, and the total
 * enthalpy per heavy particle; the last two are scaled to kelvin. All are positive.
 */
public final class FlowEquations {
    /** Stands in for fractions that underflow in cold gas, so that their logarithms exist. */
    static final double LEAST_FRACTION = 1e-150;

    public final KineticModel model;
    public final int size;
    public final int ion;
    public final int electron;
    public final int omega;

    /** After {@link #evaluate}: the rates per m. */
    public final double[] rates;

    /** After {@link #linearize}: their derivatives with the unknowns, row by row. */
    final double[] slopes;

    private final KineticModel.Workspace kinetics;
    private final StateLayout layout;
    private final double[] energies;
    private final double[] state;
    private final double[] sources;
    private final double[] jacobian;

    public FlowEquations(KineticModel model) {
        this.model = model;
        kinetics = model.newWorkspace();
        layout = model.layout();
        ion = layout.ions();
        electron = ion + 1;
        omega = ion + 2;
        size = ion + 3;
        energies = new double[ion + 1];
        Arrays.setAll(
                energies,
                s -> (s < ion ? model.species().get(s).energy() : model.atom().ionizationEnergy()) / BOLTZMANN);
        rates = new double[size];
        slopes = new double[size * size];
        state = new double[layout.size()];
        sources = new double[layout.size()];
        jacobian = new double[layout.size() * layout.size()];
    }

    public KineticModel.Workspace kinetics() {
        return kinetics;
    }

    public double heavyTemperature(Stream stream, double[] unknowns) {
        return stream.pressureTemperature(unknowns[omega]) - unknowns[ion] * unknowns[electron];
    }

    /** Whether the kinetic model can be asked about these unknowns. */
    boolean isPhysical(Stream stream, double[] unknowns) {
        return stream.isOnBranch(unknowns[omega])
                && heavyTemperature(stream, unknowns) > 1
                && unknowns[ion] > 0
                && unknowns[electron] > 1
                && unknowns[electron] < 1e9;
    }

    /** The kinetic model's state, in scratch that the next call overwrites. */
    public double[] state(Stream stream, double[] unknowns) {
        double density = stream.heavyDensity(unknowns[omega]);
        for (int s = 0; s <= ion; s++) {
            state[s] = density * unknowns[s];
        }
        state[layout.electrons()] = state[ion];
        state[layout.electronTemperature()] = unknowns[electron];
        state[layout.heavyTemperature()] = heavyTemperature(stream, unknowns);
        return state;
    }

    /** The flow that the unknowns stand for, with the fractions scaled to add up to one. */
    public FlowState toFlow(Stream stream, double[] unknowns) {
        double[] scaled = unknowns.clone();
        double sum = Arrays.stream(scaled, 0, ion + 1)
                .map(fraction -> Math.max(fraction, 0))
                .sum();
        for (int s = 0; s <= ion; s++) {
            scaled[s] = Math.max(scaled[s], 0) / sum;
        }
        if (!(heavyTemperature(stream, scaled) > 0)) {
            scaled[electron] *= sum; // only far from convergence, where the fractions are well short of one
        }
        return new FlowState(model.toPlasma(state(stream, scaled)), stream.velocity(scaled[omega]));
    }

    /** The unknowns of a flow, in its own stream. */
    public double[] toUnknowns(FlowState flow) {
        PlasmaState plasma = flow.plasma();
        double[] array = model.toArray(plasma);
        double[] unknowns = new double[size];
        for (int s = 0; s <= ion; s++) {
            unknowns[s] = Math.max(array[s] / plasma.heavyDensity(), LEAST_FRACTION);
        }
        unknowns[electron] = plasma.electronTemperature();
        unknowns[omega] = plasma.pressure() / (flow.massFlux() * flow.velocity());
        return unknowns;
    }

    public void carry(Stream stream, double[] unknowns, double[] carried) {
        System.arraycopy(unknowns, 0, carried, 0, ion + 1);
        carried[electron] = unknowns[ion] * unknowns[electron] * expansion(unknowns[omega]);
        carried[omega] = stream.enthalpy(unknowns[omega]) + formationEnergy(unknowns);
    }

    /** The inverse of {@link #carry}. Returns whether the result is physical. */
    public boolean uncarry(Stream stream, double[] carried, double[] unknowns) {
        System.arraycopy(carried, 0, unknowns, 0, ion + 1);
        unknowns[omega] = stream.omegaAtEnthalpy(carried[omega] - formationEnergy(carried));
        unknowns[electron] = carried[electron] / (carried[ion] * expansion(unknowns[omega]));
        return isPhysical(stream, unknowns);
    }

    /**
     * The derivatives of the last two carried quantities with the logarithms of the unknowns. Those of the fractions are
     * the fractions themselves.
     */
    void carrySlopes(Stream stream, double[] unknowns, double[] ofElectron, double[] ofEnthalpy) {
        double w = unknowns[omega];
        double entropy = unknowns[ion] * unknowns[electron] * expansion(w);
        ofElectron[ion] = entropy;
        ofElectron[electron] = entropy;
        ofElectron[omega] = -2.0 / 3 * entropy * w / (1 + w);
        for (int s = 0; s <= ion; s++) {
            ofEnthalpy[s] = energies[s] * unknowns[s];
        }
        ofEnthalpy[omega] = stream.enthalpySlope(w) * w;
    }

    /** The rate of the last two carried quantities per W/m³ given to the electrons, and to the whole gas. */
    public double electronRatePerPower(Stream stream, double[] unknowns) {
        return 2.0 / 3 * expansion(unknowns[omega]) * enthalpyRatePerPower(stream);
    }

    public static double enthalpyRatePerPower(Stream stream) {
        return 1 / (BOLTZMANN * stream.heavyFlux());
    }

    /** Fills {@link #rates}. */
    public void evaluate(Stream stream, double[] unknowns, RadiativeRates radiation) {
        kinetics.sources(state(stream, unknowns), radiation, sources);
        toRates(stream, unknowns);
    }

    /** Fills {@link #rates} and {@link #slopes}. */
    public void linearize(Stream stream, double[] unknowns, RadiativeRates radiation) {
        kinetics.jacobian(state(stream, unknowns), radiation, sources, jacobian);
        toRates(stream, unknowns);
        double w = unknowns[omega];
        double density = stream.heavyDensity(w);
        double warming = stream.pressureTemperatureSlope(w);
        for (int i = 0; i < size; i++) {
            int from = (i <= ion ? i : i + 1) * layout.size();
            int to = i * size;
            double scale = i <= ion
                    ? 1 / stream.heavyFlux()
                    : i == electron ? electronRatePerPower(stream, unknowns) : enthalpyRatePerPower(stream);
            double perFraction = scale * density;
            double compression = 0;
            for (int s = 0; s <= ion; s++) {
                slopes[to + s] = perFraction * jacobian[from + s];
                compression += slopes[to + s] * unknowns[s];
            }
            double byElectrons = perFraction * jacobian[from + layout.electrons()];
            double byHeavyTemperature = scale * jacobian[from + layout.heavyTemperature()];
            slopes[to + ion] += byElectrons - byHeavyTemperature * unknowns[electron];
            slopes[to + electron] =
                    scale * jacobian[from + layout.electronTemperature()] - byHeavyTemperature * unknowns[ion];
            slopes[to + omega] = (compression + byElectrons * unknowns[ion]) / (1 + w) + byHeavyTemperature * warming;
        }
        slopes[electron * size + omega] -= 2.0 / 3 * rates[electron] / (1 + w);
    }

    /** After {@link #linearize}: writes the derivatives of the rates with the carried quantities, row by row. */
    public void slopesByCarried(Stream stream, double[] unknowns, double[] out) {
        double w = unknowns[omega];
        double temperature = unknowns[electron];
        for (int row = 0; row < size * size; row += size) {
            double byTemperature = slopes[row + electron];
            double byEnthalpy =
                    (slopes[row + omega] + byTemperature * 2.0 / 3 * temperature / (1 + w)) / stream.enthalpySlope(w);
            for (int s = 0; s <= ion; s++) {
                out[row + s] = slopes[row + s] - byEnthalpy * energies[s];
            }
            out[row + ion] -= byTemperature * temperature / unknowns[ion];
            out[row + electron] = byTemperature / (unknowns[ion] * expansion(w));
            out[row + omega] = byEnthalpy;
        }
    }

    private void toRates(Stream stream, double[] unknowns) {
        double perParticle = 1 / stream.heavyFlux();
        for (int s = 0; s <= ion; s++) {
            rates[s] = sources[s] * perParticle;
        }
        rates[electron] = sources[layout.electronEnergy()] * electronRatePerPower(stream, unknowns);
        rates[omega] = sources[layout.totalEnergy()] * enthalpyRatePerPower(stream);
    }

    private double formationEnergy(double[] fractions) {
        double sum = 0;
        for (int s = 0; s <= ion; s++) {
            sum += energies[s] * fractions[s];
        }
        return sum;
    }

    /** The velocity over the limit speed, to the power 2/3. */
    private static double expansion(double omega) {
        return Math.exp(-2.0 / 3 * Math.log(1 + omega));
    }
}
