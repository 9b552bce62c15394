package org.corad.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.light.BoundFree;
import org.corad.core.light.Continuum;

/**
 * An atom as a few wavelengths see it when its levels are in groups: runs of crowded levels are merged, so that the work of
 * radiation does not grow with their number. Immutable.
 *
 * <p>A merged level has its members' total weight, their mean cross-section and Einstein coefficients, and their energy averaged
 * by cross-section. Its population is that of its group's distribution at that energy. It is thus a true level in
 * equilibrium, and Kirchhoff's law and detailed balance hold for it as for any other.
 */
public final class MergedLevels implements BoundFree {
    private static final long serialVersionUID = 1;

    /** The widest run, over the ionization energy. At 5000 K it misplaces a thousandth of what its members absorb. */
    private static final double WIDEST = 0.005;

    /** The atom of the merged levels. Its first levels are the whole atom's. */
    public final Atom atom;

    private final Continuum whole;

    /** By merged level, and one more: its first member. */
    private final int[] starts;

    /** By merged level: the member next below its energy, and its place from that one to the next, from 0 to 1. */
    private final int[] below;

    private final double[] places;

    private MergedLevels(Continuum whole, int[] starts) {
        this.whole = whole;
        this.starts = starts;
        below = Arrays.copyOf(starts, starts.length - 1);
        places = new double[below.length];
        Atom all = whole.atom();
        Atom.Builder builder =
                Atom.builder(all.name(), all.element(), all.ionizationEnergy()).charge(all.charge());
        for (int run = 0; run < below.length; run++) {
            builder.level(merge(run));
        }
        addLines(builder);
        atom = builder.build();
    }

    /**
     * Merges neighbours that share a group and are ionized by the same wavelengths. Each end of a group keeps two levels, which
     * hold all its atoms in the limits of its temperature.
     *
     * @param kept how many of the lowest levels stay as they are
     * @param wavelengths in m
     */
    public static MergedLevels of(Continuum continuum, List<List<Integer>> groups, int kept, double[] wavelengths) {
        Atom all = continuum.atom();
        int[] inner = new int[all.levelCount()];
        for (int g = 0; g < groups.size(); g++) {
            for (int m = 2; m < groups.get(g).size() - 2; m++) {
                inner[groups.get(g).get(m)] = g + 1;
            }
        }
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int level = 1; level < inner.length; level++) {
            int first = starts.get(starts.size() - 1);
            double edge = all.edgeWavelength(level);
            if (first < kept
                    || inner[level] == 0
                    || inner[level] != inner[first]
                    || all.energy(level) - all.energy(first) > WIDEST * all.ionizationEnergy()
                    || Arrays.stream(wavelengths).anyMatch(w -> w >= all.edgeWavelength(first) && w <= edge)) {
                starts.add(level);
            }
        }
        starts.add(inner.length);
        return new MergedLevels(
                continuum, starts.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Keeps the ground state, and leaves all else out. */
    public static MergedLevels ofGround(Continuum continuum) {
        return new MergedLevels(continuum, new int[] {0, 1});
    }

    private Level merge(int run) {
        Atom all = whole.atom();
        int first = starts[run];
        int last = starts[run + 1] - 1;
        if (first == last) {
            return all.levels().get(first);
        }
        double strength = 0;
        double above = 0;
        for (int level = first; level <= last; level++) {
            double own = all.weight(level) * whole.crossSection(level, 2 * all.bindingEnergy(first));
            strength += own;
            above += own * (all.energy(level) - all.energy(first));
        }
        double energy = Math.min(all.energy(last), all.energy(first) + (strength > 0 ? above / strength : 0));
        while (below[run] < last && all.energy(below[run] + 1) <= energy) {
            below[run]++;
        }
        double past = energy - all.energy(below[run]);
        places[run] = past > 0 ? past / (all.energy(below[run] + 1) - all.energy(below[run])) : 0;
        String label =
                all.levels().get(first).label() + ".." + all.levels().get(last).label();
        return new Level(label, energy, weight(run), all.shell(below[run]), Level.UNRESOLVED);
    }

    /** Lines within one run move no atom out of it, and are left out. */
    private void addLines(Atom.Builder builder) {
        record Key(int lower, int upper, Line.Kind kind) {}
        Atom all = whole.atom();
        Map<Key, Double> decays = new LinkedHashMap<>();
        for (Line line : all.lines()) {
            var key = new Key(runOf(line.lower()), runOf(line.upper()), line.kind());
            if (key.lower < key.upper && key.upper < below.length) {
                decays.merge(key, line.einsteinA() * (all.weight(line.upper()) / weight(key.upper)), Double::sum);
            }
        }
        decays.forEach((key, rate) -> builder.line(key.lower, key.upper, rate, key.kind));
    }

    private int runOf(int level) {
        int found = Arrays.binarySearch(starts, level);
        return found >= 0 ? found : -found - 2;
    }

    private double weight(int run) {
        double sum = 0;
        for (int level = starts[run]; level < starts[run + 1]; level++) {
            sum += whole.atom().weight(level);
        }
        return sum;
    }

    /** Returns the continuum of the merged levels. */
    public Continuum newContinuum() {
        return Continuum.of(atom, this, whole.freeFree());
    }

    @Override
    public double crossSection(Atom merged, int run, double photonEnergy) {
        Atom all = whole.atom();
        double sum = 0;
        for (int level = starts[run]; level < starts[run + 1] && photonEnergy >= atom.bindingEnergy(run); level++) {
            sum += all.weight(level) * whole.crossSection(level, Math.max(photonEnergy, all.bindingEnergy(level)));
        }
        return sum / atom.weight(run);
    }

    /** Returns for how many pairs of the whole atom's levels one of the merged lines stands. */
    public int pairsIn(Line line) {
        return (starts[line.lower() + 1] - starts[line.lower()]) * (starts[line.upper() + 1] - starts[line.upper()]);
    }

    /** Returns a member of a merged level. */
    public int member(int run) {
        return below[run];
    }

    /** Returns a merged level's population, from those of the whole atom. It is exact for Boltzmann's distribution. */
    public double population(int run, double[] populations) {
        int level = below[run];
        double occupancy = populations[level] / whole.atom().weight(level);
        if (places[run] > 0 && occupancy > 0) {
            occupancy *= Math.pow(populations[level + 1] / whole.atom().weight(level + 1) / occupancy, places[run]);
        }
        return atom.weight(run) * occupancy;
    }
}
