package org.corad.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.shock.files.SavedShock;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written for release 0.1.0, and by it, still works. That release wrote the results in the folder. */
class ReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");

    @TempDir
    Path folder;

    @Test
    void itsProgramCompilesAndGivesTheSameNumbers() throws Exception {
        var errors = new ByteArrayOutputStream();
        String source = RELEASE.resolve("Program.java").toString();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-d", folder.toString(), source);
        assertEquals(0, status, errors.toString(UTF_8));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            var results =
                    (Map<?, ?>) loader.loadClass("Program").getMethod("results").invoke(null);
            List<Row> released = CommandRun.rows(Files.readString(RELEASE.resolve("program.csv")));
            assertEquals(results.size(), released.size());
            for (Row row : released) {
                // Other cells may move so coarse a shock by a share of its grid error.
                // That release squeezed the area of Hα's far wings into its window.
                String name = row.text("name");
                double tolerance = name.startsWith("shock") ? 5e-3 : name.equals("emergent") ? 1e-3 : 1e-4;
                assertClose(row.number("value"), (Double) results.get(row.text("name")), tolerance);
            }
        }
    }

    static List<String> commands() throws IOException {
        return Files.readAllLines(RELEASE.resolve("commands.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void itsCommandLinesRun(String line) {
        CommandRun.of(Stream.of(line.split(" "))
                        .map(word -> word.equals("%") ? folder : word.replace("@", RELEASE.toString()))
                        .toArray())
                .assertDone();
    }

    @Test
    void itsShockSparesARestartIterations() {
        Path stored = RELEASE.resolve("shock");
        CommandRun.of(
                        "shock",
                        "--atom",
                        "shells:3",
                        "--refine",
                        0.25,
                        "--no-plots",
                        "--restart",
                        stored,
                        "--out",
                        folder)
                .assertDone();
        SavedShock earlier = SavedShock.read(stored);
        SavedShock again = SavedShock.read(folder);
        assertClose(earlier.number("half_ionization_distance_m"), again.number("half_ionization_distance_m"), 5e-3);
        assertTrue(again.number("iterations") < earlier.number("iterations"));
    }

    @Test
    void itsSweepResumesWithEveryCaseKept() throws IOException {
        Path stored = RELEASE.resolve("sweep");
        Path copy = folder.resolve("sweep");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(stored.relativize(file).toString()));
            }
        }
        String options = "sweep --atom shells:3 --refine 0.25 --radiation continuum --speed 35:45:5 --no-plots --out";
        CommandRun.of(Stream.concat(Stream.of(options.split(" ")), Stream.of(copy))
                        .toArray())
                .assertDone();
        List<Row> before = CommandRun.rows(Files.readString(stored.resolve("sweep.csv")));
        List<Row> after = CommandRun.rows(Files.readString(copy.resolve("sweep.csv")));
        assertEquals(3, after.size());
        for (int k = 0; k < before.size(); k++) {
            Row old = before.get(k);
            assertEquals(
                    old.header(), after.get(k).header().subList(0, old.header().size()));
            assertEquals(old.text("solve_seconds"), after.get(k).text("solve_seconds"));
        }
    }
}
