package org.corad.radiation.internal.emergent;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.cell.CellContinuum;
import org.corad.radiation.internal.cell.CheckedContinuum;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.LevelSums;
import org.corad.radiation.internal.kernel.Rays;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/** A layer of gas as an observer meets it, and the rays that leave it. Its arrays are never changed. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never handed out
public record MovingGas(
        Optics optics,
        DepthGrid grid,
        List<PlasmaState> states,
        double[] velocities,
        double frame,
        double[] turbulence,
        Boundary low,
        Boundary high,
        ExtraContinuum extra)
        implements Serializable {

    /** Wavelengths are taken this many at a time, which bounds the tables of cross-sections. */
    private static final int BATCH = 2048;

    public MovingGas(Optics optics, DepthGrid grid, List<PlasmaState> states) {
        this(
                optics,
                grid,
                List.copyOf(states),
                new double[grid.size()],
                0,
                new double[grid.size()],
                Boundary.dark(),
                Boundary.dark(),
                ExtraContinuum.none());
    }

    public MovingGas withVelocities(double[] values) {
        return new MovingGas(optics, grid, states, values, frame, turbulence, low, high, extra);
    }

    public MovingGas inFrame(double velocity) {
        return new MovingGas(optics, grid, states, velocities, velocity, turbulence, low, high, extra);
    }

    public MovingGas withTurbulence(double[] speeds) {
        return new MovingGas(optics, grid, states, velocities, frame, speeds, low, high, extra);
    }

    public MovingGas withBoundary(Side side, Boundary light) {
        boolean isLow = side == Side.LOW;
        return new MovingGas(
                optics, grid, states, velocities, frame, turbulence, isLow ? light : low, isLow ? high : light, extra);
    }

    public MovingGas withExtraContinuum(ExtraContinuum continuum) {
        return new MovingGas(optics, grid, states, velocities, frame, turbulence, low, high, continuum);
    }

    public MovingGas withOptics(Optics other) {
        return new MovingGas(other, grid, states, velocities, frame, turbulence, low, high, extra);
    }

    /** A point's redshift Δλ/λ, seen along the normal from one side. */
    double redshift(int point, Side side) {
        return (side == Side.LOW ? 1 : -1) * (velocities[point] - frame) / SPEED_OF_LIGHT;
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

    private Rays[] trace(
            OpticsTables tables,
            ScatteredRadiation scattered,
            Side side,
            double[] cosines,
            double[] wavelengths,
            List<LineWindow> windows) {
        var gas = new Gas(optics.atom().levelCount());
        var table = new ContinuumTable(optics, wavelengths);
        var continuum = new CellContinuum(table, gas);
        var others = new CheckedContinuum(extra, wavelengths);
        ExtraContinuum.Sampled scattering = scattered.continuum(wavelengths, windows, gas);
        var sums = new LevelSums(table.bands);
        var lines = new ShiftedLines(tables, gas, wavelengths, windows);
        Rays[] rays = new Rays[cosines.length];
        Arrays.setAll(rays, a -> new Rays(grid, side, cosines[a], side == Side.LOW ? high : low, wavelengths));
        double[] stillOpacity = new double[wavelengths.length];
        double[] stillEmissivity = new double[wavelengths.length];
        double[] opacity = new double[wavelengths.length];
        double[] emissivity = new double[wavelengths.length];
        for (int step = 0; step < grid.size(); step++) {
            int point = rays[0].next();
            gas.set(optics.atom(), states.get(point));
            gas.turbulentSpeed = turbulence[point];
            continuum.fill(sums, stillOpacity, stillEmissivity);
            others.add(point, stillOpacity, stillEmissivity);
            scattering.add(point, stillOpacity, stillEmissivity);
            lines.prepare(redshift(point, side), scattered.emissionRatio(point));
            for (int angle = 0; angle < rays.length; angle++) {
                System.arraycopy(stillOpacity, 0, opacity, 0, opacity.length);
                System.arraycopy(stillEmissivity, 0, emissivity, 0, opacity.length);
                lines.add(cosines[angle] * redshift(point, side), opacity, emissivity);
                rays[angle].advance(opacity, emissivity);
            }
        }
        return rays;
    }
}
