package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.RowSums;
import org.corad.radiation.internal.bands.BandResponse;
import org.corad.radiation.internal.bands.CellRates;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.internal.flow.CellBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.GasResponse;

/**
 * Fills {@link LinearCell}s. One thread owns it. With {@code δJ = y − F_before δR}, a cell's equations are
 *
 * <pre>
 * δR       = R (ownFraction δln χ + resistanceByWidth δln T_h + s)
 * gas      : + Σ_bands e (ownThickness δJ − netByWidth δln T_h) + e_c continuumThickness δJ
 * δF_after = δF_before − thickness δJ + emitted δln η − absorbed δln χ + netByWidth δln T_h
 *            + continuumEmitted δln η_c − continuumAbsorbed δln χ_c + (F_after − F_before) s
 *            + Σ_bands scattered δJ
 * δJ_after = y − (F_before + F_after) δR − R δF_after
 * </pre>
 *
 * <p>Beside δR, F is only the part of the flux that diffuses.
 */
final class CellLinearizer {
    private final BandResponse response;
    private final GasResponse gas;
    private final FlowRadiation radiation;
    private final FlowField field;
    private final FlowEquations equations;
    private final List<ThickTransition> transitions;
    private final CellRates rates;
    private final CellBalance balance;
    final Layout layout;

    /** By unknown: right-hand sides with a unit in each kept equation, and then that of s. */
    private final double[][] columns;

    private final double[] x;
    private final double[] carried;
    private final double[] flux;

    // By band: the net photon flux through the cell's upstream and downstream face.
    private final double[] fluxBefore;
    private final double[] fluxAfter;

    // By band: the parts of those that diffuse, and so feel δR; and a neighbour's photons.
    private final double[] diffusingBefore;
    private final double[] diffusingAfter;
    private final double[] neighbour;

    // By kept unknown, for one band: e and e_c; and summed over a transition's bands, its terms in δln χ and δln T_h.
    private final double[] effect;
    private final double[] continuumEffect;
    private final double[] byOpacity;
    private final double[] byWidth;

    CellLinearizer(
            FlowField field, FlowEquations equations, FlowRadiation radiation, List<ThickTransition> transitions) {
        this.field = field;
        this.equations = equations;
        this.transitions = transitions;
        this.radiation = radiation;
        response = new BandResponse(radiation.transfer(), transitions);
        gas = new GasResponse(equations, radiation.optics().continuum(), transitions);
        rates = new CellRates(radiation.transfer()).couple(transitions);
        balance = new CellBalance(equations, field.stream(0));
        layout = new Layout(equations, gas.involvedSpecies, response.thickness.length);
        int kept = layout.kept.length;
        columns = new double[equations.size][Layout.padded(kept + 1)];
        x = new double[equations.size];
        carried = new double[equations.size];
        flux = new double[Layout.padded(layout.bands)];
        fluxBefore = new double[layout.bands];
        fluxAfter = new double[layout.bands];
        diffusingBefore = new double[layout.bands];
        diffusingAfter = new double[layout.bands];
        neighbour = new double[layout.bands];
        effect = new double[kept];
        continuumEffect = new double[kept];
        byOpacity = new double[kept];
        byWidth = new double[kept];
    }

    /** Sets up the equations of some cells at the present gas and radiation. Returns false if one is singular. */
    boolean linearize(LinearCell[] cells, int from, int to) {
        response.flux(from, fluxAfter);
        for (int cell = from; cell < to; cell++) {
            balance.moveTo(field, cell, cell > from);
            balance.linearize(field.unknowns[cell], rates.coupled(cell), 0);
            LinearCell linear = cells[cell];
            linear.gas.set(balance, field.unknowns[cell], field.grid().width(cell));
            System.arraycopy(fluxAfter, 0, fluxBefore, 0, layout.bands);
            response.flux(cell + 1, fluxAfter);
            gas.evaluate(field.stream(cell), field.unknowns[cell]);
            radiation.evaluate(response, cell);
            findDiffusing(fluxBefore, cell - 1, diffusingBefore);
            findDiffusing(fluxAfter, cell + 1, diffusingAfter);
            couple(cell, linear);
            if (!linear.gas.lu.factor(balance.matrix)) {
                return false;
            }
            solveResponses(linear);
            solveDeficit(cell, linear);
        }
        return true;
    }

