package org.corad.shock.internal.newton;

import java.util.List;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.radiation.BandResponse;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.ThickTransition;
import org.corad.shock.internal.radiation.TransitionSelection;
import org.jspecify.annotations.Nullable;

/** Applies the {@link CoupledCorrection}: cells follow the {@link Front}s, and a step too long to be linear is shortened. */
public final class NewtonStep {
    /** No fraction changes by more than this factor, since a trace may be asked to grow by any. */
    private static final double LARGEST_FACTOR = 3;

    /** The same for the electron temperature and ω. */
    private static final double LARGEST_THERMAL_FACTOR = 1.25;

    /** The relative change in a cell's opacity or emission that a linear step is trusted with. */
    private static final double LINEAR_RANGE = 0.7;

    private final FlowField field;
    private final FlowEquations equations;
    private final FlowRadiation radiation;
    private final double edgeCrossSection;

    /** The step on fixed cells, then its change with each front's shift. */
    private final double[][][] steps;

    private @Nullable CoupledCorrection correction;
    private double length;

    public NewtonStep(FlowField field, FlowRadiation radiation) {
        this.field = field;
        this.radiation = radiation;
        equations = field.equations;
        edgeCrossSection = radiation
                .optics()
                .continuum()
                .crossSection(0, radiation.optics().atom().ionizationEnergy());
        steps = new double[1 + Front.MOST][field.grid().size()][equations.size];
    }

    /** The last step's length over the longest that is trusted. Above 1 it was shortened to that. */
    public double length() {
        return length;
    }

    /** Chooses the transitions that are solved with the flow, from the present radiation. */
    public void selectTransitions() {
        List<ThickTransition> transitions =
                TransitionSelection.of(radiation.optics(), field.grid(), radiation.transfer());
        radiation.setCoupledLines(transitions.stream()
                .flatMap(transition -> transition.lines().stream())
                .toList());
        correction = transitions.isEmpty()
                ? null
                : new CoupledCorrection(field, transitions, new BandResponse(field, radiation, transitions));
    }

    /**
     * Moves the gas and its cells.
     *
     * @param rough for a gas far from any solution: the cells stay, and each unknown is bounded by itself
     * @return false, with nothing moved, if the linear system is singular
     */
    public boolean take(boolean rough) {
        length = 0;
        if (correction == null) {
            return true;
        }
        List<Front> fronts = rough ? List.of() : Front.of(field);
        if (!correction.solve(radiation::coupledRates, fronts, steps)) {
            return false;
        }
        FrontShifts shifts = FrontShifts.find(fronts, steps);
        shifts.addTo(steps);
        length = rough ? 0 : Math.max(shifts.length(), gasLength(steps[0]));
        double damping = Math.min(1, 1 / length);
        moveGas(steps[0], damping, rough ? 2 : LARGEST_FACTOR);
        field.setGrid(shifts.moved(field.grid(), damping));
        return true;
    }

    /** Cells that would be thin even if neutral hardly count: the next march mends them at no cost to the radiation. */
    private double gasLength(double[][] step) {
        double longest = 0;
        for (int cell = 0; cell < step.length; cell++) {
            double[] gas = field.unknowns[cell];
            double thickness = field.stream(cell).heavyDensity(gas[equations.omega])
                    * edgeCrossSection
                    * field.grid().width(cell);
            double opacity = step[cell][0] * gas[0] / (gas[0] + Math.max(0.01, 0.2 / thickness));
            double emission =
                    2 * step[cell][equations.electron] * Math.min(1, thickness) * Math.min(1, 10 * gas[equations.ion]);
            longest = Math.max(longest, Math.max(Math.abs(opacity), Math.abs(emission)));
        }
        return longest / LINEAR_RANGE;
    }

    /** Excited levels move with the ground state and by their ratio to it, which is what the lines' radiation follows. */
    private void moveGas(double[][] step, double damping, double largestFactor) {
        double[] trial = new double[equations.size];
        for (int cell = 0; cell < step.length; cell++) {
            for (int i = 0; i < trial.length; i++) {
                double ground = i < equations.ion ? damping * step[cell][0] : 0;
                double own = factor(
                        damping * step[cell][i] - ground, i > equations.ion ? LARGEST_THERMAL_FACTOR : largestFactor);
                trial[i] = field.unknowns[cell][i] * factor(ground, largestFactor) * own;
            }
            field.offer(cell, trial);
        }
    }

    /** One plus a relative change, in a form that stays positive. */
    private static double factor(double change, double largest) {
        double growth = Math.min(1 + Math.abs(change), largest);
        return change > 0 ? growth : 1 / growth;
    }
}
