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

    Cause(Kind kind, double[] amounts, Layout layout) {
        this.kind = kind;
        this.amounts = amounts;
        rows = new double[amounts.length][layout.length];
    }
}
