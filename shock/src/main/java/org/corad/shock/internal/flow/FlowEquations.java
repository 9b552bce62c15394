package org.corad.shock.internal.flow;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;
import org.corad.shock.FlowState;
import org.jspecify.annotations.Nullable;

/**
 * The steady two-temperature flow as {@code d(carried)/dx = rates}. One thread owns an instance.
 *
 * <p>The unknowns are each heavy species' particles for one nucleus of the main element, the electron temperature and the
 * {@link Stream}'s ω. The carried quantities are the same fractions, the electrons' {@code p_e u^(5/3)}, and the total
 * enthalpy per nucleus; the last two are scaled to kelvin. All are positive. The fractions start with the main element's
 * bound species and end with its ion.
 */
public final class FlowEquations {
    /** Stands in for fractions that underflow in cold gas, so that their logarithms exist. */
    static final double LEAST_FRACTION = 1e-150;

    public final MixtureSpecies species;
    /** The main element's model. */
    public final KineticModel model;

    public final int size;
    /** The number of the main element's bound species. */
    public final int bound;

    public final int ion;
    public final int electron;
    public final int omega;

    /** After {@link #evaluate}: the rates per m. */
    public final double[] rates;
    /** After {@link #linearize}: their derivatives with the unknowns, row by row. */
    final double[] slopes;

    private final MixtureWorkspace kinetics;
    private final StateLayout layout;
    private final boolean molecular;
    private final double[] abundances;
    private final double allNuclei;
    private final double[] energies;
    private final double[] state;
    private final double[] sources;
    private final double[] jacobian;
    private final double[] heavySlopes;

    /** Each model's radiative rates, and a view of them. */
    private final RadiativeRates[] lights;

    private final List<RadiativeRates> lightList;

    public FlowEquations(Mixture mixture) {
        this(mixture, null);
    }

    /** The flow keeps the abundances of a given gas, or else the mixture's. */
    public FlowEquations(Mixture mixture, @Nullable PlasmaState gas) {
        species = new MixtureSpecies(mixture);
        model = mixture.main();
        model.atom().requireNeutral();
        abundances = gas == null
                ? species.abundances
                : species.nucleiByElement(species.toArray(gas.compressed(1 / gas.nucleusDensity())));
        kinetics = new MixtureWorkspace(species);
        layout = species.layout;
        bound = model.species().size();
        molecular = species.molecules.length > 0;
        ion = layout.ions();
        electron = ion + 1;
        omega = ion + 2;
        size = ion + 3;
        allNuclei = Arrays.stream(abundances).sum();
        energies = Arrays.stream(species.energies)
                .map(energy -> energy / BOLTZMANN)
                .toArray();
        rates = new double[size];
        slopes = new double[size * size];
        state = new double[layout.size()];
        sources = new double[layout.size()];
        jacobian = new double[layout.size() * layout.size()];
        heavySlopes = new double[size];
        lights = species.ownLight().toArray(RadiativeRates[]::new);
        lightList = Arrays.asList(lights);
    }

    public MixtureWorkspace kinetics() {
        return kinetics;
    }

    /** Sets the rates of the models after the main one, which are their own at first. */
    void setMinorRates(RadiativeRates[] rates) {
        System.arraycopy(rates, 0, lights, 1, lights.length - 1);
    }

    /** The electrons for each nucleus. */
    public double electrons(double[] fractions) {
        return species.charge(fractions);
    }

    /** The fraction of the main element that is in its first species, or in molecules. */
    public double neutrals(double[] fractions) {
        double sum = fractions[0];
        for (int s : species.molecules) {
            sum += species.nuclei[s] * fractions[s];
        }
        return sum;
    }

    /** The heavy particles for each nucleus. */
    double particles(double[] fractions) {
        return species.particles(allNuclei, fractions);
    }

    public double heavyTemperature(Stream stream, double[] unknowns) {
        return (stream.pressureTemperature(unknowns[omega]) - electrons(unknowns) * unknowns[electron])
                / particles(unknowns);
    }

    /** Writes the derivative of the heavy temperature with each unknown. It leaves those that are always 0 alone. */
    public void heavyTemperatureSlopes(Stream stream, double[] unknowns, double[] out) {
        double perParticle = 1 / particles(unknowns);
        for (int s : species.ions) {
            out[s] = -species.charges[s] * unknowns[electron] * perParticle;
        }
        for (int s : species.molecules) {
            out[s] = (species.nuclei[s] - 1) * heavyTemperature(stream, unknowns) * perParticle;
        }
        out[electron] = -electrons(unknowns) * perParticle;
        out[omega] = stream.pressureTemperatureSlope(unknowns[omega]) * perParticle;
    }

    /** Whether the kinetic model can be asked about these unknowns. */
    boolean isPhysical(Stream stream, double[] unknowns) {
        return stream.isOnBranch(unknowns[omega])
                && particles(unknowns) > 0.25
                && heavyTemperature(stream, unknowns) > 1
                && electrons(unknowns) > 0
                && unknowns[electron] > 1
                && unknowns[electron] < 1e9;
    }

