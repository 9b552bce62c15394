package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.Saha;
import org.jspecify.annotations.Nullable;

/**
 * The heavy species of a gas, and the law that they obey. Every gas law, jump, equilibrium and transport reads it.
 * Immutable.
 *
 * <p>{@link #of} gives a row to each kind of particle, element by element: H, H+, H2, He, He+, He++. Tables that are
 * made from that one part a kind into its levels, or count it by mass, and so follow any caller's array of amounts.
 */
public class SpeciesTable implements Serializable {
    private static final long serialVersionUID = 1;

    /** More than the heat capacity of rotation and vibration ever is. */
    private static final double MOST_CAPACITY = 3 * BOLTZMANN;

    /**
     * A kind of particle, in its ground state.
     *
     * @param element the index of its element in the gas
     * @param energy of formation in J, from the element's most tightly bound form
     * @param weight its statistical weight, if it has no levels
     * @param atom its levels; none for an element's last ion, or for a molecule
     */
    public record Kind(
            String symbol,
            int element,
            double mass,
            int charge,
            int nuclei,
            double energy,
            double weight,
            @Nullable Atom atom)
            implements Serializable {
        public String name() {
            return symbol + "+".repeat(charge);
        }

        /** The mean energy of rotation and vibration in J. H2 is the one kind that has any. */
        public double internalEnergy(double temperature) {
            return nuclei > 1 && temperature > 1 ? MolecularHydrogen.internalEnergy(temperature) : 0;
        }

        public double internalCapacity(double temperature) {
            return nuclei > 1 && temperature > 1 ? MolecularHydrogen.internalHeatCapacity(temperature) : 0;
        }

        /** The partition function of all that it holds. */
        public double states(double temperature) {
            return atom != null
                    ? Saha.partitionFunction(atom, temperature)
                    : nuclei > 1 ? MolecularHydrogen.partitionFunction(temperature) : weight;
        }
    }

    /** By element, its atom and then each ion that has levels. */
    public final List<List<Atom>> chains;

    public final List<Kind> kinds;

    /** The number of rows. */
    public final int count;

    /** By row: the index of its kind, and of its element. */
    public final int[] kindOf;

    public final int[] elements;

    /** By row, for one unit of its amount: the particles, the charges, the nuclei and the formation energy in J. */
    public final double[] particles;

    public final double[] charges;
    public final double[] nuclei;
    public final double[] energies;

    /** The rows that are charged, and those that rotate and vibrate. */
    public final int[] ions;

    public final int[] molecules;

    /** Makes rows of some kinds, each with an excitation energy in J, and with what a particle adds to its amount. */
    protected SpeciesTable(
            List<List<Atom>> chains,
            List<Kind> kinds,
            int[] kindOf,
            double[] excitations,
            ToDoubleFunction<Kind> unit) {
        this.chains = chains;
        this.kinds = kinds;
        this.kindOf = kindOf;
        count = kindOf.length;
        elements = new int[count];
        particles = new double[count];
        charges = new double[count];
        nuclei = new double[count];
        energies = new double[count];
        for (int s = 0; s < count; s++) {
            Kind kind = kinds.get(kindOf[s]);
            double each = unit.applyAsDouble(kind);
            elements[s] = kind.element;
            particles[s] = 1 / each;
            charges[s] = kind.charge / each;
            nuclei[s] = kind.nuclei / each;
            energies[s] = (kind.energy + excitations[s]) / each;
        }
        ions = rows(kind -> kind.charge > 0);
        molecules = rows(kind -> kind.nuclei > 1);
    }

    /** A plain loop, since every {@code PlasmaState} makes a table. */
    private int[] rows(Predicate<Kind> chosen) {
        int[] rows = new int[count];
        int found = 0;
        for (int s = 0; s < count; s++) {
            rows[found] = s;
            found += chosen.test(kind(s)) ? 1 : 0;
        }
        return Arrays.copyOf(rows, found);
    }

    /** Returns a row for each kind, in particles. The first element may also form H2. */
    public static SpeciesTable of(List<List<Atom>> chains, boolean formsMolecules) {
        List<Kind> kinds = new ArrayList<>();
        for (int e = 0; e < chains.size(); e++) {
            Atom first = chains.get(e).get(0);
            String symbol = first.element().symbol();
            boolean bonds = e == 0 && formsMolecules;
            double energy = bonds ? MolecularHydrogen.DISSOCIATION_ENERGY / 2 : 0;
            double mass = first.element().mass();
            double weight = 0;
            int charge = first.charge();
            for (Atom stage : chains.get(e)) {
                if (stage.charge() != charge || !stage.element().symbol().equals(symbol)) {
                    throw new IllegalArgumentException(
                            "the ion of " + kinds.get(kinds.size() - 1).name() + " is " + symbol + "+".repeat(charge)
                                    + ", but " + stage + " is " + name(stage));
                }
                kinds.add(new Kind(symbol, e, mass, charge++, 1, energy, 0, stage));
                energy += stage.ionizationEnergy();
                mass -= ELECTRON_MASS;
                weight = stage.element().ionWeight();
            }
            kinds.add(new Kind(symbol, e, mass, charge, 1, energy, weight, null));
            if (bonds && !name(first).equals("H")) {
                throw new IllegalArgumentException("molecules need H as the main element, but it is " + first);
            } else if (bonds) {
                kinds.add(new Kind("H2", e, 2 * first.element().mass(), 0, 2, 0, 0, null));
            }
        }
        int[] each = new int[kinds.size()];
        Arrays.setAll(each, kind -> kind);
        return new SpeciesTable(chains, List.copyOf(kinds), each, new double[each.length], kind -> 1);
    }

