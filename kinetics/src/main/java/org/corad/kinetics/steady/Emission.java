package org.corad.kinetics.steady;

import java.io.Serializable;
import java.util.function.Predicate;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;

/**
 * Steady populations and the light they give, per reference particle: a ground-state atom, an ion or any heavy particle,
 * as the method that returns this says. Powers are also per electron, so in W m³: multiply by both densities for W/m³.
 * Immutable.
 */
public final class Emission implements Serializable {
    private static final long serialVersionUID = 1;

    private final RadiativeRates light;
    private final double[] populations;
    private final double electronDensity;
    private final double radiatedPower;
    private final double netIonization;

    Emission(
            RadiativeRates light,
            double[] populations,
            double electronDensity,
            double radiatedPower,
            double netIonization) {
        this.light = light;
        this.populations = populations;
        this.electronDensity = electronDensity;
        this.radiatedPower = radiatedPower;
        this.netIonization = netIonization;
    }

    /** Returns the atoms in a level per reference particle. */
    public double population(int level) {
        return populations[Require.inRange("level index", level, 0, populations.length - 1)];
    }

    /**
     * Returns the net power that leaves in the lines between two level indices, into all directions, in W m³. It is 0
     * if they are trapped or there are none.
     */
    public double linePower(int lower, int upper) {
        Require.inRange("upper level", upper, 1, populations.length - 1);
        Require.inRange("lower level", lower, 0, upper - 1);
        return linePower(line -> line.lower() == lower && line.upper() == upper);
    }

    /** Returns the net power that leaves in the chosen lines, such as the fine structure of Hα, in W m³. */
    public double linePower(Predicate<Line> chosen) {
        double power = 0;
        for (int k = 0; k < light.lines().size(); k++) {
            Line line = light.lines().get(k);
            if (chosen.test(line)) {
                power += line.energy()
                        * (light.downward(k) * populations[line.upper()] - light.upward(k) * populations[line.lower()]);
            }
        }
        return power / electronDensity;
    }

    /** Returns the net power that leaves as lines, recombination light and free-free light, in W m³. */
    public double radiatedPower() {
        return radiatedPower;
    }

    /** Returns the electrons' loss of thermal energy in W m³: the light, and the energy that net ionization stores. */
    public double electronCooling() {
        return radiatedPower + netIonization * light.atom().ionizationEnergy();
    }
}
