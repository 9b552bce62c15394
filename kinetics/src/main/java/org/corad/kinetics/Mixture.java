package org.corad.kinetics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.internal.mixture.ChemicalEquilibrium;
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
 * <p>A model's {@link KineticModel#atomImpact} acts for its own atoms and those of every element with an abundance of at
 * least 0.001. Charge exchange is left out.
 */
public final class Mixture implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<KineticModel> elements;
    private final double[] abundances;
    private final boolean molecules;

    private Mixture(List<KineticModel> elements, double[] abundances, boolean molecules) {
        this.elements = List.copyOf(elements);
        this.abundances = abundances;
        this.molecules = molecules;
        KineticModel main = main();
        if (molecules && !main.atom().element().symbol().equals("H")) {
            throw new IllegalArgumentException("molecules need H as the main element, but it is " + main.atom());
        }
        if (molecules && main.groups().get(0).levels().size() > 1) {
            throw new IllegalArgumentException("model " + main.name() + " lumps the ground state with other levels;"
                    + " molecules need it apart, as in mel:2");
        }
    }

    /** Returns one element alone, which is the main one of any mixture made from it. */
    public static Mixture of(KineticModel main) {
        return new Mixture(List.of(main), new double[] {1}, false);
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
        List<KineticModel> more = new ArrayList<>(elements);
        more.add(element);
        double[] amounts = Arrays.copyOf(abundances, more.size());
        amounts[elements.size()] = Require.inRange("abundance of " + element.atom(), abundance, 1e-30, 1e12, "");
        return new Mixture(more, amounts, molecules);
    }

    /**
     * Returns this mixture with H2, which forms from ground-state atoms of the main element and is parted by H2, H, He
     * and electrons. Its rotation and vibration have the heavy temperature. It has no bands and no ion.
     *
     * @throws IllegalArgumentException unless the main element is H, with the ground state as a species of its own
     */
    public Mixture withMolecules() {
        return new Mixture(elements, abundances, true);
    }

    /** Returns this mixture with every model changed, as by {@code model -> model.withLight(...)}. */
    public Mixture withModels(UnaryOperator<KineticModel> change) {
        return new Mixture(elements.stream().map(change).toList(), abundances, molecules);
    }

    /**
     * Returns this mixture with factors on its rates, in place of any that it had. Those on single processes are for the
     * main element.
     */
    public Mixture withScaling(RateScaling scaling) {
        List<KineticModel> scaled = new ArrayList<>(List.of(main().withScaling(scaling)));
        elements.stream().skip(1).forEach(model -> scaled.add(model.withScaling(scaling.ofFamilies())));
        return new Mixture(scaled, abundances, molecules);
    }

    /** Returns this mixture with another model of its main element, such as a grouped one. */
    public Mixture withMain(KineticModel model) {
        List<KineticModel> changed = new ArrayList<>(elements);
        changed.set(0, model);
        return new Mixture(changed, abundances, molecules);
    }

    /** Returns the model of the main element. */
    public KineticModel main() {
        return elements.get(0);
    }

    /** Returns every element's model, the main one first. */
    public List<KineticModel> elements() {
        return elements;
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
        if (elements.stream().allMatch(model -> model.atomImpact().equals(AtomImpact.none()))) {
            families.remove(RateFamily.ATOM_IMPACT);
        }
        if (elements.stream().noneMatch(ModelLimits::hasProtonMixing)) {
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
        return elements.size() == 1 && !molecules;
    }

    /** Returns the state of chemical equilibrium at a total pressure in Pa and a temperature in K. */
    public PlasmaState equilibriumAtPressure(double pressure, double temperature) {
        return isPure()
                ? Saha.atPressure(main().atom(), pressure, temperature)
                : new ChemicalEquilibrium(this, temperature).atPressure(pressure);
    }

    /** Returns the state of chemical equilibrium at a mass density in kg/m³ and a temperature in K. */
    public PlasmaState equilibriumAtDensity(double massDensity, double temperature) {
        return isPure()
                ? Saha.atMassDensity(main().atom(), massDensity, temperature)
                : new ChemicalEquilibrium(this, temperature).atMassDensity(massDensity);
    }

    @Override
    public String toString() {
        List<String> others = new ArrayList<>(molecules ? List.of("H2") : List.of());
        elements.stream()
                .skip(1)
                .forEach(model -> others.add(model.atom().element().symbol()));
        return main() + (isPure() ? "" : " with " + String.join(", ", others));
    }
}
