package org.corad.kinetics.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Populations;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.Species;
import org.corad.kinetics.StateLayout;

/**
 * The table of a mixture's heavy species, with a row for each place in one state array. Immutable.
 *
 * <p>The array is that of the main model's own {@link StateLayout}, with the rest put in before its ion: the species of each
 * further kind, and then H2. So a lone model has just its own array.
 */
public final class MixtureSpecies extends SpeciesTable {
    private static final long serialVersionUID = 1;

    /** A rarer element strikes only its own atoms and ions. */
    private static final double LEAST_STRIKER = 1e-3;

    public final Mixture mixture;
    public final List<KineticModel> models;
    public final StateLayout layout;

    /** The same gas with one row for each kind. */
    public final SpeciesTable byKind;

    /** By element, its nuclei for each of the main element's. */
    public final double[] abundances;

    /** By model, the kind of its bound species. Its ion is the next kind. */
    public final int[] kindOfModel;

    /** By kind, the rows of its species, from the ground state up. */
    public final int[][] rowsOf;

    /** One of the species of a kind. */
    private record Part(int kind, int index, double excitation) {}

    public MixtureSpecies(Mixture mixture) {
        this(mixture, kindsOf(mixture));
    }

    private MixtureSpecies(Mixture mixture, SpeciesTable byKind) {
        this(mixture, byKind, parts(mixture, byKind));
    }

    private MixtureSpecies(Mixture mixture, SpeciesTable byKind, List<Part> parts) {
        super(
                byKind.chains,
                byKind.kinds,
                parts.stream().mapToInt(Part::kind).toArray(),
                parts.stream().mapToDouble(Part::excitation).toArray(),
                kind -> 1);
        this.mixture = mixture;
        this.byKind = byKind;
        models = mixture.models();
        layout = new StateLayout(count - 1);
        abundances = IntStream.range(0, chains.size())
                .mapToDouble(mixture::abundance)
                .toArray();
        kindOfModel = IntStream.range(0, byKind.count)
                .filter(k -> kinds.get(k).atom() != null)
                .toArray();
        rowsOf = new int[byKind.count][];
        Arrays.setAll(
                rowsOf,
                k -> new int
                        [(int) Arrays.stream(kindOf).filter(kind -> kind == k).count()]);
        for (int s = 0; s < count; s++) {
            rowsOf[kindOf[s]][parts.get(s).index] = s;
        }
    }

    private static SpeciesTable kindsOf(Mixture mixture) {
        return Populations.of(mixture.equilibriumAtDensity(1, 1e4)).species();
    }

    private static List<Part> parts(Mixture mixture, SpeciesTable byKind) {
        List<Part> parts = new ArrayList<>();
        Iterator<KineticModel> models = mixture.models().iterator();
        for (int k = 0; k < byKind.count; k++) {
            List<Species> own = byKind.kind(k).atom() != null ? models.next().species() : List.of(new Species("", 0));
            for (int i = 0; i < own.size(); i++) {
                parts.add(new Part(k, i, own.get(i).energy()));
            }
        }
        parts.sort(Comparator.comparingInt(part ->
                part.kind == 1 && part.index == 0 ? 2 : byKind.kind(part.kind).nuclei() - 1));
        return parts;
    }

    /** The rows of a model's bound species. */
    public int[] boundRows(int model) {
        return rowsOf[kindOfModel[model]];
    }

    /** For each entry of one model's own state or sources, its index in the mixture's. */
    public int[] places(int model) {
        int bound = boundRows(model).length;
        int[] places = Arrays.copyOf(boundRows(model), bound + 4);
        places[bound] = rowsOf[kindOfModel[model] + 1][0];
        for (int i = 0; i < 3; i++) {
            places[bound + 1 + i] = count + i;
        }
        return places;
    }

    /**
     * A model's ion over the ground state of the next. It is not 1 where the model lumps several of the ion's levels into
     * its weight.
     */
    public double ionsPerGround(int model) {
        Atom next = kinds.get(kindOfModel[model] + 1).atom();
        return next == null ? 1 : models.get(model).atom().element().ionWeight() / next.weight(0);
    }

    /** The other models whose neutral atoms strike one. */
    public int[] strikers(int model) {
        int element = byKind.elements[kindOfModel[model]];
        return IntStream.range(0, models.size())
                .filter(k -> k != model && models.get(k).atom().charge() == 0)
                .filter(k -> byKind.elements[kindOfModel[k]] == element
                        || abundances[byKind.elements[kindOfModel[k]]] >= LEAST_STRIKER)
                .toArray();
    }

    /** A name such as {@code He(2s 3S)}, {@code He+(2)}, {@code He++} or {@code H2}. */
    public String name(int row) {
        int model = Arrays.binarySearch(kindOfModel, kindOf[row]);
        if (model < 0) {
            return kind(row).name();
        }
        int index = Arrays.stream(boundRows(model)).boxed().toList().indexOf(row);
        return kind(row).name() + "(" + models.get(model).species().get(index).name() + ")";
    }

    /** The first of the two species of each group with a temperature. */
    public int[] lowSpecies() {
        return IntStream.range(0, models.size())
                .flatMap(k -> models.get(k).groups().stream()
                        .filter(LevelGroup::hasTemperature)
                        .mapToInt(group -> boundRows(k)[group.firstSpecies()]))
                .toArray();
    }

    /** Each model's own radiative rates. */
    public List<RadiativeRates> ownLight() {
        return models.stream().map(KineticModel::radiativeRates).toList();
    }

    /** Returns a plasma as a state array. */
    public double[] toArray(PlasmaState plasma) {
        List<PlasmaState> stages = plasma.stages();
        if (stages.size() != models.size()
                || plasma.elements().size() != chains.size()
                || plasma.allowsMolecules() != mixture.allowsMolecules()) {
            throw new IllegalArgumentException(
                    "the state holds " + plasma.speciesDensities().keySet() + " but needs the species of " + mixture);
        }
        double[] state = new double[layout.size()];
        for (int k = 0; k < stages.size(); k++) {
            double[] own = models.get(k).toArray(stages.get(k));
            int[] places = places(k);
            for (int i = 0; i < own.length; i++) {
                state[places[i]] = own[i];
            }
        }
        for (int s : molecules) {
            state[s] = plasma.moleculeDensity();
        }
        return state;
    }

    /** Returns the plasma that a state array stands for, with every level's population. */
    public PlasmaState toPlasma(double[] state) {
        double[][] populations = new double[byKind.count][];
        Arrays.setAll(populations, k -> new double[] {state[rowsOf[k][0]]});
        for (int k = 0; k < models.size(); k++) {
            populations[kindOfModel[k]] = models.get(k)
                    .populations(Arrays.stream(places(k))
                            .mapToDouble(at -> state[at])
                            .toArray());
        }
        return new Populations(byKind, populations)
                .toPlasma(state[layout.heavyTemperature()], state[layout.electronTemperature()])
                .withElectronDensity(state[layout.electrons()]);
    }
}
