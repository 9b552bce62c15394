package org.corad.examples.validation;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * One model against part of a published table.
 *
 * @param allowed the range in which every ratio should lie
 */
record Comparison(String table, String quantity, String model, Tolerance allowed, List<Point> points) {
    /** Model over table, at the table's abscissa. */
    record Point(double x, double ratio) {}

    /** A range of ratios. */
    record Tolerance(double low, double high) {
        /** For a comparison that is only reported. */
        static final Tolerance NONE = new Tolerance(0, Double.POSITIVE_INFINITY);

        static Tolerance percent(double percent) {
            return new Tolerance(1 - percent / 100, 1 + percent / 100);
        }

        static Tolerance factor(double factor) {
            return new Tolerance(1 / factor, factor);
        }
    }

    DoubleSummaryStatistics ratios() {
        return points.stream().mapToDouble(Point::ratio).summaryStatistics();
    }

    /** The factor by which a typical point is off: the exponential of the root mean square of ln(ratio). */
    double typicalFactor() {
        return Math.exp(Math.sqrt(points.stream()
                .mapToDouble(p -> Math.pow(Math.log(p.ratio), 2))
                .average()
                .orElse(Double.NaN)));
    }

    boolean isJudged() {
        return !allowed.equals(Tolerance.NONE);
    }

    boolean passes() {
        return !points.isEmpty() && points.stream().allMatch(p -> p.ratio > allowed.low && p.ratio < allowed.high);
    }
}
