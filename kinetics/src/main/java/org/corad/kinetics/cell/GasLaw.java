package org.corad.kinetics.cell;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.corad.core.internal.SpeciesTable;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.parcel.Batches;
import org.corad.kinetics.internal.parcel.Parcel;

/** The gas law in a cell's variables, with the rules for input that a flow solver has rounded. Immutable. */
final class GasLaw implements Serializable {
    static final double HEAT_CAPACITY = 1.5 * BOLTZMANN;

    /** A fraction of the gas this small is a flow solver's noise. */
    private static final double NOISE = 1e-9;

    private static final long serialVersionUID = 1;

    final CellLayout layout;
    final List<String> names;

    /** For each partial density, the particle's mass in kg and its inverse. */
    final double[] masses;

    final double[] inverseMasses;

    /** For each variable, the excitation and ionization energy in J/m³ that one unit of it holds. */
    final double[] formation;

    /** For each partial density, its index in a model's state. */
    final int[] species;

    /** For each group energy, its group and that group's range of energy in J. */
    final int[] warmGroups;

    final double[] widths;

    /** The heavy partial densities, by mass. */
    final SpeciesTable table;

    GasLaw(MixtureSpecies gas) {
        // A group with a temperature is one partial density, in the place of its low species, and one energy.
        Map<Integer, String> groupNames = new HashMap<>();
        for (int k = 0; k < gas.models.size(); k++) {
            for (LevelGroup group : gas.models.get(k).groups()) {
                int row = gas.boundRows(k)[group.firstSpecies()];
                groupNames.put(row, gas.kind(row).name() + "(" + group.name() + ")");
            }
        }
        int[] rows = IntStream.range(0, gas.count)
                .filter(s -> groupNames.containsKey(s) || gas.kind(s).atom() == null)
                .toArray();
        List<String> labels = new ArrayList<>();
        Arrays.stream(rows)
                .forEach(s -> labels.add(groupNames.getOrDefault(s, gas.kind(s).name())));
        labels.add("e-");
        table = gas.select(rows, SpeciesTable.Kind::mass);
        species = IntStream.concat(Arrays.stream(rows), IntStream.of(gas.layout.electrons()))
                .toArray();
        warmGroups = Arrays.stream(gas.lowSpecies())
                .map(low -> Arrays.binarySearch(rows, low))
                .toArray();
        layout = new CellLayout(species.length - 2, warmGroups.length);
        masses = Arrays.stream(species)
                .mapToDouble(s -> s < gas.count ? gas.kind(s).mass() : ELECTRON_MASS)
                .toArray();
        inverseMasses = Arrays.stream(masses).map(mass -> 1 / mass).toArray();
        formation = Arrays.copyOf(table.energies, layout.size());
        widths = new double[warmGroups.length];
        for (int k = 0; k < widths.length; k++) {
            int low = species[warmGroups[k]];
            widths[k] = gas.energies[low + 1] - gas.energies[low];
            formation[layout.groupEnergy(k)] = 1;
            labels.add("energy of " + labels.get(warmGroups[k]));
        }
        labels.addAll(List.of("electron energy", "internal energy"));
        names = List.copyOf(labels);
    }

    /** Returns the mass density, having checked the partial densities and group energies. */
    double density(double[] cell, int offset) {
        Batches.requireRoom("cell", cell, offset, layout.size());
        double density = 0;
        double lowest = 0;
        for (int i = 0; i < masses.length; i++) {
            double partial = cell[offset + i];
            if (partial >= 0) {
                density += partial;
            } else {
                lowest = Math.min(lowest, partial);
            }
        }
        if (!(lowest >= -NOISE * density && density < Double.POSITIVE_INFINITY && density > 0)) {
            throw refuseDensities(cell, offset, density);
        }
        for (int k = 0; k < widths.length; k++) {
            double energy = cell[offset + masses.length + k];
            double slack = NOISE * density * inverseMasses[0] * widths[k];
            double most = particles(cell, offset, warmGroups[k]) * widths[k];
            if (!(energy >= -slack && energy <= most + slack)) {
                throw new IllegalArgumentException("the " + names.get(layout.groupEnergy(k)) + " = " + energy
                        + " J/m3 is outside the range [0, " + most + "] J/m3 that the group's atoms can hold");
            }
        }
        return density;
    }

