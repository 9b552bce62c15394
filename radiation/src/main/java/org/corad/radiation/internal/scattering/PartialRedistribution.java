package org.corad.radiation.internal.scattering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Line;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.cell.Cell;
import org.corad.radiation.internal.grid.WindowPlan;
import org.corad.radiation.internal.kernel.SpectrumSolver;
import org.corad.radiation.internal.kernel.Team;
import org.corad.radiation.internal.numerics.BandDiffusion;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.transfer.DepthGrid;
import org.hipparchus.util.FastMath;

/**
 * Finds the emission profile of one window in every cell, for given populations. Photons in the wings wander through
 * space and frequency for thousands of scatterings, so each step solves that diffusion in a few bands, and then each
 * cell's own nodes with their neighbours' change given.
 */
final class PartialRedistribution {
    /** Below this coherence the cells' own steps converge by themselves. */
    private static final double DIFFUSIVE = 0.3;

    /** A band spans this much of asinh(offset/core), up to a last one that holds the far wing. */
    private static final double BAND = 0.4;

    private static final double CORE_IN_DOPPLER_WIDTHS = 2.5;
    private static final int BANDS_A_SIDE = 16;

    final LineWindow window;

    private final OpticsTables tables;
    private final SpectrumSolver solver;
    private final Team team;
    private final CellRedistribution[] cells;
    private final List<int[]> bands;
    private final BandDiffusion diffusion;

    /** By cell and band: the source of the diffusion, and then the change of the band's intensity. */
    private final double[][] changes;

    private final double[] largest;

    // By thread.
    private final CellRedistribution.Scratch[] scratch;
    private final BandScattering[] scattering;
    private final double[][] nearby;

    private boolean diffusive;

    PartialRedistribution(OpticsTables tables, LineWindow window, SpectrumSolver solver, Cell[] gas, Team team) {
        this.tables = tables;
        this.window = window;
        this.solver = solver;
        this.team = team;
        LineTable.Component[] components = tables.lines.components;
        int component = IntStream.range(0, components.length)
                .filter(c -> components[c].first == window.first())
                .boxed()
                .max(Comparator.comparingDouble(c -> components[c].line.einsteinA() * components[c].weightRatio))
                .orElseThrow();
        cells = new CellRedistribution[gas.length];
        Arrays.setAll(cells, d -> new CellRedistribution(tables, solver.fields, gas[d], d, component));
        bands = bands(components[component].line);
        diffusion = new BandDiffusion(gas.length, bands.size());
        changes = new double[gas.length][bands.size()];
        largest = new double[gas.length];
        int nodes = window.end() - window.first();
        scratch = new CellRedistribution.Scratch[team.size()];
        Arrays.setAll(scratch, member -> new CellRedistribution.Scratch(nodes));
        scattering = new BandScattering[team.size()];
        Arrays.setAll(scattering, member -> new BandScattering(tables.optics.grid(), bands, false));
        nearby = new double[team.size()][nodes];
    }

    /** About how many numbers a window holds for each cell. */
    static long doublesPerCell(LineWindow window) {
        long bands = 2 * BANDS_A_SIDE;
        return 2L * window.end() + 20L * (window.end() - window.first()) + 2 * bands * (bands + 8);
    }

    private List<int[]> bands(Line line) {
        double core = CORE_IN_DOPPLER_WIDTHS * WindowPlan.core(tables.optics.atom(), line);
        long[] places = Arrays.stream(tables.wavelengths)
                .mapToLong(wavelength -> Math.round(FastMath.asinh((wavelength - line.wavelength()) / core) / BAND))
                .map(place -> Math.max(-BANDS_A_SIDE, Math.min(BANDS_A_SIDE, place)))
                .toArray();
        return IntStream.rangeClosed(-BANDS_A_SIDE, BANDS_A_SIDE)
                .mapToObj(band -> IntStream.range(window.first(), window.end())
                        .filter(k -> places[k] == band)
                        .toArray())
                .filter(nodes -> nodes.length > 0)
                .toList();
    }

