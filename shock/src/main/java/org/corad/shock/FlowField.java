package org.corad.shock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.thermo.PlasmaState;

/** The gas in every cell while it is being iterated. */
final class FlowField {
    final ShockCase shock;
    final FlowEquations equations;

    /** By cell, the unknowns of {@link FlowEquations}. */
    final double[][] unknowns;

    private CellGrid grid;
    private FlowState inflow;
    private FlowState preShock;
    private FlowState postShock;
    private Stream ahead;
    private Stream behind;

    /** Fills the cells with the free stream and its frozen jump. */
    FlowField(ShockCase shock, FlowEquations equations, CellGrid grid) {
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
        unknowns = new double[grid.size()][];
        Arrays.setAll(unknowns, cell -> (cell < grid.shock() ? first : second).clone());
    }

    CellGrid grid() {
        return grid;
    }

    /** Moves the cells, each with its gas. */
    void setGrid(CellGrid moved) {
        grid = moved;
    }

    Stream stream(int cell) {
        return cell < grid.shock() ? ahead : behind;
    }

    FlowState inflow() {
        return inflow;
    }

    FlowState preShock() {
        return preShock;
    }

    FlowState postShock() {
        return postShock;
    }

    void setInflow(FlowState state) {
        inflow = state;
        ahead = Stream.of(state);
    }

    /** Jumps from the carried quantities on the shock's face. Returns false if they are no supersonic flow. */
    boolean jump(double[] carried) {
        double[] face = new double[equations.size];
        if (!equations.uncarry(ahead, carried, face)) {
            return false;
        }
        setPreShock(equations.toFlow(ahead, face));
        return true;
    }

    void setPreShock(FlowState state) {
        preShock = state;
        postShock = shock.jump().across(state, shock.electrons());
        behind = Stream.of(postShock);
    }

    /** The carried quantities on a cell's downstream face. */
    double[] leaving(int cell) {
        var balance = new CellBalance(equations, stream(cell));
        balance.extrapolate(unknowns[cell - 1]);
        balance.enter(grid, cell);
        balance.extrapolate(unknowns[cell]);
        return balance.leaving;
    }

    /** Takes the composition and temperatures of a gas as the guess for a cell. */
    void guess(int cell, PlasmaState gas) {
        double[] guess = equations.toUnknowns(new FlowState(gas, 1));
        setGuess(cell, guess, gas.heavyTemperature());
    }

    /** Takes shares and an electron temperature as the guess for a cell, with the ω that gives this heavy temperature. */
    private void setGuess(int cell, double[] guess, double heavyTemperature) {
        Stream stream = stream(cell);
        double wanted = heavyTemperature + guess[equations.ion] * guess[equations.electron];
        guess[equations.omega] = stream.omegaNear(wanted);
        guess[equations.electron] *= stream.pressureTemperature(guess[equations.omega]) / wanted;
        unknowns[cell] = guess;
    }

    /** Takes a solution on other cells as the guess, interpolating logarithms on each side of the shock. */
    void interpolate(FlowField other) {
        setInflow(other.inflow);
        setPreShock(other.preShock);
        double[] centres = other.grid.centres();
        for (int cell = 0; cell < grid.size(); cell++) {
            boolean isAhead = cell < grid.shock();
            Bracket at = Bracket.of(
                    centres,
                    isAhead ? 0 : other.grid.shock(),
                    isAhead ? other.grid.shock() : centres.length,
                    grid.centre(cell));
            double[] low = other.unknowns[at.low()];
            double[] high = other.unknowns[at.high()];
            double[] guess = new double[equations.size];
            Arrays.setAll(guess, i -> at.geometric(low[i], high[i]));
            Stream stream = stream(cell);
            setGuess(
                    cell,
                    guess,
                    at.geometric(equations.heavyTemperature(stream, low), equations.heavyTemperature(stream, high)));
        }
    }

    /** Writes the logarithm of every unknown, cell after cell. */
    void writeLogarithms(double[] out) {
        for (int cell = 0, k = 0; cell < unknowns.length; cell++) {
            for (double value : unknowns[cell]) {
                out[k++] = Math.log(value);
            }
        }
    }

    /** Takes new unknowns from their logarithms, so none is negative. A cell that would be unphysical stays as it is. */
    void readLogarithms(double[] logarithms) {
        double[] trial = new double[equations.size];
        for (int cell = 0, k = 0; cell < unknowns.length; cell++) {
            for (int i = 0; i < trial.length; i++) {
                trial[i] = Math.max(Math.exp(logarithms[k++]), FlowEquations.LEAST_SHARE);
            }
            offer(cell, trial);
        }
    }

    /** Copies unknowns into a cell unless they are unphysical. */
    void offer(int cell, double[] trial) {
        if (equations.isPhysical(stream(cell), trial)) {
            System.arraycopy(trial, 0, unknowns[cell], 0, trial.length);
        }
    }

    ShockProfile toProfile() {
        List<FlowState> states = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            states.add(equations.toFlow(stream(cell), unknowns[cell]));
        }
        return new ShockProfile(grid.centres(), states, preShock, postShock);
    }
}
