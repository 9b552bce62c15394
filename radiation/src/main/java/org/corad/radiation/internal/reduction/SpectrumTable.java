package org.corad.radiation.internal.reduction;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.InputFileException;
import org.corad.core.internal.NumberTable;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.radiation.ReducedSpectrum;

/**
 * All that a reduced spectrum holds, in the units of its file, and that file: lines of {@code # key: value}, and then a table.
 * Numbers have ten digits, which a spreadsheet keeps.
 *
 * @param wavelengths in nm, ascending
 * @param weights in nm
 * @param ranges by {@link Measure#key}
 */
public record SpectrumTable(
        List<Double> wavelengths,
        List<Double> weights,
        Purpose purpose,
        Map<String, ReducedSpectrum.Range> ranges,
        int trainingSamples,
        int testSamples,
        double error)
        implements Serializable {
    private static final int FORMAT = 1;
    private static final int MOST_NODES = 100_000;
    private static final String WAVELENGTH = "wavelength_nm";
    private static final String WEIGHT = "weight_nm";

    /** A spreadsheet may quote such a line, pad it with separators, or split it at its spaces. */
    private static final Pattern KEY = Pattern.compile("[\\s\"]*+#[\\s\",;|]*+(\\w++):(.*)");

    /** Copies the collections. */
    public SpectrumTable {
        wavelengths = List.copyOf(wavelengths);
        weights = List.copyOf(weights);
        ranges = Map.copyOf(ranges);
    }

    public static double rounded(double value) {
        return rounded(value, 10);
    }

    public static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    /** Returns a word that tells one set of nodes from another, however their numbers are spelled. A spreadsheet leaves it as text. */
    public static String checksum(List<Double> wavelengths, List<Double> weights) {
        return String.format(Locale.ROOT, "x%08x", List.of(wavelengths, weights).hashCode());
    }

    /** Returns the text of the file. */
    public String text() {
        var text = new StringBuilder("# A reduced spectrum for CoRad\n");
        BiConsumer<String, Object> add = (key, value) -> text.append("# " + key + ": " + value + "\n");
        add.accept("format", FORMAT);
        add.accept("nodes", wavelengths.size());
        add.accept("checksum", checksum(wavelengths, weights));
        add.accept("element", purpose.element());
        add.accept(
                "lines_nm",
                purpose.lines().isEmpty()
                        ? "none"
                        : purpose.lines().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        Purpose.CHOICES.forEach(name ->
                add.accept(name, Objects.requireNonNull(purpose.choices().get(name))));
        add.accept("training_samples", trainingSamples);
        add.accept("test_samples", testSamples);
        add.accept("test_error", error);
        for (Measure measure : Measure.values()) {
            ReducedSpectrum.Range range = Objects.requireNonNull(ranges.get(measure.key));
            add.accept(measure.key, range.min() + " to " + range.max());
        }
        text.append(WAVELENGTH + "," + WEIGHT + "\n");
        for (int k = 0; k < wavelengths.size(); k++) {
            text.append(wavelengths.get(k) + ","
                    + BigDecimal.valueOf(weights.get(k)).toPlainString() + "\n");
        }
        return text.toString();
    }

    /** Reads a file, or throws an {@link org.corad.core.InputFileException} that says what is wrong with it. */
    public static SpectrumTable of(TextFile file) {
        var head = new Head(file);
        if (head.number("format") != FORMAT) {
            throw head.error("format", "but this release reads only format " + FORMAT);
        }
        TextTable table = TextTable.find(
                file,
                "the columns " + WAVELENGTH + " and " + WEIGHT,
                cells -> NumberTable.indexOf(cells, WAVELENGTH) >= 0);
        NumberTable numbers = table.numbers(MOST_NODES);
        var nodes = new TreeMap<Double, Double>();
        for (TextTable.Row row : numbers.rows()) {
            double wavelength = table.number(row, numbers.column(WAVELENGTH));
            double weight = table.number(row, numbers.column(WEIGHT));
            if (!(wavelength > 0 && weight > 0)) {
                throw table.error(
                        row, "the wavelength " + wavelength + " and the weight " + weight + " must be positive");
            }
            if (nodes.put(wavelength, weight) != null) {
                throw table.error(row, "the wavelength " + wavelength + " nm stands twice; each needs all its digits");
            }
        }
        if (nodes.isEmpty() || head.number("nodes") != nodes.size()) {
            throw head.error("nodes", "but the table has " + nodes.size() + " rows; the file is damaged");
        }
        if (!head.text("checksum").equals(checksum(List.copyOf(nodes.keySet()), List.copyOf(nodes.values())))) {
            throw head.error(
                    "checksum",
                    "which is not that of these wavelengths and weights; the file is damaged, or was saved with fewer digits");
        }
        return new SpectrumTable(
                List.copyOf(nodes.keySet()),
                List.copyOf(nodes.values()),
                new Purpose(
                        head.text("element"),
                        head.numbers("lines_nm", -1),
                        Purpose.CHOICES.stream().collect(Collectors.toMap(name -> name, head::text))),
                Arrays.stream(Measure.values())
                        .collect(Collectors.toMap(measure -> measure.key, measure -> head.range(measure.key))),
                (int) head.number("training_samples"),
                (int) head.number("test_samples"),
                head.number("test_error"));
    }

    /** The keys above the table. */
    private static final class Head {
        private final TextFile file;
        private final Map<String, String> values = new HashMap<>();
        private final Map<String, Integer> lines = new HashMap<>();

        Head(TextFile file) {
            this.file = file;
            List<String> all = file.text().lines().toList();
            for (int line = 0; line < all.size(); line++) {
                Matcher key = KEY.matcher(all.get(line).replace('\u00a0', ' '));
                if (key.matches() && lines.putIfAbsent(key.group(1), line + 1) == null) {
                    // A lone comma between digits is a decimal one.
                    String value = key.group(2).replaceAll("(?<![\\d.])(\\d++),(\\d++)(?!\\.)", "$1.$2");
                    values.put(
                            key.group(1), value.replaceAll("[\\s\",;|]++", " ").strip());
                }
            }
        }

        String text(String key) {
            String value = values.get(key);
            if (value == null) {
                throw file.error(
                        0, "the line '# " + key + ": ...' is missing; give a whole file as corad reduce writes it");
            }
            return value;
        }

        InputFileException error(String key, String cause) {
            return file.error(lines.getOrDefault(key, 0), key + " is " + TextTable.quoted(text(key)) + ", " + cause);
        }

        /** Takes a count of -1 for any. */
        List<Double> numbers(String key, int count) {
            List<String> words = Stream.of(text(key).split(" ", -1))
                    .filter(word -> !word.equals("to") && !word.equals("none"))
                    .toList();
            if ((count >= 0 && words.size() != count)
                    || !words.stream().allMatch(word -> word.matches("\\d++\\.?+\\d*+(?:[eE][+-]?\\d{1,3})?"))) {
                throw error(
                        key,
                        "but must be " + (count == 1 ? "a number" : count == 2 ? "two numbers" : "numbers")
                                + ", not negative");
            }
            return words.stream().map(Double::valueOf).toList();
        }

        double number(String key) {
            return numbers(key, 1).get(0);
        }

        ReducedSpectrum.Range range(String key) {
            List<Double> ends = numbers(key, 2);
            if (ends.get(0) > ends.get(1)) {
                throw error(key, "but must rise");
            }
            return new ReducedSpectrum.Range(ends.get(0), ends.get(1));
        }
    }
}
