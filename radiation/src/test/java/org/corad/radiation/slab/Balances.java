package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.ContinuumRates;
import org.corad.core.thermo.Saha;

/** Statistical equilibrium for the tests, which have no kinetics module. */
public final class Balances {
    private Balances() {}

    /** The electrons' upward rate coefficient in m³/s, without its Boltzmann factor. The ion follows the levels. */
    interface Coefficient {
        double between(int lower, int upper, double temperature);
    }

    /** Every pair of levels, and each level with the ion, has one coefficient in m³/s. */
    public static LevelBalance withQuenching(Atom atom, double coefficient) {
        return of(atom, (lower, upper, temperature) -> coefficient);
    }

    static LevelBalance of(Atom atom, Coefficient coefficient) {
        int ion = atom.levelCount();
        var continuum = new ContinuumRates(atom);
        return (temperature, electrons, light, fractions) -> {
            double[][] rates = new double[ion + 1][ion + 1];
            light.continuum(temperature, continuum);
            for (int lower = 0; lower < ion; lower++) {
                for (int upper = lower + 1; upper <= ion; upper++) {
                    double rate = electrons * coefficient.between(lower, upper, temperature);
                    double gap = upper == ion ? atom.bindingEnergy(lower) : atom.energy(upper) - atom.energy(lower);
                    rates[lower][upper] = rate * Math.exp(-gap / (BOLTZMANN * temperature));
                    rates[upper][lower] = rate
                            * atom.weight(lower)
                            * (upper == ion
                                    ? electrons * Saha.volume(atom.element(), temperature)
                                    : 1 / atom.weight(upper));
                }
                rates[lower][ion] += light.photoionization(lower);
                rates[ion][lower] += electrons * continuum.recombination(lower);
            }
            for (int k = 0; k < light.lines().size(); k++) {
                Line line = light.lines().get(k);
                rates[line.lower()][line.upper()] += light.upward(k);
                rates[line.upper()][line.lower()] += light.downward(k);
            }
            steady(rates, fractions);
        };
    }

    /** By elimination without subtraction. */
    private static void steady(double[][] rates, double[] fractions) {
        for (int last = rates.length - 1; last > 0; last--) {
            double out = Arrays.stream(rates[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                rates[from][last] /= out;
                for (int to = 0; to < last; to++) {
                    rates[from][to] += rates[from][last] * rates[last][to];
                }
            }
        }
        for (int level = 0; level < rates.length; level++) {
            fractions[level] = level == 0 ? 1 : 0;
            for (int from = 0; from < level; from++) {
                fractions[level] += fractions[from] * rates[from][level];
            }
        }
        double sum = Arrays.stream(fractions).sum();
        Arrays.setAll(fractions, level -> fractions[level] / sum);
    }
}
