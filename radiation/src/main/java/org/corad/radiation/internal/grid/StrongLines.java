package org.corad.radiation.internal.grid;

import java.util.Comparator;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.radiation.Optics;

/** The lines that radiate by default; {@link Optics#of} states the rule. */
public final class StrongLines {
    private static final int COUNT = 12;

    private StrongLines() {}

    public static List<Line> of(Atom atom) {
        List<Line> strongest = atom.element().isHydrogen() ? List.of() : strongest(atom);
        return atom.lines().stream()
                .filter(line -> line.kind() == Line.Kind.TWO_PHOTON
                        || (line.kind() == Line.Kind.ELECTRIC_DIPOLE
                                && (atom.element().isHydrogen()
                                        ? startsSeries(atom, line)
                                        : strongest.stream().anyMatch(strong -> blended(line, strong)))))
                .toList();
    }

    private static boolean startsSeries(Atom atom, Line line) {
        int lower = atom.shell(line.lower());
        int step = atom.shell(line.upper()) - lower;
        return lower <= 3 && step >= 1 && step <= 3;
    }

    private static List<Line> strongest(Atom atom) {
        return atom.lines().stream()
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                .sorted(Comparator.comparingDouble((Line line) -> -power(atom, line)))
                .limit(COUNT)
                .toList();
    }

    private static double power(Atom atom, Line line) {
        double boltzmann = Math.exp(-10 * atom.energy(line.upper()) / atom.ionizationEnergy());
        return atom.weight(line.upper()) * boltzmann * line.einsteinA() * line.energy();
    }

    private static boolean blended(Line line, Line other) {
        return Math.abs(line.energy() / other.energy() - 1) < 3e-4;
    }
}
