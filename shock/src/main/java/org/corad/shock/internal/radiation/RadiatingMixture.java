package org.corad.shock.internal.radiation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.MergedLevels;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.model.MergedModel;
import org.corad.radiation.Optics;
import org.corad.radiation.OtherLines;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.cell.Gas;

/**
 * A gas and its optics as they meet: with an ion in the optics for every model, and on a reduced spectrum with the levels of each
 * grouped model merged.
 *
 * @param mixture whose models' workspaces give the populations that the optics take, and take their rates
 */
public record RadiatingMixture(Mixture mixture, Optics optics) {
    /** The ions that the optics lack only absorb, at Kramers' edges. */
    public static RadiatingMixture of(Mixture mixture, Optics given) {
        Optics optics = withIons(given, mixture);
        Map<KineticModel, KineticModel> merged = new HashMap<>();
        for (Optics ion : optics.reducedSpectrum().isEmpty() ? List.<Optics>of() : optics.ions()) {
            KineticModel model = mixture.models().get(indexOf(mixture, ion));
            if (!ion.isAbsorbingOnly() && model.groups().size() < model.atom().levelCount()) {
                MergedLevels levels = merge(model, ion, optics.grid());
                merged.put(model, new MergedModel(model.withRadiativeRates(RadiativeRates.none(model.atom())), levels));
                optics = optics.withContinuum(levels.newContinuum());
            }
        }
        return new RadiatingMixture(
                merged.isEmpty() ? mixture : mixture.withModels(model -> merged.getOrDefault(model, model)), optics);
    }

    /** Returns the optics with all the gas's ions, and all their levels. */
    public static Optics withIons(Optics optics, Mixture mixture) {
        List<Atom> atoms = mixture.models().stream().map(KineticModel::atom).toList();
        List<Atom> given = optics.ions().stream().map(Optics::atom).toList();
        if (!atoms.containsAll(given) || !atoms.get(0).equals(optics.atom())) {
            throw new IllegalArgumentException("the optics are for " + given + " but the gas has " + atoms
                    + "; each ion needs the atom of its model, and both the same main one");
        }
        Optics all = optics;
        for (Atom atom : atoms) {
            all = given.contains(atom) ? all : all.withIon(Optics.absorbing(Continuum.kramers(atom)));
        }
        return all;
    }

    private static MergedLevels merge(KineticModel model, Optics ion, SpectralGrid nodes) {
        int highest = Stream.concat(
                        ion.transferredLines().stream(),
                        ion.withOtherLines(OtherLines.DARK).untransferredLines().stream())
                .mapToInt(Line::upper)
                .max()
                .orElse(0);
        return MergedLevels.of(
                ion.continuum(),
                model.groups().stream().map(LevelGroup::levels).toList(),
                highest + 1,
                nodes.wavelengths());
    }

    /** Returns other optics of the same lines and nodes, with all the gas's ions, on the levels of these. */
    public Optics onTheseLevels(Optics other) {
        Optics merged = other;
        for (Optics ion : optics.ions()) {
            merged = ion.continuum().boundFree() instanceof MergedLevels
                    ? merged.withContinuum(ion.continuum())
                    : merged;
        }
        return merged;
    }

    /** Returns, for each ion of the optics, the index of its model. */
    public int[] models() {
        return optics.ions().stream().mapToInt(ion -> indexOf(mixture, ion)).toArray();
    }

    private static int indexOf(Mixture mixture, Optics ion) {
        List<KineticModel> models = mixture.models();
        return IntStream.range(0, models.size())
                .filter(model -> Gas.isSameIon(models.get(model).atom(), ion.atom()))
                .findFirst()
                .orElseThrow();
    }
}
