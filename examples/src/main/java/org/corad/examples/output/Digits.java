package org.corad.examples.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Writes numbers to 12 significant digits, in plain form from 1e-4 up to 1e7. A shock's tables hold 50,000 of them. */
final class Digits {
    private static final int COUNT = 12;
    private static final int LARGEST_EXPONENT = 280;

    /** Scaling a value errs by less than 1e-3 of its last digit. Nearer to a tie than this, it could round the wrong way. */
    private static final double NEAR_TIE = 2e-3;

    /** By a value's exponent, the power of ten that moves 12 of its digits before the point. */
    private static final double[] POWERS = new double[2 * LARGEST_EXPONENT + 1];

    static {
        Arrays.setAll(POWERS, k -> Double.parseDouble("1e" + (COUNT - 1 + LARGEST_EXPONENT - k)));
    }

    private Digits() {}

    /** Appends a finite value, with the characters that {@link #exact} gives. */
    static void append(StringBuilder out, double value) {
        double size = Math.abs(value);
        double logarithm = Math.floor(Math.log10(size));
        int exponent = (int) logarithm;
        double scaled = Math.abs(logarithm) <= LARGEST_EXPONENT ? size * POWERS[exponent + LARGEST_EXPONENT] : 0;
        if (!(scaled >= 1e11 && scaled < 1e12 - 1) || Math.abs(scaled - Math.floor(scaled) - 0.5) < NEAR_TIE) {
            out.append(exact(value));
            return;
        }
        String digits = Long.toString(Math.round(scaled));
        int length = COUNT;
        while (digits.charAt(length - 1) == '0') {
            length--;
        }
        boolean plain = isPlain(exponent);
        int whole = plain ? exponent + 1 : 1;
        out.append(value < 0 ? "-" : "");
        if (whole <= 0) {
            out.append("0.000", 0, 2 - whole).append(digits, 0, length);
        } else {
            out.append(digits, 0, whole);
            if (length > whole) {
                out.append('.').append(digits, whole, length);
            }
        }
        if (!plain) {
            out.append('e').append(exponent);
        }
    }

    /** The plain twin, in decimal arithmetic. */
    static String exact(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(COUNT)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return isPlain(exponent)
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static boolean isPlain(int exponent) {
        return exponent >= -4 && exponent < 7;
    }
}
