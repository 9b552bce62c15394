package org.corad.shock;

import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.StatisticalEquilibrium;

/** Brings flow and light to agree on one grid. Between steps, the light is that of the present gas. */
final class GlobalIteration {
    /** Below this residual the equations are nearly linear: the channels stay fixed, and steps are mixed. */
    private static final double NEAR = 0.3;

    private static final int MIXING_DEPTH = 6;

    /** Shares far below this do not count in the residual. */
    private static final double NEGLIGIBLE_SHARE = 1e-14;

    private final FlowField field;
    private final Light light;
    private final Iteration method;
    private final ImplicitMarch march;
    private final NewtonStep newton;
    private final AndersonMixing mixing = new AndersonMixing(MIXING_DEPTH);
    private final double[] before;
    private final double[] after;
    private final double[] change;
    private double lastChange = Double.POSITIVE_INFINITY;
    private double residual = Double.POSITIVE_INFINITY;

    GlobalIteration(FlowField field, Light light, Iteration method) {
        this.field = field;
        this.light = light;
        this.method = method;
        march = new ImplicitMarch(field);
        newton = new NewtonStep(field, light);
        before = new double[field.grid().size() * field.equations.size];
        after = new double[before.length];
        change = new double[before.length];
        light.update();
    }

    /** The estimated relative error of the worst cell before the last step. */
    double residual() {
        return residual;
    }

    void step() {
        field.writeLogarithms(before);
        double inflowChange = field.shock.inflow() == Inflow.STATISTICAL ? updateInflow() : 0;
        residual = Math.max(inflowChange, method == Iteration.ACCELERATED ? acceleratedStep() : plainStep());
        light.update();
    }

    private double plainStep() {
        if (!march.run(method == Iteration.LAMBDA ? light::plainRates : light::preconditionedRates)) {
            return 1;
        }
        double largest = measureChange();
        double contraction = Math.min(largest / lastChange, 0.999);
        lastChange = largest;
        return largest / (1 - contraction); // a slow iteration is much further from its limit than its last step
    }

    /**
     * Far from the solution the march takes plain rates for the thick transitions: an escape factor from before a cell
     * was ionized would keep it from cooling, and throw the front far off.
     */
    private double acceleratedStep() {
        boolean near = residual < NEAR;
        CellGrid grid = field.grid();
        if (!near) {
            newton.selectChannels();
        }
        boolean solved = march.run(near ? light::preconditionedRates : light::coupledRates);
        double marchChange = measureChange();
        light.update();
        solved &= newton.take();
        double largest = Math.max(marchChange, measureChange());
        if (!solved || newton.wasRestrained()) {
            largest = Math.max(largest, 1);
        }
        if (largest >= NEAR || !grid.equals(field.grid())) {
            mixing.forget();
        } else {
            field.readLogarithms(mixing.next(after, change));
        }
        field.jump(field.leaving(grid.shock() - 1));
        return largest;
    }

    private double updateInflow() {
        ShockCase shock = field.shock;
        PlasmaState old = field.inflow().plasma();
        PlasmaState gas = StatisticalEquilibrium.of(shock.model())
                .atPressure(shock.pressure(), shock.temperature(), shock.temperature(), light.preconditionedRates(0));
        field.setInflow(new FlowState(gas, shock.speed()));
        return Math.abs(Math.log(gas.ionDensity() / old.ionDensity()));
    }

    /** Fills the weighted change of every logarithm since the step began, and returns the largest. */
    private double measureChange() {
        field.writeLogarithms(after);
        double largest = 0;
        int k = 0;
        for (double[] unknowns : field.unknowns) {
            for (double value : unknowns) {
                change[k] = value / (value + NEGLIGIBLE_SHARE) * (after[k] - before[k]);
                largest = Math.max(largest, Math.abs(change[k++]));
            }
        }
        return largest;
    }

    GridSolution solution(boolean converged) {
        CellGrid grid = field.grid();
        var kept = new LightField(light.optics(), grid, light.transfer());
        return new GridSolution(grid, field.toProfile(), light.energyBalance(), kept, residual, converged);
    }
}
