package org.corad.radiation;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.slab.SlabOptics;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReducedSpectrumTest {
    private static final Atom HYDROGEN = Hydrogen.shells(8);
    private static final Optics OPTICS = Optics.of(Continuum.kramers(HYDROGEN));
    private static final ReducedSpectrum BUILT_IN = ReducedSpectrum.builtIn(OPTICS, 48);
    private static final SpectrumTraining TRAINING = SpectrumTraining.on(
            IntStream.range(0, 6).mapToObj(k -> column(9000 + 1000 * k, 300)).toList());

    @TempDir
    Path folder;

    /** Gas in equilibrium that is hottest in its middle, on cells that are finest at its faces. */
    private static EmergentSpectrum column(double peak, double pressure) {
        double[] widths = IntStream.range(0, 24)
                .mapToDouble(k -> Math.pow(2, Math.min(k, 23 - k)) / 10)
                .toArray();
        return EmergentSpectrum.of(
                OPTICS,
                widths,
                IntStream.range(0, 24)
                        .mapToObj(k ->
                                Saha.atPressure(HYDROGEN, pressure, peak * (0.7 + 0.3 * Math.sin(Math.PI * k / 23))))
                        .toList());
    }

    @Test
    void nodesTrainedOnColumnsGiveTheFluxOfAnother() {
        ReducedSpectrum spectrum = TRAINING.toTolerance(0.01);
        EmergentSpectrum unseen = column(11_500, 280);
        assertBelow(0.01, spectrum.error(), "the error on the sample held back");
        assertBelow(65, spectrum.size(), "the number of nodes");
        assertClose(
                unseen.solve(OPTICS).flux(0),
                unseen.solve(OPTICS.withReducedSpectrum(spectrum)).flux(0),
                0.01);
        assertEquals(List.of(), spectrum.warnings(unseen));
    }

    @Test
    void theErrorIsThatOfTheSamplesHeldBack() {
        List<EmergentSpectrum> cool = List.of(column(6000, 300), column(6500, 300));
        double near = SpectrumTraining.on(cool, List.of(column(6200, 300)))
                .toTolerance(0.02)
                .error();
        assertBelow(0.02, near, "the error among the training");
        assertTrue(
                SpectrumTraining.on(cool, List.of(column(60_000, 3))).toNodes(8).error() > 0.1);
    }

    @Test
    void trainingRefusesWhatItCannotUse() {
        assertRefused(() -> SpectrumTraining.on(List.of(column(9000, 300))), "number of samples", "= 1");
        assertRefused(() -> TRAINING.toNodes(3), "number of nodes = 3", "[4, 256]");
        assertRefused(() -> TRAINING.toTolerance(Double.NaN), "tolerance = NaN");
        EmergentSpectrum other = column(9000, 300).withOptics(OPTICS.withProfile(LineProfile.voigt()));
        assertRefused(
                () -> SpectrumTraining.on(List.of(column(9000, 300)), List.of(other)),
                "profile 'Whiting' where this has 'Voigt'");
    }

    @Test
    void theBuiltInSetsServeFiveShellsOrMoreAndFollowThePhysics() {
        for (int shells : new int[] {5, 6, 40, 200}) {
            Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(shells)));
            assertEquals(
                    64,
                    optics.withReducedSpectrum(ReducedSpectrum.builtIn(optics, 64))
                            .grid()
                            .size());
        }
        Optics stellar = SlabOptics.withoutPartialRedistribution(SlabOptics.of(OPTICS.continuum()));
        assertTrue(ReducedSpectrum.builtIn(stellar, 48).toTable().contains("without resonance wings"));
        assertRefused(() -> ReducedSpectrum.builtIn(OPTICS, 50), "50 nodes", "48 or 64");
    }

    @Test
    void otherElementsLinesAndRangesAreRefusedWithTheDifference() {
        Optics helium = Optics.of(Continuum.kramers(Helium.shells(3)));
        assertRefused(() -> helium.withReducedSpectrum(BUILT_IN), "made for H, but the atom is He");
        assertRefused(
                () -> OPTICS.withTransferredLines(HYDROGEN.lines()).withReducedSpectrum(BUILT_IN),
                "without the lines at 92.6226");
        assertRefused(
                () -> OPTICS.withoutLines().withReducedSpectrum(BUILT_IN),
                "with the lines at 97.2537",
                "not transferred");
        assertRefused(() -> OPTICS.withReducedSpectrum(BUILT_IN).withoutLines().grid(), "not transferred");
        assertRefused(() -> OPTICS.withRange(100e-10, 1e-6).withReducedSpectrum(BUILT_IN), "1094.1042");
        assertRefused(() -> OPTICS.withRange(90e-9, 1e-3).withReducedSpectrum(BUILT_IN), "the range here is 90.0000");
    }

    @Test
    void gasAndOpticsOutsideTheTrainingWarn() {
        assertEquals(List.of(), BUILT_IN.warnings(OPTICS, Saha.atPressure(HYDROGEN, 50, 9000)));
        assertEquals(
                List.of(WarningKind.UNTRAINED_GAS, WarningKind.UNTRAINED_OPTICS),
                BUILT_IN
                        .warnings(OPTICS.withStark(StarkBroadening.none()), Saha.atPressure(HYDROGEN, 50, 1000))
                        .stream()
                        .map(Warning::kind)
                        .toList());
        Warning lit = BUILT_IN.warnings(column(9000, 300).withBoundary(Side.LOW, Boundary.thermal(6000)))
                .get(0);
        assertTrue(lit.finding().contains("flux that enters"), lit.finding());
    }

    @Test
    void ratesLoseShiftsAndPartialRedistributionButEmergentSpectraKeepThem() {
        Optics full = OPTICS.withPartialRedistribution(true).withDopplerShifts(true);
        Optics reduced = full.withReducedSpectrum(BUILT_IN);
        assertFalse(reduced.hasPartialRedistribution() || reduced.hasDopplerShifts());
        Optics seen = column(9000, 300).withOptics(reduced).optics();
        assertTrue(seen.hasPartialRedistribution() && seen.hasDopplerShifts());
        assertEquals(full.grid().size(), seen.grid().size());
        assertEquals(Optional.of(BUILT_IN), serialized(reduced).reducedSpectrum());
    }

    @Test
    void aTableComesBackAsASpreadsheetSavesIt() throws IOException {
        String table = BUILT_IN.toTable();
        List<String> saved = List.of(
                table,
                "\uFEFF" + table.replaceAll("(?m)^(#.*)$", "\"$1\",").replace("\n", "\r\n"),
                table.replace(',', ';').replaceAll("(?m)^(#.*)$", "$1;").replaceAll("(\\d)\\.(\\d)", "$1,$2"),
                table.replace(',', '\t').replace(' ', '\t'));
        for (String text : saved) {
            assertEquals(BUILT_IN, read(text));
        }
    }

    @Test
    void aDamagedTableIsRefused() {
        String table = BUILT_IN.toTable();
        String last = table.lines().reduce((a, b) -> b).orElseThrow();
        assertRefused(() -> read(table.replace(last, "")), "nodes is '48'", "47 rows");
        assertRefused(() -> read(table.replace(last, last.replace(",", ",-"))), "line 67", "must be positive");
        assertRefused(() -> read(table.replace(last, "2000,NaN")), "line 67", "NaN");
        assertRefused(() -> read(table.substring(0, table.length() - 3)), "weights", "damaged");
        assertRefused(() -> read(table.replace("format: 1", "format: 2")), "format is '2'", "only format 1");
        assertRefused(() -> read(table.replaceAll("# element.*", "")), "'# element: ...' is missing");
        assertRefused(() -> read(table.replaceAll("test_error: .*", "test_error: small")), "must be a number");
        assertRefused(() -> read(""), "is missing");
    }

    private ReducedSpectrum read(String text) throws IOException {
        return ReducedSpectrum.read(Files.writeString(folder.resolve("nodes.csv"), text));
    }
}
