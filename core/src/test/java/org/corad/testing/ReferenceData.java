package org.corad.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The published tables under {@code -Dcorad.data=DIR}, for tests tagged "data". */
public final class ReferenceData {
    private ReferenceData() {}

    public record Row(List<String> header, List<String> cells) {
        public String text(String column) {
            return cells.get(header.indexOf(column));
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }
    }

    /** A file such as {@code nist/H_I_levels_cm.tsv}. */
    public static Path path(String name) {
        return Path.of(Objects.requireNonNull(System.getProperty("corad.data"), "pass -Dcorad.data=DIR"), name);
    }

    /** The rows of a CSV file in {@code reference/}; there is at least one. */
    public static List<Row> table(String name) {
        try {
            List<List<String>> lines = Files.readAllLines(path("reference/" + name)).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            if (lines.size() < 2) {
                throw new AssertionError(name + " has no rows");
            }
            return lines.stream()
                    .skip(1)
                    .map(cells -> new Row(lines.get(0), cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
