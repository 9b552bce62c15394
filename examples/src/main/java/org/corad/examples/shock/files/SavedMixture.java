package org.corad.examples.shock.files;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.internal.model.MinorElement;

/** The species of a saved mixture. Only the main element's levels are saved; the others' are taken to be Boltzmann's. */
final class SavedMixture {
    private final List<MinorElement> minors;
    private final boolean molecules;

    /** By cell: the main element's ions, each minor element's atoms and ions, and any H2. */
    private final double[][] densities;

    SavedMixture(Composition composition, Atom main, Function<List<String>, double[][]> columns) {
        minors = MinorElement.of(composition);
        molecules = composition.allowsMolecules();
        List<String> species = new ArrayList<>(List.of(main.element().symbol() + "+"));
        for (MinorElement minor : minors) {
            String symbol = minor.atom().element().symbol();
            species.addAll(List.of(symbol, symbol + "+"));
        }
        if (molecules) {
            species.add("H2");
        }
        densities =
                columns.apply(species.stream().map(ShockTables::speciesColumn).toList());
    }

    /** A cell's whole gas, from the main element's populations and the temperatures. */
    PlasmaState around(PlasmaState main, int cell) {
        double[] row = densities[cell];
        double heavy = main.heavyTemperature();
        double electron = main.electronTemperature();
        List<PlasmaState> elements = new ArrayList<>();
        elements.add(PlasmaState.of(main.atom(), main.populations(), row[0], heavy, electron));
        for (int k = 0; k < minors.size(); k++) {
            Atom atom = minors.get(k).atom();
            double perWeight = row[2 * k + 1] / Saha.partitionFunction(atom, electron);
            double[] populations = new double[atom.levelCount()];
            Arrays.setAll(
                    populations,
                    level -> perWeight * atom.weight(level) * Math.exp(-atom.energy(level) / (BOLTZMANN * electron)));
            elements.add(PlasmaState.of(atom, populations, row[2 * k + 2], heavy, electron));
        }
        PlasmaState gas = PlasmaState.mixture(elements);
        return molecules ? gas.withMolecules(row[row.length - 1]) : gas;
    }
}
