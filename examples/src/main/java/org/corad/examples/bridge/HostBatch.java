package org.corad.examples.bridge;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.kinetics.cell.CellWorkspace;

/** The batch calls of one thread. Each works on a copy, so a refused call leaves the host's arrays as they were. */
final class HostBatch {
    private static final int GAS_LAW_VALUES = 8;

    private final CellModel gas;
    private final CellWorkspace workspace;
    private final CellTransport transport;
    private final int size;
    private final double[] scratch;
    private final double[] levels;
    private final HostArray first = new HostArray();
    private final HostArray second = new HostArray();
    private final HostArray out = new HostArray();

    HostBatch(CellModel gas) {
        this.gas = gas;
        workspace = gas.newWorkspace();
        transport = gas.newTransport();
        size = gas.layout().size();
        scratch = new double[size];
        levels = new double[gas.kinetics().atom().levelCount()];
    }

    void constants(ByteBuffer molarMasses, ByteBuffer formationEnergies) {
        int count = gas.layout().densityCount();
        second.wrap("molar_masses", molarMasses, count);
        out.wrap("formation_energies", formationEnergies, count);
        for (int i = 0; i < count; i++) {
            second.values[i] = gas.molarMass(i);
            out.values[i] = gas.formationEnergy(i);
        }
        second.write();
        out.write();
    }

    void equilibrium(ByteBuffer pressures, ByteBuffer temperatures, ByteBuffer cells) {
        int count = first.readRecords("pressures", pressures, 1);
        second.wrap("temperatures", temperatures, count).read();
        each(count, out.wrap("cells", cells, (long) count * size), k -> {
            PlasmaState plasma = gas.mixture().equilibriumAtPressure(first.values[k], second.values[k]);
            System.arraycopy(gas.toCell(plasma), 0, out.values, k * size, size);
        });
    }

    void fromPrimitives(ByteBuffer densities, ByteBuffer primitives, ByteBuffer cells) {
        int count = first.readRecords("densities", densities, 1);
        second.wrap("primitives", primitives, (long) count * size).read();
        each(
                count,
                out.wrap("cells", cells, (long) count * size),
                k -> gas.fromPrimitives(first.values[k], second.values, k * size, out.values, k * size));
    }

    void toPrimitives(ByteBuffer cells, ByteBuffer primitives) {
        int count = first.readRecords("cells", cells, size);
        each(
                count,
                out.wrap("primitives", primitives, (long) count * size),
                k -> gas.toPrimitives(first.values, k * size, out.values, k * size));
    }

    void gasLaw(ByteBuffer cells, ByteBuffer values) {
        int count = first.readRecords("cells", cells, size);
        each(count, out.wrap("values", values, (long) count * GAS_LAW_VALUES), k -> {
            double[] all = first.values;
            int from = k * size;
            int to = k * GAS_LAW_VALUES;
            out.values[to] = gas.massDensity(all, from);
            out.values[to + 1] = gas.pressure(all, from);
            out.values[to + 2] = gas.heavyTemperature(all, from);
            out.values[to + 3] = gas.electronTemperature(all, from);
            out.values[to + 4] = gas.frozenSoundSpeed(all, from);
            out.values[to + 5] = gas.heatCapacityAtConstantVolume(all, from);
            out.values[to + 6] = gas.heatCapacityAtConstantPressure(all, from);
            out.values[to + 7] = gas.electronHeatCapacity(all, from);
        });
    }

    void pressureDerivatives(ByteBuffer cells, ByteBuffer derivatives) {
        int count = first.readRecords("cells", cells, size);
        each(count, out.wrap("derivatives", derivatives, (long) count * size), k -> {
            gas.pressureDerivatives(first.values, k * size, scratch);
            System.arraycopy(scratch, 0, out.values, k * size, size);
        });
    }

    void enthalpies(ByteBuffer cells, ByteBuffer enthalpies) {
        int count = first.readRecords("cells", cells, size);
        int each = gas.layout().densityCount();
        each(
                count,
                out.wrap("enthalpies", enthalpies, (long) count * each),
                k -> gas.enthalpies(first.values, k * size, out.values, k * each));
    }

    void sources(ByteBuffer cells, ByteBuffer sources) {
        int count = first.readRecords("cells", cells, size);
        workspace.sourcesOfAll(first.values, 0, size, count, out.wrap("sources", sources, (long) count * size).values);
        out.write();
    }

    void jacobians(ByteBuffer cells, ByteBuffer sources, ByteBuffer jacobians) {
        int count = first.readRecords("cells", cells, size);
        second.wrap("sources", sources, (long) count * size);
        out.wrap("jacobians", jacobians, (long) count * size * size);
        workspace.jacobiansOfAll(first.values, 0, size, count, second.values, out.values, 0);
        second.write();
        out.write();
    }

    void advance(ByteBuffer cells, double duration) {
        int count = first.readRecords("cells", cells, size);
        workspace.advanceAll(first.values, 0, size, count, duration);
        first.write();
    }

    void transport(ByteBuffer cells, ByteBuffer coefficients) {
        int count = first.readRecords("cells", cells, size);
        int each = CellTransport.COEFFICIENTS;
        each(
                count,
                out.wrap("coefficients", coefficients, (long) count * each),
                k -> transport.coefficients(first.values, k * size, out.values, k * each));
    }

    void diffusion(ByteBuffer cells, ByteBuffer gradients, ByteBuffer fluxes) {
        int count = first.readRecords("cells", cells, size);
        second.wrap("gradients", gradients, (long) count * size).read();
        each(
                count,
                out.wrap("fluxes", fluxes, (long) count * size),
                k -> transport.diffusionFluxes(first.values, k * size, second.values, k * size, out.values, k * size));
    }

    void rates(ByteBuffer temperatures, ByteBuffer coefficients, DoubleUnaryOperator rate) {
        int count = first.readRecords("temperatures", temperatures, 1);
        each(
                count,
                out.wrap("coefficients", coefficients, count),
                k -> out.values[k] = rate.applyAsDouble(first.values[k]));
    }

    void populations(ByteBuffer cells, ByteBuffer populations) {
        int count = first.readRecords("cells", cells, size);
        each(count, out.wrap("populations", populations, (long) count * levels.length), k -> {
            workspace.populations(first.values, k * size, levels);
            System.arraycopy(levels, 0, out.values, k * levels.length, levels.length);
        });
    }

    /** The first cell's warning of each kind, a line for each. */
    String warnings(ByteBuffer cells, BiFunction<double[], Integer, List<Warning>> ofCell) {
        Map<WarningKind, String> found = new LinkedHashMap<>();
        named(
                first.readRecords("cells", cells, size),
                k -> ofCell.apply(first.values, k * size)
                        .forEach(warning ->
                                found.putIfAbsent(warning.kind(), "cell " + k + " of the batch: " + warning)));
        return String.join("\n", found.values());
    }

    private static void each(int count, HostArray result, IntConsumer work) {
        named(count, work);
        result.write();
    }

    private static void named(int count, IntConsumer work) {
        for (int k = 0; k < count; k++) {
            try {
                work.accept(k);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("cell " + k + " of the batch: " + e.getMessage(), e);
            }
        }
    }
}
