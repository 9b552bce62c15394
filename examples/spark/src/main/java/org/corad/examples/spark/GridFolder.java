package org.corad.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.corad.core.internal.TextFile;
import org.corad.examples.output.Inputs;
import org.corad.examples.output.Json;
import org.corad.examples.sweep.SweepGrid;
import scala.Tuple2;

/**
 * A grid's Parquet files, on any file system that Spark reaches, with the inputs that all their rows share.
 *
 * <p>Each batch has a folder of its own. Were they appended to one, the commit of a later job would also take in the
 * finished tasks of a job that was killed, and their cases would appear twice.
 */
final class GridFolder {
    /** Spark reads no file whose name starts with an underscore. */
    private static final String INPUTS = "_inputs.json";

    private final SparkSession spark;
    private final Path path;

    private GridFolder(SparkSession spark, Path path) {
        this.spark = spark;
        this.path = path;
    }

    /** Opens a folder that is new, empty or of a grid with the same inputs, and leaves any other as it is. */
    static GridFolder open(SparkSession spark, String name, Inputs shared) throws IOException {
        FileSystem files = new Path(name).getFileSystem(spark.sparkContext().hadoopConfiguration());
        Path path = files.makeQualified(new Path(name));
        Path inputs = new Path(path, INPUTS);
        if (files.exists(inputs)) {
            requireSame(path, read(files, inputs), shared);
        } else if (files.exists(path) && files.listStatus(path).length > 0) {
            throw new IllegalArgumentException(path + " is not empty and holds no grid; choose a new or empty folder");
        } else {
            try (OutputStream out = files.create(inputs, false)) {
                out.write((Json.tree(Map.of("format", 1, "inputs", shared.values())) + "\n").getBytes(UTF_8));
            }
        }
        return new GridFolder(spark, path);
    }

    private static JsonObject read(FileSystem files, Path file) throws IOException {
        try (InputStream in = files.open(file)) {
            return Json.parse(TextFile.decode(file.toString(), in.readAllBytes()));
        }
    }

    private static void requireSame(Path path, JsonObject saved, Inputs shared) {
        if (!Json.tree(1).equals(saved.get("format"))) {
            throw new IllegalArgumentException(
                    path + " has format " + saved.get("format") + "; this version reads format 1");
        }
        if (!shared.matches(saved.get("inputs"))) {
            throw new IllegalArgumentException(path + " holds a grid of other inputs ("
                    + String.join(", ", shared.differences(saved.get("inputs"))) + "); choose another folder");
        }
    }

    /** Release 0.2.0 named a case of H:21 like one of H2:1, so its rows get the name that the case has now. */
    Dataset<Row> rows() {
        return spark.read()
                .schema(CaseSolver.schema())
                .parquet(path.toString())
                .withColumn(
                        "name",
                        functions.expr("if(composition rlike '^H:2[0-9]', replace(name, 'K-H2', 'K-H_2'), name)"));
    }

    /** The indices of the cases that have no row, in order. */
    List<Long> missing(SweepGrid grid) {
        return names(grid)
                .join(rows(), new String[] {"name"}, "left_anti")
                .select("index")
                .as(Encoders.LONG())
                .collectAsList()
                .stream()
                .sorted()
                .toList();
    }

    /** The rows of a grid's cases, in its order and without their profiles. */
    Dataset<Row> inOrder(SweepGrid grid) {
        return names(grid).join(rows().drop("profile"), "name").sort("index");
    }

    /** Saves a batch. Its rows appear when all its tasks have finished, each from one attempt. */
    void add(Dataset<Row> batch) {
        batch.write().parquet(new Path(path, "batch=b" + UUID.randomUUID()).toString());
    }

    private Dataset<Row> names(SweepGrid grid) {
        MapFunction<Long, Tuple2<Long, String>> named =
                index -> new Tuple2<>(index, grid.get(index).name());
        return spark.range(grid.size())
                .map(named, Encoders.tuple(Encoders.LONG(), Encoders.STRING()))
                .toDF("index", "name");
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
