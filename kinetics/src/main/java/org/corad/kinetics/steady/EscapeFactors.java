package org.corad.kinetics.steady;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;

/** The chance that a photon from the centre of a uniform sphere of ground-state atoms leaves it in one flight. */
final class EscapeFactors {
    /**
     * The integral over a line's profile takes equal steps in asinh of the distance from its centre in Doppler widths.
     */
    private static final double STEP = 0.01;

    private static final int STEPS = 2500;

    private EscapeFactors() {}

    /** Takes the atoms per m² between the centre and the edge, and their temperature in K. */
    static RadiativeRates of(Continuum continuum, double column, double temperature) {
        Atom atom = continuum.atom();
        double edge = column * continuum.crossSection(0, atom.ionizationEnergy());
        return RadiativeRates.escaping(
                continuum,
                line -> line.lower() == 0 && line.kind() != Line.Kind.TWO_PHOTON
                        ? ofLine(atom, line, column, temperature)
                        : 1,
                level -> level == 0 ? Math.exp(-edge) : 1);
    }

    /** The profile is Doppler's, with the wings of natural broadening. */
    private static double ofLine(Atom atom, Line line, double column, double temperature) {
        double wavelength = line.wavelength();
        double width = Math.sqrt(2 * BOLTZMANN * temperature / atom.element().mass()) / wavelength;
        double damping = atom.decayRate(line.upper()) / (4 * Math.PI * width);
        double strength = wavelength * wavelength / (8 * Math.PI) * line.einsteinA();
        double depth = column * strength * atom.weight(line.upper()) / (atom.weight(0) * width);
        double escaping = 0;
        double all = 0;
        for (int k = 0; k < STEPS; k++) {
            double x = Math.sinh((k + 0.5) * STEP);
            double profile =
                    (Math.exp(-x * x) / Math.sqrt(Math.PI) + damping / (Math.PI * (1 + x * x))) / (1 + damping);
            double weight = profile * Math.hypot(1, x);
            escaping += weight * Math.exp(-depth * profile);
            all += weight;
        }
        return escaping / all;
    }
}
