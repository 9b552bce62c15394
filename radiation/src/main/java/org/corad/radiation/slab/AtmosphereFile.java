package org.corad.radiation.slab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.atom.Element;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.internal.TextTable.Row;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/** Reads the tables that {@link Atmosphere#read} describes. */
final class AtmosphereFile {
    private static final int MAX_ROWS = 20_000;
    private static final double MASS_PER_NUCLEUS = 1.4 * Element.HYDROGEN.mass();
    private static final Map<String, Double> DENSITY_UNITS = Map.of("m3", 1.0, "cm3", 1e6);

    // A quantity's names, as they stand before the unit in a normalised header.
    private static final Quantity HEIGHT =
            new Quantity("height|z", "height_m", Map.of("m", 1.0, "km", 1e3, "cm", 1e-2));
    private static final Quantity COLUMN_MASS =
            new Quantity("column ?mass", "column_mass_kg_m2", Map.of("kgm2", 1.0, "gcm2", 10.0));
    private static final Quantity TEMPERATURE = new Quantity("temperature|temp|t", "T_K", Map.of("k", 1.0));
    private static final Quantity ELECTRONS = new Quantity("n ?e|electron ?density", "ne_m3", DENSITY_UNITS);
    private static final Quantity NUCLEI = new Quantity("n ?h|hydrogen ?density", "nH_m3", DENSITY_UNITS);
    private static final Quantity PROTONS = new Quantity("n ?p", "np_m3", DENSITY_UNITS);
    private static final Quantity TURBULENCE = new Quantity(
            "v ?turb|turbulent ?speed", "vturb_m_s", Map.of("ms", 1.0, "ms1", 1.0, "kms", 1e3, "kms1", 1e3));

    private final TextTable table;
    private final List<Row> rows;

    private record Quantity(Pattern name, String example, Map<String, Double> units) {
        Quantity(String names, String example, Map<String, Double> units) {
            this(Pattern.compile("(?:" + names + ")(?: (.*))?"), example, units);
        }

        Matcher match(String header) {
            return name.matcher(header.toLowerCase(Locale.ROOT)
                    .replace('²', '2')
                    .replace('³', '3')
                    .replaceAll("[^a-z0-9]+", " ")
                    .strip());
        }

        boolean isIn(List<String> header) {
            return header.stream().anyMatch(cell -> match(cell).matches());
        }
    }

    private AtmosphereFile(TextTable table) {
        this.table = table;
        rows = table.rows()
                .filter(row -> !row.cells().equals(table.header().cells()))
                .limit(MAX_ROWS + 1L)
                .toList();
        if (rows.size() < 2 || rows.size() > MAX_ROWS) {
            throw table.error(
                    rows.isEmpty() ? table.header() : rows.get(rows.size() - 1),
                    "an atmosphere needs from 2 to " + MAX_ROWS + " rows");
        }
        for (Row row : rows) {
            for (int column = table.header().cells().size();
                    column < row.cells().size();
                    column++) {
                if (!row.cell(column).isEmpty()) {
                    throw table.error(row, "the row has more cells than the header; is a decimal comma splitting one?");
                }
            }
        }
    }

    static Atmosphere read(Path path) {
        TextTable table = TextTable.find(
                TextFile.read(path),
                "the columns T_K and ne_m3",
                header -> TEMPERATURE.isIn(header) && ELECTRONS.isIn(header));
        return new AtmosphereFile(table).atmosphere();
    }

    private Atmosphere atmosphere() {
        double[] temperatures = column(TEMPERATURE, 10, 1e9);
        double[] nuclei = nuclei();
        DepthGrid grid = DepthGrid.nodes(heights(nuclei));
        double deepest = temperatures[grid.firstSide() == Side.LOW ? 0 : rows.size() - 1];
        return Atmosphere.of(grid, temperatures, column(ELECTRONS, 1e-100, 1e35), nuclei)
                .withTurbulence(has(TURBULENCE) ? column(TURBULENCE, 0, 1e7) : new double[rows.size()])
                .withBoundary(Side.LOW, Boundary.thermal(deepest));
    }

