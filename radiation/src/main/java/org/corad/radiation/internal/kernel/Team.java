package org.corad.radiation.internal.kernel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.corad.core.internal.Require;

/** The calling thread and some daemon threads, which share out independent tasks. Idle threads end by themselves. */
public final class Team implements AutoCloseable {
    /** Work on one task, by a member that is numbered so that it can keep its own scratch. */
    @FunctionalInterface
    public interface Job {
        /** Does the task. */
        void run(int member, int task);
    }

    private static final int ITEMS_PER_TASK = 16;

    private final ThreadPoolExecutor pool;
    private final CompletableFuture<?>[] running;
    private final AtomicInteger next = new AtomicInteger();

    /** Makes a team of this many threads, the caller's included. */
    public Team(int threads) {
        running = new CompletableFuture<?>[Require.inRange("threads", threads, 1, 1024)];
        int others = Math.max(1, threads - 1);
        pool = new ThreadPoolExecutor(others, others, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            var thread = new Thread(work, "corad-transfer");
            thread.setDaemon(true);
            return thread;
        });
        pool.allowCoreThreadTimeOut(true);
    }

    /** Returns the number of members. */
    public int size() {
        return running.length;
    }

    /** Runs tasks 0 to {@code tasks - 1} and waits for all of them. After {@link #close} the caller works alone. */
    public void run(int tasks, Job job) {
        run(tasks, 1, job);
    }

    private void run(int items, int batch, Job job) {
        int tasks = (items + batch - 1) / batch;
        next.set(0);
        int active = pool.isShutdown() ? 1 : Math.min(tasks, running.length);
        for (int member = 1; member < active; member++) {
            int self = member;
            running[member] = CompletableFuture.runAsync(() -> work(self, items, batch, job), pool);
        }
        try {
            work(0, items, batch, job);
        } finally {
            await(active);
        }
    }

    /** Runs a job for each of many small items, such as cells, in tasks of several. */
    public void forEach(int items, Job job) {
        run(items, ITEMS_PER_TASK, job);
    }

    private void work(int member, int items, int batch, Job job) {
        for (int first = next.getAndAdd(batch); first < items; first = next.getAndAdd(batch)) {
            for (int item = first; item < Math.min(items, first + batch); item++) {
                job.run(member, item);
            }
        }
    }

    /** Waits for every member, even after one has failed, so that none writes once the call has ended. */
    private void await(int active) {
        RuntimeException failure = null;
        for (int member = 1; member < active; member++) {
            try {
                running[member].join();
            } catch (CompletionException e) {
                failure = e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
