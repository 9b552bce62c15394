package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.PLANCK;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.GasMeasures;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A two-temperature ideal plasma of atoms, singly charged ions and electrons. Energies count from the ground-state atom
 * at rest. Immutable.
 *
 * <p>A {@link #mixture} holds other elements, or H2, beside its main element. The atom, populations, ions and ionization
 * degree are then the main element's, while the electrons, mass, pressure and energies are those of the whole gas. Where
 * hydrogen may form molecules, its energy counts from the lowest level of H2, so none is negative.
 *
 * @see Saha
 */
public final class PlasmaState implements Serializable {
    private static final long serialVersionUID = 1;

    private final Atom atom;
    private final double[] populations;
    private final double ionDensity;
    private final double electronDensity;
    private final double heavyTemperature;
    private final double electronTemperature;

    /** The other elements, each by itself, with the same electrons and temperatures. */
    private final List<PlasmaState> others;

    private final boolean molecular;
    private final double moleculeDensity;

    private PlasmaState(Atom atom, double[] populations, double ions, double electrons, double heavy, double electron) {
        this.atom = atom;
        this.populations =
                Require.length("populations", populations, atom.levelCount()).clone();
        for (int level = 0; level < populations.length; level++) {
            if (!(populations[level] >= 0 && Double.isFinite(populations[level]))) {
                Require.nonNegative("population of level " + level, populations[level], "1/m3");
            }
        }
        ionDensity = Require.nonNegative("ion density", ions, "1/m3");
        electronDensity = Require.nonNegative("electron density", electrons, "1/m3");
        heavyTemperature = Require.positive("heavy temperature", heavy, "K");
        electronTemperature = Require.positive("electron temperature", electron, "K");
        others = List.of();
        molecular = false;
        moleculeDensity = 0;
    }

    private PlasmaState(PlasmaState main, List<PlasmaState> others, boolean molecular, double molecules) {
        atom = main.atom;
        populations = main.populations;
        ionDensity = main.ionDensity;
        electronDensity = main.electronDensity;
        heavyTemperature = main.heavyTemperature;
        electronTemperature = main.electronTemperature;
        this.others = List.copyOf(others);
        this.molecular = molecular;
        moleculeDensity = molecules;
    }

    /**
     * Returns a neutral plasma, with as many electrons as ions.
     *
     * @param populations the density of each level, in 1/m³
     * @param ionDensity in 1/m³
     * @param heavyTemperature of atoms and ions, in K
     * @param electronTemperature in K
     */
    public static PlasmaState of(
            Atom atom, double[] populations, double ionDensity, double heavyTemperature, double electronTemperature) {
        return new PlasmaState(atom, populations, ionDensity, ionDensity, heavyTemperature, electronTemperature);
    }

    /**
     * Returns the neutral mixture of some elements. The first is the main one, and gives the temperatures.
     *
     * @param elements each of one element alone; their electron densities are not read
     */
    public static PlasmaState mixture(List<PlasmaState> elements) {
        Require.inRange("number of elements", elements.size(), 1, Integer.MAX_VALUE);
        double electrons = 0;
        for (PlasmaState element : elements) {
            if (element.isMixture()) {
                throw new IllegalArgumentException("a mixture is made of single elements, but one part is " + element);
            }
            electrons += element.ionDensity;
        }
        PlasmaState main = elements.get(0);
        return new PlasmaState(main, elements.subList(1, elements.size()), false, 0)
                .changed(1, electrons, main.heavyTemperature, main.electronTemperature);
    }

    /** Returns this state, whose main element must be hydrogen, as a gas that may form H2 and has this many per m³. */
    public PlasmaState withMolecules(double density) {
        if (!atom.element().symbol().equals("H")) {
            throw new IllegalArgumentException("molecules need H as the main element, but it is " + atom);
        }
        return new PlasmaState(this, others, true, Require.nonNegative("density of H2", density, "1/m3"));
    }

    /** Returns this state with another electron density in 1/m³, as when other elements give electrons too. */
    public PlasmaState withElectronDensity(double density) {
        return changed(1, density, heavyTemperature, electronTemperature);
    }

    /** Returns this state with the same densities and other temperatures, in K. */
    public PlasmaState withTemperatures(double heavy, double electron) {
        return changed(1, electronDensity, heavy, electron);
    }

    /** Returns this state with every density multiplied by a factor, at the same temperatures. */
    public PlasmaState compressed(double factor) {
        Require.positive("compression", factor, "");
        return changed(factor, factor * electronDensity, heavyTemperature, electronTemperature);
    }

    private PlasmaState changed(double factor, double electrons, double heavy, double electron) {
        double[] scaled = new double[populations.length];
        for (int level = 0; level < scaled.length; level++) {
            scaled[level] = factor * populations[level];
        }
        var main = new PlasmaState(atom, scaled, factor * ionDensity, electrons, heavy, electron);
        if (!isMixture()) {
            return main;
        }
        List<PlasmaState> rest = new ArrayList<>();
        for (PlasmaState other : others) {
            rest.add(other.changed(factor, electrons, heavy, electron));
        }
        return new PlasmaState(main, rest, molecular, factor * moleculeDensity);
    }

    /** Returns each element by itself, among the whole gas's electrons and without molecules. The main one is first. */
    public List<PlasmaState> elements() {
        List<PlasmaState> all = new ArrayList<>(others);
        all.add(0, isMixture() ? new PlasmaState(this, List.of(), false, 0) : this);
        return List.copyOf(all);
    }

    /** Returns whether hydrogen may form molecules in this gas. */
    public boolean allowsMolecules() {
        return molecular;
    }

    /** Returns the density of H2 in 1/m³. */
    public double moleculeDensity() {
        return moleculeDensity;
    }

    /** Returns the density in 1/m³ of each heavy species, summed over its levels: H, H+, H2, He, He+ and so on. */
    public Map<String, Double> speciesDensities() {
        Map<String, Double> densities = new LinkedHashMap<>();
        for (PlasmaState element : elements()) {
            String symbol = element.atom.element().symbol();
            densities.merge(symbol, element.atomDensity(), Double::sum);
            densities.merge(symbol + "+", element.ionDensity, Double::sum);
            if (molecular) {
                densities.put("H2", moleculeDensity);
            }
        }
        return Collections.unmodifiableMap(densities);
    }

    /** Returns the atom whose levels are populated. */
    public Atom atom() {
        return atom;
    }

    /** Returns one level's density in 1/m³. */
    public double population(int level) {
        return populations[Require.inRange("level index", level, 0, populations.length - 1)];
    }

    /** Returns a copy of every level's density, in 1/m³. */
    public double[] populations() {
        return populations.clone();
    }

    /** Returns the density of ions in 1/m³. */
    public double ionDensity() {
        return ionDensity;
    }

    /** Returns the density of free electrons in 1/m³. */
    public double electronDensity() {
        return electronDensity;
    }

    /** Returns the temperature of atoms and ions in K. */
    public double heavyTemperature() {
        return heavyTemperature;
    }

    /** Returns the temperature of the free electrons in K. */
    public double electronTemperature() {
        return electronTemperature;
    }

    /** Returns the density of atoms in all levels, in 1/m³. */
    public double atomDensity() {
        double sum = 0;
        for (double population : populations) {
            sum += population;
        }
        return sum;
    }

    /** Returns the density of atoms and ions together, in 1/m³. */
    public double heavyDensity() {
        return atomDensity() + ionDensity;
    }

    /** Returns the density of the main element's nuclei in 1/m³: its atoms and ions, and two for each molecule. */
    public double nucleusDensity() {
        return heavyDensity() + 2 * moleculeDensity;
    }

    /** Returns the density in 1/m³ of all particles but electrons, of every element and with the molecules. */
    public double particleDensity() {
        double sum = heavyDensity() + moleculeDensity;
        for (PlasmaState other : others) {
            sum += other.heavyDensity();
        }
        return sum;
    }

    /** Returns the fraction of the main element's nuclei that are ions. */
    public double ionizationDegree() {
        return ionDensity / nucleusDensity();
    }

    /** Returns the fraction of all particles that are free electrons. */
    public double electronMoleFraction() {
        return electronDensity / (particleDensity() + electronDensity);
    }

    /** Returns the mass density in kg/m³. */
    public double massDensity() {
        double neutral = nucleusDensity() * atom.element().mass();
        double spareElectrons = electronDensity - ionDensity;
        for (PlasmaState other : others) {
            neutral += other.heavyDensity() * other.atom.element().mass();
            spareElectrons -= other.ionDensity;
        }
        return neutral + spareElectrons * ELECTRON_MASS;
    }

    /** Returns the electrons' partial pressure in Pa. */
    public double electronPressure() {
        return electronDensity * BOLTZMANN * electronTemperature;
    }

    /** Returns the pressure in Pa, by Dalton's law. */
    public double pressure() {
        return particleDensity() * BOLTZMANN * heavyTemperature + electronPressure();
    }

    /** Returns the electrons' thermal energy in J/m³. */
    public double electronEnergy() {
        return 1.5 * electronPressure();
    }

    /** Returns the energy held in excitation, ionization and dissociation, in J/m³. */
    public double formationEnergy() {
        double sum = ionDensity * atom.ionizationEnergy();
        for (int level = 0; level < populations.length; level++) {
            sum += populations[level] * atom.energy(level);
        }
        for (PlasmaState other : others) {
            sum += other.formationEnergy();
        }
        return molecular ? sum + heavyDensity() * MolecularHydrogen.DISSOCIATION_ENERGY / 2 : sum;
    }

    /** Returns the thermal energy of all particles, with the molecules' own, plus the formation energy, in J/m³. */
    public double internalEnergy() {
        double rovibrational = molecular ? moleculeDensity * MolecularHydrogen.internalEnergy(heavyTemperature) : 0;
        return 1.5 * pressure() + rovibrational + formationEnergy();
    }

    /** Returns the internal energy plus the pressure, in J/m³. */
    public double enthalpy() {
        return internalEnergy() + pressure();
    }

    /** Returns the speed of sound in m/s when neither the composition nor the heat between species has time to move. */
    public double frozenSoundSpeed() {
        double stiffness = 5.0 / 3 * pressure();
        if (molecular) {
            double particles = particleDensity() * BOLTZMANN;
            double capacity = moleculeDensity * MolecularHydrogen.internalHeatCapacity(heavyTemperature);
            stiffness -= 2.0 / 3 * particles * heavyTemperature * capacity / (1.5 * particles + capacity);
        }
        return Math.sqrt(stiffness / massDensity());
    }

    /**
     * Returns the entropy in J/(m³ K), of ideal gases at their own temperatures and without nuclear spin: the formula of
     * Sackur and Tetrode for every level, the ions, the electrons and H2.
     */
    public double entropy() {
        double sum = entropy(electronDensity, 2, ELECTRON_MASS, electronTemperature);
        for (PlasmaState element : elements()) {
            Element kind = element.atom.element();
            sum += entropy(element.ionDensity, kind.ionWeight(), kind.ionMass(), heavyTemperature);
            for (int level = 0; level < element.populations.length; level++) {
                sum += entropy(element.populations[level], element.atom.weight(level), kind.mass(), heavyTemperature);
            }
        }
        if (molecular) {
            double states = MolecularHydrogen.partitionFunction(heavyTemperature);
            sum += entropy(moleculeDensity, states, 2 * atom.element().mass(), heavyTemperature)
                    + moleculeDensity * MolecularHydrogen.internalEnergy(heavyTemperature) / heavyTemperature;
        }
        return sum;
    }

    private static double entropy(double density, double weight, double mass, double temperature) {
        double perArea = 2 * Math.PI * mass * BOLTZMANN * temperature / (PLANCK * PLANCK);
        return density == 0
                ? 0
                : BOLTZMANN * density * (2.5 + Math.log(weight) + 1.5 * Math.log(perArea) - Math.log(density));
    }

    /**
     * Returns the highest shell that a gas this dense can hold, from 1 to {@link Hydrogen#MAX_SHELLS}. The ions' fields
     * merge those above the limit of Inglis and Teller, ApJ 90, 439 (1939), and an orbit must fit between the nuclei.
     */
    public int highestShell() {
        return (int) Math.max(1, Math.min(Hydrogen.MAX_SHELLS, GasMeasures.highestShell(this)));
    }

    private boolean isMixture() {
        return molecular || !others.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlasmaState that
                && Arrays.equals(scalars(), that.scalars())
                && Arrays.equals(populations, that.populations)
                && atom.equals(that.atom)
                && molecular == that.molecular
                && others.equals(that.others);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(scalars()) + Arrays.hashCode(populations);
    }

    private double[] scalars() {
        return new double[] {ionDensity, electronDensity, heavyTemperature, electronTemperature, moleculeDensity};
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: atoms %.6g, ions %.6g, electrons %.6g per m3, T_heavy %.6g K, T_electron %.6g K%s",
                atom,
                atomDensity(),
                ionDensity,
                electronDensity,
                heavyTemperature,
                electronTemperature,
                isMixture() ? ", in " + speciesDensities() : "");
    }
}
