package org.corad.shock;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Line;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;

/**
 * Applies the {@link CoupledCorrection} safely far from the solution. Cells follow the {@link Front}s, and a cell whose
 * opacity or temperature would change too much for a linear step gets inertia, which fades once it is not needed.
 */
final class NewtonStep {
    private static final double LARGEST_CHANGE = 0.7;
    private static final int MOST_SOLVES = 3;
    private static final double FADING = 0.3;
    private static final double FLOOR = 0.01;
    private static final double FREEZE = 0.1;

    private final FlowField field;
    private final FlowEquations equations;
    private final Light light;
    private final double edgeCrossSection;
    private final double[] inertia;
    private final double[] excess;

    /** The step on fixed cells, then its change with each front's shift. */
    private final double[][][] steps;

    private final double[] shifts = new double[2];
    private @Nullable CoupledCorrection correction;
    private boolean restrained;

    NewtonStep(FlowField field, Light light) {
        this.field = field;
        this.light = light;
        equations = field.equations;
        Optics optics = light.optics();
        edgeCrossSection = optics.continuum().crossSection(0, optics.atom().ionizationEnergy());
        inertia = new double[field.grid().size()];
        excess = new double[inertia.length];
        steps = new double[3][inertia.length][equations.size];
    }

    /** Whether the last step was less than Newton's, so that its size says nothing about the error. */
    boolean wasRestrained() {
        return restrained;
    }

    /** Chooses the transitions that are solved with the flow, from the present light. */
    void selectChannels() {
        List<Channel> channels = ChannelSelection.of(light.optics(), field.grid(), light.transfer());
        List<Line> lines =
                channels.stream().flatMap(channel -> channel.lines().stream()).toList();
        light.setCoupledLines(lines);
        correction = channels.isEmpty()
                ? null
                : new CoupledCorrection(field, channels, new BandResponse(field, light, channels));
    }

    /** Moves the gas, and perhaps the cells. Returns false, and moves nothing, if the linear system is singular. */
    boolean take() {
        restrained = false;
        if (correction == null) {
            return true;
        }
        List<Front> fronts = Front.of(field);
        double worst;
        int solves = 0;
        do {
            if (!correction.solve(light::coupledRates, inertia, fronts, steps)) {
                return false;
            }
            restrained = Arrays.stream(inertia).anyMatch(value -> value > 0);
            followFronts(fronts);
            worst = measureExcess();
            for (int cell = 0; cell < inertia.length && worst > 1; cell++) {
                if (excess[cell] > Math.max(0.7, 0.3 * worst)) {
                    inertia[cell] = Math.min(1e3, (inertia[cell] + 1) * Math.max(2, Math.min(10, excess[cell])));
                }
            }
        } while (worst > 1 && ++solves < MOST_SOLVES);
        restrained |= worst > 1;
        apply(fronts, Math.min(1, 1 / worst));
        Arrays.setAll(inertia, cell -> inertia[cell] < 0.3 ? 0 : FADING * inertia[cell]);
        return true;
    }

    /** Finds the shifts that keep the fronts on their cells, within bounds, and adds their effect to the step. */
    private void followFronts(List<Front> fronts) {
        Arrays.fill(shifts, 0);
        for (int sweep = 0; sweep < 8; sweep++) {
            for (int f = 0; f < fronts.size(); f++) {
                Front front = fronts.get(f);
                double slip =
                        front.slip(steps[0]) + (fronts.size() == 2 ? shifts[1 - f] * front.slip(steps[2 - f]) : 0);
                shifts[f] = front.allowed(-slip / front.slip(steps[f + 1]));
            }
        }
        for (int f = 0; f < fronts.size(); f++) {
            Front front = fronts.get(f);
            restrained |= shifts[f] == front.leastShift() || shifts[f] == front.mostShift();
            if (Math.abs(shifts[f]) < FREEZE * front.cellShift()) {
                shifts[f] = 0;
            }
            for (int cell = 0; cell < inertia.length; cell++) {
                for (int i = 0; i < equations.size; i++) {
                    steps[0][cell][i] += shifts[f] * steps[f + 1][cell][i];
                }
            }
        }
    }

    /** By cell and at worst, the step's change in opacity or in glow over what is allowed. Thin cells hardly count. */
    private double measureExcess() {
        double worst = 0;
        for (int cell = 0; cell < excess.length; cell++) {
            double[] gas = field.unknowns[cell];
            double[] step = steps[0][cell];
            double neutralThickness = field.stream(cell).heavyDensity(gas[equations.omega])
                    * edgeCrossSection
                    * field.grid().width(cell);
            double opacity = step[0] * gas[0] / (gas[0] + Math.max(FLOOR, 0.2 / neutralThickness));
            double glow =
                    2 * step[equations.electron] * Math.min(1, neutralThickness) * Math.min(1, 10 * gas[equations.ion]);
            excess[cell] = Math.max(Math.abs(opacity), Math.abs(glow)) / LARGEST_CHANGE;
            worst = Math.max(worst, excess[cell]);
        }
        return worst;
    }

    /** Excited levels move with the ground state and by their ratio to it, which is what the lines' light follows. */
    private void apply(List<Front> fronts, double damping) {
        double[] trial = new double[equations.size];
        for (int cell = 0; cell < excess.length; cell++) {
            double[] step = steps[0][cell];
            for (int i = 0; i < trial.length; i++) {
                double carried = i < equations.ion ? damping * step[0] : 0;
                trial[i] = field.unknowns[cell][i] * factor(carried) * factor(damping * step[i] - carried);
            }
            field.offer(cell, trial);
        }
        for (int f = 0; f < fronts.size(); f++) {
            if (shifts[f] != 0) {
                field.setGrid(field.grid().stretched(fronts.get(f).stretch(), damping * shifts[f]));
            }
        }
    }

    /** One plus a relative change, in a form that stays positive. */
    private static double factor(double change) {
        return change > 0 ? 1 + change : 1 / (1 - change);
    }
}
