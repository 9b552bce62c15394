package org.corad.radiation.internal.table;

import java.util.Arrays;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;

/** All that is tabulated for one choice of optics. Threads may share it. */
public final class OpticsTables {
    public final Optics optics;

    // By node of the grid.
    public final double[] wavelengths;
    public final double[] weights;

    public final LineTable lines;

    // Emergent spectra need neither. A race builds them twice, with the same result.
    private volatile @Nullable ContinuumTable continuum;
    private volatile @Nullable OutsideRange outsideRange;

    public OpticsTables(Optics optics) {
        this.optics = optics;
        wavelengths = optics.grid().wavelengths();
        weights = new double[wavelengths.length];
        Arrays.setAll(weights, optics.grid()::weight);
        lines = new LineTable(optics);
    }

    public ContinuumTable continuum() {
        ContinuumTable built = continuum;
        if (built == null) {
            built = new ContinuumTable(optics, wavelengths, weights);
            continuum = built;
        }
        return built;
    }

    public OutsideRange outsideRange() {
        OutsideRange built = outsideRange;
        if (built == null) {
            built = new OutsideRange(optics);
            outsideRange = built;
        }
        return built;
    }
}
