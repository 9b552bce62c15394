package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.radiation.transfer.Side;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;

/**
 * The gas whose state is the shock's work. Behind the jump a shock's gas cools, and ionizes once. Where it warms or
 * ionizes again, light that enters the domain has taken over, and what follows describes the boundary.
 */
public final class OwnZone {
    /** Relative changes that are more than the wiggles of coarse cells. */
    private static final double WARMING = 0.005;

    private static final double RECOMBINATION = 0.02;

    /** The part of the length that a lit end heats even where the shock's gas is still relaxing. */
    private static final double SKIN = 0.1;

    private OwnZone() {}

    /** The profile up to the {@link #end}. */
    static ShockProfile of(ShockCase shock, GridSolution solution) {
        ShockProfile profile = solution.profile();
        double end = end(shock, solution);
        if (end == solution.grid().domain().downstream()) {
            return profile;
        }
        double[] inside = IntStream.range(0, profile.size())
                .mapToDouble(profile::position)
                .filter(x -> x < end)
                .toArray();
        List<FlowState> states = new ArrayList<>();
        IntStream.range(0, inside.length).forEach(cell -> states.add(profile.state(cell)));
        states.add(profile.at(end));
        double[] positions = DoubleStream.concat(DoubleStream.of(inside), DoubleStream.of(end))
                .toArray();
        return new ShockProfile(positions, states, profile.preShock(), profile.postShock());
    }

    /** Whether light that enters has taken over within the nearer half of the length behind the jump. */
    public static boolean endsEarly(ShockCase shock, GridSolution solution) {
        return end(shock, solution) < solution.grid().domain().downstream() / 2;
    }

    /** The zone's end in m; between dark boundaries, the domain's. */
    public static double end(ShockCase shock, GridSolution solution) {
        double length = solution.grid().domain().downstream();
        if (shock.boundary(Side.LOW).isEmpty() && shock.boundary(Side.HIGH).isEmpty()) {
            return length;
        }
        ShockProfile profile = solution.profile();
        int first = solution.grid().shock();
        int coolest = first;
        double peak = 0;
        for (int cell = first; cell < profile.size(); cell++) {
            coolest = temperature(profile, cell) < temperature(profile, coolest) ? cell : coolest;
            if (temperature(profile, cell) > (1 + WARMING) * temperature(profile, coolest)) {
                return coolest == first
                        ? profile.position(first)
                        : Vertex.around(profile, coolest, each -> temperature(profile, each))
                                .position();
            }
            double ionization = profile.state(cell).plasma().ionizationDegree();
            peak = Math.max(peak, ionization);
            if (ionization < (1 - RECOMBINATION) * peak
                    && peak > 1.5 * profile.postShock().plasma().ionizationDegree()) {
                return profile.position(cell);
            }
        }
        boolean heated = shock.boundary(Side.HIGH).isPresent() && solution.losses()[profile.size() - 1] < 0;
        return heated ? (1 - SKIN) * length : length;
    }

    private static double temperature(ShockProfile profile, int cell) {
        return profile.state(cell).plasma().heavyTemperature();
    }
}
