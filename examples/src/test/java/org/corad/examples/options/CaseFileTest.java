package org.corad.examples.options;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.shock.files.SavedShock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
    private static final String CASE = """
            # Munafò's gas, faster
            speed = 45
            pressure = "60 dyn/cm2"
            temperature = 4_800.0
            atom = "shells:3"
            radiation = "none"
            max_iterations = 50
            no-plots = true
            out = "result"
            """;

    @TempDir
    Path folder;

    private Path write(String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("case.toml"), text, charset);
    }

    @Test
    void encodingsAndLineEndsChangeNothing() throws IOException {
        String windows = CASE.replace("\n", "\r\n").replace("speed =", "speed\u00A0=");
        CommandRun.of("shock", write(CASE, UTF_8)).assertDone();
        SavedShock clean = SavedShock.read(folder.resolve("result"));
        assertEquals(45, clean.number("inputs", "speed_km_s"));
        assertClose(6, clean.number("inputs", "pressure_Pa"), 1e-15);
        assertEquals(50, clean.number("inputs", "max_iterations"));
        for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE)) {
            CommandRun.of("shock", write(charset == UTF_16 ? windows : "\uFEFF" + windows, charset))
                    .assertDone();
            assertEquals(
                    clean.entry("inputs"),
                    SavedShock.read(folder.resolve("result")).entry("inputs"));
        }
    }

    @Test
    void anEmptyFileIsNotTakenForTheDefaults() throws IOException {
        CommandRun.of("shock", write("# nothing\n", UTF_8)).assertRefused("case.toml", "no keys");
    }

    @Test
    void theCommandLineWinsWhereverItStands() throws IOException {
        CommandRun.of("shock", "--speed", 30, write(CASE, UTF_8), "--temperature", 5100)
                .assertDone();
        SavedShock saved = SavedShock.read(folder.resolve("result"));
        assertEquals(30, saved.number("inputs", "speed_km_s"));
        assertEquals(5100, saved.number("inputs", "temperature_K"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "presure = 5 | did you mean 'pressure'",
                "temperature_K = 5000 | did you mean 'temperature'",
                "speed = 40 km/s | quotes",
                "refine = \"fine\" | fine",
                "[gas] | table",
                "format = 2 | format 1"
            })
    void mistakesNameTheirLine(String line, String help) throws IOException {
        CommandRun.of("shock", write("# a case\n" + line + "\n", UTF_8)).assertRefused("case.toml", "line 2", help);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"shock, paper", "shock, cepheid", "sweep, speeds"})
    void theExamplesRun(String command, String name) {
        Path file = Path.of("cases", name + ".toml");
        CommandRun.of(command, file, "--atom", "shells:4", "--refine", 0.25, "--no-plots", "--out", folder)
                .assertDone();
    }

    @Test
    void aDensityOnTheCommandLineOverridesTheFilesPressure() throws IOException {
        CommandRun run = CommandRun.of(
                        "shock", write("format = \"1\"\nangles = 4\n" + CASE, UTF_8), "--density", "1e-10 g/cm3")
                .assertDone();
        assertClose(1e-7, SavedShock.read(folder.resolve("result")).number("pre_shock", "density_kg_m3"), 1e-9);
        assertTrue(run.err().contains("--angles is ignored"), run.err());
        CommandRun.of("shock", "--density", 1e-7, "--pressure", 5)
                .assertRefused("--density", "--pressure", "one of them");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shock | composition = ["H:1", "He:0.1"]     | one string
            shock | composition = ["H:1", "Fe:1e-4"]    | one string
            shock | composition = { H = 1, He = 0.1 }   | one string
            shock | composition = [["H", 1]]            | one string
            sweep | composition = ["H:1", "He:0.1"]     | one string
            shock | speed = [40, 50]                    | not a list
            shock | speed = ["40km/s", "50km/s"]        | not a list
            shock | speed = "40:60:10"                  | is a range
            shock | preset = ["paper", "refined"]       | not a list
            shock | out = ["a", "b"]                    | not a list
            """)
    void aListWhereOneValueBelongsIsCalledThat(String command, String line, String advice) throws IOException {
        CommandRun.of(command, write(line, UTF_8)).assertRefused(advice);
    }
}
