package org.corad.core.light;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;

/**
 * The lines of an atom at a wavelength that was read from a table or a spectrometer, in air or in vacuum.
 *
 * @param lines those within the tolerance, such as the components of a multiplet, nearest first
 * @param isInAir whether the wavelength matched them in air
 */
public record LineMatch(List<Line> lines, boolean isInAir) implements Serializable {
    /** Copies the list. */
    public LineMatch {
        lines = List.copyOf(lines);
    }

    /**
     * Returns the lines near a wavelength, in the medium in which the nearest one is nearer.
     *
     * @param wavelength in m
     * @param tolerance in m
     * @return nothing if no line is that near in either medium
     */
    public static Optional<LineMatch> find(Atom atom, double wavelength, double tolerance) {
        Require.positive("wavelength", wavelength, "m");
        Require.nonNegative("tolerance of the wavelength", tolerance, "m");
        return Stream.of(false, true)
                .map(inAir -> new LineMatch(
                        atom.lines().stream()
                                .filter(line -> distance(line, wavelength, inAir) <= tolerance)
                                .sorted(Comparator.comparingDouble(line -> distance(line, wavelength, inAir)))
                                .toList(),
                        inAir))
                .filter(match -> !match.lines.isEmpty())
                .min(Comparator.comparingDouble(match -> distance(match.lines.get(0), wavelength, match.isInAir)));
    }

    private static double distance(Line line, double wavelength, boolean inAir) {
        if (line.kind() == Line.Kind.TWO_PHOTON || (inAir && line.wavelength() < Air.MIN_WAVELENGTH)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs((inAir ? Air.fromVacuum(line.wavelength()) : line.wavelength()) - wavelength);
    }
}
