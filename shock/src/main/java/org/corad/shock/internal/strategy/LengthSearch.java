package org.corad.shock.internal.strategy;

import java.util.stream.IntStream;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.transfer.Side;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.strategy.GridSolver.Goal;

/**
 * Lets the lengths that a case leaves open grow until they suffice: until the next step would hardly move a headline
 * number. The precursor needs by far the most, since the wings of the resonance lines reach far into it.
 */
final class LengthSearch {
    /** A margin below the warning, since the estimate on the final cells will differ a little. */
    private static final double AIM = 0.8 * WarningKind.DOMAIN_ERROR.limit();

    private static final int MOST_STEPS = 9;

    /** If no lengths suffice, longer ones are taken only if they leave this part of the first ones' error. */
    private static final double GAIN = 0.5;

    /** The loss of the inflow's temperature, or of the light that enters, at which a domain holds another problem. */
    private static final double LOSS = 0.02;

    private final ShockCase shock;
    private final GridSolver solver;
    private final int halvings;

    LengthSearch(ShockCase shock, GridSolver solver, int halvings) {
        this.shock = shock;
        this.solver = solver;
        this.halvings = halvings;
    }

    /** Returns a rough solution on the chosen domain, with more cells than the first unless it is the first. */
    GridSolution from(GridSolution first) {
        boolean ahead = shock.upstreamLength().isEmpty();
        boolean behind = shock.downstreamLength().isEmpty();
        boolean aheadAlone = false;
        int reserve = solver.iterationsLeft() / 2;
        GridSolution base = first;
        GridSolution best = first;
        double toBeat = Double.NaN;
        for (int step = 0; step < MOST_STEPS && (ahead || behind) && solver.iterationsLeft() > reserve; step++) {
            GridSolution next = longer(base, ahead, behind && !aheadAlone);
            if (!next.converged() || dimsEnteringLight(first, next)) {
                break;
            }
            if (ahead && coolsInflow(next)) {
                ahead = false;
                aheadAlone = false;
                continue;
            }
            var before = new Headlines(shock, base);
            var after = new Headlines(shock, next);
            double change = before.largestChange(after);
            if (change <= AIM && !aheadAlone) {
                return base;
            }
            if (Double.isNaN(toBeat)) {
                toBeat = GAIN * change;
            } else if (change < toBeat) {
                toBeat = change;
                best = base;
            }
            // Once the gas has shone out its heat, more of it only costs cells. The last step checks both again.
            aheadAlone = ahead
                    && behind
                    && change > AIM
                    && before.change(Headline.UPSTREAM_FLUX, after) <= AIM
                    && before.change(Headline.DOWNSTREAM_FLUX, after) <= AIM;
            base = change > AIM ? next : base;
        }
        // Unless it has ceased to matter, the place of a lit end is part of the problem.
        return shock.boundary(Side.LOW).isPresent() || shock.boundary(Side.HIGH).isPresent() ? first : best;
    }

    private GridSolution longer(GridSolution base, boolean ahead, boolean behind) {
        return solver.solveLonger(
                shock,
                base,
                base.grid().domain().times(ahead ? DomainRule.GROWTH : 1, behind ? DomainRule.GROWTH : 1),
                halvings,
                Goal.COARSE);
    }

    /** Warm gas radiates through the dark boundary, so after a long way it is no longer the gas that was asked for. */
    private boolean coolsInflow(GridSolution solution) {
        ShockProfile profile = solution.profile();
        return WarningKind.INFLOW_RECOMBINES.isBeyond(DomainRule.inflowRecombination(solution))
                || IntStream.range(0, solution.grid().shock())
                        .anyMatch(cell ->
                                profile.state(cell).plasma().heavyTemperature() < (1 - LOSS) * shock.temperature());
    }

    /** Enough gas would hide the star from the shock. */
    private boolean dimsEnteringLight(GridSolution first, GridSolution longer) {
        return (shock.boundary(Side.HIGH).isPresent()
                        && longer.balance().upstreamFlux()
                                < (1 - LOSS) * first.balance().upstreamFlux())
                || (shock.boundary(Side.LOW).isPresent()
                        && longer.balance().downstreamFlux()
                                < (1 - LOSS) * first.balance().downstreamFlux());
    }
}
