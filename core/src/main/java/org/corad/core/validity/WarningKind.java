package org.corad.core.validity;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A way in which a result can stand outside the physics, with the quantity that measures it and that quantity's limit.
 * The constants here hold all of CoRad's limits. This is no enum, since later releases will add to them.
 */
public final class WarningKind implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Map<String, WarningKind> KINDS = new LinkedHashMap<>();

    /** Hydrogen this cold and dense would be molecular, and the model has no molecules. */
    public static final WarningKind MOLECULES =
            above("molecules", "the fraction of hydrogen that equilibrium would bind in H2", 0.05);

    /** Electrons are so few that collisions between atoms, which the model lacks, would compete with them. */
    public static final WarningKind FEW_ELECTRONS =
            below("few-electrons", "the number of electrons per heavy particle", 1e-4);

    /** The charges are so close that the plasma is not ideal. */
    public static final WarningKind NON_IDEAL =
            above("non-ideal", "the Debye lowering of the ionization energy over kT", 0.1);

    /** The atom's highest levels hold many atoms, in a plasma too dense for those levels to exist. */
    public static final WarningKind DISSOLVED_LEVELS =
            above("dissolved-levels", "the fraction of the element in levels that its neighbours would dissolve", 0.01);

    /** The atom lacks lines by which some of its levels would decay. */
    public static final WarningKind NO_DECAY = above("no-decay", "the number of excited levels without a line down", 0);

    /** The rates were not made for this temperature. */
    public static final WarningKind TOO_COLD = below("too-cold", "the electron temperature in K", 50);

    /** The electrons would be relativistic. */
    public static final WarningKind TOO_HOT = above("too-hot", "the electron temperature in K", 1e7);

    /** A shock leaves its gas as neutral as it came, so it has no distance of ionization. */
    public static final WarningKind NO_IONIZATION =
            below("no-ionization", "the fraction of the atoms that is ionized behind the jump", 1e-4);

    /** The incoming gas recombines on its way to a shock, so the result depends on the upstream length. */
    public static final WarningKind INFLOW_RECOMBINES =
            above("inflow-recombines", "the fall of the ionization on the way in, over that at the jump", 0.05);

    /** Ionizing light reaches the upstream end of a shock's domain. */
    public static final WarningKind PRECURSOR_CUT_OFF = above(
            "precursor-cut-off",
            "the ionizing flux that crosses the precursor, over that of photons or ions at the jump",
            0.01);

    /** The gas is still changing where it leaves a shock's domain. */
    public static final WarningKind RELAXATION_CUT_OFF = above(
            "relaxation-cut-off",
            "the part of the ionization or cooling in the far half of the length behind the jump",
            1.0 / 3);

    /** A shock's gas ionizes so near the end of its domain that it misses the light which more gas would send back. */
    public static final WarningKind SHORT_DOMAIN =
            above("short-domain", "the half-ionization distance over the length behind the jump", 0.05);

    /** A shock's headline numbers move on a longer domain. The value is infinite if the estimate gave up. */
    public static final WarningKind DOMAIN_ERROR =
            above("domain-error", "the largest relative change of a headline number on four times the lengths", 0.05);

    /** A shock's headline numbers move on finer grids. The value is infinite if the estimate gave up. */
    public static final WarningKind GRID_ERROR =
            above("grid-error", "the largest relative grid error of a headline number", 0.05);

    /** Light that enters a shock's domain ionizes the gas further than the shock does. */
    public static final WarningKind LIT_BOUNDARY =
            above("lit-boundary", "the highest ionization behind the jump over the shock's own peak", 1.01);

    /** An atmosphere is far denser at its top than at its bottom, as when depths were given for heights. */
    public static final WarningKind UPSIDE_DOWN =
            above("upside-down", "the density at the top of an atmosphere over that at its bottom", 10);

    /** An element's last ion is in gas hot enough to ionize it again, and the model has no further ion. */
    public static final WarningKind SECOND_IONIZATION =
            above("second-ionization", "the fraction of the element that Saha's equation would ionize further", 0.1);

    /** The same holds for a metal. As a trace, it then matters only to its own densities. */
    public static final WarningKind METAL_IONIZATION =
            above("metal-ionization", "the fraction of the metal that Saha's equation would ionize twice", 0.1);

    /** The gas is colder or hotter than the fits of the collision integrals that its transport rests on. */
    public static final WarningKind TRANSPORT_RANGE =
            above("transport-range", "the fraction of the collisions whose fits end short of the temperature", 0.1);

    /** H2 dissociates before its vibration has warmed up, while the model gives that vibration the heavy temperature. */
    public static final WarningKind HOT_MOLECULES =
            above("hot-molecules", "the heavy temperature in K where over a tenth of hydrogen is H2", 8000);

    /** A shock's ultraviolet meets H2, which in the model has no bands and no ion, and so lets it through. */
    public static final WarningKind IRRADIATED_MOLECULES = above(
            "irradiated-molecules",
            "the ionizing photons that a shock sends into molecular gas, for each incoming nucleus",
            1e-4);

    /** A cell's electrons do not match its ions, as when a host mixes up their mass and their number. */
    public static final WarningKind NET_CHARGE =
            above("net-charge", "the ratio of electrons to ions, or its inverse", 1.1);

    /** A reduced spectrum meets gas beyond that on which it was trained, where its error is not known. */
    public static final WarningKind UNTRAINED_GAS = above("untrained-gas", "the factor by which it is outside", 1.25);

    /** A reduced spectrum was trained with other line shapes, continua or ions. */
    public static final WarningKind UNTRAINED_OPTICS = above("untrained-optics", "the number of differences", 0);

    private final String name;
    private final String quantity;
    private final double limit;
    private final boolean upper;

    private WarningKind(String name, String quantity, double limit, boolean upper) {
        this.name = name;
        this.quantity = quantity;
        this.limit = limit;
        this.upper = upper;
    }

    private static WarningKind above(String name, String quantity, double limit) {
        return KINDS.computeIfAbsent(name, key -> new WarningKind(name, quantity, limit, true));
    }

    private static WarningKind below(String name, String quantity, double limit) {
        return KINDS.computeIfAbsent(name, key -> new WarningKind(name, quantity, limit, false));
    }

    /** Returns every kind of this release. */
    public static List<WarningKind> values() {
        return List.copyOf(KINDS.values());
    }

    /** Returns a name for programs, such as {@code few-electrons}, which later releases keep. */
    public String name() {
        return name;
    }

    /** Returns the quantity that is judged, in words. */
    public String quantity() {
        return quantity;
    }

    /** Returns the last value of the quantity that gives no warning. */
    public double limit() {
        return limit;
    }

    /** Returns whether the warning is for values above the limit, and not for those below it. */
    public boolean isUpperLimit() {
        return upper;
    }

    /** Returns whether a value of the quantity is beyond the limit. NaN is not. */
    public boolean isBeyond(double value) {
        return upper ? value > limit : value < limit;
    }

    @Override
    public String toString() {
        return name;
    }

    private Object readResolve() {
        return Objects.requireNonNull(KINDS.get(name), name);
    }
}
