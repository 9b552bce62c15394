package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import org.corad.core.internal.AndersonMixing;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.internal.balance.SteadyGas;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.bands.CellRates;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.EnergyBalance;
import org.corad.shock.FlowState;
import org.corad.shock.Inflow;
import org.corad.shock.Iteration;
import org.corad.shock.ShockCase;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.ImplicitMarch;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.newton.FrontMarch;
import org.corad.shock.internal.newton.NewtonStep;
import org.corad.shock.internal.newton.Workers;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.RadiationField;

/** Brings flow and radiation to agree on one grid. Between steps, the radiation is that of the present gas, to the tolerance. */
final class GlobalIteration {
    /** Where the first guess came from. */
    enum Start {
        /** A march without transfer. */
        COLD,
        /** The solution of a nearby case. The first Newton step is the tangent from it, which a march would spoil. */
        NEARBY_CASE,
        /** The solution of this case on other cells. */
        OTHER_CELLS,
        /** The same, settled and on the same domain, so that Newton's method needs no help. */
        REFINED
    }

    /** Below this residual the equations are nearly linear: the transitions stay fixed, and steps are mixed. */
    private static final double NEAR = 0.3;

    /** Factors are kept until the steps since add up to this {@link NewtonStep#length}. */
    private static final double MOST_DRIFT = 0.2;

    /** After a few steps that leave this much of the residual, each step gets a march and fresh factors again. */
    private static final double SLOW = 0.8;

    private static final int MOST_SLOW_STEPS = 3;

    private static final double CLOSED = 1e-5;

    private static final int MIXING_DEPTH = 6;
    private static final double MIXING_RIDGE = 1e-8;

    /** Fractions far below this do not count in the residual. */
    private static final double NEGLIGIBLE_FRACTION = 1e-14;

    /** The weight in the residual of a face's relative move, which stands for the change that it spares the gas. */
    private static final double FACE_WEIGHT = 3;

    private final FlowField field;
    private final FlowRadiation radiation;
    private final CellRates rates;
    private final Iteration method;
    private final Start start;
    private final ImplicitMarch march;
    private final NewtonStep newton;
    private final AndersonMixing mixing = new AndersonMixing(MIXING_DEPTH, MIXING_RIDGE);
    private final double[] before;
    private final double[] after;
    private final double[] change;
    private int steps;
    private int slowSteps;
    private double drift;
    private boolean rough;
    private boolean stale;
    private boolean marched;
    private boolean solved;
    private double lastChange = Double.POSITIVE_INFINITY;
    private double residual = Double.POSITIVE_INFINITY;

    GlobalIteration(FlowField field, FlowRadiation radiation, Workers workers, Iteration method, Start start) {
        this.field = field;
        this.radiation = radiation;
        this.method = method;
        this.start = start;
        march = new ImplicitMarch(field);
        newton = new NewtonStep(field, radiation, workers);
        rates = new CellRates(radiation.transfer());
        before = new double[field.length()];
        after = new double[before.length];
        change = new double[before.length];
        radiation.update();
    }

    /** The estimated relative error of the worst cell before the last step. */
    double residual() {
        return residual;
    }

    /** Whether a march, and the transfer after it, came before the last Newton step. */
    boolean hasMarched() {
        return marched;
    }

    /** Whether ions, opacities, fronts and the energy balance are about right, whatever the thin cells and traces still do. */
    boolean isRoughlySettled() {
        return solved
                && steps > 1
                && newton.length() < 0.3
                && bulkChange() < 0.2
                && radiation.energyBalance().error() < 0.1;
    }

    /** Whether the case's tolerance is met and the energy balances. */
    boolean isConverged() {
        return residual <= field.shock.tolerance() && radiation.energyBalance().error() <= EnergyBalance.TOLERANCE;
    }

    void step() {
        if (stale) {
            radiation.update();
        }
        field.write(before);
        double inflowChange = field.shock.inflow() == Inflow.STATISTICAL ? updateInflow() : 0;
        residual = Math.max(inflowChange, method == Iteration.ACCELERATED ? acceleratedStep() : plainStep());
        steps++;
        // A last step this short is not worth a transfer, unless the balance of energy would show it.
        stale = isConverged() && radiation.energyBalance().error() < CLOSED;
        if (!stale) {
            radiation.update();
        }
    }

    private double plainStep() {
        solved = march.run(method == Iteration.LAMBDA ? rates::plain : rates::preconditioned, null);
        double largest = measureChange();
        double contraction = Math.min(largest / lastChange, 0.999);
        lastChange = largest;
        return solved ? largest / (1 - contraction) : 1; // a slow iteration is much further off than its last step
    }

