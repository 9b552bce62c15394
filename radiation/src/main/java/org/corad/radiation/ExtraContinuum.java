package org.corad.radiation;

import java.io.Serializable;

/**
 * Continuum opacity and emissivity that the caller gives point by point, such as the bound-free edges of other elements.
 * Unlike an {@link Absorber} it need not be in equilibrium, and what it emits and absorbs is in no rate and no {@link
 * GasTransfer#untransferredLoss}: the caller accounts for that. Name its edges with {@link Optics#withExtraEdges}.
 */
@FunctionalInterface
public interface ExtraContinuum extends Serializable {
    /** The continuum on given wavelengths. Several threads may call it at once, for different points. */
    @FunctionalInterface
    interface Sampled {
        /**
         * Adds a point's values, none negative, to the start of two arrays that may be longer than the wavelengths.
         *
         * @param opacity in 1/m, less induced emission
         * @param emissivity in W/(m⁴ sr)
         */
        void add(int point, double[] opacity, double[] emissivity);
    }

    /** Returns this continuum on ascending vacuum wavelengths in m. This is the place to tabulate cross-sections. */
    Sampled on(double[] wavelengths);

    /** Returns no continuum. */
    static ExtraContinuum none() {
        return wavelengths -> (point, opacity, emissivity) -> {};
    }
}
