package org.corad.kinetics.internal.mixture;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Element;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.Species;
import org.corad.kinetics.StateLayout;

/**
 * Where each heavy species of a mixture stands in one state array, and what it is. Immutable.
 *
 * <p>The array is that of the main element's own {@link StateLayout}, with the rest put in before its ion: each other
 * element's bound species and ion, and then H2. So a pure gas has just its model's array.
 */
public final class MixtureSpecies implements Serializable {
    private static final long serialVersionUID = 1;

    public final Mixture mixture;
    public final StateLayout layout;

    /** The number of heavy species. The last is the main element's ion. */
    public final int count;
    /** The index of H2, or -1. */
    public final int molecule;

    /** By element: the index of its first bound species, and of its ion. */
    public final int[] firsts;

    public final int[] ions;

    /** By species: its element, its number of nuclei, and its formation energy in J. */
    public final int[] elements;

    public final double[] nuclei;
    public final double[] energies;

    public MixtureSpecies(Mixture mixture) {
        this.mixture = mixture;
        List<KineticModel> models = mixture.elements();
        count = models.stream().mapToInt(model -> model.species().size() + 1).sum()
                + (mixture.allowsMolecules() ? 1 : 0);
        layout = new StateLayout(count - 1);
        molecule = mixture.allowsMolecules() ? count - 2 : -1;
        firsts = new int[models.size()];
        ions = new int[models.size()];
        elements = new int[count];
        nuclei = new double[count];
        energies = new double[count];
        Arrays.fill(nuclei, 1);
        for (int k = 0, next = 0; k < models.size(); k++) {
            double unbound = k == 0 && molecule >= 0 ? MolecularHydrogen.DISSOCIATION_ENERGY / 2 : 0;
            firsts[k] = next;
            for (Species species : models.get(k).species()) {
                elements[next] = k;
                energies[next++] = unbound + species.energy();
            }
            ions[k] = k == 0 ? count - 1 : next++;
            elements[ions[k]] = k;
            energies[ions[k]] = unbound + models.get(k).atom().ionizationEnergy();
        }
        if (molecule >= 0) {
            nuclei[molecule] = 2;
        }
    }

    public KineticModel model(int element) {
        return mixture.elements().get(element);
    }

    public boolean isIon(int species) {
        return ions[elements[species]] == species;
    }

    /** A particle's mass in kg. */
    public double mass(int species) {
        Element element = model(elements[species]).atom().element();
        return isIon(species) ? element.ionMass() : nuclei[species] * element.mass();
    }

    /** A name such as {@code He(2s 3S)}, {@code He+} or {@code H2}. */
    public String name(int species) {
        KineticModel model = model(elements[species]);
        String symbol = model.atom().element().symbol();
        if (species == molecule || isIon(species)) {
            return symbol + (species == molecule ? "2" : "+");
        }
        return symbol + "("
                + model.species().get(species - firsts[elements[species]]).name() + ")";
    }

    /** The sum over the ions of a value by species, such as a density. */
    public double charge(double[] bySpecies) {
        double sum = 0;
        for (int ion : ions) {
            sum += bySpecies[ion];
        }
        return sum;
    }

    /** For each entry of one element's own state or sources, its index in the mixture's. */
    public int[] places(int element) {
        int bound = model(element).species().size();
        int[] places = new int[bound + 4];
        Arrays.setAll(
                places, i -> i < bound ? firsts[element] + i : i == bound ? ions[element] : count + i - bound - 1);
        return places;
    }

    /** The first of the two species of each group with a temperature. */
    public int[] lowSpecies() {
        return IntStream.range(0, firsts.length)
                .flatMap(k -> model(k).groups().stream()
                        .filter(LevelGroup::hasTemperature)
                        .mapToInt(group -> firsts[k] + group.firstSpecies()))
                .toArray();
    }

    /** Each element's own light. */
    public List<RadiativeRates> ownLight() {
        return mixture.elements().stream().map(KineticModel::light).toList();
    }

    /** Returns a plasma as a state array. */
    public double[] toArray(PlasmaState plasma) {
        List<PlasmaState> parts = plasma.elements();
        if (parts.size() != firsts.length || plasma.allowsMolecules() != mixture.allowsMolecules()) {
            throw new IllegalArgumentException(
                    "the state holds " + plasma.speciesDensities().keySet() + " but needs the species of " + mixture);
        }
        if (mixture.isPure()) {
            return mixture.main().toArray(plasma);
        }
        double[] state = new double[layout.size()];
        for (int k = 0; k < parts.size(); k++) {
            double[] own = model(k).toArray(parts.get(k));
            int[] places = places(k);
            for (int i = 0; i < own.length; i++) {
                state[places[i]] = own[i];
            }
        }
        if (molecule >= 0) {
            state[molecule] = plasma.moleculeDensity();
        }
        return state;
    }

    /** Returns the plasma that a state array stands for, with every level's population. */
    public PlasmaState toPlasma(double[] state) {
        if (mixture.isPure()) {
            return mixture.main().toPlasma(state);
        }
        List<PlasmaState> parts = new ArrayList<>();
        for (int k = 0; k < firsts.length; k++) {
            parts.add(model(k).toPlasma(Arrays.stream(places(k))
                    .mapToDouble(at -> state[at])
                    .toArray()));
        }
        PlasmaState gas = PlasmaState.mixture(parts).withElectronDensity(state[layout.electrons()]);
        return molecule >= 0 ? gas.withMolecules(state[molecule]) : gas;
    }
}
