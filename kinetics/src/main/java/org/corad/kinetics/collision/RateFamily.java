package org.corad.kinetics.collision;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Collisions that one model gives, and whose errors therefore go together. Each holds the reverse processes too. This is
 * no enum, since later releases may add families.
 */
public final class RateFamily implements Serializable {
    /** Excitation by electrons. */
    public static final RateFamily EXCITATION = new RateFamily("excitation");

    /** Ionization by electrons. */
    public static final RateFamily IONIZATION = new RateFamily("ionization");

    /** Excitation and ionization by neutral atoms. */
    public static final RateFamily ATOM_IMPACT = new RateFamily("atom-impact");

    /** The exchange of heat between electrons and all heavy particles. */
    public static final RateFamily ELASTIC = new RateFamily("elastic");

    /** Changes of l within a shell by protons. */
    public static final RateFamily L_MIXING = new RateFamily("l-mixing");

    /** The parting of H2 by any particle. */
    public static final RateFamily DISSOCIATION = new RateFamily("dissociation");

    private static final long serialVersionUID = 1;

    private final String name;

    private RateFamily(String name) {
        this.name = name;
    }

    /** Returns every family of this release. */
    public static List<RateFamily> values() {
        return List.of(EXCITATION, IONIZATION, ATOM_IMPACT, ELASTIC, L_MIXING, DISSOCIATION);
    }

    /** Returns the family with a {@link #name}, in any case. */
    public static RateFamily named(String name) {
        return values().stream()
                .filter(family -> family.name.equalsIgnoreCase(name.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the family of rates '" + name + "' is unknown; use "
                        + values().stream().map(RateFamily::name).collect(Collectors.joining(", "))));
    }

    /** Returns its name in options and files, such as {@code atom-impact}. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    private Object readResolve() {
        return named(name);
    }
}
