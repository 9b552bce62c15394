package org.corad.examples.reduce;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.validity.WarningKind;
import org.corad.examples.options.ModelName;
import org.corad.kinetics.collision.Collisions;
import org.corad.radiation.Optics;
import org.corad.radiation.ReducedSpectrum;
import org.corad.radiation.SpectrumTraining;
import org.corad.radiation.transfer.Side;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.shock.Headline;
import org.corad.shock.Inflow;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shocks on a reduced spectrum against the full grid. The manual's page on it gives the commands of its tables. */
class ReducedShocksTest {
    private static final ShockSolver SOLVER = ShockSolver.create().withErrorEstimates(false);
    private static final List<Headline> JUDGED =
            List.of(Headline.HALF_IONIZATION_DISTANCE, Headline.PRE_SHOCK_IONIZATION, Headline.UPSTREAM_FLUX);

    private static ShockCase reduced(ShockCase full, String name) {
        Optics optics = full.optics().orElseThrow();
        ReducedSpectrum spectrum = name.matches("\\d+")
                ? ReducedSpectrum.builtIn(optics, Integer.parseInt(name))
                : ReducedSpectrum.read(Path.of(name));
        return full.toBuilder().optics(optics.withReducedSpectrum(spectrum)).build();
    }

    /** The errors of the judged headlines, and last the worst in the columns of shells 2 to 4 on either side of the jump. */
    private static double[] errors(ShockResult full, ShockResult reduced) {
        double excited = IntStream.range(0, 6)
                .mapToDouble(k ->
                        Math.abs(column(reduced, 1 + k / 2, k % 2 == 0) / column(full, 1 + k / 2, k % 2 == 0) - 1))
                .max()
                .orElseThrow();
        return DoubleStream.concat(
                        JUDGED.stream()
                                .mapToDouble(
                                        h -> full.hasMeaning(h) ? Math.abs(reduced.value(h) / full.value(h) - 1) : 0),
                        DoubleStream.of(excited))
                .toArray();
    }

    private static double column(ShockResult shock, int level, boolean ahead) {
        return IntStream.range(0, shock.profile().size())
                .filter(cell -> shock.profile().position(cell) < 0 == ahead)
                .mapToDouble(cell -> shock.cellWidth(cell)
                        * shock.profile().state(cell).plasma().population(level))
                .sum();
    }

    private static ShockResult onLengthsOf(ShockResult full, ShockCase shock) {
        return SOLVER.solve(shock.toBuilder()
                .upstreamLength(full.upstreamLength())
                .downstreamLength(full.downstreamLength())
                .build());
    }

    /** The last of the spectra is judged. */
    @Test
    @Tag("slow")
    void randomShocksMeetTheFullGridToOnePercent() {
        ShockCase.Builder shock = switch (System.getProperty("corad.physics", "standard")) {
            case "starlit" ->
                ShockCase.builder().composition(Composition.solar()).starlight(6000);
            case "refined" ->
                ShockCase.builder()
                        .preset(Preset.REFINED)
                        .optics(Preset.REFINED
                                .optics(Preset.REFINED.atom())
                                .withPartialRedistribution(false)
                                .withDopplerShifts(false));
            default -> ShockCase.builder();
        };
        String[] names = System.getProperty("corad.spectra", "64").split(",", -1);
        double[][] worst = new double[names.length][JUDGED.size() + 1];
        var random = new Random(2026);
        for (int k = 0; k < Integer.getInteger("corad.shocks", 3); k++) {
            ShockCase drawn = shock.speed(25e3 + 55e3 * random.nextDouble())
                    .pressure(0.5 * Math.pow(100, random.nextDouble()))
                    .temperature(4000 + 2000 * random.nextDouble())
                    .build();
            ShockResult full =
                    onLengthsOf(SOLVER.solve(drawn.toBuilder().cells(120).build()), drawn);
            for (int s = 0; s < names.length; s++) {
                double[] errors = errors(full, onLengthsOf(full, reduced(drawn, names[s])));
                double[] before = worst[s];
                Arrays.setAll(before, i -> Math.max(before[i], errors[i]));
                System.out.println(drawn + " on " + names[s] + ": " + percent(errors));
            }
        }
        IntStream.range(0, names.length)
                .forEach(s -> System.out.println("Worst on " + names[s] + ": " + percent(worst[s])));
        IntStream.range(0, JUDGED.size())
                .forEach(i -> assertBelow(
                        0.01, worst[names.length - 1][i], JUDGED.get(i).name()));
    }

