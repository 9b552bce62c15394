package org.corad.examples.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.corad.examples.output.Inputs;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.solving.Solves;
import org.corad.examples.sweep.SweepCase;
import org.corad.examples.sweep.SweepGrid;
import org.corad.examples.sweep.SweepRow;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Turns the index of a case into its row. It is shipped once to each executor, whose tasks then share the rate tables.
 *
 * @param instrumentFwhm in m
 * @param inputs what all the cases share, as JSON
 */
record CaseSolver(SweepGrid grid, ShockCase template, double instrumentFwhm, boolean profiles, String inputs)
        implements Serializable {
    /** A grid has no folder for each case. */
    private static final List<SweepRow.Column> COLUMNS = SweepRow.COLUMNS.stream()
            .filter(column -> !column.name().equals("folder"))
            .toList();

    static StructType schema() {
        StructType schema = new StructType().add("name", DataTypes.StringType);
        for (SweepRow.Column column : COLUMNS) {
            schema = schema.add(
                    column.name(),
                    column.type() == Double.class
                            ? DataTypes.DoubleType
                            : column.type() == Boolean.class ? DataTypes.BooleanType : DataTypes.StringType);
        }
        return schema.add("warnings", DataTypes.createArrayType(DataTypes.StringType))
                .add("inputs", DataTypes.StringType)
                .add("task_seconds", DataTypes.DoubleType)
                .add(
                        "profile",
                        DataTypes.createMapType(DataTypes.StringType, DataTypes.createArrayType(DataTypes.DoubleType)));
    }

    Row solve(long index) {
        long start = System.nanoTime();
        SweepCase each = grid.get(index);
        TaskContext task = TaskContext.get();
        ShockSolver solver = ShockSolver.create().withThreads(1).withListener(progress -> !task.isInterrupted());
        var solved = new AtomicReference<ShockResult>();
        SweepRow row = SweepRow.attempt(each, () -> {
            ShockResult result = Solves.lastState(solver, each.on(template));
            solved.set(result);
            Inputs own = new Inputs().put("pressure_Pa", result.shockCase().pressure());
            return SweepRow.solved(each, new ShockFiles(result, own, instrumentFwhm, false).summary());
        });
        ShockResult result = solved.get();
        List<@Nullable Object> cells = new ArrayList<>(List.of(each.name()));
        for (SweepRow.Column column : COLUMNS) {
            Object cell = column.cell().apply(row);
            cells.add(cell.equals(Double.NaN) ? null : cell);
        }
        cells.add(
                result == null
                        ? new String[0]
                        : result.warnings().stream()
                                .map(warning -> warning.kind().name())
                                .toArray(String[]::new));
        cells.add(inputs);
        cells.add((System.nanoTime() - start) * 1e-9);
        cells.add(profiles && result != null ? CollectionConverters.asScala(ShockFiles.profileColumns(result)) : null);
        return RowFactory.create(cells.toArray());
    }

    /** A saved row's cells in the columns of sweep.csv. */
    static List<Object> sweepCells(Row row) {
        return SweepRow.header().stream()
                .map(name -> name.equals("folder") ? "" : Objects.requireNonNullElse(row.<Object>getAs(name), ""))
                .toList();
    }
}
