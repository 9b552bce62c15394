package org.corad.shock;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.thermo.PlasmaState;

/** Where an iteration starts. */
final class FirstGuess {
    private FirstGuess() {}

    /**
     * Marches with the resonance lines trapped and the rest thin. That errs on the cool side, which is the safe one: a
     * guess that shines too brightly ionizes the whole precursor.
     */
    static void cold(FlowField field, MutableRadiativeRates thin) {
        for (int k = 0; k < thin.lines().size(); k++) {
            Line line = thin.lines().get(k);
            thin.setLine(k, 0, line.lower() == 0 ? 0 : line.einsteinA());
        }
        new ImplicitMarch(field).run(cell -> thin);
    }

    /** Takes the composition and temperatures of another shock, scaled in length to this one's gas. */
    static void from(ShockProfile other, FlowField field) {
        double stretch = field.shock.freeStream().plasma().heavyDensity()
                / other.state(0).plasma().heavyDensity();
        for (int cell = 0; cell < field.grid().size(); cell++) {
            PlasmaState gas = other.at(field.grid().centre(cell) * stretch).plasma();
            field.guess(cell, onLevelsOf(field.equations.model.atom(), gas));
        }
    }

    /** Gives each level the departure from Boltzmann's distribution that the nearest level of the other atom has. */
    private static PlasmaState onLevelsOf(Atom atom, PlasmaState gas) {
        Atom other = gas.atom();
        if (other.equals(atom)) {
            return gas;
        }
        double[] populations = new double[atom.levelCount()];
        int nearest = 0;
        for (int level = 0; level < populations.length; level++) {
            double energy = atom.energy(level);
            while (nearest + 1 < other.levelCount() && other.energy(nearest) + other.energy(nearest + 1) < 2 * energy) {
                nearest++;
            }
            double gap = Math.max(0, energy - other.energy(nearest));
            populations[level] = gas.population(nearest)
                    * atom.weight(level)
                    / other.weight(nearest)
                    * Math.exp(-gap / (BOLTZMANN * gas.electronTemperature()));
        }
        return PlasmaState.of(atom, populations, gas.ionDensity(), gas.heavyTemperature(), gas.electronTemperature());
    }
}
