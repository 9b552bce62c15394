package org.corad.examples.cookbook;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.SteadyRates;

/** A plasma without space: in time, and at steady state. */
public final class UniformPlasma {
    private UniformPlasma() {}

    public static List<Snapshot> relaxation(Atom hydrogen) {
        PlasmaState shocked = Saha.atPressure(hydrogen, 20, 5000).withTemperatures(40_000, 5000);
        Reactor reactor = Reactor.atConstantPressure(StateToState.of(hydrogen));
        List<Snapshot> history = reactor.sample(shocked, 1e-4, 1e-3, 1e-2);
        return history;
    }

    public static double[] coefficients(Atom hydrogen) {
        SteadyRates caseB = SteadyRates.caseB(StateToState.of(hydrogen), Continuum.kramers(hydrogen));
        EffectiveCoefficients at = caseB.at(10_000, 1e16); // T_e in K, n_e per m³
        double recombination = at.recombination(); // m³/s
        double balmerAlpha = at.recombining().linePower(1, 2); // W m³, per electron and ion
        return new double[] {recombination, balmerAlpha};
    }
}
