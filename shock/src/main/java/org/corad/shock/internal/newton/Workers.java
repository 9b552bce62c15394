package org.corad.shock.internal.newton;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.corad.radiation.internal.kernel.Team;
import org.corad.shock.internal.flow.FlowEquations;
import org.jspecify.annotations.Nullable;

/** The threads of one solve, each with equations of its own. They share out the cells, which never changes a result. */
public final class Workers implements AutoCloseable {
    private static final int CELLS_PER_TASK = 6;

    /** Work on the cells from one index up to, but without, another. */
    @FunctionalInterface
    public interface Job {
        void run(int worker, int from, int to);
    }

    private final Team team;
    private final Supplier<FlowEquations> newEquations;
    private final @Nullable FlowEquations[] equations;

    public Workers(int threads, Supplier<FlowEquations> newEquations) {
        team = new Team(threads);
        equations = new FlowEquations[threads];
        this.newEquations = newEquations;
    }

    public int count() {
        return equations.length;
    }

    /** Worker 0 is the calling thread. The others get theirs on first use, since few cells employ few of them. */
    public FlowEquations equations(int worker) {
        FlowEquations own = equations[worker];
        if (own == null) {
            own = newEquations.get();
            equations[worker] = own;
        }
        return own;
    }

    public void forCells(int cells, Job job) {
        team.run(tasks(cells), (worker, task) -> run(job, worker, task, cells));
    }

    /**
     * Runs a job on all cells, and a sweep that follows it from the first cell to the last. Whichever worker finds the
     * next cells ready sweeps them, while the others go on with the job.
     */
    public void forCells(int cells, Job job, Job sweep) {
        var ready = new AtomicIntegerArray(tasks(cells) + 1);
        var next = new AtomicInteger();
        var sweeping = new ReentrantLock();
        IntConsumer catchUp = worker -> {
            if (sweeping.tryLock()) {
                try {
                    while (ready.get(next.get()) == 1) {
                        run(sweep, worker, next.getAndIncrement(), cells);
                    }
                } finally {
                    sweeping.unlock();
                }
            }
        };
        team.run(tasks(cells), (worker, task) -> {
            run(job, worker, task, cells);
            ready.set(task, 1);
            catchUp.accept(worker);
        });
        catchUp.accept(0);
    }

    private static int tasks(int cells) {
        return (cells + CELLS_PER_TASK - 1) / CELLS_PER_TASK;
    }

    private static void run(Job job, int worker, int task, int cells) {
        job.run(worker, task * CELLS_PER_TASK, Math.min(cells, (task + 1) * CELLS_PER_TASK));
    }

    @Override
    public void close() {
        team.close();
    }
}
