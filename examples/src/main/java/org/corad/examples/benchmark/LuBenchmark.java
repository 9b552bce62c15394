package org.corad.examples.benchmark;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.corad.core.internal.DenseLu;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** CoRad's LU beside EJML's, at the sizes of a grouped, a 40-shell and a fine-structure model. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init")
public class LuBenchmark extends VectorBenchmark {
    private static final int COLUMNS = 25;

    @Param({"7", "43", "100"})
    public int size;

    private DenseLu own;
    private LinearSolverLu_DDRM ejml;
    private DMatrixRMaj matrix;
    private DMatrixRMaj side;
    private DMatrixRMaj sides;
    private DMatrixRMaj solution;
    private double[] vector;
    private double[][] rows;

    @Setup
    public void setUp() {
        var random = new Random(1);
        matrix = DMatrixRMaj.wrap(size, size, random.doubles((long) size * size).toArray());
        side = DMatrixRMaj.wrap(size, 1, random.doubles(size).toArray());
        sides = DMatrixRMaj.wrap(
                size, COLUMNS, random.doubles((long) size * COLUMNS).toArray());
        solution = new DMatrixRMaj(size, COLUMNS);
        vector = new double[size];
        rows = new double[size][COLUMNS];
        own = new DenseLu(size);
        ejml = new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
        factor();
        factorEjml();
    }

    @Benchmark
    public boolean factor() {
        return own.factor(matrix.data);
    }

    @Benchmark
    public boolean factorEjml() {
        return ejml.setA(matrix);
    }

    @Benchmark
    public double solve() {
        System.arraycopy(side.data, 0, vector, 0, size);
        own.solve(vector);
        return vector[0];
    }

    @Benchmark
    public double solveEjml() {
        ejml.solve(side, solution);
        return solution.data[0];
    }

    @Benchmark
    public double solveMany() {
        for (int i = 0; i < size; i++) {
            System.arraycopy(sides.data, i * COLUMNS, rows[i], 0, COLUMNS);
        }
        own.solve(rows, COLUMNS);
        return rows[0][0];
    }

    @Benchmark
    public double solveManyEjml() {
        ejml.solve(sides, solution);
        return solution.data[0];
    }
}
