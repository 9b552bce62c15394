package org.corad.core.atom;

import static org.corad.core.Constants.ATOMIC_MASS_UNIT;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Map;
import org.corad.core.internal.Require;

/**
 * The helium atom, as the LS terms of its first four shells. Energies are NIST's, averaged over J, and Einstein
 * coefficients those of Wiese and Fuhr, J. Phys. Chem. Ref. Data 38, 565 (2009), to three digits.
 */
public final class Helium {
    /** Helium-4. */
    public static final Element ELEMENT = new Element("He", 4.00260325413 * ATOMIC_MASS_UNIT, 2, 2);

    /** The largest number of shells. */
    public static final int MAX_SHELLS = 4;

    private static final double IONIZATION_ENERGY = 24.587389011 * ELECTRON_VOLT;

    private Helium() {}

    /**
     * Returns every term of the lowest shells, with the dipole lines between them: 1, 5, 11 or 19 levels. The
     * metastable levels decay too, by two photons and by a magnetic dipole.
     *
     * @param count the number of shells, from 1 to {@link #MAX_SHELLS}
     */
    public static Atom shells(int count) {
        Require.inRange("number of shells", count, 1, MAX_SHELLS);
        var atom = new TypedAtom("He, " + count + " shells", ELEMENT, IONIZATION_ENERGY, count);
        addLevels(atom);
        atom.line("1s2 1S", "2s 3S", 1.27e-4, Line.Kind.MAGNETIC_DIPOLE);
        atom.line("1s2 1S", "2s 1S", 50.9, Line.Kind.TWO_PHOTON);
        atom.line("1s2 1S", "2p 3P*", 59.2, Line.Kind.OTHER_FORBIDDEN);
        atom.decays("2p 3P*", Map.of("2s 3S", 1.02e7));
        atom.decays("2p 1P*", Map.of("1s2 1S", 1.80e9, "2s 1S", 1.97e6));
        atom.decays("3s 3S", Map.of("2p 3P*", 2.79e7));
        atom.decays("3s 1S", Map.of("2p 1P*", 1.83e7));
        atom.decays("3p 3P*", Map.of("2s 3S", 9.47e6, "3s 3S", 1.07e6));
        atom.decays("3d 3D", Map.of("2p 3P*", 7.07e7, "3p 3P*", 1.29e4));
        atom.decays("3d 1D", Map.of("2p 1P*", 6.37e7));
        atom.decays("3p 1P*", Map.of("1s2 1S", 5.66e8, "2s 1S", 1.34e7, "3s 1S", 2.52e5, "3d 1D", 153.0));
        atom.decays("4s 3S", Map.of("2p 3P*", 9.52e6, "3p 3P*", 6.51e6));
        atom.decays("4s 1S", Map.of("2p 1P*", 6.77e6, "3p 1P*", 4.59e6));
        atom.decays("4p 3P*", Map.of("2s 3S", 5.64e6, "3s 3S", 7.09e5, "3d 3D", 6.45e5, "4s 3S", 2.28e5));
        atom.decays("4d 3D", Map.of("2p 3P*", 2.46e7, "3p 3P*", 6.61e6, "4p 3P*", 4.15e3));
        atom.decays("4d 1D", Map.of("2p 1P*", 1.99e7, "3p 1P*", 7.12e6));
        atom.decays("4f 3F*", Map.of("3d 3D", 1.38e7));
        atom.decays("4f 1F*", Map.of("3d 1D", 1.38e7));
        atom.decays(
                "4p 1P*", Map.of("1s2 1S", 2.44e8, "2s 1S", 6.95e6, "3s 1S", 1.41e6, "3d 1D", 2.96e5, "4s 1S", 5.82e4));
        return atom.build();
    }

    /**
     * Returns He⁺ as whole shells, like {@link Hydrogen#shells}, with NIST's ionization energy. Its own ion is He²⁺.
     *
     * @param shells their number, from 1 to {@link Hydrogen#MAX_SHELLS}
     */
    public static Atom ion(int shells) {
        return Hydrogen.shells(new Element("He", ELEMENT.ionMass(), 1, 1), 1, 54.4177655 * ELECTRON_VOLT, shells);
    }

    private static void addLevels(TypedAtom atom) {
        atom.level("1s2 1S", 0, 1);
        atom.level("2s 3S", 19.819615, 3);
        atom.level("2s 1S", 20.615775, 1);
        atom.level("2p 3P*", 20.964105, 9);
        atom.level("2p 1P*", 21.218023, 3);
        atom.level("3s 3S", 22.718467, 3);
        atom.level("3s 1S", 22.920317, 1);
        atom.level("3p 3P*", 23.007078, 9);
        atom.level("3d 3D", 23.073652, 15);
        atom.level("3d 1D", 23.074075, 5);
        atom.level("3p 1P*", 23.087019, 3);
        atom.level("4s 3S", 23.593959, 3);
        atom.level("4s 1S", 23.673571, 1);
        atom.level("4p 3P*", 23.707893, 9);
        atom.level("4d 3D", 23.736091, 15);
        atom.level("4d 1D", 23.736335, 5);
        atom.level("4f 3F*", 23.737008, 21);
        atom.level("4f 1F*", 23.737010, 7);
        atom.level("4p 1P*", 23.742070, 3);
    }
}
