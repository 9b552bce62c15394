package org.corad.shock;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.corad.core.internal.DenseLu;
import org.corad.core.light.RadiativeRates;
import org.jspecify.annotations.Nullable;

/**
 * One Newton step of the flow and the thick light together.
 *
 * <p>The residual is exact, so the step vanishes only at the true solution. In the Jacobian, transfer is replaced by
 * diffusion in a few bands ({@link BandResponse}), which conserves photons and so holds the slow modes that a local
 * operator misses: resonance scattering over many cells, and fronts that move with their own opacity.
 *
 * <p>The linear system is eliminated in one sweep downstream. On each face, everything upstream is summed up as an
 * affine function of the bands' intensities: the photon fluxes through the face, the carried quantities on it, and
 * those in the cell before. Like the transfer solver's ladder it works with resistances, so thin cells do no harm.
 * A sweep back gives the step. Affine maps are stored as rows of coefficients with the constants last.
 */
final class CoupledCorrection {
    /** The resistance of a dark boundary, where the mean intensity is twice the flux. */
    private static final double BOUNDARY = 2;

    /** The residual's column, and one for each front's shift. */
    private static final int CONSTANTS = 1 + Front.MOST;

    private final FlowField field;
    private final FlowEquations equations;
    private final List<Channel> channels;
    private final BandResponse response;
    private final CellBalance balance;
    private final int size;
    private final int bands;
    private final DenseLu gasLu;
    private final DenseLu bandLu;

    /** By cell: the step as a function of the cell's intensities, and those as a function of the next cell's. */
    private final double[][][] steps;

    private final double[][][] intensities;

    private final double[][] flux;
    private final double[][] onFace;
    private final double[][] inCell;

    /** By band: the intensity on the cell's downstream face, as a function of the cell's own. */
    private final double[][] crossing;

    private final double[][] opacityChange;
    private final double[][] emissionChange;
    private final double[][] transposed;
    private final double[] widthChange;
    private final double[] square;
    private final double[][] shift;
    private List<Front> fronts = List.of();
    private int columns;

    CoupledCorrection(FlowField field, List<Channel> channels, BandResponse response) {
        this.field = field;
        this.channels = channels;
        this.response = response;
        equations = field.equations;
        balance = new CellBalance(equations, field.stream(0));
        size = equations.size;
        bands = response.thickness.length;
        gasLu = new DenseLu(size);
        bandLu = new DenseLu(bands);
        steps = new double[field.grid().size()][size][bands + CONSTANTS];
        intensities = new double[field.grid().size()][bands][bands + CONSTANTS];
        flux = new double[bands][bands + CONSTANTS];
        onFace = new double[size][bands + CONSTANTS];
        inCell = new double[size][bands + CONSTANTS];
        crossing = new double[bands][bands + CONSTANTS];
        opacityChange = new double[channels.size()][bands + CONSTANTS];
        emissionChange = new double[channels.size()][bands + CONSTANTS];
        transposed = new double[bands + CONSTANTS][2 * bands + 2 * size];
        widthChange = new double[bands + CONSTANTS];
        square = new double[bands * bands];
        shift = new double[CONSTANTS][bands];
    }

    /**
     * Computes the step on fixed cells, and its derivative with each front's shift.
     *
     * @param lightInCell the rates in the present light; plain for the channels, and in any form for the rest
     * @param out receives those, each by cell as the relative change of every unknown
     * @return false if the system is singular
     */
    boolean solve(IntFunction<RadiativeRates> lightInCell, List<Front> moving, double[][][] out) {
        fronts = moving;
        columns = bands + 1 + fronts.size();
        CellGrid grid = field.grid();
        for (int cell = 0; cell < grid.size(); cell++) {
            response.evaluate(cell);
            if (cell == 0) {
                startAtDarkBoundary();
            } else if (!crossInto(cell, response.halfResistance)) {
                return false;
            }
            if (cell == 0 || cell == grid.shock()) {
                startStream(cell);
            }
            balance.enter(grid, cell);
            balance.linearize(field.unknowns[cell], lightInCell.apply(cell), 0);
            if (!solveGas(cell)) {
                return false;
            }
            passOn(cell);
        }
        double[] dark = new double[bands];
        Arrays.fill(dark, BOUNDARY);
        boolean regular = crossInto(grid.size(), dark);
        for (int column = bands; column < columns && regular; column++) {
            regular = substituteBack(column, out[column - bands]);
        }
        return regular;
    }

