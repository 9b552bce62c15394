package org.corad.shock;

import java.io.Serializable;

/**
 * Where the flow's energy went, all in W/m².
 *
 * @param incomingFlux the total enthalpy that the gas brings in
 * @param enthalpyDrop the fall in that flux between the boundaries, without the jump's loss
 * @param jumpLoss what a {@link Jump#PUBLISHED} jump drops; rounding error for the conservative one
 * @param upstreamFlux the light inside the spectral range that leaves upstream
 * @param downstreamFlux the same downstream
 * @param outsideRangeLoss the light that leaves freely: outside the range, and in lines that are not transferred,
 *     less what those lines absorb of the light that enters
 * @param enteringUpstream the light inside the spectral range that enters at the upstream end
 * @param enteringDownstream the same at the downstream end
 */
public record EnergyBalance(
        double incomingFlux,
        double enthalpyDrop,
        double jumpLoss,
        double upstreamFlux,
        double downstreamFlux,
        double outsideRangeLoss,
        double enteringUpstream,
        double enteringDownstream)
        implements Serializable {
    /** The largest {@link #error} of a converged shock. */
    public static final double TOLERANCE = 2e-3;

    /** Makes the balance between dark boundaries. */
    public EnergyBalance(
            double incomingFlux,
            double enthalpyDrop,
            double jumpLoss,
            double upstreamFlux,
            double downstreamFlux,
            double outsideRangeLoss) {
        this(incomingFlux, enthalpyDrop, jumpLoss, upstreamFlux, downstreamFlux, outsideRangeLoss, 0, 0);
    }

    /** Returns all the light that leaves, less any that enters, in W/m². */
    public double radiated() {
        return upstreamFlux + downstreamFlux + outsideRangeLoss - enteringUpstream - enteringDownstream;
    }

    /** Returns how far the light misses the enthalpy drop, relative to the drop or, if larger, to 1e-6 of the inflow. */
    public double error() {
        return Math.abs(radiated() - enthalpyDrop) / Math.max(Math.abs(enthalpyDrop), 1e-6 * incomingFlux);
    }
}