    private static String name(Atom atom) {
        return atom.element().symbol() + "+".repeat(atom.charge());
    }

    /** Returns some of these rows, which count particles, in another unit such as {@code Kind::mass}. */
    public final SpeciesTable select(int[] rows, ToDoubleFunction<Kind> unit) {
        return new SpeciesTable(
                chains,
                kinds,
                Arrays.stream(rows).map(s -> kindOf[s]).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(s -> energies[s] - kind(s).energy)
                        .toArray(),
                unit);
    }

    public final Kind kind(int row) {
        return kinds.get(kindOf[row]);
    }

    /** The electrons that some amounts have lost. */
    public final double charge(double[] amounts) {
        double sum = 0;
        for (int s : ions) {
            sum += charges[s] * amounts[s];
        }
        return sum;
    }

    /** The nuclei of each element. This call allocates. */
    public final double[] nucleiByElement(double[] amounts) {
        double[] sums = new double[chains.size()];
        for (int s = 0; s < count; s++) {
            sums[elements[s]] += nuclei[s] * amounts[s];
        }
        return sums;
    }

    /** The heavy particles in amounts that hold a known number of nuclei. */
    public final double particles(double allNuclei, double[] amounts) {
        double sum = allNuclei;
        for (int s : molecules) {
            sum -= (nuclei[s] - particles[s]) * amounts[s];
        }
        return sum;
    }

    public final double formationEnergy(double[] amounts) {
        double sum = 0;
        for (int s = 0; s < count; s++) {
            sum += energies[s] * amounts[s];
        }
        return sum;
    }

    /** All the energy in a unit of one row, with a heat capacity of translation in J/K: 1.5 k, or 2.5 k for enthalpy. */
    public final double energy(int row, double temperature, double translation) {
        double internal = molecules.length == 0 ? 0 : kind(row).internalEnergy(temperature);
        return energies[row] + particles[row] * (translation * temperature + internal);
    }

    /** The energy of rotation and vibration in J. A negative amount has none. */
    public final double internalEnergy(double[] amounts, int offset, double temperature) {
        double sum = 0;
        for (int s : molecules) {
            sum += particles[s] * Math.max(0, amounts[offset + s]) * kind(s).internalEnergy(temperature);
        }
        return sum;
    }

    /** Its derivative in J/K. */
    public final double internalCapacity(double[] amounts, int offset, double temperature) {
        double sum = 0;
        for (int s : molecules) {
            sum += particles[s] * Math.max(0, amounts[offset + s]) * kind(s).internalCapacity(temperature);
        }
        return sum;
    }

    /**
     * Solves {@code capacity T + internalEnergy(T) = heat} for T in K, where the capacity is that of translation. Heat that
     * gives no temperature in the tables' range is divided by that capacity alone.
     */
    public final double temperature(double heat, double capacity, double[] amounts, int offset) {
        return molecules.length == 0 ? heat / capacity : amongMolecules(heat, capacity, amounts, offset);
    }

    private double amongMolecules(double heat, double capacity, double[] amounts, int offset) {
        double high = heat / capacity;
        double rotors = 0;
        for (int s : molecules) {
            rotors += particles[s] * Math.max(0, amounts[offset + s]);
        }
        if (!(rotors > 0 && high > 1 && high < 1e20)) {
            return high;
        }
        double low = heat / (capacity + rotors * MOST_CAPACITY);
        double temperature = heat / (capacity + rotors * BOLTZMANN);
        for (int k = 0; k < 100; k++) {
            double surplus = capacity * temperature + internalEnergy(amounts, offset, temperature) - heat;
            double step = surplus / (capacity + internalCapacity(amounts, offset, temperature));
            if (Math.abs(step) <= 1e-8 * temperature) {
                return temperature - step;
            }
            low = surplus < 0 ? temperature : low;
            high = surplus < 0 ? high : temperature;
            temperature = temperature - step > low && temperature - step < high ? temperature - step : (low + high) / 2;
        }
        return temperature;
    }

    /** The density times the frozen speed of sound squared, in Pa, where some particles have the heavy temperature. */
    public final double stiffness(double pressure, double warmed, double[] amounts, int offset, double temperature) {
        double internal = internalCapacity(amounts, offset, temperature);
        double translation = 1.5 * BOLTZMANN * warmed;
        return 5.0 / 3 * pressure
                - (internal == 0 ? 0 : 4.0 / 9 * translation * temperature * internal / (translation + internal));
    }
}
