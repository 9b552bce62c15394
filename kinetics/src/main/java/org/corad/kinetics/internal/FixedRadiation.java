package org.corad.kinetics.internal;

import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.kernel.PaddedMatrix;
import org.jspecify.annotations.Nullable;

/** The lines and the photo-ionization of a fixed light, as one matrix on the populations. Threads may share it. */
public final class FixedRadiation {
    /** With fewer lines than this fraction of the matrix's entries, a loop over the lines is faster. */
    private static final double SPARSEST = 0.1;

    private final double[] jacobian;
    final PaddedMatrix matrix;

    private FixedRadiation(RadiativeRates light) {
        var layout = new StateLayout(light.atom().levelCount());
        jacobian = new double[layout.size() * layout.size()];
        new RadiativeTerms(light.atom()).addAtomColumns(light, jacobian);
        matrix = new PaddedMatrix(jacobian, layout.size(), layout.speciesCount());
    }

    /** Returns the matrix of an immutable light, unless it is too sparse to pay. */
    public static @Nullable FixedRadiation of(RadiativeRates light) {
        double levels = light.atom().levelCount();
        return light.lines().size() > SPARSEST * levels * levels ? new FixedRadiation(light) : null;
    }

    void addTo(double[] sum) {
        for (int k = 0; k < jacobian.length; k++) {
            sum[k] += jacobian[k];
        }
    }
}
