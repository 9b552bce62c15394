package org.corad.shock.internal.newton;

import java.util.List;
import org.corad.shock.internal.radiation.BandResponse;
import org.corad.shock.internal.radiation.ThickTransition;

/**
 * Carries each band's δF and δJ across one cell, once its gas x is known as an affine map of y:
 *
 * <pre>
 * δR       = R (ownFraction δln χ + resistanceByWidth δln T_h + s)
 * δF_after = δF_before − thickness (y − F_before δR) + emitted δln η − absorbed δln χ + netByWidth δln T_h
 *            + (F_after − F_before) s
 * δJ_after = y − (F_before + F_after) δR − R δF_after
 * </pre>
 */
final class BandDiffusion {
    private final List<ThickTransition> transitions;
    private final BandResponse response;
    private final Columns columns;
    private final int electronTemperature;

    // δln χ and δln η of one transition, the latter at a fixed electron temperature; and δln T_h.
    private final double[] opacity;
    private final double[] emission;
    private final double[] width;

    BandDiffusion(List<ThickTransition> transitions, BandResponse response, Columns columns, int electronTemperature) {
        this.transitions = transitions;
        this.response = response;
        this.columns = columns;
        this.electronTemperature = electronTemperature;
        opacity = columns.newRow();
        emission = columns.newRow();
        width = columns.newRow();
    }

    /** Moves the face's δF and δJ to the cell's downstream side. */
    void passOn(int cell, double[][] x, Face face) {
        Columns.combine(response.gas.widthSlopes, x, width);
        for (int c = 0; c < transitions.size(); c++) {
            Columns.combine(response.gas.opacitySlopes[c], x, opacity);
            Columns.combine(response.gas.emissionSlopes[c], x, emission);
            for (int g = transitions.get(c).firstBand(); g < transitions.get(c).endBand(); g++) {
                balancePhotons(cell, g, x[electronTemperature], face.flux[g]);
                diffuse(cell, g, face.flux[g], face.intensity[g]);
            }
        }
    }

    private void balancePhotons(int cell, int g, double[] temperature, double[] flux) {
        double byResistance = response.thickness[g] * response.fluxBefore[g] * response.halfResistance[g];
        double byOpacity = byResistance * response.ownFraction[g] - response.absorbed[g];
        double byWidth = byResistance * response.resistanceByWidth[g] + response.netByWidth[g];
        double byEmission = response.emitted[g];
        double byTemperature = byEmission * response.emissionByTemperature[g];
        flux[g] -= response.thickness[g];
        columns.addStretch(cell, flux, byResistance + response.fluxAfter[g] - response.fluxBefore[g]);
        for (int h = 0, count = columns.count(); h < count; h++) {
            flux[h] += byEmission * emission[h]
                    + byTemperature * temperature[h]
                    + byOpacity * opacity[h]
                    + byWidth * width[h];
        }
    }

    private void diffuse(int cell, int g, double[] flux, double[] intensity) {
        double resistance = response.halfResistance[g];
        double byResistance = -(response.fluxBefore[g] + response.fluxAfter[g]) * resistance;
        double byOpacity = byResistance * response.ownFraction[g];
        double byWidth = byResistance * response.resistanceByWidth[g];
        for (int h = 0, count = columns.count(); h < count; h++) {
            intensity[h] = byOpacity * opacity[h] + byWidth * width[h] - resistance * flux[h];
        }
        intensity[g] += 1;
        columns.addStretch(cell, intensity, byResistance);
    }
}
