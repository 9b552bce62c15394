package org.corad.examples.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * This build beside another, in turns within one JVM, so that a busy machine slows both alike. The arguments are the
 * other build's {@code corad.jar}, and perhaps the rows to run.
 */
public final class Race {
    private static final List<String> ROWS = List.of(
            "sts/sources",
            "sts/jacobian",
            "sts/batch",
            "sts/steps",
            "sts/atoms",
            "mel/sources",
            "mel/jacobian",
            "mel/batch",
            "mel/steps",
            "mel/atoms",
            "sts/shock",
            "sts/shock-one-thread",
            "mel/shock",
            "sts/shock-200-shells",
            "mel/nodes",
            "mel/nodes-20-shells",
            "mel/nodes-200-shells",
            "mel/shock-on-nodes",
            "mel/shock-on-nodes-with-errors");
    private static final long TURN_NANOS = 10_000_000;

    private Race() {}

    public static void main(String[] args) throws Exception {
        List<String> rows = args.length > 1 ? List.of(args).subList(1, args.length) : ROWS;
        if (args.length == 0 || !Files.exists(Path.of(args[0])) || !ROWS.containsAll(rows)) {
            throw new IllegalArgumentException(
                    "give the other build's corad.jar, and perhaps some of the rows " + ROWS);
        }
        System.setProperty("corad.vectorsAfter", "1");
        System.out.println("row,other_ns,own_ns,times_faster");
        for (String row : rows) {
            try (URLClassLoader other = loader(args[0]);
                    URLClassLoader own = loader()) {
                race(row, job(other, baseline(row)), job(own, row));
            }
        }
    }

    /** Atom impact is set beside plain sources, and a reduced spectrum beside the full grid's cells or its default shock. */
    private static String baseline(String row) {
        return row.contains("shock-on-nodes")
                ? "sts/shock"
                : row.replace("atoms", "sources").replaceFirst("nodes.*", "radiation");
    }

    private static void race(String row, Runnable other, Runnable own) throws InterruptedException {
        for (int turn = 0; turn < 5; turn++) {
            nanos(own);
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("corad-vector-warm-up")) {
                    thread.join();
                }
            }
        }
        int turns = row.endsWith("shock-200-shells") ? 5 : row.contains("shock") ? 60 : 400;
        int items = row.contains("shock") ? 1 : RelaxingCells.COUNT;
        double otherBest = Double.POSITIVE_INFINITY;
        double ownBest = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < turns; turn++) {
            otherBest = Math.min(otherBest, nanos(other) / items);
            ownBest = Math.min(ownBest, nanos(own) / items);
        }
        System.out.printf(Locale.ROOT, "%s,%.0f,%.0f,%.2f%n", row, otherBest, ownBest, otherBest / ownBest);
    }

    private static double nanos(Runnable job) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            job.run();
            runs++;
        } while (System.nanoTime() - start < TURN_NANOS);
        return (double) (System.nanoTime() - start) / runs;
    }

    /** Loads classes afresh, from the given jars before this program's own. The jobs are always this program's. */
    private static URLClassLoader loader(String... jars) throws IOException {
        List<URL> path = new ArrayList<>();
        Stream<String> own = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        for (String entry : Stream.concat(Stream.of(jars), own).toList()) {
            path.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!name.startsWith(Race.class.getPackageName())) {
                    return super.findClass(name);
                }
                try (InputStream in = Objects.requireNonNull(
                        Race.class.getResourceAsStream("/" + name.replace('.', '/') + ".class"))) {
                    byte[] code = in.readAllBytes();
                    return defineClass(name, code, 0, code.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }

    private static Runnable job(ClassLoader loader, String row) throws ReflectiveOperationException {
        return (Runnable) loader.loadClass(RaceJobs.class.getName())
                .getMethod("of", String.class)
                .invoke(null, row);
    }
}
