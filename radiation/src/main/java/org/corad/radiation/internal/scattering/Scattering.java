package org.corad.radiation.internal.scattering;

import java.util.List;
import org.corad.core.atom.Line;
import org.corad.radiation.internal.cell.Cell;
import org.corad.radiation.internal.kernel.SpectrumSolver;
import org.corad.radiation.internal.kernel.Team;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.transfer.DepthGrid;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Repeats the formal solution until the emission that depends on it has settled. It starts from where the last solve
 * ended. Without partial redistribution and continuum scattering it solves once.
 */
public final class Scattering {
    private static final Logger LOG = LoggerFactory.getLogger(Scattering.class);
    private static final int MOST_STEPS = 60;

    /** The diffusion is set up anew while a step changes the radiation by more than this. */
    private static final double FAR = 0.5;

    private final SpectrumSolver solver;
    private final Cell[] cells;
    private final Team team;
    private final List<PartialRedistribution> lines;
    private final @Nullable ContinuumScattering continuum;
    private long steps;

    public Scattering(OpticsTables tables, SpectrumSolver solver, Cell[] cells, Team team) {
        this.solver = solver;
        this.cells = cells;
        this.team = team;
        lines = tables.redistributed.stream()
                .map(window -> new PartialRedistribution(tables, window, solver, cells, team))
                .toList();
        continuum = tables.optics.hasContinuumScattering()
                ? new ContinuumScattering(tables, solver.fields, cells.length)
                : null;
    }

    /** About how many numbers it holds for each cell. */
    public static long doublesPerCell(OpticsTables tables) {
        return tables.redistributed.stream()
                        .mapToLong(PartialRedistribution::doublesPerCell)
                        .sum()
                + (tables.optics.hasContinuumScattering() ? 4L * tables.wavelengths.length : 0);
    }

    /** Adds the scattering to a cell whose opacities have just been found. */
    public void start(int cell) {
        for (int w = 0; w < lines.size(); w++) {
            lines.get(w).start(cell);
        }
        if (continuum != null) {
            continuum.start(cell, cells[cell].main.gas);
        }
    }

    /** Solves until a further step would change no mean intensity by more than a fraction; returns what it would. */
    public double solve(DepthGrid grid, double tolerance) {
        solver.solve();
        if (lines.isEmpty() && continuum == null) {
            return 0;
        }
        double change = Double.POSITIVE_INFINITY;
        for (int step = 1; ; step++) {
            steps++;
            boolean fresh = change > FAR;
            change = continuum == null ? 0 : continuum.propose(grid);
            for (PartialRedistribution line : lines) {
                change = Math.max(change, line.propose(grid, fresh));
            }
            if (change <= tolerance || step == MOST_STEPS) {
                LOG.trace("{} steps of scattering leave a change of {}", step, change);
                return change;
            }
            team.forEach(cells.length, (member, cell) -> apply(cell));
            if (continuum == null) {
                solver.solveRepeated();
            } else {
                solver.solve();
            }
        }
    }

    /** The steps of all solves so far. */
    public long steps() {
        return steps;
    }

    private void apply(int cell) {
        lines.forEach(line -> line.apply(cell));
        if (continuum != null) {
            continuum.apply(cell);
        }
    }

    /** The power in W/m³ that the inexact iteration loses in a cell. */
    public double loss(int cell, double[] meanIntensity) {
        return continuum == null ? 0 : continuum.loss(cell, meanIntensity);
    }

    /** The γ of {@link CellRedistribution}, or 0 for a line with complete redistribution. */
    public double coherence(int cell, Line line) {
        for (int w = 0; w < lines.size(); w++) {
            if (lines.get(w).window.lines().contains(line)) {
                return lines.get(w).coherence(cell);
            }
        }
        return 0;
    }
}
