package org.corad.kinetics.internal.parcel;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.OdeSystem;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;

/**
 * The equations of a closed, uniform parcel of plasma. One thread owns it.
 *
 * <p>The unknowns are per nucleus: the {@link Fractions}, then the electrons' thermal energy and the total energy
 * (enthalpy at constant pressure), both over 1.5 k and so in K. Nuclei, charge and energy are thus conserved by
 * construction.
 */
public final class Parcel implements OdeSystem {
    private static final double HEAT_CAPACITY = 1.5 * BOLTZMANN;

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
    private final MixtureSpecies species;
    private final MixtureWorkspace workspace;
    private final StateLayout layout;
    private final Fractions fractions;

    /** The species, counted by their nuclei. */
    private final SpeciesTable table;

    /** The number of fractions among the unknowns; also the index of the electron energy. */
    private final int count;

    private final double negligible;
    private final boolean hasAtomImpact;

    /** The first of the two species of each group with a temperature; and by species, whether it is one of the two. */
    private final int[] lowSpecies;

    private final boolean[] inWarmGroup;

    private final double enthalpyFactor;

    // By species.
    private final double[] formation;
    private final double[] scales;
    private final double[] heavySlopes;
    private final double[] thermalSlopes;

    private final double[] state;
    private final double[] sources;
    private final double[] derivatives;

    private List<? extends RadiativeRates> light;
    private double tolerance;
    private double density;
    private double pressure;
    private double electronScale;
    private double electronEnergyScale;

    /**
     * The pressure over k and the density of nuclei; and its derivative, and the heavy temperature's, by the energy.
     */
    private double thermal;

    private double thermalByEnergy;
    private double heavyByEnergy;
    private boolean resolvesGroups;
    private boolean staysWithoutElectrons;

    /**
     * Makes the equations of a gas.
     *
     * @param negligible the part of the first electron density below which a population's errors are absolute
     */
    public Parcel(MixtureSpecies species, Constraint constraint, double negligible) {
        this.species = species;
        this.negligible = negligible;
        this.constraint = constraint;
        workspace = new MixtureWorkspace(species);
        layout = species.layout;
        light = species.ownLight();
        hasAtomImpact =
                species.models.stream().anyMatch(model -> !model.atomImpact().equals(AtomImpact.none()));
        fractions = new Fractions(species);
        count = fractions.count;
        lowSpecies = species.lowSpecies();
        inWarmGroup = new boolean[species.count];
        Arrays.stream(lowSpecies).forEach(low -> Arrays.fill(inWarmGroup, low, low + 2, true));
        enthalpyFactor = constraint == Constraint.PRESSURE ? 5.0 / 3 : 1;
        table = fractions.table;
        formation = Arrays.stream(table.energies)
                .map(energy -> energy / HEAT_CAPACITY)
                .toArray();
        scales = new double[species.count];
        heavySlopes = new double[species.count];
        thermalSlopes = new double[species.count];
        state = new double[layout.size()];
        sources = new double[layout.size()];
        derivatives = new double[layout.size() * layout.size()];
        findSlopes(1);
    }

    /**
     * Says whether to keep the errors relative in the groups that have a temperature, however few their atoms. Their rates
     * depend on the ratio of their two species, and the Jacobian misleads where that ratio is noise.
     */
    public void resolveGroupTemperatures(boolean resolves) {
        resolvesGroups = resolves;
    }

    /** Returns the number of unknowns. */
    public int size() {
        return count + 2;
    }

