package org.corad.shock.internal.newton;

import java.util.List;
import org.corad.core.internal.DenseLu;
import org.corad.shock.internal.flow.CellBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.Stream;
import org.corad.shock.internal.radiation.BandResponse;
import org.corad.shock.internal.radiation.ThickTransition;
import org.jspecify.annotations.Nullable;

/**
 * Solves one cell's gas for x, the relative change of its unknowns, as an affine map of its y:
 *
 * <pre>
 * M x = δQ_entering − byBefore δQ_before + deficit + Δx rates s + Σ_bands e (ownThickness δJ − netByWidth δln T_h)
 * δJ  = y − F_before δR
 * δQ_leaving = byOwn C x + byBefore δQ_before
 * </pre>
 *
 * <p>M is the {@link CellBalance}'s matrix, C the derivatives of the carried quantities, and e what one absorption does.
 */
final class GasElimination {
    private final FlowField field;
    private final FlowEquations equations;
    private final List<ThickTransition> transitions;
    private final BandResponse response;
    private final CellBalance balance;
    private final Columns columns;
    private final DenseLu lu;

    GasElimination(
            FlowField field,
            List<ThickTransition> transitions,
            BandResponse response,
            CellBalance balance,
            Columns columns) {
        this.field = field;
        this.transitions = transitions;
        this.response = response;
        this.balance = balance;
        this.columns = columns;
        equations = field.equations;
        lu = new DenseLu(equations.size);
    }

    /** Writes x, from a balance that has been linearised in this cell. Returns false if the cell is singular. */
    boolean solve(int cell, Face face, double[][] x) {
        int count = columns.count();
        for (int i = 0; i < equations.size; i++) {
            double[] row = x[i];
            double[] entering = face.entering[i];
            double[] before = face.before[i];
            double byBefore = balance.byBefore[i];
            for (int g = 0; g < count; g++) {
                row[g] = entering[g] - byBefore * before[g];
            }
            row[columns.residual()] += balance.deficit[i];
            columns.addStretch(cell, row, field.grid().width(cell) * equations.rates[i]);
        }
        for (int c = 0; c < transitions.size(); c++) {
            addAbsorptions(cell, c, x);
        }
        if (!lu.factor(balance.matrix)) {
            return false;
        }
        lu.solve(x, count);
        return true;
    }

    /** Moves the face's δQ to the cell's downstream side. */
    void passOn(double[][] x, Face face) {
        int count = columns.count();
        for (int i = 0; i < equations.size; i++) {
            double[] leaving = face.entering[i];
            double[] own = face.before[i];
            double byBefore = balance.byBefore[i];
            double byOwn = balance.byOwn[i];
            for (int g = 0; g < count; g++) {
                leaving[g] = byBefore * own[g];
            }
            if (i < equations.electron) {
                double fraction = balance.carried[i];
                double[] change = x[i];
                for (int g = 0; g < count; g++) {
                    own[g] = fraction * change[g];
                }
            } else {
                Columns.combine(i == equations.electron ? balance.electronSlopes : balance.enthalpySlopes, x, own);
            }
            for (int g = 0; g < count; g++) {
                leaving[g] += byOwn * own[g];
            }
        }
    }

    /** An absorption moves an atom between species and heats the gas; one that ionizes heats the electrons too. */
    private void addAbsorptions(int cell, int c, double[][] x) {
        Stream stream = balance.stream();
        double[] perAbsorption = response.gas.perAbsorption[c];
        for (int i = 0; i < perAbsorption.length; i++) {
            if (perAbsorption[i] != 0) {
                addToEquation(cell, c, i, x[i], perAbsorption[i] / stream.heavyFlux(), null);
            }
        }
        double perPower = FlowEquations.enthalpyRatePerPower(stream);
        addToEquation(cell, c, equations.omega, x[equations.omega], perPower, response.photonEnergy);
        if (transitions.get(c).isContinuum()) {
            double rate = equations.electronRatePerPower(stream, field.unknowns[cell]);
            addToEquation(cell, c, equations.electron, x[equations.electron], rate, response.heat);
        }
    }

    /** The terms in y and s go to the right-hand side, and those in x, through δR and δln T_h, into the matrix. */
    private void addToEquation(
            int cell, int c, int equation, double[] row, double factor, double @Nullable [] energies) {
        ThickTransition transition = transitions.get(c);
        double byOpacity = 0;
        double byWidth = 0;
        for (int g = transition.firstBand(); g < transition.endBand(); g++) {
            double e = factor * (energies == null ? 1 : energies[g]);
            double gain = e * response.ownThickness[g];
            double dimming = gain * response.fluxBefore[g] * response.halfResistance[g];
            row[g] += gain;
            columns.addStretch(cell, row, -dimming);
            byOpacity += dimming * response.ownFraction[g];
            byWidth += dimming * response.resistanceByWidth[g] + e * response.netByWidth[g];
        }
        int size = equations.size;
        double[] opacitySlopes = response.gas.opacitySlopes[c];
        for (int j = 0; j < size; j++) {
            balance.matrix[equation * size + j] += byOpacity * opacitySlopes[j] + byWidth * response.gas.widthSlopes[j];
        }
    }
}
