package org.corad.examples.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import org.corad.kinetics.cell.CellModel;
import org.corad.radiation.SpectralGrid;
import org.corad.shock.host.PhotoionizedCells;
import org.corad.shock.host.RadiatingCells;
import org.corad.shock.host.RadiatingGas;
import org.jspecify.annotations.Nullable;

/** The radiative calls of one thread, on copies as in {@link HostBatch}. An optional array is absent if it is empty. */
final class HostRadiation {
    /** The order is that of the C library's own list. */
    enum Call {
        NODE_COUNT,
        NODES,
        OPACITIES,
        LOCAL_OPERATORS,
        SOURCES,
        JACOBIANS,
        ADVANCE,
        UNTRANSFERRED_LOSSES,
        PHOTOIONIZED_SOURCES,
        PHOTOIONIZED_JACOBIANS,
        PHOTOIONIZED_ADVANCE
    }

    private final CellModel gas;
    private final Supplier<RadiatingGas> radiating;
    private final int size;
    private final HostArray cells = new HostArray();
    private final HostArray first = new HostArray();
    private final HostArray second = new HostArray();
    private final HostArray third = new HostArray();
    private final HostArray fourth = new HostArray();

    // Each is made when it is first needed.
    private @Nullable RadiatingCells onNodes;
    private @Nullable PhotoionizedCells photoionized;

    HostRadiation(CellModel gas, Supplier<RadiatingGas> radiating) {
        this.gas = gas;
        this.radiating = radiating;
        size = gas.layout().size();
    }

    void call(Call call, ByteBuffer a, ByteBuffer b, ByteBuffer c, ByteBuffer d, ByteBuffer e, double seconds) {
        switch (call) {
            case NODE_COUNT -> a.order(ByteOrder.nativeOrder()).putDouble(0, nodes());
            case NODES -> writeNodes(a, b);
            case LOCAL_OPERATORS -> localOperators(a, b, c);
            case OPACITIES -> opacities(cells.readRecords("cells", a, size), b, c);
            case SOURCES, JACOBIANS, ADVANCE, UNTRANSFERRED_LOSSES ->
                inIntensities(call, cells.readRecords("cells", a, size), b, c, d, e, seconds);
            default -> inRates(call, cells.readRecords("cells", a, size), b, c, d, e, seconds);
        }
    }

    private int nodes() {
        return radiating.get().nodes().size();
    }

    private RadiatingCells onNodes() {
        if (onNodes == null) {
            onNodes = radiating.get().newWorkspace();
        }
        return onNodes;
    }

    private void writeNodes(ByteBuffer wavelengths, ByteBuffer weights) {
        SpectralGrid grid = radiating.get().nodes();
        first.wrap("wavelengths", wavelengths, grid.size());
        second.wrap("weights", weights, grid.size());
        for (int k = 0; k < grid.size(); k++) {
            first.values[k] = grid.wavelength(k);
            second.values[k] = grid.weight(k);
        }
        first.write();
        second.write();
    }

    private void opacities(int count, ByteBuffer opacities, ByteBuffer emissivities) {
        first.wrap("opacities", opacities, (long) count * nodes());
        second.wrap("emissivities", emissivities, (long) count * nodes());
        onNodes().opacities(cells.values, 0, size, count, first.values, second.values);
        first.write();
        second.write();
    }

    private void localOperators(ByteBuffer opacities, ByteBuffer widths, ByteBuffer operators) {
        int count = first.readRecords("opacities", opacities, nodes());
        second.wrap("widths", widths, count).read();
        onNodes()
                .localOperators(
                        count,
                        first.values,
                        second.values,
                        third.wrap("operators", operators, (long) count * nodes()).values);
        third.write();
    }

    private void inIntensities(
            Call call, int count, ByteBuffer intensities, ByteBuffer c, ByteBuffer d, ByteBuffer e, double seconds) {
        first.wrap("mean_intensities", intensities, (long) count * nodes()).read();
        if (call == Call.UNTRANSFERRED_LOSSES) {
            onNodes()
                    .untransferredLosses(
                            cells.values, 0, size, count, first.values, third.wrap("losses", c, count).values);
            third.write();
            return;
        }
        double[] operators = second.readOptional("operators", c, (long) count * nodes());
        if (call == Call.ADVANCE) {
            onNodes()
                    .advance(
                            cells.values,
                            0,
                            size,
                            count,
                            first.values,
                            operators,
                            third.readOptional("heating", d, count),
                            seconds);
            cells.write();
            return;
        }
        third.wrap("sources", d, (long) count * size);
        if (call == Call.JACOBIANS) {
            fourth.wrap("jacobians", e, (long) count * size * size);
            onNodes().jacobians(cells.values, 0, size, count, first.values, operators, third.values, fourth.values);
            fourth.write();
        } else {
            onNodes().sources(cells.values, 0, size, count, first.values, operators, third.values);
        }
        third.write();
    }

    private void inRates(
            Call call, int count, ByteBuffer rates, ByteBuffer heating, ByteBuffer d, ByteBuffer e, double seconds) {
        first.wrap("rates", rates, count).read();
        second.wrap("heating", heating, count).read();
        if (photoionized == null) {
            photoionized = new PhotoionizedCells(gas);
        }
        if (call == Call.PHOTOIONIZED_ADVANCE) {
            photoionized.advance(cells.values, 0, size, count, first.values, second.values, seconds);
            cells.write();
            return;
        }
        third.wrap("sources", d, (long) count * size);
        if (call == Call.PHOTOIONIZED_JACOBIANS) {
            fourth.wrap("jacobians", e, (long) count * size * size);
            photoionized.jacobians(
                    cells.values, 0, size, count, first.values, second.values, third.values, fourth.values);
            fourth.write();
        } else {
            photoionized.sources(cells.values, 0, size, count, first.values, second.values, third.values);
        }
        third.write();
    }
}
