package org.corad.radiation.internal.cell;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/** All that a plane layer has beside its gas. Speeds are by point, in m/s, and their arrays are never changed. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never handed out
public record Layer(
        DepthGrid grid, double[] velocities, double[] turbulence, Boundary low, Boundary high, ExtraContinuum extra)
        implements Serializable {
    /** A layer at rest, between dark boundaries. */
    public static Layer of(DepthGrid grid) {
        double[] rest = new double[grid.size()];
        return new Layer(grid, rest, rest, Boundary.dark(), Boundary.dark(), ExtraContinuum.none());
    }

    public Layer withVelocities(double[] values) {
        double[] copy = Require.copyInRange("velocity", values, grid.size(), -Gas.MAX_SPEED, Gas.MAX_SPEED, "m/s");
        return new Layer(grid, copy, turbulence, low, high, extra);
    }

    public Layer withTurbulence(double[] speeds) {
        double[] copy = Require.copyInRange("turbulent speed", speeds, grid.size(), 0, Gas.MAX_SPEED / 2, "m/s");
        return new Layer(grid, velocities, copy, low, high, extra);
    }

    public Layer withBoundary(Side side, Boundary light) {
        boolean isLow = side == Side.LOW;
        return new Layer(grid, velocities, turbulence, isLow ? light : low, isLow ? high : light, extra);
    }

    public Layer withExtra(ExtraContinuum continuum) {
        return new Layer(grid, velocities, turbulence, low, high, continuum);
    }

    /** The velocities that rates see under some optics. */
    public double[] velocitiesIn(Optics optics) {
        return optics.hasDopplerShifts() ? velocities : new double[grid.size()];
    }

    /** Gives a transfer on this grid all but its gas. */
    public void setUp(GasTransfer transfer) {
        double[] seen = velocitiesIn(transfer.optics());
        for (int point = 0; point < grid.size(); point++) {
            transfer.setTurbulence(point, turbulence[point]);
            transfer.setVelocity(point, seen[point]);
        }
        transfer.setBoundary(Side.LOW, low);
        transfer.setBoundary(Side.HIGH, high);
        transfer.setExtraContinuum(extra);
    }
}
