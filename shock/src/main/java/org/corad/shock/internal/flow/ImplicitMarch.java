package org.corad.shock.internal.flow;

import java.util.function.IntFunction;
import org.corad.core.light.RadiativeRates;
import org.corad.shock.FlowState;
import org.corad.shock.internal.grid.CellGrid;
import org.jspecify.annotations.Nullable;

/** Marches the gas through the cells, and across the jump, in a radiation that is held fixed. */
public final class ImplicitMarch {
    /** The change in the logarithm of the ground state's fraction beyond which a cell's escape factors no longer hold. */
    private static final double OPACITY_RANGE = 0.5;

    private final FlowField field;
    private final CellBalance balance;
    private final CellSolver solver;

    public ImplicitMarch(FlowField field) {
        this.field = field;
        balance = new CellBalance(field.equations, field.stream(0));
        solver = new CellSolver(balance);
    }

    /**
     * Replaces the field by the solution in this radiation, starting each cell from what it holds.
     *
     * @param ifOpacityChanges the radiation for a cell whose ground state fills or empties. Preconditioned rates would keep
     *     a cell that has just been ionized from cooling, and throw its front far off.
     * @return false if a cell has no solution, as when the radiation heats the precursor until it chokes; that cell and
     *     those behind it are left as they were
     */
    public boolean run(
            IntFunction<RadiativeRates> ratesInCell, @Nullable IntFunction<RadiativeRates> ifOpacityChanges) {
        CellGrid grid = field.grid();
        int size = field.equations.size;
        double[] upstream = new double[size];
        double[] trend = new double[size];
        double[] guess = new double[size];
        for (int cell = 0; cell < grid.size(); cell++) {
            if (cell == grid.shock() && !field.jump(balance.leaving)) {
                return false;
            }
            if (grid.startsStream(cell)) {
                FlowState boundary = cell == 0 ? field.inflow() : field.postShock();
                balance.start(boundary);
                upstream = field.equations.toUnknowns(boundary);
            }
            balance.enter(field, cell);
            double[] unknowns = field.unknowns[cell];
            for (int i = 0; i < size; i++) {
                guess[i] = grid.startsStream(cell) ? unknowns[i] : unknowns[i] * trend[i];
            }
            boolean solved = solve(guess, upstream, ratesInCell.apply(cell));
            if (ifOpacityChanges != null && !(solved && Math.abs(Math.log(guess[0] / unknowns[0])) < OPACITY_RANGE)) {
                System.arraycopy(unknowns, 0, guess, 0, size);
                solved = solve(guess, upstream, ifOpacityChanges.apply(cell));
            }
            if (!solved) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                trend[i] = guess[i] / unknowns[i];
                unknowns[i] = guess[i];
            }
            balance.extrapolate(unknowns);
            upstream = unknowns;
        }
        return true;
    }

    private boolean solve(double[] guess, double[] upstream, RadiativeRates radiation) {
        if (solver.newton(guess, radiation)) {
            return true;
        }
        System.arraycopy(upstream, 0, guess, 0, guess.length);
        return solver.relax(guess, radiation);
    }
}