    private void startAtDarkBoundary() {
        for (double[][] map : List.of(flux, onFace, inCell)) {
            for (double[] row : map) {
                Arrays.fill(row, 0);
            }
        }
        for (int g = 0; g < bands; g++) {
            flux[g][g] = -1 / (BOUNDARY + response.halfResistance[g]);
        }
    }

    /** The shares pass the jump unchanged. */
    private void startStream(int cell) {
        if (cell > 0) {
            double[][] slopes = field.jumpSlopes(balance.leaving);
            double[][] ahead = {
                onFace[equations.ion], onFace[equations.electron].clone(), onFace[equations.omega].clone()
            };
            combine(slopes[0], ahead, onFace[equations.electron]);
            combine(slopes[1], ahead, onFace[equations.omega]);
        }
        balance.start(cell == 0 ? field.inflow() : field.postShock());
    }

    /** Solves the cell's gas for each band's intensity, as the flux from upstream sees it, and for the residual. */
    private boolean solveGas(int cell) {
        double[][] step = steps[cell];
        for (int i = 0; i < size; i++) {
            double[] row = step[i];
            double[] face = onFace[i];
            double[] before = inCell[i];
            double byBefore = balance.byBefore[i];
            for (int g = 0; g < columns; g++) {
                row[g] = face[g] - byBefore * before[g];
            }
            row[bands] += balance.deficit[i];
            addStretch(cell, row, field.grid().width(cell) * equations.rates[i]);
        }
        Stream stream = balance.stream();
        for (int c = 0; c < channels.size(); c++) {
            double[] transition = response.gas.transition[c];
            for (int i = 0; i <= equations.ion; i++) {
                if (transition[i] != 0) {
                    addAbsorption(cell, c, i, step[i], transition[i] / stream.heavyFlux(), null);
                }
            }
            addAbsorption(
                    cell,
                    c,
                    equations.omega,
                    step[equations.omega],
                    FlowEquations.enthalpyRatePerPower(stream),
                    response.photonEnergy);
            if (channels.get(c).isContinuum()) {
                double rate = equations.electronRatePerPower(stream, field.unknowns[cell]);
                addAbsorption(cell, c, equations.electron, step[equations.electron], rate, response.heat);
            }
        }
        if (!gasLu.factor(balance.matrix)) {
            return false;
        }
        gasLu.solve(step, columns);
        return true;
    }

    /** Adds a channel's absorptions to one equation. More opacity in the cell's first half dims its centre. */
    private void addAbsorption(
            int cell, int c, int equation, double[] row, double factor, double @Nullable [] energies) {
        Channel channel = channels.get(c);
        double dimming = 0;
        double widening = 0;
        for (int g = channel.firstBand(); g < channel.endBand(); g++) {
            double perPhoton = factor * (energies == null ? 1 : energies[g]);
            double gain = perPhoton * response.ownThickness[g];
            widening += perPhoton * response.netByWidth[g]
                    + gain * response.fluxBefore[g] * response.halfResistance[g] * response.resistanceByWidth[g];
            row[g] += gain;
            dimming += gain * drop(g, response.fluxBefore);
            addStretch(cell, row, -gain * response.fluxBefore[g] * response.halfResistance[g]);
        }
        double[] slopes = response.gas.opacitySlopes[c];
        for (int j = 0; j < size; j++) {
            balance.matrix[equation * size + j] += dimming * slopes[j] + widening * response.gas.widthSlopes[j];
        }
    }

    /** Adds a term that is proportional to the relative change of the cell's width. */
    private void addStretch(int cell, double[] row, double factor) {
        for (int f = 0; f < fronts.size(); f++) {
            row[bands + 1 + f] += factor * fronts.get(f).stretch[cell];
        }
    }

    /** How far a band's intensity falls over half the cell when the channel's opacity doubles, at a fixed flux. */
    private double drop(int band, double[] fluxes) {
        return fluxes[band] * response.halfResistance[band] * response.ownShare[band];
    }

