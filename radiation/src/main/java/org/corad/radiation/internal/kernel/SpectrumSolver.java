package org.corad.radiation.internal.kernel;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.jspecify.annotations.Nullable;

/**
 * The formal solution on a whole spectral grid, in gas that may move. Where the velocity varies, line windows go to a
 * {@link DirectionalSweep}. All else is the same in opposite directions, and goes to Feautrier's scheme.
 */
public final class SpectrumSolver {
    /** The inputs and the results. */
    public final FormalSolver fields;

    /** Input: by cell, in m/s towards the high side. */
    public final double[] velocities;

    private final Angles angles;
    private final Team team;
    private final double[] wavelengths;
    private final double[] weights;
    private final double narrowest;
    private final boolean[] inWindow;
    private final Part continuum;
    private final Part lines;
    private final Part repeatedLines;
    private final List<Columns.Range> windows;

    // By side: what enters, and the velocity of the gas for which it was last shifted.
    private final Map<Side, Boundary> boundaries = new EnumMap<>(Side.class);
    private final Map<Side, Double> frames = new EnumMap<>(Side.class);

    /** By cell and window, as {@link DirectionalSweep#lost}. */
    private final double[][] lost;

    private DepthGrid grid;
    private boolean sheared;

    /**
     * Makes room for a transparent medium at rest, with dark boundaries.
     *
     * @param windows the line windows, in order
     * @param repeated those of them that {@link #solveRepeated} takes
     */
    public SpectrumSolver(
            DepthGrid grid,
            Angles angles,
            double[] wavelengths,
            double[] weights,
            List<Columns.Range> windows,
            List<Columns.Range> repeated,
            Team team) {
        this.grid = grid;
        this.angles = angles;
        this.wavelengths = wavelengths;
        this.weights = weights;
        this.windows = windows;
        this.team = team;
        fields = new FormalSolver(grid, angles, wavelengths.length, team);
        velocities = new double[grid.size()];
        narrowest = DopplerShift.narrowest(windows, wavelengths, weights);
        lost = new double[grid.size()][windows.size()];
        inWindow = new boolean[wavelengths.length];
        List<Columns.Range> between = new ArrayList<>();
        int reached = 0;
        for (Columns.Range window : windows) {
            Arrays.fill(inWindow, window.first(), window.end(), true);
            between.add(new Columns.Range(reached, window.first()));
            reached = window.end();
        }
        between.add(new Columns.Range(reached, wavelengths.length));
        continuum = new Part(between);
        lines = new Part(windows);
        repeatedLines = new Part(repeated);
    }

    /** Moves the points to those of a grid with the same size and direction. */
    public void setDepths(DepthGrid moved) {
        grid = moved;
        fields.setDepths(moved);
    }

    /** Sets what enters through one side, in the frame of the velocities. A boundary that fails changes nothing. */
    public void setBoundary(Side side, Boundary boundary) {
        double velocity = outerVelocity(side);
        double redshift = (side == Side.LOW ? velocity : -velocity) / SPEED_OF_LIGHT;
        Boundary shifted = (wavelength, cosine) -> boundary.intensity(
                inWindow[Arrays.binarySearch(wavelengths, wavelength)]
                        ? wavelength / (1 + cosine * redshift)
                        : wavelength,
                cosine);
        fields.setBoundary(side, shifted, wavelengths);
        boundaries.put(side, boundary);
        frames.put(side, velocity);
    }

    public void solve() {
        followBoundary(Side.LOW);
        followBoundary(Side.HIGH);
        sheared = false;
        for (double velocity : velocities) {
            sheared |= velocity != velocities[0] && !windows.isEmpty();
        }
        if (sheared) {
            continuum.solveAtRest();
            lines.sweep();
        } else {
            fields.solve();
        }
    }

    /** Solves the repeated windows again, after nothing but their emissivity has changed. */
    public void solveRepeated() {
        if (sheared) {
            repeatedLines.sweep();
        } else {
            repeatedLines.solveAtRest();
        }
    }

    /** The power in W/m³ that shifts take out of the windows beside a cell. It is of order v/c. */
    public double shiftedLoss(int cell) {
        double sum = 0;
        for (int w = 0; sheared && w < windows.size(); w++) {
            sum += lost[cell][w];
        }
        return sum / fields.widths[cell];
    }

    private void followBoundary(Side side) {
        Boundary boundary = boundaries.get(side);
        Double frame = frames.get(side);
        if (boundary != null && frame != null && frame != outerVelocity(side)) {
            setBoundary(side, boundary);
        }
    }

    private double outerVelocity(Side side) {
        return velocities[side == grid.firstSide() ? 0 : velocities.length - 1];
    }

    /** Some of the wavelengths. Their solvers are made when they are first needed. */
    private final class Part {
        private final Columns columns;
        private final List<DirectionalSweep> sweeps = new ArrayList<>();
        private final List<List<Columns.Range>> groups = new ArrayList<>();
        private final Team.Job job = (member, task) -> sweepGroup(task);
        private @Nullable FormalSolver packed;

        Part(List<Columns.Range> ranges) {
            columns = new Columns(ranges);
        }

        void solveAtRest() {
            if (packed == null) {
                packed = new FormalSolver(grid, angles, columns.lanes, team);
            }
            packed.setDepths(grid);
            gather(fields.enteringFirst, packed.enteringFirst);
            gather(fields.enteringLast, packed.enteringLast);
            gather(fields.opacity, packed.opacity);
            gather(fields.emissivity, packed.emissivity);
            packed.solve();
            scatter(packed.response, fields.response);
            scatter(packed.external, fields.external);
            scatter(packed.escape, fields.escape);
            scatter(packed.flux, fields.flux);
        }

        void sweep() {
            if (sweeps.isEmpty()) {
                makeSweeps();
            }
            if (VectorApi.isDue(2L * velocities.length * angles.count() * columns.lanes)) {
                sweeps.forEach(DirectionalSweep::useVectors);
            }
            team.run(sweeps.size(), job);
        }

        /** A group for each thread, or more if their rays would not stay in the cache. */
        private void makeSweeps() {
            int count = columns.ranges.size();
            int tasks = Math.min(count, team.size() * (1 + columns.lanes / (team.size() * 512)));
            for (int task = 0; task < tasks; task++) {
                var group = new Columns(columns.ranges.subList(task * count / tasks, (task + 1) * count / tasks));
                groups.add(group.ranges);
                sweeps.add(
                        new DirectionalSweep(fields, group, new DopplerShift(group, wavelengths, weights, narrowest)));
            }
        }

        private void sweepGroup(int task) {
            DirectionalSweep sweep = sweeps.get(task);
            sweep.solve(velocities);
            List<Columns.Range> group = groups.get(task);
            for (int w = 0; w < group.size(); w++) {
                int window = windows.indexOf(group.get(w));
                for (int cell = 0; cell < lost.length; cell++) {
                    lost[cell][window] = sweep.lost[cell][w];
                }
            }
        }

        private void gather(double[][] rows, double[][] out) {
            for (int row = 0; row < rows.length; row++) {
                columns.gather(rows[row], out[row]);
            }
        }

        private void scatter(double[][] rows, double[][] out) {
            for (int row = 0; row < rows.length; row++) {
                columns.scatter(rows[row], out[row]);
            }
        }
    }
}
