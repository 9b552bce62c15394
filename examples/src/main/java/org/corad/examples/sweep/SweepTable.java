package org.corad.examples.sweep;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.internal.NumberTable;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.thermo.Composition;
import org.corad.examples.options.ScaleOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.files.SavedShock;

/** The file {@code sweep.csv} in a sweep's folder, with the cases that an earlier run left in it. */
final class SweepTable {
    static final String FILE = "sweep.csv";

    private final List<SweepCase> earlierCases = new ArrayList<>();
    private List<String> earlierLines = List.of();

    /**
     * The table gives the order and the refused cases, and the folders give the rest, also after a run that was killed. A
     * table that cannot be read is not lost, as it then goes to a backup.
     */
    SweepTable(Path folder) {
        Map<String, SweepCase> saved = savedCases(folder);
        try {
            TextFile file = TextFile.read(folder.resolve(FILE));
            earlierLines = file.text().lines().toList();
            TextTable table = TextTable.find(
                    file, "the column speed_km_s", cells -> NumberTable.indexOf(cells, "speed_km_s") >= 0);
            NumberTable numbers = table.numbers(Integer.MAX_VALUE);
            int status = NumberTable.indexOf(numbers.header(), "status");
            for (TextTable.Row row : numbers.rows()) {
                SweepCase listed = caseOf(table, numbers, row);
                if (saved.containsKey(listed.name()) || row.cell(status).equals("refused")) {
                    earlierCases.add(listed);
                }
            }
        } catch (IllegalArgumentException unreadable) {
            earlierCases.clear();
        }
        earlierCases.addAll(saved.values());
    }

    private static Map<String, SweepCase> savedCases(Path sweep) {
        try (Stream<Path> folders = Files.list(sweep)) {
            return folders.filter(Files::isDirectory)
                    .flatMap(folder -> caseIn(folder).filter(each -> folder.endsWith(each.name())).stream())
                    .sorted(Comparator.comparingDouble(SweepCase::amount)
                            .thenComparingDouble(SweepCase::temperature)
                            .thenComparingDouble(SweepCase::speed)
                            .thenComparing(SweepCase::name))
                    .collect(Collectors.toMap(
                            SweepCase::name, each -> each, (first, same) -> first, LinkedHashMap::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the folders of an earlier release the names that their cases have now, and tells of each. */
    static void renameFormerFolders(Path sweep, Consumer<String> notes) {
        try (Stream<Path> entries = Files.list(sweep)) {
            for (Path folder : entries.filter(Files::isDirectory).toList()) {
                Path renamed = caseIn(folder)
                        .filter(each -> folder.endsWith(each.formerName()))
                        .map(each -> sweep.resolve(each.name()))
                        .orElse(folder);
                if (!Files.exists(renamed)) {
                    notes.accept("the case in " + folder + " is now in " + Files.move(folder, renamed));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<SweepCase> caseIn(Path folder) {
        try {
            SavedShock saved = SavedShock.read(folder);
            double speed = saved.number("inputs", "speed_km_s");
            JsonObject inputs = saved.entry("inputs").getAsJsonObject();
            boolean isDensity = inputs.has("density_kg_m3");
            return Optional.of(new SweepCase(
                    metresPerSecond(speed),
                    saved.number("inputs", isDensity ? "density_kg_m3" : "pressure_Pa"),
                    isDensity,
                    saved.number("inputs", "temperature_K"),
                    inputs.get("composition") instanceof JsonPrimitive gas
                            ? Composition.parse(gas.getAsString())
                            : null,
                    ScaleOptions.parse(
                            inputs.get("scale") instanceof JsonPrimitive scale ? scale.getAsString() : "none")));
        } catch (IllegalArgumentException noShock) {
            return Optional.empty();
        }
    }

    private static double metresPerSecond(double kilometresPerSecond) {
        return BigDecimal.valueOf(kilometresPerSecond).scaleByPowerOfTen(3).doubleValue();
    }

    private static SweepCase caseOf(TextTable table, NumberTable numbers, TextTable.Row row) {
        UnaryOperator<String> cell = name -> row.cell(NumberTable.indexOf(numbers.header(), name));
        boolean isDensity = !cell.apply("density_kg_m3").isEmpty();
        String gas = cell.apply("composition");
        return new SweepCase(
                metresPerSecond(table.number(row, numbers.column("speed_km_s"))),
                table.number(row, numbers.column(isDensity ? "density_kg_m3" : "pressure_Pa")),
                isDensity,
                table.number(row, numbers.column("temperature_K")),
                gas.isEmpty() ? null : Composition.parse(gas),
                ScaleOptions.parse(cell.apply("scale").isEmpty() ? "none" : cell.apply("scale")));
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
