package org.corad.shock.internal.newton;

/** One right-hand side of the Newton step's system, and what it causes. */
final class Cause {
    enum Kind {
        /** The cells' residuals. */
        DEFICIT,
        /** A relative change of their widths. */
        STRETCH,
        /** A relative change of the flux of gas through them. */
        INFLOW
    }

    final Kind kind;

    /** By cell: how much of the cause it has, and its row in the {@link Layout}. */
    final double[] amounts;

    final double[][] rows;

    /** By cell and band, between the two sweeps: the weights of the maps that the row's second part still lacks. */
    final double[][] pending;

    Cause(Kind kind, double[] amounts, Layout layout) {
        this.kind = kind;
        this.amounts = amounts;
        rows = new double[amounts.length][layout.length];
        pending = new double[amounts.length][layout.bands];
    }
}