    /** The mixture's state, in scratch that the next call overwrites. */
    public double[] state(Stream stream, double[] unknowns) {
        double density = stream.heavyDensity(unknowns[omega]);
        for (int s = 0; s <= ion; s++) {
            state[s] = density * unknowns[s];
        }
        state[layout.electrons()] = species.charge(state);
        state[layout.electronTemperature()] = unknowns[electron];
        state[layout.heavyTemperature()] = heavyTemperature(stream, unknowns);
        return state;
    }

    /** The flow that the unknowns stand for, with each element's fractions scaled to add up to its abundance. */
    public FlowState toFlow(Stream stream, double[] unknowns) {
        double[] scaled = unknowns.clone();
        for (int s = 0; s <= ion; s++) {
            scaled[s] = Math.max(scaled[s], 0);
        }
        double[] sums = species.nucleiByElement(scaled);
        double electrons = electrons(scaled);
        for (int s = 0; s <= ion; s++) {
            scaled[s] = scaled[s] / sums[species.elements[s]] * abundances[species.elements[s]];
        }
        if (!(heavyTemperature(stream, scaled) > 0)) {
            scaled[electron] *= electrons / electrons(scaled); // only far from convergence, where fractions are missing
        }
        return new FlowState(species.toPlasma(state(stream, scaled)), stream.velocity(scaled[omega]));
    }

    /** The unknowns of a flow, in its own stream. */
    public double[] toUnknowns(FlowState flow) {
        PlasmaState plasma = flow.plasma();
        double[] array = species.toArray(plasma);
        double nuclei = plasma.nucleusDensity();
        double[] unknowns = new double[size];
        for (int s = 0; s <= ion; s++) {
            unknowns[s] = Math.max(array[s] / nuclei, LEAST_FRACTION);
        }
        unknowns[electron] = plasma.electronTemperature();
        unknowns[omega] = plasma.pressure() / (flow.massFlux() * flow.velocity());
        return unknowns;
    }

    public void carry(Stream stream, double[] unknowns, double[] carried) {
        System.arraycopy(unknowns, 0, carried, 0, ion + 1);
        carried[electron] = electrons(unknowns) * unknowns[electron] * expansion(unknowns[omega]);
        carried[omega] = stream.enthalpy(unknowns[omega]) + formationEnergy(unknowns);
        if (molecular) {
            carried[omega] += internalEnergy(unknowns, heavyTemperature(stream, unknowns));
        }
    }

    /** The inverse of {@link #carry}. Returns whether the result is physical. */
    public boolean uncarry(Stream stream, double[] carried, double[] unknowns) {
        System.arraycopy(carried, 0, unknowns, 0, ion + 1);
        double enthalpy = carried[omega] - formationEnergy(carried);
        unknowns[omega] = molecular ? omegaWithMolecules(stream, carried, enthalpy) : stream.omegaAtEnthalpy(enthalpy);
        unknowns[electron] = carried[electron] / (electrons(carried) * expansion(unknowns[omega]));
        return isPhysical(stream, unknowns);
    }

    /**
     * Newton's method from the cold end of the stream's branch, in ω or 1/ω. The enthalpy rises from there and bends over,
     * so the steps do not cross to the other branch. NaN where no flow has that enthalpy.
     */
    private double omegaWithMolecules(Stream stream, double[] carried, double enthalpy) {
        double w = stream.supersonic() ? 1e-12 : 1e12;
        for (int k = 0; k < 60 && stream.isOnBranch(w); k++) {
            double electronHeat = carried[electron] / expansion(w);
            double heavy = (stream.pressureTemperature(w) - electronHeat) / particles(carried);
            double surplus = stream.enthalpy(w) + internalEnergy(carried, heavy) - enthalpy;
            double step = -surplus / (w * enthalpySlope(stream, w, electronHeat, capacity(carried, heavy)));
            w = stream.supersonic() ? w * (1 + step) : w / (1 - step);
            if (Math.abs(step) < 1e-8) {
                return w;
            }
        }
        return Double.NaN;
    }

    /** The derivative of the carried enthalpy with ω, at a fixed entropy of the electrons. */
    private static double enthalpySlope(Stream stream, double w, double electronHeat, double capacity) {
        return stream.enthalpySlope(w)
                + capacity * (stream.pressureTemperatureSlope(w) - 2.0 / 3 * electronHeat / (1 + w));
    }

    /** The energy of rotation and vibration for each nucleus, in K. */
    private double internalEnergy(double[] fractions, double heavyTemperature) {
        return species.internalEnergy(fractions, 0, heavyTemperature) / BOLTZMANN;
    }

    /** The heat capacity of rotation and vibration for each heavy particle, over k. */
    private double capacity(double[] fractions, double heavyTemperature) {
        return species.internalCapacity(fractions, 0, heavyTemperature) / (BOLTZMANN * particles(fractions));
    }

