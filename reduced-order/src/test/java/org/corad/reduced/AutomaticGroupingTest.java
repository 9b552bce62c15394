package org.corad.reduced;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.junit.jupiter.api.Test;

class AutomaticGroupingTest {
    private static final Atom ATOM = Hydrogen.shells(10);
    private static final Collisions HYDROGEN = Collisions.drawin(ATOM);

    @Test
    void reportsTheErrorsThatItsModelHasOnAnotherAtom() {
        List<SampleProblem> dense =
                SampleProblem.defaults(Models.AWKWARD.atom()).subList(2, 4);
        AutomaticGrouping found = serialized(AutomaticGrouping.search(Models.AWKWARD, 0.1, dense));
        GroupedModel model = GroupedModel.of(Models.AWKWARD, found);
        double ionization = 0;
        double temperature = 0;
        for (SampleProblem problem : dense) {
            Trace reference = problem.solve(StateToState.of(Models.AWKWARD)).orElseThrow();
            Trace trace = problem.solve(model).orElseThrow();
            ionization = Math.max(ionization, trace.ionizationError(reference));
            temperature = Math.max(temperature, trace.temperatureError(reference));
        }
        assertEquals(ionization, found.ionizationError());
        assertEquals(temperature, found.temperatureError());
        assertBelow(0.1, Math.max(ionization, temperature), "error");
        assertTrue(model.species().size() < model.atom().levelCount() - 1, model.species()::toString);
        assertEquals("auto:0.1", model.name());
        assertRefused(() -> found.groups(ATOM), "awkward", "10 shells");
    }

    @Test
    void partsDegenerateLevelsWhenTheirLinesDiffer() {
        Atom atom = Atom.builder("twins", Element.HYDROGEN, ATOM.ionizationEnergy())
                .level(new Level("ground", 0, 2))
                .level(new Level("first", ATOM.energy(1), 8))
                .level(new Level("dark", ATOM.energy(2), 9))
                .level(new Level("bright", ATOM.energy(2), 9))
                .dipoleLine(0, 1, 0.4)
                .dipoleLine(1, 3, 0.6)
                .build();
        assertEquals(
                4,
                AutomaticGrouping.search(Collisions.drawin(atom), 0.001)
                        .groups(atom)
                        .size());
    }

    @Test
    void noSmallerMelMeetsTheTolerance() {
        SampleProblem ionizing = SampleProblem.defaults(ATOM).get(0);
        Trace reference = ionizing.solve(StateToState.of(HYDROGEN)).orElseThrow();
        int unknowns = GroupedModel.of(HYDROGEN, AutomaticGrouping.search(HYDROGEN, 0.01, List.of(ionizing)))
                .species()
                .size();
        assertTrue(unknowns > 2 && unknowns < 8, "unknowns: " + unknowns);
        for (int k = 1; k + 1 < unknowns; k++) {
            Trace trace =
                    ionizing.solve(GroupedModel.of(HYDROGEN, Grouping.mel(k))).orElseThrow();
            assertTrue(Math.max(trace.ionizationError(reference), trace.temperatureError(reference)) > 0.01);
        }
    }

    @Test
    void errorsAreRelativeToTheReferencesPeak() {
        Trace reference = Trace.of(List.of(gas(0.1, 5000), gas(0.5, 20_000)));
        Trace other = Trace.of(List.of(gas(0.15, 5000), gas(0.5, 19_000)));
        assertClose(0.1, other.ionizationError(reference), 1e-12);
        assertClose(0.05, other.temperatureError(reference), 1e-12);
    }

    @Test
    void refusesWhatCannotBeSearched() {
        assertRefused(() -> AutomaticGrouping.search(HYDROGEN, 0), "grouping tolerance = 0.0");
        assertRefused(() -> AutomaticGrouping.search(HYDROGEN, 0.1, List.of()), "sample problems = 0");
        assertRefused(() -> AutomaticGrouping.search(HYDROGEN, 0.1, List.of(model -> Optional.empty())), "problem 1");
        assertRefused(
                () -> AutomaticGrouping.search(HYDROGEN, 0.1, List.of(AutomaticGroupingTest::onlyTheFullModel)),
                "no grouping");
    }

    private static Optional<Trace> onlyTheFullModel(KineticModel model) {
        return Optional.of(Trace.of(List.of(Saha.atPressure(ATOM, 1, 1e4))))
                .filter(trace -> model instanceof StateToState);
    }

    private static PlasmaState gas(double ionization, double temperature) {
        return PlasmaState.of(Hydrogen.shells(1), new double[] {1 - ionization}, ionization, 1e4, temperature);
    }
}
