package org.corad.radiation.internal.table;

import static org.corad.core.Constants.HC;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.LogTable;
import org.corad.core.light.Planck;
import org.corad.radiation.Absorber;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.grid.GridPlan;
import org.jspecify.annotations.Nullable;

/**
 * An ion's continuum on a grid. Immutable.
 *
 * <p>Nodes are gathered into bands: those near the lines of a window are one, and each other node its own. Across a band
 * cross-sections go as λ³ and Gaunt factors are constant, so the sums over levels are taken once a band.
 */
public final class ContinuumTable {
    /** How far a window's band reaches beyond its lines, over their wavelength. */
    public static final double BAND_REACH = 0.006;

    /** Whether its emission is transferred. If not, its bands end at its last edge. */
    public final boolean emits;

    /**
     * Whether what it emits outside the range counts. Beside a reduced spectrum that is left out, unless the range was narrowed: it
     * is slight, and nothing would balance it in a black body.
     */
    public final boolean leaks;

    /** How many of the lowest levels are in balance on the spot, and so neither absorb nor emit. */
    public final int hidden;

    public final int levels;
    public final int bands;

    /** By band, and one more: its first node. */
    public final int[] firstNode;

    /** The bands of more than one node. */
    public final int[] wideBands;

    /** By band: the photon energy of its last node, the lowest. */
    public final double[] bandEnergy;

    /** By band: the most bound level that it ionizes, or {@link #levels}. */
    public final int[] deepestLevel;

    /** By level, for the bands that ionize it: the cross-section over λ³. */
    public final double[][] reduced;

    /**
     * By level: how many of its first bands share one {@link #reduced} value, as nearly all do under Kramers' law. It
     * never falls from one level to the next, so sums over those bands can run on from level to level.
     */
    public final int[] plateau;

    public final double[] peakCrossSection;
    public final double[] binding;
    public final double[] weight;

    // By node.
    public final int[] band;

    /** By node: the band at the centre of its window, or -1 outside the windows. */
    public final int[] centralBand;

    public final double[] wavelengths;
    public final double[] energy;
    public final double[] cube;
    public final double[] modeIntensity;

    /** By node: the photons absorbed per second, per unit of intensity and of {@link #reduced} cross-section. */
    public final double[] photonWeight;

    /** The free-free Gaunt factor of each band times the square of the charge, against the electron temperature. */
    public final LogTable gaunt;

    public final Element element;
    public final @Nullable Absorber background;

    /** The table on the grid of the whole optics. */
    ContinuumTable(OpticsTables tables) {
        this(tables.optics, tables.whole, tables.wavelengths, bandStarts(tables.whole.grid()));
        SpectralGrid grid = tables.whole.grid();
        Arrays.setAll(photonWeight, k -> 4 * Math.PI * grid.weight(k) * cube[k] / energy[k]);
        for (LineWindow window : grid.windows()) {
            Arrays.fill(centralBand, window.first(), window.end(), band[centralNodes(grid, window)[0]]);
        }
        for (int level = 0; level < levels && emits && !tables.isReduced; level++) {
            reachEdge(tables.optics, tables.weights, level);
        }
        findPlateaus();
    }

    /** The table on any ascending wavelengths, for opacities alone. */
    public ContinuumTable(Optics optics, Optics whole, double[] wavelengths) {
        this(
                optics,
                whole,
                wavelengths,
                IntStream.rangeClosed(0, wavelengths.length).toArray());
    }

