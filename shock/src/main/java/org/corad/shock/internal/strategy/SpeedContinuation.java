package org.corad.shock.internal.strategy;

import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.corad.shock.internal.strategy.GridSolver.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shock on the coarsest grid. One too weak to ionize all its gas converges from a cold start. A stronger one is
 * reached from there, or from a restart, in steps of speed, so that its fronts form and move a little at a time.
 */
final class SpeedContinuation {
    /** The largest {@link DomainRule#ionizingPower} that starts cold: just over 40 km/s in neutral hydrogen. */
    private static final double COLD_POWER = 0.62;

    /** The factor on the speed of a cold start that has failed twice. */
    private static final double GENTLER = 0.8;

    /** Steps in the logarithm of the speed. One that fails is halved; a few of the shortest need only be promising. */
    private static final double LONGEST_STEP = 0.1;

    private static final double SHORTEST_STEP = 0.01;
    private static final int MOST_FORCED_STEPS = 3;

    /** If a step this short fails, the fronts have too few cells, and the rest of the way takes twice as many. */
    private static final double UNRESOLVED_STEP = 0.03;

    /** An ionization front this far up its domain may reach the end within a step. */
    private static final double CROWDED = 0.6;

    private final ShockCase shock;
    private final GridSolver solver;
    private int halvings;

    SpeedContinuation(ShockCase shock, GridSolver solver, int halvings) {
        this.shock = shock;
        this.solver = solver;
        this.halvings = halvings;
    }

    /** Returns a rough solution; of a slower shock, if it got no further. */
    GridSolution solve(@Nullable ShockProfile restart) {
        double coldSpeed = shock.optics().isEmpty() ? shock.speed() : Math.min(shock.speed(), fastestColdSpeed(shock));
        if (restart != null && shock.optics().isPresent()) {
            double speed = restart.state(0).velocity();
            boolean near = distance(speed) < 1.5 * LONGEST_STEP;
            if (near || (speed > coldSpeed && distance(speed) < distance(coldSpeed))) {
                ShockCase first = near ? shock : at(speed);
                GridSolution solution = step(first, FirstGuess.scaledTo(first, restart));
                if (solution.converged() || solver.isExhausted()) {
                    return continueFrom(first.speed(), solution);
                }
            }
        }
        GridSolution cold = cold(coldSpeed, halvings);
        // Cells that are not yet fitted may put the whole avalanche into one, where it overshoots.
        if (!cold.isPromising() && halvings > 0 && !solver.isExhausted()) {
            cold = cold(coldSpeed, halvings - 1);
        }
        double gentler = GENTLER * coldSpeed;
        if (!cold.isPromising()
                && gentler > 2 * shock.freeStream().plasma().frozenSoundSpeed()
                && !solver.isExhausted()) {
            return continueFrom(gentler, cold(gentler, halvings));
        }
        return continueFrom(coldSpeed, cold);
    }

    private GridSolution cold(double speed, int coarseness) {
        ShockCase first = at(speed);
        return solver.solve(first, DomainRule.first(first), coarseness, null, Start.COLD, Goal.COARSE);
    }

    private GridSolution continueFrom(double firstSpeed, GridSolution first) {
        GridSolution solution = first;
        double speed = firstSpeed;
        double step = LONGEST_STEP;
        boolean refined = false;
        int forced = 0;
        while (speed != shock.speed() && !solver.isExhausted()) {
            double next = distance(speed) <= step
                    ? shock.speed()
                    : speed * Math.exp(Math.copySign(step, shock.speed() - speed));
            GridSolution trial = step(at(next), solution.profile());
            if (trial.converged() || (step < SHORTEST_STEP && trial.isPromising() && forced++ < MOST_FORCED_STEPS)) {
                solution = trial;
                speed = next;
                boolean easy = solver.stages().get(solver.stages().size() - 1).iterations() <= 6;
                step = easy ? Math.min(LONGEST_STEP, 1.5 * step) : step;
            } else if (step < UNRESOLVED_STEP && halvings > 0 && !refined) {
                refined = true;
                solution = refine(at(speed), solution);
                step = LONGEST_STEP / 2;
            } else if (step < SHORTEST_STEP) {
                return solution;
            } else {
                step = Math.min(step, distance(speed)) / 2;
            }
        }
        return solution;
    }

    private GridSolution refine(ShockCase reached, GridSolution coarse) {
        halvings--;
        GridSolution finer = solver.solve(
                reached, coarse.grid().domain(), halvings, coarse.profile(), Start.OTHER_CELLS, Goal.COARSE);
        return finer.isPromising() ? finer : coarse;
    }

    private GridSolution step(ShockCase next, ShockProfile earlier) {
        return solver.solve(
                next, domainAround(next, earlier, CROWDED), halvings, earlier, Start.NEARBY_CASE, Goal.ROUGH);
    }

    /** The first domain, grown at once if the fully ionized precursor of a nearby shock fills a given part of it. */
    static Domain domainAround(ShockCase shock, ShockProfile nearby, double part) {
        Domain first = DomainRule.first(shock);
        double place = -part * first.upstream();
        double atoms = 1 - shock.freeStream().plasma().ionizationDegree();
        boolean fills = shock.upstreamLength().isEmpty()
                && place > nearby.position(0)
                && 1 - nearby.at(place).plasma().ionizationDegree() < 0.1 * atoms;
        return fills ? new Domain(4 * first.upstream(), first.downstream()) : first;
    }

    static boolean startsCold(ShockCase shock) {
        return shock.speed() <= fastestColdSpeed(shock);
    }

    private static double fastestColdSpeed(ShockCase shock) {
        var gas = shock.freeStream().plasma();
        double kinetic = COLD_POWER * gas.nucleusDensity() * gas.atom().ionizationEnergy()
                + DomainRule.bondEnergy(gas)
                - gas.formationEnergy();
        return Math.max(2 * gas.frozenSoundSpeed(), Math.sqrt(2 * Math.max(kinetic, 0) / gas.massDensity()));
    }

    private double distance(double speed) {
        return Math.abs(Math.log(shock.speed() / speed));
    }

    private ShockCase at(double speed) {
        return speed == shock.speed() ? shock : shock.toBuilder().speed(speed).build();
    }
}
