package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Element;
import org.corad.core.internal.NumberTable;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.internal.TextTable.Row;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.jspecify.annotations.Nullable;

/** Reads the tables that {@link Atmosphere#read} describes. */
final class AtmosphereFile {
    private static final int MAX_ROWS = 20_000;
    private static final double MASS_PER_NUCLEUS = 1.4 * Element.HYDROGEN.mass();
    private static final Map<String, Double> DENSITY_UNITS = Map.of("m3", 1.0, "cm3", 1e6);
    private static final Map<String, Double> LENGTH_UNITS = Map.of("m", 1.0, "km", 1e3, "cm", 1e-2, "megametre", 1e6);
    private static final Map<String, Double> TEMPERATURE_UNITS =
            Map.of("k", 1.0, "kk", 1e3, "ev", ELECTRON_VOLT / BOLTZMANN);
    private static final Map<String, Double> SPEED_UNITS =
            Map.of("ms", 1.0, "ms1", 1.0, "kms", 1e3, "kms1", 1e3, "cms", 1e-2, "cms1", 1e-2);

    // A quantity's names, as they stand before the unit in a normalised header.
    private static final Quantity HEIGHT = new Quantity("height|z", "altitude|h", "height_m", LENGTH_UNITS);
    private static final Quantity DEPTH = new Quantity("depth", "geometric(?:al)? depth", "depth_m", LENGTH_UNITS);
    private static final Quantity COLUMN_MASS = new Quantity(
            "column ?mass", "mass ?column|cmass|rhox|m", "column_mass_kg_m2", Map.of("kgm2", 1.0, "gcm2", 10.0));
    private static final Quantity TEMPERATURE =
            new Quantity("temperature|temp|t", "t ?e|t ?gas|electron temperature", "T_K", TEMPERATURE_UNITS);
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

    /** As in "heights are in km". */
    private static final Pattern STATED_UNIT = Pattern.compile(
            "(?i)((?:(?:electron|hydrogen|column) )?\\b\\w++) (?:(?:are|is|given) )*+in (?:units of )?([^\\s,;]++(?: s\\^?-1| c?m\\^?-2)?)");

