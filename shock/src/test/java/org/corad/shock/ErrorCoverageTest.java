package org.corad.shock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Sets the stated errors of random shocks against real solves on finer grids and on four times the lengths. */
@Tag("slow")
class ErrorCoverageTest {
    private static final int COUNT = Integer.getInteger("corad.shocks", 3);
    private static final long SEED = Long.getLong("corad.seed", 1);

    /** Takes the presets in turn. A third are mixtures, and a quarter have a star behind them. */
    static ShockCase draw(Random random, int index) {
        Preset preset = Preset.values()[index % Preset.values().length];
        while (true) {
            ShockCase.Builder builder = ShockCase.builder()
                    .preset(preset)
                    .model(preset.model(Hydrogen.shells(5)))
                    .speed(between(random, 20e3, 100e3))
                    .pressure(between(random, 0.05, 500))
                    .temperature(between(random, 2000, 8000));
            if (random.nextInt(3) == 0) {
                builder.composition(random.nextBoolean() ? Composition.solar() : Composition.parse("H:1,He:0.1"));
            }
            if (random.nextInt(4) == 0) {
                builder.starlight(between(random, 3000, 12_000));
            }
            ShockCase shock = builder.build();
            if (shock.freeStream().machNumber() > 1.5) {
                return shock;
            }
        }
    }

    private static double between(Random random, double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** Twice the cells and half as many wavelengths again. The tolerance is that of the worst trace in any cell. */
    static ShockCase finer(ShockResult result) {
        return onLengths(result, 1)
                .cells(640)
                .refinement(1.5)
                .tolerance(1e-3)
                .optics(result.shockCase().optics().orElseThrow().withAngles(16))
                .build();
    }

    static ShockCase longer(ShockResult result) {
        return onLengths(result, 4).build();
    }

    private static ShockCase.Builder onLengths(ShockResult result, double factor) {
        return result.shockCase().toBuilder()
                .upstreamLength(factor * result.upstreamLength())
                .downstreamLength(factor * result.downstreamLength());
    }

    /** Starts cold, and then from the result. All NaN if neither converges, which counts against the estimate. */
    private static ToDoubleFunction<Headline> solve(ShockCase shock, ShockResult near) {
        ShockSolver cold = ShockSolver.create().withErrorEstimates(false);
        for (ShockSolver solver : List.of(cold, cold.withRestart(near.profile()))) {
            try {
                return solver.solve(shock)::value;
            } catch (NotConvergedException e) {
                System.out.println(e.getMessage());
            }
        }
        return headline -> Double.NaN;
    }

    /** The headlines whose two changes together exceed twice the error, and those that move by 10% unwarned. */
    record Verdict(List<String> uncovered, List<Headline> unwarned) {
        static Verdict of(ShockResult result, ToDoubleFunction<Headline> finer, ToDoubleFunction<Headline> longer) {
            boolean warned = result.warnings().stream()
                    .map(Warning::kind)
                    .anyMatch(List.of(WarningKind.DOMAIN_ERROR, WarningKind.GRID_ERROR)::contains);
            var verdict = new Verdict(new ArrayList<>(), new ArrayList<>());
            for (Headline headline : Headline.values()) {
                double value = result.value(headline);
                double change = Math.abs(finer.applyAsDouble(headline) - value)
                        + Math.abs(longer.applyAsDouble(headline) - value);
                double error = result.numericalError(headline).orElse(Double.NaN);
                if (result.hasMeaning(headline) && !(change <= 2 * error)) {
                    verdict.uncovered.add(String.format(
                            Locale.ROOT, "%s moves %.2g, stated %.2g", headline, change / value, error / value));
                }
                if (result.hasMeaning(headline) && !warned && !(change < 0.1 * value)) {
                    verdict.unwarned.add(headline);
                }
            }
            return verdict;
        }
    }

    @Test
    void twiceTheErrorCoversTheChangeAndLargeChangesAreWarnedOf() {
        var random = new Random(SEED);
        int missed = 0;
        int silent = 0;
        for (int index = 0; index < COUNT; index++) {
            ShockCase shock = draw(random, index);
            ShockResult result = shock.solve();
            Verdict verdict = Verdict.of(result, solve(finer(result), result), solve(longer(result), result));
            missed += verdict.uncovered.isEmpty() ? 0 : 1;
            silent += verdict.unwarned.isEmpty() ? 0 : 1;
            System.out.println(index + ": " + shock + ", " + shock.preset() + ", " + shock.composition() + ", "
                    + shock.starlight() + ", "
                    + result.warnings().stream().map(Warning::kind).toList() + ": " + verdict);
        }
        System.out.println("Covered: " + (COUNT - missed) + " of " + COUNT + "; moved by 10% unwarned: " + silent);
        assertTrue(missed <= COUNT / 20, missed + " of " + COUNT + " shocks move by more than twice their error");
        assertEquals(0, silent, "shocks that move by 10% without a warning");
    }
}
