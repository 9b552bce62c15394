package org.corad.examples.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.corad.testing.ReferenceData.Row;

/** What the corad command did, run in this process. */
public record CommandRun(int status, String out, String err) {
    /** Runs the command. Arguments may be paths or numbers. */
    public static CommandRun of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Corad.run(new PrintWriter(out), new PrintWriter(err), words);
        return new CommandRun(status, out.toString(), err.toString());
    }

    /** The rows of CSV text with no commas inside its cells. */
    public static List<Row> rows(String csv) {
        List<List<String>> lines =
                csv.lines().map(line -> List.of(line.split(",", -1))).toList();
        return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
    }

    public CommandRun assertDone() {
        assertEquals(Corad.DONE, status, err);
        return this;
    }

    /** The table that a successful run printed. */
    public List<Row> table() {
        return rows(assertDone().out);
    }

    /** The run must have printed no table, and apart from notes one line of error that holds every fragment. */
    public void assertRefused(String... fragments) {
        assertEquals(Corad.BAD_INPUT, status, err);
        assertEquals("", out);
        assertEquals(
                1, err.lines().filter(line -> !line.startsWith("corad: note:")).count(), err);
        for (String fragment : fragments) {
            assertTrue(err.contains(fragment), () -> "'" + fragment + "' is missing from: " + err);
        }
    }
}
