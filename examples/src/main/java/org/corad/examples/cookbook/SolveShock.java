package org.corad.examples.cookbook;

import org.corad.core.thermo.PlasmaState;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;

/** The paper's shock: 40 km/s into hydrogen at 5 Pa and 5000 K. */
public final class SolveShock {
    private SolveShock() {}

    public static void main(String[] args) {
        ShockResult shock = ShockCase.builder()
                .speed(40e3) // m/s
                .pressure(5) // Pa
                .temperature(5000) // K
                .build()
                .solve();
        PlasmaState gas = shock.stateAt(10).plasma(); // 10 m behind the front
        System.out.println("peak ionization: " + shock.value(Headline.PEAK_IONIZATION));
        System.out.println("electron temperature, K: " + gas.electronTemperature());
        System.out.println("share of shell 2: " + gas.population(1) / gas.elementDensity());
    }
}
