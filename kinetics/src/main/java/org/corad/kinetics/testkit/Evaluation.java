package org.corad.kinetics.testkit;

import java.util.Arrays;
import java.util.List;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;

/** A model's sources at one state, with the gross rates against which their errors are judged. */
final class Evaluation {
    /** Fractions of the gas below this have lost digits to underflow. */
    private static final double UNDERFLOW = 1e-270;

    final StateLayout layout;
    final double[] state;
    final double[] sources;
    final double[] jacobian;

    /** The part of the sources that the impact of atoms and ions makes, with all that molecules do. */
    final double[] ofHeavy;

    /** For each source, the sum of the sizes of its gains and losses. */
    final double[] gross;

    private final MixtureSpecies species;
    private final PlasmaState plasma;

    Evaluation(MixtureSpecies species, PlasmaState plasma, List<RadiativeRates> light) {
        this.species = species;
        this.plasma = plasma;
        layout = species.layout;
        state = species.toArray(plasma);
        int size = layout.size();
        sources = new double[size];
        jacobian = new double[size * size];
        gross = new double[size];
        var workspace = new MixtureWorkspace(species);
        ofHeavy = workspace.sourcesWithoutHeavyImpact(state, light);
        workspace.jacobian(state, light, sources, jacobian);
        Arrays.setAll(ofHeavy, i -> sources[i] - ofHeavy[i]);
        requireFinite();
        workspace.sources(state, light, sources);
        requireFinite();
        double floor = UNDERFLOW * plasma.particleDensity();
        for (int i = 0; i < size; i++) {
            gross[i] = UNDERFLOW;
            for (int j = 0; j < size; j++) {
                gross[i] += Math.abs(jacobian[i * size + j]) * (state[j] + floor);
            }
        }
        for (int s = 0; s < species.count; s++) {
            gross[layout.electronEnergy()] += gross[s] * binding(s);
        }
    }

    /** Returns the energy in J that takes a species to its element's last ion. */
    double binding(int s) {
        int last = species.kindOf[s] - species.kind(s).nuclei() + 1;
        while (species.kinds.get(last).atom() != null) {
            last++;
        }
        return species.kinds.get(last).energy() - species.energies[s];
    }

    /** Returns the part of a source that the electrons and the radiation make. */
    double ofElectrons(int index) {
        return sources[index] - ofHeavy[index];
    }

    /** Returns the size of an error over its scale, or throws if that is above the tolerance. */
    double judge(String fault, double error, double scale, double tolerance) {
        double relative = error == 0 ? 0 : Math.abs(error) / scale;
        if (!(relative <= tolerance)) {
            throw failure(fault + " by " + relative + " of the gross rate, where " + tolerance + " is allowed");
        }
        return relative;
    }

    String sourceName(int index) {
        return index == layout.electronEnergy()
                ? "electron energy"
                : index == layout.totalEnergy() ? "total energy" : variableName(index);
    }

    String variableName(int index) {
        return index < layout.ions()
                ? "species "
                        + (species.kindOf[index] == 0
                                ? species.mixture.main().species().get(index).name()
                                : species.name(index))
                : List.of("ions", "electrons", "T_electron", "T_heavy").get(index - layout.ions());
    }

    private void requireFinite() {
        int size = layout.size();
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(sources[i])) {
                throw failure("the source of " + sourceName(i) + " is " + sources[i]);
            }
        }
        for (int k = 0; k < jacobian.length; k++) {
            if (!Double.isFinite(jacobian[k])) {
                throw failure("the derivative of " + sourceName(k / size) + " by " + variableName(k % size) + " is "
                        + jacobian[k]);
            }
        }
    }

    private AssertionError failure(String fault) {
        return new AssertionError(fault + ", in model " + species.mixture.main().name() + " at " + plasma);
    }
}
