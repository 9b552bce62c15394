package org.corad.kinetics.internal.mixture;

import java.util.Arrays;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.internal.model.ElasticPartner;
import org.jspecify.annotations.Nullable;

/** One model of a mixture, evaluated on arrays of its own among the other models' atoms. One thread owns it. */
public final class Stage {
    final KineticModel.Workspace workspace;
    final double[] state;
    final double[] sources;

    private final MixtureSpecies species;
    private final int model;
    private final int[] places;
    final int ion;
    private final double ionsPerGround;
    private final Strike[] strikes;
    private final double[] byStrikers;
    private final double[] jacobian;

    /** Both this model and the next count their shared species in the elastic heat, so one count is taken off. */
    private final @Nullable ElasticPartner countedTwice;

    /** The impact of another model's atoms. */
    private record Strike(KineticModel.AtomImpactWorkspace term, int model) {}

    public Stage(MixtureSpecies species, int model) {
        this.species = species;
        this.model = model;
        KineticModel own = species.models.get(model);
        workspace = own.newWorkspace();
        places = species.places(model);
        ion = own.layout().ions();
        ionsPerGround = species.ionsPerGround(model);
        state = new double[places.length];
        sources = new double[places.length];
        byStrikers = new double[places.length];
        jacobian = new double[species.byKind.count == 2 ? 0 : places.length * places.length];
        strikes = Arrays.stream(species.strikers(model))
                .boxed()
                .flatMap(k -> own
                        .newAtomImpactWorkspace(species.models.get(k).atom().element())
                        .map(term -> new Strike(term, k))
                        .stream())
                .toArray(Strike[]::new);
        double factor = -ionsPerGround * own.scaling().factor(RateFamily.ELASTIC);
        countedTwice = species.kind(places[ion]).atom() == null
                ? null
                : new ElasticPartner(own.atom().element().ionMass(), own.atom().charge() + 1, factor);
    }

    double[] gather(double[] whole) {
        for (int i = 0; i < places.length; i++) {
            state[i] = whole[places[i]];
        }
        state[ion] *= ionsPerGround;
        return state;
    }

    /** Adds to the mixture's sources, and to any Jacobian of them. */
    void add(double[] whole, RadiativeRates light, double[] allSources, double @Nullable [] allJacobian) {
        int size = whole.length;
        if (allJacobian == null) {
            workspace.sources(gather(whole), light, sources);
        } else {
            workspace.jacobian(gather(whole), light, sources, jacobian);
        }
        for (Strike strike : strikes) {
            int[] rows = species.boundRows(strike.model);
            double strikers = 0;
            for (int s : rows) {
                strikers += whole[s];
            }
            if (allJacobian == null) {
                strike.term.addSources(state, strikers, sources);
                continue;
            }
            strike.term.addJacobian(state, strikers, sources, jacobian, byStrikers);
            for (int i = 0; i < places.length; i++) {
                for (int at = places[i] * size + rows[0], end = at + rows.length; at < end; at++) {
                    allJacobian[at] += byStrikers[i];
                }
            }
        }
        addSources(whole, allSources, allJacobian);
        if (allJacobian != null) {
            addJacobian(allJacobian, size);
        }
    }

    void addSources(double[] whole, double[] allSources, double @Nullable [] allJacobian) {
        for (int i = 0; i < places.length; i++) {
            allSources[places[i]] += sources[i];
        }
        if (countedTwice != null) {
            countedTwice.add(species.layout, whole, places[ion], 0, 0, allSources, allJacobian);
        }
    }

    /** The excited species lie together in both arrays, and no other model writes among them. */
    private void addJacobian(double[] whole, int size) {
        int own = places.length;
        for (int i = 0; i < own; i++) {
            int from = i * own;
            int row = places[i] * size;
            boolean excited = i > 0 && i < ion;
            jacobian[from + ion] *= ionsPerGround;
            whole[row + places[0]] += jacobian[from];
            if (excited) {
                System.arraycopy(jacobian, from + 1, whole, row + places[1], ion - 1);
            }
            for (int j = excited ? ion : 1; j < own; j++) {
                whole[row + places[j]] += jacobian[from + j];
            }
        }
    }

    /**
     * Writes the model's own Jacobian with the particles that strike held fixed, so that its columns are the rates between
     * its species.
     *
     * @param partners the density of each kind, in 1/m³
     */
    public void writeRates(double[] own, double[] partners, RadiativeRates light, double[] rates) {
        int kind = species.kindOfModel[model];
        workspace.jacobianAmong(own, partners[kind], partners[kind + 1], light, sources, rates);
        for (Strike strike : strikes) {
            strike.term.addJacobian(own, partners[species.kindOfModel[strike.model]], sources, rates, byStrikers);
        }
    }
}
