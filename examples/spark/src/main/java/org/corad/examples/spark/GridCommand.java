package org.corad.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.corad.core.internal.Require;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.Inputs;
import org.corad.examples.output.Json;
import org.corad.examples.sweep.SweepGrid;
import org.corad.examples.sweep.SweepRow;
import org.corad.shock.ShockCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "corad-spark",
        description = {
            "Solves the cases of a sweep on Spark, and writes a row of Parquet for each into the folder of --out.",
            "Run it again to resume: only the missing cases are solved."
        },
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class GridCommand extends Subcommand {
    private static final int MOST_CASES = 20_000_000;
    private static final int CASES_PER_CORE = 128;

    @Mixin
    private ShockOptions options = new ShockOptions();

    @Option(names = "--profiles", description = "Adds the gas in every cell to each row.")
    private boolean profiles;

    @Option(
            names = "--batch",
            paramLabel = "N",
            description = "Cases that are saved together (default: " + CASES_PER_CORE + " a core).")
    private @Nullable Integer batch;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Also writes the rows as sweep.csv has them, to a new file on the driver.")
    private @Nullable Path csv;

    @Option(names = "--cold", description = "Changes nothing: every case of a grid starts cold.")
    @SuppressWarnings("UnusedVariable") // a sweep's case file may hold it
    private boolean cold;

    private GridCommand() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        int status = Corad.run(
                new GridCommand(),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                args);
        // A cluster manager takes any call of exit for a failure.
        if (status != Corad.DONE) {
            System.exit(status);
        }
    }

    /** Everything that can be wrong with the input is found before Spark starts. */
    @Override
    public Integer call() throws IOException {
        CaseFile.apply(options, spec());
        var grid = new SweepGrid(options);
        Require.inRange("number of cases", (double) grid.size(), 1, MOST_CASES, "");
        if (batch != null) {
            Require.inRange("--batch", batch, 1, MOST_CASES);
        }
        if (csv != null && Files.exists(csv)) {
            throw new IllegalArgumentException("--csv '" + csv + "' exists; give a new file");
        }
        options.physics().noteIgnored("each case starts cold, on one core", "--restart", "--threads");
        ShockCase template = options.sweepTemplate();
        Inputs shared =
                options.inputs(anyCase(grid, template)).remove(SweepGrid.AXES).put("profiles", profiles);
        var cases = new CaseSolver(
                grid,
                template,
                options.instrumentFwhm(),
                profiles,
                Json.tree(shared.values()).toString());

        // Models are shipped by their own rules of Java serialization, which Kryo would pass over.
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "CoRad")
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        try (SparkSession spark = SparkSession.builder().config(settings).getOrCreate()) {
            var folder = GridFolder.open(spark, folderName(grid), shared);
            solveMissing(spark, cases, folder);
            report(folder, grid);
        }
        return Corad.DONE;
    }

    /** A grid in which no case can be built is bad input. One in which some can has rows that say "refused". */
    private static ShockCase anyCase(SweepGrid grid, ShockCase template) {
        IllegalArgumentException first = null;
        for (long index = 0; index < grid.size(); index++) {
            try {
                return grid.get(index).on(template);
            } catch (IllegalArgumentException e) {
                first = first == null ? e : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** The text itself, since a local path would spoil an address such as hdfs://host/grid. */
    private String folderName(SweepGrid grid) {
        List<String> given = spec().findOption("--out").stringValues();
        return given.isEmpty() ? "grid-" + grid.get(0).name() : given.get(given.size() - 1);
    }

    private void solveMissing(SparkSession spark, CaseSolver cases, GridFolder folder) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Broadcast<CaseSolver> shipped = context.broadcast(cases);
        List<Long> missing = folder.missing(cases.grid());
        err().println(missing.size() + " of " + cases.grid().size() + " cases are missing");
        long start = System.nanoTime();
        for (int done = 0; done < missing.size(); ) {
            int cores = context.defaultParallelism();
            int end = Math.min(missing.size(), done + (batch != null ? batch : CASES_PER_CORE * cores));
            List<Long> indices = new ArrayList<>(missing.subList(done, end));
            // Eight tasks a core, so that few cores idle while the last ones finish.
            folder.add(spark.createDataFrame(
                    context.parallelize(indices, Math.min(indices.size(), 8 * cores))
                            .map(index -> shipped.value().solve(index)),
                    CaseSolver.schema()));
            done = end;
            err().println(String.format(
                    Locale.ROOT,
                    "%d of %d are saved after %.1f s",
                    done,
                    missing.size(),
                    (System.nanoTime() - start) * 1e-9));
        }
    }

    private void report(GridFolder folder, SweepGrid grid) {
        Dataset<Row> rows = folder.rows();
        Row totals = rows.selectExpr(
                        "count(*)",
                        "count(distinct name)",
                        "count_if(converged)",
                        "count_if(status = 'refused')",
                        "coalesce(sum(task_seconds), 0d)")
                .first();
        out().println(String.format(
                Locale.ROOT,
                "%d rows of %d distinct cases: %d converged, %d did not, and %d were refused. Their tasks took %.1f s",
                totals.getLong(0),
                totals.getLong(1),
                totals.getLong(2),
                totals.getLong(0) - totals.getLong(2) - totals.getLong(3),
                totals.getLong(3),
                totals.getDouble(4)));
        if (csv != null) {
            Csv.write(
                    csv,
                    SweepRow.header(),
                    table -> folder.inOrder(grid)
                            .toLocalIterator()
                            .forEachRemaining(row -> table.row(CaseSolver.sweepCells(row))));
        }
        out().println("Results are in " + folder);
    }
}
