package org.corad.examples.validation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.nio.file.Path;
import java.util.List;
import org.corad.core.internal.NumberTable;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;

/** One row of a published table. */
record Published(TextTable table, NumberTable numbers, TextTable.Row row) {
    static final double KELVIN_PER_EV = ELECTRON_VOLT / BOLTZMANN;

    /** The rows of the table whose header holds a column. */
    static List<Published> read(Path file, String column) {
        TextTable table = TextTable.find(
                TextFile.read(file), "the column " + column, cells -> NumberTable.indexOf(cells, column) >= 0);
        NumberTable numbers = table.numbers(Integer.MAX_VALUE);
        return numbers.rows().stream()
                .map(row -> new Published(table, numbers, row))
                .toList();
    }

    double get(String column) {
        return table.number(row, numbers.column(column));
    }

    /** The index of the level whose shell a column gives. */
    int level(String column) {
        return (int) get(column) - 1;
    }
}
