package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;
import org.corad.shock.EnergyBalance;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockMarcher;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.CellGrid;

/**
 * A shock without transfer. Nothing travels upstream, so one march from the jump solves it, and the cells only sample
 * it.
 */
final class MarchedShock {
    /**
     * Gauss's rule on a cell of unit width, about its centre. It sums the light apart from the march, as a check on it.
     */
    private static final double[] NODES = {-Math.sqrt(0.15), 0, Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private MarchedShock() {}

    static GridSolution solve(ShockCase shock, CellGrid grid) {
        FlowState ahead = shock.freeStream();
        FlowState behind = shock.jump().across(ahead, shock.electrons());
        Mixture mixture = withMinorRadiation(shock);
        RadiativeRates rates = shock.trappedRadiation()
                .orElseGet(() -> RadiativeRates.none(shock.model().atom()));
        double tolerance = 1e-3 * shock.tolerance();
        int first = grid.shock();
        double[] places = new double[NODES.length * (grid.size() - first) + 1];
        Arrays.setAll(places, k -> {
            int cell = first + k / NODES.length;
            return cell < grid.size()
                    ? grid.centre(cell) + NODES[k % NODES.length] * grid.width(cell)
                    : grid.domain().downstream();
        });
        List<FlowState> samples =
                ShockMarcher.of(mixture).withTolerance(tolerance).march(behind, x -> rates, places);
        List<FlowState> states = new ArrayList<>(Collections.nCopies(first, ahead));
        double[] losses = new double[grid.size()];
        double radiated = 0;
        ToDoubleFunction<FlowState> loss = shock.trappedRadiation().isPresent() ? loss(mixture, rates) : flow -> 0;
        for (int cell = first; cell < grid.size(); cell++) {
            int at = NODES.length * (cell - first);
            states.add(samples.get(at + 1));
            for (int node = 0; node < NODES.length; node++) {
                losses[cell] += WEIGHTS[node] * loss.applyAsDouble(samples.get(at + node));
            }
            radiated += losses[cell] * grid.width(cell);
        }
        double jumpLoss = ahead.enthalpyFlux() - behind.enthalpyFlux();
        double drop = behind.enthalpyFlux() - samples.get(samples.size() - 1).enthalpyFlux();
        var balance = new EnergyBalance(ahead.enthalpyFlux(), drop, jumpLoss, 0, 0, radiated);
        var profile = new ShockProfile(grid.centres(), states, ahead, behind);
        return new GridSolution(
                grid, profile, balance, null, losses, tolerance, balance.error() <= EnergyBalance.TOLERANCE);
    }

    /** The minor elements' radiation is trapped, or absent, as the main one's is. */
    private static Mixture withMinorRadiation(ShockCase shock) {
        return shock.mixture()
                .withModels(model -> model.withRadiativeRates(
                        shock.trappedRadiation().isPresent()
                                ? RadiativeRates.caseB(Continuum.kramers(model.atom()))
                                : RadiativeRates.none(model.atom())))
                .withMain(shock.model());
    }

    /** In W/m³. */
    private static ToDoubleFunction<FlowState> loss(Mixture mixture, RadiativeRates main) {
        var species = new MixtureSpecies(mixture);
        var workspace = new MixtureWorkspace(species);
        List<RadiativeRates> rates = new ArrayList<>(species.ownLight());
        rates.set(0, main);
        double[] sources = new double[species.layout.size()];
        return flow -> {
            workspace.sources(species.toArray(flow.plasma()), rates, sources);
            return -sources[species.layout.totalEnergy()];
        };
    }
}
