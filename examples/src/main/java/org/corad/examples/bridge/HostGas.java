package org.corad.examples.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.shock.host.RadiatingGas;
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
        NAME,
        POPULATIONS
    }

    private static final Call[] CALLS = Call.values();

    private static final HostRadiation.Call[] RADIATIVE_CALLS = HostRadiation.Call.values();
    private static final Pattern INDEX = Pattern.compile("(?<=cell )\\d+(?= of the batch)|(?<=at node )\\d+");

    private final int first;
    private final CellModel gas;
    private final Collisions collisions;
    private final Continuum continuum;

    @SuppressWarnings("ThreadLocalUsage") // each gas has scratch of its own size
    private final ThreadLocal<HostBatch> batches;

    @SuppressWarnings("ThreadLocalUsage") // likewise
    private final ThreadLocal<HostRadiation> radiation;

    private final GasOptions options;

    /** On the full grid it is made when it is first needed, since most hosts never ask. */
    private volatile @Nullable RadiatingGas radiating;

    /** Takes the bytes of a C string, and the number from which the host counts in messages. */
    public HostGas(byte[] options, int first) {
        this(decode(options), first);
    }

    public HostGas(String options) {
        this(options, 0);
    }

    private HostGas(String options, int first) {
        this.first = first;
        GasOptions parsed = GasOptions.parse(options);
        CellModel cells = parsed.cells();
        gas = cells;
        collisions = parsed.collisions();
        continuum = parsed.continuum();
        batches = ThreadLocal.withInitial(() -> new HostBatch(cells));
        this.options = parsed;
        radiating = parsed.isReduced() ? RadiatingGas.of(cells, parsed.optics()) : null;
        radiation = ThreadLocal.withInitial(() -> new HostRadiation(cells, this::radiating));
    }

    /** The gas with the wavelengths of its radiation. */
    public RadiatingGas radiating() {
        RadiatingGas known = radiating;
        if (known == null) {
            synchronized (options) {
                known = radiating != null ? radiating : RadiatingGas.of(gas, options.optics());
                radiating = known;
            }
        }
        return known;
    }

    /** Text is UTF-8, or else in the encoding of the host's file names. */
    private static String decode(byte[] text) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
        } catch (CharacterCodingException e) {
            return new String(text, Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")));
        }
    }

    /** The libraries count cells and nodes from 0. */
    private static byte[] encode(String text, int first) {
        return INDEX.matcher(text)
                .replaceAll(index -> Long.toString(Long.parseLong(index.group()) + first))
                .getBytes(UTF_8);
    }

    /** The {@code corad_status} of a failure. */
    public static int status(Throwable thrown) {
        if (thrown instanceof IllegalArgumentException) {
            return 1;
        }
        return thrown instanceof IntegrationException ? 2 : thrown instanceof LinkageError ? 3 : 4;
    }

    /** The message of a failure, in UTF-8, for a host that counts from {@code first}. */
    public static byte[] message(Throwable thrown, int first) {
        return encode(status(thrown) <= 2 ? String.valueOf(thrown.getMessage()) : thrown.toString(), first);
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
    public byte @Nullable [] call(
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
            case POPULATIONS -> batch.populations(a, b);
            case CHECK -> {
                return encode(batch.warnings(a, options.isReduced() ? radiating()::warnings : gas::warnings), first);
            }
            case NAME -> {
                int variable =
                        index("index of a variable", from, 0, gas.layout().size() - 1);
                return gas.variableNames().get(variable).getBytes(UTF_8);
            }
        }
        return null;
    }

    /** Makes a radiative call on up to five arrays and a time. */
    public void radiate(
            int code, ByteBuffer a, ByteBuffer b, ByteBuffer c, ByteBuffer d, ByteBuffer e, double seconds) {
        radiation.get().call(RADIATIVE_CALLS[code], a, b, c, d, e, seconds);
    }

    /** Checks an index that counts from 0, and refuses it in the host's own count. */
    private int index(String name, int value, int lowest, int highest) {
        return Require.inRange(name, value + first, lowest + first, highest + first) - first;
    }

    private void requirePair(int lower, int upper) {
        index("upper level", upper, 1, collisions.atom().levelCount() - 1);
        index("lower level", lower, 0, upper - 1);
    }

    /** The order is that of {@code corad_process}. */
    private DoubleUnaryOperator rate(int process, int from, int to) {
        switch (Require.inRange("process", process, 0, 4)) {
            case 0 -> requirePair(from, to);
            case 1 -> requirePair(to, from);
            default ->
                index("level", process == 2 ? from : to, 0, collisions.atom().levelCount() - 1);
        }
        return switch (process) {
            case 0 -> temperature -> collisions.excitation(from, to, temperature);
            case 1 -> temperature -> collisions.deexcitation(from, to, temperature);
            case 2 -> temperature -> collisions.ionization(from, temperature);
            case 3 -> temperature -> collisions.threeBodyRecombination(to, temperature);
            default -> temperature -> continuum.recombination(to, temperature);
        };
    }
}
