package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.lxcat.Report.Fate;
import org.jspecify.annotations.Nullable;

/** Gathers the cross-sections of one atom, database by database, and reports what became of each block. */
final class Assembly {
    /** An ion's fine structure lies within this of the atom's limit, and its excited terms do not. */
    private static final double IONIZATION_TOLERANCE = 0.4 * ELECTRON_VOLT;

    /** Ionizations of one state whose thresholds are nearer than this are two accounts of one process. */
    private static final double SAME_THRESHOLD = 0.05 * ELECTRON_VOLT;

    private static final int MOST_PROCESSES = 1000;

    /** A process between two levels. The continuum is one more level. */
    private record Step(int lower, int upper) {}

    /** The state, in one database, whose blocks give a step. Those of any other would count it twice. */
    private record Source(int database, String target) {}

    private final Atom atom;
    private final Map<Step, CrossSectionTable> curves = new LinkedHashMap<>();
    private final Map<Step, Source> sources = new HashMap<>();
    private final Set<Step> lumped = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable CrossSectionTable momentumTransfer;
    private int databases;

    /** The levels of the states that blocks have made, by the keys of their names. */
    private final Map<String, List<Integer>> states = new HashMap<>();

    Assembly(Atom atom) {
        this.atom = atom;
    }

    void add(List<Gas> gases, Report report) {
        gases.forEach(gas -> new Database(gas, report).add());
        notes.addAll(report.notes());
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
        List<Integer> lacking = IntStream.rangeClosed(1, atom.levelCount())
                .filter(upper -> !curves.containsKey(new Step(0, upper)))
                .boxed()
                .toList();
        notes.add("the " + others.electronImpact() + " rates stand in for every other process"
                + (lacking.isEmpty() ? "" : ", and so from the ground state to " + labels(lacking.stream())));
        Collisions collisions = others.withElectronImpact(rates);
        return new LxcatCollisions(
                momentumTransfer == null
                        ? collisions
                        : collisions.withElastic(new AveragedMomentumTransfer(momentumTransfer)),
                notes);
    }

    /** The adding of one database. */
    private final class Database {
        private final int number = databases++;
        private final Gas gas;
        private final Report report;
        private final Set<Block> handled = new HashSet<>();
        private final Set<String> named = new HashSet<>();

        Database(Gas gas, Report report) {
            this.gas = gas;
            this.report = report;
        }

        void add() {
            List<Block> inelastic = new ArrayList<>();
            for (String ground : gas.grounds()) {
                inelastic.addAll(addTarget(ground, List.of(0)));
            }
            addElastic(inelastic);
            gas.targets().keySet().stream()
                    .filter(target -> !gas.grounds().contains(target))
                    .forEach(target -> addTarget(target, levelsOf(target)));
            gas.targets().values().stream()
                    .flatMap(List::stream)
                    .filter(block -> !handled.contains(block))
                    .forEach(block -> report.add(Fate.UNMATCHED, () -> gas.name(block)));
        }

        /** Without an elastic cross-section, the momentum transfer is the effective one less all that is inelastic. */
        private void addElastic(List<Block> inelastic) {
            for (Block.Kind kind : List.of(Block.Kind.ELASTIC, Block.Kind.EFFECTIVE)) {
                for (Block block : gas.grounds().stream()
                        .flatMap(ground -> gas.from(ground, kind).stream())
                        .toList()) {
                    handled.add(block);
                    if (momentumTransfer != null) {
                        report.add(Fate.REPEATED, block::name);
                        continue;
                    }
                    CrossSectionTable curve = block.body().curve();
                    momentumTransfer = kind == Block.Kind.ELASTIC
                            ? curve
                            : curve.less(inelastic.stream()
                                    .map(other -> other.body().curve().from(other.threshold(), other.threshold()))
                                    .reduce((sum, other) -> block.body().limited(sum.plus(other)))
                                    .orElse(CrossSectionTable.ZERO));
                    report.addUnits(block);
                    report.add(
                            Fate.MATCHED,
                            () -> block.name() + (kind == Block.Kind.EFFECTIVE ? ", less the inelastic," : "")
                                    + " to the momentum transfer");
                }
            }
        }

        /** An excited target is a state that some block makes, or else one that its name and its ionization point to. */
        private List<Integer> levelsOf(String target) {
            List<Integer> levels = made(target);
            if (levels.isEmpty()) {
                double energy = gas.from(target, Block.Kind.IONIZATION).stream()
                        .filter(Block::isForward)
                        .mapToDouble(block -> atom.ionizationEnergy() - block.threshold())
                        .max()
                        .orElse(Double.NaN);
                levels = LevelMatcher.levelsOf(atom, target, energy);
            }
            // The thresholds out of a lump count from its lowest levels, which hold nearly all of it.
            double top = levels.isEmpty() ? 0 : atom.energy(levels.get(0)) + LevelMatcher.LOOSE;
            return levels.stream().filter(level -> atom.energy(level) <= top).toList();
        }

