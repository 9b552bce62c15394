package org.corad.examples.slab;

import java.nio.file.Path;
import java.util.Locale;
import org.corad.core.thermo.Composition;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CompositionOptions;
import org.corad.examples.options.LineOptions;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.output.Inputs;
import org.corad.examples.output.ResultFolder;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.LevelBalance;
import org.corad.radiation.slab.MetalEdges;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabNotConvergedException;
import org.corad.radiation.slab.SlabOptics;
import org.corad.radiation.slab.SlabSolver;
import org.corad.shock.Preset;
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

    @Option(names = "--no-h-minus", description = "Leaves out the opacity of the negative hydrogen ion.")
    private boolean noNegativeIon;

    @Option(
            names = "--lyman-wings",
            description =
                    "Complete redistribution over the Lyman lines' whole profiles, which lets too many photons out of a chromosphere.")
    private boolean lymanWings;

    @Option(
            names = "--lyman-cores",
            description = "Gives the Lyman lines Doppler cores only, with complete redistribution.")
    private boolean lymanCores;

    @Option(names = "--no-scattering", description = "Leaves out Thomson and Rayleigh scattering.")
    private boolean noScattering;

    @Option(names = "--refine", paramLabel = "FACTOR", description = "Multiplies the wavelengths (default 1).")
    private double refinement = 1;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Default 1000.")
    private int maxIterations = 1000;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-plots", description = "Writes the tables only.")
    private boolean noPlots;

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Mixin
    private LineOptions lines = new LineOptions();

    @Mixin
    private CompositionOptions gas = new CompositionOptions();

    @Override
    public Integer call() {
        Atmosphere atmosphere = Atmosphere.read(file);
        atmosphere.notes().forEach(physics::note);
        physics.noteIgnored("the electrons are the table's", "--ions");
        Optics optics = optics();
        if (gas.composition().isPresent()) {
            Composition composition = gas.composition().get();
            atmosphere = atmosphere.withExtraContinuum(MetalEdges.in(atmosphere, composition));
            optics = optics.withExtraEdges(MetalEdges.wavelengths(composition));
            physics.note(
                    "of the composition, only the edges of Al, Mg, Si, C, S and Fe count, in equilibrium; the electrons are the table's");
        }
        if (!optics.hasDopplerShifts() && SlabFiles.moves(atmosphere)) {
            physics.note("the atmosphere's velocities are ignored, as --doppler is off");
        }
        SlabSolver solver =
                SlabSolver.of(optics).withMaxIterations(maxIterations).withThreads(threads);
        LevelBalance balance = balance(physics.model());
        String name = "slab-" + String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        try (ResultFolder results = results(folder != null ? folder : Path.of(name))) {
            long start = System.nanoTime();
            Slab slab;
            boolean converged = true;
            try {
                slab = solver.solve(atmosphere, balance);
            } catch (SlabNotConvergedException e) {
                err().println("corad: " + e.getMessage() + "; the files hold its last state");
                slab = e.lastState();
                converged = false;
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            var files = new SlabFiles(slab, converged);
            files.writeTables(results);
            if (!noPlots) {
                files.writePlots(results);
            }
            files.writeSummary(results, inputs(optics).values(), seconds);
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

    private Optics optics() {
        if (lymanCores && (lymanWings || lines.asksForPartialRedistribution())) {
            throw new IllegalArgumentException("--lyman-cores leaves out the wings that --lyman-wings and"
                    + " --redistribution partial are about; give only one of them");
        }
        Optics optics = SlabOptics.of(physics.continuum())
                .withPartialRedistribution(!lymanWings && !lymanCores)
                .withContinuumScattering(!noScattering)
                .refined(refinement);
        if (physics.preset() == Preset.REFINED) {
            Optics refined = Preset.REFINED.optics(physics.continuum());
            optics = optics.withProfile(refined.profile())
                    .withStark(refined.stark())
                    .withAtomBroadening(refined.atomBroadening());
        }
        optics = lines.apply(lymanCores ? optics.withoutResonanceWings() : optics, physics);
        return SlabOptics.fitLymanWindows(noNegativeIon ? optics.withBackground(null) : optics);
    }

    /** Any model's statistical equilibrium, with its groups spread over their levels. */
    private static LevelBalance balance(KineticModel model) {
        StatisticalEquilibrium.Workspace equilibrium =
                StatisticalEquilibrium.of(model).newWorkspace();
        KineticModel.Workspace levels = model.newWorkspace();
        double[] shares = new double[model.species().size() + 1];
        double[] state = new double[model.layout().size()];
        double[] populations = new double[model.atom().levelCount()];
        return (temperature, electrons, light, fractions) -> {
            equilibrium.solve(temperature, electrons, light, shares);
            System.arraycopy(shares, 0, state, 0, shares.length);
            levels.populations(state, populations);
            System.arraycopy(populations, 0, fractions, 0, populations.length);
            fractions[populations.length] = shares[shares.length - 1];
        };
    }

    private Inputs inputs(Optics optics) {
        Inputs inputs = physics.addInputs(new Inputs());
        inputs.put("atmosphere", file.toString());
        inputs.put("h_minus", !noNegativeIon);
        inputs.put("lyman_wings", lymanWings);
        inputs.put("lyman_cores", lymanCores, !lymanWings);
        gas.composition().ifPresent(composition -> inputs.put("composition", composition.toString()));
        inputs.put("scattering", !noScattering, false);
        LineOptions.addInputs(optics, physics.preset(), inputs);
        inputs.put("refine", refinement);
        inputs.putIncidental("max_iterations", maxIterations);
        return inputs;
    }
}