    private final TextTable table;
    private final List<String> header;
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
                    Double factor = factor(matcher.group(1));
                    if (factor != null) {
                        found.put(column, factor);
                    }
                }
            }
            return found;
        }

        @Nullable
        Double factor(String normalisedUnit) {
            return units.get(normalisedUnit.replaceAll("^1 |\\b(?:per|in) ", "").replace(" ", ""));
        }

        /** Whether a text is one of its names, with no unit. */
        boolean isBare(String text) {
            return Stream.of(usual, other)
                    .map(name -> name.matcher(normalised(text)))
                    .anyMatch(name -> name.matches() && name.group(1) == null);
        }

        Optional<String> usualColumn(List<String> header) {
            return header.stream()
                    .filter(cell -> usual.matcher(normalised(cell)).matches())
                    .findFirst();
        }

        /** By any of its names, since its unit may stand in a row of its own. */
        boolean isNamedIn(List<String> header) {
            return isIn(header)
                    || header.stream()
                            .anyMatch(cell -> other.matcher(normalised(cell)).matches());
        }

        boolean isIn(List<String> header) {
            return usualColumn(header).isPresent() || !columns(header).isEmpty();
        }
    }

    private static String normalised(String header) {
        return Normalizer.normalize(header, Normalizer.Form.NFKC)
                .replaceAll("(?<![A-Za-z])Mm(?![A-Za-z])", "megametre")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\bkilomet(?:er|re)s?", "km")
                .replaceAll("\\bmet(?:er|re)s?", "m")
                .replace("kelvin", "k")
                .replaceAll("[^a-z0-9ξ]+", " ")
                .strip();
    }

    private AtmosphereFile(TextFile file, TextTable table) {
        this.table = table;
        NumberTable numbers = table.numbers(MAX_ROWS);
        header = new ArrayList<>(numbers.header());
        rows = numbers.rows();
        if (!numbers.leftOut().isEmpty()) {
            notes.add("lines of the atmosphere that are no rows of its table are ignored ("
                    + numbers.leftOut().size() + "), the first at line "
                    + numbers.leftOut().get(0));
        }
        if (rows.size() < 2 || rows.size() > MAX_ROWS) {
            throw table.error(
                    rows.isEmpty() ? table.header() : rows.get(rows.size() - 1),
                    "an atmosphere needs from 2 to " + MAX_ROWS + " rows");
        }
        Set<Integer> rowLines = rows.stream().map(Row::line).collect(Collectors.toSet());
        Iterator<String> lines = file.text().lines().limit(2L * MAX_ROWS).iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String text = lines.next();
            if (line != table.header().line() && !rowLines.contains(line) && text.length() < 1000) {
                for (Matcher statement = STATED_UNIT.matcher(text); statement.find(); ) {
                    applyStatedUnit(normalised(statement.group(1)), statement.group(2), line);
                }
            }
        }
        for (Row row : rows) {
            for (int column = header.size(); column < row.cells().size(); column++) {
                if (!row.cell(column).isEmpty()) {
                    throw table.error(row, "the row has more cells than the header; is a decimal comma splitting one?");
                }
            }
        }
    }

    /** A unit in a title or a comment goes to the columns that have none, and gets a note where they have another. */
    private void applyStatedUnit(String subject, String unit, int line) {
        String singular = subject.replaceFirst("ies$", "y").replaceFirst("(?<=..[^s])s$", "");
        List<Quantity> meant = switch (singular) {
            case "density" -> List.of(ELECTRONS, NUCLEI, PROTONS);
            case "velocity", "speed" -> List.of(TURBULENCE, VELOCITY);
            default ->
                Stream.of(HEIGHT, DEPTH, COLUMN_MASS, TEMPERATURE, ELECTRONS, NUCLEI, PROTONS, TURBULENCE, VELOCITY)
                        .filter(quantity -> quantity.isBare(singular))
                        .toList();
        };
        for (Quantity quantity : meant) {
            Double stated = quantity.factor(normalised(unit));
            for (int column = 0; stated != null && column < header.size(); column++) {
                if (quantity.isBare(header.get(column))) {
                    header.set(column, header.get(column) + " (" + unit + ")");
                } else if (!stated.equals(quantity.columns(header).getOrDefault(column, stated))) {
                    notes.add("line " + line + " of the atmosphere names the unit " + TextTable.quoted(unit)
                            + ", but the column " + TextTable.quoted(header.get(column)) + " is read in its own");
                }
            }
        }
    }

    static Atmosphere read(Path path) {
        TextFile file = TextFile.read(path);
        return new AtmosphereFile(file, TextTable.findBest(file, "the columns T_K and ne_m3", AtmosphereFile::rank))
                .atmosphere();
    }

    /** How many of the needed quantities some cells name; 0 without the temperature and the electrons. */
    private static int rank(List<String> cells) {
        if (!TEMPERATURE.isNamedIn(cells) || !ELECTRONS.isNamedIn(cells)) {
            return 0;
        }
        return 2
                + (NUCLEI.isNamedIn(cells) || PROTONS.isNamedIn(cells) ? 1 : 0)
                + (Stream.of(HEIGHT, DEPTH, COLUMN_MASS).anyMatch(scale -> scale.isNamedIn(cells)) ? 1 : 0);
    }

    private Atmosphere atmosphere() {
        double[] temperatures = column(TEMPERATURE, 10, 1e9);
        double[] nuclei = nuclei();
        DepthGrid grid = DepthGrid.nodes(heights(nuclei));
        double deepest = temperatures[grid.firstSide() == Side.LOW ? 0 : rows.size() - 1];
        Atmosphere atmosphere = Atmosphere.of(grid, temperatures, column(ELECTRONS, 1e-100, 1e35), nuclei)
                .withTurbulence(has(TURBULENCE) ? column(TURBULENCE, 0, 1e7) : new double[rows.size()])
                .withBoundary(Side.LOW, Boundary.thermal(deepest));
        if (!VELOCITY.columns(header).isEmpty()) {
            atmosphere = atmosphere.withVelocities(column(VELOCITY, -Gas.MAX_SPEED, Gas.MAX_SPEED));
        }
        noteIgnoredColumns();
        return atmosphere.withNotes(notes);
    }

    private void noteIgnoredColumns() {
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
        return quantity.isIn(header);
    }

    /** A quantity in SI units, from the one column that names it with a known unit. */
    private double[] column(Quantity quantity, double min, double max) {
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
