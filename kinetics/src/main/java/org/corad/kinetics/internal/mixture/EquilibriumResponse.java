package org.corad.kinetics.internal.mixture;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;

/**
 * How a gas in equilibrium shifts with its temperature and density. Arrays hold each element's atom and ion, and then H2.
 *
 * <p>A particle of mean energy e has {@code dln n = (e/kT) dln T + ν dλ − q dη}, where λ is the potential of its element, ν
 * its number of nuclei, and η the electrons' potential. Each element's nuclei and the charge then fix every dλ and dη.
 */
public final class EquilibriumResponse {
    public final double[] densities;

    /** A particle's mean energy in J, of translation, formation and all inside it; and the last part's heat capacity. */
    public final double[] energies;

    public final double[] internalCapacities;

    private final int elements;
    private final double temperature;
    private final double kT;
    private final double electrons;

    public EquilibriumResponse(PlasmaState gas) {
        List<PlasmaState> parts = gas.elements();
        elements = parts.size();
        temperature = gas.heavyTemperature();
        kT = BOLTZMANN * temperature;
        electrons = gas.electronDensity();
        densities = new double[2 * elements + (gas.allowsMolecules() ? 1 : 0)];
        energies = new double[densities.length];
        internalCapacities = new double[densities.length];
        for (int k = 0; k < elements; k++) {
            double base = 1.5 * kT + (k == 0 && gas.allowsMolecules() ? MolecularHydrogen.DISSOCIATION_ENERGY / 2 : 0);
            densities[2 * k] = parts.get(k).atomDensity();
            densities[2 * k + 1] = parts.get(k).ionDensity();
            setExcitation(2 * k, parts.get(k).atom(), base);
            energies[2 * k + 1] = base + parts.get(k).atom().ionizationEnergy();
        }
        if (gas.allowsMolecules()) {
            densities[2 * elements] = gas.moleculeDensity();
            energies[2 * elements] = 1.5 * kT + MolecularHydrogen.internalEnergy(temperature);
            internalCapacities[2 * elements] = MolecularHydrogen.internalHeatCapacity(temperature);
        }
    }

    private void setExcitation(int at, Atom atom, double base) {
        double sum = Saha.partitionFunction(atom, temperature);
        double mean = 0;
        double square = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            double x = atom.energy(level) / kT;
            double fraction = atom.weight(level) * Math.exp(-x) / sum;
            mean += fraction * x;
            square += fraction * x * x;
        }
        energies[at] = base + kT * mean;
        internalCapacities[at] = BOLTZMANN * (square - mean * mean);
    }

    /** The change of each density for changes of ln T and ln ρ. The electrons' is the sum of the ions'. */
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
        for (int i = 0; i < densities.length; i++) {
            stiffness[element(i)] += nuclei(i) * nuclei(i) * densities[i];
            drive[element(i)] += nuclei(i) * densities[i] * (logNuclei[element(i)] - energies[i] / kT * logTemperature);
        }
        double imbalance = -1.5 * electrons * logTemperature;
        double charge = electrons;
        for (int k = 0; k < elements; k++) {
            double ions = densities[2 * k + 1];
            imbalance += ions * (drive[k] / stiffness[k] + energies[2 * k + 1] / kT * logTemperature);
            charge += ions * (1 - ions / stiffness[k]);
        }
        double eta = charge > 0 ? imbalance / charge : 0;
        double[] changes = new double[densities.length];
        for (int i = 0; i < changes.length; i++) {
            int k = element(i);
            double lambda = (drive[k] + densities[2 * k + 1] * eta) / stiffness[k];
            changes[i] = densities[i] * (energies[i] / kT * logTemperature + nuclei(i) * lambda - (isIon(i) ? eta : 0));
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
            sum += (isIon(i) ? 2 : 1) * (changes[i] + densities[i] * logTemperature);
        }
        return kT * sum;
    }

    /** The heat capacity at constant volume in J/(m³ K). */
    public double heatCapacity() {
        double[] changes = shift(1, 0);
        double sum = 1.5 * BOLTZMANN * electrons;
        for (int i = 0; i < changes.length; i++) {
            sum += densities[i] * (1.5 * BOLTZMANN + internalCapacities[i])
                    + changes[i] * (energies[i] + (isIon(i) ? 1.5 * kT : 0)) / temperature;
        }
        return sum;
    }

    /** A particle's enthalpy in J; an ion's with that of its electron. */
    public double enthalpy(int i) {
        return energies[i] + (isIon(i) ? 3.5 : 1) * kT;
    }

    private boolean isIon(int i) {
        return i % 2 == 1;
    }

    private int element(int i) {
        return i == 2 * elements ? 0 : i / 2;
    }

    private int nuclei(int i) {
        return i == 2 * elements ? 2 : 1;
    }
}
