package org.corad.core.nist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the rows that got special treatment, so that each kind is reported once. */
final class Notes {
    private record Kind(String file, String what) {}

    private record Tally(int count, int firstLine) {}

    private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

    void add(String file, int line, String what) {
        tallies.merge(
                new Kind(file, what),
                new Tally(1, line),
                (old, one) -> new Tally(old.count + 1, Math.min(old.firstLine, line)));
    }

    List<String> sentences() {
        return tallies.entrySet().stream()
                .map(entry -> entry.getKey().file + ": " + entry.getKey().what + " (" + entry.getValue().count
                        + (entry.getValue().count == 1 ? " row, at line " : " rows, first at line ")
                        + entry.getValue().firstLine + ")")
                .toList();
    }
}
