package org.corad.kinetics.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.internal.model.LaneSources;
import org.jspecify.annotations.Nullable;

/**
 * The sources of a mixture, on arrays laid out as {@link MixtureSpecies} says: the sum of its elements' own, and of what
 * joins them. The light is one {@link RadiativeRates} for each element. No call allocates. One thread owns it.
 */
public final class MixtureWorkspace {
    /** A rarer element strikes only its own atoms. */
    private static final double LEAST_STRIKER = 1e-3;

    private final MixtureSpecies species;
    private final int size;
    private final boolean pure;
    private final Part[] parts;
    private final @Nullable Dissociation dissociation;

    /** One element, evaluated on arrays of its own. */
    private final class Part {
        final KineticModel.Workspace workspace;
        final int[] places;
        final List<Strike> strikes = new ArrayList<>();
        final double[] state;
        final double[] sources;
        final double[] byStrikers;
        final double[] jacobian;

        Part(int element) {
            KineticModel model = species.model(element);
            workspace = model.newWorkspace();
            places = species.places(element);
            state = new double[places.length];
            sources = new double[places.length];
            byStrikers = new double[places.length];
            jacobian = new double[pure ? 0 : places.length * places.length];
            for (int k = 0; k < species.firsts.length; k++) {
                KineticModel striker = species.model(k);
                int first = species.firsts[k];
                if (k != element && species.mixture.abundance(k) >= LEAST_STRIKER) {
                    model.newAtomImpactWorkspace(striker.atom().element())
                            .ifPresent(term -> strikes.add(new Strike(
                                    term, first, first + striker.species().size())));
                }
            }
        }

        double[] gather(double[] whole) {
            for (int i = 0; i < places.length; i++) {
                state[i] = whole[places[i]];
            }
            return state;
        }

        void addSources(double[] whole) {
            for (int i = 0; i < places.length; i++) {
                whole[places[i]] += sources[i];
            }
        }

        /** The bound species lie together in both arrays. */
        void addJacobian(double[] whole) {
            int own = places.length;
            int bound = own - 4;
            for (int i = 0; i < own; i++) {
                int from = i * own;
                int row = places[i] * size;
                if (i <= bound) {
                    System.arraycopy(jacobian, from, whole, row + places[0], bound);
                }
                for (int j = i <= bound ? bound : 0; j < own; j++) {
                    whole[row + places[j]] += jacobian[from + j];
                }
            }
        }
    }

    /** The impact of another element's atoms, which are the species from {@code first} up to {@code end}. */
    private record Strike(KineticModel.AtomImpactWorkspace term, int first, int end) {
        double strikers(double[] state) {
            double sum = 0;
            for (int s = first; s < end; s++) {
                sum += state[s];
            }
            return sum;
        }
    }

    public MixtureWorkspace(MixtureSpecies species) {
        this.species = species;
        size = species.layout.size();
        pure = species.mixture.isPure();
        parts = new Part[species.firsts.length];
        Arrays.setAll(parts, Part::new);
        dissociation = species.molecule >= 0 ? new Dissociation(species) : null;
    }

    /** Returns the twin of {@link #sources} for many states in the gas's own light, if there is one. */
    public Optional<LaneSources> newLanes() {
        return pure && parts[0].workspace instanceof LaneSources.Provider provider
                ? provider.newLanes()
                : Optional.empty();
    }

    public void sources(double[] state, List<? extends RadiativeRates> light, double[] sources) {
        if (pure) {
            parts[0].workspace.sources(state, light.get(0), sources);
            return;
        }
        Arrays.fill(sources, 0);
        for (int k = 0; k < parts.length; k++) {
            Part part = parts[k];
            part.workspace.sources(part.gather(state), light.get(k), part.sources);
            for (int i = 0; i < part.strikes.size(); i++) {
                Strike strike = part.strikes.get(i);
                strike.term.addSources(part.state, strike.strikers(state), part.sources);
            }
            part.addSources(sources);
        }
        if (dissociation != null) {
            dissociation.add(state, sources, null);
        }
    }

    /** Writes the sources and {@code jacobian[i * size + j] = ∂sources[i]/∂state[j]}. */
    public void jacobian(double[] state, List<? extends RadiativeRates> light, double[] sources, double[] jacobian) {
        if (pure) {
            parts[0].workspace.jacobian(state, light.get(0), sources, jacobian);
            return;
        }
        Arrays.fill(sources, 0);
        Arrays.fill(jacobian, 0);
        for (int k = 0; k < parts.length; k++) {
            Part part = parts[k];
            part.workspace.jacobian(part.gather(state), light.get(k), part.sources, part.jacobian);
            for (int i = 0; i < part.strikes.size(); i++) {
                Strike strike = part.strikes.get(i);
                strike.term.addJacobian(
                        part.state, strike.strikers(state), part.sources, part.jacobian, part.byStrikers);
                for (int row = 0; row < part.places.length; row++) {
                    int at = part.places[row] * size;
                    for (int s = strike.first; s < strike.end; s++) {
                        jacobian[at + s] += part.byStrikers[row];
                    }
                }
            }
            part.addSources(sources);
            part.addJacobian(jacobian);
        }
        if (dissociation != null) {
            dissociation.add(state, sources, jacobian);
        }
    }

    /** The part of the sources that electrons and radiation make in the atoms. This call allocates. */
    public double[] sourcesWithoutHeavyImpact(double[] state, List<? extends RadiativeRates> light) {
        double[] sources = new double[size];
        for (int k = 0; k < parts.length; k++) {
            Part part = parts[k];
            double[] jacobian = new double[part.places.length * part.places.length];
            part.workspace.jacobianAmong(part.gather(state), 0, 0, light.get(k), part.sources, jacobian);
            part.addSources(sources);
        }
        return sources;
    }

    /** The power in W/m³ that one element gains from its light. */
    public double absorbed(double[] state, int element, RadiativeRates light) {
        Part part = parts[element];
        part.workspace.sources(part.gather(state), light, part.sources);
        return part.sources[part.sources.length - 1];
    }

    /** Writes the population of every level of the main element. */
    public void populations(double[] state, double[] populations) {
        populations(state, 0, populations);
    }

    /** Writes the population of every level of one element. */
    public void populations(double[] state, int element, double[] populations) {
        Part part = parts[element];
        part.workspace.populations(pure ? state : part.gather(state), populations);
    }

    /** See {@link KineticModel.Workspace#beta}. */
    public double beta(double[] state, int element, int group) {
        return parts[element].workspace.beta(parts[element].gather(state), group);
    }
}
