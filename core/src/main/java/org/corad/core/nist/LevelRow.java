package org.corad.core.nist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corad.core.atom.Level;

/** A level as its file gives it, with the energy and the worth of its last digit in J. */
record LevelRow(int line, Designation designation, Momentum j, int weight, double energy, double lastDigit) {
    /** Configuration, term and J, as in {@code 2p 2P* 3/2}. */
    String label() {
        return String.join(" ", designation.configuration(), designation.term(), j.toString())
                .strip()
                .replaceAll("[\\s\\p{Cntrl}]+", " ");
    }

    /** The levels, with labels made unique. */
    static List<Level> toLevels(List<LevelRow> rows) {
        Map<String, Integer> uses = new HashMap<>();
        List<Level> levels = new ArrayList<>();
        for (LevelRow row : rows) {
            String label = row.designation.isEmpty() ? "level " + (levels.size() + 1) : row.label();
            int use = uses.merge(label, 1, Integer::sum);
            Designation.Subshell outer = row.designation.outer();
            levels.add(new Level(
                    use == 1 ? label : label + " #" + use, row.energy, row.weight, outer.shell(), outer.orbital()));
        }
        return levels;
    }
}
