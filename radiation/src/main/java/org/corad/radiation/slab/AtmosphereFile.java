package org.corad.radiation.slab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.corad.core.atom.Element;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.internal.TextTable.Row;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/** Reads the tables that {@link Atmosphere#read} describes. */
final class AtmosphereFile {
    private static final int MAX_ROWS = 20_000;
    private static final double MASS_PER_NUCLEUS = 1.4 * Element.HYDROGEN.mass();
    private static final Map<String, Double> DENSITY_UNITS = Map.of("m3", 1.0, "cm3", 1e6);
    private static final Map<String, Double> LENGTH_UNITS = Map.of("m", 1.0, "km", 1e3, "cm", 1e-2);
    private static final Map<String, Double> SPEED_UNITS =
            Map.of("ms", 1.0, "ms1", 1.0, "kms", 1e3, "kms1", 1e3, "cms", 1e-2, "cms1", 1e-2);

    // A quantity's names, as they stand before the unit in a normalised header.
    private static final Quantity HEIGHT = new Quantity("height|z", "altitude|h", "height_m", LENGTH_UNITS);
    private static final Quantity DEPTH = new Quantity("depth", "geometric(?:al)? depth", "depth_m", LENGTH_UNITS);
    private static final Quantity COLUMN_MASS = new Quantity(
            "column ?mass", "mass ?column|cmass|rhox|m", "column_mass_kg_m2", Map.of("kgm2", 1.0, "gcm2", 10.0));
    private static final Quantity TEMPERATURE =
            new Quantity("temperature|temp|t", "t ?e|t ?gas|electron temperature", "T_K", Map.of("k", 1.0));
    private static final Quantity ELECTRONS =
            new Quantity("n ?e|electron ?density", "xne|n ?elec(?:trons?)?|electrons", "ne_m3", DENSITY_UNITS);
    private static final Quantity NUCLEI =
            new Quantity("n ?h|hydrogen ?density", "n ?h ?tot(?:al)?|hydrogen", "nH_m3", DENSITY_UNITS);
    private static final Quantity PROTONS =
            new Quantity("n ?p", "n ?hii|protons|proton ?density", "np_m3", DENSITY_UNITS);
    private static final Quantity TURBULENCE = new Quantity(
            "v ?turb|turbulent ?speed",
            "v ?mic(?:ro)?|(?:micro ?)?turbulen(?:ce|t velocity)|v ?t|xi|ξ",
            "vturb_m_s",
            SPEED_UNITS);

    private static final Quantity VELOCITY = new Quantity("v ?z", "velocity|v|u ?z", "vz_m_s", SPEED_UNITS);

    private final TextTable table;
    private final List<Row> rows;

    private final Set<Integer> used = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    /** A column under one of the other names counts only if none has a usual one, and only with a known unit. */
    private record Quantity(Pattern usual, Pattern other, String example, Map<String, Double> units) {
        Quantity(String usual, String other, String example, Map<String, Double> units) {
            this(withUnit(usual), withUnit(other), example, units);
        }

        private static Pattern withUnit(String names) {
            return Pattern.compile("(?:" + names + ")(?: (.*))?");
        }

        /** By column, the factor to SI units of those that name this quantity with a known unit. */
        Map<Integer, Double> columns(List<String> header) {
            Map<Integer, Double> found = columns(usual, header);
            return found.isEmpty() ? columns(other, header) : found;
        }

        private Map<Integer, Double> columns(Pattern name, List<String> header) {
            Map<Integer, Double> found = new HashMap<>();
            for (int column = 0; column < header.size(); column++) {
                Matcher matcher = name.matcher(normalised(header.get(column)));
                if (matcher.matches() && matcher.group(1) != null) {
                    Double factor = units.get(
                            matcher.group(1).replaceFirst("^(1|per) ", "").replace(" ", ""));
                    if (factor != null) {
                        found.put(column, factor);
                    }
                }
            }
            return found;
        }

