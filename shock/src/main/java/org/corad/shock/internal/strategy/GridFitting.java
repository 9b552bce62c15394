package org.corad.shock.internal.strategy;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.Bracket;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.grid.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Places cells so that each holds an equal fraction of a measure: the logarithm of the distance from the shock and from
 * the boundaries, plus the change of an earlier solution's ionization and temperatures. Fronts get cells that way.
 */
public final class GridFitting {
    /** The distances from the shock, in the paper's gas, below which cells stop shrinking; in m. */
    private static final double INNER_AHEAD = 0.05;

    private static final double INNER_BEHIND = 2e-3;

    /** The same at the boundaries, as a fraction of the length. */
    private static final double OUTER = 5e-3;

    /** A cell holding one unit of the measure is at most this much wider than its distance from a narrow one. */
    private static final double GRADING = 1.0;

    private static final int SAMPLES = 1500;

    /** Distances from the shock, and the measure up to each. */
    private final double[] distances;

    private final double[] measure;

    private GridFitting(ShockCase shock, double length, int side, @Nullable ShockProfile earlier) {
        double inner = Math.min((side < 0 ? INNER_AHEAD : INNER_BEHIND) * DomainRule.lengthScale(shock), length / 100);
        distances = samples(length, inner / 100, side, earlier);
        int samples = distances.length - 1;
        measure = new double[samples + 1];
        double[] change = earlier == null ? new double[samples] : change(earlier, side);
        double[] spacing = new double[samples];
        for (int k = 0; k < samples; k++) {
            double x = middle(k);
            double background = (side < 0 ? 0.6 : 1) / (x + inner) + 0.5 / (length * (1 + OUTER) - x) + 3 / length;
            spacing[k] = 1 / (background + change[k]);
        }
        for (int k = 1; k < samples; k++) {
            spacing[k] = Math.min(spacing[k], spacing[k - 1] + GRADING * (middle(k) - middle(k - 1)));
        }
        for (int k = samples - 2; k >= 0; k--) {
            spacing[k] = Math.min(spacing[k], spacing[k + 1] + GRADING * (middle(k + 1) - middle(k)));
        }
        for (int k = 0; k < samples; k++) {
            measure[k + 1] = measure[k] + (distances[k + 1] - distances[k]) / spacing[k];
        }
    }

    /** Even in the logarithm, and at the earlier solution's cells too, since its fronts may be far thinner. */
    private static double[] samples(double length, double finest, int side, @Nullable ShockProfile earlier) {
        double range = Math.log1p(length / finest);
        DoubleStream even = IntStream.range(0, SAMPLES).mapToDouble(k -> finest * Math.expm1(range * k / SAMPLES));
        DoubleStream cells = earlier == null
                ? DoubleStream.empty()
                : IntStream.range(0, earlier.size())
                        .mapToDouble(cell -> side * earlier.position(cell))
                        .filter(x -> x > 0 && x < length);
        return DoubleStream.concat(DoubleStream.concat(even, cells), DoubleStream.of(length))
                .sorted()
                .toArray();
    }

    /** Fits cells to a domain and, if there is one, to an earlier solution. */
    public static CellGrid fit(ShockCase shock, Domain domain, int cells, @Nullable ShockProfile earlier) {
        var ahead = new GridFitting(shock, domain.upstream(), -1, earlier);
        var behind = new GridFitting(shock, domain.downstream(), 1, earlier);
        int first = Math.max(3, (int) Math.round(cells * ahead.total() / (ahead.total() + behind.total())));
        double[] faces = new double[cells + 1];
        for (int face = 0; face <= cells; face++) {
            faces[face] = face < first
                    ? -ahead.distanceAt((double) (first - face) / first)
                    : behind.distanceAt((double) (face - first) / (cells - first));
        }
        return new CellGrid(faces);
    }

