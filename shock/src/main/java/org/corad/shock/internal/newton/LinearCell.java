package org.corad.shock.internal.newton;

import java.util.Arrays;
import org.corad.core.internal.RowSums;
import org.corad.radiation.internal.bands.BandResponse;

/**
 * One cell with its gas solved for: a linear map from the changes on its upstream face, and its y, to those on its
 * downstream face. {@link CellLinearizer} fills it, without a look at any other.
 */
final class LinearCell {
    final LinearGas gas;

    /** By band: the optical thickness, and R. */
    final double[] thickness;

    final double[] halfResistance;

    /** As {@link BandResponse#scattered}. */
    final double[][] scattered;

    /** By band and kept unknown: what a unit of y adds to the right-hand side of the gas. */
    final double[][] absorptions;

    /** By kept unknown, and then for s; by band: the derivatives of δF_after, and of δJ_after + R δF_after. */
    final double[][] fluxSlopes;

    final double[][] intensitySlopes;

    /** The row that a unit on the right-hand side of each kept equation gives; then those of s and of the deficit. */
    final double[][] responses;

    /** By band: the derivative of the row with that band's y in the next cell, which {@link BandElimination} finds. */
    final double[][] maps;

    private final Layout layout;

    LinearCell(Layout layout) {
        gas = new LinearGas(layout.place.length);
        this.layout = layout;
        int kept = layout.kept.length;
        thickness = new double[layout.bands];
        halfResistance = new double[layout.bands];
        absorptions = new double[layout.bands][kept];
        scattered = new double[layout.bands][0];
        fluxSlopes = new double[kept + 1][Layout.padded(layout.bands)];
        intensitySlopes = new double[kept + 1][Layout.padded(layout.bands)];
        responses = new double[kept + 2][layout.length];
        maps = new double[layout.bands][layout.length];
    }

    boolean has(Layout other) {
        return layout.bands == other.bands && Arrays.equals(layout.kept, other.kept);
    }

    double[] stretchResponse() {
        return responses[layout.kept.length];
    }

    double[] deficitResponse() {
        return responses[layout.kept.length + 1];
    }

    /** Starts a row with what the row of the cell before passes on, and writes the right-hand side that it gives the gas. */
    void enter(double[] before, double[] row, double[] right) {
        System.arraycopy(before, 0, row, 0, layout.bands);
        Arrays.fill(row, layout.carried, layout.length, 0);
        for (int j = 0; j < layout.kept.length; j++) {
            double passing = gas.byBefore[layout.kept[j]] * before[layout.carried + j];
            row[layout.leaving + j] = passing;
            right[j] = before[layout.leaving + j] - passing;
        }
    }

    /** Adds a unit of one band's y. */
    void illuminate(int band, double[] row, double[] right) {
        row[band] -= thickness[band];
        for (int g = 0; g < scattered[band].length; g++) {
            row[g] += scattered[band][g];
        }
        row[layout.intensity + band] = 1;
        RowSums.add(1, absorptions[band], right);
    }

    /**
     * Completes a row with the gas's response, and writes the next cell's y.
     *
     * @param next the R of the next cell, or of the boundary
     * @param stretch the s that the row holds
     */
    void leave(double[] right, double stretch, double[] next, double[] row, double[] y) {
        int kept = layout.kept.length;
        RowSums.add(right, 0, responses, kept, row);
        for (int g = 0; g < layout.bands; g++) {
            y[g] = stretch * intensitySlopes[kept][g] - (halfResistance[g] + next[g]) * row[g];
        }
        RowSums.add(row, layout.gas, intensitySlopes, kept, y);
    }
}
