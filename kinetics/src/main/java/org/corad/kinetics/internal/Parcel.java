package org.corad.kinetics.internal;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.OdeSystem;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.collision.AtomImpact;

/**
 * The equations of a closed, uniform parcel of plasma. One thread owns it.
 *
 * <p>The unknowns are per heavy particle: the fractions of the bound species and of the ion-electron pairs, then the
 * electrons' thermal energy and the total energy (enthalpy at constant pressure), both over 1.5 k and so in K. The
 * largest fraction is left out and follows from the rest. Atoms, charge and energy are thus conserved by construction,
 * and no step is so long that its matrix turns singular.
 */
public final class Parcel implements OdeSystem {
    private static final double HEAT_CAPACITY = 1.5 * BOLTZMANN;

    /** A smaller fraction of electrons counts as none, since the error allowed in it would underflow. */
    private static final double FEWEST_ELECTRONS = 1e-200;

    /** How much further down {@link #resolveGroupTemperatures} follows a species. */
    private static final double RESOLUTION = 1e-40;

    /** The lowest electron temperature in K that a state may have. */
    public static final double COLDEST = 1e-6;

    /** The highest electron temperature in K that a state may have. */
    public static final double HOTTEST = 1e12;

    /** What stays constant. */
    public enum Constraint {
        /** The volume; no heat leaves but as light. */
        VOLUME,
        /** The pressure; no heat leaves but as light. */
        PRESSURE,
        /** The volume and both temperatures. */
        TEMPERATURE
    }

    private final Constraint constraint;
    private final KineticModel.Workspace workspace;
    private final StateLayout layout;

    /** The number of bound species; also the index of the pairs among the fractions, and of the electron energy. */
    private final int count;

    private final double negligible;
    private final boolean hasAtomImpact;

    /** The first of the two species of each group with a temperature. */
    private final int[] lowSpecies;

    private final double enthalpyFactor;
    private final double[] formation;
    private final double[] fractions;
    private final double[] scales;
    private final double[] state;
    private final double[] sources;
    private final double[] derivatives;

    private RadiativeRates light;
    private double tolerance;
    private double density;
    private double pressure;
    private double allFractions;
    private double spareIons;
    private double spareElectrons;
    private double electronEnergyScale;
    private double thermal;
    private boolean resolvesGroups;
    private boolean staysWithoutElectrons;
    private int omitted;

    /**
     * Makes the equations of a model.
     *
     * @param negligible the part of the first electron density below which a population's errors are absolute
     */
    public Parcel(KineticModel model, Constraint constraint, double negligible) {
        this.negligible = negligible;
        this.constraint = constraint;
        workspace = model.newWorkspace();
        layout = model.layout();
        light = model.light();
        hasAtomImpact = !model.atomImpact().equals(AtomImpact.none());
        count = layout.speciesCount();
        lowSpecies = model.groups().stream()
                .filter(LevelGroup::hasTemperature)
                .mapToInt(LevelGroup::firstSpecies)
                .toArray();
        enthalpyFactor = constraint == Constraint.PRESSURE ? 5.0 / 3 : 1;
        formation = new double[count + 1];
        for (int species = 0; species < count; species++) {
            formation[species] = model.species().get(species).energy() / HEAT_CAPACITY;
        }
        formation[count] = model.atom().ionizationEnergy() / HEAT_CAPACITY;
        fractions = new double[count + 1];
        scales = new double[count + 1];
        state = new double[layout.size()];
        sources = new double[layout.size()];
        derivatives = new double[layout.size() * layout.size()];
    }

    /**
     * Keeps the errors relative in the groups that have a temperature, however few their atoms. Their rates depend on
     * the ratio of their two species, and a multistep method's iteration fails where that ratio is noise.
     */
    public Parcel resolveGroupTemperatures() {
        resolvesGroups = true;
        return this;
    }

    /** Returns the number of unknowns. */
    public int size() {
        return count + 2;
    }

