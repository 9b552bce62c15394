package org.corad.reduced;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;

/** Collisions with atoms and protons, in the full and the grouped models. */
class HeavyImpactLawsTest {
    private static final Collisions HYDROGEN = Collisions.recommended(Hydrogen.shells(10));
    private static final Collisions ORBITALS = Collisions.recommended(Hydrogen.orbitals(3, 6));
    private static final Collisions ARGON = Collisions.recommended(Argon.atom());
    private static final Collisions HELIUM = Collisions.recommended(Helium.shells(3));
    private static final List<GroupedModel> GROUPED = List.of(
            GroupedModel.of(HYDROGEN, Grouping.mel(3)),
            GroupedModel.of(HYDROGEN, Grouping.mel(1)),
            GroupedModel.of(
                    ORBITALS,
                    Grouping.of(
                            "2s apart",
                            List.of(Models.single(0), Models.single(1), Group.range(2, 8, Closure.LINEAR)))),
            GroupedModel.of(ARGON, Grouping.mel(2)));
    private static final List<GroupedModel> UNIFORM = List.of(
            GroupedModel.of(HYDROGEN, Grouping.meu(3)), GroupedModel.of(ARGON, Grouping.even(8, Closure.MEAN_ENERGY)));
    private static final List<KineticModel> BALANCED = Stream.<KineticModel>concat(
                    Stream.of(HYDROGEN, ORBITALS, ARGON, HELIUM).map(StateToState::of), GROUPED.stream())
            .map(model -> serialized(model.withRadiativeRates(RadiativeRates.thin(Continuum.kramers(model.atom())))))
            .toList();
    private static final Plasmas USUAL =
            Plasmas.wide().withTemperatures(3000, 5e4).withDensities(1e12, 1e24);

    record Sample(KineticModel model, PlasmaState plasma) {}

    @Provide
    Arbitrary<Sample> balanced() {
        return Arbitraries.of(BALANCED)
                .flatMap(model -> Arbitraries.oneOf(
                                USUAL.any(model.atom()), Plasmas.wide().any(model.atom()))
                        .map(plasma -> new Sample(model, plasma)));
    }

    @Provide
    Arbitrary<Sample> grouped() {
        return Arbitraries.of(Stream.concat(GROUPED.stream(), UNIFORM.stream()).toList())
                .flatMap(model -> USUAL.any(model.atom()).map(plasma -> new Sample(model, plasma)));
    }

    @Property(tries = 300)
    void theLawsHoldAtUnequalTemperatures(@ForAll("balanced") Sample sample) {
        ModelChecks.all(sample.model, sample.plasma);
    }

    @Property(tries = 100)
    void groupedImpactIsTheMomentOfTheLevels(@ForAll("grouped") Sample sample) {
        var model = (GroupedModel) sample.model;
        ModelChecks.jacobian(model, sample.plasma, 1e-5);
        KineticModel full = StateToState.of(model.collisions());
        double[] state = model.toArray(sample.plasma);
        var levels = new Impact(full, full.toArray(model.toPlasma(state)));
        double[] moments = new double[state.length];
        int count = model.atom().levelCount();
        int ions = model.layout().ions();
        model.project(Arrays.copyOf(levels.sources, count), moments);
        System.arraycopy(levels.sources, count, moments, ions, 4);
        double[] gross = new double[count];
        Arrays.setAll(gross, level -> Models.gross(levels.state, levels.jacobian, level));
        double[] scales = new double[state.length];
        model.project(gross, scales);
        Arrays.setAll(
                scales, i -> i < ions ? scales[i] : Models.gross(levels.state, levels.jacobian, i - ions + count));
        var direct = new Impact(model.direct(), state);
        var tabulated = new Impact(model, state);
        for (int i = 0; i < state.length; i++) {
            assertBelow(1e-11 * scales[i], direct.sources[i] - moments[i], "direct source " + i);
            assertBelow(1e-4 * scales[i], tabulated.sources[i] - moments[i], "tabulated source " + i);
            assertClose(tabulated.sources[i], Impact.STRIKERS * tabulated.byStrikers[i], 1e-14);
        }
    }

    @Test
    void gasWithoutElectronsStartsToIonize() {
        for (KineticModel model : BALANCED) {
            double[] populations = new double[model.atom().levelCount()];
            populations[0] = 1e24;
            double hot = model.atom().ionizationEnergy() / (5 * BOLTZMANN);
            PlasmaState neutral = PlasmaState.of(model.atom(), populations, 0, hot, hot);
            double ionization =
                    Reactor.atConstantVolume(model).advance(neutral, 1e-4).ionizationDegree();
            assertTrue(ionization > 1e-4, model + ": " + ionization);
            CellModel cells = CellModel.of(model).withTolerance(1e-6);
            double[] cell = cells.toCell(neutral);
            cells.newWorkspace().advance(cell, 0, 1e-4);
            assertClose(ionization, cells.toPlasma(cell, 0).ionizationDegree(), 1e-3, model.toString());
        }
    }

    @Test
    void statisticalEquilibriumCountsTheAtomsAndProtonsThatStrike() {
        for (KineticModel model : BALANCED) {
            var solver = StatisticalEquilibrium.of(model);
            for (PlasmaState steady : List.of(
                    solver.atHeavyDensity(1e23, 15_000, 7000, model.radiativeRates()),
                    solver.atElectronDensity(1e23, 9000, 1e17, model.radiativeRates()))) {
                double[] state = model.toArray(steady);
                double[] sources = new double[state.length];
                double[] jacobian = new double[state.length * state.length];
                model.newWorkspace().jacobian(state, sources, jacobian);
                for (int i = 0; i <= model.layout().ions(); i++) {
                    assertBelow(1e-7 * Models.gross(state, jacobian, i), sources[i], model + ", source " + i);
                }
            }
        }
    }

    @Test
    void nothingAllocates() {
        for (KineticModel model : List.of(BALANCED.get(1), BALANCED.get(6))) {
            double[] state =
                    model.toArray(Saha.atPressure(model.atom(), 100, 9000).withTemperatures(2e4, 1e4));
            var other = new Impact(model, state);
            KineticModel.Workspace workspace = model.newWorkspace();
            assertEquals(0, Allocation.bytes(() -> {
                workspace.sources(state, other.sources);
                workspace.jacobian(state, other.sources, other.jacobian);
                other.term.addSources(state, 1e20, other.sources);
                other.term.addJacobian(state, 1e20, other.sources, other.jacobian, other.byStrikers);
            }));
        }
    }

    /** What helium atoms do to a model. */
    private static final class Impact {
        static final double STRIKERS = 1e21;

        final KineticModel.AtomImpactWorkspace term;
        final double[] state;
        final double[] sources;
        final double[] jacobian;
        final double[] byStrikers;

        Impact(KineticModel model, double[] state) {
            this.state = state;
            sources = new double[state.length];
            jacobian = new double[state.length * state.length];
            byStrikers = new double[state.length];
            term = model.newAtomImpactWorkspace(Helium.ELEMENT).orElseThrow();
            term.addJacobian(state, STRIKERS, sources, jacobian, byStrikers);
        }
    }
}
