package org.corad.radiation;

import org.corad.core.internal.Require;

/** The state of the gas at one place, overwritten as a solve goes on. */
final class Gas {
    final double[] populations;
    double ionDensity;
    double electronDensity;
    double heavyTemperature;
    double electronTemperature;
    double turbulentSpeed;

    Gas(int levels) {
        populations = new double[levels];
    }

    /** Checks everything before it changes anything. */
    void set(double[] levels, double ions, double electrons, double heavyKelvin, double electronKelvin) {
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

    boolean isSet() {
        return heavyTemperature > 0;
    }
}
