package org.corad.shock.internal.newton;

import org.corad.core.internal.DenseLu;
import org.corad.shock.internal.flow.CellBalance;

/**
 * One cell's linear equations for x, the relative change of all its unknowns from those at which they were set up:
 *
 * <pre>
 * M x        = δQ_entering − byBefore δQ_before + deficit + stretching s + absorptions y
 * δQ_leaving = byOwn C x + byBefore δQ_before
 * </pre>
 */
final class LinearGas {
    /** The factors of M. */
    final DenseLu lu;

    final double[] unknowns;
    final double[] deficit;
    final double[] stretching;

    /** What leaves the cell less what enters it. */
    final double[] gain;

    final double[] byOwn;
    final double[] byBefore;

    // The last two rows of C. The others are diagonal, and hold the fractions.
    private final double[] electronSlopes;
    private final double[] enthalpySlopes;

    LinearGas(int size) {
        lu = new DenseLu(size);
        unknowns = new double[size];
        deficit = new double[size];
        stretching = new double[size];
        gain = new double[size];
        byOwn = new double[size];
        byBefore = new double[size];
        electronSlopes = new double[size];
        enthalpySlopes = new double[size];
    }

    /** Keeps all but the matrix of a balance that has been linearised at these unknowns. */
    void set(CellBalance balance, double[] at, double width) {
        int size = unknowns.length;
        System.arraycopy(at, 0, unknowns, 0, size);
        System.arraycopy(balance.byOwn, 0, byOwn, 0, size);
        System.arraycopy(balance.byBefore, 0, byBefore, 0, size);
        System.arraycopy(balance.electronSlopes, 0, electronSlopes, 0, size);
        System.arraycopy(balance.enthalpySlopes, 0, enthalpySlopes, 0, size);
        for (int i = 0; i < size; i++) {
            stretching[i] = width * balance.equations.rates[i];
            gain[i] = balance.leaving[i] - balance.entering[i];
        }
    }

    /** Writes δQ = C x. */
    void carry(double[] x, double[] out) {
        double electrons = 0;
        double enthalpy = 0;
        for (int i = 0; i < x.length; i++) {
            out[i] = unknowns[i] * x[i];
            electrons += electronSlopes[i] * x[i];
            enthalpy += enthalpySlopes[i] * x[i];
        }
        out[x.length - 2] = electrons;
        out[x.length - 1] = enthalpy;
    }
}
