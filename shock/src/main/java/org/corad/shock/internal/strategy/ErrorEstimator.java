package org.corad.shock.internal.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.corad.core.ode.IntegrationException;
import org.corad.radiation.Optics;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.corad.shock.internal.strategy.GridSolver.Goal;

/**
 * Estimates the errors of a converged shock. Its coarser solves give those of cells and wavelengths. For the rest, one
 * of them is solved again with one thing changed, and on its own cells, so that their error cancels.
 */
final class ErrorEstimator {
    /** A coarse solution stands in for the final one if no number differs by more than this fraction. */
    private static final double ALIKE = 0.25;

    /** A grid's error over its difference from a finer one, whose own error is taken as half that difference. */
    private static final double FROM_FINER = 1.5;

    /** Below these, half the wavelengths would be held up by the least numbers of nodes in a line or in a panel. */
    private static final double FEWEST_LINE_NODES = 20;

    private static final double LEAST_REFINEMENT = 0.8;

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
        Optional<ToDoubleFunction<Headline>> grids = Optional.empty();
        Optional<ToDoubleFunction<Headline>> domain = Optional.empty();
        for (int level = 0; level <= last; level++) {
            if (standsIn(level)) {
                grids = grids.isPresent() ? grids : grids(level);
                domain = domain.isPresent() ? domain : domain(level);
            }
        }
        return new ErrorEstimate(table(grids), table(domain));
    }

    /** A precursor that is just short of full ionization responds far more than one just past it, so atoms count too. */
    private boolean standsIn(int level) {
        double atoms = 1 - values.get(level).get(Headline.PRE_SHOCK_IONIZATION);
        double finalAtoms = 1 - values.get(last).get(Headline.PRE_SHOCK_IONIZATION);
        return levels.get(level).converged()
                && values.get(last).largestChange(values.get(level)) <= ALIKE
                && Math.abs(atoms - finalAtoms) <= 2 * ALIKE * Math.max(atoms, finalAtoms);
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

    /** A spectrum that cannot be coarsened is compared with one at least as fine as the default. */
    private Optional<ToDoubleFunction<Headline>> fewWavelengths(int level, Optics optics) {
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

    private Optional<ToDoubleFunction<Headline>> domain(int level) {
        GridSolution base = levels.get(level);
        Domain longer = base.grid().domain().times(DomainRule.GROWTH, DomainRule.GROWTH);
        try {
            GridSolution other = solver.solveLonger(shock, base, longer, last - level);
            if (!other.converged() && level > 0) {
                // Fronts have formed or moved far, and need cells of their own.
                GridSolution guess = other.isPromising() ? other : base;
                other = solver.settle(shock, longer, last - level, guess, Start.OTHER_CELLS, Goal.COARSE);
            }
            return change(base, other);
        } catch (IntegrationException beyondTheDomain) {
            return Optional.empty();
        }
    }

    /** Gives the final numbers the relative change between two coarse solutions, if there are two. */
    private Optional<ToDoubleFunction<Headline>> change(GridSolution from, GridSolution to) {
        if (!from.converged() || !to.converged()) {
            return Optional.empty();
        }
        var before = new Headlines(shock, from);
        var after = new Headlines(shock, to);
        return Optional.of(headline -> before.get(headline) == 0
                ? Math.abs(after.get(headline))
                : before.change(headline, after) * Math.abs(values.get(last).get(headline)));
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
