package org.corad.examples.output;

import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aRunReplacesTheResultsOfTheLast() throws IOException {
        run(folder, "old", "plot.png", "summary.json");
        run(folder, "new", "summary.json");
        assertEquals("new", Files.readString(folder.resolve("summary.json")));
        assertFalse(Files.exists(folder.resolve("plot.png")));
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
}
