package org.corad.kinetics.steady;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.Predicate;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a model to effective coefficients against the electrons' temperature and density, as Bates, Kingston and
 * McWhirter did, Proc. R. Soc. A 267, 297 (1962). The model's first species is the ground state. Immutable.
 */
public final class SteadyRates implements Serializable {
    private static final long serialVersionUID = 1;

    /** A level whose other decays are slower than this fraction of its resonance line has no other way down. */
    private static final double SMALLEST_BRANCH = 1e-3;

    private final MixtureSpecies species;
    private final @Nullable NeutralGas gas;

    private SteadyRates(MixtureSpecies species, @Nullable NeutralGas gas) {
        KineticModel model = species.mixture.main();
        if (model.groups().get(0).hasTemperature()) {
            throw new IllegalArgumentException("model " + model.name() + " lumps the ground state into a group with a"
                    + " temperature; effective coefficients need it apart, as in mel:2");
        }
        this.species = species;
        this.gas = gas;
    }

    /** Returns the coefficients of a model in its own light. */
    public static SteadyRates of(KineticModel model) {
        return of(Mixture.of(model));
    }

    /**
     * Returns the coefficients of a mixture's main model, in its own light. {@linkplain #in In a gas}, the other elements' atoms
     * strike it too, in their abundances. An ion's coefficients are those of its own model.
     */
    public static SteadyRates of(Mixture mixture) {
        return new SteadyRates(new MixtureSpecies(mixture), null);
    }

    /** Returns the coefficients in case A, where all light leaves. */
    public static SteadyRates caseA(KineticModel model, Continuum continuum) {
        return of(model.withRadiativeRates(RadiativeRates.thin(continuum)));
    }

    /**
     * Returns the coefficients in the nebular case B. Captures to the ground state and the resonance lines are
     * reabsorbed on the spot, except a line whose upper level has no other way down: Lyman α scatters until it leaves.
     * To trap that too, pass {@link #of} a model in {@link RadiativeRates#caseB}.
     */
    public static SteadyRates caseB(KineticModel model, Continuum continuum) {
        double[] otherDecays = new double[continuum.atom().levelCount()];
        for (Line line : continuum.atom().lines()) {
            otherDecays[line.upper()] += line.lower() > 0 ? line.einsteinA() : 0;
        }
        Predicate<Line> trapped = line -> line.lower() == 0
                && line.kind() == Line.Kind.ELECTRIC_DIPOLE
                && otherDecays[line.upper()] > SMALLEST_BRANCH * line.einsteinA();
        return of(model.withRadiativeRates(
                RadiativeRates.escaping(continuum, line -> trapped.test(line) ? 0 : 1, level -> level == 0 ? 0 : 1)));
    }

    /**
     * Returns these coefficients in a gas whose atoms strike too, if the model has atom impact. Without one no atoms
     * strike, and any protons that mix the levels are as hot as the electrons.
     */
    public SteadyRates in(NeutralGas neutrals) {
        return new SteadyRates(species, Objects.requireNonNull(neutrals, "neutrals"));
    }

    /**
     * Returns the effective coefficients.
     *
     * @param electronTemperature from 1 to 1e9 K
     * @param electronDensity from 1e-6 to 1e30 per m³
     * @throws IllegalStateException if the temperature of a group cannot be found
     */
    public EffectiveCoefficients at(double electronTemperature, double electronDensity) {
        var cascade = new Cascade(species, electronTemperature, electronDensity, gas);
        Cascade.Part ionizing = cascade.ionizing();
        Cascade.Part recombining = cascade.recombining(true);
        Cascade.Part balanced = cascade.balanced();
        return new EffectiveCoefficients(
                species.mixture.main().atom(),
                electronTemperature,
                electronDensity,
                ionizing.value(),
                recombining.value(),
                balanced.value(),
                ionizing.emission(),
                recombining.emission(),
                balanced.emission());
    }

    /**
     * Returns the pure recombination spectrum, in which no collision starts or ends on the ground state, as in Storey
     * and Hummer, MNRAS 272, 41 (1995). The arguments are those of {@link #at}.
     */
    public RecombinationSpectrum recombinationSpectrum(double electronTemperature, double electronDensity) {
        Cascade.Part part = new Cascade(species, electronTemperature, electronDensity, gas).recombining(false);
        return new RecombinationSpectrum(part.value(), part.emission());
    }
}
