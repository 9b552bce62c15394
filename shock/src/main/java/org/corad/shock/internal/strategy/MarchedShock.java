package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.corad.core.light.RadiativeRates;
import org.corad.shock.EnergyBalance;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockMarcher;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.CellGrid;

/** A shock without radiation. Nothing travels upstream, so one march from the jump solves it, and the cells only sample it. */
final class MarchedShock {
    private MarchedShock() {}

    static GridSolution solve(ShockCase shock, CellGrid grid) {
        FlowState ahead = shock.freeStream();
        FlowState behind = shock.jump().across(ahead, shock.electrons());
        RadiativeRates dark = RadiativeRates.none(shock.model().atom());
        double tolerance = 1e-3 * shock.tolerance();
        List<FlowState> states = new ArrayList<>(Collections.nCopies(grid.shock(), ahead));
        states.addAll(ShockMarcher.of(shock.model())
                .withTolerance(tolerance)
                .march(behind, x -> dark, Arrays.copyOfRange(grid.centres(), grid.shock(), grid.size())));
        double jumpLoss = ahead.enthalpyFlux() - behind.enthalpyFlux();
        double drop = behind.enthalpyFlux() - states.get(grid.size() - 1).enthalpyFlux();
        var balance = new EnergyBalance(ahead.enthalpyFlux(), drop, jumpLoss, 0, 0, 0);
        var profile = new ShockProfile(grid.centres(), states, ahead, behind);
        return new GridSolution(grid, profile, balance, null, tolerance, balance.error() <= EnergyBalance.TOLERANCE);
    }
}
