package org.corad.shock.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.CellGrid;
import org.jspecify.annotations.Nullable;

/** The gas in every cell while it is being iterated. */
public final class FlowField {
    public final ShockCase shock;
    public final FlowEquations equations;

    /** By cell, the unknowns of {@link FlowEquations}. */
    public final double[][] unknowns;

    /** By cell, the radiative rates of each element after the main one. They are their models' own at first. */
    public final RadiativeRates[][] minorRates;

    private CellGrid grid;
    private FlowState inflow;
    private FlowState preShock;
    private FlowState postShock;
    private Stream ahead;
    private Stream behind;

    /** Fills the cells with the free stream and its frozen jump. */
    public FlowField(ShockCase shock, FlowEquations equations, CellGrid grid) {
        this.shock = shock;
        this.equations = equations;
        this.grid = grid;
        inflow = shock.freeStream();
        preShock = inflow;
        postShock = shock.jump().across(inflow, shock.electrons());
        ahead = Stream.of(inflow);
        behind = Stream.of(postShock);
        double[] first = equations.toUnknowns(inflow);
        double[] second = equations.toUnknowns(postShock);
        RadiativeRates[] own = equations.species.ownLight().stream().skip(1).toArray(RadiativeRates[]::new);
        minorRates = new RadiativeRates[grid.size()][];
        Arrays.setAll(minorRates, cell -> own.clone());
        unknowns = new double[grid.size()][];
        Arrays.setAll(unknowns, cell -> (cell < grid.shock() ? first : second).clone());
    }

    public CellGrid grid() {
        return grid;
    }

    /** Moves the cells, each with its gas. */
    public void setGrid(CellGrid moved) {
        grid = moved;
    }

    public Stream stream(int cell) {
        return cell < grid.shock() ? ahead : behind;
    }

    public FlowState inflow() {
        return inflow;
    }

    public FlowState preShock() {
        return preShock;
    }

    public FlowState postShock() {
        return postShock;
    }

    public void setInflow(FlowState state) {
        inflow = state;
        ahead = Stream.of(state);
    }

    /** Jumps from the carried quantities on the shock's face. Returns false if they are no supersonic flow. */
    public boolean jump(double[] carried) {
        double[] face = new double[equations.size];
        if (!equations.uncarry(ahead, carried, face)) {
            return false;
        }
        FlowState state = equations.toFlow(ahead, face);
        if (state.machNumber() > 1) {
            setPreShock(state);
        }
        return state.machNumber() > 1;
    }

    /** A jump that drops momentum changes the stream behind it, where each cell then keeps its enthalpy. */
    private void setPreShock(FlowState state) {
        Stream old = behind;
        preShock = state;
        postShock = shock.jump().across(state, shock.electrons());
        behind = Stream.of(postShock);
        for (int cell = grid.shock(); cell < grid.size(); cell++) {
            double omega = behind.omegaAtEnthalpy(old.enthalpy(unknowns[cell][equations.omega]));
            if (behind.isOnBranch(omega)) {
                unknowns[cell][equations.omega] = omega;
            }
        }
    }

    /**
     * The derivatives of the electrons' entropy and of the enthalpy behind the jump with the carried quantities ahead of
     * it. By differences; the identity where those have no flow.
     */
    public double[][] jumpSlopes(double[] carried) {
        double[][] slopes = new double[2][equations.size];
        slopes[0][equations.electron] = 1;
        slopes[1][equations.omega] = 1;
        double[] base = jumped(carried);
        for (int k = 0; k < 3; k++) {
            double[] moved = carried.clone();
            double change = -1e-7 * moved[equations.ion + k];
            moved[equations.ion + k] += change;
            moved[0] -= k == 0 ? change : 0;
            double[] after = jumped(moved);
            if (base != null && after != null) {
                slopes[0][equations.ion + k] = (after[equations.electron] - base[equations.electron]) / change;
                slopes[1][equations.ion + k] = k == 0 && carried[equations.ion] < 1e-4
                        ? 0
                        : (after[equations.omega] - base[equations.omega]) / change;
            }
        }
        return slopes;
    }

    private double @Nullable [] jumped(double[] carried) {
        double[] face = new double[equations.size];
        if (!equations.uncarry(ahead, carried, face)) {
            return null;
        }
        FlowState before = equations.toFlow(ahead, face);
        if (!(before.machNumber() > 1)) {
            return null;
        }
        FlowState state = shock.jump().across(before, shock.electrons());
        equations.carry(Stream.of(state), equations.toUnknowns(state), face);
        return face;
    }

    /** The carried quantities on a cell's downstream face. */
    public double[] leaving(int cell) {
        var balance = new CellBalance(equations, stream(cell));
        balance.extrapolate(unknowns[cell - 1]);
        balance.enter(grid, cell);
        balance.extrapolate(unknowns[cell]);
        return balance.leaving;
    }

    /** Takes the composition and temperatures of a gas as the guess for a cell. */
    public void guess(int cell, PlasmaState gas) {
        double[] guess = equations.toUnknowns(new FlowState(gas, 1));
        Stream stream = stream(cell);
        double wanted = equations.particles(guess) * gas.heavyTemperature()
                + equations.electrons(guess) * guess[equations.electron];
        guess[equations.omega] = stream.omegaNear(wanted);
        guess[equations.electron] *= stream.pressureTemperature(guess[equations.omega]) / wanted;
        offer(cell, guess);
    }

    /** The length of the array that {@link #write} fills. */
    public int length() {
        return grid.size() * (equations.size + 1) + 1;
    }

    /** Writes the logarithm of every unknown, cell after cell, and then the faces. */
    public void write(double[] out) {
        int k = 0;
        for (double[] cell : unknowns) {
            for (double value : cell) {
                out[k++] = Math.log(value);
            }
        }
        grid.writeFaces(out, k);
    }

    /** The inverse of {@link #write}, so no unknown is negative. A cell that would be unphysical stays as it is. */
    public void read(double[] logarithms) {
        double[] trial = new double[equations.size];
        for (int cell = 0, k = 0; cell < unknowns.length; cell++) {
            for (int i = 0; i < trial.length; i++) {
                trial[i] = Math.max(Math.exp(logarithms[k++]), FlowEquations.LEAST_FRACTION);
            }
            offer(cell, trial);
        }
        grid = grid.withFaces(logarithms, grid.size() * equations.size);
    }

    /** Copies unknowns into a cell unless they are unphysical. */
    public void offer(int cell, double[] trial) {
        if (equations.isPhysical(stream(cell), trial)) {
            System.arraycopy(trial, 0, unknowns[cell], 0, trial.length);
        }
    }

    public ShockProfile toProfile() {
        List<FlowState> states = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            states.add(equations.toFlow(stream(cell), unknowns[cell]));
        }
        return new ShockProfile(grid.centres(), states, preShock, postShock);
    }
}
