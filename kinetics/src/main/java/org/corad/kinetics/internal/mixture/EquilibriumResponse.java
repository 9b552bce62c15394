package org.corad.kinetics.internal.mixture;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Populations;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;

/**
 * How a gas in equilibrium shifts with its temperature and density. Arrays have an entry for each kind of particle.
 *
 * <p>A particle of mean energy e has {@code dln n = (e/kT) dln T + ν dλ − q dη}, where λ is the potential of its element, ν
 * its number of nuclei, q its charge, and η the electrons' potential. Each element's nuclei and the charge then fix every dλ and dη.
 */
public final class EquilibriumResponse {
    public final SpeciesTable species;
    public final double[] densities;

    /** A particle's mean energy in J, of translation, formation and all inside it; and the last part's heat capacity. */
    public final double[] energies;

    public final double[] internalCapacities;

    private final int elements;
    private final double temperature;
    private final double kT;
    private final double electrons;

    public EquilibriumResponse(PlasmaState gas) {
        Populations populations = Populations.of(gas);
        species = populations.species();
        elements = species.chains.size();
        temperature = gas.heavyTemperature();
        kT = BOLTZMANN * temperature;
        electrons = gas.electronDensity();
        densities = populations.densities();
        energies = new double[densities.length];
        internalCapacities = new double[densities.length];
        for (int i = 0; i < densities.length; i++) {
            energies[i] = species.energy(i, temperature, 1.5 * BOLTZMANN);
            internalCapacities[i] = species.kind(i).internalCapacity(temperature);
            Atom atom = species.kind(i).atom();
            if (atom != null) {
                addExcitation(i, atom);
            }
        }
    }

    private void addExcitation(int at, Atom atom) {
        double sum = Saha.partitionFunction(atom, temperature);
        double mean = 0;
        double square = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            double x = atom.energy(level) / kT;
            double fraction = atom.weight(level) * Math.exp(-x) / sum;
            mean += fraction * x;
            square += fraction * x * x;
        }
        energies[at] += kT * mean;
        internalCapacities[at] = BOLTZMANN * (square - mean * mean);
    }

    /** The change of each density for changes of ln T and ln ρ. The electrons' follows from the ions'. */
    public double[] shift(double logTemperature, double logDensity) {
        double[] logNuclei = new double[elements];
        Arrays.fill(logNuclei, logDensity);
        return shift(logTemperature, logNuclei);
    }

    /** The same at constant pressure, for changes of ln T and of the logarithm of one element's abundance. */
    public double[] shiftAtPressure(double logTemperature, int element, double logAbundance) {
        double[] logNuclei = new double[elements];
        logNuclei[element] = logAbundance;
        double expansion = pressureChange(shift(logTemperature, logNuclei), logTemperature) / pressureChange(0, 1);
        Arrays.setAll(logNuclei, k -> logNuclei[k] - expansion);
        return shift(logTemperature, logNuclei);
    }

    private double[] shift(double logTemperature, double[] logNuclei) {
        double[] stiffness = new double[elements];
        double[] drive = new double[elements];
        double[] ions = new double[elements];
        for (int i = 0; i < densities.length; i++) {
            int k = species.elements[i];
            double nuclei = species.nuclei[i] * densities[i];
            stiffness[k] += species.nuclei[i] * nuclei;
            drive[k] += nuclei * (logNuclei[k] - energies[i] / kT * logTemperature);
            ions[k] += species.charges[i] * nuclei;
        }
        double imbalance = -1.5 * electrons * logTemperature;
        double charge = electrons;
        for (int i : species.ions) {
            int k = species.elements[i];
            imbalance +=
                    species.charges[i] * densities[i] * (drive[k] / stiffness[k] + energies[i] / kT * logTemperature);
            charge += species.charges[i] * densities[i] * (species.charges[i] - ions[k] / stiffness[k]);
        }
        double eta = charge > 0 ? imbalance / charge : 0;
        double[] changes = new double[densities.length];
        for (int i = 0; i < changes.length; i++) {
            int k = species.elements[i];
            double lambda = (drive[k] + ions[k] * eta) / stiffness[k];
            changes[i] = densities[i]
                    * (energies[i] / kT * logTemperature + species.nuclei[i] * lambda - species.charges[i] * eta);
        }
        return changes;
    }

    /** The change of the pressure in Pa. */
    public double pressureChange(double logTemperature, double logDensity) {
        return pressureChange(shift(logTemperature, logDensity), logTemperature);
    }

    private double pressureChange(double[] changes, double logTemperature) {
        double sum = 0;
        for (int i = 0; i < changes.length; i++) {
            sum += (1 + species.charges[i]) * (changes[i] + densities[i] * logTemperature);
        }
        return kT * sum;
    }

    /** The heat capacity at constant volume in J/(m³ K). */
    public double heatCapacity() {
        double[] changes = shift(1, 0);
        double sum = 1.5 * BOLTZMANN * electrons;
        for (int i = 0; i < changes.length; i++) {
            sum += densities[i] * (1.5 * BOLTZMANN + internalCapacities[i])
                    + changes[i] * (energies[i] + 1.5 * kT * species.charges[i]) / temperature;
        }
        return sum;
    }

    /** A particle's enthalpy in J; an ion's with that of its electrons. */
    public double enthalpy(int i) {
        return energies[i] + (1 + 2.5 * species.charges[i]) * kT;
    }
}
