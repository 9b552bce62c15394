package org.corad.kinetics.collision;

import java.io.Serializable;
import org.corad.core.internal.Require;

/** Elastic scattering of electrons by neutral atoms. Implementations are immutable and smooth in the temperature. */
@FunctionalInterface
public interface MomentumTransfer extends Serializable {
    /** Returns the Maxwell-averaged momentum-transfer cross-section Q(1,1) in m², at an electron temperature in K. */
    double crossSection(double electronTemperature);

    /**
     * Returns the fit for hydrogen atoms of Bruno et al., Phys. Plasmas 17, 112315 (2010). The fit turns negative at
     * 300,000 K, so below 90 K and above 99,000 K it is continued as the power law that touches it there.
     */
    static MomentumTransfer bruno() {
        return Bruno.HYDROGEN;
    }

    /** Returns the fit for helium atoms of the same authors, continued in the same way as {@link #bruno}. */
    static MomentumTransfer helium() {
        return Bruno.HELIUM;
    }

    /**
     * Returns argon's, with its Ramsauer minimum near 1000 K: Maxwellian averages, from 100 K to 1e6 K, of the
     * cross-section of Yamabe, Buckman and Phelps, Phys. Rev. A 27, 1345 (1983), and power laws beyond.
     */
    static MomentumTransfer argon() {
        return ArgonScattering.INSTANCE;
    }

    /** Returns the fit for H2 of Bruno et al., continued as {@link #bruno} is. */
    static MomentumTransfer molecularHydrogen() {
        return Bruno.MOLECULAR_HYDROGEN;
    }

    /** Returns a cross-section in m² that is the same at every temperature. */
    static MomentumTransfer constant(double crossSection) {
        Require.nonNegative("momentum-transfer cross-section", crossSection, "m2");
        return temperature -> crossSection;
    }
}
