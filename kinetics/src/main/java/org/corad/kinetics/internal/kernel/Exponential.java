package org.corad.kinetics.internal.kernel;

/**
 * The exponential of an argument that is not positive, to an ulp or two, from additions and multiplications alone. The
 * JDK's vector exponential changes its last bits once it is compiled, and this one can be repeated lane by lane.
 */
final class Exponential {
    /** Below this the result is 0. */
    static final double LOWEST = -750;

    /** Above this the nearest power of 2 is 1. */
    static final double UNSCALED = -0.34;

    static final double PER_LN2 = 1 / Math.log(2);

    /** ln 2 in two parts, the first with trailing zeros. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to a whole number n, and leaves the biased exponent of 2^(n + 100) in the lowest bits. */
    static final double ROUNDER = 0x1.8p52 + 1023 + 100;

    private static final double UNSCALE = 0x1p-100;

    /** The inverse factorials. */
    static final double C2 = 1.0 / 2;

    static final double C3 = 1.0 / 6;
    static final double C4 = 1.0 / 24;
    static final double C5 = 1.0 / 120;
    static final double C6 = 1.0 / 720;
    static final double C7 = 1.0 / 5_040;
    static final double C8 = 1.0 / 40_320;
    static final double C9 = 1.0 / 362_880;
    static final double C10 = 1.0 / 3_628_800;
    static final double C11 = 1.0 / 39_916_800;
    static final double C12 = 1.0 / 479_001_600;
    static final double C13 = 1.0 / 6_227_020_800L;

    private Exponential() {}

    static double of(double argument) {
        double x = bounded(argument);
        double n = x * PER_LN2 + ROUNDER - ROUNDER;
        double r = x - n * LN2_HIGH - n * LN2_LOW;
        double square = r * r;
        double even = ((((square * C12 + C10) * square + C8) * square + C6) * square + C4) * square + C2;
        double odd = ((((square * C13 + C11) * square + C9) * square + C7) * square + C5) * square + C3;
        return scaled((odd * r + even) * square + r + 1, x);
    }

    static double bounded(double argument) {
        return argument < LOWEST ? LOWEST : argument;
    }

    /** Multiplies by the power of 2 that is nearest to exp(x). */
    static double scaled(double value, double x) {
        return value * Double.longBitsToDouble(Double.doubleToRawLongBits(x * PER_LN2 + ROUNDER) << 52) * UNSCALE;
    }
}
