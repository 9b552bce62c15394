package org.corad.shock.internal.newton;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.radiation.internal.bands.BandResponse;
import org.corad.radiation.internal.bands.CellRates;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.internal.flow.CellBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.Stream;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.GasResponse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The Newton step's linear system as the manual writes it, with one column for every unknown and no elimination. */
final class DenseSystem {
    private final FlowField field;
    private final FlowEquations equations;
    private final List<ThickTransition> transitions;
    private final BandResponse band;
    private final GasResponse gas;
    private final double[] fluxBefore;
    private final double[] fluxAfter;
    private final List<Front> fronts;
    private final CellBalance balance;
    private final boolean shifted;
    private final int size;
    private final int bands;
    private final int cells;
    private final int unknowns;
    private final List<double[]> rows = new ArrayList<>();

    DenseSystem(FlowField field, FlowRadiation radiation, List<ThickTransition> transitions, List<Front> fronts) {
        this.field = field;
        this.transitions = transitions;
        this.fronts = fronts;
        equations = field.equations;
        band = new BandResponse(radiation.transfer(), transitions);
        gas = new GasResponse(equations, radiation.optics().continuum(), transitions);
        balance = new CellBalance(equations, field.stream(0));
        shifted = radiation.optics().hasDopplerShifts();
        size = equations.size;
        bands = band.thickness.length;
        fluxBefore = new double[bands];
        fluxAfter = new double[bands];
        cells = field.grid().size();
        unknowns = cells * (size + bands) + (cells + 1) * 2 * bands;

        double[][] entering = new double[size][width()];
        double[][] before = new double[size][width()];
        balance.start(field.inflow());
        for (int cell = 0; cell < cells; cell++) {
            if (cell == field.grid().shock()) {
                double[][] slopes = field.jumpSlopes(balance.leaving);
                double[][] ahead = entering.clone();
                entering[equations.electron] = dot(slopes[0], ahead);
                entering[equations.omega] = dot(slopes[1], ahead);
                balance.start(field.postShock());
            }
            radiation.evaluate(band, cell);
            band.flux(cell, fluxBefore);
            band.flux(cell + 1, fluxAfter);
            gas.evaluate(field.stream(cell), field.unknowns[cell]);
            balance.enter(field.grid(), cell);
            balance.linearize(
                    field.unknowns[cell],
                    new CellRates(radiation.transfer()).couple(transitions).coupled(cell),
                    0);
            double[][] x = new double[size][];
            for (int i = 0; i < size; i++) {
                x[i] = unit(cell * size + i);
            }
            addGas(cell, x, entering, before);
            addBands(cell, x);
            for (int i = 0; i < size; i++) {
                double[] own = i < equations.electron
                        ? sum(balance.carried[i], x[i])
                        : dot(i == equations.electron ? balance.electronSlopes : balance.enthalpySlopes, x);
                entering[i] = sum(balance.byOwn[i], own, balance.byBefore[i], before[i]);
                before[i] = own;
            }
        }
        for (int g = 0; g < bands; g++) {
            rows.add(sum(1, faceIntensity(0, g), 2, flux(0, g)));
            rows.add(sum(1, faceIntensity(cells, g), -2, flux(cells, g)));
        }
    }

    /** Returns x by cell: first for the residual, then for each front's shift. */
    double[][][] solve() {
        var matrix = new DMatrixRMaj(unknowns, unknowns);
        var right = new DMatrixRMaj(unknowns, 1 + fronts.size());
        // Photon fluxes are in units of the flux of particles, and each row is scaled to its largest entry.
        double photons = field.stream(0).heavyFlux();
        for (int i = 0; i < unknowns; i++) {
            double[] row = rows.get(i);
            for (int j = cells * size; j < unknowns; j++) {
                row[j] *= photons;
            }
            double largest =
                    Arrays.stream(row, 0, unknowns).map(Math::abs).max().orElseThrow();
            for (int j = 0; j < row.length; j++) {
                if (j < unknowns) {
                    matrix.set(i, j, row[j] / largest);
                } else {
                    right.set(i, j - unknowns, -row[j] / largest);
                }
            }
        }
        var solution = new DMatrixRMaj(unknowns, right.numCols);
        assertTrue(CommonOps_DDRM.solve(matrix, right, solution));
        double[][][] x = new double[right.numCols][cells][size];
        for (int k = 0; k < x.length; k++) {
            for (int at = 0; at < cells * size; at++) {
                x[k][at / size][at % size] = solution.get(at, k);
            }
        }
        return x;
    }

    private void addGas(int cell, double[][] x, double[][] entering, double[][] before) {
        double[] heating = dot(gas.widthSlopes, x);
        for (int i = 0; i < size; i++) {
            double[] row = dot(Arrays.copyOfRange(balance.matrix, i * size, (i + 1) * size), x);
            add(row, -1, entering[i]);
            add(row, balance.byBefore[i], before[i]);
            add(row, -balance.deficit[i], unit(unknowns));
            add(row, -field.grid().width(cell) * equations.rates[i], stretch(cell));
            for (int c = 0; c < transitions.size(); c++) {
                for (int g = transitions.get(c).firstBand();
                        g < transitions.get(c).endBand();
                        g++) {
                    double e = effect(cell, c, g, i);
                    add(row, -e * band.ownThickness[g], intensity(cell, g));
                    add(
                            row,
                            -continuumEffect(cell, c, g, i)
                                    * field.grid().width(cell)
                                    * (gas.continuum.opacity[c] - gas.continuum.capturing[c]),
                            intensity(cell, g));
                    add(row, e * band.netByWidth[g], heating);
                }
            }
            rows.add(row);
        }
    }