    double particles(double[] cell, int offset, int variable) {
        double partial = cell[offset + variable];
        return partial > 0 ? partial * inverseMasses[variable] : 0;
    }

    /** Returns a group's energy, without the rounding that may have pushed it out of range. */
    double groupEnergy(double[] cell, int offset, int k) {
        double most = particles(cell, offset, warmGroups[k]) * widths[k];
        return Math.max(0, Math.min(most, cell[offset + masses.length + k]));
    }

    double heavyParticles(double[] cell, int offset) {
        double sum = 0;
        for (int i = 0; i <= layout.ions(); i++) {
            sum += particles(cell, offset, i);
        }
        return sum;
    }

    double formationEnergy(double[] cell, int offset) {
        double sum = 0;
        for (int i = 0; i <= layout.ions(); i++) {
            double partial = cell[offset + i];
            sum += partial > 0 ? partial * formation[i] : 0;
        }
        for (int k = 0; k < widths.length; k++) {
            sum += groupEnergy(cell, offset, k);
        }
        return sum;
    }

    /** Returns the heat of all particles, with the molecules' own, having checked the whole cell. */
    double thermalEnergy(double[] cell, int offset) {
        density(cell, offset);
        double thermal = cell[offset + layout.internalEnergy()] - formationEnergy(cell, offset);
        double electronEnergy = cell[offset + layout.electronEnergy()];
        if (!(thermal > 0 && thermal < Double.POSITIVE_INFINITY && Double.isFinite(electronEnergy))) {
            throw refuse(
                    "the energies must be finite, and the internal energy above the formation energy", cell, offset);
        }
        if (hasElectronTemperature(cell, offset)) {
            if (!(thermal > electronEnergy)) {
                throw refuse(
                        "the internal energy must be above the formation and electron energies together", cell, offset);
            }
        } else if (particles(cell, offset, layout.electrons()) > NOISE * heavyParticles(cell, offset)) {
            throw refuse(
                    "the electron energy must give a temperature from " + Parcel.COLDEST + " to " + Parcel.HOTTEST
                            + " K",
                    cell,
                    offset);
        }
        return thermal;
    }

    /** Returns whether the electrons' energy and number make a temperature. If not, they share the heavy one. */
    boolean hasElectronTemperature(double[] cell, int offset) {
        double capacity = HEAT_CAPACITY * particles(cell, offset, layout.electrons());
        double energy = cell[offset + layout.electronEnergy()];
        return energy > capacity * Parcel.COLDEST && energy < capacity * Parcel.HOTTEST;
    }

    double heavyTemperature(double[] cell, int offset, double thermal) {
        double heat = hasElectronTemperature(cell, offset) ? thermal - cell[offset + layout.electronEnergy()] : thermal;
        return table.temperature(heat, HEAT_CAPACITY * warmed(cell, offset), cell, offset);
    }

    /** The particles that have the heavy temperature. */
    double warmed(double[] cell, int offset) {
        double heavy = heavyParticles(cell, offset);
        return hasElectronTemperature(cell, offset) ? heavy : heavy + particles(cell, offset, layout.electrons());
    }

    /** Writes the derivative of the heavy temperature by each variable. */
    void heavySlopes(double[] cell, int offset, double heavyTemperature, double[] slopes) {
        boolean twoTemperatures = hasElectronTemperature(cell, offset);
        double perHeat =
                1 / (HEAT_CAPACITY * warmed(cell, offset) + table.internalCapacity(cell, offset, heavyTemperature));
        for (int j = 0; j < formation.length; j++) {
            slopes[j] = -perHeat * (j < table.count ? table.energy(j, heavyTemperature, HEAT_CAPACITY) : formation[j]);
        }
        slopes[layout.electrons()] = twoTemperatures ? 0 : -perHeat * HEAT_CAPACITY * heavyTemperature / ELECTRON_MASS;
        slopes[layout.electronEnergy()] = twoTemperatures ? -perHeat : 0;
        slopes[layout.internalEnergy()] = perHeat;
    }

    double electronTemperature(double[] cell, int offset, double thermal) {
        return hasElectronTemperature(cell, offset)
                ? cell[offset + layout.electronEnergy()] / (HEAT_CAPACITY * particles(cell, offset, layout.electrons()))
                : heavyTemperature(cell, offset, thermal);
    }

