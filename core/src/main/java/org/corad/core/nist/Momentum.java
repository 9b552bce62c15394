package org.corad.core.nist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The J of a level, as the weights 2J + 1 of its one or several values. There are none where J cannot be read. */
record Momentum(List<Integer> weights) {
    static final Momentum UNKNOWN = new Momentum(List.of());

    private static final Pattern VALUE = Pattern.compile("\\d{1,2}|\\d?[13579]/2");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,2}[.,][05]0*");
    private static final Pattern NOISE = Pattern.compile("[?†\\s()\\[\\]]");

    /**
     * Reads {@code 2}, {@code 3/2}, {@code 1.5} or {@code 0,1,2}; of {@code 1 or 2}, the first.
     *
     * @param halfIntegers whether this atom's J are half-integers, which decides what {@code 4,5} means
     */
    static Momentum parse(String cell, boolean halfIntegers) {
        String text = NOISE.matcher(cell).replaceAll("").split("or", -1)[0];
        if (DECIMAL.matcher(text).matches() && (halfIntegers || !text.matches("4[.,]5|1,0"))) {
            return ofWeight((int) (2 * Double.parseDouble(text.replace(',', '.'))) + 1);
        }
        List<Integer> weights = new ArrayList<>();
        // A spreadsheet may have taken the list 1,2 for the number 1.2.
        for (String value : text.split(text.matches("\\d\\.\\d") ? "\\." : "[,;]", -1)) {
            if (!VALUE.matcher(value).matches()) {
                return UNKNOWN;
            }
            weights.add(
                    value.endsWith("/2")
                            ? Integer.parseInt(value.replace("/2", "")) + 1
                            : 2 * Integer.parseInt(value) + 1);
        }
        return new Momentum(weights);
    }

    static Momentum ofWeight(int weight) {
        return new Momentum(List.of(weight));
    }

    /** 0 if unknown. */
    int weight() {
        return weights.stream().mapToInt(Integer::intValue).sum();
    }

    @Override
    public String toString() {
        return weights.stream()
                .map(g -> g % 2 == 0 ? (g - 1) + "/2" : Integer.toString(g / 2))
                .collect(Collectors.joining(","));
    }
}
