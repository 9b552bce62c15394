package org.corad.examples.shock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.corad.core.ode.IntegrationException;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.Quantity;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.options.UncertaintyOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.files.ShockReport;
import org.corad.examples.shock.files.ShockUncertainty;
import org.corad.examples.shock.solving.ProgressDisplay;
import org.corad.kinetics.collision.RateUncertainty;
import org.corad.shock.NotConvergedException;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "shock", description = "Solves a steady radiative shock, and writes its tables and plots.")
public final class ShockCommand extends Subcommand {
    @Mixin
    private ShockOptions options = new ShockOptions();

    @Option(
            names = "--spectra-at",
            paramLabel = "M[,M...]",
            description = "Where to write spectra and plot populations (default: one place in each zone).")
    private @Nullable String spectraAt;

    @Mixin
    private UncertaintyOptions errors = new UncertaintyOptions();

    @Override
    public Integer call() {
        CaseFile.apply(options, spec());
        double[] asked = spectraAt == null ? new double[0] : places(spectraAt);
        ShockCase shock = options.shockCase();
        ShockSolver solver = options.run().solver();
        Optional<RateUncertainty> rates = errors.uncertainty(options.physics());
        try (ResultFolder folder = results(options.run().folder(folderName(shock)))) {
            ShockResult result;
            try (var progress = new ProgressDisplay(err(), shock.tolerance())) {
                result = solver.withListener(progress).solve(shock);
            } catch (NotConvergedException e) {
                err().println("corad: " + e.getMessage());
                result = e.lastState();
            }
            ShockUncertainty uncertainty = rates.isPresent() ? uncertainty(solver, result, rates.get()) : null;
            options.files(result)
                    .write(
                            folder,
                            placesInside(asked, result),
                            uncertainty == null
                                    ? Map.of()
                                    : uncertainty.write(folder, options.run().plots()));
            ShockReport.print(result, uncertainty, out());
            out().println("Results are in " + folder.path());
            return result.convergence().converged() && rates.isPresent() == (uncertainty != null)
                    ? Corad.DONE
                    : Corad.NOT_CONVERGED;
        }
    }

    /** A failure here must not cost the shock itself. */
    private @Nullable ShockUncertainty uncertainty(ShockSolver solver, ShockResult result, RateUncertainty rates) {
        if (!result.convergence().converged()) {
            options.physics().note("--uncertainty is ignored, as the shock did not converge");
            return null;
        }
        try {
            return new ShockUncertainty(result, solver.sensitivity(result), rates);
        } catch (NotConvergedException | IntegrationException e) {
            err().println("corad: there is no physical error, as with slightly other rates " + e.getMessage());
            return null;
        }
    }

    private String folderName(ShockCase shock) {
        String model = options.physics().modelName().toString();
        return "shock-" + ShockFiles.name(shock) + (model.equals("sts") ? "" : "-" + model.replace(":", ""));
    }

    private static double[] places(String text) {
        return List.of(text.split(",", -1)).stream()
                .map(String::strip)
                .mapToDouble(x -> x.matches("-?0(\\.0*)?")
                        ? 0
                        : (x.startsWith("-") ? -1 : 1)
                                * Quantity.LENGTH.parse("--spectra-at", x.replaceFirst("^-", "")))
                .toArray();
    }

    /** The domain is known only after the solve, which a place outside it must not cost. */
    private double[] placesInside(double[] asked, ShockResult result) {
        double[] inside = Arrays.stream(asked)
                .filter(x -> x >= -result.upstreamLength() && x <= result.downstreamLength())
                .toArray();
        if (inside.length < asked.length) {
            err().println("corad: note: --spectra-at '" + spectraAt + "' reaches outside the domain; only places from "
                    + Csv.number(-result.upstreamLength()) + " to " + Csv.number(result.downstreamLength())
                    + " m are written");
        }
        return inside.length > 0 ? inside : ShockFiles.typicalPlaces(result);
    }
}
