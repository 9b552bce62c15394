package org.corad.examples.paper;

import java.util.HashMap;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.examples.options.ModelName;
import org.corad.examples.paper.Run.Light;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.radiation.Optics;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;

/** What all the shocks share: the paper's gas and domain, and one choice of physics and grids. */
final class Setup {
    private final Preset preset;
    private final double refinement;
    private final Collisions collisions;
    private final Optics optics;
    private final Map<String, KineticModel> models = new HashMap<>();

    Setup(Preset preset, Atom atom, double refinement) {
        this.preset = preset;
        this.refinement = refinement;
        collisions = preset.collisions(atom);
        optics = preset.optics(atom);
    }

    /** The shock that the others vary: state-to-state at 40 km/s, with lines. */
    Run base() {
        return new Run(40, Run.STS, Light.LINES, preset.jump());
    }

    ShockCase shockCase(Run run) {
        ShockCase.Builder shock = ShockCase.builder()
                .preset(preset)
                .speed(run.kilometresPerSecond() * 1e3)
                .pressure(5)
                .temperature(5000)
                .upstreamLength(2000)
                .downstreamLength(500)
                .model(models.computeIfAbsent(
                        run.model(), name -> ModelName.parse(name).build(collisions)))
                .optics(run.light() == Light.LINES ? optics : optics.withoutLines())
                .jump(run.jump())
                .refinement(refinement);
        return (run.light() == Light.NONE ? shock.withoutRadiation() : shock).build();
    }
}
