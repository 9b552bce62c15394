package org.corad.examples.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
    @TempDir
    Path folder;

    private static void run(Path path, String content, String... names) throws IOException {
        try (var results = ResultFolder.open(path)) {
            for (String name : names) {
                Files.writeString(results.file(name), content);
            }
            results.commit();
        }
    }

    @Test
    void earlierResultsMoveToNumberedBackupsUnlessTheyComeOutTheSame() throws IOException {
        run(folder, "first", "plot.png", "summary.json");
        run(folder, "first", "plot.png", "summary.json");
        assertFalse(Files.exists(folder.resolve("backup-1")));
        run(folder, "first", "summary.json");
        run(folder, "second", "summary.json");
        assertEquals("second", Files.readString(folder.resolve("summary.json")));
        assertFalse(Files.exists(folder.resolve("plot.png")));
        assertEquals("first", Files.readString(folder.resolve("backup-1/plot.png")));
        assertEquals("first", Files.readString(folder.resolve("backup-2/summary.json")));
    }

    /** Three earlier files go out and three new ones come in, so six moves can fail. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void bothSetsSurviveWhicheverMoveFails(int failing) throws IOException {
        String[] names = {"a.csv", "b.csv", "summary.json"};
        run(folder, "old", names);
        var moves = new AtomicInteger();
        try (var results = new ResultFolder(folder, note -> {}, (from, to) -> {
            if (moves.incrementAndGet() == failing) {
                throw new FileSystemException(from.toString(), null, "in use");
            }
            Files.move(from, to);
        })) {
            for (String name : names) {
                Files.writeString(results.file(name), "new");
            }
            assertRefused(
                    results::commit,
                    "in use",
                    "whole in " + folder,
                    folder.resolve("new-1").toString());
        }
        for (String name : names) {
            assertEquals("old", Files.readString(folder.resolve(name)));
            assertEquals("new", Files.readString(folder.resolve("new-1").resolve(name)));
        }
        run(folder, "next", names);
    }

    @Test
    void aPlotThatFailsCostsNoTable() throws IOException {
        try (var results = ResultFolder.open(folder)) {
            results.draw("plot.png", file -> {
                throw new IllegalArgumentException("no font");
            });
            Files.writeString(results.file("summary.json"), "whole");
            assertThrows(CompletionException.class, results::commit);
        }
        assertEquals("whole", Files.readString(folder.resolve("summary.json")));
    }

    /** Only another process can see whether the system's lock is still held. */
    @Test
    void aRefusedSecondRunLeavesTheLockInPlace() throws Exception {
        try (var results = ResultFolder.open(folder)) {
            assertRefused(() -> ResultFolder.open(results.path()), "another run");
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process other = new ProcessBuilder(
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            OtherRun.class.getName(),
                            folder.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(other.getInputStream().readAllBytes(), UTF_8);
            assertTrue(output.contains("another run is writing"), output);
        }
    }

    static final class OtherRun {
        public static void main(String[] args) {
            ResultFolder.open(Path.of(args[0])).close();
        }
    }

    @Test
    void aFailedRunLeavesThingsAsTheyWere() throws IOException {
        run(folder, "old", "summary.json");
        try (var results = ResultFolder.open(folder);
                var inner = results.subfolder("case")) {
            Files.writeString(results.file("summary.json"), "half");
            Files.writeString(inner.file("summary.json"), "half");
        }
        assertEquals("old", Files.readString(folder.resolve("summary.json")));
        assertFalse(Files.exists(folder.resolve("case")));
    }

    @Test
    void whatAKilledRunLeftIsAccepted() throws IOException {
        Path draft = Files.createDirectory(folder.resolve(".corad")).resolve("draft-profile.csv");
        Files.writeString(draft, "half");
        Files.createDirectory(folder.resolve("case"));
        run(folder, "new", "summary.json");
        assertFalse(Files.exists(draft));
    }

    @Test
    void otherFilesAreNeverOverwritten() throws IOException {
        Path mine = Files.writeString(folder.resolve("summary.json"), "mine");
        assertRefused(() -> run(folder, "new", "summary.json"), "summary.json", "empty folder");
        assertRefused(() -> run(mine, "new", "summary.json"), "is a file");
        assertEquals("mine", Files.readString(mine));
        assertFalse(Files.exists(folder.resolve(".corad")));
    }

    @Test
    void norIsAFileThatArrivesDuringTheRun() throws IOException {
        try (var results = ResultFolder.open(folder)) {
            Files.writeString(results.file("a.csv"), "new");
            Files.writeString(folder.resolve("a.csv"), "mine");
            assertRefused(results::commit, "a.csv");
            assertRefused(() -> results.file("../a.csv"), "plain name");
        }
        assertEquals("mine", Files.readString(folder.resolve("a.csv")));
        assertEquals("new", Files.readString(folder.resolve("new-1/a.csv")));
    }

    @Test
    void subfoldersOutlastCommitsAndAreGuardedToo() throws IOException {
        try (var results = ResultFolder.open(folder)) {
            run(folder.resolve("case"), "done", "summary.json");
            assertRefused(() -> ResultFolder.open(results.path()), "another run");
        }
        run(folder, "table", "sweep.csv");
        assertEquals("done", Files.readString(folder.resolve("case/summary.json")));
        Files.writeString(folder.resolve("case/notes.txt"), "mine");
        assertRefused(() -> ResultFolder.open(folder), "notes.txt");
    }

    @Test
    void aWriteThatFailsNamesTheFileAsTheUserKnowsIt(@TempDir Path parent) {
        try (ResultFolder results = ResultFolder.open(parent.resolve("run"))) {
            var failure = assertThrows(
                    UncheckedIOException.class,
                    () -> OutputFile.write(results.file("profile.csv"), out -> {
                        throw new IOException("File too large");
                    }));
            assertTrue(
                    failure.toString()
                            .endsWith("cannot write " + results.path().resolve("profile.csv") + ": File too large"),
                    failure.toString());
        }
    }
}
