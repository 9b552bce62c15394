package org.corad.examples.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.AtomName;
import org.corad.examples.options.Choices;
import org.corad.examples.output.Csv;
import org.corad.examples.output.OutputFile;
import org.corad.examples.output.ResultFolder;
import org.corad.shock.Preset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "Recomputes the table, figures and claims of Munafò, Mansour and Panesi (2017).")
public final class PaperCommand extends Subcommand {
    /** MEU(11) must have shells left to lump. */
    private static final int LEAST_SHELLS = 12;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: paper).")
    private Path out = Path.of("paper");

    @Option(names = "--preset", paramLabel = "NAME", description = "paper (default), standard or refined.")
    private Preset preset = Preset.PAPER;

    @Option(
            names = "--atom",
            paramLabel = "ATOM",
            description = "fine-structure, or shells:N with N of 12 or more (default: by preset).")
    private @Nullable AtomName atomName;

    @Option(
            names = "--refine",
            paramLabel = "FACTOR",
            description = "Multiplies the cells, wavelengths and angles (default 1).")
    private double refine = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Shocks solved at once (default: all cores). Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-plots", description = "Write the tables and the figures' data only.")
    private boolean noPlots;

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new IllegalArgumentException("--threads " + threads + " must be at least 1");
        }
        var schedule = new Schedule(new Setup(preset, atom(), refine));
        try (ResultFolder folder = results(out)) {
            Shocks shocks = schedule.solve(threads, err()::println);
            List<Claim> claims = write(folder, shocks);
            folder.commit();
            out().println(claims.stream().filter(Claim::holds).count() + " of " + claims.size() + " claims hold. See "
                    + folder.path().resolve(noPlots ? "claims.csv" : "index.html"));
            caveat().ifPresent(caveat -> out().println("Note: " + caveat));
        }
        return Corad.DONE;
    }

    private List<Claim> write(ResultFolder folder, Shocks shocks) {
        var table = new JumpTable(shocks);
        List<Plate> plates = Plates.of(shocks);
        List<Claim> claims = Stream.of(new StructureClaims(shocks).all(), new GroupingClaims(shocks).all())
                .flatMap(List::stream)
                .toList();
        shocks.write(folder.file("shocks.csv"));
        Csv.write(
                folder.file("table-1.csv"),
                JumpTable.HEADER,
                csv -> table.rows().forEach(csv::row));
        Claim.COLUMNS.write(folder.file("claims.csv"), claims.stream());
        plates.forEach(plate -> plate.figure.writeCsv(folder.file(plate.name() + ".csv")));
        if (!noPlots) {
            plates.forEach(plate -> folder.draw(plate.name() + ".png", plate.figure::writePng));
            OutputFile.write(
                    folder.file("index.html"),
                    new Page(Choices.word(preset), caveat().orElse(""), table, plates, claims).html());
        }
        return claims;
    }

    private Optional<String> caveat() {
        if (refine < 1) {
            return Optional.of("--refine " + Csv.number(refine)
                    + " makes the grids coarse, so verdicts near their limits may differ from the manual's.");
        }
        return preset == Preset.PAPER && atomName == null
                ? Optional.empty()
                : Optional.of("The manual's verdicts are for the paper's own preset and atom.");
    }

    private Atom atom() {
        if (atomName == null) {
            return preset.atom();
        }
        return atomName.builtIn()
                .filter(atom -> atom.element().isHydrogen() && atom.levelCount() >= LEAST_SHELLS)
                .orElseThrow(() -> new IllegalArgumentException(
                        "--atom '" + atomName + "' must be fine-structure or shells:N, with N from " + LEAST_SHELLS
                                + " to " + Hydrogen.MAX_SHELLS));
    }
}
