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
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.GasMeasures;
import org.corad.core.internal.Require;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.internal.SpeciesTable.Kind;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A two-temperature ideal plasma of atoms, ions and electrons. Energies count from the ground-state atom
 * at rest. Immutable.
 *
 * <p>A {@link #mixture} holds other elements, or H2, beside its main element. The atom, populations, ions and ionization
 * degree are then the main element's, while the electrons, mass, pressure and energies are those of the whole gas. Where
 * hydrogen may form molecules, its energy counts from the lowest level of H2, so none is negative.
 *
 * <p>An element is a chain of {@link #stages}: its atom, and each ion that has been given levels by {@link #withIon}. The
 * last ion has none.
 *
 * @see Saha
 */
public final class PlasmaState implements Serializable {
    private static final long serialVersionUID = 1;

    private final SpeciesTable species;

    /** By kind: each level's density, or the one density of a kind without levels; and their sum. */
    private final double[][] populations;

    private final double[] densities;
    private final double electronDensity;
    private final double heavyTemperature;
    private final double electronTemperature;

    /** The gas is neutral unless a density of electrons is given. */
    private PlasmaState(
            SpeciesTable species, double[][] populations, @Nullable Double electrons, double heavy, double electron) {
        this.species = species;
        this.populations = populations;
        densities = new double[populations.length];
        for (int s = 0; s < densities.length; s++) {
            for (int level = 0; level < populations[s].length; level++) {
                double density = populations[s][level];
                if (!(density >= 0 && Double.isFinite(density))) {
                    Kind kind = species.kind(s);
                    String other = kind.charge() > 0 ? "ion density" : "density of " + kind.name();
                    Require.nonNegative(kind.atom() != null ? "population of level " + level : other, density, "1/m3");
                }
                densities[s] += density;
            }
        }
        electronDensity = Require.nonNegative(
                "electron density", electrons != null ? electrons : species.charge(densities), "1/m3");
        heavyTemperature = Require.positive("heavy temperature", heavy, "K");
        electronTemperature = Require.positive("electron temperature", electron, "K");
    }

    /**
     * Returns a neutral plasma of an atom and its ion.
     *
     * @param populations the density of each level, in 1/m³
     * @param ionDensity in 1/m³
     * @param heavyTemperature of atoms and ions, in K
     * @param electronTemperature in K
     */
    public static PlasmaState of(
            Atom atom, double[] populations, double ionDensity, double heavyTemperature, double electronTemperature) {
        double[][] rows = {
            Require.length("populations", populations, atom.levelCount()).clone(), {ionDensity}
        };
        return new PlasmaState(
                SpeciesTable.of(List.of(List.of(atom)), false), rows, null, heavyTemperature, electronTemperature);
    }

    /**
     * Returns the neutral mixture of some elements. The first is the main one, and gives the temperatures.
     *
     * @param elements each of one element alone; their electron densities are not read
     */
    public static PlasmaState mixture(List<PlasmaState> elements) {
        Require.inRange("number of elements", elements.size(), 1, Integer.MAX_VALUE);
        List<List<Atom>> chains = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        for (PlasmaState element : elements) {
            chains.add(element.onlyChain());
            rows.addAll(Arrays.asList(element.populations));
        }
        return elements.get(0).holding(chains, false, rows, null);
    }

    /**
     * Returns this one element, neutral, with its last ion replaced by a state of that ion: its levels, and the ions that
     * follow from it. The temperatures are kept.
     *
     * @throws IllegalArgumentException if either state is a mixture, or the ion's element or charge does not follow on
     */
    public PlasmaState withIon(PlasmaState ion) {
        List<double[]> rows = new ArrayList<>(Arrays.asList(populations).subList(0, populations.length - 1));
        rows.addAll(Arrays.asList(ion.populations));
        return holding(
                List.of(Stream.concat(onlyChain().stream(), ion.onlyChain().stream())
                        .toList()),
                false,
                rows,
                null);
    }

    private List<Atom> onlyChain() {
        if (allowsMolecules() || species.chains.size() > 1) {
            throw new IllegalArgumentException("a mixture is made of single elements, but one part is " + this);
        }
        return species.chains.get(0);
    }

    private PlasmaState holding(
            List<List<Atom>> chains, boolean molecules, List<double[]> rows, @Nullable Double electrons) {
        return new PlasmaState(
                SpeciesTable.of(chains, molecules),
                rows.toArray(double[][]::new),
                electrons,
                heavyTemperature,
                electronTemperature);
    }

    /** Returns this state, whose main element must be hydrogen, as a gas that may form H2 and has this many per m³. */
    public PlasmaState withMolecules(double density) {
        List<double[]> rows = new ArrayList<>(Arrays.asList(populations));
        int place = species.chains.get(0).size() + 1;
        rows.subList(place, place + species.molecules.length).clear();
        rows.add(place, new double[] {density});
        return holding(species.chains, true, rows, electronDensity);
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
        double[][] scaled = populations.clone();
        for (int s = 0; factor != 1 && s < scaled.length; s++) {
            scaled[s] = MathArrays.scale(factor, scaled[s]);
        }
        return new PlasmaState(species, scaled, electrons, heavy, electron);
    }

    /** Returns each element by itself, among the whole gas's electrons and without molecules. The main one is first. */
    public List<PlasmaState> elements() {
        List<PlasmaState> all = new ArrayList<>();
        int first = 0;
        for (List<Atom> chain : species.chains) {
            int end = first + chain.size() + 1;
            all.add(
                    end - first == species.count
                            ? this
                            : holding(
                                    List.of(chain),
                                    false,
                                    Arrays.asList(populations).subList(first, end),
                                    electronDensity));
            first = first == 0 ? end + species.molecules.length : end;
        }
        return List.copyOf(all);
    }

    /**
     * Returns each atom and ion that has levels, element by element, among the whole gas's electrons. The ion of each is the
     * next stage, summed over its levels.
     */
    public List<PlasmaState> stages() {
        List<PlasmaState> all = new ArrayList<>();
        for (int s = 0; s < species.count; s++) {
            Atom atom = species.kind(s).atom();
            if (atom != null) {
                List<double[]> rows = List.of(populations[s], new double[] {densities[s + 1]});
                all.add(species.count == 2 ? this : holding(List.of(List.of(atom)), false, rows, electronDensity));
            }
        }
        return List.copyOf(all);
    }

    /** Returns whether hydrogen may form molecules in this gas. */
    public boolean allowsMolecules() {
        return species.molecules.length > 0;
    }

    /** Returns the density of H2 in 1/m³. */
    public double moleculeDensity() {
        return allowsMolecules() ? densities[species.molecules[0]] : 0;
    }

    /** Returns the density in 1/m³ of each heavy species, summed over its levels: H, H+, H2, He, He+, He++ and so on. */
    public Map<String, Double> speciesDensities() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int s = 0; s < densities.length; s++) {
            named.merge(species.kind(s).name(), densities[s], Double::sum);
        }
        return Collections.unmodifiableMap(named);
    }

    /** Returns the atom whose levels are populated. */
    public Atom atom() {
        return species.chains.get(0).get(0);
    }

    /** Returns one level's density in 1/m³. */
    public double population(int level) {
        return populations[0][Require.inRange("level index", level, 0, populations[0].length - 1)];
    }

    /** Returns a copy of every level's density, in 1/m³. */
    public double[] populations() {
        return populations[0].clone();
    }

    /** Returns the density of the atom's first ion in 1/m³. */
    public double ionDensity() {
        return densities[1];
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
        return densities[0];
    }

    /** Returns the density in 1/m³ of the main element's atoms and of all its ions. */
    public double elementDensity() {
        return sum(0, species.chains.get(0).size() + 1);
    }

    /**
     * Returns the same as {@link #elementDensity}.
     *
     * @deprecated it leaves out the other elements; use {@link #elementDensity}, or {@link #particleDensity} for all
     */
    @Deprecated(since = "0.3.0")
    public double heavyDensity() {
        return elementDensity();
    }

    private double sum(int first, int end) {
        double sum = 0;
        for (int s = first; s < end; s++) {
            sum += densities[s];
        }
        return sum;
    }

    /** Returns the density of the main element's nuclei in 1/m³: its atoms and ions, and two for each molecule. */
    public double nucleusDensity() {
        return elementDensity() + 2 * moleculeDensity();
    }

    /** Returns the density in 1/m³ of all particles but electrons, of every element and with the molecules. */
    public double particleDensity() {
        return sum(0, densities.length);
    }

    /** Returns the fraction of the main element's nuclei that are ions, of any charge. */
    public double ionizationDegree() {
        return sum(1, species.chains.get(0).size() + 1) / nucleusDensity();
    }

    /** Returns the fraction of all particles that are free electrons. */
    public double electronMoleFraction() {
        return electronDensity / (particleDensity() + electronDensity);
    }

    /** Returns the mass density in kg/m³. */
    public double massDensity() {
        double sum = electronDensity * ELECTRON_MASS;
        for (int s = 0; s < densities.length; s++) {
            sum += densities[s] * species.kind(s).mass();
        }
        return sum;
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
        double sum = species.formationEnergy(densities);
        for (int s = 0; s < densities.length; s++) {
            Atom atom = species.kind(s).atom();
            for (int level = 1; atom != null && level < populations[s].length; level++) {
                sum += populations[s][level] * atom.energy(level);
            }
        }
        return sum;
    }

    /** Returns the thermal energy of all particles, with the molecules' own, plus the formation energy, in J/m³. */
    public double internalEnergy() {
        return 1.5 * pressure() + species.internalEnergy(densities, 0, heavyTemperature) + formationEnergy();
    }

    /** Returns the internal energy plus the pressure, in J/m³. */
    public double enthalpy() {
        return internalEnergy() + pressure();
    }

    /** Returns the speed of sound in m/s when neither the composition nor the heat between species has time to move. */
    public double frozenSoundSpeed() {
        return Math.sqrt(
                species.stiffness(pressure(), particleDensity(), densities, 0, heavyTemperature) / massDensity());
    }

    /**
     * Returns the entropy in J/(m³ K), of ideal gases at their own temperatures and without nuclear spin: the formula of
     * Sackur and Tetrode for every level, the ions, the electrons and H2.
     */
    public double entropy() {
        double sum = entropy(electronDensity, 2, ELECTRON_MASS, electronTemperature);
        for (int s = 0; s < densities.length; s++) {
            Kind kind = species.kind(s);
            Atom atom = kind.atom();
            for (int level = 0; level < populations[s].length; level++) {
                double weight = atom != null ? atom.weight(level) : kind.states(heavyTemperature);
                sum += entropy(populations[s][level], weight, kind.mass(), heavyTemperature);
            }
        }
        return sum + species.internalEnergy(densities, 0, heavyTemperature) / heavyTemperature;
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlasmaState that
                && Arrays.equals(scalars(), that.scalars())
                && Arrays.deepEquals(populations, that.populations)
                && species.kinds.equals(that.species.kinds);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(scalars()) + Arrays.deepHashCode(populations);
    }

    private double[] scalars() {
        return new double[] {electronDensity, heavyTemperature, electronTemperature};
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: atoms %.6g, ions %.6g, electrons %.6g per m3, T_heavy %.6g K, T_electron %.6g K%s",
                atom(),
                atomDensity(),
                ionDensity(),
                electronDensity,
                heavyTemperature,
                electronTemperature,
                species.count > 2 ? ", in " + speciesDensities() : "");
    }
}
