package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.Objects;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.internal.model.ElasticExchange;
import org.jspecify.annotations.Nullable;

/**
 * Everything that collisions do to one atom: those with free electrons, and any with atoms and protons. Immutable.
 *
 * <pre>{@code
 * Atom hydrogen = Hydrogen.shells(40);
 * Collisions collisions = Collisions.drawin(hydrogen);
 * double coefficient = collisions.excitation(0, 1, 10_000);
 * }</pre>
 *
 * <p>Levels are indices into the atom's list, from 0. Temperatures are in K. Reverse rates follow from
 * the forward ones by micro-reversibility, with the exponents cancelled before they are taken.
 */
public final class Collisions implements Serializable {
    private static final long serialVersionUID = 1;

    private final Atom atom;
    private final ElectronImpact electronImpact;
    private final @Nullable MomentumTransfer elastic;
    private final AtomImpact atomImpact;
    private final boolean protons;
    private final RateScaling scaling;

    private Collisions(
            Atom atom,
            ElectronImpact electronImpact,
            @Nullable MomentumTransfer elastic,
            AtomImpact atomImpact,
            boolean protons,
            RateScaling scaling) {
        this.atom = atom;
        this.electronImpact = Objects.requireNonNull(electronImpact, "electronImpact");
        this.elastic = elastic;
        this.atomImpact = Objects.requireNonNull(atomImpact, "atomImpact");
        this.protons = protons;
        this.scaling = scaling.requireFor(atom);
    }

    /**
     * Returns an atom's collisions with electrons alone, at a choice of rates. Hydrogen, helium and argon scatter
     * elastically as {@link MomentumTransfer} says; an ion needs only its charge; any other atom needs {@link #withElastic} before it goes
     * into a model.
     */
    public static Collisions of(Atom atom, ElectronImpact electronImpact) {
        MomentumTransfer elastic =
                switch (atom.charge() > 0 ? "ion" : atom.element().symbol()) {
                    case "ion" -> MomentumTransfer.constant(0);
                    case "He" -> MomentumTransfer.helium();
                    case "Ar" -> MomentumTransfer.argon();
                    default -> atom.element().isHydrogen() ? MomentumTransfer.bruno() : null;
                };
        return new Collisions(atom, electronImpact, elastic, AtomImpact.none(), false, RateScaling.none());
    }

    /**
     * Returns the built-in choices that meet measurements best, which a later release may improve. Electrons act at
     * Johnson's rates on hydrogen, by orbital where it has them, and on He⁺; and at the semi-empirical ones on the rest.
     * Atoms strike no ions, argon at Glass and Liu's rates, and other atoms at Drawin's. Protons mix hydrogen's orbitals.
     */
    public static Collisions recommended(Atom atom) {
        ElectronImpact hydrogen =
                OrbitalMixing.applies(atom) ? ElectronImpact.johnsonByOrbital() : ElectronImpact.johnson();
        AtomImpact byAtoms = atom.element().symbol().equals("Ar") ? AtomImpact.glassLiu() : AtomImpact.drawin();
        return of(atom, ShellRates.isHydrogenic(atom) ? hydrogen : ElectronImpact.semiEmpirical())
                .withAtomImpact(atom.charge() > 0 ? AtomImpact.none() : byAtoms)
                .withProtonMixing(true);
    }

    /** Returns an atom's collisions with {@link Drawin}'s rates. */
    public static Collisions drawin(Atom atom) {
        return of(atom, ElectronImpact.drawin());
    }

    /** Returns these collisions with another cross-section for elastic scattering by the neutral atom. */
    public Collisions withElastic(MomentumTransfer crossSection) {
        return new Collisions(
                atom,
                electronImpact,
                Objects.requireNonNull(crossSection, "crossSection"),
                atomImpact,
                protons,
                scaling);
    }

    /** Returns these collisions with other rates of excitation and ionization by electrons. */
    public Collisions withElectronImpact(ElectronImpact rates) {
        return new Collisions(atom, rates, elastic, atomImpact, protons, scaling);
    }

    /** Returns these collisions with rates of excitation and ionization by neutral atoms. */
    public Collisions withAtomImpact(AtomImpact rates) {
        return new Collisions(atom, electronImpact, elastic, rates, protons, scaling);
    }

    /**
     * Returns these collisions with or without those by which protons change l within a shell, after Pengelly and
     * Seaton, MNRAS 127, 165 (1964). They act only on hydrogen whose orbitals are resolved.
     */
    public Collisions withProtonMixing(boolean mixes) {

        return new Collisions(atom, electronImpact, elastic, atomImpact, mixes && OrbitalMixing.applies(atom), scaling);
    }

    /** Returns these collisions with factors on their coefficients, in place of any that they had. */
    public Collisions withScaling(RateScaling factors) {
        return new Collisions(atom, electronImpact, elastic, atomImpact, protons, factors);
    }

    /** Returns the factors on the coefficients. The choices of rates, such as {@link #elastic}, are without them. */
    public RateScaling scaling() {
        return scaling;
    }

    /** Returns the atom. */
    public Atom atom() {
        return atom;
    }

    /** Returns the choice of rates by neutral atoms, which is {@link AtomImpact#none} at first. */
    public AtomImpact atomImpact() {
        return atomImpact;
    }

