package org.corad.examples.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.thermo.Composition;
import org.corad.examples.output.Inputs;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.solving.ShockSample;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.reduced.SampleProblem;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The options of every command that solves shocks, as a picocli mixin. */
public final class ShockOptions {

    @Parameters(
            arity = "0..1",
            paramLabel = "CASE.toml",
            description = "A file of options. The command line overrides it.")
    private @Nullable Path caseFile;

    @Mixin
    private InflowOptions inflow = new InflowOptions();

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    @Mixin
    private CompositionOptions composition = new CompositionOptions();

    @Mixin
    private LightOptions light = new LightOptions();

    @Mixin
    private FlowOptions flow = new FlowOptions();

    @Mixin
    private RunOptions run = new RunOptions();

    public InflowOptions inflow() {
        return inflow;
    }

    public PhysicsOptions physics() {
        return physics;
    }

    public ScaleOptions scale() {
        return scale;
    }

    public List<Composition> compositions() {
        return composition.alternatives();
    }

    public RunOptions run() {
        return run;
    }

    @Nullable
    Path caseFile() {
        return caseFile;
    }

    /** The one case that the options describe. */
    public ShockCase shockCase() {
        return inflow.applySingle(template()).build();
    }

    /** Everything but the speed, the pressure and the temperature. */
    public ShockCase.Builder template() {
        scale.single();
        Optional<Composition> gas = composition.composition();
        ShockCase.Builder shock = shared();
        gas.ifPresent(shock::composition);
        return shock;
    }

    /** What all the cases of a sweep share, as a pure gas at a speed that is supersonic for any atom. */
    public ShockCase sweepTemplate() {
        return shared().speed(1e6).build();
    }

    private ShockCase.Builder shared() {
        ShockCase.Builder shock = withoutModel();
        if (light.isOff() || light.isTrapped()) {
            String reason = light.isOff()
                    ? "--radiation none leaves out all light"
                    : "--radiation trapped leaves out the transfer";
            physics.noteIgnored(
                    reason, Ignored.optionsOf(new LightOptions(), "--radiation").toArray(String[]::new));
            physics.noteIgnored(reason, "--restart", "--iteration", "--spectra-at");
            if (light.isOff()) {
                physics.noteIgnored(reason, "--continuum");
            }
        }
        KineticModel model = model(physics.modelName());
        List<Mixture> gases = Stream.concat(
                        Stream.of(Mixture.of(model)),
                        composition.alternatives().stream().map(gas -> Mixture.of(gas, model)))
                .toList();
        composition.noteIgnoredIons(gases);
        scale.noteAbsent(
                physics, gases.stream().flatMap(gas -> gas.families().stream()).toList());
        return shock.model(model);
    }

    /** A model by name, with the first of the scalings. */
    public KineticModel model(ModelName name) {
        return unscaled(name).withScaling(scale.alternatives().get(0));
    }

    /** An automatic grouping is judged on the case, or on the first and last of a sweep. */
    private KineticModel unscaled(ModelName name) {
        return physics.model(name, () -> {
            ShockCase.Builder full = withoutModel().model(StateToState.of(physics.collisions()));
            composition.alternatives().stream().findFirst().ifPresent(full::composition);
            return Stream.of(0, 1)
                    .map(end -> inflow.apply(full, (quantity, option, text) -> {
                                double[] list = quantity.list(option, text);
                                return list[end * (list.length - 1)];
                            })
                            .build())
                    .collect(Collectors.toMap(
                            ShockCase::toString, shock -> shock, (first, same) -> first, LinkedHashMap::new))
                    .values()
                    .stream()
                    .<SampleProblem>map(
                            shock -> new ShockSample(shock, ShockSolver.create().withThreads(run.threads())))
                    .toList();
        });
    }

    private ShockCase.Builder withoutModel() {
        ShockCase.Builder shock = ShockCase.builder().preset(physics.preset());

        composition.ions().ifPresent(shock::ions);
        inflow.applyShared(shock);
        flow.apply(shock);
        light.apply(physics, shock);
        return shock;
    }

    /** All that a case was given, defaults too. */
    public Inputs inputs(ShockCase shock) {
        var inputs = new Inputs();
        inflow.addInputs(shock, inputs);
        shock.composition().ifPresent(gas -> inputs.put("composition", gas.toString()));
        physics.addInputs(inputs).put("model", shock.model().name());
        inputs.put("ions", Choices.word(shock.ions()), "single");
        inputs.put("scale", shock.model().scaling().toString(), "none");
        light.addInputs(shock, inputs);
        flow.addInputs(shock, inputs);
        run.addInputs(inputs);
        return inputs;
    }

    /** In m; 0 for a perfect instrument. */
    public double instrumentFwhm() {
        return light.instrumentFwhm();
    }

    /** The files of a solved case, with plots unless the options forbid them. */
    public ShockFiles files(ShockResult result) {
        return new ShockFiles(result, inputs(result.shockCase()), light.instrumentFwhm(), run.plots());
    }
}
