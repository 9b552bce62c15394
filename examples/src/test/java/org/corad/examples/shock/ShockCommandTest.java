package org.corad.examples.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.corad.core.Constants;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.cli.Corad;
import org.corad.examples.shock.files.SavedShock;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShockCommandTest {
    @TempDir
    Path folder;

    private static CommandRun shock(Path out, Object... options) {
        return CommandRun.of(Stream.concat(
                        Stream.of("shock", "--atom", "shells:6", "--refine", 0.25, "--out", out), Stream.of(options))
                .toArray());
    }

    @Test
    void writesTablesPlotsAndASummary() throws IOException {
        CommandRun run =
                shock(folder, "--speed", "4e6 cm/s", "--model", "mel:3").assertDone();
        assertTrue(run.out().contains("half-ionization distance") && run.err().contains("iteration 1:"));
        SavedShock saved = SavedShock.read(folder);
        assertEquals(40, saved.number("inputs", "speed_km_s"));
        assertClose(144.1, saved.number("post_shock", "pressure_Pa"), 2e-3);
        assertBelow(2e-3, saved.number("energy_balance_error"), "balance");
        assertBelow(1, saved.number("discretisation_error", "half_ionization_distance_m"), "error");
        double beta = saved.number("seen_from_upstream", "line_flux_W_m2", "H_beta");
        assertTrue(beta > 0 && beta < 0.1 * saved.number("escaping_flux_W_m2", "upstream"));

        String table = Files.readString(folder.resolve("profile.csv"));
        assertTrue(
                table.startsWith(
                        "x_m,ionization_degree,electron_mole_fraction,T_heavy_K,T_electron_K,velocity_m_s,"
                                + "pressure_Pa,density_kg_m3,electron_density_m3,radiative_loss_W_m3,radiative_flux_W_m2,beta_group_3_per_J,"));
        List<Row> rows = CommandRun.rows(table);
        Row last = rows.get(rows.size() - 1);
        assertClose(1 / Constants.BOLTZMANN, last.number("beta_group_3_per_J") * last.number("T_group_3_K"), 1e-10);
        assertClose(saved.number("escaping_flux_W_m2", "downstream"), last.number("radiative_flux_W_m2"), 0.01);
        for (String plot : List.of("profile", "populations", "spectra", "balmer")) {
            assertNotNull(ImageIO.read(folder.resolve(plot + ".png").toFile()));
        }
    }

    @Test
    void aRunThatDoesNotConvergeSaysSoEverywhere() {
        CommandRun run = shock(folder, "--max-iterations", 3, "--no-plots");
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertTrue(run.out().contains("NOT converged") && run.err().contains("did not converge in 3 iterations"));
        assertFalse(SavedShock.read(folder).entry("converged").getAsBoolean());
        assertTrue(run.out().contains("try a larger --max-iterations"), run.out());
    }

    private CommandRun typed(String options) {
        return CommandRun.of(
                Stream.concat(Stream.of("shock", "--no-plots", "--out", folder), Stream.of(options.split(" ")))
                        .toArray());
    }

    @Test
    @Tag("slow")
    void aUniformGroupThatCoolsThinGasIsNamedAsTheCauseAndItsCureWorks() {
        String shock = "--speed 40 --pressure 0.05 --temperature 3000 --atom shells:10 --cells 120 --model ";
        CommandRun run = typed(shock + "meu:3");
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertTrue(run.err().matches("(?s).*uniform group.*--model mel:3.*"), run.err());
        typed(shock + "mel:3").assertDone();
    }

    @Test
    void theErrorOfFewLineNodesCoversTheChangeToTheDefault() {
        String shock = "--model mel:3 --electrons isentropic";
        typed(shock + " --no-error-estimate").assertDone();
        SavedShock fine = SavedShock.read(folder);
        String key = "half_ionization_distance_m";
        assertTrue(fine.entry("numerical_error", key).isJsonNull());
        CommandRun run = typed(shock + " --line-nodes 5").assertDone();
        SavedShock coarse = SavedShock.read(folder);
        double grids = coarse.number("discretisation_error", key);
        assertClose(1.21, coarse.number(key) / fine.number(key), 0.01);
        assertBelow(grids, coarse.number(key) - fine.number(key), "the change");
        assertEquals(grids + coarse.number("domain_error", key), coarse.number("numerical_error", key));
        assertTrue(run.out().matches("(?s).*distance +2.69\\d+ m +\\(error .*%: grid error 2.\\..*"), run.out());
    }

    @Test
    void aLineInAbsorptionHasNoDecrement() {
        CommandRun run = shock(folder, "--starlight", 12_000, "--no-plots").assertDone();
        SavedShock saved = SavedShock.read(folder);
        assertTrue(saved.number("seen_from_upstream", "line_flux_W_m2", "H_beta") < 0);
        assertTrue(
                saved.entry("seen_from_upstream", "balmer_decrement", "H_alpha").isJsonNull());
        assertTrue(run.out().matches("(?s).*Hβ[^\\n]* in absorption.*"), run.out());
    }

    /** Here Hα is in emission, so that the ratio would be negative. */
    @Test
    @Tag("slow")
    void aMirasHbetaInAbsorptionGivesNoDecrement() {
        CommandRun run = typed("cases/mira.toml --speed 25 --density 1e-12g/cm3 --temperature 1500 --starlight 3000"
                        + " --atom shells:7 --cells 120 --upstream 5.4e5 --downstream 5.4e5 --no-error-estimate")
                .assertDone();
        SavedShock saved = SavedShock.read(folder);
        assertTrue(saved.number("seen_from_upstream", "line_flux_W_m2", "H_alpha") > 0);
        assertTrue(
                saved.entry("seen_from_upstream", "balmer_decrement", "H_alpha").isJsonNull());
        assertTrue(run.out().matches("(?s).*Note: Hβ[^\\n]* in absorption.*"), run.out());
    }

    @Test
    void restartsFromAFolderOfAnotherSpeedAtomAndModel() {
        shock(folder.resolve("earlier"), "--speed", 62, "--atom", "shells:4", "--model", "mel:2", "--no-plots")
                .assertDone();
        shock(folder.resolve("cold"), "--speed", 60, "--no-plots").assertDone();
        shock(folder.resolve("warm"), "--speed", 60, "--no-plots", "--restart", folder.resolve("earlier"))
                .assertDone();
        SavedShock cold = SavedShock.read(folder.resolve("cold"));
        SavedShock warm = SavedShock.read(folder.resolve("warm"));
        assertTrue(warm.number("iterations") < cold.number("iterations"));
        assertClose(cold.number("escaping_flux_W_m2", "upstream"), warm.number("escaping_flux_W_m2", "upstream"), 1e-4);
    }

    /** The stored folder was written in format 1, which every later version must read. */
    @Test
    void formatOneStaysReadable() {
        Path stored = Path.of("src/test/resources/release-0.1.0/shock");
        assertClose(40e3, SavedShock.read(stored).profile().state(0).velocity(), 1e-4);
        shock(folder, "--restart", stored, "--no-plots").assertDone();
    }

    @Test
    void aSavedTableMayHaveBeenThroughASpreadsheet() throws IOException {
        Path stored = Path.of("src/test/resources/release-0.1.0/shock");
        Files.copy(stored.resolve("summary.json"), folder.resolve("summary.json"));
        for (String name : List.of("profile.csv", "populations.csv", "levels.csv")) {
            String table = Files.readString(stored.resolve(name)).toUpperCase(Locale.ROOT);
            Files.writeString(
                    folder.resolve(name), "\uFEFF" + table.replace(',', ';').replace('.', ','));
        }
        assertEquals(
                SavedShock.read(stored).profile().state(3),
                SavedShock.read(folder).profile().state(3));
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        Files.writeString(folder.resolve("summary.json"), "{\"format\": 2}");
        shock(folder.resolve("out"), "--restart", folder).assertRefused("format 2", "format 1");
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("profile.csv"), "mine");
        shock(folder).assertRefused("profile.csv");
        assertEquals("mine", Files.readString(folder.resolve("profile.csv")));
    }

    @ParameterizedTest
    @CsvSource({
        "--speed, 5, speed of sound",
        "--speed, 3000, '3000 km/s is outside the allowed range [0.001, 1000] km/s'",
        "--pressure, 200bar, '100] bar'",
        "--pressure, -1, positive",
        "--pressure, NaN, not a number",
        "--speed, 40 knots, km/s",
        "--model, mel, mel:K",
        "--jump, lossy, conservative",
        "--refine, 0, '[0.25, 100.0]'",
        "--refine, 100, MB",
        "--threads, 0, '[1, 1024]'",
        "--restart, nowhere, summary.json"
    })
    void badInputGetsOneLineAndLeavesNoFolder(String option, String value, String allowed) {
        shock(folder.resolve("out"), option, value).assertRefused(allowed);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aPrecursorThatChokesIsNamedAsTheCause() {
        String options = "--speed 15 --pressure 0.05 --temperature 8000 --model mel:3 --max-iterations 25 --no-plots";
        CommandRun run = CommandRun.of(Stream.concat(Stream.of("shock", "--out", folder), Stream.of(options.split(" ")))
                .toArray());
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertTrue(run.out().contains("chokes"), run.out());
    }

    @Test
    void aRunThatFailsMovesAConvergedOneToABackupThatRestarts() {
        shock(folder, "--no-plots").assertDone();
        assertFalse(shock(folder, "--no-plots").assertDone().err().contains("backup"));
        assertTrue(shock(folder, "--no-plots", "--max-iterations", 3).err().contains("backup-1"));
        assertTrue(
                SavedShock.read(folder.resolve("backup-1")).entry("converged").getAsBoolean());
        shock(folder, "--no-plots", "--restart", folder.resolve("backup-1")).assertDone();
    }

    @Test
    void gasThatNeverIonizesGetsNoDistance() {
        CommandRun run = shock(folder, "--speed", 20, "--pressure", 100, "--temperature", 300, "--no-plots")
                .assertDone();
        assertTrue(
                run.out()
                        .matches(
                                "(?s).*half-ionization distance +none.*molecular.*atom impact is off.*never ionizes.*"),
                run.out());
        assertTrue(SavedShock.read(folder).entry("half_ionization_distance_m").isJsonNull());
    }

    @Test
    void theUncertaintyHasAnEntryForEachHeadlineAndFollowsTheUsersFactors() {
        CommandRun run = shock(
                        folder,
                        "--uncertainty-factor",
                        "excitation=3,ionization=1",
                        "--uncertainty-factor",
                        "elastic=1")
                .assertDone();
        assertTrue(run.out().contains("physical error: ") && run.out().contains("It leaves out"), run.out());
        SavedShock saved = SavedShock.read(folder);
        for (String key : List.of("sensitivity", "physical_error")) {
            assertTrue(saved.entry(key)
                    .getAsJsonObject()
                    .keySet()
                    .containsAll(saved.entry("discretisation_error")
                            .getAsJsonObject()
                            .keySet()));
        }
        double slope = saved.number("sensitivity", "half_ionization_distance_m", "excitation");
        assertClose(
                saved.number("half_ionization_distance_m") * Math.pow(3, slope),
                saved.entry("physical_error", "half_ionization_distance_m")
                        .getAsJsonArray()
                        .get(0)
                        .getAsDouble(),
                1e-12);
        assertTrue(saved.number("sensitivity", "H_alpha_flux_W_m2", "excitation") != 0);
        assertTrue(Files.exists(folder.resolve("sensitivity.png")));
        shock(folder, "--uncertainty-factor", "elastic=0.5").assertRefused("elastic", "[1.0,");
    }
}
