package org.corad.core.thermo;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.internal.Metal;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * What a gas is made of: amounts by number, in any scale, of H, H2, He, Ar and some metals. It fixes the nuclei of each
 * element, and whether molecules may form. How they are then bound and ionized is for the gas to find. Immutable.
 */
public final class Composition implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String MOLECULE = "H2";
    private static final List<String> GASES = List.of("H", MOLECULE, "He", "Ar");
    private static final List<String> KNOWN =
            Stream.concat(GASES.stream(), Metal.ALL.stream().map(Metal::symbol)).toList();
    private static final String SOLAR = "solar";
    private static final String LOGARITHMS = "log:";

    /** Hydrogen's place on the astronomers' scale. */
    private static final double LOG_HYDROGEN = 12;

    /** Grevesse et al. (2010), like the metals. */
    private static final double SOLAR_HELIUM = 0.0851;

    private final String text;
    private final Map<String, Double> abundances;
    private final boolean molecules;

    private Composition(String text, Map<String, Double> amounts, boolean molecules) {
        this.text = text;
        this.molecules = molecules;
        Map<String, Double> nuclei = new LinkedHashMap<>();
        amounts.forEach((species, amount) -> nuclei.merge(
                species.equals(MOLECULE) ? "H" : species, species.equals(MOLECULE) ? 2 * amount : amount, Double::sum));
        String main = nuclei.containsKey("H")
                ? "H"
                : nuclei.getOrDefault("He", 0.0) >= nuclei.getOrDefault("Ar", 0.0) ? "He" : "Ar";
        Double scale = nuclei.get(main);
        if (scale == null) {
            throw new IllegalArgumentException("the composition '" + text
                    + "' has no gas; it needs a positive amount of" + " one of " + String.join(", ", GASES));
        }
        abundances = new LinkedHashMap<>(Map.of(main, 1.0));
        nuclei.forEach((element, amount) -> abundances.put(
                element, Require.positive("abundance of " + element + " beside " + main, amount / scale, "")));
    }

    /** Returns the Sun's hydrogen, helium and the eleven metals that give most electrons. Molecules may form. */
    public static Composition solar() {
        Map<String, Double> amounts = new LinkedHashMap<>();
        amounts.put("H", 1.0);
        amounts.put("He", SOLAR_HELIUM);
        Metal.ALL.forEach(metal -> amounts.put(metal.symbol(), metal.solarAbundance()));
        return new Composition(SOLAR, amounts, true);
    }

    /**
     * Returns a composition from the amount of each species, such as {@code Map.of("H2", 0.89, "He", 0.11)}. An amount of
     * 0 leaves the species out. Molecules may form if there is H2.
     *
     * @throws IllegalArgumentException if a species is unknown, an amount is negative or not finite, or there is no gas
     */
    public static Composition of(Map<String, Double> amounts) {
        Map<String, Double> ordered = newList();
        amounts.forEach((species, amount) -> add(ordered, species, amount));
        ordered.forEach((species, amount) -> {
            if (!(amount >= 0 && Double.isFinite(amount))) {
                throw new IllegalArgumentException("amount of " + species + " = " + amount
                        + " must be finite and not negative; a list of logarithms starts with " + LOGARITHMS);
            }
        });
        ordered.values().removeIf(amount -> amount == 0);
        return new Composition(listed(ordered), ordered, ordered.containsKey(MOLECULE));
    }

    private static Composition ofLogarithms(Map<String, Double> logs) {
        boolean molecules = logs.containsKey(MOLECULE);
        if (molecules && logs.containsKey("H")) {
            throw new IllegalArgumentException(
                    "logarithms count nuclei; name hydrogen once, as H, or as H2 to let molecules form");
        }
        logs.putIfAbsent(molecules ? MOLECULE : "H", LOG_HYDROGEN);
        double hydrogen = Objects.requireNonNull(logs.get(molecules ? MOLECULE : "H"));
        Map<String, Double> nuclei = new LinkedHashMap<>();
        logs.forEach((species, log) -> nuclei.put(
                species.equals(MOLECULE) ? "H" : species,
                Math.pow(10, Require.inRange("logarithm of " + species, log, -30, 30, "") - hydrogen)));
        return new Composition(LOGARITHMS + listed(logs), nuclei, molecules);
    }

    private static Map<String, Double> newList() {
        return new TreeMap<>(Comparator.comparingInt(KNOWN::indexOf));
    }

    private static String listed(Map<String, Double> amounts) {
        return amounts.entrySet().stream()
                .map(entry -> entry.getKey() + ":" + entry.getValue().toString().replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(","));
    }

    /**
     * Reads {@code solar}, or a list such as {@code H:1,He:0.1}, in any letter case. After {@code log:} the numbers are the
     * astronomers' logarithms of nuclei, as in {@code log:H:12,He:10.93,Fe:7.5}. There hydrogen is 12 unless it is
     * given, and {@code H2} in the place of {@code H} lets molecules form.
     *
     * @throws IllegalArgumentException as {@link #of} does, or if a species is named twice
     */
    public static Composition parse(String text) {
        if (text.strip().equalsIgnoreCase(SOLAR)) {
            return solar();
        }
        boolean isLogarithmic = text.strip().regionMatches(true, 0, LOGARITHMS, 0, LOGARITHMS.length());
        Map<String, Double> amounts = newList();
        for (String part :
                text.strip().substring(isLogarithmic ? LOGARITHMS.length() : 0).split(",", -1)) {
            String[] halves = part.split(":", -1);
            if (halves.length != 2
                    || !halves[1].strip().matches("[-+]?(NaN|Infinity|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)")) {
                throw new IllegalArgumentException(
                        "'" + part.strip() + "' in the composition is not SPECIES:AMOUNT; give " + SOLAR
                                + ", or a list such as H:1,He:0.1 of " + String.join(", ", KNOWN));
            }
            add(amounts, halves[0], Double.parseDouble(halves[1]));
        }
        return isLogarithmic ? ofLogarithms(amounts) : of(amounts);
    }

    private static void add(Map<String, Double> amounts, String name, double amount) {
        String species = KNOWN.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the species '" + name.strip() + "' is unknown; allowed are " + String.join(", ", KNOWN)));
        if (amounts.put(species, amount) != null) {
            throw new IllegalArgumentException("the species " + species + " is named twice; name each of "
                    + String.join(", ", KNOWN) + " at most once");
        }
    }

    /** Returns the elements' symbols. The main one is first: hydrogen, or else the more abundant of He and Ar. */
    public List<String> elements() {
        return List.copyOf(abundances.keySet());
    }

    /** Returns an element's nuclei for each one of the main element; 0 if it is absent. */
    public double abundance(String element) {
        return abundances.getOrDefault(element, 0.0);
    }

    /** Returns whether hydrogen may form H2. */
    public boolean allowsMolecules() {
        return molecules;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Composition that && molecules == that.molecules && abundances.equals(that.abundances);
    }

    @Override
    public int hashCode() {
        return Objects.hash(abundances, molecules);
    }

    /** Returns a text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return text;
    }
}
