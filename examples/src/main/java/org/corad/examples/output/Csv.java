package org.corad.examples.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Writes plain CSV with one header row, the same in every locale. Numbers get 12 significant digits, and NaN an empty
 * cell. Text that a spreadsheet would take for a formula gets an apostrophe in front.
 */
public final class Csv {

    /** A sign that opens a cell, also where a spreadsheet splits rows at semicolons or tabs. A lone sign is harmless. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\t\n\r])(?=[\\s\"]*[=+\\-@].)", Pattern.DOTALL);

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\n\r]");

    private final Appendable out;
    private final int columns;
    private long rows;

    /** Starts a table by writing its header. */
    public Csv(Appendable out, String... header) {
        this(out, List.of(header));
    }

    /** Starts a table by writing its header. */
    public Csv(Appendable out, List<String> header) {
        this.out = out;
        columns = header.size();
        row(header);
    }

    /** Writes a table to a file in UTF-8. */
    public static void write(Path file, List<String> header, Consumer<Csv> rows) {
        OutputFile.write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            rows.accept(new Csv(writer, header));
            writer.flush();
        });
    }

    /** Writes a row of numbers and texts. */
    public void row(Object... cells) {
        row(Arrays.asList(cells));
    }

    /** Writes a row of numbers. */
    public void row(double[] cells) {
        Double[] boxed = new Double[cells.length];
        Arrays.setAll(boxed, k -> cells[k]);
        row(Arrays.asList(boxed));
    }

    /** Writes a row of numbers and texts. */
    public void row(List<?> cells) {
        if (cells.size() != columns) {
            throw new IllegalStateException("a row has " + cells.size() + " cells but the header has " + columns);
        }
        try {
            var line = new StringBuilder(20 * columns);
            for (Object cell : cells) {
                if (cell instanceof Double number && Double.isFinite(number)) {
                    Digits.append(line, number);
                } else {
                    line.append(cell(cell));
                }
                line.append(',');
            }
            line.setCharAt(line.length() - 1, '\n');
            out.append(line);
            // Asking a PrintWriter flushes it, so it is asked less and less often.
            rows++;
            if (out instanceof PrintWriter printer
                    && (rows % 1024 == 0 || Long.bitCount(rows) == 1)
                    && printer.checkError()) {
                throw new IOException("a row of the table could not be written");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a number as a table shows it: {@code 5000}, {@code 0.25}, {@code 1.5e-21}. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        var text = new StringBuilder();
        Digits.append(text, value);
        return text.toString();
    }

    /** Rounds to some significant digits. A value that is not finite stays as it is. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value;
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return value instanceof Double || value instanceof Float ? number(number.doubleValue()) : value.toString();
        }
        String text = FORMULA.matcher(value.toString()).replaceAll("$1'");
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
