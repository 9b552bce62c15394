package org.corad.examples.sweep;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.corad.examples.options.Choices;

/**
 * How a case ended, as a row of {@code sweep.csv} or of a grid on Spark.
 *
 * @param summary as in summary.json; empty if the case gave no result
 * @param note its warnings, or why it gave no result
 */
public record SweepRow(SweepCase of, Status status, JsonObject summary, String note) {
    public enum Status {
        CONVERGED,
        NOT_CONVERGED,
        REFUSED
    }

    /** A column, whose cells are of one type: Double, with NaN for none; Boolean; or String. */
    public record Column(String name, Class<?> type, Function<SweepRow, Object> cell) {}

    /** Scripts rely on this order, so new columns go last. */
    public static final List<Column> COLUMNS = List.of(
            new Column("speed_km_s", Double.class, row -> row.of.speed() / 1e3),
            new Column(
                    "pressure_Pa",
                    Double.class,
                    row -> row.of.isDensity() ? row.number("inputs", "pressure_Pa") : row.of.amount()),
            new Column("temperature_K", Double.class, row -> row.of.temperature()),
            new Column("status", String.class, row -> Choices.word(row.status)),
            new Column("converged", Boolean.class, row -> row.status == Status.CONVERGED),
            saved("iterations"),
            saved("solve_seconds"),
            saved("energy_balance_error"),
            saved("pre_shock_ionization_degree", "pre_shock", "ionization_degree"),
            saved("pre_shock_pressure_Pa", "pre_shock", "pressure_Pa"),
            saved("pre_shock_T_heavy_K", "pre_shock", "T_heavy_K"),
            saved("post_shock_pressure_Pa", "post_shock", "pressure_Pa"),
            saved("post_shock_T_heavy_K", "post_shock", "T_heavy_K"),
            saved("half_ionization_distance_m"),
            saved("peak_ionization_degree"),
            saved("peak_T_electron_K"),
            saved("escaping_flux_upstream_W_m2", "escaping_flux_W_m2", "upstream"),
            saved("escaping_flux_downstream_W_m2", "escaping_flux_W_m2", "downstream"),
            saved("upstream_m", "domain_m", "upstream"),
            saved("downstream_m", "domain_m", "downstream"),
            new Column("folder", String.class, row -> row.summary.isEmpty() ? "" : row.of.name()),
            new Column("note", String.class, SweepRow::note),
            new Column("density_kg_m3", Double.class, row -> row.of.isDensity() ? row.of.amount() : Double.NaN),
            new Column("composition", String.class, row -> Objects.toString(row.of.composition(), "")),
            new Column("scale", String.class, row -> row.of.scaling().toString()),
            saved("H_alpha_flux_W_m2", "seen_from_upstream", "line_flux_W_m2", "H_alpha"),
            saved("H_beta_flux_W_m2", "seen_from_upstream", "line_flux_W_m2", "H_beta"),
            saved("H_gamma_flux_W_m2", "seen_from_upstream", "line_flux_W_m2", "H_gamma"));

    /** A column from a chain of keys in the summary, which is its own name if none is given. */
    private static Column saved(String name, String... keys) {
        return new Column(name, Double.class, row -> keys.length == 0 ? row.number(name) : row.number(keys));
    }

    /** The row of a case that was solved, well or not. */
    public static SweepRow solved(SweepCase of, JsonObject summary) {
        List<JsonElement> warnings = summary.get("warnings") instanceof JsonArray array ? array.asList() : List.of();
        return new SweepRow(
                of,
                new JsonPrimitive(true).equals(summary.get("converged")) ? Status.CONVERGED : Status.NOT_CONVERGED,
                summary,
                warnings.stream().map(JsonElement::getAsString).collect(Collectors.joining(". ")));
    }

    /** The row that some work gives, or else that of its failure. A fault of the machine, such as a full disk, is no row. */
    public static SweepRow attempt(SweepCase of, Supplier<SweepRow> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            return refused(of, e);
        } catch (CancellationException | CompletionException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            return new SweepRow(
                    of,
                    Status.NOT_CONVERGED,
                    new JsonObject(),
                    Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    static SweepRow refused(SweepCase of, IllegalArgumentException cause) {
        return new SweepRow(of, Status.REFUSED, new JsonObject(), String.valueOf(cause.getMessage()));
    }

    public static List<String> header() {
        return COLUMNS.stream().map(Column::name).toList();
    }

    public List<Object> cells() {
        return COLUMNS.stream().map(column -> column.cell.apply(this)).toList();
    }

    /** The number under a chain of keys in the summary, or NaN if there is none. */
    double number(String... keys) {
        JsonElement entry = summary;
        for (String key : keys) {
            entry = entry instanceof JsonObject object ? object.get(key) : null;
        }
        return entry instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }
}
