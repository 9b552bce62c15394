package org.corad.reduced.internal.table;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.corad.core.internal.Polynomials;
import org.corad.kinetics.internal.model.CollisionStrengths;
import org.corad.reduced.internal.distribution.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Collisions between the species of a partition, as {@link Strip}s of the partners' temperature that are built when
 * first visited. Its values depend on neither the order of calls nor the thread.
 */
public final class CollisionTable {
    /** The table spans 2^4 to 2^27 K. */
    private static final int FIRST_OCTAVE = 4;

    private static final int OCTAVES = 23;

    /** An octave has 2^4 to 2^9 strips. Colder gas would need more, and is left to direct sums. */
    private static final int FEWEST_BITS = 4;

    private static final int MOST_BITS = 9;

    /** The most that the widest group's Boltzmann exponent changes across a strip. */
    private static final double EXPONENT_PER_STRIP = 0.2;

    /** The table starts afresh when it holds this many doubles, 64 MB. */
    private static final long CAPACITY = 8 << 20;

    final Partition partition;
    final CollisionStrengths strengths;
    final Superlevels superlevels;

    /** The superlevels whose rates depend on the temperature alone. */
    final int[] plainSuperlevels;

    /** Where each of a strip's plain strengths goes: F(from, to) at {@code from * ion + to}, less 1 if {@code to > from}. */
    final int[] plainSlots;

    private final int[] bits = new int[OCTAVES];
    private final @Nullable Strip[][] strips = new Strip[OCTAVES][];
    private final AtomicLong stored = new AtomicLong();

    public CollisionTable(CollisionStrengths strengths, Partition partition) {
        this.strengths = strengths;
        this.partition = partition;
        superlevels = new Superlevels(partition);
        plainSuperlevels = IntStream.concat(
                        Arrays.stream(partition.distributions)
                                .filter(group -> !group.hasTemperature)
                                .flatMapToInt(group -> IntStream.rangeClosed(
                                        group.superlevel, group.superlevel + (group.isSplit ? 1 : 0))),
                        IntStream.of(partition.superlevels - 1))
                .toArray();
        int ion = superlevels.ion;
        plainSlots = Arrays.stream(plainSuperlevels)
                .flatMap(from -> IntStream.range(from * ion, (from + 1) * ion))
                .toArray();

        double widest = Arrays.stream(partition.distributions)
                .mapToDouble(group -> group.width)
                .max()
                .orElseThrow();
        for (int octave = 0; octave < OCTAVES; octave++) {
            double needed = widest / (BOLTZMANN * Math.scalb(EXPONENT_PER_STRIP, FIRST_OCTAVE + octave));
            bits[octave] = Math.max(FEWEST_BITS, Math.getExponent(needed) + 1);
            strips[octave] = new Strip[bits[octave] <= MOST_BITS ? 1 << bits[octave] : 0];
        }
    }

    /** Returns the strip that holds a temperature in K, or null outside the table. */
    @Nullable
    Strip strip(double temperature) {
        int octave = Polynomials.piece(temperature, 0) - FIRST_OCTAVE;
        if (octave < 0 || octave >= OCTAVES || strips[octave].length == 0) {
            return null;
        }
        int piece = Polynomials.piece(temperature, bits[octave]);
        int index = piece & (strips[octave].length - 1);
        Strip strip = strips[octave][index];
        if (strip == null) {
            strip = new Strip(this, Polynomials.start(piece, bits[octave]), Polynomials.start(piece + 1, bits[octave]));
            strips[octave][index] = strip;
        }
        return strip;
    }

    /** Returns the exact sums at a temperature in K. */
    CollisionSums sums(double temperature) {
        double[] values = new double[strengths.size()];
        strengths.table().values(temperature, values);
        return new CollisionSums(partition, strengths, temperature, values);
    }

    /** Counts doubles that a strip has stored, and keeps a run that roams everywhere from filling the heap. */
    void count(int doubles) {
        if (stored.addAndGet(doubles) > CAPACITY) {
            stored.set(0);
            for (@Nullable Strip[] octave : strips) {
                Arrays.fill(octave, null);
            }
        }
    }
}