    /** Starts from a state that has heavy particles, with a relative tolerance, and writes its unknowns. */
    public void start(double[] initial, RadiativeRates light, double tolerance, double[] unknowns) {
        this.light = light;
        this.tolerance = tolerance;
        System.arraycopy(initial, 0, state, 0, state.length);
        density = 0;
        for (int i = 0; i <= count; i++) {
            density += state[i];
        }
        double perParticle = 1 / density;
        if (state[layout.electrons()] * perParticle < FEWEST_ELECTRONS) {
            state[layout.ions()] = Math.max(0, state[layout.ions()] - state[layout.electrons()]);
            state[layout.electrons()] = 0;
        }
        double pairs = Math.min(state[layout.ions()], state[layout.electrons()]);
        spareIons = (state[layout.ions()] - pairs) * perParticle;
        spareElectrons = (state[layout.electrons()] - pairs) * perParticle;
        double electrons = state[layout.electrons()] * perParticle;
        staysWithoutElectrons = electrons == 0 && !hasAtomImpact && !ionizes(light);
        // However few the electrons, they may seed an avalanche, so errors are judged against their number.
        double seed = electrons > 0 ? Math.min(1, electrons) : 1e-15;
        allFractions = 0;
        double stored = 0;
        for (int i = 0; i <= count; i++) {
            fractions[i] = (i < count ? state[i] : pairs) * perParticle;
            scales[i] = negligible * Math.max(seed, fractions[i]);
            allFractions += fractions[i];
            stored += fractions[i] * formation[i];
        }
        for (int k = 0; resolvesGroups && k < lowSpecies.length; k++) {
            scales[lowSpecies[k]] *= RESOLUTION;
            scales[lowSpecies[k] + 1] *= RESOLUTION;
        }
        scales[count] = 1e-9 * seed;
        electronEnergyScale = scales[count] * Math.min(1e3, state[layout.electronTemperature()]);
        unknowns[count] = electrons * state[layout.electronTemperature()];
        thermal = state[layout.heavyTemperature()] + unknowns[count];
        unknowns[count + 1] = enthalpyFactor * thermal + stored;
        pressure = density * thermal;
        omitLargest(unknowns);
    }

    /** Returns the error in an unknown that does not matter. */
    public double absoluteTolerance(int unknown) {
        return tolerance
                * (unknown < count ? scales[fractionOf(unknown)] : unknown == count ? electronEnergyScale : COLDEST);
    }

    /**
     * Returns whether the fraction that is left out is too small to be found by subtraction, or one is well below 0.
     */
    public boolean needsTidying(double[] unknowns) {
        for (int k = 0; k < count; k++) {
            if (unknowns[k] < -0.1 * absoluteTolerance(k)) {
                return true;
            }
        }
        readFractions(unknowns);
        return fractions[omitted] < 0.1 * fractions[largestFraction()];
    }

    /**
     * Leaves out the fraction that is now the largest. A fraction that the integrator's error has left below zero
     * becomes zero, with atoms and energy kept: a group with a temperature may not find its way back from there.
     */
    public void tidy(double[] unknowns) {
        dropNegatives(unknowns);
        readFractions(unknowns);
        omitLargest(unknowns);
    }

    /** Returns the fraction of electrons. */
    public double electrons(double[] unknowns) {
        return (omitted == count ? fractionLeft(unknowns) : staysWithoutElectrons ? 0 : unknowns[omitted])
                + spareElectrons;
    }

    /** Returns the total energy's unknown in J/m³. */
    public double energy(double[] unknowns) {
        return HEAT_CAPACITY * density * unknowns[count + 1];
    }

    /** Writes the model's state, with no fraction below zero. */
    public void finish(double[] unknowns, double[] result) {
        dropNegatives(unknowns);
        if (!read(unknowns)) {
            throw new IllegalStateException("the integration ended without a positive temperature, at the fractions "
                    + Arrays.toString(fractions));
        }
        System.arraycopy(state, 0, result, 0, state.length);
    }

