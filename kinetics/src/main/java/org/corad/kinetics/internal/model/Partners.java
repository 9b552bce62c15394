package org.corad.kinetics.internal.model;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.corad.core.atom.Element;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;

/**
 * A model's tables for each kind of particle that strikes its atom. Threads may share it.
 *
 * @param <T> the model's own kind of table
 */
public final class Partners<T> {
    private final Collisions collisions;
    private final Function<CollisionStrengths, T> tabulate;
    private final T electrons;
    private final Optional<T> protons;
    private final Map<Element, T> atoms = new ConcurrentHashMap<>();

    public Partners(Collisions collisions, Function<CollisionStrengths, T> tabulate) {
        this.collisions = collisions;
        this.tabulate = tabulate;
        electrons = tabulate.apply(CollisionStrengths.ofElectrons(collisions));
        protons = collisions.hasProtonMixing()
                ? Optional.of(tabulate.apply(CollisionStrengths.ofProtons(collisions)))
                : Optional.empty();
    }

    public Collisions collisions() {
        return collisions;
    }

    public T electrons() {
        return electrons;
    }

    /** Returns the collisions with an element's atoms, if there are any, from the model's way to read a table. */
    public Optional<HeavyImpact> byAtoms(KineticModel model, Element striker, Function<T, CollisionTerm> reader) {
        if (collisions.atomImpact().equals(AtomImpact.none())) {
            return Optional.empty();
        }
        T table = atoms.computeIfAbsent(
                striker, element -> tabulate.apply(CollisionStrengths.ofAtoms(collisions.byAtoms(element))));
        return Optional.of(new HeavyImpact(model.layout(), reader.apply(table)));
    }

    /**
     * Returns a workspace of the electrons and the radiation, with any collisions with the model's own atoms and ions.
     */
    public KineticModel.Workspace withHeavyImpact(
            KineticModel model, KineticModel.Workspace workspace, Function<T, CollisionTerm> reader) {
        Optional<HeavyImpact> byAtoms = model.atom().charge() > 0
                ? Optional.empty()
                : byAtoms(model, model.atom().element(), reader);
        Optional<HeavyImpact> byIons = protons.map(table -> new HeavyImpact(model.layout(), reader.apply(table)));
        return byAtoms.isEmpty() && byIons.isEmpty()
                ? workspace
                : new OwnHeavyImpact(model, workspace, byAtoms.orElse(null), byIons.orElse(null));
    }
}
