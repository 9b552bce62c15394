package org.corad.radiation;

import java.io.Serializable;
import java.util.List;
import org.corad.core.atom.Line;

/**
 * The stretch of a {@link SpectralGrid} that holds one line, or several that overlap. Their profiles vanish outside, and on
 * a full grid have unit area on its nodes.
 *
 * @param lines the components, of all ions, in order of wavelength
 * @param first the index of the first node
 * @param end one past the index of the last node
 * @param minWavelength where the window starts, in m
 * @param maxWavelength where it ends, in m
 */
public record LineWindow(List<Line> lines, int first, int end, double minWavelength, double maxWavelength)
        implements Serializable {
    /** Copies the list. */
    public LineWindow {
        lines = List.copyOf(lines);
    }
}
