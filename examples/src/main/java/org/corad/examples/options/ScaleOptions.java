package org.corad.examples.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.internal.Require;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.collision.Transition;
import picocli.CommandLine.Option;

/** The option that multiplies rates. Several factors on one family are an axis of a sweep. */
public final class ScaleOptions {
    private static final Pattern PROCESS = Pattern.compile("([^:]+):(\\d{1,5})-(\\d{1,5}|ion)");

    @Option(
            names = "--scale",
            paramLabel = "FAMILY=FACTOR",
            description =
                    "Multiplies excitation, ionization, atom-impact, elastic, l-mixing, dissociation or all of them, or one"
                            + " process such as excitation:1-2, with the reverses; may be repeated. In a sweep, FACTOR may be a list.")
    private List<String> given = new ArrayList<>();

    /** The one scaling that the options describe. */
    public RateScaling single() {
        List<RateScaling> all = alternatives();
        if (all.size() > 1) {
            throw new IllegalArgumentException("--scale '" + String.join(" ", given)
                    + "' has several factors for one family; give one, or run a sweep");
        }
        return all.get(0);
    }

    /** Every combination of the factors. */
    public List<RateScaling> alternatives() {
        List<RateScaling> all = List.of(RateScaling.none());
        for (Map.Entry<String, List<Double>> axis : factors("--scale", given).entrySet()) {
            all = all.stream()
                    .flatMap(scaling -> axis.getValue().stream().map(factor -> times(scaling, axis.getKey(), factor)))
                    .distinct()
                    .limit(Quantity.MAX_VALUES + 1)
                    .toList();
            Require.inRange("the number of combinations of --scale", all.size(), 1, Quantity.MAX_VALUES);
        }
        return all;
    }

    /** Notes the families that were named and that a gas does not have. */
    public void noteAbsent(PhysicsOptions physics, Collection<RateFamily> present) {
        for (RateFamily family : RateFamily.values()) {
            if (!present.contains(family)
                    && factors("--scale", given).keySet().stream().anyMatch(name -> name.startsWith(family.name()))) {
                physics.note("--scale " + family + " is ignored, as no rate of that family acts here");
            }
        }
    }

    /** Reads back what {@link RateScaling#toString} wrote. */
    public static RateScaling parse(String text) {
        var options = new ScaleOptions();
        options.given.add(text);
        return options.single();
    }

    /** By name, the factors in texts such as {@code excitation=0.5,2,elastic=3}. */
    static Map<String, List<Double>> factors(String option, List<String> texts) {
        Map<String, List<Double>> factors = new LinkedHashMap<>();
        for (String text :
                texts.stream().filter(text -> !text.strip().equals("none")).toList()) {
            for (String item : text.split(",(?=[^,=]*=)", -1)) {
                String[] parts = item.split("=", -1);
                if (parts.length != 2) {
                    throw new IllegalArgumentException(option + " '" + text
                            + "' must be FAMILY=FACTOR, as in excitation=2; the families are " + RateFamily.values());
                }
                List<Double> values = factors.computeIfAbsent(
                        parts[0].strip().toLowerCase(Locale.ROOT).replace('_', '-'), name -> new ArrayList<>());
                Arrays.stream(Quantity.FACTOR.list(option + " " + parts[0].strip(), parts[1]))
                        .forEach(values::add);
            }
        }
        return factors;
    }

    private static RateScaling times(RateScaling scaling, String name, double factor) {
        Matcher process = PROCESS.matcher(name);
        if (!process.matches()) {
            return name.equals("all") ? scaling.timesAll(factor) : scaling.times(RateFamily.named(name), factor);
        }
        RateFamily family = RateFamily.named(process.group(1));
        int lower = Integer.parseInt(process.group(2)) - 1;
        int upper = process.group(3).equals("ion") ? Transition.ION : Integer.parseInt(process.group(3)) - 1;
        if (lower >= 0 && lower < upper) {
            var transition = new Transition(family.equals(RateFamily.ATOM_IMPACT), lower, upper);
            if (transition.family().equals(family)) {
                return scaling.times(transition, factor);
            }
        }
        throw new IllegalArgumentException(
                "--scale '" + name
                        + "' is no process; with levels numbered from 1 and the lower first, use the forms excitation:1-2, ionization:2-ion, atom-impact:1-2 and atom-impact:1-ion");
    }
}