    private double[] nuclei() {
        if (has(NUCLEI)) {
            return column(NUCLEI, 1e-100, 1e35);
        }
        if (!has(PROTONS) || !has(shell(1))) {
            throw table.error(table.header(), "found no hydrogen density; give nH_m3, or np_m3 and n1_m3, n2_m3, ...");
        }
        double[] sum = column(PROTONS, 0, 1e32);
        for (int n = 1; n <= 200; n++) {
            if (has(shell(n))) {
                double[] part = column(shell(n), 0, 1e32);
                Arrays.setAll(sum, k -> sum[k] + part[k]);
            }
        }
        for (int k = 0; k < sum.length; k++) {
            if (sum[k] < 1e-100) {
                throw table.error(
                        rows.get(k), "the hydrogen densities sum to " + sum[k] + "; the sum must be positive");
            }
        }
        return sum;
    }

    private static Quantity shell(int n) {
        return new Quantity("n ?" + n, "n" + n + "_m3", DENSITY_UNITS);
    }

    private double[] heights(double[] nuclei) {
        if (has(HEIGHT)) {
            return monotonic("height", column(HEIGHT, -1e25, 1e25));
        }
        if (!has(COLUMN_MASS)) {
            throw table.error(table.header(), "found no depth scale; give height_m or column_mass_kg_m2");
        }
        double[] mass = monotonic("column mass", column(COLUMN_MASS, 0, 1e25));
        double[] heights = new double[mass.length];
        int up = mass[1] > mass[0] ? -1 : 1;
        for (int k = up > 0 ? 1 : mass.length - 2; k >= 0 && k < mass.length; k += up) {
            double density = MASS_PER_NUCLEUS * logarithmicMean(nuclei[k], nuclei[k - up]);
            heights[k] = heights[k - up] + (mass[k - up] - mass[k]) / density;
        }
        return monotonic("height that follows from the column mass", heights);
    }

    /** The mean over a layer in which the density changes exponentially with height. */
    private static double logarithmicMean(double a, double b) {
        return Math.abs(a - b) < 1e-6 * a ? (a + b) / 2 : (a - b) / Math.log(a / b);
    }

    private double[] monotonic(String name, double[] values) {
        for (int k = 1; k < values.length; k++) {
            if (values[k] == values[k - 1] || (values[k] > values[k - 1]) != (values[1] > values[0])) {
                throw table.error(
                        rows.get(k),
                        "the " + name + " at index " + k + " is " + values[k] + " after " + values[k - 1]
                                + "; it must strictly ascend or strictly descend");
            }
        }
        return values;
    }

    private boolean has(Quantity quantity) {
        return quantity.isIn(table.header().cells());
    }

    /** A quantity in SI units, from the one column that names it with a known unit. */
    private double[] column(Quantity quantity, double min, double max) {
        List<String> header = table.header().cells();
        List<Integer> found = new ArrayList<>();
        double factor = 1;
        String unreadable = "";
        for (int column = 0; column < header.size(); column++) {
            Matcher matcher = quantity.match(header.get(column));
            if (matcher.matches()) {
                String unit = matcher.group(1) == null ? "" : matcher.group(1).replaceFirst("^(1|per) ", "");
                Double known = quantity.units.get(unit.replace(" ", ""));
                if (known == null) {
                    unreadable = header.get(column);
                } else {
                    found.add(column);
                    factor = known;
                }
            }
        }
        if (found.size() != 1) {
            throw table.error(
                    table.header(),
                    found.isEmpty()
                            ? "the column " + TextTable.quoted(unreadable) + " has no known unit; name it like "
                                    + quantity.example + ", with a unit from " + new TreeSet<>(quantity.units.keySet())
                            : found.size() + " columns give " + quantity.example + "; keep one");
        }
        int column = found.get(0);
        double[] values = new double[rows.size()];
        for (int k = 0; k < values.length; k++) {
            double value = table.number(rows.get(k), column);
            values[k] = factor * value;
            if (!(values[k] >= min && values[k] <= max)) {
                throw table.error(
                        rows.get(k),
                        header.get(column) + " = " + value + " is outside the allowed range [" + min / factor + ", "
                                + max / factor + "]");
            }
        }
        return values;
    }
}
