package org.corad.kinetics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.ChemicalEquilibrium;
import org.corad.core.internal.NextIon;
import org.corad.core.internal.Require;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.internal.model.MinorElement;
import org.corad.kinetics.internal.model.ModelLimits;

/**
 * Elements that share their electrons and both temperatures, each with a full or a grouped model of its own. Reactors,
 * cells and shocks take a mixture where they take a model: a pure gas is the mixture of one element. Immutable.
 *
 * <pre>{@code
 * Mixture solar = Mixture.of(Composition.solar(), StateToState.of(Hydrogen.shells(40)));
 * PlasmaState gas = solar.equilibriumAtPressure(5, 4000);
 * }</pre>
 *
 * <p>An element is a chain of models: that of its atom, and one for each ion that {@link #withIon} or {@link #withIons} has
 * added. The ion of each model is the ground state of the next.
 *
 * <p>A model's {@link KineticModel#atomImpact} acts for its own atoms and those of every element with an abundance of at
 * least 0.001. Charge exchange is left out.
 */
public final class Mixture implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<List<KineticModel>> chains;
    private final double[] abundances;
    private final boolean molecules;
    private final SpeciesTable kinds;

    private Mixture(List<List<KineticModel>> chains, double[] abundances, boolean molecules) {
        this.chains = List.copyOf(chains);
        this.abundances = abundances;
        this.molecules = molecules;
        kinds = SpeciesTable.of(
                chains.stream()
                        .map(chain -> chain.stream().map(KineticModel::atom).toList())
                        .toList(),
                molecules);
        if (molecules) {
            requireGroundApart(main(), "molecules need it");
        }
        chains.stream()
                .flatMap(chain -> chain.stream().skip(1))
                .forEach(ion -> requireGroundApart(ion, "the stage before " + ion.atom() + " needs it"));
    }

    private static void requireGroundApart(KineticModel model, String reason) {
        if (model.groups().get(0).levels().size() > 1) {
            throw new IllegalArgumentException("model " + model.name() + " lumps the ground state with other levels; "
                    + reason + " apart, as in mel:2");
        }
    }

    /** Returns one element alone, which is the main one of any mixture made from it. */
    public static Mixture of(KineticModel main) {
        return new Mixture(List.of(List.of(main)), new double[] {1}, false);
    }

    /**
     * Returns a composition, with a given model for its main element and built-in ones for the rest. Helium has its five
     * lowest levels. Metals are atoms of one level, lumped by ionization energy into at most three donors of electrons:
     * M6, M8 and M11, after that energy in eV. Atoms strike them all if they strike the main element, and none has
     * light until {@link #withModels} gives it.
     *
     * @throws IllegalArgumentException if the model is not of the composition's main element
     */
    public static Mixture of(Composition composition, KineticModel main) {
        String symbol = composition.elements().get(0);
        if (!main.atom().element().symbol().equals(symbol)) {
            throw new IllegalArgumentException("the composition " + composition + " needs a model of its main element "
                    + symbol + ", but this one is of " + main.atom());
        }
        Mixture mixture = composition.allowsMolecules() ? of(main).withMolecules() : of(main);
        boolean struck = !main.atomImpact().equals(AtomImpact.none());
        for (MinorElement minor : MinorElement.of(composition)) {
            mixture =
                    mixture.with(minor.model(struck).withScaling(main.scaling().ofFamilies()), minor.abundance());
        }
        return mixture;
    }

    /** Returns this mixture with one more element, and its number of nuclei for each of the main element's. */
    public Mixture with(KineticModel element, double abundance) {
        List<List<KineticModel>> more = new ArrayList<>(chains);
        more.add(List.of(element));
        double[] amounts = Arrays.copyOf(abundances, more.size());
        amounts[chains.size()] = Require.inRange("abundance of " + element.atom(), abundance, 1e-30, 1e12, "");
        return new Mixture(more, amounts, molecules);
    }

    /**
     * Returns this mixture with a full or grouped model for the last ion of one of its elements, which may then lose one more
     * electron.
     *
     * @throws IllegalArgumentException if no element ends in that ion, or the model lumps its ground state with other levels
     */
    public Mixture withIon(KineticModel ion) {
        for (int e = 0; e < chains.size(); e++) {
            Atom last = last(e);
            if (last.element().symbol().equals(ion.atom().element().symbol())
                    && last.charge() + 1 == ion.atom().charge()) {
                return withIon(e, ion);
            }
        }
        throw new IllegalArgumentException("no element of " + this + " ends in the ion " + ion.atom()
                + "; add an element's ions in order of charge");
    }

    /**
     * Returns this mixture with each element's first ion alone, or continued by every built-in one that it lacks. Those have
     * {@link Collisions#recommended} rates with the main model's factors on their families, and no radiative rates.
     */
    public Mixture withIons(Ions ions) {
        if (ions == Ions.SINGLE) {
            return new Mixture(elements().stream().map(List::of).toList(), abundances, molecules);
        }
        for (int e = 0; e < chains.size(); e++) {
            Optional<Atom> next = NextIon.of(last(e));
            if (next.isPresent()) {
                KineticModel model = StateToState.of(Collisions.recommended(next.get()));
                return withIon(e, model.withScaling(main().scaling().ofFamilies()))
                        .withIons(ions);
            }
        }
        return this;
    }

    private Atom last(int element) {
        return chains.get(element).get(chains.get(element).size() - 1).atom();
    }

    private Mixture withIon(int element, KineticModel ion) {
        List<List<KineticModel>> longer = new ArrayList<>(chains);
        longer.set(
                element,
                Stream.concat(chains.get(element).stream(), Stream.of(ion)).toList());
        return new Mixture(longer, abundances, molecules);
    }

    /**
     * Returns this mixture with H2, which forms from ground-state atoms of the main element and is parted by H2, H, He
     * and electrons. Its rotation and vibration have the heavy temperature. It has no bands and no ion.
     *
     * @throws IllegalArgumentException unless the main element is H, with the ground state as a species of its own
     */
    public Mixture withMolecules() {
        return new Mixture(chains, abundances, true);
    }

    /** Returns this mixture with every model changed, as by {@code model -> model.withRadiativeRates(...)}. */
    public Mixture withModels(UnaryOperator<KineticModel> change) {
        return new Mixture(
                chains.stream()
                        .map(chain -> chain.stream().map(change).toList())
                        .toList(),
                abundances,
                molecules);
    }

    /**
     * Returns this mixture with factors on its rates, in place of any that it had. Those on single processes are for the
     * main element.
     */
    public Mixture withScaling(RateScaling scaling) {
        return withModels(model -> model.withScaling(scaling.ofFamilies())).withMain(main().withScaling(scaling));
    }

    /** Returns this mixture with another model of its main element, such as a grouped one. */
    public Mixture withMain(KineticModel model) {
        List<List<KineticModel>> changed = new ArrayList<>(chains);
        changed.set(
                0,
                Stream.concat(Stream.of(model), chains.get(0).stream().skip(1)).toList());
        return new Mixture(changed, abundances, molecules);
    }

    /** Returns the model of the main element. */
    public KineticModel main() {
        return chains.get(0).get(0);
    }

    /** Returns the model of every element's atom, the main one first. */
    public List<KineticModel> elements() {
        return chains.stream().map(chain -> chain.get(0)).toList();
    }

    /** Returns the models of all atoms and ions, element by element, as {@link PlasmaState#stages} has their states. */
    public List<KineticModel> models() {
        return chains.stream().flatMap(List::stream).toList();
    }

    /**
     * Returns the nuclei of one of the {@link #elements} for each of the main element's. Equilibrium and a shock's inflow
     * have these abundances; a reactor or a cell keeps those that it is given.
     */
    public double abundance(int element) {
        return abundances[Require.inRange("element index", element, 0, abundances.length - 1)];
    }

    /** Returns the families of rates that can act in this gas. */
    public List<RateFamily> families() {
        List<RateFamily> families = new ArrayList<>(RateFamily.values());
        if (models().stream().allMatch(model -> model.atomImpact().equals(AtomImpact.none()))) {
            families.remove(RateFamily.ATOM_IMPACT);
        }
        if (models().stream().noneMatch(ModelLimits::hasProtonMixing)) {
            families.remove(RateFamily.L_MIXING);
        }
        if (!molecules) {
            families.remove(RateFamily.DISSOCIATION);
        }
        return List.copyOf(families);
    }

    /** Returns whether hydrogen may form H2. */
    public boolean allowsMolecules() {
        return molecules;
    }

    /** Returns whether this is one element without molecules. */
    public boolean isPure() {
        return chains.size() == 1 && !molecules;
    }

    /** Returns the state of chemical equilibrium at a total pressure in Pa and a temperature in K. */
    public PlasmaState equilibriumAtPressure(double pressure, double temperature) {
        return new ChemicalEquilibrium(kinds, abundances, temperature).atPressure(pressure);
    }

    /** Returns the state of chemical equilibrium at a mass density in kg/m³ and a temperature in K. */
    public PlasmaState equilibriumAtDensity(double massDensity, double temperature) {
        return new ChemicalEquilibrium(kinds, abundances, temperature).atMassDensity(massDensity);
    }

    @Override
    public String toString() {
        List<String> others = new ArrayList<>(molecules ? List.of("H2") : List.of());
        kinds.kinds.stream().skip(1).filter(kind -> kind.atom() != null).forEach(kind -> others.add(kind.name()));
        return main() + (others.isEmpty() ? "" : " with " + String.join(", ", others));
    }
}
