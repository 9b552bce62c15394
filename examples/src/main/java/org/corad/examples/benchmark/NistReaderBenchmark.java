package org.corad.examples.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.corad.core.nist.NistAtom;
import org.corad.core.nist.NistReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reads made-up exports of two sizes, with 20 lines a level, to show that the cost grows in step with the files. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class NistReaderBenchmark extends AverageTimeBenchmark {
    @Param({"500", "5000"})
    public int levelCount;

    private Path levels = Path.of("");
    private Path lines = Path.of("");

    @Setup
    public void write() throws IOException {
        var levelRows = new StringBuilder("Configuration,Term,J,Level (cm-1)\nHe II (1s 2S<1/2>),Limit,---,198310.7\n");
        var lineRows = new StringBuilder("Aki(s^-1),Ei(cm-1),Ek(cm-1),conf_i,term_i,J_i,conf_k,term_k,J_k,Type\n");
        for (int upper = 0; upper < levelCount; upper++) {
            levelRows.append("1s2,t" + upper + ",1," + 30 * upper + "\n");
            for (int lower = Math.max(0, upper - 20); lower < upper; lower++) {
                lineRows.append(
                        "1.0e+06," + 30 * lower + "," + 30 * upper + ",1s2,t" + lower + ",1,1s2,t" + upper + ",1,\n");
            }
        }
        levels = Files.writeString(Files.createTempFile("levels", ".csv"), levelRows);
        lines = Files.writeString(Files.createTempFile("lines", ".csv"), lineRows);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(levels);
        Files.delete(lines);
    }

    @Benchmark
    public NistAtom read() {
        return NistReader.of(levels).withLines(lines).read();
    }
}
