package org.corad.kinetics.lxcat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What became of the blocks of one file, as notes. */
final class Report {
    /** The headings, in their order. */
    enum Fate {
        MATCHED("matched"),
        UNMATCHED("left out, since they match no process of the atom"),
        REPEATED("left out, since they were given before"),
        BEHIND_LUMP("left out, although they are better data, since a lump given before covers their levels; to use"
                + " them, put their file or database first"),
        LUMP("shared among their levels by weight alone, so single levels and lines may be far worse than with the"
                + " rates that these lumps replace, or with a database that resolves the levels"),
        STRAY("left out, since they stand under no keyword, as those of ions do");

        private final String heading;

        Fate(String heading) {
            this.heading = heading;
        }
    }

    private static final int MOST_LISTED = 100;

    private final String file;
    private final Map<Fate, List<String>> entries = new EnumMap<>(Fate.class);
    private final Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
    private final Set<String> units = new LinkedHashSet<>();

    Report(String file) {
        this.file = file;
    }

    void add(Fate fate, Supplier<String> entry) {
        if (counts.merge(fate, 1, Integer::sum) <= (fate == Fate.STRAY ? 3 : MOST_LISTED)) {
            entries.computeIfAbsent(fate, first -> new ArrayList<>()).add(entry.get());
        }
    }

    void addUnits(Block block) {
        units.addAll(block.body().remarks());
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        entries.forEach((fate, listed) -> {
            int count = counts.getOrDefault(fate, 0);
            notes.add(file + ": " + fate.heading + " (" + count + "): " + String.join("; ", listed)
                    + (count > listed.size() ? "; and " + (count - listed.size()) + " more" : ""));
        });
        if (!units.isEmpty()) {
            notes.add(file + ": tables were read " + String.join("; ", units));
        }
        return notes;
    }
}