    /** Checks a cell and writes it as a model's state. */
    void read(double[] cell, int offset, double[] state) {
        if (readUsual(cell, offset, state)) {
            return;
        }
        double thermal = thermalEnergy(cell, offset);
        for (int i = 0; i < masses.length; i++) {
            state[species[i]] = particles(cell, offset, i);
        }
        for (int k = 0; k < widths.length; k++) {
            int low = species[warmGroups[k]];
            state[low + 1] = Math.min(state[low], groupEnergy(cell, offset, k) / widths[k]);
            state[low] -= state[low + 1];
        }
        state[state.length - 2] = electronTemperature(cell, offset, thermal);
        state[state.length - 1] = heavyTemperature(cell, offset, thermal);
    }

    /** Checks a cell, with a state as scratch. */
    void check(double[] cell, int offset, double[] scratch) {
        if (!readUsual(cell, offset, scratch)) {
            thermalEnergy(cell, offset);
        }
    }

    /** Does as {@link #read} in one pass, or returns false if the cell needs any of the rules for rounded input. */
    private boolean readUsual(double[] cell, int offset, double[] state) {
        int electrons = layout.electrons();
        Batches.requireRoom("cell", cell, offset, formation.length);
        double heavy = 0;
        double stored = 0;
        boolean isUsual = true;
        for (int i = 0; i < electrons; i++) {
            double partial = cell[offset + i];
            double particles = partial * inverseMasses[i];
            isUsual &= partial >= 0;
            state[species[i]] = particles;
            heavy += particles;
            stored += partial * formation[i];
        }
        for (int k = 0; k < widths.length; k++) {
            int low = species[warmGroups[k]];
            double energy = cell[offset + masses.length + k];
            double high = energy / widths[k];
            isUsual &= energy >= 0 && high < state[low];
            state[low + 1] = high;
            state[low] -= high;
            stored += energy;
        }
        double free = cell[offset + electrons] * inverseMasses[electrons];
        double electronEnergy = cell[offset + layout.electronEnergy()];
        double heat = cell[offset + layout.internalEnergy()] - stored - electronEnergy;
        if (!(isUsual
                && free > 0
                && heavy > 0
                && heat > 0
                && heat + heavy < Double.POSITIVE_INFINITY
                && hasElectronTemperature(cell, offset))) {
            return false;
        }
        state[state.length - 3] = free;
        state[state.length - 2] = electronEnergy / (HEAT_CAPACITY * free);
        state[state.length - 1] = table.temperature(heat, HEAT_CAPACITY * heavy, cell, offset);
        return true;
    }

    /** Writes the partial densities and group energies of a model's state, or the rates of both from its sources. */
    void writeComposition(double[] bySpecies, double[] cell, int offset) {
        for (int i = 0; i < masses.length; i++) {
            cell[offset + i] = masses[i] * bySpecies[species[i]];
        }
        for (int k = 0; k < widths.length; k++) {
            int group = warmGroups[k];
            double high = bySpecies[species[group] + 1];
            cell[offset + group] += masses[group] * high;
            cell[offset + masses.length + k] = widths[k] * high;
        }
    }

    private IllegalArgumentException refuseDensities(double[] cell, int offset, double density) {
        for (int i = 0; i < masses.length; i++) {
            double partial = cell[offset + i];
            if (!Double.isFinite(partial) || partial < -NOISE * density) {
                return new IllegalArgumentException("the partial density of " + names.get(i) + " = " + partial
                        + " kg/m3 must be finite and not below " + -NOISE + " of the density " + density + " kg/m3");
            }
        }
        return new IllegalArgumentException("the density = " + density + " kg/m3 must be positive and finite");
    }

    IllegalArgumentException refuse(String rule, double[] cell, int offset) {
        double ions = particles(cell, offset, layout.ions());
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "%s, but the cell has internal energy %s, formation energy %.7g and electron energy %.7g J/m3,"
                        + " with atoms %.6g, ions %.6g and electrons %.6g per m3",
                rule,
                cell[offset + layout.internalEnergy()],
                formationEnergy(cell, offset),
                cell[offset + layout.electronEnergy()],
                heavyParticles(cell, offset) - ions,
                ions,
                particles(cell, offset, layout.electrons())));
    }
}
