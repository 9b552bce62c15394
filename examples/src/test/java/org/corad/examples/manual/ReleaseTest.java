package org.corad.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.shock.files.SavedShock;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written for each release, and by it, still works. The release itself wrote the results in its folder. */
class ReleaseTest {
    @TempDir
    Path folder;

    private static Path filesOf(String release) {
        return Path.of("src/test/resources/release-" + release);
    }

    /** Runs a line in which @ is the release's folder, and % the given one. */
    private static void run(String release, String line, Path out) {
        CommandRun.of(Stream.of(line.split(" "))
                        .map(word -> word.equals("%")
                                ? out
                                : word.replace("@", filesOf(release).toString()))
                        .toArray())
                .assertDone();
    }

    static List<String> releases() {
        return List.of("0.1.0", "0.2.0");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProgramCompilesAndGivesTheSameNumbers(String release) throws Exception {
        var errors = new ByteArrayOutputStream();
        String source = filesOf(release).resolve("Program.java").toString();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-d", folder.toString(), source);
        assertEquals(0, status, errors.toString(UTF_8));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            var results =
                    (Map<?, ?>) loader.loadClass("Program").getMethod("results").invoke(null);
            List<Row> released =
                    CommandRun.rows(Files.readString(filesOf(release).resolve("program.csv")));
            assertEquals(released.stream().map(row -> row.text("name")).toList(), List.copyOf(results.keySet()));
            for (Row row : released) {
                // Other cells may move so coarse a shock by a share of its grid error.
                // 0.1.0 squeezed the area of Hα's far wings into its window.
                String name = row.text("name");
                double tolerance = name.startsWith("shock") ? 5e-3 : name.equals("emergent") ? 1e-3 : 1e-4;
                assertAll(name, () -> assertClose(row.number("value"), (Double) results.get(name), tolerance));
            }
        }
    }

    static List<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (String release : releases()) {
            Files.readAllLines(filesOf(release).resolve("commands.txt")).stream()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> commands.add(Arguments.of(release, line)));
        }
        return commands;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void itsCommandLinesRun(String release, String line) {
        run(release, line, folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0 | --atom shells:3
            0.2.0 | --atom shells:3 --composition H2:0.5,He:0.1 --temperature 2000
            """)
    void itsShockSparesARestartIterations(String release, String options) {
        Path stored = filesOf(release).resolve("shock");
        run(release, "shock " + options + " --refine 0.25 --no-plots --restart @/shock --out %", folder);
        SavedShock earlier = SavedShock.read(stored);
        SavedShock again = SavedShock.read(folder);
        assertClose(earlier.number("half_ionization_distance_m"), again.number("half_ionization_distance_m"), 5e-3);
        assertTrue(again.number("iterations") < earlier.number("iterations"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0 | 3 | --radiation continuum --speed 35:45:5
            0.2.0 | 4 | --radiation none --speed 35,40 --density 1e-7 --scale excitation=2 --composition solar --composition H:1,He:0.1
            """)
    void itsSweepResumesWithEveryCaseKept(String release, int cases, String options) throws IOException {
        Path stored = filesOf(release).resolve("sweep");
        Path copy = folder.resolve("sweep");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(stored.relativize(file).toString()));
            }
        }
        run(release, "sweep --atom shells:3 --refine 0.25 --no-plots --out % " + options, copy);
        List<Row> before = CommandRun.rows(Files.readString(stored.resolve("sweep.csv")));
        List<Row> after = CommandRun.rows(Files.readString(copy.resolve("sweep.csv")));
        assertEquals(cases, after.size());
        for (Row old : before) {
            assertEquals(
                    old.header(), after.get(0).header().subList(0, old.header().size()));
            // A case that was solved again would have another time.
            List<String> times = after.stream()
                    .filter(row -> row.text("folder").equals(old.text("folder")))
                    .map(row -> row.text("solve_seconds"))
                    .toList();
            assertEquals(List.of(old.text("solve_seconds")), times);
        }
    }
}
