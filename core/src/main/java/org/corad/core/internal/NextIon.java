package org.corad.core.internal;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Helium;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;

/** What follows the last ion that a model has. */
public final class NextIon {
    private static final List<Atom> BUILT_IN = List.of(Helium.ion(4), Argon.ion(1), Argon.ion(2), Argon.ion(3));

    /** NIST's ionization energy of Ar⁴⁺ in eV. */
    private static final double ARGON_FIVE = 74.84;

    /** Of each lump of metals, the one that loses its second electron first. */
    private static final Map<String, String> DONORS = Map.of("M6", "Ca", "M8", "Mg", "M11", "S");

    private NextIon() {}

    /** The built-in levels of an atom's ion, if there are any. */
    public static Optional<Atom> of(Atom atom) {
        return BUILT_IN.stream()
                .filter(ion ->
                        ion.element().symbol().equals(atom.element().symbol()) && ion.charge() == atom.charge() + 1)
                .findFirst();
    }

    /** The metal that an atom is, or stands for. */
    static Optional<Metal> metal(Atom atom) {
        String symbol =
                DONORS.getOrDefault(atom.element().symbol(), atom.element().symbol());
        return Metal.ALL.stream()
                .filter(metal -> metal.symbol().equals(symbol) && atom.charge() == 0)
                .findFirst();
    }

    /** The fraction of a stage's ions that Saha's equation would ionize again. */
    static double ionizedAgain(PlasmaState stage) {
        Element element = stage.atom().element();
        double temperature = stage.electronTemperature();
        double logConstant = of(stage.atom())
                .map(ion -> Ionization.logConstant(
                        ion.element(), Saha.partitionFunction(ion, temperature), ion.ionizationEnergy(), temperature))
                .orElseGet(() -> Ionization.logConstant(
                        element, element.ionWeight(), ionizationEnergy(stage.atom()), temperature));
        return 1 / (1 + stage.electronDensity() * Math.exp(-logConstant));
    }

    /** That of an atom's ion, in J. Without data it is the atom's own, grown in proportion to the charge left behind. */
    private static double ionizationEnergy(Atom atom) {
        String symbol = atom.element().symbol();
        if (atom.element().isHydrogen() || symbol.equals("He")) {
            return Double.POSITIVE_INFINITY;
        }
        return symbol.equals("Ar") && atom.charge() == 3
                ? ARGON_FIVE * ELECTRON_VOLT
                : metal(atom)
                        .map(metal -> metal.secondVolts() * ELECTRON_VOLT)
                        .orElse(atom.ionizationEnergy() * (atom.charge() + 2) / (atom.charge() + 1));
    }
}
