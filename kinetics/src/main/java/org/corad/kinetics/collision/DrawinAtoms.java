package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;

/**
 * Drawin's rates for a target of mass m struck by atoms. With μ the reduced mass of the two and w = ΔE/kT:
 *
 * <pre>16π a0² √(2kT/πμ) (Ry/ΔE)² f (m/m_H) m_e/(m_H + m_e) (1 + 2/w) exp(-w)</pre>
 *
 * <p>For ionization f is 0.665 for each equivalent electron. Levels of one hydrogen shell are not mixed, since the
 * formula has no limit for a vanishing gap.
 */
enum DrawinAtoms implements AtomImpact {
    INSTANCE;

    private static final double HYDROGEN = Element.HYDROGEN.mass();
    private static final double AREA = 16 * Math.PI * BOHR_RADIUS * BOHR_RADIUS;

    @Override
    public double scaledExcitation(Atom target, Element striker, int lower, int upper, double heavyTemperature) {
        if (target.element().isHydrogen() && target.shell(lower) == target.shell(upper)) {
            return 0;
        }
        return target.line(lower, upper)
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                .map(line -> rate(target, striker, lower, line.energy(), line.oscillatorStrength(), heavyTemperature))
                .orElse(0.0);
    }

    @Override
    public double scaledIonization(Atom target, Element striker, int level, double heavyTemperature) {
        double strength = Drawin.ionizationStrength(target, level);
        return rate(target, striker, level, target.bindingEnergy(level), strength, heavyTemperature);
    }

    private static double rate(Atom target, Element striker, int level, double gap, double f, double temperature) {
        double ratio = Hydrogen.IONIZATION_ENERGY / gap;
        double masses = target.element().mass() / HYDROGEN * ELECTRON_MASS / (HYDROGEN + ELECTRON_MASS);
        double area = AREA * ratio * ratio * f * masses * (1 + 2 * BOLTZMANN * temperature / gap);
        return AtomCollisions.bounded(
                target, level, area * AtomCollisions.meanSpeed(target.element(), striker, temperature) / 2);
    }

    @Override
    public String toString() {
        return "Drawin";
    }
}
