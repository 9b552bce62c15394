package org.corad.radiation.internal.cell;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;

/** The state of the gas at one place, overwritten as a solve goes on. */
public final class Gas {
    /** Shifts are of first order in v/c, so no velocity may be larger than this, in m/s. */
    public static final double MAX_SPEED = 0.1 * SPEED_OF_LIGHT;

    public final double[] populations;
    public double ionDensity;
    public double electronDensity;
    public double heavyTemperature;
    public double electronTemperature;
    public double turbulentSpeed;

    public Gas(int levels) {
        populations = new double[levels];
    }

    /** Checks everything before it changes anything. */
    public void set(double[] levels, double ions, double electrons, double heavyKelvin, double electronKelvin) {
        Require.length("level populations", levels, populations.length);
        for (int level = 0; level < levels.length; level++) {
            if (!(levels[level] >= 0 && levels[level] < Double.POSITIVE_INFINITY)) {
                Require.nonNegative("population of level " + level, levels[level], "1/m3");
            }
        }
        Require.nonNegative("ion density", ions, "1/m3");
        Require.nonNegative("electron density", electrons, "1/m3");
        Require.inRange("heavy-particle temperature", heavyKelvin, 1e-3, 1e10, "K");
        Require.inRange("electron temperature", electronKelvin, 1e-3, 1e10, "K");
        System.arraycopy(levels, 0, populations, 0, levels.length);
        ionDensity = ions;
        electronDensity = electrons;
        heavyTemperature = heavyKelvin;
        electronTemperature = electronKelvin;
    }

    public void set(Atom atom, PlasmaState state) {
        requireAtom(atom, state);
        set(
                state.populations(),
                state.ionDensity(),
                state.electronDensity(),
                state.heavyTemperature(),
                state.electronTemperature());
    }

    public static void requireAtom(Atom atom, PlasmaState state) {
        if (!state.atom().equals(atom)) {
            throw new IllegalArgumentException("the state is of " + state.atom() + " but the optics are for " + atom);
        }
    }

    public boolean isSet() {
        return heavyTemperature > 0;
    }
}
