package org.corad.shock;

import java.util.List;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.internal.model.ModelLimits;
import org.corad.shock.internal.radiation.RadiationField;
import org.corad.shock.internal.strategy.DomainRule;
import org.corad.shock.internal.strategy.GridSolution;

/** Finds the warnings of a solved shock. */
final class ShockLimits {
    /** From an ionization degree this small, no length would bring an avalanche. */
    private static final double HOPELESS = 1e-12;

    private ShockLimits() {}

    static List<Warning> of(ShockCase shock, GridSolution solution) {
        ShockProfile profile = solution.profile();
        var warnings = new Warnings();
        for (int cell = 0; cell < profile.size(); cell++) {
            PlasmaState gas = profile.state(cell).plasma();
            warnings.plasma(gas).molecules(gas, "let them form with --composition solar or H2:1");
        }
        // Impacts decide the gas only behind the jump, where it starts with the precursor's electrons.
        ModelLimits.checkElectrons(shock.model(), List.of(profile.postShock().plasma()), warnings);
        if (shock.optics().isPresent() || shock.trappedRadiation().isPresent()) {
            warnings.decays(shock.model().atom());
        }
        checkUpstream(solution, warnings);
        checkDownstream(shock, solution, warnings);
        return warnings.toList();
    }

    private static void checkUpstream(GridSolution solution, Warnings warnings) {
        ShockProfile profile = solution.profile();
        double inflow = profile.state(0).plasma().ionizationDegree();
        double least = inflow;
        for (int cell = 0; cell < profile.size() && profile.position(cell) < 0; cell++) {
            least = Math.min(least, profile.state(cell).plasma().ionizationDegree());
        }
        warnings.check(
                WarningKind.INFLOW_RECOMBINES,
                (inflow - least) / profile.preShock().plasma().ionizationDegree(),
                "the incoming gas recombines on its way in, so the result depends on the length that --upstream sets",
                "");
        RadiationField radiation = solution.radiation();
        if (radiation != null) {
            FlowState entering = profile.state(0);
            warnings.irradiation(
                    entering.plasma(),
                    entering.velocity(),
                    radiation.ionizingFlux[solution.grid().shock()]);
        }
        warnings.check(
                WarningKind.PRECURSOR_CUT_OFF,
                DomainRule.precursorLeak(solution),
                "the domain cuts off the precursor: ionizing light reaches its upstream end",
                "raise --upstream");
    }

    /** A gas that does not ionize in the longest domain that the solver tries is not told to try a longer one. */
    private static void checkDownstream(ShockCase shock, GridSolution solution, Warnings warnings) {
        double before = solution.profile().postShock().plasma().ionizationDegree();
        double peak = solution.profile().peak(PlasmaState::ionizationDegree);

        double gain = before < 0.5 ? (peak - before) / (1 - before) : 1;
        double tail = DomainRule.relaxationTail(solution);
        if (WarningKind.NO_IONIZATION.isBeyond(gain)) {
            boolean cutShort = shock.downstreamLength().isPresent() && peak > HOPELESS;
            warnings.check(
                    WarningKind.NO_IONIZATION,
                    gain,
                    cutShort
                            ? "the gas does not ionize within the domain"
                            : "the gas never ionizes, so it has no half-ionization distance",
                    cutShort ? "raise --downstream" : "");
        } else if (WarningKind.RELAXATION_CUT_OFF.isBeyond(tail)) {
            warnings.check(
                    WarningKind.RELAXATION_CUT_OFF,
                    tail,
                    "the gas is still ionizing or cooling where it leaves the domain",
                    "raise --downstream to follow it");
        } else if (solution.radiation() != null) {
            warnings.check(
                    WarningKind.SHORT_DOMAIN,
                    solution.profile().halfIonizationDistance()
                            / solution.grid().domain().downstream(),
                    "light from gas beyond the domain may reach the gas that ionizes, so the result may depend on the length",
                    "raise --downstream, and compare");
        }
    }
}
