package org.corad.examples.options;

import java.util.List;
import java.util.stream.Stream;

/** What {@code --models} names. */
public record ModelList(List<ModelName> names) {
    public static ModelList parse(String text) {
        return new ModelList(
                Stream.of(text.split(",", -1)).map(ModelName::parse).toList());
    }
}
