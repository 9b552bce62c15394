package org.corad.shock.internal.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.corad.core.ode.IntegrationException;
import org.corad.radiation.Optics;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.corad.shock.internal.strategy.GridSolver.Goal;

/**
 * Estimates the errors of a converged shock. Its coarser solves give those of cells and wavelengths. For the rest, one
 * of them is solved again with one thing changed, and on its own cells, so that their error cancels. An error
 * that cannot be found with a small part of the solve's work is left unknown.
 */
final class ErrorEstimator {
    /** A coarse solution stands in for the final one if no number differs by more than this fraction. */
    private static final double ALIKE = 0.25;

    /** A grid's error over its difference from a finer one, whose own error is taken as half that difference. */
    private static final double FROM_FINER = 1.5;

    /** Below these, half the wavelengths would be held up by the least numbers of nodes in a line or in a panel. */
    private static final double FEWEST_LINE_NODES = 20;

    private static final double LEAST_REFINEMENT = 0.8;

    /** The part of the solve's {@link GridSolver#work} after which the estimate gives up. */
    private static final double WORK_SHARE = 0.15;

    /** What it gets in any case, in iterations on the coarsest grid. A solve on few cells is quick, and needs it most. */
    private static final int LEAST_WORK = 20;

    private static final int LEAST_WORK_ON_FEW_CELLS = 150;
    private static final int DEFAULT_HALVINGS = 3;
    private static final int COARSE_CELLS = 60;
    private static final int COARSE_WAVELENGTHS = 220;

    /** The iterations that two comparisons take, and the fewest that are worth setting up a grid for. */
    private static final int USUAL_ITERATIONS = 10;

    private static final int FEWEST_ITERATIONS = 3;
    private static final int FITS = 2;

    private static final int FINE_LINE_NODES = 51;
    private static final int MOST_ANGLES = 256;

    private final ShockCase shock;
    private final GridSolver solver;
    private final List<GridSolution> levels;
    private final List<Headlines> values;
    private final int last;

    /** Takes the solutions on one domain, each with twice the cells of the one before. */
    ErrorEstimator(ShockCase shock, GridSolver solver, List<GridSolution> levels) {
        this.shock = shock;
        this.solver = solver;
        this.levels = levels;
        values = levels.stream().map(level -> new Headlines(shock, level)).toList();
        last = levels.size() - 1;
    }

    ErrorEstimate estimate() {
        double coarse = GridSolver.usualWork(shock, COARSE_CELLS, COARSE_WAVELENGTHS);
        double least = (last < DEFAULT_HALVINGS ? LEAST_WORK_ON_FEW_CELLS : LEAST_WORK) * coarse;
        boolean isReduced = shock.optics().flatMap(Optics::reducedSpectrum).isPresent();
        // The comparison with the full grid comes on top, or it would leave nothing for the domain.
        solver.allowAside(Math.max(WORK_SHARE * solver.work(), least) + (isReduced ? LEAST_WORK * coarse : 0));
        List<Integer> standIns = standIns();
        Optional<ToDoubleFunction<Headline>> grids = Optional.empty();
        for (int level : standIns) {
            grids = grids.isPresent() || !affords(level, FEWEST_ITERATIONS) ? grids : grids(level);
        }
        try {
            return new ErrorEstimate(table(grids), table(domain(standIns)));
        } catch (IntegrationException beyondTheDomain) {
            return new ErrorEstimate(table(grids), Map.of());
        }
    }

    /** The levels on which to compare, from the coarsest. If none that can be afforded is alike, the finest must do. */
    private List<Integer> standIns() {
        List<Integer> usable = IntStream.rangeClosed(0, last)
                .filter(level ->
                        levels.get(level).converged() && hasSameAtoms(level) && affords(level, USUAL_ITERATIONS))
                .boxed()
                .toList();
        List<Integer> alike = usable.stream()
                .filter(level -> values.get(last).largestChange(values.get(level)) <= ALIKE)
                .toList();
        return alike.isEmpty() ? usable.subList(Math.max(0, usable.size() - 1), usable.size()) : alike;
    }

    /** A precursor that is just short of full ionization responds far more than one just past it. */
    private boolean hasSameAtoms(int level) {
        double atoms = 1 - values.get(level).get(Headline.PRE_SHOCK_IONIZATION);
        double finalAtoms = 1 - values.get(last).get(Headline.PRE_SHOCK_IONIZATION);
        return Math.abs(atoms - finalAtoms) <= 2 * ALIKE * Math.max(atoms, finalAtoms);
    }

    private boolean affords(int level, int iterations) {
        return solver.affords(shock, levels.get(level), last - level, iterations);
    }

    private Optional<ToDoubleFunction<Headline>> grids(int level) {
        if (shock.optics().isEmpty()) {
            return Optional.of(this::cellsAndWavelengths);
        }
        return angles(level, shock.optics().get())
                .flatMap(angles -> fewWavelengths(level, shock.optics().get())
                        .map(few -> headline -> cellsAndWavelengths(headline)
                                + FROM_FINER * (angles.applyAsDouble(headline) + few.applyAsDouble(headline))));
    }