    /** Gives the equations of some cells the present residual, and keeps the rest of them. */
    void updateDeficits(LinearCell[] cells, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            balance.moveTo(field, cell, cell > from);
            balance.evaluate(field.unknowns[cell], rates.coupled(cell));
            solveDeficit(cell, cells[cell]);
        }
    }

    /**
     * Doppler shifts drive a flux through a face however thick the cells are. Taken for diffusion, it would make a growing
     * mode of the linear system. Diffusion cannot lose more photons in half a cell than the brighter side has.
     */
    private void findDiffusing(double[] whole, int otherCell, double[] out) {
        System.arraycopy(whole, 0, out, 0, layout.bands);
        if (radiation.optics().hasDopplerShifts()
                && otherCell >= 0
                && otherCell < field.grid().size()) {
            response.photons(otherCell, neighbour);
            for (int g = 0; g < out.length; g++) {
                double most = Math.max(response.photons[g], neighbour[g]) / response.halfResistance[g];
                out[g] = Math.max(-most, Math.min(most, whole[g]));
            }
        }
    }

    private void couple(int cell, LinearCell linear) {
        System.arraycopy(response.thickness, 0, linear.thickness, 0, layout.bands);
        System.arraycopy(response.halfResistance, 0, linear.halfResistance, 0, layout.bands);
        double perParticle = 1 / balance.stream().heavyFlux();
        double perPower = FlowEquations.enthalpyRatePerPower(balance.stream());
        double perHeat = equations.electronRatePerPower(balance.stream(), field.unknowns[cell]);
        double width = field.grid().width(cell);
        int electron = layout.place[equations.electron];
        int enthalpy = layout.place[equations.omega];
        for (int c = 0; c < transitions.size(); c++) {
            for (int j = 0; j < electron; j++) {
                effect[j] = perParticle * gas.perAbsorption[c][layout.kept[j]];
                continuumEffect[j] = perParticle * gas.continuum.perAbsorption[c][layout.kept[j]];
            }
            continuumEffect[electron] = perHeat * gas.continuum.heat[c];
            for (int g = transitions.get(c).firstBand(); g < transitions.get(c).endBand(); g++) {
                effect[electron] = perHeat * response.heat[g];
                effect[enthalpy] = perPower * response.photonEnergy[g];
                continuumEffect[enthalpy] = effect[enthalpy];
                addBandToRadiation(c, g, width, linear);
                addBandToGas(g, width * (gas.continuum.opacity[c] - gas.continuum.capturing[c]), linear);
            }
            addToMatrix(c);
            for (int h = transitions.get(c).firstBand(); h < transitions.get(c).endBand(); h++) {
                addScattering(c, h, linear);
            }
        }
    }

    private void addBandToRadiation(int c, int g, double width, LinearCell linear) {
        double continuumEmitted = width * gas.continuum.capturing[c] * (response.modes[g] + response.photons[g]);
        double continuumAbsorbed = width * gas.continuum.opacity[c] * response.photons[g];
        double dimming = response.thickness[g] * diffusingBefore[g] * response.halfResistance[g];
        double drop = -(diffusingBefore[g] + diffusingAfter[g]) * response.halfResistance[g];
        int kept = layout.kept.length;
        for (int j = 0; j < kept; j++) {
            int i = layout.kept[j];
            linear.fluxSlopes[j][g] = dimming * resistanceSlope(c, g, i)
                    + response.emitted[g] * gas.emissionSlopes[c][i]
                    - response.absorbed[g] * gas.opacitySlopes[c][i]
                    + response.netByWidth[g] * gas.widthSlopes[i]
                    + continuumEmitted * gas.continuum.emissionSlopes[c][i]
                    - continuumAbsorbed * gas.continuum.opacitySlopes[c][i];
            linear.intensitySlopes[j][g] = drop * resistanceSlope(c, g, i);
        }
        linear.fluxSlopes[layout.place[equations.electron]][g] +=
                response.emitted[g] * response.emissionByTemperature[g];
        linear.fluxSlopes[kept][g] = dimming + fluxAfter[g] - fluxBefore[g];
        linear.intensitySlopes[kept][g] = drop;
    }

    /** What band h gives the others follows its δJ, in y and in δR. */
    private void addScattering(int c, int h, LinearCell linear) {
        double[] scattered = response.scattered[h];
        if (linear.scattered[h].length != scattered.length) {
            linear.scattered[h] = new double[scattered.length];
        }
        System.arraycopy(scattered, 0, linear.scattered[h], 0, scattered.length);
        double drop = diffusingBefore[h] * response.halfResistance[h];
        for (int j = 0; j <= layout.kept.length && scattered.length > 0; j++) {
            double dimming = drop * (j < layout.kept.length ? resistanceSlope(c, h, layout.kept[j]) : 1);
            for (int g = transitions.get(c).firstBand(); g < scattered.length; g++) {
                linear.fluxSlopes[j][g] -= dimming * scattered[g];
            }
        }
    }

    private double resistanceSlope(int c, int g, int unknown) {
        return response.ownFraction[g] * gas.opacitySlopes[c][unknown]
                + response.resistanceByWidth[g] * gas.widthSlopes[unknown];
    }

    /** The terms in y and s go to the right-hand side, and those in x, through δR and δln T_h, into the matrix. */
    private void addBandToGas(int g, double continuumThickness, LinearCell linear) {
        double drop = diffusingBefore[g] * response.halfResistance[g];
        double[] absorptions = linear.absorptions[g];
        for (int j = 0; j < absorptions.length; j++) {
            absorptions[j] = effect[j] * response.ownThickness[g] + continuumEffect[j] * continuumThickness;
            double dimming = absorptions[j] * drop;
            linear.gas.stretching[layout.kept[j]] -= dimming;
            byOpacity[j] += dimming * response.ownFraction[g];
            byWidth[j] += dimming * response.resistanceByWidth[g] + effect[j] * response.netByWidth[g];
        }
    }

    private void addToMatrix(int c) {
        double[] opacitySlopes = gas.opacitySlopes[c];
        for (int j = 0; j < layout.kept.length; j++) {
            int row = layout.kept[j] * equations.size;
            for (int i : layout.kept) {
                balance.matrix[row + i] += byOpacity[j] * opacitySlopes[i] + byWidth[j] * gas.widthSlopes[i];
            }
            byOpacity[j] = 0;
            byWidth[j] = 0;
        }
    }

    private void solveResponses(LinearCell linear) {
        int kept = layout.kept.length;
        for (int i = 0; i < columns.length; i++) {
            Arrays.fill(columns[i], 0);
            columns[i][kept] = linear.gas.stretching[i];
        }
        for (int j = 0; j < kept; j++) {
            columns[layout.kept[j]][j] = 1;
        }
        linear.gas.lu.solve(columns, columns[0].length);
        for (int j = 0; j <= kept; j++) {
            for (int i = 0; i < x.length; i++) {
                x[i] = columns[i][j];
            }
            toRow(linear, linear.responses[j]);
        }
        double[] stretchResponse = linear.stretchResponse();
        for (int g = 0; g < layout.bands; g++) {
            stretchResponse[g] += linear.fluxSlopes[kept][g];
        }
    }

    private void solveDeficit(int cell, LinearCell linear) {
        balance.writeDeficit(field.unknowns[cell], linear.gas.unknowns, linear.gas.deficit);
        System.arraycopy(linear.gas.deficit, 0, x, 0, x.length);
        linear.gas.lu.solve(x);
        toRow(linear, linear.deficitResponse());
    }

    /** Writes what x does to the cell's downstream face. */
    private void toRow(LinearCell linear, double[] row) {
        Arrays.fill(row, 0);
        linear.gas.carry(x, carried);
        for (int i = 0; i < x.length; i++) {
            row[layout.leaving + layout.place[i]] += linear.gas.byOwn[i] * carried[i];
            row[layout.carried + layout.place[i]] += carried[i];
        }
        for (int j = 0; j < layout.kept.length; j++) {
            row[layout.gas + j] = x[layout.kept[j]];
        }
        Arrays.fill(flux, 0);
        RowSums.add(row, layout.gas, linear.fluxSlopes, layout.kept.length, flux);
        System.arraycopy(flux, 0, row, 0, layout.bands);
    }
}
