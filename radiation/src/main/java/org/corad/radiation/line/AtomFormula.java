package org.corad.radiation.line;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.FINE_STRUCTURE;
import static org.corad.core.Constants.PLANCK;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;

/** The published widths from collisions with atoms. */
enum AtomFormula implements AtomBroadening {
    ALI_GRIEM_UNSOLD,
    NONE;

    private static final double HBAR = PLANCK / (2 * Math.PI);
    private static final double BOHR = HBAR / (ELECTRON_MASS * FINE_STRUCTURE * SPEED_OF_LIGHT);

    /** e²/(4πε₀), in J m. */
    private static final double COULOMB = FINE_STRUCTURE * HBAR * SPEED_OF_LIGHT;

    @Override
    public double resonance(Atom atom, Line line) {
        return this == NONE ? 0 : resonance(atom, line.lower()) + resonance(atom, line.upper());
    }

    private static double resonance(Atom atom, int level) {
        return level == 0
                ? 0
                : atom.line(0, level)
                        .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                        .map(line -> 3.84
                                * Math.PI
                                * Math.sqrt(atom.weight(0) / atom.weight(level))
                                * COULOMB
                                / ELECTRON_MASS
                                * line.oscillatorStrength()
                                * HBAR
                                / line.energy())
                        .orElse(0.0);
    }

    @Override
    public double vanDerWaals(Atom atom, Line line) {
        if (this == NONE) {
            return 0;
        }
        double polarizability = 4.5 * Math.pow(BOHR, 3) * Math.pow(COULOMB / (2 * BOHR) / atom.ionizationEnergy(), 2);
        double squaredRadii = 2.5
                * BOHR
                * BOHR
                * (Math.pow(atom.effectiveShell(line.upper()), 4) - Math.pow(atom.effectiveShell(line.lower()), 4));
        double squaredSpeed = 16 * BOLTZMANN / (Math.PI * atom.element().mass());
        return 8.08 * Math.pow(squaredSpeed, 0.3) * Math.pow(polarizability * COULOMB * squaredRadii / HBAR, 0.4);
    }

    @Override
    public String toString() {
        return this == NONE ? "none" : "Ali-Griem and Unsold";
    }
}
