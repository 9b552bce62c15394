package org.corad.kinetics.collision;

import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.HC;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;

/**
 * Collisions with charged particles that change l by one within a shell of hydrogen: Pengelly and Seaton, MNRAS 127,
 * 165 (1964). In cm³/s, with M the reduced mass in electron masses, l the smaller orbital and D = 6n²(n² - l² - l - 1):
 *
 * <pre>9.93e-6 √(M/T) D' log10(1 + 10^11.54 T/(D M) X)</pre>
 *
 * <p>D' is the part of D that leads to the other level. Distant passages are cut off by the shorter lifetime τ of the
 * two levels or by their gap in 1/cm: X is the smaller of {@code 10^10.95 T τ²/M} and {@code 10^-11.22 T/(M ΔE²)}.
 * Their third cut-off, the Debye length, would make the rate depend on the density, and is left out. The 1 keeps the
 * logarithm positive in cold gas.
 */
final class OrbitalMixing {
    private OrbitalMixing() {}

    static boolean applies(Atom atom) {
        return atom.element().isHydrogen() && atom.levels().stream().anyMatch(level -> level.orbital() > 0);
    }

    /** The upward coefficient in m³/s times exp(ΔE/kT), for a reduced mass in kg. */
    static double scaledRate(Atom atom, int lower, int upper, double reducedMass, double temperature) {
        int n = atom.shell(lower);
        int l = Math.min(
                atom.levels().get(lower).orbital(), atom.levels().get(upper).orbital());
        if (n != atom.shell(upper) || l < 0 || l >= n - 1) {
            return 0;
        }
        double partial = 8 * Hydrogen.IONIZATION_ENERGY * Drawin.strengthPerEnergy(atom, lower, upper);
        if (partial == 0) {
            return 0;
        }
        double whole = 6.0 * n * n * (n * n - l * l - l - 1);
        double mass = reducedMass / ELECTRON_MASS;
        double wavenumber = Math.max(atom.energy(upper) - atom.energy(lower), 1e-6 * Drawin.SMALLEST_GAP) / (100 * HC);
        double decay = Math.max(atom.decayRate(lower), atom.decayRate(upper));
        double cutOff =
                Math.min(Math.pow(10, 10.95) / (decay * decay), Math.pow(10, -11.22) / (wavenumber * wavenumber));
        double perMass = temperature / mass;
        double logarithm = Math.log1p(Math.pow(10, 11.54) * perMass / whole * perMass * cutOff) / Math.log(10);
        return 9.93e-12 / Math.sqrt(perMass) * partial * logarithm;
    }
}
