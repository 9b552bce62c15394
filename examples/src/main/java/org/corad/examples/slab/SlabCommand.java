package org.corad.examples.slab;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.SpectrumName;
import org.corad.examples.output.Inputs;
import org.corad.examples.output.ResultFolder;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabNotConvergedException;
import org.corad.radiation.slab.SlabOptics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "slab",
        description = "Solves hydrogen out of equilibrium in a given atmosphere, and writes its populations,"
                + " departure coefficients and upward spectrum.")
public final class SlabCommand extends Subcommand {
    @Parameters(
            paramLabel = "ATMOSPHERE",
            description = "A table with the columns height_m or column_mass_kg_m2; T_K; ne_m3; nH_m3, or np_m3 and"
                    + " n1_m3, n2_m3, ...; and optionally vturb_m_s and vz_m_s.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder (default: named after the table).")
    private @Nullable Path folder;

    @Option(names = "--no-plots", description = "Writes the tables only.")
    private boolean noPlots;

    @Mixin
    private SlabOptions options = new SlabOptions();

    @Option(names = SpectrumName.OPTION, paramLabel = "N|FILE", description = SpectrumName.HELP)
    private SpectrumName reduced = SpectrumName.NONE;

    @Override
    public Integer call() {
        Atmosphere atmosphere = options.read(file);
        Optics full = options.optics();
        if (!full.hasDopplerShifts() && SlabFiles.moves(atmosphere)) {
            options.physics().note("the atmosphere's velocities are ignored, as --doppler is off");
        }
        Optics optics = reduced.isNone()
                ? full
                : reduced.apply(SlabOptics.withoutPartialRedistribution(full), options.physics());
        if (optics.hasResonanceWings() != full.hasResonanceWings()) {
            options.physics()
                    .note(
                            SpectrumName.OPTION
                                    + " gives the Lyman lines Doppler cores inside the rates, in place of partial redistribution, which can change populations severalfold; the emergent spectrum keeps that");
        }
        Function<Atmosphere, Slab> solver = options.solver(optics);
        Inputs inputs = options.inputs(file, full);
        SpectrumName.addInputs(optics, inputs);
        String name = "slab-" + String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        try (ResultFolder results = results(folder != null ? folder : Path.of(name))) {
            long start = System.nanoTime();
            Slab slab;
            boolean converged = true;
            try {
                slab = solver.apply(atmosphere);
            } catch (SlabNotConvergedException e) {
                err().println("corad: " + e.getMessage() + "; the files hold its last state");
                slab = e.lastState();
                converged = false;
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            var files = new SlabFiles(slab, slab.spectrum().withOptics(full), converged);
            files.writeTables(results);
            if (!noPlots) {
                files.writePlots(results);
            }
            files.writeSummary(results, inputs.values(), seconds);
            results.commit();
            slab.warnings().forEach(warning -> err().println("corad: warning: " + warning));
            out().printf(
                            Locale.ROOT,
                            "%s after %d iterations (%.2f s), residual %.1e%nResults are in %s%n",
                            converged ? "Converged" : "NOT CONVERGED",
                            slab.iterations(),
                            seconds,
                            slab.residual(),
                            results.path());
            return converged ? Corad.DONE : Corad.NOT_CONVERGED;
        }
    }
}
