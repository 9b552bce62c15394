package org.corad.shock.internal.strategy;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.corad.core.internal.Populations;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.WarningKind;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.radiation.RadiationField;

/**
 * Chooses the lengths that a case leaves open. They start with as much gas as the paper's 2000 m and 500 m hold, and
 * more for a shock whose radiation ionizes all the gas ahead. Then they grow fourfold, a few times at most, while they
 * cut off the precursor or the relaxation.
 */
public final class DomainRule {
    static final double GROWTH = 4;
    private static final double MOST_UPSTREAM_GROWTH = 4;
    private static final double MOST_DOWNSTREAM_GROWTH = 256;

    private DomainRule() {}

    /** How many times longer a case's lengths are than those of the paper's gas. */
    static double lengthScale(ShockCase shock) {
        return 5 / shock.pressure() * (shock.temperature() / 5000);
    }

    /** The kinetic and formation energy that the gas brings in, over what would ionize all of its main element. */
    public static double ionizingPower(ShockCase shock) {
        PlasmaState gas = shock.freeStream().plasma();
        double energy = 0.5 * shock.freeStream().massFlux() * shock.speed() + gas.formationEnergy();
        return (energy - bondEnergy(gas)) / (gas.nucleusDensity() * gas.atom().ionizationEnergy());
    }

    /** What the formation energy would be if all were ground-state atoms, in J/m³. */
    static double bondEnergy(PlasmaState gas) {
        return gas.nucleusDensity() * Populations.of(gas).species().energies[0];
    }

    /** A shock sends about one ionizing photon upstream for each 1.9 ionization energies that its gas brings in. */
    public static Domain first(ShockCase shock) {
        double surplus = Math.max(
                0, ionizingPower(shock) / 1.9 - 1 + shock.freeStream().plasma().ionizationDegree());
        double scale = lengthScale(shock);
        return new Domain(
                shock.upstreamLength().orElse(2000 * scale * (1 + 14 * surplus)),
                shock.downstreamLength().orElse(500 * scale * (1 + 4 * surplus)));
    }

    /** The domain to try after a solution; the same one if it will do. */
    static Domain next(ShockCase shock, GridSolution solution) {
        Domain first = first(shock);
        Domain now = solution.grid().domain();
        boolean up = shock.upstreamLength().isEmpty()
                && now.upstream() < MOST_UPSTREAM_GROWTH * first.upstream()
                && WarningKind.PRECURSOR_CUT_OFF.isBeyond(precursorLeak(solution));
        boolean down = shock.downstreamLength().isEmpty()
                && now.downstream() < MOST_DOWNSTREAM_GROWTH * first.downstream()
                && WarningKind.RELAXATION_CUT_OFF.isBeyond(relaxationTail(solution));
        return now.times(up ? GROWTH : 1, down ? GROWTH : 1);
    }

    /**
     * The ionizing photons that cross the whole precursor, over those that the shock sends or the ions that reach it,
     * whichever are more. The least flux counts, since warm inflow adds radiation of its own near the boundary.
     */
    public static double precursorLeak(GridSolution solution) {
        RadiationField radiation = solution.radiation();
        PlasmaState inflow = solution.profile().state(0).plasma();
        // Molecules let the light through, however long the domain.
        if (radiation == null || inflow.elementDensity() < 0.1 * inflow.nucleusDensity()) {
            return 0;
        }
        double crossing = Arrays.stream(radiation.ionizingFlux).min().orElseThrow();
        FlowState preShock = solution.profile().preShock();
        return crossing
                / Math.max(
                        radiation.ionizingFlux[solution.grid().shock()],
                        preShock.plasma().ionDensity() * preShock.velocity());
    }

    /** The fall of the ionization on the way in, over the ionization at the jump. */
    public static double inflowRecombination(GridSolution solution) {
        ShockProfile profile = solution.profile();
        double inflow = profile.state(0).plasma().ionizationDegree();
        double least = inflow;
        for (int cell = 0; cell < solution.grid().shock(); cell++) {
            least = Math.min(least, profile.state(cell).plasma().ionizationDegree());
        }
        return (inflow - least) / profile.preShock().plasma().ionizationDegree();
    }

    /** The part of the ionization or of the cooling that the second half of the length behind the shock holds. */
    public static double relaxationTail(GridSolution solution) {
        return Math.max(
                tail(solution, flow -> flow.plasma().ionizationDegree(), true),
                solution.radiation() == null && solution.balance().radiated() == 0
                        ? 0
                        : tail(solution, FlowState::enthalpyFlux, false));
    }

    private static double tail(GridSolution solution, ToDoubleFunction<FlowState> quantity, boolean rises) {
        ShockProfile profile = solution.profile();
        double length = solution.grid().domain().downstream();
        double start = quantity.applyAsDouble(profile.postShock());
        double end = quantity.applyAsDouble(profile.at(length));
        double sign = rises ? 1 : -1;
        double whole = sign * (end - start);
        return whole > 1e-6 * start ? sign * (end - quantity.applyAsDouble(profile.at(length / 2))) / whole : 0;
    }
}