    /** Moves the three affine maps from the cell's upstream face to its downstream one. */
    private void passOn(int cell) {
        double[][] step = steps[cell];
        combine(response.gas.widthSlopes, step, widthChange);
        for (int c = 0; c < channels.size(); c++) {
            combine(response.gas.opacitySlopes[c], step, opacityChange[c]);
            combine(response.gas.emissionSlopes[c], step, emissionChange[c]);
            double[] opacity = opacityChange[c];
            double[] emission = emissionChange[c];
            double[] temperature = step[equations.electron];
            for (int g = channels.get(c).firstBand(); g < channels.get(c).endBand(); g++) {
                double dropBefore = drop(g, response.fluxBefore);
                double byOpacity = response.thickness[g] * dropBefore - response.absorbed[g];
                double byEmission = response.emitted[g];
                double byTemperature = byEmission * response.emissionByTemperature[g];
                double dropAcross = dropBefore + drop(g, response.fluxAfter);
                double resistance = response.halfResistance[g];
                double[] row = flux[g];
                double[] across = crossing[g];
                double before = response.fluxBefore[g];
                double after = response.fluxAfter[g];
                double widened = resistance * response.resistanceByWidth[g];
                double byWidth = response.netByWidth[g] + response.thickness[g] * before * widened;
                double dropByWidth = (before + after) * widened;
                row[g] -= response.thickness[g];
                addStretch(cell, row, after - before + response.thickness[g] * before * resistance);
                for (int h = 0; h < columns; h++) {
                    row[h] += byEmission * emission[h]
                            + byTemperature * temperature[h]
                            + byOpacity * opacity[h]
                            + byWidth * widthChange[h];
                    across[h] = -dropAcross * opacity[h] - dropByWidth * widthChange[h] - resistance * row[h];
                }
                across[g] += 1;
                addStretch(cell, across, -(before + after) * resistance);
            }
        }
        for (int i = 0; i < size; i++) {
            double[] face = onFace[i];
            double[] own = inCell[i];
            for (int g = 0; g < columns; g++) {
                face[g] = balance.byBefore[i] * own[g];
            }
            if (i <= equations.ion) {
                System.arraycopy(step[i], 0, own, 0, columns);
                scale(own, balance.carried[i]);
            } else {
                combine(i == equations.electron ? balance.electronSlopes : balance.enthalpySlopes, step, own);
            }
            for (int g = 0; g < columns; g++) {
                face[g] += balance.byOwn[i] * own[g];
            }
        }
    }

    /** Crosses the first half of a cell, and rewrites the maps in terms of that cell's intensities. */
    private boolean crossInto(int cell, double[] resistance) {
        for (int g = 0; g < bands; g++) {
            for (int h = 0; h < bands; h++) {
                square[h * bands + g] = crossing[g][h] - resistance[g] * flux[g][h];
            }
            for (int h = bands; h < columns; h++) {
                shift[h - bands][g] = crossing[g][h] - resistance[g] * flux[g][h];
            }
        }
        double[][] own = intensities[cell - 1];
        for (int g = 0; g < bands; g++) {
            Arrays.fill(own[g], 0);
            own[g][g] = 1;
        }
        List<double[][]> maps = List.of(flux, own, onFace, inCell);
        int column = 0;
        for (double[][] map : maps) {
            for (double[] row : map) {
                for (int g = 0; g < bands; g++) {
                    transposed[g][column] = row[g];
                }
                column++;
            }
        }
        if (!bandLu.factor(square)) {
            return false;
        }
        bandLu.solve(transposed, column);
        for (int h = bands; h < columns; h++) {
            combine(shift[h - bands], transposed, transposed[h]);
        }
        column = 0;
        for (double[][] map : maps) {
            for (double[] row : map) {
                for (int g = 0; g < bands; g++) {
                    row[g] = transposed[g][column];
                }
                for (int h = bands; h < columns; h++) {
                    row[h] -= transposed[h][column];
                }
                column++;
            }
        }
        return true;
    }

    private boolean substituteBack(int column, double[][] step) {
        double[] next = new double[bands];
        double[] own = new double[bands];
        double sum = 0;
        for (int cell = step.length - 1; cell >= 0; cell--) {
            for (int g = 0; g < bands; g++) {
                own[g] = intensities[cell][g][column] + dot(intensities[cell][g], next);
            }
            for (int i = 0; i < size; i++) {
                step[cell][i] = steps[cell][i][column] + dot(steps[cell][i], own);
                sum += step[cell][i];
            }
            System.arraycopy(own, 0, next, 0, bands);
        }
        return Double.isFinite(sum);
    }

    private double dot(double[] map, double[] argument) {
        double value = 0;
        for (int g = 0; g < bands; g++) {
            value += map[g] * argument[g];
        }
        return value;
    }

    private static void combine(double[] weights, double[][] rows, double[] out) {
        Arrays.fill(out, 0);
        for (int j = 0; j < weights.length; j++) {
            double weight = weights[j];
            if (weight != 0) {
                double[] row = rows[j];
                for (int g = 0; g < out.length; g++) {
                    out[g] += weight * row[g];
                }
            }
        }
    }

    private static void scale(double[] row, double factor) {
        for (int g = 0; g < row.length; g++) {
            row[g] *= factor;
        }
    }
}
