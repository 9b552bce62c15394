package org.corad.radiation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.internal.Require;
import org.corad.radiation.internal.numerics.SparseFit;
import org.corad.radiation.internal.reduction.Measure;
import org.corad.radiation.internal.reduction.NodeParts;
import org.corad.radiation.internal.reduction.Purpose;
import org.corad.radiation.internal.reduction.SpectrumTable;
import org.corad.radiation.internal.reduction.TrainingSample;

/**
 * Fits a {@link ReducedSpectrum} to sample layers of gas. A sample is the {@link EmergentSpectrum} of a solved shock or slab, or
 * of any column of cells. It should have been solved as it will be with the result: without Doppler shifts and partial
 * redistribution. Immutable.
 *
 * <p>The nodes are chosen among the full grid's wavelengths. Their weighted sum should give, in all parts of every sample, the
 * flux, the heating, and the net rate of each line and of the lowest continua.
 *
 * <pre>{@code
 * ReducedSpectrum spectrum = SpectrumTraining.on(shocks.stream().map(ShockResult::emergentSpectrum).toList()).toNodes(48);
 * }</pre>
 */
public final class SpectrumTraining {
    private static final int FEWEST_NODES = 4;
    private static final int MOST_NODES = 256;

    /** One in so many samples is held back. */
    private static final int HELD_BACK = 5;

    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

    /** How often the final choice of nodes is shaken. */
    private static final int SHAKES = 1000;

    private final SpectrumTable allNodes;
    private final double[][] products;
    private final List<TrainingSample> tests;

    private SpectrumTraining(List<EmergentSpectrum> training, List<EmergentSpectrum> testing) {
        Require.inRange("number of samples to train on", training.size(), 1, Integer.MAX_VALUE);
        Require.inRange("number of samples to test on", testing.size(), 1, Integer.MAX_VALUE);
        Optics optics =
                training.get(0).optics().withPartialRedistribution(false).withDopplerShifts(false);
        Purpose purpose = Purpose.of(optics);
        Stream.concat(training.stream(), testing.stream())
                .forEach(sample -> requireAlike(purpose, optics, sample.optics()));
        SpectralGrid grid = optics.grid();
        allNodes = new SpectrumTable(
                Arrays.stream(grid.wavelengths)
                        .mapToObj(metres -> SpectrumTable.rounded(1e9 * metres))
                        .toList(),
                Arrays.stream(grid.weights).mapToObj(metres -> 1e9 * metres).toList(),
                purpose,
                Arrays.stream(Measure.values())
                        .collect(Collectors.toMap(measure -> measure.key, measure -> range(measure, training, grid))),
                training.size(),
                testing.size(),
                0);
        Optics onNodes = optics.withReducedSpectrum(new ReducedSpectrum(allNodes));
        products = new double[grid.size() + 1][grid.size() + 1];
        training.forEach(layer -> sample(layer, optics, onNodes).addTo(products));
        tests = testing.stream().map(layer -> sample(layer, optics, onNodes)).toList();
    }

