package org.corad.kinetics.internal.kernel;

import org.corad.core.internal.KernelChoice;

/** The loops over levels. Arrays by level have the length {@link Pairs#paddedLevels}. */
public interface LevelKernel {
    KernelChoice<LevelKernel> CHOICE = new KernelChoice<>(
            LevelKernel.class,
            new PlainLevelKernel(),
            "VectorLevelKernel",
            () -> new LevelExercise(40, 40).andThen(new LevelExercise(21, 5)));

    /**
     * Writes {@code exp(factor exponent)} for each exponent; their number is a multiple of a block, and no product is
     * positive.
     */
    void exponentials(double[] exponents, double factor, double[] values);

    /** Writes the derivatives by t, times a factor, of the quintics with these coefficients, by rising power. */
    void quinticSlopes(double[][] coefficients, double t, double factor, double[] slopes, int count);

    /**
     * Writes the strengths S of all pairs from their quintics at t, and each level's net gain from the fluxes {@code S
     * (y_lower Π steps - y_upper)} of all pairs.
     *
     * @param scratch zeros at first, and then what this method left in it for the same pairs
     */
    void gains(double[][] coefficients, double t, PairRates io, double[] occupancies, double[] scratch, double[] gains);

    /**
     * Overwrites a Jacobian with the rates between levels, off its diagonal, and writes the sums by level.
     *
     * @param perEnergy 1/kT², in 1/(J K)
     */
    void rates(PairRates io, double perEnergy, double[] jacobian);

    /** Writes the product of a matrix and a vector. */
    void multiply(PaddedMatrix matrix, double[] vector, double[] product);
}
