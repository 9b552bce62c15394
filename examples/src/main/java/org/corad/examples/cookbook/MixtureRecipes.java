package org.corad.examples.cookbook;

import java.util.Map;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.reactor.Reactor;
import org.corad.shock.ShockCase;

/** Gases of several elements. */
public final class MixtureRecipes {
    private MixtureRecipes() {}

    static ShockCase mira() {
        ShockCase mira = ShockCase.builder()
                .composition(Composition.solar())
                .speed(35e3)
                .massDensity(1e-7)
                .temperature(2000)
                .build();
        return mira;
    }

    static Map<String, Double> heatedSolarGas() {
        Mixture solar = Mixture.of(Composition.solar(), StateToState.of(Hydrogen.shells(10)));
        PlasmaState gas = solar.equilibriumAtPressure(5, 4000);
        PlasmaState later = Reactor.atConstantVolume(solar).advance(gas.withTemperatures(40_000, 4000), 0.01);
        Map<String, Double> perCubicMetre = later.speciesDensities(); // H, H+, H2, He, He+, ...
        return perCubicMetre;
    }
}
