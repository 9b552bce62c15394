package org.corad.examples.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.reduced.SampleProblem;
import org.corad.shock.Preset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that every command shares, as a picocli mixin. What was left out of a file, or stands in for missing data,
 * is noted once on standard error. One thread owns the options; what they build can be shared.
 */
public final class PhysicsOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "standard (default), paper or refined. The other options override it.")
    private String presetName = "standard";

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "sts (default), mel:K, meu:K, meu-mean:K or auto:TOLERANCE.")
    private String modelName = "sts";

    @Option(
            names = "--collisions",
            paramLabel = "RATES",
            description = "drawin, johnson or vriens-smeets (default: by preset).")
    private @Nullable String collisionsName;

    @Option(
            names = "--continuum",
            paramLabel = "FORMULAS",
            description = "kramers, or karzas-latter for exact Gaunt factors (default: by preset).")
    private @Nullable String continuumName;

    @Option(
            names = "--elastic-cross-section",
            paramLabel = "M2",
            description = "Electron-atom momentum transfer; a model of any element but hydrogen needs it.")
    private @Nullable String elasticCrossSection;

    @Mixin
    private AtomOptions atomOptions = new AtomOptions();

    private final Set<String> notes = new HashSet<>();
    private @Nullable Atom atom;
    private @Nullable Continuum continuum;

    public Preset preset() {
        return Arrays.stream(Preset.values())
                .filter(choice -> choice.name().equalsIgnoreCase(presetName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--preset '" + presetName + "' is unknown; use standard, paper or refined"));
    }

    /** The preset's name, in lower case. */
    public String presetName() {
        return preset().name().toLowerCase(Locale.ROOT);
    }

    public Atom atom() {
        if (atom == null) {
            checkNames();
            atom = atomOptions.build(preset().atom(), this::note);
        }
        return atom;
    }

    public Continuum continuum() {
        if (continuum == null) {
            continuum = continuumName == null
                    ? preset().continuum(atom())
                    : continuumNamed(continuumName).apply(atom());
            if (atomOptions.isFile()) {
                note("the files give no photo-ionization; the hydrogenic cross-sections of " + continuum.boundFree()
                        + " stand in");
            }
        }
        return continuum;
    }

    /** The inelastic rates. Those of a preset give way to Drawin's for an element that they do not cover. */
    public ElectronImpact electronImpact() {
        boolean hydrogen = atom().requireNeutral().element().isHydrogen();
        ElectronImpact byPreset = preset().electronImpact();
        ElectronImpact rates =
                collisionsName != null ? named(collisionsName) : hydrogen ? byPreset : ElectronImpact.drawin();
        if (!rates.equals(ElectronImpact.drawin()) && !hydrogen) {
            throw new IllegalArgumentException(
                    "--collisions " + collisionsName + " is for hydrogen only; use drawin for " + atom());
        }
        if (atomOptions.isFile()) {
            long pairs = (long) atom().levelCount() * (atom().levelCount() - 1) / 2;
            long allowed = atom().lines().stream()
                    .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                    .count();
            note("the files give no collisions; " + rates + "'s formulas stand in"
                    + (rates.equals(ElectronImpact.drawin())
                            ? ", and give only rough rates for the " + (pairs - allowed) + " of " + pairs
                                    + " pairs of levels that have no dipole line"
                            : ""));
        }
        return rates;
    }

    /** The collisions, complete with elastic scattering, as a model needs them. */
    public Collisions collisions() {
        Collisions collisions = Collisions.of(atom(), electronImpact());
        if (elasticCrossSection != null) {
            double crossSection = Quantity.CROSS_SECTION.parse("--elastic-cross-section", elasticCrossSection);
            if (crossSection > 1e-15) {
                throw new IllegalArgumentException("--elastic-cross-section '" + elasticCrossSection
                        + "' is above the 1e-15 m2 allowed; a bare number is in m2");
            }
            return collisions.withElastic(MomentumTransfer.constant(crossSection));
        }
        if (!atom().element().isHydrogen()) {
            throw new IllegalArgumentException("there are no elastic data for " + atom()
                    + "; give its electron-atom momentum-transfer cross-section, as in --elastic-cross-section 6e-20");
        }
        return collisions;
    }

    /** The text of {@code --model}. */
    public String modelName() {
        return modelName;
    }

    /** The chosen model, without light. */
    public KineticModel model() {
        return model(modelName, () -> SampleProblem.defaults(atom()));
    }

    /** A model by name, with the problems on which an automatic grouping is judged. */
    public KineticModel model(String name, Supplier<List<SampleProblem>> problems) {
        KineticModel model = ModelNames.build(name, collisions(), problems);
        ModelNames.searchOf(model).ifPresent(found -> note(ModelNames.describe(model, found)));
        return model;
    }

    /** Every choice under its option's name, defaults too, for a summary. */
    public Map<String, Object> inputs() {
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put("preset", presetName());
        inputs.putAll(atomOptions.inputs(atom()));
        inputs.put("model", modelName);
        inputs.put("collisions", electronImpact().toString().toLowerCase(Locale.ROOT));
        inputs.put("continuum", continuum().boundFree().toString().toLowerCase(Locale.ROOT));
        inputs.compute("elastic-cross-section", (key, none) -> elasticCrossSection);
        return inputs;
    }

    /** A misspelt choice is an error even in a command that has no use for it. */
    private void checkNames() {
        ModelNames.known(modelName);
        if (collisionsName != null) {
            named(collisionsName);
        }
        if (continuumName != null) {
            continuumNamed(continuumName);
        }
    }

    private static Function<Atom, Continuum> continuumNamed(String name) {
        return switch (name) {
            case "kramers" -> Continuum::kramers;
            case "karzas-latter" -> Continuum::karzasLatter;
            default ->
                throw new IllegalArgumentException(
                        "--continuum '" + name + "' is unknown; use kramers or karzas-latter");
        };
    }

    private static ElectronImpact named(String name) {
        return switch (name) {
            case "drawin" -> ElectronImpact.drawin();
            case "johnson" -> ElectronImpact.johnson();
            case "vriens-smeets" -> ElectronImpact.vriensSmeets();
            default ->
                throw new IllegalArgumentException(
                        "--collisions '" + name + "' is unknown; use drawin, johnson or vriens-smeets");
        };
    }

    private void note(String sentence) {
        if (notes.add(sentence) && command != null) {
            command.commandLine().getErr().println("corad: note: " + sentence);
        }
    }
}
