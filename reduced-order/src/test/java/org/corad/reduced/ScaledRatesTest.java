package org.corad.reduced;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Sources;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.collision.Transition;
import org.corad.kinetics.testkit.ModelChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScaledRatesTest {
    private static final Atom ATOM = Hydrogen.orbitals(3, 5);
    private static final Collisions COLLISIONS = Collisions.recommended(ATOM);
    private static final PlasmaState GAS = Saha.atPressure(ATOM, 100, 8000).withTemperatures(30_000, 15_000);

    static List<KineticModel> models() {
        GroupedModel grouped = GroupedModel.of(COLLISIONS, Grouping.mel(2));
        return List.of(StateToState.of(COLLISIONS), grouped, grouped.direct());
    }

    @ParameterizedTest
    @MethodSource("models")
    void doublingEveryFamilyDoublesEverySource(KineticModel model) {
        Sources plain = model.sources(GAS);
        Sources doubled = model.withScaling(RateScaling.none().timesAll(2)).sources(GAS);
        assertClose(2 * plain.ionization(), doubled.ionization(), 1e-9);
        assertClose(2 * plain.electronEnergy(), doubled.electronEnergy(), 1e-9);
        for (int species = 0; species < plain.species().size(); species++) {
            assertClose(2 * plain.species().get(species), doubled.species().get(species), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void unevenFactorsKeepTheLaws(KineticModel model) {
        RateScaling scaling = RateScaling.none()
                .times(RateFamily.IONIZATION, 30)
                .times(RateFamily.ELASTIC, 0.1)
                .times(Transition.excitation(0, 1), 7)
                .times(new Transition(true, 0, Transition.ION), 100);
        ModelChecks.all(model.withScaling(scaling), GAS);
    }

    @Test
    void oneProcessMovesWithItsReverseAndNoOther() {
        Collisions scaled = COLLISIONS.withScaling(RateScaling.none().times(Transition.excitation(0, 2), 3));
        assertClose(3 * COLLISIONS.excitation(0, 2, 1e4), scaled.excitation(0, 2, 1e4), 1e-15);
        assertClose(3 * COLLISIONS.deexcitation(2, 0, 1e4), scaled.deexcitation(2, 0, 1e4), 1e-15);
        assertEquals(COLLISIONS.excitation(0, 1, 1e4), scaled.excitation(0, 1, 1e4));
        assertEquals(
                COLLISIONS.byAtoms(Element.HYDROGEN).excitation(0, 2, 1e4),
                scaled.byAtoms(Element.HYDROGEN).excitation(0, 2, 1e4));
    }

    @Test
    void badFactorsFamiliesAndLevelsAreNamed() {
        assertRefused(() -> RateScaling.none().times(RateFamily.ELASTIC, 0), "elastic", "0.0");
        assertRefused(() -> RateFamily.named("exitation"), "exitation", "atom-impact");
        assertRefused(
                () -> COLLISIONS.withScaling(RateScaling.none().times(Transition.ionization(99), 2)),
                "ionization:100-ion");
    }
}
