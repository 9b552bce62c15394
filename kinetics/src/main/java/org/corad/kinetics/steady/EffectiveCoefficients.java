package org.corad.kinetics.steady;

import static org.corad.core.Constants.BOLTZMANN;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;

/**
 * A plasma at one electron temperature and density whose excited levels follow the ground state and the ions at once,
 * so that {@code dn_ion/dt = n_e (S n_ground − α n_ion)}. Each population is then the sum of an ionizing part, fed by
 * the ground state, and a recombining part, fed by the ions. With group temperatures that sum is approximate.
 *
 * @param atom the atom
 * @param electronTemperature in K
 * @param electronDensity in 1/m³
 * @param ionization the effective coefficient S, in m³/s
 * @param recombination the effective coefficient α, radiative and three-body, in m³/s
 * @param ionizationDegree the fraction of heavy particles that are ions when the two balance
 * @param ionizing the ionizing part, per ground-state atom
 * @param recombining the recombining part, per ion; it holds the free-free light
 * @param balanced the whole plasma when ionization and recombination balance, per heavy particle
 */
public record EffectiveCoefficients(
        Atom atom,
        double electronTemperature,
        double electronDensity,
        double ionization,
        double recombination,
        double ionizationDegree,
        Emission ionizing,
        Emission recombining,
        Emission balanced)
        implements Serializable {
    private static final double LARGEST_EXPONENT = 600;

    /**
     * Returns a level's population in 1/m³ where transport holds the ground state at a density in 1/m³, and the ions
     * hold the charge of the electrons.
     */
    public double population(int level, double neutralDensity) {
        return atDensity(neutralDensity, ionizing.population(level), recombining.population(level));
    }

    /**
     * Returns the power in W/m³ that leaves in the chosen lines, into all directions, in the gas of
     * {@link #population}.
     */
    public double emissivity(Predicate<Line> chosen, double neutralDensity) {
        return electronDensity * atDensity(neutralDensity, ionizing.linePower(chosen), recombining.linePower(chosen));
    }

    private double atDensity(double neutralDensity, double perAtom, double perIon) {
        return Require.nonNegative("neutral density", neutralDensity, "1/m3") * perAtom
                + electronDensity / (atom.charge() + 1) * perIon;
    }

    /**
     * Returns the population coefficient r0 in {@code n/n_Saha = r0 + r1 n_ground/n_ground,Saha}, for a level index.
     */
    public double r0(int level) {
        double volume = atom.weight(level) * Saha.volume(atom.element(), electronTemperature);
        return recombining.population(level)
                / (electronDensity * volume)
                * Math.exp(-atom.bindingEnergy(level) / (BOLTZMANN * electronTemperature));
    }

    /**
     * Returns the population coefficient r1 of {@link #r0}, for a level index.
     *
     * @throws IllegalArgumentException in gas so cold that the level's Boltzmann factor underflows: for hydrogen, below
     *     about 260 K
     */
    public double r1(int level) {
        double exponent = atom.energy(level) / (BOLTZMANN * electronTemperature);
        Require.inRange("the excitation energy over kT for r1", exponent, 0, LARGEST_EXPONENT, "");
        return ionizing.population(level) * atom.weight(0) / atom.weight(level) * Math.exp(exponent);
    }

    /**
     * Returns the ways in which the {@link #balanced} plasma stands outside the physics, if it is of this element
     * alone.
     */
    public List<Warning> warnings() {
        // In cold gas that balance would take more atoms than any solid has.
        double heavy = Math.max(electronDensity, Math.min(electronDensity / ionizationDegree, 1e29));
        double[] populations = new double[atom.levelCount()];
        Arrays.setAll(populations, level -> heavy * balanced.population(level));
        PlasmaState gas = PlasmaState.of(
                        atom, populations, heavy * ionizationDegree, electronTemperature, electronTemperature)
                .withElectronDensity(electronDensity);
        return new Warnings()
                .plasma(gas)
                .molecules(gas, "")
                .fewElectrons(gas, "")
                .decays(atom)
                .toList();
    }
}
