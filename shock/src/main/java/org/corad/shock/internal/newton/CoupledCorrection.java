package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.corad.core.light.RadiativeRates;
import org.corad.shock.internal.flow.CellBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.radiation.BandResponse;
import org.corad.shock.internal.radiation.ThickTransition;

/**
 * Solves the linear system of one Newton step of the flow and the thick radiation together. The manual's page on the
 * method has the system and its symbols.
 *
 * <p>The residual is exact, so the step vanishes only at the true solution. In the Jacobian, transfer is replaced by
 * diffusion in a few bands ({@link BandResponse}), which conserves photons and so holds the slow modes that a local
 * operator misses: resonance scattering over many cells, and fronts that move with their own opacity.
 *
 * <p>A sweep downstream eliminates one cell after another, and keeps each cell's x as a map of its y, and its y as a
 * map of the next cell's. Beyond the last cell y is 0, so a sweep back gives the step.
 */
final class CoupledCorrection {
    private final FlowField field;
    private final BandResponse response;
    private final CellBalance balance;
    private final Columns columns;
    private final Face face;
    private final GasElimination gas;
    private final BandDiffusion diffusion;
    private final double[][][] gasMaps;
    private final double[][][] intensityMaps;

    CoupledCorrection(FlowField field, List<ThickTransition> transitions, BandResponse response) {
        this.field = field;
        this.response = response;
        FlowEquations equations = field.equations;
        balance = new CellBalance(equations, field.stream(0));
        columns = new Columns(response.thickness.length);
        face = new Face(columns, equations.size);
        gas = new GasElimination(field, transitions, response, balance, columns);
        diffusion = new BandDiffusion(transitions, response, columns, equations.electron);
        gasMaps = new double[field.grid().size()][][];
        intensityMaps = new double[field.grid().size()][][];
        Arrays.setAll(gasMaps, cell -> columns.newMap(equations.size));
        Arrays.setAll(intensityMaps, cell -> columns.newMap(columns.bands));
    }

    /**
     * Computes the step on fixed cells, and its derivative with each front's shift.
     *
     * @param ratesInCell the rates in the present radiation; plain for the thick transitions, in any form for the rest
     * @param out receives those, each by cell as the relative change of every unknown
     * @return false if the system is singular
     */
    boolean solve(IntFunction<RadiativeRates> ratesInCell, List<Front> fronts, double[][][] out) {
        columns.setFronts(fronts);
        boolean regular = eliminate(ratesInCell);
        for (int k = 0; k <= fronts.size() && regular; k++) {
            regular = substituteBack(columns.residual() + k, out[k]);
        }
        return regular;
    }

    private boolean eliminate(IntFunction<RadiativeRates> ratesInCell) {
        CellGrid grid = field.grid();
        for (int cell = 0; cell < grid.size(); cell++) {
            response.evaluate(cell);
            if (cell == 0) {
                face.startAtBoundary(response.halfResistance);
                balance.start(field.inflow());
            } else if (!face.moveOn(response.halfResistance, intensityMaps[cell - 1])) {
                return false;
            }
            if (cell == grid.shock()) {
                face.crossJump(field.jumpSlopes(balance.leaving));
                balance.start(field.postShock());
            }
            balance.enter(grid, cell);
            balance.linearize(field.unknowns[cell], ratesInCell.apply(cell), 0);
            if (!gas.solve(cell, face, gasMaps[cell])) {
                return false;
            }
            gas.passOn(gasMaps[cell], face);
            diffusion.passOn(cell, gasMaps[cell], face);
        }
        double[] boundary = new double[columns.bands];
        Arrays.fill(boundary, Face.BOUNDARY);
        return face.moveOn(boundary, intensityMaps[grid.size() - 1]);
    }

    private boolean substituteBack(int constant, double[][] x) {
        double[] next = new double[columns.bands];
        double[] y = new double[columns.bands];
        double sum = 0;
        for (int cell = x.length - 1; cell >= 0; cell--) {
            for (int g = 0; g < y.length; g++) {
                y[g] = columns.value(intensityMaps[cell][g], next, constant);
            }
            for (int i = 0; i < x[cell].length; i++) {
                x[cell][i] = columns.value(gasMaps[cell][i], y, constant);
                sum += x[cell][i];
            }
            System.arraycopy(y, 0, next, 0, y.length);
        }
        return Double.isFinite(sum);
    }
}