    /** Returns the coefficients of {@link #atomImpact} for one striking element. */
    public AtomCollisions byAtoms(Element striker) {
        return AtomCollisions.of(
                atom,
                striker,
                scaling.equals(RateScaling.none()) ? atomImpact : new ScaledAtomImpact(atomImpact, 1, scaling));
    }

    /** Returns whether protons mix any of the atom's levels. */
    public boolean hasProtonMixing() {
        return protons;
    }

    /**
     * Returns the coefficient in m³/s with which protons, at a temperature in K, move an atom up or down in its shell.
     */
    public double protonMixing(int from, int to, double heavyTemperature) {
        int lower = Math.min(from, to);
        int upper = Math.max(from, to);
        Reversibility.requirePair(atom, lower, upper);
        Require.positive("heavy temperature", heavyTemperature, "K");
        double scaled = protons
                ? scaling.factor(RateFamily.L_MIXING)
                        * OrbitalMixing.scaledRate(
                                atom, lower, upper, atom.element().ionMass() / 2, heavyTemperature)
                : 0;
        return from == lower
                ? scaled * Reversibility.boltzmann(atom.energy(upper) - atom.energy(lower), heavyTemperature)
                : Reversibility.deexcitation(atom, lower, upper, scaled);
    }

    /** Returns the choice of inelastic rates by electrons. */
    public ElectronImpact electronImpact() {
        return electronImpact;
    }

    /**
     * Returns the cross-section for elastic scattering by the neutral atom.
     *
     * @throws IllegalArgumentException if none is built in and none was given
     */
    public MomentumTransfer elastic() {
        if (elastic == null) {
            throw new IllegalArgumentException(
                    "there are no elastic data for " + atom + "; give its electron-atom"
                            + " momentum-transfer cross-section, as in collisions.withElastic(MomentumTransfer.constant(6e-20))");
        }
        return elastic;
    }

    /** Returns the coefficient of excitation from a lower to an upper level, in m³/s. */
    public double excitation(int lower, int upper, double electronTemperature) {
        return scaledExcitation(lower, upper, electronTemperature)
                * Reversibility.boltzmann(atom.energy(upper) - atom.energy(lower), electronTemperature);
    }

    /** Returns the coefficient of de-excitation from an upper to a lower level, in m³/s. */
    public double deexcitation(int upper, int lower, double electronTemperature) {
        return Reversibility.deexcitation(atom, lower, upper, scaledExcitation(lower, upper, electronTemperature));
    }

    /** Returns the coefficient of ionization from a level, in m³/s. */
    public double ionization(int level, double electronTemperature) {
        return scaledIonization(level, electronTemperature)
                * Reversibility.boltzmann(atom.bindingEnergy(level), electronTemperature);
    }

    /** Returns the coefficient of three-body recombination into a level, in m⁶/s. It multiplies {@code n_e² n_ion}. */
    public double threeBodyRecombination(int level, double electronTemperature) {
        return Reversibility.recombination(
                atom, level, scaledIonization(level, electronTemperature), electronTemperature);
    }

    /**
     * Returns the heat in W/m³ that elastic collisions pass from atoms and ions to the electrons: the sum over both of
     * {@code 4 (m_e/m) n_e n v Q k (T_h - T_e)}, where v is the electrons' mean speed.
     *
     * <p>Ions scatter through a Coulomb potential screened at {@code λ² = ε0 k T_e / (2 n_e e²)}. With b the distance
     * {@code Z e²/(4π ε0 k T_e)}, {@code Q = π b² ln(1 + 0.765 λ/b) / 2}. That is Liboff's form, Phys. Fluids 2, 40
     * (1959), for large λ/b, and stays positive in cold dense gas, where his does not.
     */
    public double elasticHeating(PlasmaState plasma) {
        var exchange = new ElasticExchange(atom, scaling.factor(RateFamily.ELASTIC));
        double temperature = plasma.electronTemperature();
        exchange.setTemperature(temperature, elastic().crossSection(temperature), 0);
        return exchange.heating(
                plasma.atomDensity(), plasma.ionDensity(), plasma.electronDensity(), plasma.heavyTemperature());
    }

    @Override
    public String toString() {
        return electronImpact + " collisions of " + atom;
    }

    /** The electrons' mean speed in m/s at a temperature in K. */
    static double meanSpeed(double temperature) {
        return Math.sqrt(8 * BOLTZMANN * temperature / (Math.PI * ELECTRON_MASS));
    }

    private double scaledExcitation(int lower, int upper, double temperature) {
        Reversibility.requirePair(atom, lower, upper);
        Require.positive("electron temperature", temperature, "K");
        double scaled =
                scaling.factor(false, lower, upper) * electronImpact.scaledExcitation(atom, lower, upper, temperature);
        return Reversibility.requireExcitation(scaled, lower, upper, temperature);
    }

    private double scaledIonization(int level, double temperature) {
        Require.inRange("level index", level, 0, atom.levelCount() - 1);
        Require.positive("electron temperature", temperature, "K");
        double scaled = scaling.factor(false, level, Transition.ION)
                * electronImpact.scaledIonization(atom, level, temperature);
        return Reversibility.requireIonization(scaled, level, temperature);
    }
}
