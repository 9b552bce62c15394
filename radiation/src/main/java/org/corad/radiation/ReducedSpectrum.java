package org.corad.radiation;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.core.internal.Require;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.internal.reduction.Measure;
import org.corad.radiation.internal.reduction.SpectrumTable;
import org.jspecify.annotations.Nullable;

/**
 * A few wavelengths with fitted weights, which stand in for a full {@link SpectralGrid}. Each node is real light of one
 * wavelength, so Kirchhoff's law and detailed balance hold as on the full grid. {@link SpectrumTraining} makes one, and {@link
 * Optics#withReducedSpectrum} puts it to use. Immutable.
 *
 * <pre>{@code
 * Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(40)));
 * Optics cheap = optics.withReducedSpectrum(ReducedSpectrum.builtIn(optics, 48));
 * }</pre>
 */
public final class ReducedSpectrum implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<String> FAMILIES = List.of("standard", "refined", "atmosphere");
    private static final Map<String, ReducedSpectrum> BUILT_IN = new ConcurrentHashMap<>();

    /** A node at the very end of a range may have been rounded past it. */
    private static final double ROUNDING = 1e-9;

    private final SpectrumTable table;

    /**
     * The values that a quantity took.
     *
     * @param min the least
     * @param max the greatest
     */
    public record Range(double min, double max) implements Serializable {}

    ReducedSpectrum(SpectrumTable table) {
        this.table = table;
    }

    /**
     * Returns the 48 or 64 built-in nodes that suit some optics of hydrogen's shells. One set was trained on shocks of 25 to 80
     * km/s and 0.5 to 50 Pa with the standard physics, one on those with the refined, and one on atmospheres like the Sun's with {@link
     * org.corad.radiation.slab.SlabOptics#withoutPartialRedistribution}.
     *
     * @throws IllegalArgumentException with the difference, if none was made for these lines
     */
    public static ReducedSpectrum builtIn(Optics optics, int nodes) {
        if (nodes != 48 && nodes != 64) {
            throw new IllegalArgumentException(
                    "there is no built-in spectrum of " + nodes + " nodes; take 48 or 64, or train one");
        }
        ReducedSpectrum nearest = FAMILIES.stream()
                .map(family ->
                        BUILT_IN.computeIfAbsent("hydrogen-" + family + "-" + nodes + ".csv", ReducedSpectrum::load))
                .min(Comparator.comparing((ReducedSpectrum each) ->
                                each.table.purpose().conflict(optics).isPresent())
                        .thenComparing(
                                each -> each.table.purpose().differences(optics).size()))
                .orElseThrow();
        nearest.requireFor(optics);
        return nearest;
    }

    private static ReducedSpectrum load(String name) {
        try (InputStream in = Objects.requireNonNull(ReducedSpectrum.class.getResourceAsStream(name), name)) {
            return new ReducedSpectrum(SpectrumTable.of(TextFile.decode(name, in.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a file that holds a {@link #toTable}, also after a spreadsheet has saved it.
     *
     * @throws org.corad.core.InputFileException if it is missing or damaged
     */
    public static ReducedSpectrum read(Path file) {
        return new ReducedSpectrum(SpectrumTable.of(TextFile.read(file)));
    }

    /** Returns this spectrum as the text of a CSV file, with what it was trained for in comments above the nodes. */
    public String toTable() {
        return table.text();
    }

    /** Returns the number of nodes. */
    public int size() {
        return table.wavelengths().size();
    }

    /** Returns a node's vacuum wavelength in m. Wavelengths ascend. */
    public double wavelength(int node) {
        return 1e-9 * table.wavelengths().get(Require.inRange("node index", node, 0, size() - 1));
    }

    /** Returns a node's weight in m, which is positive. */
    public double weight(int node) {
        return 1e-9 * table.weights().get(Require.inRange("node index", node, 0, size() - 1));
    }

    /**
     * Returns the largest relative error in the samples that training held back, with their gas as it was: in the flux through
     * either end, and in the net heating and photo-ionization in each zone, such as either side of a jump.
     */
    public double error() {
        return table.error();
    }

    /**
     * Returns the gas on which it was trained, by the names in its table: {@code T_heavy_K}, {@code T_electron_K} and {@code
     * nuclei_m3} of any cell, and {@code column_m2} and {@code entering_W_m2} of a whole layer.
     */
    public Map<String, Range> ranges() {
        Map<String, Range> ordered = new LinkedHashMap<>();
        Arrays.stream(Measure.values()).forEach(measure -> ordered.put(measure.key, range(measure)));
        return Collections.unmodifiableMap(ordered);
    }

    /** Returns the ways in which a gas, and the optics that it is seen through, stand outside the training. */
    public List<Warning> warnings(Optics optics, PlasmaState gas) {
        return warnings(optics, measure -> measure.in(gas));
    }

    /** Does the same for a whole layer, with its thickness and the light that enters it. */
    public List<Warning> warnings(EmergentSpectrum layer) {
        return warnings(
                layer.optics(),
                measure -> measure.in(layer.gas(), layer.optics().grid()));
    }

    private List<Warning> warnings(Optics optics, Function<Measure, DoubleStream> values) {
        var warnings = new Warnings();
        String remedy = "train one on such gas with corad reduce";
        for (Measure measure : Measure.values()) {
            Range range = range(measure);
            DoubleSummaryStatistics found = values.apply(measure).summaryStatistics();
            boolean isBelow = found.getMin() < range.min && range.min / found.getMin() > found.getMax() / range.max;
            double value = isBelow ? found.getMin() : found.getMax();
            warnings.check(
                    WarningKind.UNTRAINED_GAS,
                    isBelow ? range.min / value : value / range.max,
                    String.format(
                            Locale.ROOT,
                            "the %s is %.3g, but the reduced spectrum was trained from %.3g to %.3g, so its error here is not known",
                            measure.words,
                            value,
                            range.min,
                            range.max),
                    remedy);
        }
        List<String> differences = table.purpose().differences(optics);
        return warnings.check(
                        WarningKind.UNTRAINED_OPTICS,
                        differences.size(),
                        "the reduced spectrum was trained with " + String.join(", and with ", differences)
                                + ", so its error here is not known",
                        remedy)
                .toList();
    }

    private Range range(Measure measure) {
        return Objects.requireNonNull(table.ranges().get(measure.key));
    }

    void requireFor(Optics optics) {
        Optional<String> conflict = table.purpose().conflict(optics);
        if (conflict.isEmpty()
                && (wavelength(0) < optics.minWavelength() * (1 - ROUNDING)
                        || wavelength(size() - 1) > optics.maxWavelength() * (1 + ROUNDING))) {
            conflict = Optional.of(String.format(
                    Locale.ROOT,
                    "its nodes reach from %.6g to %.6g nm, but the range here is %.6g to %.6g nm",
                    1e9 * wavelength(0),
                    1e9 * wavelength(size() - 1),
                    1e9 * optics.minWavelength(),
                    1e9 * optics.maxWavelength()));
        }
        if (conflict.isPresent()) {
            throw new IllegalArgumentException("the reduced spectrum does not fit: " + conflict.get()
                    + "; train one for these optics with corad reduce");
        }
    }

    /** Puts the nodes in the windows of a full grid. A line whose window gets none does not radiate. */
    SpectralGrid grid(Optics optics, List<LineWindow> full) {
        requireFor(optics);
        double[] wavelengths =
                IntStream.range(0, size()).mapToDouble(this::wavelength).toArray();
        DoubleToIntFunction before =
                at -> (int) Arrays.stream(wavelengths).filter(each -> each < at).count();
        List<LineWindow> windows = full.stream()
                .map(window -> new LineWindow(
                        window.lines(),
                        before.applyAsInt(window.minWavelength()),
                        before.applyAsInt(window.maxWavelength()),
                        window.minWavelength(),
                        window.maxWavelength()))
                .filter(window -> window.end() > window.first())
                .toList();
        return new SpectralGrid(
                wavelengths,
                IntStream.range(0, size()).mapToDouble(this::weight).toArray(),
                windows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReducedSpectrum spectrum && table.equals(spectrum.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }

    /** Returns the number of nodes and a checksum of them and their weights, by which two spectra can be told apart. */
    @Override
    public String toString() {
        return size() + " nodes " + SpectrumTable.checksum(table.wavelengths(), table.weights());
    }
}
