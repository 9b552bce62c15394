package org.corad.examples.paper;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.light.Planck;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.shock.plots.Zone;
import org.corad.radiation.LineWindow;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;

/** Turns features of a solved shock into numbers. */
final class Measures {
    /**
     * The stretch behind the shock in which the ionization is within 2% of its peak.
     *
     * @param length in m
     * @param cooling the fall of the electron temperature along it, in K
     */
    record Plateau(double length, double cooling) {}

    private Measures() {}

    static Plateau plateau(ShockProfile profile) {
        double floor = 0.98 * profile.peak(PlasmaState::ionizationDegree);
        int[] cells = IntStream.range(0, profile.size())
                .filter(cell -> profile.state(cell).plasma().ionizationDegree() >= floor)
                .toArray();
        int first = cells[0];
        int last = cells[cells.length - 1];
        return new Plateau(
                profile.position(last) - profile.position(first),
                profile.state(first).plasma().electronTemperature()
                        - profile.state(last).plasma().electronTemperature());
    }

    /** The distance ahead, in m, at which the gas has half the ionization that it gains on its way to the shock. */
    static double precursorLength(ShockProfile profile) {
        double[] ionization = Zone.AHEAD.values(profile, PlasmaState::ionizationDegree);
        double[] distance = Zone.AHEAD.distances(profile);
        double half = 0.5 * (ionization[0] + ionization[ionization.length - 1]);
        int cell = 1;
        while (ionization[cell] < half) {
            cell++;
        }
        double place = (half - ionization[cell - 1]) / (ionization[cell] - ionization[cell - 1]);
        return distance[cell - 1] + place * (distance[cell] - distance[cell - 1]);
    }

    /** The depth in K of the deepest dip of the precursor's electron temperature, once it has risen. */
    static double precursorDip(ShockProfile profile) {
        return highestHump(
                heatedElectrons(profile).map(temperature -> -temperature).toArray());
    }

    /** The height in K of the highest hump of the precursor's electron temperature, once it has risen. */
    static double precursorHump(ShockProfile profile) {
        return highestHump(heatedElectrons(profile).toArray());
    }

    /** With lines the far precursor cools a little. That dip is not the paper's, which follows a maximum. */
    private static DoubleStream heatedElectrons(ShockProfile profile) {
        double inflow = profile.state(0).plasma().heavyTemperature();
        return Arrays.stream(Zone.AHEAD.values(profile, PlasmaState::electronTemperature))
                .dropWhile(temperature -> temperature <= inflow);
    }

    /** How far a value rises above both a value before it and one after it; 0 for a monotonic series. */
    static double highestHump(double[] values) {
        double highest = 0;
        for (int k = 0; k < values.length; k++) {
            double before = Arrays.stream(values, 0, k + 1).min().orElseThrow();
            double after = Arrays.stream(values, k, values.length).min().orElseThrow();
            highest = Math.max(highest, values[k] - Math.max(before, after));
        }
        return highest;
    }

    /** The atoms of a shell over its weight, in 1/m³. */
    static double occupation(PlasmaState gas, int shell) {
        Atom atom = gas.atom();
        double atoms = 0;
        double weight = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            if (atom.shell(level) == shell) {
                atoms += gas.population(level);
                weight += atom.weight(level);
            }
        }
        return atoms / weight;
    }

    /** The largest ratio between two levels' populations, each over Boltzmann's at the electron temperature. */
    static double boltzmannSpread(PlasmaState gas) {
        Atom atom = gas.atom();
        var departures = IntStream.range(0, atom.levelCount())
                .mapToDouble(level -> gas.population(level)
                        / atom.weight(level)
                        * Math.exp(atom.energy(level) / (BOLTZMANN * gas.electronTemperature())))
                .summaryStatistics();
        return departures.getMax() / departures.getMin();
    }

    /** The mean intensity over the local Planck function, at the first node beyond a wavelength in m. */
    static double overPlanck(ShockResult result, double x, double wavelength) {
        double[] wavelengths = result.spectralGrid().wavelengths();
        int node = IntStream.range(0, wavelengths.length)
                .filter(k -> wavelengths[k] >= wavelength)
                .findFirst()
                .orElseThrow();
        return result.meanIntensityAt(x)[node]
                / Planck.intensity(wavelengths[node], result.stateAt(x).plasma().electronTemperature());
    }

    static LineWindow balmerWindow(ShockResult result, int upperShell) {
        Atom atom = result.shockCase().model().atom();
        return result.spectralGrid().windows().stream()
                .filter(window -> window.lines().stream()
                        .anyMatch(line -> atom.shell(line.lower()) == 2 && atom.shell(line.upper()) == upperShell))
                .findFirst()
                .orElseThrow();
    }

    /** The largest mean intensity in a Balmer line, in W/(m³ sr). */
    static double balmerPeak(ShockResult result, int upperShell, double x) {
        LineWindow window = balmerWindow(result, upperShell);
        return Arrays.stream(result.meanIntensityAt(x), window.first(), window.end())
                .max()
                .orElseThrow();
    }

    /** A Balmer line's peak over its source function: near 0 where the line is thin, and near 1 where it is thick. */
    static double balmerSaturation(ShockResult result, int upperShell, double x) {
        double wavelength = balmerWindow(result, upperShell).lines().get(0).wavelength();
        PlasmaState gas = result.stateAt(x).plasma();
        double excitationTemperature =
                HC / (wavelength * BOLTZMANN * Math.log(occupation(gas, 2) / occupation(gas, upperShell)));
        return balmerPeak(result, upperShell, x) / Planck.intensity(wavelength, excitationTemperature);
    }
}