    /**
     * Richardson's estimate for a second-order method is a third of the last change. This takes half, and at least an
     * eighth of the change before, in case the errors of cells and of wavelengths cancelled in the last. The
     * iteration's tolerance comes on top, since the differences cannot be known better than that.
     */
    private double cellsAndWavelengths(Headline headline) {
        double value = values.get(last).get(headline);
        double before = values.get(last - 1).get(headline);
        double earlier = values.get(Math.max(0, last - 2)).get(headline);
        return Math.max(Math.abs(value - before) / 2, Math.abs(before - earlier) / 8)
                + shock.tolerance() * Math.abs(value);
    }

    /** Every level has the case's angles, so they are compared with twice as many. */
    private Optional<ToDoubleFunction<Headline>> angles(int level, Optics optics) {
        ShockCase finer = with(optics.withAngles(Math.min(2 * optics.angles(), MOST_ANGLES)));
        return change(levels.get(level), solver.solveOn(finer, levels.get(level), last - level));
    }

    /** A reduced spectrum is compared with its full grid, and one that cannot be coarsened with one at least as fine as the default. */
    private Optional<ToDoubleFunction<Headline>> fewWavelengths(int level, Optics optics) {
        if (optics.reducedSpectrum().isPresent()) {
            Optics full = optics.withReducedSpectrum(null)
                    .withPartialRedistribution(false)
                    .withDopplerShifts(false);
            return change(levels.get(level), solver.solveOn(with(full), levels.get(level), 0));
        }
        double refinement = shock.refinement() * optics.refinement();
        double nodes = refinement * optics.nodesPerLine();
        if (refinement >= LEAST_REFINEMENT && nodes >= FEWEST_LINE_NODES) {
            return Optional.of(headline -> 0);
        }
        Optics finer = optics.withNodesPerLine(
                        (int) Math.max(5, Math.max(nodes, FINE_LINE_NODES) / Math.max(1, refinement)))
                .refined(1 / Math.min(1, refinement));
        GridSolution own = solver.solveOn(shock, levels.get(level), 0);
        return change(own, solver.solveOn(with(finer), own, 0));
    }

    private Optional<ToDoubleFunction<Headline>> domain(List<Integer> standIns) {
        if (standIns.isEmpty() || !affords(standIns.get(0), FEWEST_ITERATIONS)) {
            return Optional.empty();
        }
        int level = standIns.get(0);
        Domain longer = levels.get(level).grid().domain().times(DomainRule.GROWTH, DomainRule.GROWTH);
        GridSolution other = solver.solveLonger(shock, levels.get(level), longer, last - level, Goal.COMPARISON);
        // Fronts that have formed or moved far need cells of their own. The coarsest grid is too rough for that.
        for (int finer : standIns) {
            for (int fit = 0;
                    fit < FITS && finer > 0 && !other.converged() && affords(finer, FEWEST_ITERATIONS);
                    fit++) {
                level = finer;
                GridSolution guess = other.isPromising() ? other : levels.get(level);
                other = solver.solve(shock, longer, last - level, guess.profile(), Start.OTHER_CELLS, Goal.COARSE);
            }
        }
        Optional<ToDoubleFunction<Headline>> rough = change(levels.get(level), other);
        return rough.isEmpty() || level == last
                ? rough
                : onAllWavelengths(levels.get(level), other)
                        .map(fine -> larger(fine, rough.get()))
                        .or(() -> rough);
    }

    /** In more gas, light that scatters coherently reaches further into the wings than a coarse spectrum can follow. */
    private Optional<ToDoubleFunction<Headline>> onAllWavelengths(GridSolution base, GridSolution longer) {
        return shock.optics().filter(Optics::hasPartialRedistribution).isPresent()
                        && solver.affords(shock, longer, 0, 2 * FEWEST_ITERATIONS)
                ? change(solver.solveOn(shock, base, 0), solver.solveOn(shock, longer, 0))
                : Optional.empty();
    }

    /** Gives the final numbers the relative change between two coarse solutions, if there are two. */
    private Optional<ToDoubleFunction<Headline>> change(GridSolution from, GridSolution to) {
        if (!from.converged() || !to.converged()) {
            return Optional.empty();
        }
        return Optional.of(larger(
                change(new Headlines(shock, from), new Headlines(shock, to)),
                change(Headlines.betweenCells(shock, from), Headlines.betweenCells(shock, to))));
    }

    private static ToDoubleFunction<Headline> larger(ToDoubleFunction<Headline> one, ToDoubleFunction<Headline> other) {
        return headline -> Math.max(one.applyAsDouble(headline), other.applyAsDouble(headline));
    }

    private ToDoubleFunction<Headline> change(Headlines before, Headlines after) {
        return headline -> {
            double step = Math.abs(after.get(headline) - before.get(headline));
            double scale = scale(headline, before);
            return scale == 0 ? step : step / scale * scale(headline, values.get(last));
        };
    }

    /** What a change is in proportion to. In a precursor that is nearly all ions, it is the atoms that are left. */
    private static double scale(Headline headline, Headlines numbers) {
        double value = numbers.get(headline);
        return Math.abs(headline == Headline.PRE_SHOCK_IONIZATION ? value * (1 - value) : value);
    }

    private ShockCase with(Optics optics) {
        return shock.toBuilder().optics(optics).build();
    }

    private static Map<Headline, Double> table(Optional<ToDoubleFunction<Headline>> errors) {
        return errors.map(error -> Arrays.stream(Headline.values())
                        .collect(Collectors.toUnmodifiableMap(headline -> headline, error::applyAsDouble)))
                .orElse(Map.of());
    }
}
