package org.corad.examples.paper;

import org.corad.examples.output.Columns;
import org.corad.examples.output.Csv;

/**
 * Something the paper says, with the number that tests it.
 *
 * @param source the paper's figure or table
 * @param measure what the value is, with its unit
 */
record Claim(String source, String statement, String measure, double value, Range range) {
    /** The values for which a claim holds. The named ones give the paper's words the same meaning everywhere. */
    record Range(double low, double high) {
        /** Percent by which curves may differ and still be called the same. */
        static final Range SAME = below(1);

        /** Percent by which they may differ and be called close or accurate. */
        static final Range CLOSE = below(5);

        static final Range DIFFERENT = above(5);

        static Range above(double low) {
            return new Range(low, Double.POSITIVE_INFINITY);
        }

        static Range below(double high) {
            return new Range(Double.NEGATIVE_INFINITY, high);
        }

        static Range about(double value) {
            return new Range(0.7 * value, 1.3 * value);
        }

        static Range ofOrder(double value) {
            return new Range(0.3 * value, 3 * value);
        }

        @Override
        public String toString() {
            if (Double.isInfinite(low)) {
                return "below " + Csv.number(high);
            }
            return Double.isInfinite(high) ? "above " + Csv.number(low) : Csv.number(low) + " to " + Csv.number(high);
        }
    }

    static final Columns<Claim> COLUMNS = new Columns<Claim>()
            .add("source", Claim::source)
            .add("claim", Claim::statement)
            .add("measure", Claim::measure)
            .add("value", Claim::value)
            .add("holds_if", Claim::range)
            .add("holds", claim -> claim.holds() ? "yes" : "no");

    boolean holds() {
        return value > range.low() && value < range.high();
    }
}
