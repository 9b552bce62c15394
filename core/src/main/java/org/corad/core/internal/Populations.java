package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.PlasmaState;
import org.hipparchus.util.MathArrays;

/**
 * A gas's heavy particles as plain arrays, for code that treats all kinds alike.
 *
 * @param byKind each level's density in 1/m³, or the one density of a kind without levels
 */
@SuppressWarnings("ArrayRecordComponent") // scratch that is never compared
public record Populations(SpeciesTable species, double[][] byKind) {
    public static Populations of(PlasmaState gas) {
        List<List<Atom>> chains = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        for (PlasmaState element : gas.elements()) {
            List<PlasmaState> stages = element.stages();
            stages.forEach(stage -> rows.add(stage.populations()));
            rows.add(new double[] {stages.get(stages.size() - 1).ionDensity()});
            if (chains.isEmpty() && gas.allowsMolecules()) {
                rows.add(new double[] {gas.moleculeDensity()});
            }
            chains.add(stages.stream().map(PlasmaState::atom).toList());
        }
        return new Populations(SpeciesTable.of(chains, gas.allowsMolecules()), rows.toArray(double[][]::new));
    }

    /** Spreads each kind's density over its levels by Boltzmann's law, at a temperature in K. */
    public static Populations boltzmann(SpeciesTable species, double[] densities, double temperature) {
        double[][] rows = new double[species.count][];
        Arrays.setAll(rows, s -> {
            Atom atom = species.kind(s).atom();
            double perWeight = densities[s] / species.kind(s).states(temperature);
            return atom == null
                    ? new double[] {densities[s]}
                    : atom.levels().stream()
                            .mapToDouble(level ->
                                    perWeight * level.weight() * Math.exp(-level.energy() / (BOLTZMANN * temperature)))
                            .toArray();
        });
        return new Populations(species, rows);
    }

    public double[] densities() {
        double[] sums = new double[byKind.length];
        for (int s = 0; s < sums.length; s++) {
            for (double density : byKind[s]) {
                sums[s] += density;
            }
        }
        return sums;
    }

    /** Scales each element, in place, to the nuclei that it has in another gas, times a factor. */
    public Populations scaleTo(Populations other, double factor) {
        double[] own = species.nucleiByElement(densities());
        double[] wanted = other.species.nucleiByElement(other.densities());
        for (int s = 0; s < byKind.length; s++) {
            double scale = factor * wanted[species.elements[s]] / own[species.elements[s]];
            byKind[s] = MathArrays.scale(scale, byKind[s]);
        }
        return this;
    }

    /** Returns the neutral plasma at two temperatures in K. */
    public PlasmaState toPlasma(double heavy, double electron) {
        List<PlasmaState> elements = new ArrayList<>();
        for (int s = 0; s < byKind.length; s++) {
            Atom atom = species.kind(s).atom();
            int e = species.elements[s];
            if (atom != null) {
                PlasmaState stage = PlasmaState.of(atom, byKind[s], byKind[s + 1][0], heavy, electron);
                elements.add(e == elements.size() ? stage : elements.remove(e).withIon(stage));
            }
        }
        PlasmaState gas = elements.size() == 1 ? elements.get(0) : PlasmaState.mixture(elements);
        return species.molecules.length == 0 ? gas : gas.withMolecules(byKind[species.molecules[0]][0]);
    }
}
