package org.corad.kinetics.internal.kernel;

/** The arrays with which a {@link LevelKernel} turns strengths into a Jacobian. One thread owns them. */
public final class PairRates {
    // Input by pair.
    public final double[] strengths;
    public final double[] strengthSlopes;

    // Input by level. A step is the Boltzmann factor from the level below.
    // Rates are strengths times perAtom: the partners' density over the level's weight.
    public final double[] steps;
    public final double[] bindings;
    public final double[] densities;
    public final double[] perAtom;

    // Output by level: the rate at which it is left, the energy that this frees, and its gain's slope in temperature.
    public final double[] losses;
    public final double[] heat;
    public final double[] gainSlopes;

    final Pairs pairs;

    /** The length of a row of the Jacobian. */
    final int size;

    /** Four planes of {@link Pairs#scratchLength}: the rates up and down, the latter's heat, and the fluxes' slopes. */
    final double[] planes;

    /** By entry of the Jacobian, its place in the planes. The first place holds 0. */
    final int[] places;

    /** Takes the arrays that the sources need too. */
    public PairRates(Pairs pairs, int size, double[] strengths, double[] steps) {
        this.pairs = pairs;
        this.size = size;
        this.strengths = strengths;
        this.steps = steps;
        strengthSlopes = new double[strengths.length];
        bindings = new double[steps.length];
        densities = new double[steps.length];
        perAtom = new double[steps.length];
        losses = new double[steps.length];
        heat = new double[steps.length];
        gainSlopes = new double[steps.length];
        planes = new double[pairs.isSmall() ? 4 * pairs.scratchLength() : 0];
        places = new int[pairs.isSmall() ? size * size : 0];
        for (int lower = 0; pairs.isSmall() && lower < pairs.levels; lower++) {
            for (int distance = 1; distance <= pairs.distances(lower); distance++) {
                int place = distance * steps.length + lower;
                places[(lower + distance) * size + lower] = place;
                places[lower * size + lower + distance] = pairs.scratchLength() + place;
            }
        }
    }
}
