package org.corad.examples.coldstarts;

import java.util.Random;
import org.corad.examples.options.InflowOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.Csv;
import org.corad.shock.ShockCase;

/** Draws shocks, log-uniform in each quantity that was given as {@code MIN:MAX}. A seed gives the same ones on any JVM. */
final class RandomShocks {
    private static final int MOST_DRAWS = 1000;

    /** Few enough that a case can be typed again. */
    private static final int DIGITS = 4;

    private final InflowOptions inflow;
    private final ShockCase.Builder template;
    private final double leastMach;
    private final Random random;
    private boolean hasRange;

    RandomShocks(InflowOptions inflow, ShockCase.Builder template, double leastMach, long seed) {
        this.inflow = inflow;
        this.template = template;
        this.leastMach = leastMach;
        random = new Random(seed);
    }

    ShockCase next() {
        String reason = "";
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            inflow.apply(template, this::draw);
            if (!hasRange) {
                throw new IllegalArgumentException(
                        "every case would be the same; give a range, such as --speed 15:100 or --pressure 0.05:500");
            }
            try {
                ShockCase shock = template.build();
                if (shock.freeStream().machNumber() > leastMach) {
                    return shock;
                }
            } catch (IllegalArgumentException refused) {
                reason = ": " + refused.getMessage();
            }
        }
        throw new IllegalArgumentException(
                "none of " + MOST_DRAWS + " draws from these ranges is a shock above Mach " + leastMach + reason);
    }

    private double draw(Quantity quantity, String option, String text) {
        if (!text.contains(":")) {
            return quantity.parse(option, text);
        }
        hasRange = true;
        double[] ends = quantity.interval(option, text);
        double value = ends[0] * StrictMath.pow(ends[1] / ends[0], random.nextDouble());
        double rounded = Csv.rounded(value, DIGITS);
        return Math.max(ends[0], Math.min(ends[1], rounded));
    }
}
