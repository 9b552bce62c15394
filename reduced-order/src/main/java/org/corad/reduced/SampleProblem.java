package org.corad.reduced;

import static org.corad.core.Constants.BOLTZMANN;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.IntegrationException;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;

/** A problem on which {@link AutomaticGrouping} sets a grouped model against the full one. */
@FunctionalInterface
public interface SampleProblem extends Serializable {
    /**
     * Solves the problem with a model that has no light yet.
     *
     * @return the solution at points that are the same for every model, or nothing if this model leads to none
     */
    Optional<Trace> solve(KineticModel model);

    /** Returns a plasma's history at constant volume in a fixed light, over eight decades up to a time in s. */
    static SampleProblem history(PlasmaState initial, RadiativeRates light, double duration) {
        Require.positive("duration", duration, "s");
        RadiativeRates fixed = light.snapshot();
        double[] times = IntStream.rangeClosed(-240, 0)
                .mapToDouble(k -> duration * Math.pow(10, k / 30.0))
                .toArray();
        return model -> {
            try {
                List<Snapshot> history = Reactor.atConstantVolume(model.withRadiativeRates(fixed))
                        .withTolerance(1e-6)
                        .sample(initial, times);
                return Optional.of(
                        Trace.of(history.stream().map(Snapshot::plasma).toList()));
            } catch (IntegrationException e) {
                return Optional.empty();
            }
        };
    }

    /**
     * Returns four histories in case B, two at 3e20 and two at 3e22 heavy particles per m³. In one of each pair,
     * equilibrium gas at 5000 K ionizes after its heavy particles are heated to 40,000 K. In the other, equilibrium gas
     * at 25,000 K recombines after it is cooled to 6000 K. Those are hydrogen's temperatures; another atom's are scaled
     * by its ionization energy.
     */
    static List<SampleProblem> defaults(Atom atom) {
        double scale = atom.ionizationEnergy() / (BOLTZMANN * 157_803);
        RadiativeRates light = RadiativeRates.caseB(Continuum.kramers(atom));
        return List.of(3e20, 3e22).stream()
                .flatMap(density -> List.of(
                                Saha.atHeavyDensity(atom, density, 5000 * scale)
                                        .withTemperatures(40_000 * scale, 5000 * scale),
                                Saha.atHeavyDensity(atom, density, 25_000 * scale)
                                        .withTemperatures(6000 * scale, 6000 * scale))
                        .stream()
                        .map(initial -> history(initial, light, 3e19 / density)))
                .toList();
    }
}
