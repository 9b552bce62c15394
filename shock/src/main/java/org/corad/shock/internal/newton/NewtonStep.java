package org.corad.shock.internal.newton;

import java.util.List;
import java.util.Objects;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.radiation.FlowRadiation;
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

    private final Workers workers;

    /** By cell, the relative change of every unknown. */
    private final double[][] step;

    private @Nullable CoupledCorrection correction;
    private boolean factored;
    private double length;

    public NewtonStep(FlowField field, FlowRadiation radiation, Workers workers) {
        this.field = field;
        this.radiation = radiation;
        this.workers = workers;
        equations = field.equations;
        edgeCrossSection = radiation
                .optics()
                .continuum()
                .crossSection(0, equations.model.atom().ionizationEnergy());
        step = new double[field.grid().size()][equations.size];
    }

    /** The last step's length over the longest that is trusted. Above 1 it was shortened to that. */
    public double length() {
        return length;
    }

    /** Sets the transitions that are solved with the flow. */
    public void couple(List<ThickTransition> transitions) {
        correction = new CoupledCorrection(field, radiation, transitions, workers, correction);
        factored = false;
    }

    /** Makes the next step set up its equations afresh. Until then, steps keep the factors and the fronts. */
    public void dropFactors() {
        factored = false;
    }

    /**
     * Moves the gas and its cells, once transitions have been coupled.
     *
     * @param rough for a gas far from any solution: the cells stay, and each unknown is bounded by itself
     * @return false, with nothing moved, if the linear system is singular
     */
    public boolean take(boolean rough) {
        CoupledCorrection system = Objects.requireNonNull(correction);
        length = 0;
        if (factored) {
            system.updateResidual();
        } else if (!system.linearize(rough ? List.of() : Front.of(field))) {
            return false;
        }
        FrontShifts shifts = system.findShifts();
        factored = system.solveGas(shifts.shifts, shifts.advance, step);
        if (!factored) {
            return false;
        }
        length = rough ? 0 : Math.max(shifts.length(), gasLength());
        double damping = Math.min(1, 1 / length);
        moveGas(damping, rough ? 2 : LARGEST_FACTOR);
        field.setGrid(shifts.moved(field.grid(), damping));
        return true;
    }

    /** Cells that would be thin even if neutral hardly count: the next march mends them at no cost to the radiation. */
    private double gasLength() {
        double longest = 0;
        for (int cell = 0; cell < step.length; cell++) {
            double[] unknowns = field.unknowns[cell];
            double thickness = field.stream(cell).heavyDensity(unknowns[equations.omega])
                    * edgeCrossSection
                    * field.grid().width(cell);
            double opacity = step[cell][0] * unknowns[0] / (unknowns[0] + Math.max(0.01, 0.2 / thickness));
            double emission = 2
                    * step[cell][equations.electron]
                    * Math.min(1, thickness)
                    * Math.min(1, 10 * unknowns[equations.ion]);
            longest = Math.max(longest, Math.max(Math.abs(opacity), Math.abs(emission)));
        }
        return longest / LINEAR_RANGE;
    }

    /** Excited levels move with the ground state and by their ratio to it, which is what the lines' radiation follows. */
    private void moveGas(double damping, double largestFactor) {
        double[] trial = new double[equations.size];
        for (int cell = 0; cell < step.length; cell++) {
            for (int i = 0; i < trial.length; i++) {
                double ground = i < equations.bound ? damping * step[cell][0] : 0;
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
