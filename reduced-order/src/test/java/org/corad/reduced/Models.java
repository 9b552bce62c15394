package org.corad.reduced;

import static org.corad.reduced.Closure.LINEAR;
import static org.corad.reduced.Closure.MEAN_ENERGY;
import static org.corad.reduced.Closure.UNIFORM;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.AwkwardAtom;

/** Grouped models of every kind, in a light that both absorbs and emits. */
public final class Models {
    public static final Atom ATOM = Hydrogen.shells(20);
    public static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    static final RadiativeRates LIGHT = RadiativeRates.planck(CONTINUUM, 9000, 0.3);
    public static final Collisions AWKWARD =
            Collisions.drawin(AwkwardAtom.ATOM).withElastic(MomentumTransfer.constant(6e-20));
    public static final GroupedModel MEL3 = lit(Grouping.mel(3));
    public static final GroupedModel MEU3 = lit(Grouping.meu(3));

    static final List<GroupedModel> LINEAR_MODELS = List.of(
            MEL3,
            lit(Grouping.mel(1)),
            lit(Grouping.mel(8)),
            lit(Grouping.of("two", List.of(Group.range(4, 19, LINEAR), single(0), Group.range(1, 3, LINEAR)))),
            lit(Grouping.of(
                    "interleaved",
                    List.of(
                            single(0),
                            new Group(List.of(5, 1, 3), LINEAR),
                            new Group(List.of(2, 4, 6), LINEAR),
                            Group.range(7, 19, LINEAR)))),
            GroupedModel.of(AWKWARD, Grouping.mel(4))
                    .withRadiativeRates(RadiativeRates.thin(Continuum.kramers(AwkwardAtom.ATOM))));

    static final List<GroupedModel> UNIFORM_MODELS = List.of(
            MEU3,
            lit(Grouping.meu(1)),
            lit(Grouping.of(
                    "mixed",
                    List.of(
                            single(0),
                            Group.range(1, 2, UNIFORM),
                            Group.range(3, 6, LINEAR),
                            Group.range(7, 19, UNIFORM)))));

    static final List<GroupedModel> MEAN_ENERGY_MODELS = List.of(
            lit(Grouping.even(4, MEAN_ENERGY)),
            lit(Grouping.of("mixed", List.of(single(0), Group.range(1, 5, LINEAR), Group.range(6, 19, MEAN_ENERGY)))));

    record Sample(GroupedModel model, PlasmaState plasma) {}

    private Models() {}

    /** Half of the plasmas come from where the tables are used most, and half from everywhere. */
    static Arbitrary<Sample> samples(List<GroupedModel> models) {
        Plasmas usual = Plasmas.wide().withTemperatures(2000, 1e5).withDensities(1e14, 1e22);
        return Arbitraries.of(models)
                .flatMap(model -> Arbitraries.oneOf(Plasmas.wide().any(model.atom()), usual.any(model.atom()))
                        .map(plasma -> new Sample(model, plasma)));
    }

    /** The sum of the sizes of one source's gains and losses. */
    static double gross(double[] state, double[] jacobian, int row) {
        double sum = 1e-250;
        for (int j = 0; j < state.length - 2; j++) {
            sum += Math.abs(jacobian[row * state.length + j] * state[j]);
        }
        return sum;
    }

    static Group single(int level) {
        return Group.range(level, level, LINEAR);
    }

    private static GroupedModel lit(Grouping grouping) {
        return GroupedModel.of(ATOM, grouping).withRadiativeRates(LIGHT);
    }
}
