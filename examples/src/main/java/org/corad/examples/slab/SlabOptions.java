package org.corad.examples.slab;

import java.nio.file.Path;
import java.util.function.Function;
import org.corad.examples.options.CompositionOptions;
import org.corad.examples.options.LineOptions;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.output.Inputs;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.LevelBalance;
import org.corad.radiation.slab.MetalEdges;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabOptics;
import org.corad.radiation.slab.SlabSolver;
import org.corad.shock.Preset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of how an atmosphere is solved, as a picocli mixin. */
public final class SlabOptions {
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

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Mixin
    private LineOptions lines = new LineOptions();

    @Mixin
    private CompositionOptions gas = new CompositionOptions();

    /** Reads an atmosphere, with the metals' edges if there is a composition. */
    public Atmosphere read(Path file) {
        Atmosphere atmosphere = Atmosphere.read(file);
        atmosphere.notes().forEach(physics::note);
        physics.noteIgnored("the electrons are the table's", "--ions");
        if (gas.composition().isEmpty()) {
            return atmosphere;
        }
        physics.note(
                "of the composition, only the edges of Al, Mg, Si, C, S and Fe count, in equilibrium; the electrons are the table's");
        return atmosphere.withExtraContinuum(
                MetalEdges.in(atmosphere, gas.composition().get()));
    }

    PhysicsOptions physics() {
        return physics;
    }

    /** Returns what solves an atmosphere with some optics and the chosen model. */
    public Function<Atmosphere, Slab> solver(Optics optics) {
        SlabSolver solver =
                SlabSolver.of(optics).withMaxIterations(maxIterations).withThreads(threads);
        LevelBalance balance = balance(physics.model());
        return atmosphere -> solver.solve(atmosphere, balance);
    }

    public Optics optics() {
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
        optics = SlabOptics.fitLymanWindows(noNegativeIon ? optics.withBackground(null) : optics);
        return gas.composition().isEmpty()
                ? optics
                : optics.withExtraEdges(MetalEdges.wavelengths(gas.composition().get()));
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

    Inputs inputs(Path file, Optics optics) {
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
