package org.corad.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script {@code examples/run} in a checkout of its own, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class RunScriptTest {
    @TempDir
    Path root;

    private Path jar;

    @BeforeEach
    void makeAStaleCheckout() throws IOException {
        Files.createDirectories(root.resolve("examples/src/main"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(root.resolve("examples/pom.xml"));
        Files.copy(Path.of("run"), root.resolve("examples/run"));
        jar = Files.writeString(
                Files.createDirectory(root.resolve("examples/target")).resolve("corad.jar"), "old");
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        tool("java", "cat '" + jar + "'");
    }

    private void tool(String name, String body) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(root.resolve("bin")).resolve(name), "#!/bin/sh\n" + body + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }

    private Process start() throws IOException {
        var builder =
                new ProcessBuilder("sh", root.resolve("examples/run").toString(), "--help").redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().merge("PATH", root.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        return builder.start();
    }

    private static String output(Process run, int status) throws Exception {
        String output = new String(run.getInputStream().readAllBytes(), UTF_8);
        assertEquals(status, run.waitFor(), output);
        return output;
    }

    @Test
    void twoRunsAtOnceShareOneBuild() throws Exception {
        tool(
                "mvn",
                "echo built >> builds; printf half > examples/target/corad.jar; sleep 0.3; printf new > examples/target/corad.jar");
        for (Process run : List.of(start(), start())) {
            assertTrue(output(run, 0).endsWith("new"));
        }
        assertEquals(List.of("built"), Files.readAllLines(root.resolve("builds")));
    }

    @Test
    void aFailedBuildKeepsTheJarAndShowsPlainText() throws Exception {
        tool("mvn", "printf half > examples/target/corad.jar; printf '\\033[0mERROR\\n'; exit 1");
        Files.createSymbolicLink(root.resolve("examples/target/run.lock"), Path.of("99999999"));
        String output = output(start(), 1);
        assertTrue(output.contains("ERROR") && !output.contains("\033"), output);
        assertEquals("old", Files.readString(jar));
    }
}
