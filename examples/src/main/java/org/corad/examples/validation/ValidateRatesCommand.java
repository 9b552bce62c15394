package org.corad.examples.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.corad.core.light.Continuum;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.output.Columns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate-rates",
        description = "Prints the ratios of CoRad's rates to published tables, and plots them.")
public final class ValidateRatesCommand extends Subcommand {
    @Parameters(paramLabel = "TABLES", description = "The folder of tables that docs/rate-validation.md lists.")
    private Path tables = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "A folder for the plots (default: no plots).")
    private @Nullable Path out;

    @Override
    public Integer call() {
        List<Comparison> comparisons = compare(tables);
        if (out != null) {
            try (var folder = results(out)) {
                new RatioPlots(comparisons).write(folder);
                folder.commit();
            }
        }
        new Columns<Comparison>()
                .add("table", Comparison::table)
                .add("quantity", Comparison::quantity)
                .add("model", Comparison::model)
                .add("points", c -> c.points().size())
                .add("lowest_ratio", c -> rounded(c.ratios().getMin()))
                .add("highest_ratio", c -> rounded(c.ratios().getMax()))
                .add("typical_factor", c -> rounded(c.typicalFactor()))
                .add("allowed_lowest", c -> c.isJudged() ? rounded(c.allowed().low()) : "")
                .add("allowed_highest", c -> c.isJudged() ? rounded(c.allowed().high()) : "")
                .add("verdict", c -> !c.passes() ? "outside" : c.isJudged() ? "within" : "")
                .print(out(), comparisons.stream());
        return Corad.DONE;
    }

    static List<Comparison> compare(Path folder) {
        var atomic = new AtomicTables(folder);
        List<Comparison> all = new ArrayList<>();
        for (Continuum continuum : List.of(Continuum.karzasLatter(Physics.ATOM), Continuum.kramers(Physics.ATOM))) {
            List.of(atomic.photoionization(continuum), atomic.recombination(continuum), atomic.freeFree(continuum))
                    .forEach(part -> part.forEach(all::add));
        }
        for (Physics physics : Physics.all()) {
            var plasma = new PlasmaTables(folder, physics);
            List.of(
                            atomic.shah(physics),
                            atomic.anderson(physics),
                            plasma.johnsonHinnov(),
                            plasma.amjuel(),
                            plasma.storeyHummerA(),
                            plasma.storeyHummerB())
                    .forEach(part -> part.forEach(all::add));
        }
        return all;
    }

    private static String rounded(double ratio) {
        return String.format(Locale.ROOT, "%.4f", ratio);
    }
}
