package org.corad.kinetics.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.internal.model.LaneSources;
import org.jspecify.annotations.Nullable;

/**
 * The sources of a mixture, on arrays laid out as {@link MixtureSpecies} says: the sum of its models' own, and of what joins
 * them. The light is one {@link RadiativeRates} for each model. No call allocates. One thread owns it.
 */
public final class MixtureWorkspace {
    private final int size;
    private final Stage[] stages;
    private final @Nullable Dissociation dissociation;

    /** A lone model works on the mixture's arrays, which saves copying them. */
    private final boolean alone;

    public MixtureWorkspace(MixtureSpecies species) {
        size = species.layout.size();
        alone = species.byKind.count == 2;
        stages = new Stage[species.models.size()];
        Arrays.setAll(stages, model -> new Stage(species, model));
        dissociation = species.molecules.length > 0 ? new Dissociation(species) : null;
    }

    /** Returns the twin of {@link #sources} for many states in the gas's own light, if there is one. */
    public Optional<LaneSources> newLanes() {
        return alone && stages[0].workspace instanceof LaneSources.Provider provider
                ? provider.newLanes()
                : Optional.empty();
    }

    public void sources(double[] state, List<? extends RadiativeRates> light, double[] sources) {
        if (alone) {
            stages[0].workspace.sources(state, light.get(0), sources);
        } else {
            sum(state, light, sources, null);
        }
    }

    /** Writes the sources and {@code jacobian[i * size + j] = ∂sources[i]/∂state[j]}. */
    public void jacobian(double[] state, List<? extends RadiativeRates> light, double[] sources, double[] jacobian) {
        if (alone) {
            stages[0].workspace.jacobian(state, light.get(0), sources, jacobian);
        } else {
            Arrays.fill(jacobian, 0);
            sum(state, light, sources, jacobian);
        }
    }

    private void sum(
            double[] state, List<? extends RadiativeRates> light, double[] sources, double @Nullable [] jacobian) {
        Arrays.fill(sources, 0);
        for (int k = 0; k < stages.length; k++) {
            stages[k].add(state, light.get(k), sources, jacobian);
        }
        if (dissociation != null) {
            dissociation.add(state, sources, jacobian);
        }
    }

    /** The part of the sources that electrons and radiation make in the atoms and ions. This call allocates. */
    public double[] sourcesWithoutHeavyImpact(double[] state, List<? extends RadiativeRates> light) {
        double[] sources = new double[size];
        for (int k = 0; k < stages.length; k++) {
            Stage stage = stages[k];
            double[] jacobian = new double[stage.state.length * stage.state.length];
            stage.workspace.jacobianAmong(stage.gather(state), 0, 0, light.get(k), stage.sources, jacobian);
            stage.addSources(state, sources, null);
        }
        return sources;
    }

    /** The density in 1/m³ of the ion that one model recombines from. */
    public double ionDensity(double[] state, int model) {
        return stages[model].gather(state)[stages[model].ion];
    }

    /** Writes the population of every level of the main model. */
    public void populations(double[] state, double[] populations) {
        populations(state, 0, populations);
    }

    /** Writes the population of every level of one model. */
    public void populations(double[] state, int model, double[] populations) {
        stages[model].workspace.populations(alone ? state : stages[model].gather(state), populations);
    }

    /** See {@link KineticModel.Workspace#beta}. */
    public double beta(double[] state, int model, int group) {
        return stages[model].workspace.beta(stages[model].gather(state), group);
    }
}
