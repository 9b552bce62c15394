package org.corad.shock.internal.flow;

import org.corad.core.internal.DenseLu;
import org.corad.core.light.RadiativeRates;

/**
 * Solves one cell's equations in a given radiation field: by Newton's method, or failing that by relaxing in
 * pseudo-time.
 */
final class CellSolver {
    /** The relative error that a solution may keep, unless more is allowed. */
    static final double TOLERANCE = 1e-7;

    private static final int NEWTON_STEPS = 25;
    private static final int RELAXATION_STEPS = 600;

    /**
     * A cell that allows no longer step than the inverse of this, in crossings, has run into the speed of sound or 0 K.
     */
    private static final double MOST_INERTIA = 1e12;

    /** The largest relative change of the electron density or a temperature in one step. */
    private static final double LARGEST_CHANGE = 0.4;

    /** Factors serve until the electrons' density or a temperature has changed by this fraction. */
    private static final double MOST_DRIFT = 0.03;

    /** The same for any unknown in one step. */
    private static final double MOST_CHANGE = 0.7;

    /** A fraction from which relative steps find their way, and the links of the longest chain that leads to ions. */
    private static final double SEED = 1e-15;

    private static final int SEEDING_ROUNDS = 4;

    private final CellBalance balance;
    private final FlowEquations equations;
    private final DenseLu lu;
    private final double[] step;
    private final double[] trial;

    /** The unknowns at which the matrix was factored. */
    private final double[] factored;

    private double tolerance = TOLERANCE;

    CellSolver(CellBalance balance) {
        this.balance = balance;
        equations = balance.equations;
        lu = new DenseLu(equations.size);
        step = new double[equations.size];
        trial = new double[equations.size];
        factored = new double[equations.size];
    }

    /** Sets the relative error at which Newton's method stops. */
    void setTolerance(double error) {
        tolerance = error;
    }

    /** Improves a guess in place, and returns whether it became a solution. */
    boolean newton(double[] unknowns, RadiativeRates radiation) {
        if (!equations.isPhysical(balance.stream(), unknowns)) {
            return false;
        }
        boolean refresh = true;
        double drift = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int count = 0; count < NEWTON_STEPS; count++) {
            if (!refresh) {
                balance.evaluate(unknowns, radiation);
            } else if (!factor(unknowns, radiation, 0)) {
                return false;
            }
            double size = solveForStep(unknowns);
            drift = (refresh ? 0 : drift) + Math.max(Math.abs(electronChange(unknowns)), thermalChange());
            double damping = Math.min(1, LARGEST_CHANGE / bulkChange(unknowns));
            if (!Double.isFinite(size) || !advance(unknowns, damping)) {
                return false;
            }
            // A step from a fresh Jacobian leaves about its square; others shrink by the same factor each time.
            if (size < tolerance || size * size < tolerance * (refresh ? 0.1 : last)) {
                return true;
            }
            // The equations are nearly linear in the fractions, so those may change much more.
            refresh = drift > MOST_DRIFT || size > MOST_CHANGE || size > 0.2 * last;
            last = size;
        }
        return false;
    }

    /**
     * Follows the cell as a stirred vessel from the given state until it is steady. Unlike Newton's method this climbs
     * an ionization avalanche that runs its whole course inside the cell.
     */
    boolean relax(double[] unknowns, RadiativeRates radiation) {
        seed(unknowns, radiation);
        double inertia = 1e3;
        for (int count = 0; count < RELAXATION_STEPS && inertia < MOST_INERTIA; count++) {
            double size = factor(unknowns, radiation, inertia) ? solveForStep(unknowns) : Double.NaN;
            double change = bulkChange(unknowns);
            if (!Double.isFinite(size) || change > LARGEST_CHANGE || !advance(unknowns, 1)) {
                inertia = 4 * Math.max(inertia, 0.01);
            } else if (inertia < 0.01 && size < TOLERANCE) {
                return true;
            } else {
                inertia *= Math.max(0.2, Math.min(1, 2 * change / LARGEST_CHANGE));
            }
        }
        return false;
    }

    /**
     * Cold gas has 1e-130 ions, too far below what atoms or light make in one cell for any relative step to get there.
     */
    private void seed(double[] unknowns, RadiativeRates radiation) {
        for (int round = 0; round < SEEDING_ROUNDS && equations.electrons(unknowns) < SEED; round++) {
            balance.evaluate(unknowns, radiation);
            for (int s = 0; s <= equations.ion; s++) {
                unknowns[s] = Math.max(unknowns[s], Math.min(balance.deficit[s], SEED));
            }
        }
    }

    private boolean factor(double[] unknowns, RadiativeRates radiation, double inertia) {
        balance.linearize(unknowns, radiation, inertia);
        System.arraycopy(unknowns, 0, factored, 0, factored.length);
        return lu.factor(balance.matrix);
    }

    /** Finds the change relative to the present unknowns, and returns its size. */
    private double solveForStep(double[] unknowns) {
        balance.writeDeficit(unknowns, factored, step);
        lu.solve(step);
        double largest = 0;
        for (int i = 0; i < step.length; i++) {
            step[i] *= factored[i] / unknowns[i];
            boolean resting = step[i] < 0 && balance.carried[i] <= FlowEquations.LEAST_FRACTION;
            largest = Math.max(largest, resting ? 0 : Math.abs(step[i]));
        }
        return largest;
    }

    /**
     * How much the step changes what the equations depend on most steeply. Photo-ionization may raise a trace freely.
     */
    private double bulkChange(double[] unknowns) {
        double electrons = equations.electrons(unknowns);
        double ions = electronChange(unknowns);
        double ionChange = ions < 0 ? -ions : Math.min(0.5 * ions, 4 * ions * electrons + 0.02 * ions);
        return Math.max(ionChange, thermalChange());
    }

    private double electronChange(double[] unknowns) {
        double electrons = equations.electrons(unknowns);
        double change = 0;
        for (int s : equations.species.ions) {
            change += step[s] * (equations.species.charges[s] * unknowns[s] / electrons);
        }
        return change;
    }

    private double thermalChange() {
        return Math.max(Math.abs(step[equations.electron]), Math.abs(step[equations.omega]));
    }

    /** The equations are nearly linear in the fractions, so the step is too; a fraction falls at most a hundredfold. */
    private boolean advance(double[] unknowns, double damping) {
        for (int i = 0; i < trial.length; i++) {
            trial[i] = Math.max(unknowns[i] * Math.max(1 + damping * step[i], 0.01), FlowEquations.LEAST_FRACTION);
        }
        if (!equations.isPhysical(balance.stream(), trial)) {
            return false;
        }
        System.arraycopy(trial, 0, unknowns, 0, trial.length);
        return true;
    }
}
