package org.corad.radiation.internal.emergent;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.cell.CellContinuum;
import org.corad.radiation.internal.cell.CheckedContinuum;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.Layer;
import org.corad.radiation.internal.cell.LevelSums;
import org.corad.radiation.internal.kernel.Rays;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;

/**
 * A layer of gas as an observer meets it, and the rays that leave it.
 *
 * @param stages by point, the state of each ion
 * @param frame the observer's velocity, in m/s
 */
public record MovingGas(Layer layer, List<List<PlasmaState>> stages, double frame) implements Serializable {
    /** Wavelengths are taken this many at a time, which bounds the tables of cross-sections. */
    private static final int BATCH = 2048;

    /** A point's redshift Δλ/λ, seen along the normal from one side. */
    double redshift(int point, Side side) {
        return (side == Side.LOW ? 1 : -1) * (layer.velocities()[point] - frame) / SPEED_OF_LIGHT;
    }

    /** Returns a weighted sum over directions of the intensity at ascending wavelengths, with the lines of some windows. */
    public double[] sum(
            OpticsTables tables,
            ScatteredRadiation scattered,
            Side side,
            double[] cosines,
            double[] weights,
            double[] wavelengths,
            List<LineWindow> windows) {
        double[] sum = new double[wavelengths.length];
        for (int from = 0; from < sum.length; from += BATCH) {
            double[] batch = Arrays.copyOfRange(wavelengths, from, Math.min(sum.length, from + BATCH));
            Rays[] rays = trace(tables, scattered, side, cosines, batch, windows);
            for (int angle = 0; angle < rays.length; angle++) {
                for (int k = 0; k < batch.length; k++) {
                    sum[from + k] += weights[angle] * rays[angle].intensity()[k];
                }
            }
        }
        return sum;
    }

    private record Ion(Gas gas, CellContinuum continuum, ShiftedLines lines) {}

    private Rays[] trace(
            OpticsTables tables,
            ScatteredRadiation scattered,
            Side side,
            double[] cosines,
            double[] wavelengths,
            List<LineWindow> windows) {
        List<Ion> ions = new ArrayList<>();
        for (OpticsTables ion : tables.ions) {
            var gas = new Gas(ion.optics.atom());
            var table = new ContinuumTable(ion.optics, tables.whole, wavelengths);
            ions.add(new Ion(gas, new CellContinuum(table, gas), new ShiftedLines(ion, gas, wavelengths, windows)));
        }
        ExtraContinuum.Sampled others = new CheckedContinuum(layer.extra()).on(wavelengths);
        ExtraContinuum.Sampled scattering = scattered.continuum(wavelengths, windows, ions.get(0).gas);
        var sums = new LevelSums(wavelengths.length);
        Boundary far = side == Side.LOW ? layer.high() : layer.low();
        Rays[] rays = new Rays[cosines.length];
        Arrays.setAll(rays, a -> new Rays(layer.grid(), side, cosines[a], far, wavelengths));
        double[] stillOpacity = new double[wavelengths.length];
        double[] stillEmissivity = new double[wavelengths.length];
        double[] opacity = new double[wavelengths.length];
        double[] emissivity = new double[wavelengths.length];
        for (int step = 0; step < stages.size(); step++) {
            int point = rays[0].next();
            Arrays.fill(stillOpacity, 0);
            Arrays.fill(stillEmissivity, 0);
            for (int i = 0; i < ions.size(); i++) {
                Ion ion = ions.get(i);
                ion.gas.set(stages.get(point));
                ion.gas.turbulentSpeed = layer.turbulence()[point];
                ion.continuum.add(sums, stillOpacity, stillEmissivity);
                ion.lines.prepare(redshift(point, side), i == 0 ? scattered.emissionRatio(point) : wavelength -> 1);
            }
            others.add(point, stillOpacity, stillEmissivity);
            scattering.add(point, stillOpacity, stillEmissivity);
            for (int angle = 0; angle < rays.length; angle++) {
                System.arraycopy(stillOpacity, 0, opacity, 0, opacity.length);
                System.arraycopy(stillEmissivity, 0, emissivity, 0, opacity.length);
                for (Ion ion : ions) {
                    ion.lines.add(cosines[angle] * redshift(point, side), opacity, emissivity);
                }
                rays[angle].advance(opacity, emissivity);
            }
        }
        return rays;
    }
}
