package org.corad.core.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Chooses between a kernel on plain loops and its twin on the Vector API, which gives the same bits. Threads may share
 * it.
 *
 * <p>The Vector API runs hundreds of times slower, and allocates, until HotSpot has compiled it. So the plain kernel
 * does a JVM's first second of work, and a short run pays nothing. Then a daemon thread exercises the twin, which takes
 * over once it is the faster of the two.
 *
 * <p>All twins must use one length of vector, the preferred one: JDK 17 leaves vectors on the heap once it has seen
 * two.
 *
 * @param <K> the kernels' interface; they hold no state
 */
public final class KernelChoice<K> {
    /** Work is counted in about the nanoseconds that the plain kernel takes. At 0 the twin takes over at once. */
    private static final long WORK_BEFORE_VECTORS = Long.getLong("corad.vectorsAfter", 1_000_000_000);

    /** A thread reports its work in amounts of this size, so that threads do not contend. */
    private static final long REPORTED_WORK = 1_000_000;

    /** The twin must win this many races in a row, within this many nanoseconds. */
    private static final int WINS = 5;

    private static final long PATIENCE = 60_000_000_000L;

    private static final boolean HAS_MODULE =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    private final Class<K> type;
    private final K plain;
    private final String vectorName;
    private final Supplier<Consumer<K>> exercise;
    private final AtomicLong work = new AtomicLong();
    private volatile K current;

    /**
     * Starts with the plain kernel.
     *
     * @param vectorName of the twin: a class beside the interface, with a public constructor
     * @param exercise makes a job that calls every method of a kernel, on problems of several sizes
     */
    public KernelChoice(Class<K> type, K plain, String vectorName, Supplier<Consumer<K>> exercise) {
        this.type = type;
        this.plain = plain;
        this.vectorName = vectorName;
        this.exercise = exercise;
        current = WORK_BEFORE_VECTORS == 0 ? vector().orElse(plain) : plain;
    }

    /** Returns the twin, if this JVM has the Vector API. */
    public Optional<K> vector() {
        if (!HAS_MODULE) {
            return Optional.empty();
        }
        try {
            Class<?> twin = Class.forName(type.getPackageName() + "." + vectorName, true, type.getClassLoader());
            return Optional.of(type.cast(twin.getConstructor().newInstance()));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }

    /** Returns the kernel for work that others account for. */
    public K current() {
        return current;
    }

    /** Returns one thread's way to the kernel. */
    public User newUser() {
        return new User();
    }

    private void report(long amount) {
        long before = work.getAndAdd(amount);
        if (before < WORK_BEFORE_VECTORS && before + amount >= WORK_BEFORE_VECTORS && HAS_MODULE) {
            var thread = new Thread(() -> vector().ifPresent(this::train), "corad-vector-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void train(K twin) {
        Consumer<K> job = exercise.get();
        long began = System.nanoTime();
        for (int wins = 0; System.nanoTime() - began < PATIENCE; ) {
            wins = time(job, twin) < time(job, plain) ? wins + 1 : 0;
            if (wins == WINS) {
                current = twin;
                return;
            }
        }
    }

    private long time(Consumer<K> job, K kernel) {
        long start = System.nanoTime();
        job.accept(kernel);
        return System.nanoTime() - start;
    }

    /** One thread owns it. */
    public final class User {
        private long unreported;

        /** Returns the kernel for an amount of work. */
        public K forWork(long amount) {
            unreported += amount;
            if (unreported >= REPORTED_WORK) {
                report(unreported);
                unreported = 0;
            }
            return current;
        }
    }
}
