package org.corad.shock.internal.flow;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.corad.core.light.RadiativeRates;
import org.corad.shock.internal.grid.CellGrid;
import org.jspecify.annotations.Nullable;

/** Marches the gas through the cells, and across the jump, in a radiation that is held fixed. */
public final class ImplicitMarch {
    public static final int FAILED = -1;

    /** The change in the logarithm of the ground state's fraction beyond which a cell's escape factors no longer hold. */
    private static final double OPACITY_RANGE = 0.5;

    /** The error that a cell may keep while the radiation is still far off. */
    private static final double ROUGHEST = 1e-3;

    private final FlowField field;
    private final CellBalance balance;
    private final CellSolver solver;

    /** By unknown: the factor by which the last cell changed, which the next one is likely to follow. */
    private final double[] trend;

    public ImplicitMarch(FlowField field) {
        this.field = field;
        balance = new CellBalance(field.equations, field.stream(0));
        solver = new CellSolver(balance);
        trend = new double[field.equations.size];
    }

    /** Spares the cells digits that a step of the radiation, of this relative size, is about to change. */
    public void expectChange(double change) {
        solver.setTolerance(Math.max(CellSolver.TOLERANCE, ROUGHEST * Math.min(1, change)));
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
        return run(0, cell -> false, ratesInCell, ifOpacityChanges) != FAILED;
    }

    /**
     * The same from one cell on, until a solved cell passes a test.
     *
     * @return the first cell that is left, or {@link #FAILED}
     */
    public int run(
            int from,
            IntPredicate stopsAfter,
            IntFunction<RadiativeRates> ratesInCell,
            @Nullable IntFunction<RadiativeRates> ifOpacityChanges) {
        CellGrid grid = field.grid();
        int size = field.equations.size;
        double[] guess = new double[size];
        for (int cell = from; cell < grid.size(); cell++) {
            if (cell == grid.shock() && !field.jump(field.leaving(cell - 1))) {
                return FAILED;
            }
            double[] upstream = grid.startsStream(cell)
                    ? field.equations.toUnknowns(cell == 0 ? field.inflow() : field.postShock())
                    : field.unknowns[cell - 1];
            balance.moveTo(field, cell, cell > from);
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
                return FAILED;
            }
            for (int i = 0; i < size; i++) {
                trend[i] = guess[i] / unknowns[i];
                unknowns[i] = guess[i];
            }
            balance.extrapolate(unknowns);
            if (stopsAfter.test(cell)) {
                return cell + 1;
            }
        }
        return grid.size();
    }

    private boolean solve(double[] guess, double[] upstream, RadiativeRates radiation) {
        if (solver.newton(guess, radiation)) {
            return true;
        }
        System.arraycopy(upstream, 0, guess, 0, guess.length);
        return solver.relax(guess, radiation);
    }
}
