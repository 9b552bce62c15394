package org.corad.examples.piston;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;

/**
 * A tube of plasma seen from a piston: a wall at x = 0, against which the gas streams in. Transport and CoRad's stiff
 * step alternate by Strang splitting. The result does not depend on the number of threads.
 */
final class EulerTube implements AutoCloseable {
    private static final double COURANT = 0.7;
    private static final int GHOSTS = 2;

    /** Cells this far beyond the disturbed gas are solved too. */
    private static final int MARGIN = 3;

    private final CellModel model;
    private final int size;
    private final int count;
    private final double width;
    private final double inflowPressure;
    private final double[] cells;
    private final double[][] rows;
    private final double[][] fluxes;
    private final List<Worker> workers;
    private final ForkJoinPool pool;
    private int active = MARGIN;
    private double time;

    /** One thread's scratch. It takes every n-th cell, since the costly ones are neighbours. */
    private record Worker(int first, Transport transport, CellWorkspace chemistry) {}

    /** Fills a tube with gas in equilibrium that meets the wall at a speed in m/s. */
    EulerTube(CellModel model, PlasmaState gas, double speed, int count, double width, int threads) {
        this.model = model;
        this.count = count;
        this.width = width;
        size = model.layout().size();
        workers = IntStream.range(0, threads)
                .mapToObj(first -> new Worker(first, new Transport(model), model.newWorkspace()))
                .toList();
        Transport transport = workers.get(0).transport;
        cells = new double[count * size];
        rows = new double[count + 2 * GHOSTS][transport.width()];
        fluxes = new double[count + 1][transport.width()];
        double[] inflow = model.toCell(gas);
        inflowPressure = model.pressure(inflow, 0);
        for (int i = 0; i < count; i++) {
            System.arraycopy(inflow, 0, cells, i * size, size);
        }
        for (double[] row : rows) {
            transport.toPrimitives(inflow, 0, -speed, row);
        }
        pool = new ForkJoinPool(threads);
    }

    /** Runs to a time in s. The two half steps of chemistry between steps of transport are taken as one. */
    void runTo(double end) {
        double owed = 0;
        while (time < end) {
            double step = Math.min(COURANT * width / fastestSignal(), end - time);
            react(owed + step / 2);
            transport(step / width);
            owed = step / 2;
            time = step == end - time ? end : time + step;
        }
        react(owed);
    }

    int cellCount() {
        return count;
    }

    /** The distance of a cell's centre from the wall, in m. */
    double position(int cell) {
        return (cell + 0.5) * width;
    }

    double density(int cell) {
        return model.massDensity(cells, cell * size);
    }

    double velocity(int cell) {
        return rows[cell + GHOSTS][Hllc.VELOCITY];
    }

    PlasmaState plasma(int cell) {
        return model.toPlasma(cells, cell * size);
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private void react(double duration) {
        inParallel(active, (worker, i) -> {
            worker.chemistry.advance(cells, i * size, duration);
            worker.transport.toPrimitives(cells, i * size, velocity(i), rows[i + GHOSTS]);
        });
    }

    private void transport(double ratio) {
        for (int ghost = 0; ghost < GHOSTS; ghost++) {
            double[] mirror = rows[GHOSTS - 1 - ghost];
            System.arraycopy(rows[GHOSTS + ghost], 0, mirror, 0, mirror.length);
            mirror[Hllc.VELOCITY] *= -1;
        }
        inParallel(active + 1, (worker, face) -> worker.transport.flux(rows, face + GHOSTS, ratio, fluxes[face]));
        inParallel(active, (worker, i) -> {
            double[] row = rows[i + GHOSTS];
            row[Hllc.VELOCITY] = worker.transport.update(cells, i * size, row, fluxes[i], fluxes[i + 1], ratio);
        });
        if (active < count && model.pressure(cells, (active - MARGIN) * size) > 1.01 * inflowPressure) {
            active++;
        }
    }

    private double fastestSignal() {
        double fastest = 0;
        for (int i = 0; i < active; i++) {
            fastest = Math.max(fastest, Math.abs(velocity(i)) + model.frozenSoundSpeed(cells, i * size));
        }
        return fastest;
    }

    private void inParallel(int end, ObjIntConsumer<Worker> job) {
        Consumer<Worker> share = worker -> {
            for (int i = worker.first; i < end; i += workers.size()) {
                job.accept(worker, i);
            }
        };
        var others = workers.stream()
                .skip(1)
                .map(worker -> pool.submit(() -> share.accept(worker)))
                .toList();
        share.accept(workers.get(0));
        others.forEach(ForkJoinTask::join);
    }
}
