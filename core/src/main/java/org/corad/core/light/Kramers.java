package org.corad.core.light;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.FINE_STRUCTURE;

import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;

/** Kramers' semi-classical continuum, Phil. Mag. 46, 836 (1923). */
enum Kramers implements BoundFree, FreeFree {
    FORMULAS;

    private static final double EDGE_CROSS_SECTION =
            64 * Math.PI * FINE_STRUCTURE * BOHR_RADIUS * BOHR_RADIUS / (3 * Math.sqrt(3));

    @Override
    public double crossSection(Atom atom, int level, double photonEnergy) {
        double ratio = atom.bindingEnergy(level) / Require.positive("photon energy", photonEnergy, "J");
        double core = atom.charge() + 1;
        return ratio > 1 ? 0 : EDGE_CROSS_SECTION * atom.effectiveShell(level) / (core * core) * ratio * ratio * ratio;
    }

    @Override
    public double gauntFactor(double electronTemperature, double photonEnergy) {
        return 1;
    }

    @Override
    public String toString() {
        return "Kramers";
    }
}
