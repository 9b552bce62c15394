package org.corad.examples.cookbook;

import java.util.List;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.ReducedSpectrum;
import org.corad.radiation.SpectrumTraining;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;

/** Shocks on a reduced spectrum. */
public final class FewWavelengths {
    private FewWavelengths() {}

    public static ShockResult onBuiltInNodes(ShockCase shock) {
        Optics optics = shock.optics().orElseThrow();
        Optics reduced = optics.withReducedSpectrum(ReducedSpectrum.builtIn(optics, 48));
        return shock.toBuilder().optics(reduced).build().solve();
    }

    public static ReducedSpectrum trainedOn(List<ShockResult> shocks) {
        List<EmergentSpectrum> samples =
                shocks.stream().map(ShockResult::emergentSpectrum).toList();
        return SpectrumTraining.on(samples).toTolerance(0.02);
    }
}