        Optional<String> usualColumn(List<String> header) {
            return header.stream()
                    .filter(cell -> usual.matcher(normalised(cell)).matches())
                    .findFirst();
        }

        boolean isIn(List<String> header) {
            return usualColumn(header).isPresent() || !columns(header).isEmpty();
        }
    }

    private static String normalised(String header) {
        return header.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replaceAll("[^a-z0-9ξ]+", " ")
                .strip();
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
        Atmosphere atmosphere = Atmosphere.of(grid, temperatures, column(ELECTRONS, 1e-100, 1e35), nuclei)
                .withTurbulence(has(TURBULENCE) ? column(TURBULENCE, 0, 1e7) : new double[rows.size()])
                .withBoundary(Side.LOW, Boundary.thermal(deepest));
        if (!VELOCITY.columns(table.header().cells()).isEmpty()) {
            atmosphere = atmosphere.withVelocities(column(VELOCITY, -Gas.MAX_SPEED, Gas.MAX_SPEED));
        }
        noteIgnoredColumns();
        return atmosphere.withNotes(notes);
    }

    private void noteIgnoredColumns() {
        List<String> header = table.header().cells();
        List<String> ignored = IntStream.range(0, header.size())
                .filter(column -> !used.contains(column) && !header.get(column).isEmpty())
                .mapToObj(column -> TextTable.quoted(header.get(column)))
                .toList();
        if (!ignored.isEmpty()) {
            notes.add((ignored.size() == 1 ? "the atmosphere's column " : "the atmosphere's columns ")
                    + String.join(", ", ignored) + (ignored.size() == 1 ? " is" : " are")
                    + " ignored: unknown by name or unit, or not needed");
        }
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
        return new Quantity("n ?" + n, "n ?h ?" + n, "n" + n + "_m3", DENSITY_UNITS);
    }

    private double[] heights(double[] nuclei) {
        List<String> header = table.header().cells();
        boolean hasMass = COLUMN_MASS.usualColumn(header).isPresent();
        if (hasMass ? HEIGHT.usualColumn(header).isPresent() : has(HEIGHT)) {
            return upright(monotonic("height", column(HEIGHT, -1e25, 1e25)), nuclei);
        }
        if (!hasMass && !DEPTH.columns(header).isEmpty()) {
            return negated(monotonic("depth", column(DEPTH, -1e25, 1e25)));
        }
        if (!has(COLUMN_MASS)) {
            throw table.error(table.header(), "found no depth scale; give height_m, depth_m or column_mass_kg_m2");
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

    /** Codes differ on whether z is a height or a depth, so the density decides. */
    private double[] upright(double[] heights, double[] nuclei) {
        List<String> header = table.header().cells();
        String name = header.get(HEIGHT.columns(header).keySet().iterator().next());
        double rise = Math.pow(nuclei[nuclei.length - 1] / nuclei[0], Math.signum(heights[1] - heights[0]));
        if (!normalised(name).startsWith("z") || !WarningKind.UPSIDE_DOWN.isBeyond(rise)) {
            return heights;
        }
        notes.add("the density rises with " + TextTable.quoted(name)
                + ", so that column is taken for a depth; name it height_m if the density does rise upwards");
        return negated(heights);
    }

    private static double[] negated(double[] depths) {
        return Arrays.stream(depths).map(depth -> 0 - depth).toArray();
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
        Map<Integer, Double> found = quantity.columns(header);
        if (found.size() != 1) {
            throw table.error(
                    table.header(),
                    found.isEmpty()
                            ? "the column "
                                    + TextTable.quoted(
                                            quantity.usualColumn(header).orElse(""))
                                    + " has no known unit; name it like " + quantity.example + ", with a unit from "
                                    + new TreeSet<>(quantity.units.keySet())
                            : found.size() + " columns give " + quantity.example + "; keep one");
        }
        Map.Entry<Integer, Double> only = found.entrySet().iterator().next();
        int column = only.getKey();
        double factor = only.getValue();
        used.add(column);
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