    void start(int cell) {
        cells[cell].start();
    }

    double coherence(int cell) {
        return cells[cell].coherence;
    }

    /**
     * Proposes the next profiles from the solver's radiation, and returns how much they would change it.
     *
     * @param fresh whether to set up the diffusion anew, as must be done once the opacities have changed
     */
    double propose(DepthGrid grid, boolean fresh) {
        team.forEach(cells.length, (member, d) -> {
            if (fresh) {
                cells[d].findCoherence();
            }
            cells[d].findResidual(scratch[member]);
        });
        if (fresh) {
            diffusive = Arrays.stream(cells).anyMatch(cell -> cell.coherence > DIFFUSIVE) && factor(grid);
        }
        if (diffusive) {
            team.forEach(cells.length, (member, d) -> findSource(d, grid.width(d)));
            diffusion.solve(changes);
        }
        team.forEach(cells.length, (member, d) -> {
            findNearby(d, nearby[member]);
            largest[d] = cells[d].propose(nearby[member], scratch[member]);
        });
        return Arrays.stream(largest).max().orElseThrow();
    }

    void apply(int cell) {
        cells[cell].apply();
    }

    private boolean factor(DepthGrid grid) {
        team.forEach(cells.length, (member, d) -> couple(d, grid, scattering[member]));
        return diffusion.factor(grid);
    }

    /** Fills a cell's matrix: absorption, less what is scattered into each band, and the drift that a shear causes. */
    private void couple(int d, DepthGrid grid, BandScattering own) {
        CellRedistribution cell = cells[d];
        own.evaluate(cell.complete, cell.dopplerWidth);
        own.drift(cell.intensity, BandScattering.spread(grid, solver.velocities, d));
        double width = grid.width(d);
        double[][] matrix = diffusion.local[d];
        double[] excess = changes[d]; // free until the sources are found
        for (int g = 0; g < excess.length; g++) {
            excess[g] = own.fractions[g] * (cell.meanDisplaced(bands.get(g)) - 1);
        }
        for (int h = 0; h < bands.size(); h++) {
            double sum = 0;
            double absorbed = 0;
            double scattered = 0;
            double paths = 0;
            for (int k : bands.get(h)) {
                double weight = tables.weights[k] * (cell.intensity[k] + 1e-200);
                sum += weight;
                absorbed += weight * solver.fields.opacity[d][k];
                scattered += weight * cell.coherence * cell.cell.lineOpacity[k];
                paths += weight / (solver.fields.opacity[d][k] + 1e-60);
            }
            for (int g = 0; g < bands.size(); g++) {
                matrix[g][h] = width * scattered / sum * (excess[g] - own.moved[g][h]) - own.drifted[g][h];
            }
            matrix[h][h] += width * absorbed / sum;
            diffusion.halfResistances[d][h] = 1.5 * width * sum / paths;
        }
    }

    private void findSource(int d, double width) {
        CellRedistribution cell = cells[d];
        for (int g = 0; g < bands.size(); g++) {
            double source = 0;
            for (int k : bands.get(g)) {
                source += tables.weights[k] * cell.complete[k] * cell.residual[k - window.first()];
            }
            changes[d][g] = width * source;
        }
    }

    /** The neighbours count by their conductances, and a band's change has the shape of the cell's spectrum. */
    private void findNearby(int d, double[] out) {
        if (!diffusive) {
            Arrays.fill(out, 0);
            return;
        }
        double[] intensity = cells[d].intensity;
        for (int g = 0; g < bands.size(); g++) {
            double before = diffusion.resistances[d][g];
            double after = diffusion.resistances[d + 1][g];
            double change =
                    (d > 0 ? after * changes[d - 1][g] : 0) + (d + 1 < cells.length ? before * changes[d + 1][g] : 0);
            double whole = Double.MIN_NORMAL;
            for (int k : bands.get(g)) {
                whole += tables.weights[k] * intensity[k];
            }
            for (int k : bands.get(g)) {
                out[k - window.first()] = change / (before + after) * (intensity[k] / whole);
            }
        }
    }
}
