package org.corad.examples.options;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Locale;
import org.corad.core.internal.Require;
import org.corad.kinetics.collision.AtomImpact;

/** What {@code --atom-impact} names. */
record AtomImpactName(String text, AtomImpact rates) {
    private static final String ALLOWED = "none, drawin, glass-liu, either with :FACTOR, or two-step:SLOPE in m2/eV";

    /** No cross-section rises faster than this, in m²/eV. */
    private static final double STEEPEST = 1e-18;

    static AtomImpactName parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        String[] parts = text.split(":", 2);
        if (parts.length > 1 && !parts[1].matches("(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,2})?")) {
            throw new IllegalArgumentException("'" + typed + "' must end in a number that is not negative");
        }
        double number = parts.length > 1 ? Double.parseDouble(parts[1]) : 1;
        AtomImpact rates = switch (parts[0] + (parts.length > 1 ? ":" : "")) {
            case "none", "off" -> AtomImpact.none();
            case "drawin", "drawin:" -> AtomImpact.drawin().scaled(number);
            case "glass-liu", "glass-liu:" -> AtomImpact.glassLiu().scaled(number);
            case "two-step:" ->
                AtomImpact.twoStep(Require.inRange("the slope", number, 1e-40, STEEPEST, "m2/eV") / ELECTRON_VOLT);
            default -> throw new IllegalArgumentException("'" + typed + "' is unknown; use " + ALLOWED);
        };
        return new AtomImpactName(rates.equals(AtomImpact.none()) ? "none" : text, rates);
    }
}
