package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.corad.radiation.Optics;
import org.corad.shock.Convergence;
import org.corad.shock.EnergyBalance;
import org.corad.shock.Iteration;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockListener;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.newton.Workers;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.RadiatingMixture;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Solves on one grid at a time, and keeps the accounts of a whole solve: its iterations, stages and listener. */
final class GridSolver {
    /** How well a grid is to be solved, and after how many iterations it is left even if it makes {@link Progress}. */
    enum Goal {
        /** Well enough to step on to a nearby case. */
        ROUGH(12),
        /** Well enough to place finer cells and to estimate their error. */
        COARSE(30),
        /** The same on cells that were fitted to another solution, which seldom serve if they do not soon. */
        COMPARISON(20),
        /** To the case's tolerance, with the energy balanced. */
        FINAL(60);

        private final int patience;

        Goal(int patience) {
            this.patience = patience;
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(GridSolver.class);
    private static final double COARSE_TOLERANCE = 2e-2;

    /** With fewer wavelengths than this fraction of the default, the lines' wings are lost. */
    private static final double COARSEST_SPECTRUM = 0.4;

    /** Just above the least refinement that optics take. */
    private static final double LEAST_SPECTRUM = 0.0500001;

    /** A grid that does not settle has its cells refitted. It gets this many fits, or two if they promise nothing. */
    private static final int COARSE_FITS = 3;

    private static final int FINAL_FITS = 4;

    /** A cell's gas and its Newton step take about as long as this many wavelengths. */
    private static final int GAS_WAVELENGTHS = 400;

    /** A step of the scattering takes about as long as this part of the wavelengths, by a fit to the CPU times of 300 grids. */
    private static final double SCATTERING_STEP = 0.55;

    /** Most transfers with partial redistribution take this many steps, but one may take twenty times as many. */
    private static final int USUAL_SCATTERING_STEPS = 3;

    private final Workers workers;
    private final UnaryOperator<Optics> merging;
    private final int finalCells;
    private final List<Convergence.Stage> stages = new ArrayList<>();

    /** By the optics of a case and their refinement, with their tables. */
    private final Map<Map.Entry<Optics, Double>, Optics> spectra = new HashMap<>();

    private final Map<Optics, Optics> merged = new HashMap<>();

    private ShockListener listener;
    private Iteration method = Iteration.ACCELERATED;
    private int iterations;
    private int budget;
    private double work;
    private double mostWork = Double.POSITIVE_INFINITY;

    /** Takes what puts optics on the levels that the workers' equations give the radiation. */
    GridSolver(Workers workers, UnaryOperator<Optics> merging, int finalCells, ShockListener listener) {
        this.merging = merging;
        this.workers = workers;
        this.finalCells = finalCells;
        this.listener = listener;
    }

    /** Starts the accounts afresh. */
    void allow(int iterationCount) {
        budget = iterationCount;
        iterations = 0;
        stages.clear();
    }

    /** Starts accounts for {@link #work} that is no part of the solve, and of which the listener does not hear. */
    void allowAside(double allowedWork) {
        allow(Integer.MAX_VALUE);
        mostWork = work + allowedWork;
        listener = progress -> true;
        method = Iteration.ACCELERATED;
    }

    /** Stands for the time spent so far, on which no result may depend. */
    double work() {
        return work;
    }

    /** Whether work is left for some iterations on a solution's cells. A march without transfer counts for none. */
    boolean affords(ShockCase shock, GridSolution on, int halvings, int iterationCount) {
        return shock.optics().isEmpty()
                || work
                                + iterationCount
                                        * usualWork(
                                                shock,
                                                on.grid().size(),
                                                optics(shock, halvings).grid().size())
                        <= mostWork;
    }

    /** The work to expect of one iteration without a march. */
    static double usualWork(ShockCase shock, int cells, int wavelengths) {
        boolean scatters =
                shock.optics().filter(Optics::hasPartialRedistribution).isPresent();
        return work(cells, wavelengths, 1, scatters ? USUAL_SCATTERING_STEPS : 0);
    }

    /** Setting up a grid takes one transfer, and so does an iteration. One with a march takes two. */
    private static double work(int cells, int wavelengths, int transfers, long scatteringSteps) {
        return cells * (transfers * (wavelengths + GAS_WAVELENGTHS) + SCATTERING_STEP * scatteringSteps * wavelengths);
    }

    int iterationsLeft() {
        return budget - iterations;
    }

    boolean isExhausted() {
        return iterations >= budget;
    }

    List<Convergence.Stage> stages() {
        return stages;
    }

    /**
     * Solves a case with the final numbers of cells and wavelengths halved some times.
     *
     * @param earlier places the cells and is the first guess; absent for a cold start
     */
    GridSolution solve(
            ShockCase shock, Domain domain, int halvings, @Nullable ShockProfile earlier, Start start, Goal goal) {
        int cells = (int) Math.round(Math.scalb((double) finalCells, -halvings));
        return solve(shock, GridFitting.fit(shock, domain, cells, earlier), halvings, earlier, start, goal);
    }

    /** Solves a case as {@link #solve} does, and fits the cells again while it does not settle. */
    GridSolution settle(ShockCase shock, Domain domain, int halvings, GridSolution earlier, Start start, Goal goal) {
        GridSolution solution = solve(
                shock, domain, halvings, earlier.profile(), earlier.converged() ? start : Start.OTHER_CELLS, goal);
        for (int fits = 1; needsFit(solution, fits, goal); fits++) {
            if (fits == 1 && mayIgnite(shock, solution)) {
                solution = solve(shock, domain, halvings, null, Start.COLD, Goal.COARSE);
            }
            solution = solve(shock, domain, halvings, solution.profile(), Start.OTHER_CELLS, goal);
        }
        return solution;
    }

    private boolean needsFit(GridSolution solution, int fits, Goal goal) {
        int most = !solution.isPromising() ? 2 : goal == Goal.FINAL ? FINAL_FITS : COARSE_FITS;
        return !solution.converged() && !isExhausted() && fits < most;
    }

    /** Beyond some length, trapped light ignites slow gas that barely ionized, and no solution is near the last one. */
    static boolean mayIgnite(ShockCase shock, GridSolution solution) {
        return solution.residual() >= 1 && SpeedContinuation.startsCold(shock);
    }

    /** Solves a case roughly on the cells of one with other optics, with its wavelengths halved some times. */
    GridSolution solveOn(ShockCase shock, GridSolution other, int halvings) {
        return solve(shock, other.grid(), halvings, other.profile(), Start.REFINED, Goal.COARSE);
    }

    /** Solves a case roughly on a longer domain, to which the cells of a solution are carried on. */
    GridSolution solveLonger(ShockCase shock, GridSolution shorter, Domain domain, int halvings, Goal goal) {
        ShockProfile guess = FirstGuess.drawnOut(shorter, domain);
        CellGrid grid = GridFitting.extend(shock, shorter.grid(), domain, guess);
        return solve(shock, grid, halvings, guess, Start.OTHER_CELLS, goal);
    }

    /** Solves a case on the final cells of one that differs only a little, starting from it. */
    GridSolution solveNear(ShockCase shock, GridSolution near) {
        return solve(shock, near.grid(), 0, near.profile(), Start.REFINED, Goal.FINAL);
    }

    /** Solves a case on given cells from a cold start, by the case's own method. */
    GridSolution solveByCaseMethod(ShockCase shock, CellGrid grid) {
        method = shock.iteration();
        return solve(shock, grid, 0, null, Start.COLD, Goal.FINAL);
    }

    private GridSolution solve(
            ShockCase shock, CellGrid grid, int halvings, @Nullable ShockProfile earlier, Start start, Goal goal) {
        long began = System.nanoTime();
        int before = iterations;
        int cells = grid.size();
        GridSolution solution;
        int wavelengths = 0;
        if (shock.optics().isEmpty()) {
            solution = MarchedShock.solve(shock, grid);
            report(shock, cells, solution.residual(), solution.balance());
        } else {
            Optics optics = optics(shock, halvings);
            wavelengths = optics.grid().size();
            var field = new FlowField(shock, workers.equations(0), grid);
            try (var radiation = new FlowRadiation(field, merged.computeIfAbsent(optics, merging), workers.count())) {
                if (method != Iteration.ACCELERATED) {
                    FirstGuess.opaque(field, radiation.transfer().newRates());
                } else if (earlier == null) {
                    FirstGuess.cold(field, radiation.transfer().newRates());
                } else {
                    FirstGuess.from(earlier, field);
                }
                solution = iterate(field, radiation, optics, start, goal);
            }
        }
        var stage = new Convergence.Stage(cells, wavelengths, iterations - before, (System.nanoTime() - began) * 1e-9);
        stages.add(stage);
        LOG.debug("{}: {} on {}, residual {}", shock, stage, grid.domain(), solution.residual());
        return solution;
    }

    /** The optics of a grid, with all the gas's ions. A reduced spectrum is the same on every grid. */
    private Optics optics(ShockCase shock, int halvings) {
        Optics given = shock.optics().orElseThrow();
        double least =
                Math.max(Math.min(COARSEST_SPECTRUM, shock.refinement() / 2), LEAST_SPECTRUM / given.refinement());
        double factor =
                Math.max(Math.scalb(shock.refinement(), given.reducedSpectrum().isPresent() ? 0 : -halvings), least);
        return spectra.computeIfAbsent(
                Map.entry(given, factor),
                key -> RadiatingMixture.withIons(factor == 1 ? given : given.refined(factor), shock.mixture()));
    }

    private GridSolution iterate(FlowField field, FlowRadiation radiation, Optics optics, Start start, Goal goal) {
        ShockCase shock = field.shock;
        var iteration = new GlobalIteration(field, radiation, workers, method, start);
        int end = method == Iteration.ACCELERATED ? Math.min(budget, iterations + goal.patience) : budget;
        boolean converged = false;
        var progress = new Progress();
        int cells = field.grid().size();
        int wavelengths = radiation.optics().grid().size();
        double step = usualWork(shock, cells, wavelengths);
        work += work(cells, wavelengths, 1, radiation.transfer().scatteringSteps());
        while (!converged
                && iterations < end
                && work + step <= mostWork
                && (method != Iteration.ACCELERATED || progress.continues())) {
            long scattered = radiation.transfer().scatteringSteps();
            iteration.step();
            scattered = radiation.transfer().scatteringSteps() - scattered;
            work += work(cells, wavelengths, iteration.hasMarched() ? 2 : 1, scattered);
            EnergyBalance balance = radiation.energyBalance();
            report(shock, cells, iteration.residual(), balance);
            progress.add(iteration.residual(), balance.error());
            converged = switch (goal) {
                case ROUGH -> iteration.isRoughlySettled();
                case COARSE, COMPARISON -> iteration.residual() <= COARSE_TOLERANCE;
                case FINAL -> iteration.isConverged();
            };
        }
        return iteration.solution(optics, converged);
    }

    private void report(ShockCase shock, int cells, double residual, EnergyBalance balance) {
        var progress = new ShockListener.Progress(++iterations, cells, finalCells, residual, balance.error());
        if (!listener.iterated(progress) || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the shock of " + shock + " was cancelled at iteration " + iterations);
        }
    }
}
