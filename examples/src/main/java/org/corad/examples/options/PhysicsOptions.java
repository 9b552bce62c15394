package org.corad.examples.options;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Composition;
import org.corad.examples.output.Inputs;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.SampleProblem;
import org.corad.shock.Preset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that every command shares, as a picocli mixin. What was left out of a file, or stands in for missing
 * data, is noted once on standard error. One thread owns the options; what they build can be shared.
 */
public final class PhysicsOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "standard (default), paper or refined. The other options override it.")
    private Preset preset = Preset.STANDARD;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "sts (default), mel:K, meu:K, meu-mean:K or auto:TOLERANCE.")
    private ModelName modelName = ModelName.STATE_TO_STATE;

    @Mixin
    private AtomOptions atomOptions = new AtomOptions();

    @Mixin
    private RateOptions rateOptions = new RateOptions();

    private final Set<String> notes = new HashSet<>();
    private @Nullable Atom atom;
    private @Nullable Continuum continuum;

    public Preset preset() {
        return preset;
    }

    public Atom atom() {
        if (atom == null) {
            atom = atomOptions.build(defaultAtom(), this::note);
        }
        return atom;
    }

    /** The preset's hydrogen, unless the command has a composition without any. */
    private Atom defaultAtom() {
        OptionSpec option = command == null ? null : command.findOption(CompositionOptions.NAME);
        List<Composition> gases = option == null ? List.of() : option.getValue();
        return switch (gases.isEmpty() ? "H" : gases.get(0).elements().get(0)) {
            case "He" -> Helium.shells(Helium.MAX_SHELLS);
            case "Ar" -> Argon.atom();
            default -> preset.atom();
        };
    }

    public boolean isAtomFromFiles() {
        return atomOptions.isFile();
    }

    public Continuum continuum() {
        if (continuum == null) {
            continuum = rateOptions.continuum(this);
        }
        return continuum;
    }

    /** The collisions, which may lack elastic scattering. */
    public Collisions inelastic() {
        return rateOptions.inelastic(this);
    }

    /** The chosen model for a command at fixed temperatures, where only an automatic grouping needs elastic data. */
    public KineticModel isothermalModel() {
        if (modelName.toString().startsWith("auto")) {
            return model();
        }
        noteIgnored("the temperatures are given", "--elastic-cross-section");
        return modelName.build(inelastic().withElastic(MomentumTransfer.constant(0)));
    }

    /** The collisions, complete with elastic scattering, as a model needs them. */
    public Collisions collisions() {
        return rateOptions.collisions(this);
    }

    public ModelName modelName() {
        return modelName;
    }

    /** The chosen model, without light. */
    public KineticModel model() {
        return model(modelName, () -> SampleProblem.defaults(atom()));
    }

    /** A model by name, with the problems on which an automatic grouping is judged. */
    public KineticModel model(ModelName name, Supplier<List<SampleProblem>> problems) {
        KineticModel model = name.build(collisions(), problems);
        if (model instanceof GroupedModel grouped && grouped.grouping() instanceof AutomaticGrouping found) {
            note(ModelName.describe(model, found));
        }
        return model;
    }

    /** Adds every choice under its option's name, defaults too. */
    public Inputs addInputs(Inputs inputs) {
        inputs.put("preset", Choices.word(preset));
        atomOptions.addInputs(atom(), inputs);
        inputs.put("model", modelName.toString());
        rateOptions.addInputs(this, inputs);
        return inputs;
    }

    /** For a command whose answer is the rates themselves, and whose user got hydrogen's crudest without asking. */
    public void noteBetterRates() {
        if (preset == Preset.STANDARD && rateOptions.isDrawinByDefault(this)) {
            note(
                    "Drawin's collision rates, the default, give hydrogen several times too little excitation and ionization"
                            + " at a few eV; --preset refined has Johnson's, which are nearer to the published tables");
        }
    }

    /** For a command that uses the atom alone. */
    public void noteAllButTheAtomIgnored() {
        noteAllButTheAtomIgnored("this command lists the atom alone");
    }

    public void noteAllButTheAtomIgnored(String reason) {
        noteIgnored(reason, Ignored.optionsOf(new RateOptions()).toArray(String[]::new));
        noteIgnored(reason, "--model");
    }

    /** Notes those of some options that were given, with a reason that continues "is ignored, as". */
    public void noteIgnored(String reason, String... options) {
        if (command != null) {
            Ignored.note(command, reason, List.of(options));
        }
    }

    /** Says a thing on standard error, once. */
    public synchronized void note(String sentence) {
        if (notes.add(sentence) && command != null) {
            command.commandLine().getErr().println("corad: note: " + sentence);
        }
    }
}
