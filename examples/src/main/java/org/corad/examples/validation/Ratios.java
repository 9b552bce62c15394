package org.corad.examples.validation;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.corad.examples.validation.Comparison.Point;
import org.corad.examples.validation.Comparison.Tolerance;

/** Makes comparisons of one model with some rows of a table, against the column named {@code abscissa}. */
record Ratios(String table, String model, List<Published> rows, String abscissa) {
    /** Keeps the rows whose value in a column lies from min up to, but without, max. */
    Ratios where(String column, double min, double max) {
        List<Published> kept = rows.stream()
                .filter(row -> row.get(column) >= min && row.get(column) < max)
                .toList();
        return new Ratios(table, model, kept, abscissa);
    }

    /** Compares the model's values with one column. */
    Comparison of(String quantity, Tolerance allowed, String column, ToDoubleFunction<Published> value) {
        return ofEach(quantity, allowed, row -> Stream.of(value.applyAsDouble(row) / row.get(column)));
    }

    /** Compares several ratios a row. */
    Comparison ofEach(String quantity, Tolerance allowed, Function<Published, Stream<Double>> ratios) {
        List<Point> points = rows.stream()
                .flatMap(row -> ratios.apply(row).map(ratio -> new Point(row.get(abscissa), ratio)))
                .toList();
        return new Comparison(table, quantity, model, allowed, points);
    }
}