    /**
     * Solves the transfer through two or more samples of the same optics. A fifth of them, and at least one, are held back to
     * measure the error. Dozens that span the gas to be met serve far better than a few.
     */
    public static SpectrumTraining on(List<EmergentSpectrum> samples) {
        Require.inRange("number of samples, of which some are held back,", samples.size(), 2, Integer.MAX_VALUE);
        // Steps of the golden ratio spread them evenly over a sweep, whatever the lengths of its lists.
        List<Integer> order = IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> (k + 1) * GOLDEN % 1))
                .toList();
        Set<Integer> held = Set.copyOf(order.subList(0, Math.max(1, samples.size() / HELD_BACK)));
        return on(
                IntStream.range(0, samples.size())
                        .filter(k -> !held.contains(k))
                        .mapToObj(samples::get)
                        .toList(),
                IntStream.range(0, samples.size())
                        .filter(held::contains)
                        .mapToObj(samples::get)
                        .toList());
    }

    /** Does the same with your own choice of the samples that measure the error. */
    public static SpectrumTraining on(List<EmergentSpectrum> training, List<EmergentSpectrum> tests) {
        return new SpectrumTraining(training, tests);
    }

    /** Returns a spectrum of 4 to 256 nodes; of fewer than were asked for if more would not help. */
    public ReducedSpectrum toNodes(int nodes) {
        var fit = new SparseFit(products);
        fit.growTo(Require.inRange("number of nodes", nodes, FEWEST_NODES, MOST_NODES), SHAKES);
        return spectrum(fit.coefficients());
    }

    /**
     * Returns the first spectrum, of 4, 8, 12 nodes and so on, whose {@link ReducedSpectrum#error} is within a tolerance from 1e-5
     * to 0.5. Since the samples that were held back decide when to stop, that error is a little kind to it.
     *
     * @throws IllegalArgumentException with the least error found, if no spectrum of up to 256 nodes is so good
     */
    public ReducedSpectrum toTolerance(double tolerance) {
        Require.inRange("tolerance", tolerance, 1e-5, 0.5, "");
        var fit = new SparseFit(products);
        double least = Double.POSITIVE_INFINITY;
        for (int nodes = FEWEST_NODES, found = nodes;
                nodes <= MOST_NODES && found > nodes - 2 * FEWEST_NODES;
                nodes += FEWEST_NODES) {
            found = fit.growTo(nodes, SHAKES / 100);
            ReducedSpectrum spectrum = spectrum(fit.coefficients());
            if (spectrum.error() <= tolerance) {
                return spectrum;
            }
            least = Math.min(least, spectrum.error());
        }
        throw new IllegalArgumentException("no spectrum meets the tolerance of " + tolerance
                + "; the least error on the samples held back was " + least + ", so ask for that or give more samples");
    }

    private ReducedSpectrum spectrum(double[] factors) {
        int[] nodes =
                IntStream.range(0, factors.length).filter(k -> factors[k] > 0).toArray();
        if (nodes.length == 0) {
            throw new IllegalArgumentException("the samples neither emit nor absorb, so there is nothing to train on");
        }
        double error = tests.stream()
                .mapToDouble(sample -> sample.error(factors))
                .max()
                .orElseThrow();
        return new ReducedSpectrum(new SpectrumTable(
                Arrays.stream(nodes).mapToObj(allNodes.wavelengths()::get).toList(),
                Arrays.stream(nodes)
                        .mapToObj(k -> SpectrumTable.rounded(
                                factors[k] * allNodes.weights().get(k), 6))
                        .toList(),
                allNodes.purpose(),
                allNodes.ranges(),
                allNodes.trainingSamples(),
                allNodes.testSamples(),
                SpectrumTable.rounded(Require.finite("error on the samples held back", error, ""), 3)));
    }

    private static void requireAlike(Purpose purpose, Optics first, Optics other) {
        Optional<String> difference = purpose.conflict(other)
                .or(() -> purpose.differences(other).stream().findFirst().map(each -> "it has " + each))
                .or(() -> Optional.of("it has the atom " + first.atom() + ", not " + other.atom())
                        .filter(text -> !first.atom().equals(other.atom())));
        if (difference.isPresent()) {
            throw new IllegalArgumentException("all samples need the optics of the first, but " + difference.get());
        }
    }

    private static ReducedSpectrum.Range range(Measure measure, List<EmergentSpectrum> samples, SpectralGrid grid) {
        DoubleSummaryStatistics values = samples.stream()
                .flatMapToDouble(sample -> measure.in(sample.gas(), grid))
                .summaryStatistics();
        return new ReducedSpectrum.Range(
                SpectrumTable.rounded(values.getMin(), 4), SpectrumTable.rounded(values.getMax(), 4));
    }

    private static TrainingSample sample(EmergentSpectrum layer, Optics full, Optics onNodes) {
        return new TrainingSample(
                layer.gas().stages().stream().map(stages -> stages.get(0)).toList(),
                bounds -> parts(layer, full, bounds),
                bounds -> parts(layer, onNodes, bounds));
    }

    private static NodeParts parts(EmergentSpectrum layer, Optics optics, int[] bounds) {
        GasTransfer transfer = layer.solve(optics);
        return new NodeParts(transfer, transfer::cell, layer.gas().layer().grid(), bounds);
    }
}
