package org.corad.shock.internal.radiation;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;

/**
 * A transition thick enough that its radiation must be solved together with the flow, with its wavelengths sorted into a
 * few bands of similar optical depth.
 *
 * @param lines the components of a line's window; empty for the ground state's continuum
 * @param firstBand the index of the first band, among those of all transitions
 * @param bands for each band, its indices in the spectral grid
 */
public record ThickTransition(List<Line> lines, int firstBand, List<int[]> bands) {
    public boolean isContinuum() {
        return lines.isEmpty();
    }

    /** The energy in J of a line's photons, averaged over its components. */
    double meanEnergy(Atom atom) {
        double sum = 0;
        double total = 0;
        for (Line line : lines) {
            double strength = line.einsteinA() * atom.weight(line.upper());
            sum += strength * line.energy();
            total += strength;
        }
        return sum / total;
    }

    public int endBand() {
        return firstBand + bands.size();
    }
}