    private double acceleratedStep() {
        if (steps == 0 && start == Start.REFINED) {
            CellGrid cells = field.grid();
            double largest = acceleratedStep(true);
            if (solved && newton.length() < 1) {
                return largest;
            }
            // A front is sharper than the coarser cells could tell.
            field.setGrid(cells);
            field.read(before);
            return acceleratedStep(false);
        }
        return acceleratedStep(slowSteps < MOST_SLOW_STEPS && steps > 0 && isLinear());
    }

    /** A quick step takes no march, and keeps the Newton step's factors if they still hold. */
    private double acceleratedStep(boolean quick) {
        boolean near = residual < NEAR;
        if (steps == 0 || !(near || quick)) {
            List<ThickTransition> transitions = radiation.thickTransitions();
            rates.couple(transitions);
            newton.couple(transitions);
        }
        if (!quick || drift > MOST_DRIFT || rough) {
            newton.dropFactors();
            drift = 0;
        }
        solved = true;
        double marchChange = 0;
        marched = !quick && (near || shouldMarch());
        if (marched) {
            march.expectChange(residual);
            solved = start == Start.COLD
                    ? march.run(rates::preconditioned, null)
                    : new FrontMarch(field, march).run(rates::preconditioned, rates::coupled);
            marchChange = measureChange();
            radiation.update();
        }
        rough = start == Start.COLD && !near && !quick;
        solved &= newton.take(rough);
        drift += newton.length();
        double largest = Math.max(marchChange, measureChange());
        if (!solved || newton.length() >= 1) {
            largest = Math.max(largest, 1);
        }
        if (largest < NEAR) {
            field.read(mixing.next(after, change));
        } else {
            mixing.forget();
        }
        solved &= field.jump(field.leaving(field.grid().shock() - 1));
        if (quick && largest > SLOW * residual) {
            slowSteps++;
        }
        return largest;
    }

    /** Whether the last step was short, in the bulk of the gas at least, and no trace had to be held back. */
    private boolean isLinear() {
        return solved && (residual < NEAR || (!rough && residual < 1 && newton.length() < NEAR));
    }

    /**
     * After a long Newton step the fronts are still on their way, and a march would tear them off their cells. After a
     * very long one Newton's method is lost, and only a march can help.
     */
    private boolean shouldMarch() {
        return steps == 0 ? start != Start.NEARBY_CASE : newton.length() < 0.4 || newton.length() > 5;
    }

    private double updateInflow() {
        ShockCase shock = field.shock;
        PlasmaState old = field.inflow().plasma();
        List<RadiativeRates> light = new ArrayList<>(List.of(field.minorRates[0]));
        light.add(0, rates.preconditioned(0));
        PlasmaState gas = new SteadyGas(field.equations.species, light, shock.temperature(), shock.temperature())
                .atPressure(shock.pressure());
        field.setInflow(new FlowState(gas, shock.speed()));
        return Math.abs(gas.electronDensity() - old.electronDensity())
                / (gas.electronDensity() + NEGLIGIBLE_FRACTION * gas.nucleusDensity());
    }

    /** Fills the weighted change of every unknown and face since the step began, and returns the largest. */
    private double measureChange() {
        field.write(after);
        int k = 0;
        for (double[] unknowns : field.unknowns) {
            for (double value : unknowns) {
                change[k] = value / (value + NEGLIGIBLE_FRACTION) * (after[k] - before[k]);
                k++;
            }
        }
        for (; k < change.length; k++) {
            change[k] = after[k] == 0 ? 0 : FACE_WEIGHT * (1 - before[k] / after[k]);
        }
        double largest = 0;
        for (double each : change) {
            largest = Math.max(largest, Math.abs(each));
        }
        return largest;
    }

    /** The last step's largest change in the ions and the temperatures. */
    private double bulkChange() {
        int size = field.equations.size;
        double largest = 0;
        for (int cell = 0; cell < field.grid().size(); cell++) {
            for (int i = field.equations.ion; i < size; i++) {
                largest = Math.max(largest, Math.abs(change[cell * size + i]));
            }
        }
        return largest;
    }

    GridSolution solution(Optics optics, boolean converged) {
        CellGrid grid = field.grid();
        var kept = new RadiationField(radiation, optics, grid);
        return new GridSolution(grid, field.toProfile(), radiation.energyBalance(), kept, residual, converged);
    }
}
