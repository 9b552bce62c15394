package org.corad.shock;

import java.util.List;
import org.corad.core.atom.Line;

/**
 * A transition thick enough that its light must be solved together with the flow, with its wavelengths sorted into a
 * few bands of similar optical depth.
 *
 * @param lines the components of a line's window; empty for the ground state's continuum
 * @param firstBand the index of the first band, among those of all channels
 * @param bands for each band, its indices in the spectral grid
 */
record Channel(List<Line> lines, int firstBand, List<int[]> bands) {
    boolean isContinuum() {
        return lines.isEmpty();
    }

    int endBand() {
        return firstBand + bands.size();
    }
}
