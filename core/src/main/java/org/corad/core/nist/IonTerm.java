package org.corad.core.nist;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The weight of an ion's ground term, from the rows marked Limit. CoRad's ion is one state, so the term's levels count
 * with their Boltzmann factors at one typical temperature.
 */
final class IonTerm {
    /** A limit row: its line in the file, its ion as in {@code N II (2p2 3P<0>)}, and its energy in J. */
    record Limit(int line, String ion, double energy) {}

    private static final double TYPICAL_ENERGY = BOLTZMANN * 1e4;
    private static final String ORBITS = "SPDFGHIKLMNOQ";
    private static final Pattern J = Pattern.compile("(?:<([\\d/]{1,5})>|(?<=[A-Z\\]*°])([\\d/]{1,5}))[\\s?)]*+$");
    private static final Pattern LS_TERM = Pattern.compile("(\\d{1,2})([" + ORBITS + "])[*°?]*+$");

    /** A core of some J with one s electron, as in praseodymium's {@code (9/2,1/2)}. */
    private static final Pattern CORE_AND_S =
            Pattern.compile("\\ds(?:<1/2>)?[\\s.]*+\\(([\\d/]{1,5}), ?1/2\\)[*°?]*+$");

    private static final Pattern LONE_D = Pattern.compile("\\dd(?!\\d).*\\dD[*°?]*+$");
    private static final Pattern OUTER_P = Pattern.compile("\\dp(\\d?)[\\s.]++\\S++$");

    private final Limit lowest;
    private final String name;
    private final int lowestWeight;
    /** By the weight of each level that is listed, its energy above the lowest in J. */
    private final Map<Integer, Double> listed = new TreeMap<>();

    IonTerm(Limit lowest, List<Limit> limits) {
        this.lowest = lowest;
        name = withoutJ(lowest.ion);
        lowestWeight = weightOf(lowest.ion);
        for (Limit limit : limits) {
            if (withoutJ(limit.ion).equals(name) && weightOf(limit.ion) > 0) {
                listed.merge(weightOf(limit.ion), limit.energy - lowest.energy, Math::min);
            }
        }
    }

    /** Returns 0 if the lowest limit gives no J. Notes a term of several levels. */
    double weight(int protons, Export notes) {
        if (lowestWeight == 0) {
            return 0;
        }
        Map<Integer, Double> levels = estimatedLevels(protons);
        levels.putAll(listed);
        double sum = levels.entrySet().stream()
                .mapToDouble(level -> level.getKey() * Math.exp(-level.getValue() / TYPICAL_ENERGY))
                .sum();
        if (levels.size() > 1) {
            notes.note(
                    lowest.line,
                    String.format(
                            Locale.ROOT,
                            "the ion's weight is %.3g, the sum over the %d levels of its ground term at 10000 K%s",
                            sum,
                            levels.size(),
                            levels.size() > listed.size() ? ", with their splitting estimated" : ""));
        }
        return sum;
    }

    /**
     * The levels of an LS term by Landé's interval rule. Its width is taken as Z² (1.2 + 0.55 k) per cm for an ion that
     * ends in k p electrons, 0.47 Z² for the D term of a lone d electron, and 1.3 Z² for any other. For Ar⁺ that is 1280
     * per cm, where 1432 is measured. An s electron splits the level of a lanthanide's core by some 600 per cm. The
     * partition functions of Barklem and Collet (2016) give 0.45 to 0.49 Z² for Sc²⁺, Y²⁺ and La²⁺, and 240 to 1010 per
     * cm for the six ions from Pr⁺ to Tm⁺.
     */
    private Map<Integer, Double> estimatedLevels(int protons) {
        Map<Integer, Double> levels = new TreeMap<>();
        Matcher core = CORE_AND_S.matcher(name);
        if (core.find()) {
            int other = 2 * Momentum.parse(core.group(1), false).weight() - lowestWeight;
            return Math.abs(other - lowestWeight) == 2 && other > 0
                    ? new TreeMap<>(Map.of(lowestWeight, 0.0, other, 600 * EnergyUnit.PER_CENTIMETRE.joules()))
                    : levels;
        }
        Matcher term = LS_TERM.matcher(name);
        if (!term.find()) {
            return levels;
        }
        int spin = Integer.parseInt(term.group(1));
        int orbit = 2 * ORBITS.indexOf(term.group(2)) + 1;
        int least = Math.abs(spin - orbit) + 1;
        int most = spin + orbit - 1;
        if (least < most && lowestWeight >= least && lowestWeight <= most && (most - lowestWeight) % 2 == 0) {
            Matcher p = OUTER_P.matcher(name);
            double perCharge = p.find()
                    ? 1.2 + 0.55 * (p.group(1).isEmpty() ? 1 : Integer.parseInt(p.group(1)))
                    : LONE_D.matcher(name).find() ? 0.47 : 1.3;
            double width = perCharge * protons * protons * EnergyUnit.PER_CENTIMETRE.joules();
            for (int g = least; g <= most; g += 2) {
                levels.put(g, width * Math.abs(g * g - lowestWeight * lowestWeight) / (most * most - least * least));
            }
        }
        return levels;
    }

    private static String withoutJ(String ion) {
        return J.matcher(ion).replaceFirst("").strip();
    }

    private static int weightOf(String ion) {
        Matcher j = J.matcher(ion);
        return j.find()
                ? Momentum.parse(j.group(j.group(1) == null ? 2 : 1), false).weight()
                : 0;
    }
}
