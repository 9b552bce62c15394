package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.PlasmaState;

/** Saha's equation for every ion of a gas, and the law of mass action for H2, at one temperature. */
public final class ChemicalEquilibrium extends ChemicalBalance {
    /** By kind, its ratio to the one before it among one electron per m³. */
    private final double[] logConstants;

    /** Takes a table with a row for each kind, and each element's nuclei for one of the first's. */
    public ChemicalEquilibrium(SpeciesTable species, double[] abundances, double temperature) {
        super(species, abundances, Require.positive("temperature", temperature, "K"), temperature, 1e-300);
        logConstants = new double[species.count];
        for (int s = 0; s < species.count; s++) {
            Atom atom = species.kind(s).atom();
            if (atom != null) {
                double weight = species.kind(s).states(temperature)
                        * atom.element().ionWeight()
                        / species.kind(s + 1).states(temperature);
                logConstants[s + 1] =
                        Ionization.logConstant(atom.element(), weight, atom.ionizationEnergy(), temperature);
            }
        }
        for (int s : species.molecules) {
            logRatios[s] = Math.log(MolecularHydrogen.volume(temperature))
                    + 2 * species.energies[0] / (BOLTZMANN * temperature)
                    + 2
                            * Math.log(species.chains.get(0).get(0).weight(0)
                                    / species.kind(0).states(temperature));
        }
    }

    /** For one atom and its ion. */
    public static ChemicalEquilibrium of(Atom atom, double temperature) {
        return new ChemicalEquilibrium(SpeciesTable.of(List.of(List.of(atom)), false), new double[] {1}, temperature);
    }

    @Override
    protected void balance(double electrons) {
        double logElectrons = Math.log(electrons);
        for (int s : species.ions) {
            logRatios[s] = logConstants[s] - logElectrons;
        }
        share();
    }

    @Override
    protected PlasmaState plasma() {
        return Populations.boltzmann(species, densities, heavyTemperature).toPlasma(heavyTemperature, heavyTemperature);
    }
}
