package org.corad.radiation.internal.cell;

import java.util.Arrays;
import java.util.List;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;

/** The state of one ion at one place, overwritten as a solve goes on. */
public final class Gas {
    /** Shifts are of first order in v/c, so no velocity may be larger than this, in m/s. */
    public static final double MAX_SPEED = 0.1 * Constants.SPEED_OF_LIGHT;

    public final double[] populations;

    /** Of the next stage of ionization. */
    public double ionDensity;

    public double electronDensity;
    public double heavyTemperature;
    public double electronTemperature;
    public double turbulentSpeed;

    private final Atom atom;

    public Gas(Atom atom) {
        this.atom = atom;
        populations = new double[atom.levelCount()];
    }

    /** Copies densities, and temperatures in K, which the caller has checked. No levels stand for an absent ion. */
    void set(double @Nullable [] levels, double ions, double electrons, double heavyKelvin, double electronKelvin) {
        for (int level = 0; level < populations.length; level++) {
            populations[level] = levels == null ? 0 : levels[level];
        }
        ionDensity = ions;
        electronDensity = electrons;
        heavyTemperature = heavyKelvin;
        electronTemperature = electronKelvin;
    }

    /** Copies this ion's part of a state's {@link PlasmaState#stages}, which may have none. */
    public void set(List<PlasmaState> stages) {
        PlasmaState main = stages.get(0);
        set(null, 0, main.electronDensity(), main.heavyTemperature(), main.electronTemperature());
        for (PlasmaState stage : stages) {
            if (isSameIon(atom, stage.atom())) {
                Arrays.setAll(populations, stage::population);
                ionDensity = stage.ionDensity();
            }
        }
    }

    /** The first stage must be of the main atom, and any further ion must have the levels of its optics. */
    public static void check(Optics optics, List<PlasmaState> stages) {
        PlasmaState main = stages.get(0);
        check(main.electronDensity(), main.heavyTemperature(), main.electronTemperature());
        for (Optics ion : optics.ions()) {
            Atom held = stages.stream()
                    .map(PlasmaState::atom)
                    .filter(atom -> ion.equals(optics) || isSameIon(atom, ion.atom()))
                    .findFirst()
                    .orElse(ion.atom());
            if (!held.equals(ion.atom())) {
                throw new IllegalArgumentException("the state is of " + held + " but the optics are for " + ion.atom());
            }
        }
    }

    void check(double[] levels, double ions) {
        Require.length("level populations", levels, populations.length);
        for (int level = 0; level < levels.length; level++) {
            if (!(levels[level] >= 0 && levels[level] < Double.POSITIVE_INFINITY)) {
                Require.nonNegative("population of level " + level + " of " + atom, levels[level], "1/m3");
            }
        }
        Require.nonNegative("ion density", ions, "1/m3");
    }

    static void check(double electrons, double heavyKelvin, double electronKelvin) {
        Require.nonNegative("electron density", electrons, "1/m3");
        Require.inRange("heavy-particle temperature", heavyKelvin, 1e-3, 1e10, "K");
        Require.inRange("electron temperature", electronKelvin, 1e-3, 1e10, "K");
    }

    /** Whether two atoms are one element at one charge, whatever their levels. */
    public static boolean isSameIon(Atom one, Atom other) {
        return one.charge() == other.charge()
                && one.element().symbol().equals(other.element().symbol());
    }

    public boolean isSet() {
        return heavyTemperature > 0;
    }
}