    private static String percent(double[] errors) {
        return Arrays.stream(errors)
                .mapToObj(error -> String.format(Locale.ROOT, "%.2f%%", 100 * error))
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource({"mel:3, 40, LTE", "mel:2, 5, LTE", "meu:8, 20, LTE", "mel:4, 20, STATISTICAL"})
    void theBuiltInNodesServeAnyGroupingAndNumberOfShells(String model, int shells, Inflow inflow) {
        ShockCase shock = ShockCase.builder()
                .model(ModelName.parse(model).build(Collisions.drawin(Hydrogen.shells(shells))))
                .inflow(inflow)
                .cells(120)
                .build();
        ShockResult full = SOLVER.solve(shock);
        ShockResult reduced = onLengthsOf(full, reduced(shock, "64"));
        double[] errors = errors(full, reduced);
        IntStream.range(0, JUDGED.size())
                .forEach(i -> assertBelow(0.01, errors[i], JUDGED.get(i).name()));
        assertBelow(1e-4, reduced.energyBalance().error(), "the balance of energy");
        assertEquals(64, reduced.spectralGrid().size());
        assertEquals(
                full.emergentSpectrum().optics().grid().size(),
                reduced.emergentSpectrum().optics().grid().size());
        // Five shells lack Paschen gamma and the high continua, with which the nodes were trained.
        assertClose(
                full.emergentSpectrum().totalFlux(Side.LOW),
                reduced.emergentSpectrum().totalFlux(Side.LOW),
                shells > 5 ? 0.01 : 0.02);
    }

    /** Some of argon's windows hold lines that lie apart, each with nodes of its own. */
    @Test
    @Tag("slow")
    void argonConvergesOnNodesOfItsOwn() {
        ShockCase.Builder argon = ShockCase.builder()
                .model(Preset.STANDARD.model(Argon.atom()))
                .pressure(500)
                .temperature(300)
                .cells(120);
        ReducedSpectrum spectrum = SpectrumTraining.on(Stream.of(7e3, 8e3, 9e3)
                        .map(speed -> SOLVER.solve(argon.speed(speed).build()).emergentSpectrum())
                        .toList())
                .toNodes(40);
        ShockResult full = SOLVER.solve(argon.speed(7.5e3).build());
        ShockResult reduced = onLengthsOf(
                full,
                argon.optics(full.shockCase().optics().orElseThrow().withReducedSpectrum(spectrum))
                        .build());
        assertBelow(0.01, errors(full, reduced)[0], "the error of the distance");
        assertBelow(40, reduced.convergence().iterations(), "the iterations");
    }

    @Test
    void nodesOutsideTheirTrainingWarnAndTheStatedErrorCoversThem() {
        ShockCase shock = ShockCase.builder()
                .model(GroupedModel.of(Hydrogen.shells(10), Grouping.mel(3)))
                .starlight(9000)
                .upstreamLength(2000)
                .downstreamLength(500)
                .cells(240)
                .build();
        ShockResult full = SOLVER.solve(shock);
        ShockResult reduced = reduced(shock, "48").solve();
        assertTrue(
                reduced.warnings().stream().anyMatch(warning -> warning.kind().equals(WarningKind.UNTRAINED_GAS)));
        for (Headline headline : JUDGED) {
            assertBelow(
                    2 * reduced.discretisationError(headline).orElseThrow(),
                    Math.abs(reduced.value(headline) - full.value(headline)),
                    headline.name());
        }
    }
}
