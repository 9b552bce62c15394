package org.corad.examples.bridge;

import java.nio.ByteBuffer;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;
import org.jspecify.annotations.Nullable;

/** What a handle of the C library stands for. Any thread may call it. */
public final class HostGas {
    /** The order is that of the C library's own list. */
    private enum Call {
        CONSTANTS,
        EQUILIBRIUM,
        FROM_PRIMITIVES,
        TO_PRIMITIVES,
        GAS_LAW,
        PRESSURE_DERIVATIVES,
        ENTHALPIES,
        SOURCES,
        JACOBIANS,
        ADVANCE,
        TRANSPORT,
        DIFFUSION,
        RATES,
        CHECK,
        NAME
    }

    private static final Call[] CALLS = Call.values();

    private final CellModel gas;
    private final Collisions collisions;
    private final Continuum continuum;

    @SuppressWarnings("ThreadLocalUsage") // each gas has scratch of its own size
    private final ThreadLocal<HostBatch> batches;

    public HostGas(String options) {
        GasOptions parsed = GasOptions.parse(options);
        CellModel cells = parsed.cells();
        gas = cells;
        collisions = parsed.collisions();
        continuum = parsed.continuum();
        batches = ThreadLocal.withInitial(() -> new HostBatch(cells));
    }

    public CellModel cells() {
        return gas;
    }

    /** The numbers of variables, of partial densities and of levels. */
    public int[] sizes() {
        return new int[] {
            gas.layout().size(), gas.layout().densityCount(), collisions.atom().levelCount()
        };
    }

    /** Makes a call on up to three arrays, a number and three indices. It returns any text that the call gives. */
    public @Nullable String call(
            int code, ByteBuffer a, ByteBuffer b, ByteBuffer c, double number, int process, int from, int to) {
        HostBatch batch = batches.get();
        switch (CALLS[code]) {
            case CONSTANTS -> batch.constants(a, b);
            case EQUILIBRIUM -> batch.equilibrium(a, b, c);
            case FROM_PRIMITIVES -> batch.fromPrimitives(a, b, c);
            case TO_PRIMITIVES -> batch.toPrimitives(a, b);
            case GAS_LAW -> batch.gasLaw(a, b);
            case PRESSURE_DERIVATIVES -> batch.pressureDerivatives(a, b);
            case ENTHALPIES -> batch.enthalpies(a, b);
            case SOURCES -> batch.sources(a, b);
            case JACOBIANS -> batch.jacobians(a, b, c);
            case ADVANCE -> batch.advance(a, number);
            case TRANSPORT -> batch.transport(a, b);
            case DIFFUSION -> batch.diffusion(a, b, c);
            case RATES -> batch.rates(a, b, rate(process, from, to));
            case CHECK -> {
                return batch.warnings(a);
            }
            case NAME -> {
                return gas.variableNames()
                        .get(Require.inRange(
                                "index of a variable", from, 0, gas.layout().size() - 1));
            }
        }
        return null;
    }

    /** The order is that of {@code corad_process}. */
    private DoubleUnaryOperator rate(int process, int from, int to) {
        return switch (Require.inRange("process", process, 0, 4)) {
            case 0 -> temperature -> collisions.excitation(from, to, temperature);
            case 1 -> temperature -> collisions.deexcitation(from, to, temperature);
            case 2 -> temperature -> collisions.ionization(from, temperature);
            case 3 -> temperature -> collisions.threeBodyRecombination(to, temperature);
            default -> temperature -> continuum.recombination(to, temperature);
        };
    }
}
