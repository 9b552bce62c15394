package org.corad.shock;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.corad.core.atom.Atom;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.LevelGroup;
import org.corad.shock.internal.strategy.DomainRule;

/** Says why a solve failed, where that is known, and what to try. */
final class FailureAdvice {
    /** Beyond this {@link DomainRule#ionizingPower}, 120 km/s in neutral hydrogen, the solver is not tested. */
    private static final double TESTED_POWER = 5.6;

    /** Levels whose energies differ by less than this part of the ionization energy are one shell. */
    private static final double SHELL_WIDTH = 1e-3;

    private FailureAdvice() {}

    static String of(ShockResult last) {
        ShockCase shock = last.shockCase();
        EnergyBalance balance = last.energyBalance();
        boolean outshone = balance.enteringUpstream() + balance.enteringDownstream() > balance.incomingFlux();
        if (last.isPrecursorChoked()) {
            return "the precursor chokes at the speed of sound, so try a faster shock"
                    + (outshone ? ", or less light from outside to heat it" : "");
        }
        List<String> advice = new ArrayList<>();
        if (last.convergence().iterations() >= shock.maxIterations()) {
            advice.add(
                    shock.iteration() == Iteration.ACCELERATED
                            ? "the iterations ran out, so try a larger --max-iterations"
                            : "this iteration is slow or never settles, so try --iteration accelerated");
        }
        if (shock.optics().isPresent() && hasUniformGroup(shock)) {
            advice.add("a uniform group takes from the heat of the gas what a photon lacks of the group's mean energy, "
                    + "which chills thin gas until the solve fails, so try --model mel:3, or more groups");
        }
        if (!outshone && shock.downstreamLength().isPresent() && last.isRelaxationCutOff()) {
            advice.add("the fixed downstream length ends inside the relaxation, so try a longer one");
        }
        if (outshone) {
            advice.add(
                    "more light enters than the flow brings in energy, so try a shorter --downstream or a cooler star");
        }
        adviseOnStrength(shock, advice);
        if (advice.isEmpty()) {
            advice.add(
                    shock.optics().isEmpty()
                            ? "the cells are too few to sum the light, so try more --cells or a smaller --tolerance"
                            : last.convergence().residual() < 0.01 && shock.tolerance() < 1e-4
                                    ? "the iteration stalls near the solution, so try a larger --tolerance"
                                    : "try twice the --cells, other lengths with --upstream and --downstream, or "
                                            + "--restart from a shock at a nearby speed that did converge");
        }
        return String.join("; ", advice);
    }

    /** For a shock without transfer, whose march stopped short. */
    static IntegrationException advised(ShockCase shock, IntegrationException failure) {
        List<String> advice = new ArrayList<>();
        advice.add(String.format(
                Locale.ROOT,
                "the gas of the shock of %s could not be followed beyond %.3g m behind the jump, so try %sanother --tolerance",
                shock,
                failure.time(),
                failure.time() > 0 ? "a --downstream below that, or " : ""));
        adviseOnStrength(shock, advice);
        var advised =
                new IntegrationException(String.join("; ", advice), failure.time(), failure.state(), failure.steps());
        advised.initCause(failure);
        return advised;
    }

    private static void adviseOnStrength(ShockCase shock, List<String> advice) {
        if (DomainRule.ionizingPower(shock) > TESTED_POWER) {
            advice.add("the shock is stronger than the solver is tested for, so try a slower one");
        }
    }

    private static boolean hasUniformGroup(ShockCase shock) {
        Atom atom = shock.model().atom();
        return shock.model().groups().stream()
                .filter(group -> !group.hasTemperature())
                .map(LevelGroup::levels)
                .anyMatch(levels -> atom.energy(levels.get(levels.size() - 1)) - atom.energy(levels.get(0))
                        > SHELL_WIDTH * atom.ionizationEnergy());
    }
}
