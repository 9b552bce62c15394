package org.corad.radiation.internal.table;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Line;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;

/** All that is tabulated for one choice of optics. Threads may share it. */
public final class OpticsTables {
    public final Optics optics;

    // By node of the grid.
    public final double[] wavelengths;
    public final double[] weights;

    public final LineTable lines;

    /** The windows whose lines have partial redistribution. */
    public final List<LineWindow> redistributed;

    // Emergent spectra need neither. A race builds them twice, with the same result.
    private volatile @Nullable ContinuumTable continuum;
    private volatile @Nullable OutsideRange outsideRange;

    public OpticsTables(Optics optics) {
        this.optics = optics;
        wavelengths = optics.grid().wavelengths();
        weights = new double[wavelengths.length];
        Arrays.setAll(weights, optics.grid()::weight);
        lines = new LineTable(optics);
        List<Line> partial = optics.redistributedLines();
        redistributed = optics.grid().windows().stream()
                .filter(window -> window.lines().stream().anyMatch(partial::contains))
                .toList();
        for (LineWindow window : redistributed) {
            if (window.lines().stream()
                            .map(line -> optics.atom().shell(line.upper()))
                            .distinct()
                            .count()
                    > 1) {
                throw new IllegalArgumentException("the window from " + window.minWavelength() + " to "
                        + window.maxWavelength() + " m holds several Lyman lines, but partial redistribution needs"
                        + " one for each; make the windows narrower");
            }
        }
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