    private ContinuumTable(Optics optics, Optics whole, double[] wavelengths, int[] starts) {
        Atom main = whole.atom();
        Atom atom = optics.atom();
        emits = !optics.isAbsorbingOnly();
        hidden = (int) IntStream.range(0, atom.levelCount())
                .filter(level -> !emits && atom.bindingEnergy(level) > main.ionizationEnergy())
                .count();
        leaks = whole.reducedSpectrum().isEmpty()
                || whole.minWavelength() > GridPlan.shortest(main)
                || whole.maxWavelength() < GridPlan.LONGEST;
        element = atom.element();
        background = optics.background().orElse(null);
        levels = atom.levelCount();
        this.wavelengths = wavelengths;
        energy = Arrays.stream(wavelengths).map(w -> HC / w).toArray();
        cube = Arrays.stream(wavelengths).map(w -> w * w * w).toArray();
        modeIntensity =
                Arrays.stream(wavelengths).map(Planck::intensityPerOccupation).toArray();
        photonWeight = new double[wavelengths.length];
        firstNode = emits ? starts : cutAtEdges(starts, atom, wavelengths);
        bands = firstNode.length - 1;
        band = new int[wavelengths.length];
        centralBand = new int[wavelengths.length];
        Arrays.fill(centralBand, -1);
        for (int b = 0; b < bands; b++) {
            Arrays.fill(band, firstNode[b], firstNode[b + 1], b);
        }
        wideBands = IntStream.range(0, bands)
                .filter(b -> firstNode[b + 1] > firstNode[b] + 1)
                .toArray();
        bandEnergy = new double[bands];
        Arrays.setAll(bandEnergy, b -> energy[firstNode[b + 1] - 1]);
        binding = new double[levels];
        Arrays.setAll(binding, atom::bindingEnergy);
        weight = new double[levels];
        Arrays.setAll(weight, atom::weight);
        reduced = new double[levels][];
        peakCrossSection = new double[levels];
        deepestLevel = new int[bands];
        Arrays.fill(deepestLevel, levels);
        for (int level = levels - 1; level >= 0; level--) {
            reduced[level] = crossSections(optics, level);
            Arrays.fill(deepestLevel, 0, reduced[level].length, level);
        }
        gaunt = new LogTable(
                bands,
                5,
                (temperature, values) ->
                        Arrays.setAll(values, b -> optics.continuum().freeFreeFactor(temperature, bandEnergy[b])));
        plateau = new int[levels];
        findPlateaus();
    }

    private void findPlateaus() {
        for (int level = levels - 1, most = bands; level >= 0; most = plateau[level--]) {
            double[] values = reduced[level];
            int count = 0;
            while (count < Math.min(most, values.length) && Math.abs(values[count] - values[0]) <= 1e-14 * values[0]) {
                count++;
            }
            plateau[level] = count;
        }
    }

    /** The kT in J of a black body with this intensity at a node. */
    public double thermalEnergy(int node, double intensity) {
        return energy[node] / Math.log1p(modeIntensity[node] / intensity);
    }

    private static int[] bandStarts(SpectralGrid grid) {
        boolean[] inner = new boolean[grid.size() + 1];
        for (LineWindow window : grid.windows()) {
            int[] central = centralNodes(grid, window);
            Arrays.fill(inner, central[0] + 1, central[0] + central.length, true);
        }
        return IntStream.range(0, inner.length).filter(k -> !inner[k]).toArray();
    }

    /** For edges that the grid does not know, and that may lie inside a window. */
    private static int[] cutAtEdges(int[] starts, Atom atom, double[] wavelengths) {
        int[] ends = IntStream.range(0, atom.levelCount())
                .map(level -> (int) Arrays.stream(wavelengths)
                        .takeWhile(w -> w < atom.edgeWavelength(level))
                        .count())
                .toArray();
        return IntStream.concat(Arrays.stream(starts).filter(k -> k < ends[ends.length - 1]), Arrays.stream(ends))
                .sorted()
                .distinct()
                .toArray();
    }

    private static int[] centralNodes(SpectralGrid grid, LineWindow window) {
        double min = window.lines().get(0).wavelength() * (1 - BAND_REACH);
        double max = window.lines().get(window.lines().size() - 1).wavelength() * (1 + BAND_REACH);
        int[] near = IntStream.range(window.first(), window.end())
                .filter(k -> grid.wavelength(k) >= min && grid.wavelength(k) <= max)
                .toArray();
        return near.length > 0 ? near : new int[] {(window.first() + window.end()) / 2};
    }

    private double[] crossSections(Optics optics, int level) {
        int count = 0;
        while (count < bands && bandEnergy[count] >= binding[level]) {
            count++;
        }
        double[] values = new double[count];
        for (int b = 0; b < count && level >= hidden; b++) {
            double crossSection = optics.continuum().crossSection(level, bandEnergy[b]);
            peakCrossSection[level] = Math.max(peakCrossSection[level], crossSection);
            values[b] = crossSection / cube[firstNode[b + 1] - 1];
        }
        return values;
    }

    /** Where an edge falls inside a panel, the last node before it must stand for just the wavelengths up to it. */
    private void reachEdge(Optics optics, double[] weights, int level) {
        double[] values = reduced[level];
        int count = values.length;
        int lastLone = count - 1;
        while (lastLone >= 0 && firstNode[lastLone + 1] > firstNode[lastLone] + 1) {
            lastLone--;
        }
        if (lastLone >= 0) {
            double covered = optics.minWavelength()
                    + Arrays.stream(weights, 0, firstNode[count]).sum();
            double missing = Math.min(HC / binding[level], optics.maxWavelength()) - covered;
            values[lastLone] *= Math.max(0, Math.min(4, 1 + missing / weights[firstNode[lastLone]]));
        }
    }
}
