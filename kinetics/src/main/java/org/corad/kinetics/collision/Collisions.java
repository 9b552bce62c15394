package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.Objects;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.internal.ElasticExchange;
import org.jspecify.annotations.Nullable;

/**
 * Everything that free electrons do to one atom. Immutable.
 *
 * <pre>{@code
 * Atom hydrogen = Hydrogen.shells(40);
 * Collisions collisions = Collisions.drawin(hydrogen);
 * double coefficient = collisions.excitation(0, 1, 10_000);
 * }</pre>
 *
 * <p>Levels are indices into the atom's list, from 0. Temperatures are the electrons', in K. Reverse rates follow from
 * the forward ones by micro-reversibility, with the exponents cancelled before they are taken.
 */
public final class Collisions implements Serializable {
    private static final long serialVersionUID = 1;

    private final Atom atom;
    private final ElectronImpact electronImpact;
    private final @Nullable MomentumTransfer elastic;

    private Collisions(Atom atom, ElectronImpact electronImpact, @Nullable MomentumTransfer elastic) {
        this.atom = atom.requireNeutral();
        this.electronImpact = Objects.requireNonNull(electronImpact, "electronImpact");
        this.elastic = elastic;
    }

    /**
     * Returns an atom's collisions with a choice of rates. Hydrogen scatters elastically as
     * {@link MomentumTransfer#bruno} says; any other atom needs {@link #withElastic} before it goes into a model.
     */
    public static Collisions of(Atom atom, ElectronImpact electronImpact) {
        return new Collisions(atom, electronImpact, atom.element().isHydrogen() ? MomentumTransfer.bruno() : null);
    }

    /** Returns an atom's collisions with {@link Drawin}'s rates. */
    public static Collisions drawin(Atom atom) {
        return of(atom, ElectronImpact.drawin());
    }

    /** Returns these collisions with another cross-section for elastic scattering by the neutral atom. */
    public Collisions withElastic(MomentumTransfer crossSection) {
        return new Collisions(atom, electronImpact, Objects.requireNonNull(crossSection, "crossSection"));
    }

    /** Returns the atom. */
    public Atom atom() {
        return atom;
    }

    /** Returns the choice of inelastic rates. */
    public ElectronImpact electronImpact() {
        return electronImpact;
    }

    /**
     * Returns the cross-section for elastic scattering by the neutral atom.
     *
     * @throws IllegalArgumentException if the atom is not hydrogen and none was given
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
                * Math.exp((atom.energy(lower) - atom.energy(upper)) / (BOLTZMANN * electronTemperature));
    }

    /** Returns the coefficient of de-excitation from an upper to a lower level, in m³/s. */
    public double deexcitation(int upper, int lower, double electronTemperature) {
        return scaledExcitation(lower, upper, electronTemperature) * atom.weight(lower) / atom.weight(upper);
    }

    /** Returns the coefficient of ionization from a level, in m³/s. */
    public double ionization(int level, double electronTemperature) {
        return scaledIonization(level, electronTemperature)
                * Math.exp(-atom.bindingEnergy(level) / (BOLTZMANN * electronTemperature));
    }

    /** Returns the coefficient of three-body recombination into a level, in m⁶/s. It multiplies {@code n_e² n_ion}. */
    public double threeBodyRecombination(int level, double electronTemperature) {
        return scaledIonization(level, electronTemperature)
                * atom.weight(level)
                * Saha.volume(atom.element(), electronTemperature);
    }

    /**
     * Returns the heat in W/m³ that elastic collisions pass from atoms and ions to the electrons: the sum over both of
     * {@code 4 (m_e/m) n_e n v Q k (T_h - T_e)}, where v is the electrons' mean speed.
     *
     * <p>Ions scatter through a Coulomb potential screened at {@code λ² = ε0 k T_e / (2 n_e e²)}. With b the distance
     * {@code e²/(4π ε0 k T_e)}, {@code Q = π b² ln(1 + 0.765 λ/b) / 2}. That is Liboff's form, Phys. Fluids 2, 40
     * (1959), for large λ/b, and stays positive in cold dense gas, where his does not.
     */
    public double elasticHeating(PlasmaState plasma) {
        var exchange = new ElasticExchange(atom.element());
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
        Require.inRange("upper level", upper, 1, atom.levelCount() - 1);
        Require.inRange("lower level", lower, 0, upper - 1);
        Require.positive("electron temperature", temperature, "K");
        double scaled = electronImpact.scaledExcitation(atom, lower, upper, temperature);
        return isRate(scaled) ? scaled : refuse("excitation from level " + lower + " to " + upper, scaled, temperature);
    }

    private double scaledIonization(int level, double temperature) {
        Require.inRange("level index", level, 0, atom.levelCount() - 1);
        Require.positive("electron temperature", temperature, "K");
        double scaled = electronImpact.scaledIonization(atom, level, temperature);
        return isRate(scaled) ? scaled : refuse("ionization of level " + level, scaled, temperature);
    }

    private static boolean isRate(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    private static double refuse(String process, double value, double temperature) {
        return Require.nonNegative("the scaled rate of " + process + " at " + temperature + " K", value, "m3/s");
    }
}
