package org.corad.examples.shock.files;

import java.util.List;
import java.util.function.Function;
import org.corad.core.internal.Populations;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.mixture.MixtureSpecies;

/** The species of a saved gas. Only the main atom's levels are saved; the others' are taken to be Boltzmann's. */
final class SavedMixture {
    private final SpeciesTable species;

    /** By cell and kind. */
    private final double[][] densities;

    SavedMixture(Mixture gas, Function<List<String>, double[][]> columns) {
        species = new MixtureSpecies(gas).byKind;
        densities = columns.apply(species.kinds.stream()
                .map(kind -> ShockTables.speciesColumn(kind.name()))
                .toList());
    }

    /** A cell's whole gas, from the main atom's populations and the temperatures. */
    PlasmaState around(PlasmaState main, int cell) {
        Populations gas = Populations.boltzmann(species, densities[cell], main.electronTemperature());
        gas.byKind()[0] = main.populations();
        return gas.toPlasma(main.heavyTemperature(), main.electronTemperature());
    }
}
