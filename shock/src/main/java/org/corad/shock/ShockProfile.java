package org.corad.shock;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.internal.Populations;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.shock.internal.grid.Bracket;

/** The gas along x. It flows towards positive x, and the shock stands at 0. Immutable. */
public final class ShockProfile implements Serializable {
    private static final long serialVersionUID = 1;

    /** The positions and states with the two sides of the jump, both at 0, put between them. */
    private final double[] nodes;

    private final List<FlowState> nodeStates;
    private final int postShock;

    /**
     * Makes a profile, for example from saved tables to restart from.
     *
     * @param positions in m, ascending, none of them 0
     * @param states one a position
     */
    public ShockProfile(double[] positions, List<FlowState> states, FlowState preShock, FlowState postShock) {
        Require.length("positions", positions, states.size());
        for (int k = 0; k < positions.length; k++) {
            if (!Double.isFinite(positions[k]) || positions[k] == 0 || (k > 0 && positions[k] <= positions[k - 1])) {
                throw new IllegalArgumentException(
                        "position " + k + " = " + positions[k] + " m; positions must be finite, ascending and not 0");
            }
        }
        int ahead = (int) Arrays.stream(positions).filter(x -> x < 0).count();
        nodes = new double[positions.length + 2];
        System.arraycopy(positions, 0, nodes, 0, ahead);
        System.arraycopy(positions, ahead, nodes, ahead + 2, positions.length - ahead);
        var all = new ArrayList<>(states);
        all.addAll(ahead, List.of(preShock, postShock));
        nodeStates = List.copyOf(all);
        this.postShock = ahead + 1;
    }

    /** Returns the number of cells. */
    public int size() {
        return nodes.length - 2;
    }

    /** Returns the position of a cell's centre, in m. */
    public double position(int cell) {
        return nodes[node(cell)];
    }

    /** Returns the gas in a cell. */
    public FlowState state(int cell) {
        return nodeStates.get(node(cell));
    }

    /** Returns the gas just ahead of the jump. */
    public FlowState preShock() {
        return nodeStates.get(postShock - 1);
    }

    /** Returns the gas just behind the jump. */
    public FlowState postShock() {
        return nodeStates.get(postShock);
    }

    /**
     * Returns the gas at a position in m, interpolated so that it carries the same mass and momentum as the cells
     * around it. At 0 it is the gas behind the jump, and beyond the outermost cell centres that of those cells.
     */
    public FlowState at(double x) {
        Require.finite("position", x, "m");
        Bracket at = x < 0 ? Bracket.of(nodes, 0, postShock, x) : Bracket.of(nodes, postShock, nodes.length, x + 0.0);
        FlowState low = nodeStates.get(at.low());
        FlowState high = nodeStates.get(at.high());
        if (at.low() == at.high()) {
            return low;
        }
        PlasmaState a = low.plasma();
        PlasmaState b = high.plasma();
        double velocity = at.linear(low.velocity(), high.velocity());
        PlasmaState gas = between(a, b, at, low.velocity() / velocity);
        double warming = at.linear(a.pressure(), b.pressure()) / gas.pressure();
        return new FlowState(
                gas.withTemperatures(warming * gas.heavyTemperature(), warming * gas.electronTemperature()), velocity);
    }

    /** Interpolates every density, and scales each element to the first state's nuclei times a compression. */
    private static PlasmaState between(PlasmaState a, PlasmaState b, Bracket at, double compression) {
        double electronTemperature = at.linear(a.electronTemperature(), b.electronTemperature());
        double heavyTemperature = at.linear(a.heavyTemperature(), b.heavyTemperature());
        Populations first = Populations.of(a);
        double[][] rows = Populations.of(b).byKind();
        for (int kind = 0; kind < rows.length; kind++) {
            for (int level = 0; level < rows[kind].length; level++) {
                rows[kind][level] = at.geometric(first.byKind()[kind][level], rows[kind][level]);
            }
        }
        return new Populations(first.species(), rows)
                .scaleTo(first, compression)
                .toPlasma(heavyTemperature, electronTemperature);
    }

    /** Returns the largest value that a quantity takes behind the shock, such as {@code PlasmaState::ionizationDegree}. */
    public double peak(ToDoubleFunction<PlasmaState> quantity) {
        return nodeStates.subList(postShock, nodes.length).stream()
                .map(FlowState::plasma)
                .mapToDouble(quantity)
                .max()
                .orElseThrow();
    }

    /**
     * Returns the distance in m at which the ionization is first half-way from its pre-shock value to its peak. In a lit
     * shock that peak may be the boundary's; {@link ShockResult#value} gives the shock's own.
     */
    public double halfIonizationDistance() {
        double half = 0.5 * (ionization(postShock) + peak(PlasmaState::ionizationDegree));
        int node = postShock;
        while (ionization(node) < half) {
            node++;
        }
        if (node == postShock) {
            return 0;
        }
        double place = (half - ionization(node - 1)) / (ionization(node) - ionization(node - 1));
        return nodes[node - 1] + place * (nodes[node] - nodes[node - 1]);
    }

    private double ionization(int node) {
        return nodeStates.get(node).plasma().ionizationDegree();
    }

    private int node(int cell) {
        return Require.inRange("cell", cell, 0, size() - 1) < postShock - 1 ? cell : cell + 2;
    }
}
