package org.corad.core.atom;

import static org.corad.core.Constants.ATOMIC_MASS_UNIT;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.List;
import java.util.Map;
import org.corad.core.internal.Require;

/**
 * The argon atom in 17 levels: the ground state, each level of 4s and of 4p, and 3d and 5s as one level each. Energies
 * and Einstein coefficients are those of Kapper and Cambier, J. Appl. Phys. 109, 113308 (2011), averaged by weight for
 * the two lumped levels, whose lines therefore stand for many. The resonance lines are NIST's.
 */
public final class Argon {
    /** Natural argon. The ion's weight is that of its two lowest levels at 10,000 K. */
    public static final Element ELEMENT = new Element("Ar", 39.948 * ATOMIC_MASS_UNIT, 5.63, 6);

    private static final List<String> FOUR_P = List.of(
            "4p[1/2]1",
            "4p[5/2]3",
            "4p[5/2]2",
            "4p[3/2]1",
            "4p[3/2]2",
            "4p[1/2]0",
            "4p'[3/2]1",
            "4p'[3/2]2",
            "4p'[1/2]1",
            "4p'[1/2]0");

    /** The Einstein coefficients in 1/s of the two lumped levels, into each of {@link #FOUR_P}. */
    private static final double[] FROM_3D = {
        9.63e5, 3.29e6, 2.53e6, 1.60e6, 2.60e6, 4.49e5, 1.59e6, 2.46e6, 1.47e6, 3.66e5
    };

    private static final double[] FROM_5S = {
        5.77e6, 4.94e6, 3.28e6, 1.50e6, 1.59e6, 4.74e5, 1.63e6, 2.79e6, 1.30e6, 6.53e5
    };

    private static final Atom ATOM = build();

    private Argon() {}

    /** Returns the atom. */
    public static Atom atom() {
        return ATOM;
    }

    /**
     * Returns Ar⁺, Ar²⁺ or Ar³⁺, by its charge, with NIST's levels of the ground configuration and no lines. The last one's
     * own ion, Ar⁴⁺, has the weight of its ground term.
     */
    public static Atom ion(int charge) {
        return switch (Require.inRange("charge of an argon ion", charge, 1, 3)) {
            case 1 ->
                ion(1, 27.62967, 5)
                        .level("3p5 2P*3/2", 0, 4)
                        .level("3p5 2P*1/2", 0.177494, 2)
                        .build();
            case 2 ->
                ion(2, 40.735, 4)
                        .level("3p4 3P2", 0, 5)
                        .level("3p4 3P1", 0.137892, 3)
                        .level("3p4 3P0", 0.194684, 1)
                        .level("3p4 1D2", 1.737019, 5)
                        .level("3p4 1S0", 4.124421, 1)
                        .build();
            default ->
                ion(3, 59.58, 9)
                        .level("3p3 4S*3/2", 0, 4)
                        .level("3p3 2D*3/2", 2.61490, 4)
                        .level("3p3 2D*5/2", 2.63092, 6)
                        .level("3p3 2P*1/2", 4.32142, 2)
                        .level("3p3 2P*3/2", 4.34346, 4)
                        .build();
        };
    }

    private static TypedAtom ion(int charge, double ionizationVolts, double ionWeight) {
        var element = new Element("Ar", ELEMENT.mass() - charge * ELECTRON_MASS, ionWeight, 6 - charge);
        return new TypedAtom("Ar" + "+".repeat(charge), element, ionizationVolts * ELECTRON_VOLT, 3).charge(charge);
    }

    private static Atom build() {
        var atom = new TypedAtom("Ar, 17 levels", ELEMENT, 15.759612 * ELECTRON_VOLT, 5);
        atom.level("3p6 1S", 0, 1);
        atom.level("4s[3/2]2", 11.54835, 5);
        atom.level("4s[3/2]1", 11.62359, 3);
        atom.level("4s'[1/2]0", 11.72316, 1);
        atom.level("4s'[1/2]1", 11.82807, 3);
        atom.level("4p[1/2]1", 12.90701, 3);
        atom.level("4p[5/2]3", 13.07571, 7);
        atom.level("4p[5/2]2", 13.09487, 5);
        atom.level("4p[3/2]1", 13.15314, 3);
        atom.level("4p[3/2]2", 13.17178, 5);
        atom.level("4p[1/2]0", 13.27304, 1);
        atom.level("4p'[3/2]1", 13.28264, 3);
        atom.level("4p'[3/2]2", 13.30223, 5);
        atom.level("4p'[1/2]1", 13.32786, 3);
        atom.level("4p'[1/2]0", 13.47989, 1);
        atom.level("3d", 14.0854, 60);
        atom.level("5s", 14.1348, 12);
        atom.decays("4s[3/2]1", Map.of("3p6 1S", 1.32e8));
        atom.decays("4s'[1/2]1", Map.of("3p6 1S", 5.32e8));
        atom.decays("3d", Map.of("3p6 1S", 2.9e7));
        atom.decays("5s", Map.of("3p6 1S", 2.8e7));
        atom.decays(
                "4p[1/2]1", Map.of("4s[3/2]2", 2.02e7, "4s[3/2]1", 5.87e6, "4s'[1/2]0", 1.16e6, "4s'[1/2]1", 2.46e5));
        atom.decays("4p[5/2]3", Map.of("4s[3/2]2", 3.69e7));
        atom.decays("4p[5/2]2", Map.of("4s[3/2]2", 1.07e7, "4s[3/2]1", 2.27e7, "4s'[1/2]1", 1.18e6));
        atom.decays(
                "4p[3/2]1", Map.of("4s[3/2]2", 5.45e6, "4s[3/2]1", 2.64e7, "4s'[1/2]0", 3.01e6, "4s'[1/2]1", 1.33e6));
        atom.decays("4p[3/2]2", Map.of("4s[3/2]2", 2.54e7, "4s[3/2]1", 5.68e6, "4s'[1/2]1", 6.34e6));
        atom.decays("4p[1/2]0", Map.of("4s[3/2]1", 4.34e7, "4s'[1/2]1", 8.65e3));
        atom.decays(
                "4p'[3/2]1", Map.of("4s[3/2]2", 4.56e5, "4s[3/2]1", 8.72e3, "4s'[1/2]0", 1.84e7, "4s'[1/2]1", 1.67e7));
        atom.decays("4p'[3/2]2", Map.of("4s[3/2]2", 4.14e6, "4s[3/2]1", 7.86e6, "4s'[1/2]1", 2.49e7));
        atom.decays(
                "4p'[1/2]1", Map.of("4s[3/2]2", 7.17e6, "4s[3/2]1", 2.17e6, "4s'[1/2]0", 1.49e7, "4s'[1/2]1", 1.49e7));
        atom.decays("4p'[1/2]0", Map.of("4s[3/2]1", 1.93e5, "4s'[1/2]1", 4.86e7));
        for (int k = 0; k < FOUR_P.size(); k++) {
            atom.line(FOUR_P.get(k), "3d", FROM_3D[k], Line.Kind.ELECTRIC_DIPOLE);
            atom.line(FOUR_P.get(k), "5s", FROM_5S[k], Line.Kind.ELECTRIC_DIPOLE);
        }
        return atom.build();
    }
}