    /** Starts from a state that has heavy particles, with each model's light and a relative tolerance. */
    public void start(double[] initial, List<? extends RadiativeRates> light, double tolerance, double[] unknowns) {
        this.light = light;
        this.tolerance = tolerance;
        System.arraycopy(initial, 0, state, 0, state.length);
        density = 0;
        for (int s = 0; s < species.count; s++) {
            density += species.nuclei[s] * state[s];
        }
        boolean hasElectrons = state[layout.electrons()] / density >= Fractions.FEWEST_ELECTRONS;
        staysWithoutElectrons = !hasElectrons && !hasAtomImpact && !ionizes(light);
        fractions.start(state, density, !staysWithoutElectrons, unknowns);
        double electrons = fractions.electrons();
        setScales(electrons);
        double heavy = state[layout.heavyTemperature()];
        unknowns[count] = electrons * state[layout.electronTemperature()];
        thermal = table.particles(1, fractions.values) * heavy + unknowns[count];
        unknowns[count + 1] =
                enthalpyFactor * thermal + stored() + table.internalEnergy(fractions.values, 0, heavy) / HEAT_CAPACITY;
        pressure = density * thermal;
    }

    /** However few the electrons, they may seed an avalanche, so errors are judged against their number. Where
     * atoms ionize, a mere trace is soon outnumbered. */
    private void setScales(double electrons) {
        double seed =
                electrons > 0 && !hasAtomImpact ? Math.min(1, electrons) : Math.min(1, Math.max(electrons, 1e-15));
        for (int s = 0; s < scales.length; s++) {
            double total = fractions.total(s);
            double own = total > 0 && total < seed ? total : seed;
            scales[s] = species.charges[s] > 0 && species.rowsOf[species.kindOf[s]][0] == s
                    ? 1e-9 * own
                    : negligible * Math.max(own, fractions.values[s]);
        }
        electronScale = 1e-9 * seed;
        electronEnergyScale = electronScale * Math.min(1e3, state[layout.electronTemperature()]);
    }

    /** Returns the error in an unknown that does not matter. */
    public double absoluteTolerance(int unknown) {
        if (unknown >= count) {
            return tolerance * (unknown == count ? electronEnergyScale : COLDEST);
        }
        int s = fractions.speciesOf[unknown];
        return tolerance * (resolvesGroups && inWarmGroup[s] ? RESOLUTION * scales[s] : scales[s]);
    }

    /** Returns whether a fraction that is left out is too small to be found by subtraction, or one is well below 0. */
    public boolean needsTidying(double[] unknowns) {
        fractions.read(unknowns);
        return hasNegative(unknowns, 0.1) || fractions.hasLostDigits();
    }

    /**
     * Leaves out the fractions that are now the largest. A fraction that the integrator's error has left below zero
     * becomes zero, with atoms and energy kept: a group with a temperature may not find its way back from there.
     */
    public void tidy(double[] unknowns) {
        fractions.dropNegatives(unknowns);
        fractions.read(unknowns);
        fractions.omitLargest(unknowns);
    }

    /** Returns the electrons for each nucleus, at the unknowns that were last evaluated or admitted. */
    public double electrons() {
        return fractions.electrons();
    }

    /** Returns the electrons for each nucleus that are too few to matter. */
    public double strayElectrons() {
        return tolerance * electronScale;
    }

    /** Returns the total energy's unknown in J/m³. */
    public double energy(double[] unknowns) {
        return HEAT_CAPACITY * density * unknowns[count + 1];
    }

