package org.corad.shock.internal.strategy;

/** Tells an iteration that is on its way, however slowly, from one that wanders or has run away. */
final class Progress {
    /** A residual or an energy balance counts as better below this fraction of the best so far. */
    private static final double GAIN = 0.8;

    private static final int MOST_IDLE_STEPS = 12;

    /** An iterate is lost if its light misses the energy of the flow by this factor, and by more than at the start. */
    private static final double RUNAWAY = 100;

    private double bestResidual = Double.POSITIVE_INFINITY;
    private double bestImbalance = Double.POSITIVE_INFINITY;
    private int idleSteps;
    private boolean lost;

    void add(double residual, double imbalance) {
        idleSteps++;
        if (residual < GAIN * bestResidual) {
            bestResidual = residual;
            idleSteps = 0;
        }
        if (imbalance < GAIN * bestImbalance) {
            bestImbalance = imbalance;
            idleSteps = 0;
        }
        lost = !(imbalance < RUNAWAY * Math.max(1, bestImbalance));
    }

    boolean continues() {
        return !lost && idleSteps < MOST_IDLE_STEPS;
    }
}
