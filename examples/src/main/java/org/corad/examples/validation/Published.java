package org.corad.examples.validation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.nio.file.Path;
import java.util.List;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;

/** One row of a published table. */
record Published(TextTable table, TextTable.Row row) {
    static final double KELVIN_PER_EV = ELECTRON_VOLT / BOLTZMANN;

    /** The rows of the table whose header holds a column. */
    static List<Published> read(Path file, String column) {
        TextTable table = TextTable.find(TextFile.read(file), "the column " + column, cells -> cells.contains(column));
        return table.rows().map(row -> new Published(table, row)).toList();
    }

    double get(String column) {
        int index = table.header().cells().indexOf(column);
        if (index < 0) {
            throw table.error(table.header(), "the column " + column + " is missing");
        }
        return table.number(row, index);
    }

    /** The index of the level whose shell a column gives. */
    int level(String column) {
        return (int) get(column) - 1;
    }
}
