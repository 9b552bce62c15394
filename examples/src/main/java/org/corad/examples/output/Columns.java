package org.corad.examples.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The layout of a {@link Csv} table that has a row for each item: every column's name beside its value. */
public final class Columns<T> {
    private final List<String> names = new ArrayList<>();
    private final List<Function<T, ?>> values = new ArrayList<>();

    /** Adds a column of numbers or texts on the right. */
    public Columns<T> add(String name, Function<T, ?> value) {
        names.add(name);
        values.add(value);
        return this;
    }

    public List<String> header() {
        return List.copyOf(names);
    }

    public List<Object> row(T item) {
        return values.stream().<Object>map(value -> value.apply(item)).toList();
    }

    public void print(Appendable out, Stream<T> items) {
        items.map(this::row).forEachOrdered(new Csv(out, names)::row);
    }

    public void write(Path file, Stream<T> items) {
        Csv.write(file, names, table -> items.map(this::row).forEachOrdered(table::row));
    }
}