    /**
     * The derivatives of the last two carried quantities with the logarithms of the unknowns. Those of the fractions are
     * the fractions themselves.
     */
    void carrySlopes(Stream stream, double[] unknowns, double[] ofElectron, double[] ofEnthalpy) {
        double w = unknowns[omega];
        double perElectron = unknowns[electron] * expansion(w);
        for (int s : species.ions) {
            ofElectron[s] = species.charges[s] * unknowns[s] * perElectron;
        }
        ofElectron[electron] = electrons(unknowns) * perElectron;
        ofElectron[omega] = -2.0 / 3 * ofElectron[electron] * w / (1 + w);
        for (int s = 0; s <= ion; s++) {
            ofEnthalpy[s] = energies[s] * unknowns[s];
        }
        ofEnthalpy[electron] = 0;
        ofEnthalpy[omega] = stream.enthalpySlope(w) * w;
        if (molecular) {
            double heavy = heavyTemperature(stream, unknowns);
            double capacity = capacity(unknowns, heavy) * particles(unknowns);
            heavyTemperatureSlopes(stream, unknowns, heavySlopes);
            for (int j = bound; j < size; j++) {
                ofEnthalpy[j] += capacity * heavySlopes[j] * unknowns[j];
            }
            for (int s : species.molecules) {
                ofEnthalpy[s] += species.kind(s).internalEnergy(heavy) / BOLTZMANN * unknowns[s];
            }
        }
    }

    /** The rate of the last two carried quantities per W/m³ given to the electrons, and to the whole gas. */
    public double electronRatePerPower(Stream stream, double[] unknowns) {
        return 2.0 / 3 * expansion(unknowns[omega]) * enthalpyRatePerPower(stream);
    }

    public static double enthalpyRatePerPower(Stream stream) {
        return 1 / (BOLTZMANN * stream.heavyFlux());
    }

    /** Fills {@link #rates}, with given radiative rates of the main element. */
    public void evaluate(Stream stream, double[] unknowns, RadiativeRates radiation) {
        lights[0] = radiation;
        kinetics.sources(state(stream, unknowns), lightList, sources);
        toRates(stream, unknowns);
    }

    /** Fills {@link #rates} and {@link #slopes}. */
    public void linearize(Stream stream, double[] unknowns, RadiativeRates radiation) {
        lights[0] = radiation;
        kinetics.jacobian(state(stream, unknowns), lightList, sources, jacobian);
        toRates(stream, unknowns);
        heavyTemperatureSlopes(stream, unknowns, heavySlopes);
        double w = unknowns[omega];
        double density = stream.heavyDensity(w);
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
            for (int s : species.ions) {
                slopes[to + s] += species.charges[s] * byElectrons;
                compression += species.charges[s] * byElectrons * unknowns[s];
            }
            slopes[to + electron] = scale * jacobian[from + layout.electronTemperature()];
            slopes[to + omega] = compression / (1 + w);
            double byHeavyTemperature = scale * jacobian[from + layout.heavyTemperature()];
            for (int j = bound; j < size; j++) {
                slopes[to + j] += byHeavyTemperature * heavySlopes[j];
            }
        }
        slopes[electron * size + omega] -= 2.0 / 3 * rates[electron] / (1 + w);
    }

    /** After {@link #linearize}: writes the derivatives of the rates with the carried quantities, row by row. */
    public void slopesByCarried(Stream stream, double[] unknowns, double[] out) {
        double w = unknowns[omega];
        double temperature = unknowns[electron];
        double electrons = electrons(unknowns);
        double heavy = heavyTemperature(stream, unknowns);
        double capacity = capacity(unknowns, heavy);
        double enthalpySlope = enthalpySlope(stream, w, electrons * temperature, capacity);

        double expansion = expansion(w);
        for (int row = 0; row < size * size; row += size) {
            double byTemperature = slopes[row + electron];
            double byEnthalpy = (slopes[row + omega] + byTemperature * 2.0 / 3 * temperature / (1 + w)) / enthalpySlope;
            for (int s = 0; s <= ion; s++) {
                out[row + s] = slopes[row + s] - byEnthalpy * energies[s];
            }
            for (int s : species.ions) {
                out[row + s] -= species.charges[s] * byTemperature * temperature / electrons;
            }
            for (int s : species.molecules) {
                out[row + s] -= byEnthalpy
                        * (species.kind(s).internalEnergy(heavy) / BOLTZMANN
                                + (species.nuclei[s] - 1) * capacity * heavy);
            }
            out[row + electron] = (byTemperature / electrons + byEnthalpy * capacity) / expansion;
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
        return species.formationEnergy(fractions) / BOLTZMANN;
    }

    /** The velocity over the limit speed, to the power 2/3. */
    private static double expansion(double omega) {
        return Math.exp(-2.0 / 3 * Math.log(1 + omega));
    }
}