    /** Writes the state, with no fraction below zero. */
    public void finish(double[] unknowns, double[] result) {
        fractions.dropNegatives(unknowns);
        if (!read(unknowns)) {
            throw new IllegalStateException("the integration ended without a positive temperature, at the fractions "
                    + Arrays.toString(fractions.values));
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
        return !hasNegative(unknowns, 1) && read(unknowns) && fractions.addUp() && !hasGroupAboveItsTop();
    }

    /** Returns whether a step may end here, both as it is and with its fractions below zero dropped, which it then does. */
    public boolean admitsTidied(double[] unknowns) {
        return admits(0, unknowns) && (!fractions.dropNegatives(unknowns) || admits(0, unknowns));
    }

    private boolean hasNegative(double[] unknowns, double tolerances) {
        for (int k = 0; k < count; k++) {
            if (unknowns[k] < 0
                    && unknowns[k] - fractions.least(fractions.speciesOf[k]) < -tolerances * absoluteTolerance(k)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Atoms at the top of a group cascade down ever faster. A long implicit step turns that growth into a decay, and
     * would hold them there for good, with a low species that is negative but within the tolerance.
     */
    private boolean hasGroupAboveItsTop() {
        double[] values = fractions.values;
        for (int low : lowSpecies) {
            if (values[low] < 0 && values[low] + values[low + 1] > RESOLUTION * electronScale) {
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
        double perNucleus = 1 / density;
        for (int k = 0; k < count; k++) {
            int s = fractions.speciesOf[k];
            rates[k] = species.nuclei[s] * sources[s] * perNucleus;
        }
        double perEnergy = constraint == Constraint.TEMPERATURE ? 0 : perNucleus * (1 / HEAT_CAPACITY);
        rates[count] = sources[layout.electronEnergy()] * perEnergy;
        rates[count + 1] = sources[layout.totalEnergy()] * perEnergy;
        if (constraint == Constraint.PRESSURE) {
            rates[count] -= expansionWork(unknowns, rates, 0, 1);
        }
    }

    /** The electrons' {@code p dV}, from a strided vector of changes in the unknowns that lack it. */
    private double expansionWork(double[] unknowns, double[] changes, int first, int stride) {
        double byElectronEnergy = thermalByElectronEnergy();
        double swelling = thermalByEnergy * changes[first + (count + 1) * stride]
                + byElectronEnergy * changes[first + count * stride];
        for (int k = 0; k < count; k++) {
            swelling += changes[first + k * stride]
                    * (thermalSlopes[fractions.speciesOf[k]] - thermalSlopes[fractions.omittedFor[k]]);
        }
        double work = 2.0 / 3 * unknowns[count] / thermal;
        return work * swelling / (1 + work * byElectronEnergy);
    }

    /** Heat that electrons take from the molecules' rotation and vibration adds to the pressure. */
    private double thermalByElectronEnergy() {
        return table.molecules.length == 0 ? 0 : 1 - enthalpyFactor * thermalByEnergy;
    }

    /** Turns the mixture's Jacobian into derivatives by the unknowns. */
    private void writeRows(double[] jacobian) {
        int size = size();
        double heats = constraint == Constraint.TEMPERATURE ? 0 : 1;
        double electrons = fractions.electrons();
        double perElectron = electrons > RESOLUTION * Fractions.FEWEST_ELECTRONS ? heats / electrons : 0;
        double perNucleus = 1 / density;
        for (int i = 0; i < size; i++) {
            int source = i < count ? fractions.speciesOf[i] : layout.electronEnergy() + i - count;
            int row = source * layout.size();
            double factor = perNucleus * (i < count ? species.nuclei[source] : heats * (1 / HEAT_CAPACITY));
            double byHeavy = factor * heats * derivatives[row + layout.heavyTemperature()];
            double byElectronEnergy = factor * derivatives[row + layout.electronTemperature()] * perElectron;
            double byThermal = constraint == Constraint.PRESSURE ? -factor * byLogDensity(source) / thermal : 0;
            double weight = factor * density;
            double byElectrons = weight * derivatives[row + layout.electrons()]
                    - byElectronEnergy * state[layout.electronTemperature()];
            int offset = i * size;
            // Most unknowns are bound species in their own order, so runs of them need no look-up.
            for (int k = 0; k < count; k = fractions.runEnds[k]) {
                double byOmitted = slope(row, fractions.omittedFor[k], weight, byHeavy, byThermal, byElectrons);
                int first = fractions.speciesOf[k];
                int to = offset + k - first;
                jacobian[to + first] = fractions.empty[first]
                        ? 0
                        : slope(row, first, weight, byHeavy, byThermal, byElectrons) - byOmitted;
                for (int s = first + 1, end = first + fractions.runEnds[k] - k; s < end; s++) {
                    jacobian[to + s] = weight * derivatives[row + s]
                            + byHeavy * heavySlopes[s]
                            + byThermal * thermalSlopes[s]
                            - byOmitted;
                }
            }
            jacobian[offset + count] =
                    byElectronEnergy - byHeavy * enthalpyFactor * heavyByEnergy + byThermal * thermalByElectronEnergy();
            jacobian[offset + count + 1] = byHeavy * heavyByEnergy + byThermal * thermalByEnergy;
        }
    }

    /** A row's derivative by one fraction, with the others fixed. */
    private double slope(int row, int s, double weight, double byHeavy, double byThermal, double byElectrons) {
        return weight * derivatives[row + s] * table.particles[s]
                + byHeavy * heavySlopes[s]
                + byThermal * thermalSlopes[s]
                + table.charges[s] * byElectrons;
    }

    /** How a source per particle, times the density, changes with the logarithm of all densities. */
    private double byLogDensity(int source) {
        double slope = -sources[source];
        for (int j = 0; j <= layout.electrons(); j++) {
            slope += derivatives[source * layout.size() + j] * state[j];
        }
        return slope;
    }

    /** Fills the state, and returns whether it has a meaning. */
    private boolean read(double[] unknowns) {
        fractions.read(unknowns);
        double electrons = fractions.electrons();
        if (constraint != Constraint.TEMPERATURE) {
            double electronEnergy = staysWithoutElectrons ? 0 : unknowns[count];
            double particles = table.particles(1, fractions.values);
            double heat = unknowns[count + 1] - stored() - enthalpyFactor * electronEnergy;
            double heavy = table.temperature(
                    HEAT_CAPACITY * heat, HEAT_CAPACITY * enthalpyFactor * particles, fractions.values, 0);
            boolean noise = electrons <= strayElectrons() && electronEnergy >= -absoluteTolerance(count);
            double electron = electronEnergy / electrons;
            if (noise && !(electrons > 0 && electron > COLDEST && electron < HOTTEST)) {
                electron = heavy;
            }
            if (!(heavy > 1e-20 && heavy < 1e20 && electron > COLDEST && electron < HOTTEST)) {
                return false;
            }
            thermal = particles * heavy + electronEnergy;
            state[layout.electronTemperature()] = electron;
            state[layout.heavyTemperature()] = heavy;
            if (table.molecules.length > 0) {
                findSlopes(particles);
            }
        }
        if (constraint == Constraint.PRESSURE) {
            density = pressure / thermal;
        }
        fractions.write(density, state);
        return electrons >= -strayElectrons();
    }

    /** The derivatives of the heavy temperature and of {@link #thermal}. They are constant without molecules. */
    private void findSlopes(double particles) {
        double heavy = state[layout.heavyTemperature()];
        double capacity = table.internalCapacity(fractions.values, 0, heavy);
        heavyByEnergy = 1 / (enthalpyFactor * particles + capacity / HEAT_CAPACITY);
        thermalByEnergy = particles * heavyByEnergy;
        for (int s = 0; s < formation.length; s++) {
            heavySlopes[s] = -formation[s] * heavyByEnergy;
            thermalSlopes[s] = particles * heavySlopes[s];
        }
        for (int s : table.molecules) {
            double held = table.energy(s, heavy, enthalpyFactor * HEAT_CAPACITY) / HEAT_CAPACITY;
            heavySlopes[s] = (enthalpyFactor * heavy - held) * heavyByEnergy;
            thermalSlopes[s] = particles * heavySlopes[s] + (table.particles[s] - 1) * heavy;
        }
    }

    /** The energy that the fractions store. */
    private double stored() {
        return table.formationEnergy(fractions.values) * (1 / HEAT_CAPACITY);
    }

    private static boolean ionizes(List<? extends RadiativeRates> light) {
        for (int model = 0; model < light.size(); model++) {
            RadiativeRates rates = light.get(model);
            for (int level = 0; level < rates.atom().levelCount(); level++) {
                if (rates.photoionization(level) != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
