package org.corad.radiation.internal.reduction;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.light.BoundFree;
import org.corad.radiation.Optics;

/**
 * The optics that a reduced spectrum was trained for. The texts hold no commas or semicolons, so that a spreadsheet keeps them.
 *
 * @param element the main atom's symbol and charge, such as {@code H} or {@code He+}
 * @param lines the transferred lines' wavelengths in nm, ascending
 * @param choices by name, the other choices on which the weights depend
 */
public record Purpose(String element, List<Double> lines, Map<String, String> choices) implements Serializable {
    /** The names of the choices. */
    static final List<String> CHOICES = List.of("profile", "stark", "continuum", "other_ions");

    /** Lines are the same within this fraction of their wavelength, which is far inside a Doppler core. */
    private static final double SAME = 1e-7;

    /** Copies the collections. */
    public Purpose {
        lines = List.copyOf(lines);
        choices = Map.copyOf(choices);
    }

    public static Purpose of(Optics optics) {
        List<Double> lines = optics.ions().stream()
                .flatMap(ion -> ion.transferredLines().stream())
                .map(line -> SpectrumTable.rounded(1e9 * line.wavelength()))
                .sorted()
                .toList();
        String ions = optics.ions().stream()
                .skip(1)
                .map(ion -> symbol(ion.atom()))
                .sorted()
                .collect(Collectors.joining(" "));
        BoundFree edges = optics.continuum().boundFree();
        boolean isPlain = optics.hasResonanceWings();
        return new Purpose(
                symbol(optics.atom()),
                lines,
                Map.of(
                        "profile",
                        words(optics.profile()) + (isPlain ? "" : " without resonance wings"),
                        "stark",
                        words(optics.stark()),
                        "continuum",
                        (edges.equals(BoundFree.kramers())
                                        ? "Kramers"
                                        : edges.equals(BoundFree.karzasLatter()) ? "Karzas-Latter" : "own")
                                + (optics.background().isPresent() ? " with a background" : ""),
                        "other_ions",
                        ions.isEmpty() ? "none" : ions));
    }

    private static String symbol(Atom atom) {
        return atom.element().symbol() + "+".repeat(atom.charge());
    }

    /** A user's own choice has no name that lasts. */
    private static String words(Object choice) {
        return choice instanceof Enum ? choice.toString().replace(",", "") : "own";
    }

    /** Returns why some optics cannot take the spectrum, as a clause. They may lack a line that their atom does not have. */
    public Optional<String> conflict(Optics optics) {
        Purpose other = of(optics);
        if (!element.equals(other.element)) {
            return Optional.of("it was made for " + element + ", but the atom is " + other.element);
        }
        List<Double> known = optics.ions().stream()
                .flatMap(ion -> ion.atom().lines().stream())
                .map(line -> 1e9 * line.wavelength())
                .toList();
        List<Double> lacking =
                other.lines.stream().filter(line -> !has(lines, line)).toList();
        List<Double> surplus = lines.stream()
                .filter(line -> !has(other.lines, line) && has(known, line))
                .toList();
        return Stream.of(
                        listed("it was made without the lines at %s, which are transferred here", lacking),
                        listed("it was made with the lines at %s, which are not transferred here", surplus))
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + ", and " + second);
    }

    private static boolean has(List<Double> lines, double line) {
        return lines.stream().anyMatch(each -> Math.abs(each - line) <= SAME * line);
    }

    private static Optional<String> listed(String clause, List<Double> lines) {
        String first = lines.stream()
                .limit(6)
                .map(line -> String.format(Locale.ROOT, "%.4f", line))
                .collect(Collectors.joining(", "));
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(clause.formatted(
                        first + " nm" + (lines.size() > 6 ? " and " + (lines.size() - 6) + " more" : "")));
    }

    /** Returns how some optics differ in their other choices, each as a clause. */
    public List<String> differences(Optics optics) {
        Map<String, String> other = of(optics).choices;
        return CHOICES.stream()
                .filter(name -> !Objects.equals(choices.get(name), other.get(name)))
                .map(name -> name.replace('_', ' ') + " '" + choices.get(name) + "' where this has '" + other.get(name)
                        + "'")
                .toList();
    }
}
