package org.corad.shock.internal.grid;

import java.util.Arrays;

/** The two nodes around a position and its place between them, from 0 to 1. Beyond the ends, the end node twice. */
public record Bracket(int low, int high, double place) {
    /** Searches the ascending nodes from index {@code from} up to, but without, {@code to}. */
    public static Bracket of(double[] nodes, int from, int to, double x) {
        int found = Arrays.binarySearch(nodes, from, to, x);
        if (found >= 0) {
            return new Bracket(found, found, 0);
        }
        int low = Math.max(-found - 2, from);
        int high = Math.min(-found - 1, to - 1);
        return new Bracket(low, high, low == high ? 0 : (x - nodes[low]) / (nodes[high] - nodes[low]));
    }

    public double linear(double atLow, double atHigh) {
        return atLow + place * (atHigh - atLow);
    }

    /** Interpolates the logarithm, where both values have one. */
    public double geometric(double atLow, double atHigh) {
        return atLow > 0 && atHigh > 0 ? atLow * Math.exp(place * Math.log(atHigh / atLow)) : linear(atLow, atHigh);
    }
}
