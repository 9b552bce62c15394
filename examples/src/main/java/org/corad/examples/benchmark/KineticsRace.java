package org.corad.examples.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/**
 * The kinetics beside those of another build, in turns within one JVM, so that a busy machine slows both alike. The
 * arguments are the other build's {@code corad.jar}, and perhaps the rows to run.
 */
public final class KineticsRace {
    private static final List<String> ROWS = List.of(
            "sts/sources",
            "sts/jacobian",
            "sts/batch",
            "sts/steps",
            "mel/sources",
            "mel/jacobian",
            "mel/batch",
            "mel/steps",
            "sts/atoms",
            "mel/atoms");
    private static final int TURNS = 100;
    private static final long TURN_NANOS = 10_000_000;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private KineticsRace() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 0 || !Files.exists(Path.of(args[0]))) {
            throw new IllegalArgumentException(
                    "give the other build's corad.jar, and perhaps some of the rows " + ROWS);
        }
        System.setProperty("corad.vectorsAfter", "1");
        System.out.println("row,other_ns,own_ns,times_faster");
        for (String row : args.length > 1 ? List.of(args).subList(1, args.length) : ROWS) {
            try (URLClassLoader other = loader(args[0]);
                    URLClassLoader own = loader()) {
                // Atom impact is set beside the other build's plain sources.
                race(row, job(other, row.replace("atoms", "sources")), job(own, row));
            }
        }
    }

    private static void race(String row, Runnable other, Runnable own) throws InterruptedException {
        for (int turn = 0; turn < 5; turn++) {
            nanosPerCell(own);
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("corad-vector-warm-up")) {
                    thread.join();
                }
            }
        }
        double otherBest = Double.POSITIVE_INFINITY;
        double ownBest = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS; turn++) {
            otherBest = Math.min(otherBest, nanosPerCell(other));
            ownBest = Math.min(ownBest, nanosPerCell(own));
        }
        System.out.printf(Locale.ROOT, "%s,%.0f,%.0f,%.2f%n", row, otherBest, ownBest, otherBest / ownBest);
    }

    private static double nanosPerCell(Runnable job) {
        long start = CLOCK.getCurrentThreadCpuTime();
        long cells = 0;
        do {
            for (int k = 0; k < 8; k++) {
                job.run();
                cells += RelaxingCells.COUNT;
            }
        } while (CLOCK.getCurrentThreadCpuTime() - start < TURN_NANOS);
        return (double) (CLOCK.getCurrentThreadCpuTime() - start) / cells;
    }

    /** Loads classes afresh, from the given jars before this program's own. */
    private static URLClassLoader loader(String... jars) throws IOException {
        List<URL> path = new ArrayList<>();
        Stream<String> own = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        for (String entry : Stream.concat(Stream.of(jars), own).toList()) {
            path.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static Runnable job(ClassLoader loader, String row) throws ReflectiveOperationException {
        return (Runnable) loader.loadClass(Jobs.class.getName())
                .getMethod("of", String.class)
                .invoke(null, row);
    }

    /** The work of a row on {@link RelaxingCells#COUNT} cells of 40 shells, in thin light. */
    public static final class Jobs {
        private Jobs() {}

        public static Runnable of(String row) {
            Collisions collisions = Collisions.drawin(Hydrogen.shells(40));
            collisions = row.endsWith("atoms") ? collisions.withAtomImpact(AtomImpact.drawin()) : collisions;
            var gas = RelaxingCells.of(
                    row.startsWith("sts") ? StateToState.of(collisions) : GroupedModel.of(collisions, Grouping.mel(3)));
            KineticModel model = gas.model.kinetics();
            KineticModel.Workspace workspace = model.newWorkspace();
            List<double[]> states = IntStream.range(0, RelaxingCells.COUNT)
                    .mapToObj(k -> model.toArray(gas.model.toPlasma(gas.cells, k * gas.size)))
                    .toList();
            double[] sources = new double[gas.size];
            double[] jacobian = new double[gas.size * gas.size];
            double[] out = gas.cells.clone();
            return switch (row.substring(row.indexOf('/') + 1)) {
                case "sources", "atoms" -> () -> states.forEach(state -> workspace.sources(state, sources));
                case "jacobian" -> () -> states.forEach(state -> workspace.jacobian(state, sources, jacobian));
                case "batch" -> () -> gas.workspace.sourcesOfAll(gas.cells, 0, gas.size, RelaxingCells.COUNT, out);
                case "steps" ->
                    () -> {
                        System.arraycopy(gas.cells, 0, out, 0, out.length);
                        gas.workspace.advanceAll(out, 0, gas.size, RelaxingCells.COUNT, 2e-6);
                    };
                default -> throw new IllegalArgumentException("the row " + row + " is not one of " + ROWS);
            };
        }
    }
}