    /**
     * Carries cells on to a longer domain, as densely as they stand. Those in the nearer half of each length stay, so
     * that their error cancels in a comparison of the two domains.
     */
    static CellGrid extend(ShockCase shock, CellGrid grid, Domain longer, ShockProfile guess) {
        DoubleStream ahead = new GridFitting(shock, longer.upstream(), -1, guess)
                .continuing(IntStream.rangeClosed(1, grid.shock()).mapToDouble(k -> -grid.face(grid.shock() - k)));
        DoubleStream behind = new GridFitting(shock, longer.downstream(), 1, guess)
                .continuing(IntStream.rangeClosed(grid.shock() + 1, grid.size()).mapToDouble(grid::face));
        return new CellGrid(DoubleStream.concat(ahead.map(x -> -x), DoubleStream.concat(DoubleStream.of(0), behind))
                .sorted()
                .toArray());
    }

    /** Takes the ascending distances of one side's faces. */
    private DoubleStream continuing(DoubleStream earlier) {
        double[] faces = earlier.toArray();
        double length = faces[faces.length - 1];
        if (length >= distances[distances.length - 1]) {
            return DoubleStream.of(faces);
        }
        int kept = Math.max(
                1, (int) DoubleStream.of(faces).filter(x -> x <= length / 2).count());
        Bracket at = Bracket.of(distances, 0, distances.length, faces[kept - 1]);
        double reached = at.linear(measure[at.low()], measure[at.high()]) / total();
        int added = (int) Math.min(4L * faces.length, Math.max(3, Math.round(kept * (1 - reached) / reached)));
        return DoubleStream.concat(
                DoubleStream.of(faces).limit(kept),
                IntStream.rangeClosed(1, added).mapToDouble(k -> distanceAt(1 - (1 - reached) * (added - k) / added)));
    }

    /** The measure per m that the solution's own change adds in each sample. */
    private double[] change(ShockProfile profile, int side) {
        int count = (int) IntStream.range(0, profile.size())
                .filter(c -> side * profile.position(c) > 0)
                .count();
        double peak = profile.peak(PlasmaState::ionizationDegree);
        double preShock = profile.preShock().plasma().ionizationDegree();
        // Atoms make the first ions at a steady rate, through many decades that need no cells.
        // Gas that has cooled for long may have no ions left at all.
        double trace = side < 0 ? 0.02 * preShock + Double.MIN_NORMAL : (preShock < 1e-12 * peak ? 1e-4 : 1e-30) * peak;
        double[] nodes = new double[count + 1];
        double[] sums = new double[count + 1];
        PlasmaState last = (side < 0 ? profile.preShock() : profile.postShock()).plasma();
        for (int k = 1; k <= count; k++) {
            int cell = side < 0 ? count - k : profile.size() - count + k - 1;
            PlasmaState gas = profile.state(cell).plasma();
            nodes[k] = side * profile.position(cell);
            sums[k] = sums[k - 1] + distance(last, gas, peak, trace);
            last = gas;
        }
        int samples = distances.length - 1;
        double[] density = new double[samples];
        double before = 0;
        for (int k = 0; k < samples; k++) {
            Bracket at = Bracket.of(nodes, 0, nodes.length, distances[k + 1]);
            double sum = at.linear(sums[at.low()], sums[at.high()]);
            density[k] = sum > before ? (sum - before) / (distances[k + 1] - distances[k]) : 0;
            before = sum;
        }
        return density;
    }

    private static double distance(PlasmaState a, PlasmaState b, double peakIonization, double traceIonization) {
        double first = a.ionizationDegree();
        double second = b.ionizationDegree();
        return 1.5 * Math.abs(Math.log((first + traceIonization) / (second + traceIonization)))
                + 4 * Math.abs(first - second) / peakIonization
                + Math.abs(Math.log((1.001 - first) / (1.001 - second)))
                + 2 * Math.abs(Math.log(a.electronTemperature() / b.electronTemperature()))
                + 3 * Math.abs(Math.log(a.heavyTemperature() / b.heavyTemperature()));
    }

    private double middle(int sample) {
        return 0.5 * (distances[sample] + distances[sample + 1]);
    }

    private double total() {
        return measure[measure.length - 1];
    }

    private double distanceAt(double fraction) {
        Bracket at = Bracket.of(measure, 0, measure.length, fraction * total());
        return at.linear(distances[at.low()], distances[at.high()]);
    }
}
