package org.corad.radiation.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;

/** All that is tabulated for one ion of some optics, on the grid of them all. Threads may share it. */
public final class OpticsTables {
    public final Optics optics;

    /** The optics of the main atom, which hold the grid. */
    public final Optics whole;

    /** These tables; and after the main atom's, those of the further ions. */
    public final List<OpticsTables> ions;

    // By node of the grid.
    public final double[] wavelengths;
    public final double[] weights;

    /** Whether the weights were fitted, so that they are neither widths nor give a line's profile unit area. */
    public final boolean isReduced;

    public final LineTable lines;

    /** The windows whose lines have partial redistribution. */
    public final List<LineWindow> redistributed;

    // Emergent spectra need neither. A race builds them twice, with the same result.
    private volatile @Nullable ContinuumTable continuum;
    private volatile @Nullable OutsideRange outsideRange;

    public OpticsTables(Optics optics, Optics whole) {
        this.whole = whole;
        this.optics = optics;
        isReduced = whole.reducedSpectrum().isPresent();
        wavelengths = whole.grid().wavelengths();
        weights = new double[wavelengths.length];
        Arrays.setAll(weights, whole.grid()::weight);
        lines = new LineTable(optics, whole.grid());
        List<Line> partial = optics.redistributedLines();
        redistributed = whole.grid().windows().stream()
                .filter(window -> window.lines().stream().anyMatch(partial::contains))
                .toList();
        for (LineWindow window : redistributed) {
            if (window.lines().stream()
                            .filter(optics.atom().lines()::contains)
                            .map(line -> optics.atom().shell(line.upper()))
                            .distinct()
                            .count()
                    > 1) {
                throw new IllegalArgumentException("the window from " + window.minWavelength() + " to "
                        + window.maxWavelength() + " m holds several Lyman lines, but partial redistribution needs"
                        + " one for each; make the windows narrower");
            }
        }
        ions = Stream.concat(Stream.of(this), optics.ions().stream().skip(1).map(ion -> new OpticsTables(ion, whole)))
                .toList();
    }

    /** The wavelengths in m of the edges of all the ions that emit, and the extra ones. */
    public DoubleStream edges() {
        DoubleStream own = ions.stream()
                .filter(ion -> !ion.optics.isAbsorbingOnly())
                .map(ion -> ion.optics.atom())
                .flatMapToDouble(atom -> IntStream.range(0, atom.levelCount()).mapToDouble(atom::edgeWavelength));
        return DoubleStream.concat(own, optics.extraEdges().stream().mapToDouble(edge -> edge));
    }

    /** Rates for one of the {@link #ions}, as they are in the dark. */
    public MutableRadiativeRates newRates(int ion) {
        OpticsTables own = ions.get(Require.inRange("ion index", ion, 0, ions.size() - 1));
        var rates = new MutableRadiativeRates(own.optics.continuum(), own.lines.lines);
        IntStream.range(0, own.continuum().hidden).forEach(level -> rates.setRecombination(level, 0, 0));
        return rates;
    }

    public ContinuumTable continuum() {
        ContinuumTable built = continuum;
        if (built == null) {
            built = new ContinuumTable(this);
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
