package org.corad.examples.plot;

import java.util.List;

/**
 * An axis: its label and scale, and optionally its range. A label may hold {@code ^{…}} and {@code _{…}}, as in
 * {@code "n_{e} (m^{-3})"}.
 *
 * @param names of the whole values from 0, on an axis of rows
 */
public record Axis(
        String label, Kind kind, double linearWidth, double from, double to, double decades, List<String> names) {
    enum Kind {
        LINEAR,
        LOG,
        SIGNED_LOG
    }

    private Axis(String label, Kind kind, double linearWidth) {
        this(label, kind, linearWidth, Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, List.of());
    }

    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, 0);
    }

    /** A vertical axis of named rows, which have the values 0, 1, 2 and so on from the top. */
    public static Axis rows(List<String> names) {
        return new Axis("", Kind.LINEAR, 0, names.size() - 0.5, -0.5, Double.POSITIVE_INFINITY, List.copyOf(names));
    }

    /** A logarithmic axis. Values that are not positive leave a gap. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG, 0);
    }

    /** An axis that is logarithmic on both sides of zero and linear within about {@code linearWidth} of it. */
    public static Axis signedLog(String label, double linearWidth) {
        if (!(linearWidth > 0)) {
            throw new IllegalArgumentException("linear width = " + linearWidth + " must be positive");
        }
        return new Axis(label, Kind.SIGNED_LOG, linearWidth);
    }

    /** Fixes the ends. An end that is NaN fits the data, and {@code from > to} reverses the axis. */
    public Axis range(double from, double to) {
        if (from == to || (kind == Kind.LOG && (from <= 0 || to <= 0))) {
            throw new IllegalArgumentException("the axis " + label + " cannot run from " + from + " to " + to);
        }
        return new Axis(label, kind, linearWidth, from, to, decades, names);
    }

    /** Shows at most this many decades below the largest value, on a logarithmic axis. */
    public Axis decades(double count) {
        return new Axis(label, kind, linearWidth, from, to, count, names);
    }

    /** The coordinate in which the axis is even; not finite where a value cannot be shown. */
    double stretch(double value) {
        return switch (kind) {
            case LINEAR -> value;
            case LOG -> Math.log10(value);
            case SIGNED_LOG -> {
                double scaled = 2 * Math.abs(value) / linearWidth;
                yield Math.copySign(Math.log10(scaled + Math.hypot(scaled, 1)), value);
            }
        };
    }

    double unstretch(double coordinate) {
        return switch (kind) {
            case LINEAR -> coordinate;
            case LOG -> Math.pow(10, coordinate);
            case SIGNED_LOG -> linearWidth / 2 * Math.sinh(coordinate * Math.log(10));
        };
    }
}
