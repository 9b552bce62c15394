package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.function.Supplier;
import org.corad.radiation.internal.kernel.Team;
import org.corad.shock.internal.flow.FlowEquations;

/** The threads of one solve, each with equations of its own. They share out the cells, which never changes a result. */
public final class Workers implements AutoCloseable {
    private static final int CELLS_PER_TASK = 6;

    /** Work on the cells from one index up to, but without, another. */
    @FunctionalInterface
    public interface Job {
        void run(int worker, int from, int to);
    }

    private final Team team;
    private final FlowEquations[] equations;

    public Workers(int threads, Supplier<FlowEquations> newEquations) {
        team = new Team(threads);
        equations = new FlowEquations[threads];
        Arrays.setAll(equations, worker -> newEquations.get());
    }

    public int count() {
        return equations.length;
    }

    /** Worker 0 is the calling thread. */
    public FlowEquations equations(int worker) {
        return equations[worker];
    }

    public void forCells(int cells, Job job) {
        team.run(
                (cells + CELLS_PER_TASK - 1) / CELLS_PER_TASK,
                (worker, task) -> job.run(worker, task * CELLS_PER_TASK, Math.min(cells, (task + 1) * CELLS_PER_TASK)));
    }

    @Override
    public void close() {
        team.close();
    }
}
