package org.corad.core.atom;

import static org.corad.core.Constants.ELEMENTARY_CHARGE;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;
import static org.corad.core.Constants.VACUUM_PERMITTIVITY;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * An atom as bound levels, the lines between them and one ionization limit. Levels are indexed from 0 in order of
 * energy. Immutable.
 *
 * @see Hydrogen
 */
public final class Atom implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final Element element;
    private final double ionizationEnergy;
    private final int charge;
    private final List<Level> levels;
    private final List<Line> lines;
    private final double[] energies;
    private final double[] weights;
    private final double[] decayRates;
    private final long[] lineKeys;

    private Atom(Builder builder) {
        name = builder.name;
        element = builder.element;
        ionizationEnergy = builder.ionizationEnergy;
        charge = builder.charge;
        levels = List.copyOf(builder.levels);
        lines = builder.lines.stream()
                .sorted(Comparator.comparingInt(Line::lower)
                        .thenComparingInt(Line::upper)
                        .thenComparing(Line::kind))
                .toList();
        energies = levels.stream().mapToDouble(Level::energy).toArray();
        weights = levels.stream().mapToDouble(Level::weight).toArray();
        decayRates = new double[energies.length];
        for (Line line : lines) {
            decayRates[line.upper()] += line.einsteinA();
        }
        lineKeys = lines.stream()
                .mapToLong(l -> key(l.lower(), l.upper(), l.kind()))
                .toArray();
        for (int k = 1; k < lineKeys.length; k++) {
            if (lineKeys[k] == lineKeys[k - 1]) {
                Line line = lines.get(k);
                throw new IllegalArgumentException("the " + line.kind() + " line between levels " + line.lower()
                        + " and " + line.upper() + " is given twice; each may be given once");
            }
        }
    }

    /** Starts an atom with a name for people, its element, and the ground state's ionization energy in J. */
    public static Builder builder(String name, Element element, double ionizationEnergy) {
        return new Builder(name, element, ionizationEnergy);
    }

    /** Returns a name for people. */
    public String name() {
        return name;
    }

    /** Returns the element, with its mass and its ion's weight. */
    public Element element() {
        return element;
    }

    /** Returns the charge in elementary charges: 0 for a neutral atom, and 1 for an ion such as Sn II. */
    public int charge() {
        return charge;
    }

    /**
     * Returns this atom if it is neutral, as the gas that meets a shock must be.
     *
     * @throws IllegalArgumentException if it is an ion
     */
    public Atom requireNeutral() {
        if (charge != 0) {
            throw new IllegalArgumentException(name + " is an ion of charge +" + charge
                    + ", but this needs a neutral atom; Mixture.withIon adds an ion to its atom");
        }
        return this;
    }

    /** Returns the energy in J that ionizes the ground state. */
    public double ionizationEnergy() {
        return ionizationEnergy;
    }

    /** Returns the levels in order of energy. */
    public List<Level> levels() {
        return levels;
    }

    /** Returns the number of levels. */
    public int levelCount() {
        return energies.length;
    }

    /** Returns a level's energy above the ground state, in J. */
    public double energy(int level) {
        return energies[checked(level)];
    }

    /** Returns a level's statistical weight. */
    public double weight(int level) {
        return weights[checked(level)];
    }

    /** Returns the energy in J that ionizes a level. */
    public double bindingEnergy(int level) {
        return ionizationEnergy - energy(level);
    }

    /** Returns the vacuum wavelength in m of a level's photo-ionization edge. */
    public double edgeWavelength(int level) {
        return HC / bindingEnergy(level);
    }

    /** Returns the principal quantum number, not always whole, at which a hydrogenic level is bound as this one. */
    public double effectiveShell(int level) {
        return (charge + 1) * Math.sqrt(Hydrogen.IONIZATION_ENERGY / bindingEnergy(level));
    }

    /** Returns a level's principal quantum number: the stated one, or else the nearest to {@link #effectiveShell}. */
    public int shell(int level) {
        int stated = levels.get(checked(level)).shell();
        return stated >= 1 ? stated : Math.max(1, (int) Math.round(effectiveShell(level)));
    }

    /** Returns the sum of a level's Einstein A coefficients in 1/s: the inverse of its radiative lifetime. */
    public double decayRate(int level) {
        return decayRates[checked(level)];
    }

    /** Returns the lines, ordered by lower and then by upper level. */
    public List<Line> lines() {
        return lines;
    }

    /** Returns the line between two levels, if any; of several, the first in the order of {@link Line.Kind}. */
    public Optional<Line> line(int lower, int upper) {
        int found = Arrays.binarySearch(lineKeys, key(checked(lower), checked(upper), Line.Kind.ELECTRIC_DIPOLE));
        int index = found >= 0 ? found : -found - 1;
        return index < lines.size()
                ? Optional.of(lines.get(index)).filter(l -> l.lower() == lower && l.upper() == upper)
                : Optional.empty();
    }

    private int checked(int level) {
        return Require.inRange("level index", level, 0, energies.length - 1);
    }

    @SuppressWarnings("EnumOrdinal") // the key lives only beside the list that it sorts
    private static long key(int lower, int upper, Line.Kind kind) {
        return ((long) lower << 36) + ((long) upper << 4) + kind.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Atom atom
                        && element.equals(atom.element)
                        && ionizationEnergy == atom.ionizationEnergy
                        && charge == atom.charge
                        && levels.equals(atom.levels)
                        && lines.equals(atom.lines));
    }

    @Override
    public int hashCode() {
        return Objects.hash(element, ionizationEnergy, levels.size(), lines.size());
    }

    @Override
    public String toString() {
        return name;
    }

    /** Collects levels, in order of energy, and then lines. */
    public static final class Builder {
        private final String name;
        private final Element element;
        private final double ionizationEnergy;
        private final List<Level> levels = new ArrayList<>();
        private final List<Line> lines = new ArrayList<>();
        private int charge;

        private Builder(String name, Element element, double ionizationEnergy) {
            this.name = name;
            this.element = element;
            this.ionizationEnergy = Require.positive("ionization energy", ionizationEnergy, "J");
        }

        /** Makes this an ion with a charge in elementary charges. */
        public Builder charge(int charge) {
            this.charge = Require.inRange("charge", charge, 0, 117);
            return this;
        }

        /** Adds the next level. The first has energy 0, and each lies below the limit and not below the last. */
        public Builder level(Level level) {
            double min = levels.isEmpty() ? 0 : levels.get(levels.size() - 1).energy();
            double max = levels.isEmpty() ? 0 : Math.nextDown(ionizationEnergy);
            Require.inRange("energy of level " + level.label(), level.energy(), min, max, "J");
            levels.add(level);
            return this;
        }

        /** Adds a line between two levels already added, from its Einstein A coefficient in 1/s. */
        public Builder line(int lower, int upper, double einsteinA, Line.Kind kind) {
            double energy = gap(lower, upper);
            Require.positive("Einstein A", einsteinA, "1/s");
            lines.add(new Line(lower, upper, energy, einsteinA, einsteinA / decayPerStrength(lower, upper), kind));
            return this;
        }

        /** Adds an electric dipole line between two levels already added, from its absorption oscillator strength. */
        public Builder dipoleLine(int lower, int upper, double oscillatorStrength) {
            double energy = gap(lower, upper);
            double einsteinA =
                    Require.positive("oscillator strength", oscillatorStrength, "") * decayPerStrength(lower, upper);
            lines.add(new Line(lower, upper, energy, einsteinA, oscillatorStrength, Line.Kind.ELECTRIC_DIPOLE));
            return this;
        }

        /** Returns the atom, which needs at least one level. */
        public Atom build() {
            Require.inRange("number of levels", levels.size(), 1, 1 << 20);
            return new Atom(this);
        }

        private double gap(int lower, int upper) {
            Require.inRange("upper level", upper, 1, levels.size() - 1);
            Require.inRange("lower level", lower, 0, upper - 1);
            return Require.positive(
                    "line energy",
                    levels.get(upper).energy() - levels.get(lower).energy(),
                    "J");
        }

        /** A over f. It holds the reduced mass, where NIST's tables fold that factor into f. */
        private double decayPerStrength(int lower, int upper) {
            double wavelength = HC / gap(lower, upper);
            double classical = 2
                    * Math.PI
                    * ELEMENTARY_CHARGE
                    * ELEMENTARY_CHARGE
                    / (VACUUM_PERMITTIVITY * element.reducedMass() * SPEED_OF_LIGHT * wavelength * wavelength);
            return classical * levels.get(lower).weight() / levels.get(upper).weight();
        }
    }
}
