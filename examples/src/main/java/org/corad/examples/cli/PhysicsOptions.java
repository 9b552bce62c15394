package org.corad.examples.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.collision.MomentumTransfer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command shares, as a picocli mixin. Each part is built once, when first asked for. */
public final class PhysicsOptions {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "standard (default), paper or refined. The other options override it.")
    private String preset = "standard";

    @Option(names = "--atom", paramLabel = "ATOM", description = "shells:N (default shells:40).")
    private @Nullable String atomName;

    @Option(names = "--model", paramLabel = "MODEL", description = "sts (default), mel:K, meu:K or auto:TOLERANCE.")
    private String modelName = "sts";

    @Option(
            names = "--elastic-cross-section",
            paramLabel = "M2",
            description = "Electron-atom momentum transfer; needed for any element but hydrogen.")
    private @Nullable String elasticCrossSection;

    private @Nullable Atom atom;
    private @Nullable Continuum continuum;

    /** The preset's name, in lower case. */
    public String presetName() {
        if (!preset.matches("standard|paper|refined")) {
            throw new IllegalArgumentException("--preset '" + preset + "' is unknown; use standard, paper or refined");
        }
        return preset;
    }

    public Atom atom() {
        if (atom == null) {
            presetName();
            if (atomName != null && !atomName.matches("shells:\\d{1,9}")) {
                throw new IllegalArgumentException("--atom '" + atomName + "' is unknown; use shells:N");
            }
            atom = Hydrogen.shells(atomName == null ? 40 : Integer.parseInt(atomName.substring("shells:".length())));
        }
        return atom;
    }

    public Continuum continuum() {
        if (continuum == null) {
            continuum = Continuum.kramers(atom());
        }
        return continuum;
    }

    public ElectronImpact electronImpact() {
        return ElectronImpact.drawin();
    }

    /** The collisions, complete with elastic scattering, as a model needs them. */
    public Collisions collisions() {
        Collisions collisions = Collisions.of(atom(), electronImpact());
        if (elasticCrossSection == null) {
            return collisions;
        }
        double crossSection = Quantity.CROSS_SECTION.parse("--elastic-cross-section", elasticCrossSection);
        return collisions.withElastic(MomentumTransfer.constant(crossSection));
    }

    /** The text of {@code --model}. */
    public String modelName() {
        return modelName;
    }

    /** The chosen model, without light. */
    public KineticModel model() {
        return ModelNames.build(modelName, collisions());
    }

    /** Every choice, defaults too, for a summary. */
    public Map<String, Object> inputs() {
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put("preset", presetName());
        inputs.put("atom", atomName == null ? "shells:40" : atomName);
        inputs.put("model", modelName);
        return inputs;
    }
}