    @Override
    public boolean rates(double time, double[] unknowns, double[] rates) {
        if (!read(unknowns)) {
            return false;
        }
        workspace.sources(state, light, sources);
        writeRates(unknowns, rates);
        return true;
    }

    @Override
    public boolean admits(double time, double[] unknowns) {
        for (int k = 0; k < count; k++) {
            if (unknowns[k] < -absoluteTolerance(k)) {
                return false;
            }
        }
        return read(unknowns) && fractions[omitted] >= 0 && !hasGroupAboveItsTop();
    }

    /**
     * Atoms at the top of a group cascade down ever faster. A long implicit step turns that growth into a decay, and
     * would hold them there for good, with a low species that is negative but within the tolerance.
     */
    private boolean hasGroupAboveItsTop() {
        for (int low : lowSpecies) {
            if (fractions[low] < 0 && fractions[low] + fractions[low + 1] > RESOLUTION * scales[count]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean jacobian(double time, double[] unknowns, double[] jacobian) {
        if (!read(unknowns)) {
            return false;
        }
        workspace.jacobian(state, light, sources, derivatives);
        int size = size();
        writeRows(jacobian);
        if (constraint == Constraint.PRESSURE) {
            for (int column = 0; column < size; column++) {
                jacobian[count * size + column] -= expansionWork(unknowns, jacobian, column, size);
            }
        }
        return true;
    }

    /** Writes the rates that the last call of {@link #jacobian} found on its way. */
    public void writeRates(double[] unknowns, double[] rates) {
        double perParticle = 1 / density;
        for (int k = 0; k < count; k++) {
            rates[k] = sources[fractionOf(k)] * perParticle;
        }
        double perEnergy = constraint == Constraint.TEMPERATURE ? 0 : perParticle * (1 / HEAT_CAPACITY);
        rates[count] = sources[layout.electronEnergy()] * perEnergy;
        rates[count + 1] = sources[layout.totalEnergy()] * perEnergy;
        if (constraint == Constraint.PRESSURE) {
            rates[count] -= expansionWork(unknowns, rates, 0, 1);
        }
    }

    /** The electrons' {@code p dV}, from a strided vector of changes in the unknowns. */
    private double expansionWork(double[] unknowns, double[] changes, int first, int stride) {
        double heating = changes[first + (count + 1) * stride];
        for (int k = 0; k < count; k++) {
            heating -= changes[first + k * stride] * (formation[fractionOf(k)] - formation[omitted]);
        }
        return 2.0 / 3 * unknowns[count] * heating / (enthalpyFactor * thermal);
    }

    /** Turns the model's Jacobian into derivatives by the unknowns. */
    private void writeRows(double[] jacobian) {
        int size = size();
        int stride = layout.size();
        double heats = constraint == Constraint.TEMPERATURE ? 0 : 1;
        double electrons = fractions[count] + spareElectrons;
        double perElectron = electrons > 0 ? heats / electrons : 0;
        double perParticle = 1 / density;
        for (int i = 0; i < size; i++) {
            int source = i < count ? fractionOf(i) : i + 2;
            int row = source * stride;
            double factor = i < count ? perParticle : heats * perParticle * (1 / HEAT_CAPACITY);
            double byHeavy = factor * heats * derivatives[row + layout.heavyTemperature()];
            double byElectronEnergy = factor * derivatives[row + layout.electronTemperature()] * perElectron;
            double byThermal = constraint == Constraint.PRESSURE
                    ? (byHeavy - factor * byLogDensity(source) / thermal) / enthalpyFactor
                    : byHeavy;
            double weight = factor * density;
            double byPairs = weight * (derivatives[row + layout.ions()] + derivatives[row + layout.electrons()])
                    - byThermal * formation[count]
                    - byElectronEnergy * state[layout.electronTemperature()];
            double byOmitted =
                    omitted == count ? byPairs : weight * derivatives[row + omitted] - byThermal * formation[omitted];
            int offset = i * size;
            for (int k = 0; k < count; k++) {
                jacobian[offset + k] = weight * derivatives[row + k] - byThermal * formation[k] - byOmitted;
            }
            if (omitted < count) {
                jacobian[offset + omitted] = staysWithoutElectrons ? 0 : byPairs - byOmitted;
            }
            jacobian[offset + count] = byElectronEnergy - byHeavy;
            jacobian[offset + count + 1] = byThermal;
        }
    }

    /** How a source per particle, times the density, changes with the logarithm of all densities. */
    private double byLogDensity(int source) {
        double slope = -sources[source];
        for (int j = 0; j <= layout.electrons(); j++) {
            slope += derivatives[source * layout.size() + j] * state[j];
        }
        return slope;
    }

    /** Fills the model's state, and returns whether it has a meaning. */
    private boolean read(double[] unknowns) {
        double stored = readFractions(unknowns);
        double electrons = fractions[count] + spareElectrons;
        if (constraint != Constraint.TEMPERATURE) {
            double electronEnergy = staysWithoutElectrons ? 0 : unknowns[count];
            thermal = (unknowns[count + 1] - stored) * (constraint == Constraint.PRESSURE ? 1 / enthalpyFactor : 1);
            double heavy = thermal - electronEnergy;
            boolean noise = electrons <= tolerance * scales[count] && electronEnergy >= -absoluteTolerance(count);
            double electron = electronEnergy / electrons;
            if (noise && !(electrons > 0 && electron > COLDEST && electron < HOTTEST)) {
                electron = heavy;
            }
            if (!(heavy > 0 && electron > COLDEST && electron < HOTTEST)) {
                return false;
            }
            state[layout.electronTemperature()] = electron;
            state[layout.heavyTemperature()] = heavy;
        }
        if (constraint == Constraint.PRESSURE) {
            density = pressure / thermal;
        }
        for (int i = 0; i < count; i++) {
            state[i] = density * fractions[i];
        }
        state[layout.ions()] = density * (fractions[count] + spareIons);
        state[layout.electrons()] = density * Math.max(0, electrons);
        return electrons >= -tolerance * scales[count];
    }

    /** Fills the fractions, and returns the energy they store. */
    private double readFractions(double[] unknowns) {
        double left = allFractions;
        double stored = 0;
        for (int k = 0; k < count; k++) {
            int i = fractionOf(k);
            double fraction = i == count && staysWithoutElectrons ? 0 : unknowns[k];
            fractions[i] = fraction;
            left -= fraction;
            stored += fraction * formation[i];
        }
        fractions[omitted] = left;
        return stored + left * formation[omitted];
    }

    private double fractionLeft(double[] unknowns) {
        readFractions(unknowns);
        return fractions[omitted];
    }

    private void dropNegatives(double[] unknowns) {
        for (int k = 0; k < count; k++) {
            unknowns[k] = Math.max(0, unknowns[k]);
        }
    }

    private void omitLargest(double[] unknowns) {
        omitted = largestFraction();
        for (int k = 0; k < count; k++) {
            unknowns[k] = fractions[fractionOf(k)];
        }
    }

    private int largestFraction() {
        int largest = 0;
        for (int i = 1; i <= count; i++) {
            largest = fractions[i] > fractions[largest] ? i : largest;
        }
        return largest;
    }

    /** The pairs take the place of the fraction that is left out. */
    private int fractionOf(int unknown) {
        return unknown == omitted ? count : unknown;
    }

    private static boolean ionizes(RadiativeRates light) {
        for (int level = 0; level < light.atom().levelCount(); level++) {
            if (light.photoionization(level) != 0) {
                return true;
            }
        }
        return false;
    }
}
