package org.corad.examples.options;

import org.corad.examples.output.Inputs;
import org.corad.shock.ElectronCompression;
import org.corad.shock.Iteration;
import org.corad.shock.Jump;
import org.corad.shock.ShockCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a shock's domain, jump, cells and iteration. */
final class FlowOptions {
    @Option(
            names = "--upstream",
            paramLabel = "M",
            description = "Length ahead of the shock (default: to fit the precursor).")
    private @Nullable String upstream;

    @Option(
            names = "--downstream",
            paramLabel = "M",
            description = "Length behind it (default: to fit the cooling zone).")
    private @Nullable String downstream;

    @Option(names = "--jump", paramLabel = "KIND", description = "conservative or published (default: by preset).")
    private @Nullable Jump jump;

    @Option(
            names = "--electrons",
            paramLabel = "KIND",
            description = "isothermal (default) or isentropic, in the jump.")
    private ElectronCompression electrons = ElectronCompression.ISOTHERMAL;

    @Option(names = "--refine", paramLabel = "FACTOR", description = "Multiplies cells and wavelengths (default 1).")
    private double refine = 1;

    @Option(
            names = "--cells",
            paramLabel = "N",
            description = "Number of cells (default " + ShockCase.DEFAULT_CELLS + ").")
    private int cells = ShockCase.DEFAULT_CELLS;

    @Option(
            names = "--iteration",
            paramLabel = "KIND",
            description = "accelerated (default), preconditioned or lambda.")
    private Iteration iteration = Iteration.ACCELERATED;

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description = "Relative error left in any cell (default 1e-4).")
    private @Nullable Double tolerance;

    @Option(names = "--max-iterations", paramLabel = "N", description = "On all grids together (default 1000).")
    private @Nullable Integer maxIterations;

    void apply(ShockCase.Builder shock) {
        shock.electrons(electrons).iteration(iteration).refinement(refine).cells(cells);
        if (upstream != null) {
            shock.upstreamLength(Quantity.LENGTH.parse("--upstream", upstream));
        }
        if (downstream != null) {
            shock.downstreamLength(Quantity.LENGTH.parse("--downstream", downstream));
        }
        if (jump != null) {
            shock.jump(jump);
        }
        if (tolerance != null) {
            shock.tolerance(tolerance);
        }
        if (maxIterations != null) {
            shock.maxIterations(maxIterations);
        }
    }

    /** A length that the solver chooses is "auto". */
    void addInputs(ShockCase shock, Inputs inputs) {
        inputs.put(
                "upstream_m",
                shock.upstreamLength().isPresent() ? shock.upstreamLength().getAsDouble() : "auto");
        inputs.put(
                "downstream_m",
                shock.downstreamLength().isPresent() ? shock.downstreamLength().getAsDouble() : "auto");
        inputs.put("jump", Choices.word(shock.jump()));
        inputs.put("electrons", Choices.word(shock.electrons()));
        inputs.put("refine", shock.refinement());
        inputs.put("cells", shock.cells());
        inputs.put("iteration", Choices.word(shock.iteration()));
        inputs.put("tolerance", shock.tolerance());
        inputs.putIncidental("max_iterations", shock.maxIterations());
    }
}
