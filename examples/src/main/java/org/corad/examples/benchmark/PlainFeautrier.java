package org.corad.examples.benchmark;

/** The baseline for transfer: one ray at a time, as in appendices A and B of Rybicki and Hummer (1991). */
final class PlainFeautrier {
    private final double[] a;
    private final double[] c;
    private final double[] h;
    private final double[] f;
    private final double[] z;

    PlainFeautrier(int cells) {
        a = new double[cells];
        c = new double[cells];
        h = new double[cells];
        f = new double[cells];
        z = new double[cells];
    }

    /** Adds one ray's share of the mean intensity and of the operator's diagonal, between dark boundaries. */
    void add(
            double mu,
            double weight,
            double[] widths,
            double[] opacity,
            double[] source,
            double[] mean,
            double[] diagonal) {
        int last = widths.length - 1;
        for (int d = 0; d <= last; d++) {
            double depth = opacity[d] * widths[d];
            a[d] = d == 0 ? 0 : 2 * mu * mu / (depth * (depth + opacity[d - 1] * widths[d - 1]));
            c[d] = d == last ? 0 : 2 * mu * mu / (depth * (depth + opacity[d + 1] * widths[d + 1]));
            h[d] = d == 0 || d == last ? 1 + mu * mu / (depth * (mu + depth / 2)) : 1;
        }
        f[0] = h[0] / c[0];
        z[0] = source[0] / (h[0] + c[0]);
        for (int d = 1; d < last; d++) {
            f[d] = (h[d] + a[d] * f[d - 1] / (1 + f[d - 1])) / c[d];
            z[d] = (source[d] + a[d] * z[d - 1]) / (c[d] * (1 + f[d]));
        }
        double pivot = h[last] + a[last] * f[last - 1] / (1 + f[last - 1]);
        double p = (source[last] + a[last] * z[last - 1]) / pivot;
        mean[last] += weight * p;
        diagonal[last] += weight / pivot;
        double g = h[last] / a[last];
        for (int d = last - 1; d >= 0; d--) {
            p = p / (1 + f[d]) + z[d];
            double ahead = c[d] * g / (1 + g);
            mean[d] += weight * p;
            diagonal[d] += weight / (c[d] * f[d] + ahead);
            g = (h[d] + ahead) / a[d];
        }
    }
}
