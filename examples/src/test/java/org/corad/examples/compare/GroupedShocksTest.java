package org.corad.examples.compare;

import static org.corad.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.examples.options.ModelName;
import org.corad.examples.shock.solving.ShockSample;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.radiation.Optics;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.GroupedModel;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grouped shocks against state-to-state: 20 shells, 600 to 20000 Å, on half the default grids. */
class GroupedShocksTest {
    private static final Atom ATOM = Hydrogen.shells(20);
    private static final Collisions COLLISIONS = Collisions.drawin(ATOM);
    private static final Map<String, ShockResult> FULL = new HashMap<>();

    /** The percentages come from a separate solver of the same equations, good to a factor 1.5 or below 0.5. */
    @ParameterizedTest
    @CsvSource({
        "false, mel:1, 24",
        "false, mel:2, 1.5",
        "false, mel:3, 0.24",
        "false, mel:4, 0.05",
        "false, meu:3, 26",
        "false, meu:7, 5.1",
        "false, meu:11, 2.3",
        "true, mel:1, 43",
        "true, mel:2, 11",
        "true, mel:3, 4.6",
        "true, mel:4, 0.06",
        "true, meu:3, 25",
        "true, meu:7, 2.9",
        "true, meu:11, 0.8"
    })
    void errorsAtFortyKilometresASecond(boolean lines, String model, double expected) {
        double percent = 100 * error(full(40, lines), ModelName.parse(model).build(COLLISIONS));
        assertTrue(
                expected < 0.5 ? percent < 0.5 : percent > expected / 1.5 && percent < expected * 1.5, percent + "%");
    }

    /** The separate solver has 4.6% at 40 km/s and 0.6% at 50, each good to a factor 1.5. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"45, 4.6", "50, 0.9", "55, 0.9"})
    void mel3FollowsFasterShocksMoreClosely(int speed, double mostPercent) {
        assertBelow(
                mostPercent / 100,
                error(full(speed, true), ModelName.parse("mel:3").build(COLLISIONS)),
                "error");
    }

    @Test
    void aGroupingFoundOnACoarseSolveHoldsOnAFinerOne() {
        ShockResult full = full(40, true);
        var sample = new ShockSample(full.shockCase(), ShockSolver.create().withRestart(full.profile()));
        GroupedModel model = GroupedModel.of(COLLISIONS, AutomaticGrouping.search(COLLISIONS, 0.01, List.of(sample)));
        assertBelow(8, model.species().size(), "unknowns");
        assertBelow(0.01, error(full, model), "error");
    }

    private static double error(ShockResult full, KineticModel model) {
        ShockResult grouped = ShockSolver.create()
                .withRestart(full.profile())
                .solve(ShockSample.onDomainOf(full, model).build());
        return new Comparison(full, grouped).ionizationError();
    }

    private static ShockResult full(int speed, boolean lines) {
        Optics optics = Optics.of(Continuum.kramers(ATOM)).withRange(600e-10, 20_000e-10);
        return FULL.computeIfAbsent(
                speed + " " + lines,
                key -> ShockCase.builder()
                        .speed(1e3 * speed)
                        .model(StateToState.of(COLLISIONS))
                        .optics(lines ? optics : optics.withoutLines())
                        .upstreamLength(2000)
                        .downstreamLength(500)
                        .refinement(0.5)
                        .build()
                        .solve());
    }
}
