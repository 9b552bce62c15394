package org.corad.core.validity;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A result's own notice that it stands outside the physics.
 *
 * @param kind what is wrong, with the quantity that measures it and its limit
 * @param value the quantity's worst value in the result
 * @param finding what that means for this result, as a clause
 * @param remedy what would mend it, as a clause; empty if no option would
 */
public record Warning(WarningKind kind, double value, String finding, String remedy) implements Serializable {
    /** Returns the limit that the value is beyond. */
    public double limit() {
        return kind.limit();
    }

    /** Returns the warning as one sentence, without a capital or a full stop. */
    @Override
    public String toString() {
        return finding + " (" + kind.quantity() + " is " + rounded(value) + ", "
                + (kind.isUpperLimit() ? "above " : "below ") + rounded(limit()) + ")"
                + (remedy.isEmpty() ? "" : "; " + remedy);
    }

    private static String rounded(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal digits = new BigDecimal(number).round(new MathContext(3)).stripTrailingZeros();
        boolean plain = number == 0 || (Math.abs(number) >= 1e-3 && Math.abs(number) < 1e5);
        return plain ? digits.toPlainString() : String.format(Locale.ROOT, "%.1e", number);
    }
}
