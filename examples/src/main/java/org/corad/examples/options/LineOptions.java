package org.corad.examples.options;

import java.util.Locale;
import org.corad.examples.output.Inputs;
import org.corad.radiation.Optics;
import org.corad.radiation.line.AtomBroadening;
import org.corad.radiation.line.StarkBroadening;
import org.corad.shock.Preset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of how lines form, as a picocli mixin. Each overrides what the optics have. */
public final class LineOptions {
    private enum Redistribution {
        COMPLETE,
        PARTIAL
    }

    private enum ElasticRate {
        PROFILE,
        SUTTON
    }

    private enum Switch {
        ON,
        OFF
    }

    private enum Stark {
        COWLEY(StarkBroadening.cowley()),
        SUTTON(StarkBroadening.sutton()),
        UNIFIED(StarkBroadening.unified()),
        NONE(StarkBroadening.none());

        @SuppressWarnings("ImmutableEnumChecker") // the published widths have no state
        private final StarkBroadening broadening;

        Stark(StarkBroadening broadening) {
            this.broadening = broadening;
        }
    }

    @Option(
            names = "--redistribution",
            paramLabel = "KIND",
            description =
                    "Of Lyman alpha and beta: complete or partial (default: partial in a slab and with --preset refined).")
    private @Nullable Redistribution redistribution;

    @Option(
            names = "--doppler",
            paramLabel = "on|off",
            description = "Doppler shifts inside the rates (default: on in a slab and with --preset refined).")
    private @Nullable Switch doppler;

    @Option(
            names = "--stark",
            paramLabel = "NAME",
            description =
                    "cowley or sutton, which are Lorentzians; unified, hydrogen's whole profile; or none (default: by preset).")
    private @Nullable Stark stark;

    @Option(
            names = "--atom-broadening",
            paramLabel = "on|off",
            description = "Resonance and van der Waals widths (default: on with --preset refined).")
    private @Nullable Switch atomBroadening;

    @Option(
            names = "--elastic-rate",
            paramLabel = "NAME",
            description =
                    "The rate at which charges end coherent scattering: profile, the Stark width in the wings (default in a shock), or sutton, as stellar codes have it (default in a slab).")
    private @Nullable ElasticRate elasticRate;

    public boolean asksForPartialRedistribution() {
        return redistribution == Redistribution.PARTIAL;
    }

    /** Call it once the optics have their lines and their range. */
    public Optics apply(Optics given, PhysicsOptions physics) {
        Optics optics = given;
        if (redistribution != null) {
            optics = optics.withPartialRedistribution(asksForPartialRedistribution());
        }
        if (asksForPartialRedistribution() && optics.redistributedLines().isEmpty()) {
            physics.note(
                    "--redistribution partial is ignored, as neither Lyman alpha nor beta of hydrogen is transferred");
        }
        if (optics.redistributedLines().isEmpty()) {
            physics.noteIgnored("redistribution is complete", "--elastic-rate");
            optics = optics.withElasticRate(null);
        } else if (elasticRate != null) {
            optics = optics.withElasticRate(elasticRate == ElasticRate.SUTTON ? StarkBroadening.sutton() : null);
        }
        if (doppler != null) {
            optics = optics.withDopplerShifts(doppler == Switch.ON);
        }
        if (atomBroadening != null) {
            optics = optics.withAtomBroadening(
                    atomBroadening == Switch.ON ? AtomBroadening.aliGriemUnsold() : AtomBroadening.none());
        }
        return stark == null ? optics : optics.withStark(stark.broadening);
    }

    /** Records the choices, with those that the first release made under a preset. */
    public static void addInputs(Optics optics, Preset preset, Inputs inputs) {
        inputs.put("redistribution", optics.redistributedLines().isEmpty() ? "complete" : "partial", "complete");
        inputs.put("elastic_rate", optics.elasticRate().isPresent() ? "sutton" : "profile", "profile");
        inputs.put("doppler", optics.hasDopplerShifts() ? "on" : "off", "off");
        inputs.put(
                "stark",
                optics.stark().toString().toLowerCase(Locale.ROOT),
                preset == Preset.REFINED ? "sutton" : "cowley");
        inputs.put("atom_broadening", optics.atomBroadening().equals(AtomBroadening.none()) ? "off" : "on", "off");
    }
}
