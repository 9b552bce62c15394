package org.corad.radiation;

import java.util.Arrays;
import java.util.Random;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;

/** Atoms, states and book-keeping for the tests. */
public final class Gases {
    public static final Optics HYDROGEN = Optics.of(Continuum.kramers(Hydrogen.shells(12)));
    public static final Optics DOUBLETS = Optics.of(Continuum.kramers(doublets()));

    public static final Optics FINE_STRUCTURE = Optics.of(Continuum.kramers(Hydrogen.fineStructure()));

    private Gases() {}

    /** An invented helium-like atom whose lines overlap, with a two-photon decay. */
    private static Atom doublets() {
        double volt = Constants.ELECTRON_VOLT;
        return Atom.builder("doublets", new Element("X", 4 * Constants.ATOMIC_MASS_UNIT, 2, 2), 20 * volt)
                .level(new Level("ground", 0, 2))
                .level(new Level("metastable", 14 * volt, 2))
                .level(new Level("a", 15 * volt, 2))
                .level(new Level("b", 15.00006 * volt, 4))
                .level(new Level("top", 18 * volt, 6))
                .line(0, 1, 10, Line.Kind.TWO_PHOTON)
                .dipoleLine(0, 2, 0.14)
                .dipoleLine(0, 3, 0.28)
                .dipoleLine(2, 4, 0.6)
                .dipoleLine(3, 4, 0.6)
                .build();
    }

    public static double logUniform(Random random, double min, double max) {
        return min * Math.pow(max / min, random.nextDouble());
    }

    /** Any state at all, as an iteration might try. */
    public static PlasmaState wild(Atom atom, Random random) {
        double[] populations = new double[atom.levelCount()];
        Arrays.setAll(populations, level -> logUniform(random, 1e-30, 1e26));
        return PlasmaState.of(
                atom,
                populations,
                logUniform(random, 1e-30, 1e26),
                logUniform(random, 100, 1e6),
                logUniform(random, 100, 1e6));
    }

    /** A state within a factor 3 of equilibrium. */
    public static PlasmaState plausible(Atom atom, Random random) {
        double temperature = logUniform(random, 4000, 40_000);
        PlasmaState saha = Saha.atHeavyDensity(atom, logUniform(random, 1e17, 1e23), temperature);
        double[] populations = saha.populations();
        Arrays.setAll(populations, level -> populations[level] * logUniform(random, 0.3, 3));
        return PlasmaState.of(atom, populations, saha.ionDensity(), 2 * temperature, temperature);
    }

    /** Widths that grow from both surfaces to the middle by a constant ratio. */
    public static double[] refinedAtSurfaces(double thickness, double first, double ratio) {
        int half = (int) Math.max(2, Math.ceil(Math.log1p(thickness / 2 / first * (ratio - 1)) / Math.log(ratio)));
        double[] widths = new double[2 * half];
        Arrays.setAll(widths, d -> Math.pow(ratio, Math.min(d, 2 * half - 1 - d)));
        double scale = thickness / Arrays.stream(widths).sum();
        return Arrays.stream(widths).map(width -> width * scale).toArray();
    }

    public static GasTransfer solved(Optics optics, double[] widths, PlasmaState[] states, int threads) {
        try (var transfer = new GasTransfer(optics, widths, threads)) {
            for (int cell = 0; cell < widths.length; cell++) {
                transfer.setCell(cell, states[cell]);
            }
            transfer.solve();
            return transfer;
        }
    }

    /** What a kinetic model makes of some rates: each net result beside the gross flow that sets its rounding. */
    public static final class Balance {
        public final double[] gain;
        public final double[] traffic;
        public double loss;
        public double power;

        public Balance(RadiativeRates rates, PlasmaState state) {
            Atom atom = state.atom();
            gain = new double[atom.levelCount()];
            traffic = new double[gain.length];
            for (int k = 0; k < rates.lines().size(); k++) {
                Line line = rates.lines().get(k);
                double down = state.population(line.upper()) * rates.downward(k);
                double up = state.population(line.lower()) * rates.upward(k);
                move(line.lower(), down, up);
                move(line.upper(), up, down);
                radiate(line.energy() * down, line.energy() * up);
            }
            var continuum = new ContinuumRates(atom);
            rates.continuum(state.electronTemperature(), continuum);
            double pairs = state.electronDensity() * state.ionDensity();
            for (int level = 0; level < gain.length; level++) {
                double captures = pairs * continuum.recombination(level);
                double ionizations = state.population(level) * rates.photoionization(level);
                move(level, captures, ionizations);
                radiate(
                        captures * atom.bindingEnergy(level) + pairs * continuum.recombinationCooling(level),
                        ionizations * atom.bindingEnergy(level) + state.population(level) * rates.photoheating(level));
            }
            double thinFreeFree = pairs * Continuum.KRAMERS_FREE_FREE_LOSS * Math.sqrt(state.electronTemperature());
            loss += pairs * continuum.freeFreeCooling();
            power += thinFreeFree + Math.abs(pairs * continuum.freeFreeCooling());
        }

        private void move(int level, double in, double out) {
            gain[level] += in - out;
            traffic[level] += in + out;
        }

        private void radiate(double emitted, double absorbed) {
            loss += emitted - absorbed;
            power += emitted + absorbed;
        }
    }
}
