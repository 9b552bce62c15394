package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.jspecify.annotations.Nullable;

/** Gathers the cross-sections of one atom, database by database, and notes what became of each block. */
final class Assembly {
    /** An ion's fine structure lies within this of the atom's limit, and its excited terms do not. */
    private static final double IONIZATION_TOLERANCE = 0.4 * ELECTRON_VOLT;

    /** A process between two levels. The continuum is one more level. */
    private record Step(int lower, int upper) {}

    private final Atom atom;
    private final Map<Step, CrossSectionTable> curves = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable CrossSectionTable momentumTransfer;

    // Of the database that is being added.
    private final Set<Step> earlier = new HashSet<>();
    private final Set<Block> handled = new HashSet<>();
    private final List<String> matched = new ArrayList<>();
    private final List<String> repeated = new ArrayList<>();

    Assembly(Atom atom) {
        this.atom = atom;
    }

    void add(Gas gas) {
        earlier.addAll(curves.keySet());
        matched.clear();
        repeated.clear();
        addElastic(gas);
        addTarget(gas, gas.ground(), 0).forEach((block, levels) -> {
            if (levels.size() == 1 && !block.product().isEmpty()) {
                addTarget(gas, Block.key(block.product()), levels.get(0));
            }
        });
        List<String> unmatched = gas.blocks().stream()
                .filter(block -> !handled.contains(block))
                .map(block -> name(gas, block))
                .toList();
        String file = gas.blocks().get(0).file();
        note(file + ": matched", matched);
        note(file + ": left out, since they match no process of " + atom, unmatched);
        note(file + ": left out, since they were given before", repeated);
    }

    LxcatCollisions finish(Collisions others) {
        ElectronImpact rates = others.electronImpact();
        for (Map.Entry<Step, CrossSectionTable> entry : curves.entrySet()) {
            Step step = entry.getKey();
            CrossSectionTable curve = entry.getValue();
            rates = step.upper == atom.levelCount()
                    ? rates.withIonization(step.lower, curve.energies, curve.areas)
                    : rates.withExcitation(step.lower, step.upper, curve.energies, curve.areas);
        }
        List<String> lacking = IntStream.rangeClosed(1, atom.levelCount())
                .filter(upper -> !curves.containsKey(new Step(0, upper)))
                .mapToObj(this::label)
                .toList();
        notes.add("the " + others.electronImpact() + " rates stand in for every other process"
                + (lacking.isEmpty() ? "" : ", and so from the ground state to " + shortened(lacking)));
        Collisions collisions = others.withElectronImpact(rates);
        return new LxcatCollisions(
                momentumTransfer == null
                        ? collisions
                        : collisions.withElastic(new AveragedMomentumTransfer(momentumTransfer)),
                notes);
    }

    private void addElastic(Gas gas) {
        for (Block.Kind kind : List.of(Block.Kind.ELASTIC, Block.Kind.EFFECTIVE)) {
            for (Block block : gas.from(gas.ground(), kind)) {
                handled.add(block);
                if (momentumTransfer == null) {
                    momentumTransfer = gas.momentumTransfer(block);
                    matched.add(block.name() + (kind == Block.Kind.EFFECTIVE ? ", less the inelastic," : "")
                            + " to the momentum transfer");
                } else {
                    repeated.add(block.name());
                }
            }
        }
    }

    /** Adds the processes out of one level, and returns where its excitations lead. */
    private Map<Block, List<Integer>> addTarget(Gas gas, String target, int lower) {
        Map<Block, List<Integer>> excitations =
                LevelMatcher.match(atom, lower, fresh(gas, target, Block.Kind.EXCITATION));
        excitations.forEach((block, levels) -> addProcess(gas, block, lower, levels));
        for (Block block : fresh(gas, target, Block.Kind.IONIZATION)) {
            if (Math.abs(block.threshold() - atom.bindingEnergy(lower)) <= IONIZATION_TOLERANCE) {
                addProcess(gas, block, lower, List.of(atom.levelCount()));
            }
        }
        return excitations;
    }

    /** The blocks that are neither handled nor a second copy of one. A negative threshold is a reverse process. */
    private List<Block> fresh(Gas gas, String target, Block.Kind kind) {
        Set<String> names = new HashSet<>();
        List<Block> fresh = new ArrayList<>();
        for (Block block : gas.from(target, kind)) {
            if (!handled.contains(block) && block.threshold() > 0) {
                if (names.add(Block.key(block.name()))) {
                    fresh.add(block);
                } else {
                    handled.add(block);
                    repeated.add(name(gas, block));
                }
            }
        }
        return fresh;
    }

    private void addProcess(Gas gas, Block block, int lower, List<Integer> levels) {
        if (levels.isEmpty()) {
            return;
        }
        handled.add(block);
        CrossSectionTable whole = block.curve().from(block.threshold(), gap(lower, levels.get(0)));
        List<Integer> open = levels.stream()
                .filter(upper -> !earlier.contains(new Step(lower, upper)))
                .toList();
        for (int upper : open) {
            curves.merge(new Step(lower, upper), part(whole, lower, upper, levels), CrossSectionTable::plus);
        }
        if (open.isEmpty()) {
            repeated.add(name(gas, block));
        } else {
            matched.add(name(gas, block) + " to "
                    + shortened(open.stream().map(this::label).toList()));
        }
    }

    /** At each energy, the levels within reach share the whole by weight. */
    private CrossSectionTable part(CrossSectionTable whole, int lower, int upper, List<Integer> levels) {
        if (levels.size() == 1) {
            return whole;
        }
        double[] gaps = levels.stream().mapToDouble(level -> gap(lower, level)).toArray();
        double start = gap(lower, upper);
        DoubleStream openings =
                Arrays.stream(gaps).flatMap(gap -> DoubleStream.of(gap, gap * (1 + CrossSectionTable.JUMP)));
        return CrossSectionTable.sampled(
                DoubleStream.concat(Arrays.stream(whole.energies), openings).filter(energy -> energy >= start),
                energy -> {
                    double weight = 0;
                    for (int k = 0; k < gaps.length && gaps[k] < energy; k++) {
                        weight += atom.weight(levels.get(k));
                    }
                    return energy > start ? whole.at(energy) * atom.weight(upper) / weight : 0;
                });
    }

    private double gap(int lower, int upper) {
        return upper == atom.levelCount() ? atom.bindingEnergy(lower) : atom.energy(upper) - atom.energy(lower);
    }

    private String label(int level) {
        return level == atom.levelCount() ? "the ion" : atom.levels().get(level).label();
    }

    private static String name(Gas gas, Block block) {
        return (Block.key(block.target()).equals(gas.ground()) ? "" : block.target() + " -> ") + block.name();
    }

    private static String shortened(List<String> labels) {
        return labels.size() <= 6
                ? String.join(", ", labels)
                : labels.size() + " levels from " + labels.get(0) + " to " + labels.get(labels.size() - 1);
    }

    private void note(String heading, List<String> entries) {
        if (!entries.isEmpty()) {
            notes.add(heading + " (" + entries.size() + "): " + String.join("; ", entries));
        }
    }
}
