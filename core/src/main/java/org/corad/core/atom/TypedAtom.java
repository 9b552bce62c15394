package org.corad.core.atom;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a built-in atom from tables in which levels go by their labels. A label begins with its subshell, as 4p. */
final class TypedAtom {
    private final Atom.Builder atom;
    private final int lastShell;
    private final List<String> labels = new ArrayList<>();
    private final Set<String> leftOut = new HashSet<>();

    /** Levels above the last shell are passed over, and so are their lines. */
    TypedAtom(String name, Element element, double ionizationEnergy, int lastShell) {
        atom = Atom.builder(name, element, ionizationEnergy);
        this.lastShell = lastShell;
    }

    TypedAtom charge(int charge) {
        atom.charge(charge);
        return this;
    }

    TypedAtom level(String label, double electronVolts, int weight) {
        int shell = label.charAt(0) - '0';
        if (shell > lastShell) {
            leftOut.add(label);
        } else {
            labels.add(label);
            atom.level(new Level(label, electronVolts * ELECTRON_VOLT, weight, shell, "spdf".indexOf(label.charAt(1))));
        }
        return this;
    }

    /** Adds a level's dipole lines, from their Einstein coefficients in 1/s by lower level. */
    void decays(String upper, Map<String, Double> einsteinA) {
        einsteinA.forEach((lower, value) -> line(lower, upper, value, Line.Kind.ELECTRIC_DIPOLE));
    }

    void line(String lower, String upper, double einsteinA, Line.Kind kind) {
        if (!leftOut.contains(upper)) {
            atom.line(labels.indexOf(lower), labels.indexOf(upper), einsteinA, kind);
        }
    }

    Atom build() {
        return atom.build();
    }
}