    private double effect(int cell, int c, int g, int equation) {
        Stream stream = field.stream(cell);
        if (equation < equations.electron) {
            return gas.perAbsorption[c][equation] / stream.heavyFlux();
        }
        return equation == equations.electron
                ? band.heat[g] * equations.electronRatePerPower(stream, field.unknowns[cell])
                : band.photonEnergy[g] * FlowEquations.enthalpyRatePerPower(stream);
    }

    private double continuumEffect(int cell, int c, int g, int equation) {
        Stream stream = field.stream(cell);
        if (equation < equations.electron) {
            return gas.continuum.perAbsorption[c][equation] / stream.heavyFlux();
        }
        return equation == equations.electron
                ? gas.continuum.heat[c] * equations.electronRatePerPower(stream, field.unknowns[cell])
                : effect(cell, c, g, equation);
    }

    private void addBands(int cell, double[][] x) {
        double[] heating = dot(gas.widthSlopes, x);
        for (int c = 0; c < transitions.size(); c++) {
            double[] opacity = dot(gas.opacitySlopes[c], x);
            double[] emission = dot(gas.emissionSlopes[c], x);
            for (int g = transitions.get(c).firstBand(); g < transitions.get(c).endBand(); g++) {
                double resistance = band.halfResistance[g];
                double[] relative = sum(band.ownFraction[g], opacity, band.resistanceByWidth[g], heating);
                add(relative, 1, stretch(cell));
                for (int side = 0; side < 2; side++) {
                    double sign = 2 * side - 1;
                    double[] row = sum(sign, faceIntensity(cell + side, g), -sign, intensity(cell, g));
                    add(row, resistance, flux(cell + side, g));
                    add(
                            row,
                            resistance * diffusing(cell + 2 * side - 1, g, (side == 0 ? fluxBefore : fluxAfter)[g]),
                            relative);
                    rows.add(row);
                }
                double[] photons = sum(1, flux(cell, g), -1, flux(cell + 1, g));
                add(photons, -band.thickness[g], intensity(cell, g));
                add(photons, band.emitted[g], emission);
                for (int h = transitions.get(c).firstBand();
                        h < transitions.get(c).endBand() && band.scattered[h].length > 0;
                        h++) {
                    add(photons, band.scattered[h][g], intensity(cell, h));
                }
                add(photons, band.emitted[g] * band.emissionByTemperature[g], x[equations.electron]);
                add(photons, -band.absorbed[g], opacity);
                add(
                        photons,
                        field.grid().width(cell) * gas.continuum.capturing[c] * (band.modes[g] + band.photons[g]),
                        dot(gas.continuum.emissionSlopes[c], x));
                add(
                        photons,
                        -field.grid().width(cell) * gas.continuum.opacity[c] * band.photons[g],
                        dot(gas.continuum.opacitySlopes[c], x));
                add(photons, band.netByWidth[g], heating);
                add(photons, fluxAfter[g] - fluxBefore[g], stretch(cell));
                rows.add(photons);
            }
        }
    }

    private double diffusing(int otherCell, int g, double flux) {
        if (!shifted || otherCell < 0 || otherCell == cells) {
            return flux;
        }
        double[] other = new double[bands];
        band.photons(otherCell, other);
        return Math.copySign(
                Math.min(Math.abs(flux), Math.max(band.photons[g], other[g]) / band.halfResistance[g]), flux);
    }

    private double[] intensity(int cell, int g) {
        return unit(cells * size + cell * bands + g);
    }

    private double[] flux(int face, int g) {
        return unit(cells * (size + bands) + 2 * face * bands + g);
    }

    private double[] faceIntensity(int face, int g) {
        return unit(cells * (size + bands) + (2 * face + 1) * bands + g);
    }

    private double[] stretch(int cell) {
        double[] row = new double[width()];
        for (int f = 0; f < fronts.size(); f++) {
            row[unknowns + 1 + f] = fronts.get(f).stretch[cell];
        }
        return row;
    }

    /** A row is a linear form in the unknowns, then in the residual and the fronts' shifts. */
    private int width() {
        return unknowns + 1 + fronts.size();
    }

    private double[] unit(int column) {
        double[] row = new double[width()];
        row[column] = 1;
        return row;
    }

    private double[] dot(double[] weights, double[][] forms) {
        double[] row = new double[width()];
        for (int j = 0; j < weights.length; j++) {
            add(row, weights[j], forms[j]);
        }
        return row;
    }

    private static double[] sum(double a, double[] first) {
        return Arrays.stream(first).map(value -> a * value).toArray();
    }

    private static double[] sum(double a, double[] first, double b, double[] second) {
        double[] row = sum(a, first);
        add(row, b, second);
        return row;
    }

    private static void add(double[] row, double factor, double[] other) {
        Arrays.setAll(row, j -> row[j] + factor * other[j]);
    }
}
