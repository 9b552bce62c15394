package org.corad.examples.sweep;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.thermo.Composition;
import org.corad.examples.options.ScaleOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;

/** The file {@code sweep.csv} in a sweep's folder, with the cases that an earlier run left in it. */
final class SweepTable {
    static final String FILE = "sweep.csv";

    private final List<SweepCase> earlierCases = new ArrayList<>();
    private List<String> earlierLines = List.of();

    /** A table that cannot be read lists no cases. It is not lost, as it then goes to a backup. */
    SweepTable(Path folder) {
        try {
            TextFile file = TextFile.read(folder.resolve(FILE));
            earlierLines = file.text().lines().toList();
            TextTable table = TextTable.find(file, "the column speed_km_s", cells -> cells.contains("speed_km_s"));
            table.rows().forEach(row -> earlierCases.add(caseOf(table, row)));
        } catch (IllegalArgumentException unreadable) {
            earlierCases.clear();
        }
    }

    private static SweepCase caseOf(TextTable table, TextTable.Row row) {
        List<String> header = table.header().cells();
        int density = header.indexOf("density_kg_m3");
        boolean isDensity = !row.cell(density).isEmpty();
        String gas = row.cell(header.indexOf("composition"));
        return new SweepCase(
                BigDecimal.valueOf(table.number(row, header.indexOf("speed_km_s")))
                        .scaleByPowerOfTen(3)
                        .doubleValue(),
                table.number(row, isDensity ? density : header.indexOf("pressure_Pa")),
                isDensity,
                table.number(row, header.indexOf("temperature_K")),
                gas.isEmpty() ? null : Composition.parse(gas),
                ScaleOptions.parse(header.contains("scale") ? row.cell(header.indexOf("scale")) : "none"));
    }

    /** The cases for the new table: those asked for, in their order, unless the earlier table has others too. */
    List<SweepCase> merged(List<SweepCase> asked) {
        Map<String, SweepCase> byName = new LinkedHashMap<>();
        Stream.concat(earlierCases.stream(), asked.stream()).forEach(each -> byName.put(each.name(), each));
        return byName.size() == asked.size() ? asked : List.copyOf(byName.values());
    }

    /** Writes the table, and returns whether it holds every line of the earlier one. */
    boolean write(ResultFolder folder, List<SweepRow> rows) {
        var text = new StringBuilder();
        var table = new Csv(text, SweepRow.header());
        rows.forEach(row -> table.row(row.cells()));
        Csv.write(folder.file(FILE), SweepRow.header(), csv -> rows.forEach(row -> csv.row(row.cells())));
        return text.toString().lines().collect(Collectors.toSet()).containsAll(earlierLines);
    }
}
