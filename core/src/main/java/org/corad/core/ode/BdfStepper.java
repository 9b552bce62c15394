package org.corad.core.ode;

import org.corad.core.internal.Require;

/** Chooses the length and order of each step. */
final class BdfStepper implements Bdf.Workspace {
    private static final int MAX_FAILURES = 100;

    private final double relativeTolerance;
    private final double[] absoluteTolerances;
    private final double maxStep;
    private final int stepLimit;
    private final History history;
    private final Corrector corrector;
    private final double[] weights;
    private final double[] predicted;
    private final double[] slope;
    private final double[] restartRates;
    private double step;
    private int order;
    private int steps;
    private int stepsAtLength;
    private int stepsAtOrder;

    BdfStepper(double relativeTolerance, double[] absoluteTolerances, double maxStep, int stepLimit) {
        this.relativeTolerance = relativeTolerance;
        this.absoluteTolerances = absoluteTolerances;
        this.maxStep = maxStep;
        this.stepLimit = stepLimit;
        int size = absoluteTolerances.length;
        history = new History(size);
        corrector = new Corrector(size);
        weights = new double[size];
        predicted = new double[size];
        slope = new double[size];
        restartRates = new double[size];
    }

    @Override
    public double integrate(OdeSystem system, double start, double[] state, double end, StepObserver observer) {
        Require.finite("start time", start, "");
        Require.finite("end time", end, "");
        Require.length("state", state, weights.length);
        for (int i = 0; i < state.length; i++) {
            if (!Double.isFinite(state[i])) {
                Require.finite("component " + i + " of the initial state", state[i], "");
            }
        }
        steps = 0;
        corrector.reset();
        history.reset(start, state);
        if (start == end) {
            return end;
        }
        if (!corrector.evaluate(system, start, state, restartRates)) {
            throw failure("the system rejects the initial state or its rates are not finite");
        }
        weigh();
        double span = Math.abs(end - start);
        double first = Math.min(0.01 * span, 1 / Corrector.norm(restartRates, weights));
        step = Math.copySign(
                Math.min(span, Math.max(first, Math.max(1e-60 * span, 64 * Math.ulp(start)))), end - start);
        order = 1;
        stepsAtLength = 0;
        stepsAtOrder = 0;
        do {
            if (steps == stepLimit) {
                throw failure("it reached its limit of steps");
            }
            takeStep(system, end);
            steps++;
            chooseNext();
            weigh();
        } while (observer.proceed(history) && history.end() != end);
        System.arraycopy(history.state(), 0, state, 0, state.length);
        return history.end();
    }

    private void takeStep(OdeSystem system, double end) {
        double now = history.end();
        boolean restart = steps == 0;
        for (int failures = 1; ; failures++) {
            step = Math.copySign(Math.min(Math.abs(step), maxStep), step);
            double time = Math.abs(end - now) <= Math.min(1.05 * Math.abs(step), maxStep) ? end : now + step;
            double length = time - now;
            if (length == 0 || failures > MAX_FAILURES) {
                throw failure("no step down to " + Math.abs(step) + " was accurate and allowed");
            }
            if (restart) {
                history.extendBack(restartRates, length);
            }
            double leading = history.predict(order, length, predicted, slope);
            double shrink = 0.25;
            if (corrector.solve(system, time, predicted, slope, leading, weights)) {
                double error = history.errorPerCorrection(order) * Corrector.norm(corrector.correction, weights);
                if (error > 1) {
                    shrink = Math.max(0.1, Math.min(failures > 1 ? 0.3 : 0.9, growth(error, order)));
                } else if (system.admits(time, corrector.state)) {
                    history.accept(order, time, corrector.state, corrector.correction);
                    return;
                }
            }
            step = shrink * Math.copySign(Math.min(Math.abs(step), Math.abs(length)), step);
            stepsAtLength = 0;
            if (failures > 1 && order > 1) {
                order--;
                stepsAtOrder = 0;
            } else if (failures > 3 && !restart && corrector.evaluate(system, now, history.state(), restartRates)) {
                // The past misleads, as it does after a kink.
                restart = true;
                stepsAtOrder = 0;
            }
        }
    }

    private void chooseNext() {
        stepsAtLength++;
        stepsAtOrder++;
        double best = growth(history.errorAtOrder(order, weights), order);
        int chosen = order;
        if (stepsAtOrder > order) {
            for (int other = order - 1; other <= order + 1; other += 2) {
                if (other >= 1 && other <= History.MAX_ORDER) {
                    double growth = (other > order ? 0.9 : 1) * growth(history.errorAtOrder(other, weights), other);
                    if (growth > best) {
                        best = growth;
                        chosen = other;
                    }
                }
            }
        }
        if (chosen != order) {
            order = chosen;
            stepsAtOrder = 0;
        }
        // Formulas of high order are stable only if the step changes seldom.
        if (best < 0.9 || (best > 1.2 && stepsAtLength >= order)) {
            step *= Math.max(0.5, Math.min(best, steps == 1 ? 1000 : 10));
            stepsAtLength = 0;
        }
    }

    /** Returns the factor on the step that brings its error to a quarter of the tolerance. */
    private static double growth(double error, int order) {
        return Math.pow(4 * error + 1e-12, -1.0 / (order + 1));
    }

    private void weigh() {
        double[] state = history.state();
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1 / (absoluteTolerances[i] + relativeTolerance * Math.abs(state[i]));
        }
    }

    private IntegrationException failure(String reason) {
        return new IntegrationException(reason, history.end(), history.state(), steps);
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public int evaluations() {
        return corrector.evaluations;
    }

    @Override
    public int jacobians() {
        return corrector.jacobians;
    }
}
