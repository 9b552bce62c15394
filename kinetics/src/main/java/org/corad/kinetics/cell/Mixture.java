package org.corad.kinetics.cell;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.corad.core.atom.Element;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.internal.Parcel;

/** The gas law in a cell's variables, with the rules for input that a flow solver has rounded. Immutable. */
final class Mixture implements Serializable {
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

    Mixture(KineticModel model) {
        List<LevelGroup> groups = model.groups();
        warmGroups = IntStream.range(0, groups.size())
                .filter(group -> groups.get(group).hasTemperature())
                .toArray();
        layout = new CellLayout(groups.size(), warmGroups.length);
        masses = new double[layout.densityCount()];
        species = new int[layout.densityCount()];
        formation = new double[layout.size()];
        widths = new double[warmGroups.length];
        Element element = model.atom().element();
        List<String> labels = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            species[group] = groups.get(group).firstSpecies();
            masses[group] = element.mass();
            formation[group] = model.species().get(species[group]).energy() / element.mass();
            labels.add(element.symbol() + "(" + groups.get(group).name() + ")");
        }
        species[layout.ions()] = model.layout().ions();
        species[layout.electrons()] = model.layout().electrons();
        masses[layout.ions()] = element.ionMass();
        masses[layout.electrons()] = ELECTRON_MASS;
        formation[layout.ions()] = model.atom().ionizationEnergy() / element.ionMass();
        labels.addAll(List.of(element.symbol() + "+", "e-"));
        for (int k = 0; k < widths.length; k++) {
            int low = species[warmGroups[k]];
            widths[k] = model.species().get(low + 1).energy()
                    - model.species().get(low).energy();
            formation[layout.groupEnergy(k)] = 1;
            labels.add("energy of " + labels.get(warmGroups[k]));
        }
        labels.addAll(List.of("electron energy", "internal energy"));
        names = List.copyOf(labels);
        inverseMasses = Arrays.stream(masses).map(mass -> 1 / mass).toArray();
    }

    /** Returns the mass density, having checked the partial densities and group energies. */
    double density(double[] cell, int offset) {
        requireRoom("cell", cell, offset, layout.size());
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

    /** Returns the heat of all particles, having checked the whole cell. */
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
        double heavy = heavyParticles(cell, offset);
        return hasElectronTemperature(cell, offset)
                ? (thermal - cell[offset + layout.electronEnergy()]) / (HEAT_CAPACITY * heavy)
                : thermal / (HEAT_CAPACITY * (heavy + particles(cell, offset, layout.electrons())));
    }

    double electronTemperature(double[] cell, int offset, double thermal) {
        return hasElectronTemperature(cell, offset)
                ? cell[offset + layout.electronEnergy()] / (HEAT_CAPACITY * particles(cell, offset, layout.electrons()))
                : heavyTemperature(cell, offset, thermal);
    }

    /** Checks a cell and writes it as a model's state. */
    void read(double[] cell, int offset, double[] state) {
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

    static void requireRoom(String name, double[] array, int offset, long length) {
        if (offset < 0 || offset + length > array.length) {
            throw new IllegalArgumentException("the " + name + " needs " + length + " entries from offset " + offset
                    + ", but its array has " + array.length);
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