        private List<Integer> made(String name) {
            return states.getOrDefault(
                    StateName.key(name), states.getOrDefault(StateName.keyWithoutEnergy(name), List.of()));
        }

        /** Gives each level of a state the processes out of that state, and returns their blocks. */
        private List<Block> addTarget(String target, List<Integer> lowers) {
            if (lowers.isEmpty()) {
                return List.of();
            }
            gas.from(target, Block.Kind.MISSPELT).forEach(Block::body);
            var source = new Source(number, target);
            List<Block> excitations = distinct(gas.from(target, Block.Kind.EXCITATION));
            LevelMatcher.match(atom, lowers.get(0), excitations).forEach((block, matched) -> {
                List<Integer> uppers = (lowers.get(0) == 0 ? matched : uppers(block, lowers.get(0), matched))
                        .stream()
                                .filter(upper -> upper > lowers.get(lowers.size() - 1))
                                .toList();
                addProcess(block, source, lowers, uppers);
                for (String key : List.of(StateName.key(block.product), StateName.keyWithoutEnergy(block.product))) {
                    if (!uppers.isEmpty()
                            && key.length() > atom.element().symbol().length()
                            && named.add(key)) {
                        states.put(key, uppers);
                    }
                }
            });
            List<Block> ionizations = distinct(gas.from(target, Block.Kind.IONIZATION));
            for (Block block : ionizations) {
                if (lowers.stream()
                        .anyMatch(lower ->
                                Math.abs(block.threshold() - atom.bindingEnergy(lower)) <= IONIZATION_TOLERANCE)) {
                    addProcess(block, source, lowers, List.of(atom.levelCount()));
                }
            }
            return Stream.concat(excitations.stream(), ionizations.stream()).toList();
        }

        /** Between excited states, a product keeps the levels that it got from the ground state. */
        private List<Integer> uppers(Block block, int lower, List<Integer> matched) {
            List<Integer> known = made(block.product);
            return known.stream()
                            .anyMatch(upper -> Math.abs(gap(lower, upper) - block.threshold()) <= LevelMatcher.LOOSE)
                    ? known
                    : matched;
        }

        /** Leaves out second copies, and the reverse processes, whose thresholds are negative. */
        private List<Block> distinct(List<Block> blocks) {
            Set<String> names = new HashSet<>();
            List<Block> distinct = new ArrayList<>();
            for (Block block : blocks) {
                if (block.threshold() <= 0) {
                    continue;
                }
                if (names.add(StateName.key(block.name()))
                        && (block.kind == Block.Kind.EXCITATION
                                || distinct.stream()
                                        .noneMatch(other ->
                                                Math.abs(other.threshold() - block.threshold()) < SAME_THRESHOLD))) {
                    distinct.add(block);
                } else {
                    handled.add(block);
                    report.add(Fate.REPEATED, () -> gas.name(block));
                }
                if (distinct.size() > MOST_PROCESSES) {
                    throw block.error("one database has more processes out of " + block.target + " than the limit of "
                            + MOST_PROCESSES);
                }
            }
            return distinct;
        }

        private void addProcess(Block block, Source source, List<Integer> lowers, List<Integer> uppers) {
            if (uppers.isEmpty()) {
                return;
            }
            handled.add(block);
            boolean isLump = uppers.size() > 1
                    && uppers.stream()
                                    .map(upper -> LevelMatcher.term(atom, upper))
                                    .distinct()
                                    .count()
                            > 1;
            List<Step> open = lowers.stream()
                    .flatMap(lower -> uppers.stream().map(upper -> new Step(lower, upper)))
                    .filter(step ->
                            sources.computeIfAbsent(step, first -> source).equals(source))
                    .toList();
            if (open.isEmpty()) {
                boolean isBetter = !isLump && lumped.contains(new Step(lowers.get(0), uppers.get(0)));
                report.add(isBetter ? Fate.BEHIND_LUMP : Fate.REPEATED, () -> gas.name(block));
                return;
            }
            for (Step step : open) {
                CrossSectionTable whole = block.body().curve().from(block.threshold(), gap(step.lower, uppers.get(0)));
                curves.merge(
                        step,
                        part(whole, step.lower, step.upper, uppers),
                        (sum, more) -> block.body().limited(sum.plus(more)));
            }
            report.addUnits(block);
            report.add(
                    Fate.MATCHED,
                    () -> gas.name(block)
                            + (lowers.size() > 1 ? " from " + labels(lowers.stream()) : "")
                            + " to " + labels(open.stream().map(Step::upper).distinct()));
            if (isLump) {
                lumped.addAll(open);
                report.add(Fate.LUMP, () -> gas.name(block));
            }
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

    private String labels(Stream<Integer> levels) {
        List<String> labels = levels.map(this::label).toList();
        return labels.size() <= 6
                ? String.join(", ", labels)
                : labels.size() + " levels from " + labels.get(0) + " to " + labels.get(labels.size() - 1);
    }
}
