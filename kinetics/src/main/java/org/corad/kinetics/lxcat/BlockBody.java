package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.InputFileException;
import org.corad.core.internal.TextTable;
import org.corad.core.nist.EnergyUnit;
import org.corad.kinetics.lxcat.Units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one block: those of its third line at once, and its table when that is asked for. */
final class BlockBody {
    /** An inelastic cross-section peaks at a few times πa₀² (Ry/threshold)², and none comes near this many. */
    private static final double LARGEST_STRENGTH = 200;

    /** In m². The alkalis' elastic cross-sections, the largest, stay below it, and helium's in cm² exceeds it. */
    private static final double LARGEST_ELASTIC = 1e-16;

    /** Points above this energy in J, 10 MeV, are dropped. */
    private static final double HIGHEST_ENERGY = 1e7 * ELECTRON_VOLT;

    private static final Unit SQUARE_METRE = new Unit("m2", 1, 0, 0, false);
    private static final Unit EV = new Unit("ev", ELECTRON_VOLT, 0, 0, false);

    private final Block.Kind kind;
    private final String inside;
    private final Units prose;
    private final double[] numbers;
    private final @Nullable Unit thresholdUnit;

    /** The line of dashes that opens the table. */
    private final Lines opening;

    private Units header = Units.NONE;
    private Units comments = Units.NONE;
    private boolean hasMoreColumns;
    private final List<String> remarks = new ArrayList<>();
    private @Nullable Points points;
    private @Nullable CrossSectionTable curve;

    /** A table as it is typed, and the line of its largest cross-section. */
    private static final class Points {
        final double[] energies;
        final double[] areas;
        final double peak;
        final int peakLine;
        final int lastLine;

        Points(double[] energies, double[] areas, double peak, int peakLine, int lastLine) {
            this.energies = energies;
            this.areas = areas;
            this.peak = peak;
            this.peakLine = peakLine;
            this.lastLine = lastLine;
        }

        /** The energy from which the cross-section rises. */
        double onset() {
            int first = IntStream.range(0, areas.length)
                    .filter(k -> areas[k] > 0)
                    .findFirst()
                    .orElse(0);
            return first > 0 && energies[first - 1] > 0 ? energies[first - 1] : energies[first];
        }
    }

    BlockBody(Lines lines, Block.Kind kind, Units prose) {
        this.kind = kind;
        this.prose = prose;
        inside = "the " + kind + " block of line " + lines.number();
        if (kind == Block.Kind.MISSPELT) {
            throw misspelt(lines);
        }
        lines.require(lines.advance(), "the file ends before the target of " + inside);
        lines.require(!lines.startsAsNumber() && !lines.isDashes(), inside + " names no target");
        String wanted = kind.isInelastic() ? "threshold in eV" : "mass ratio";
        lines.require(lines.advance(), "the file ends before the " + wanted + " of " + inside);
        numbers = lines.numbers();
        lines.require(
                numbers.length > 0, inside + " needs its " + wanted + " here, not " + TextTable.quoted(lines.text()));
        thresholdUnit = kind.isInelastic() ? Units.ofThreshold(lines) : null;
        if (Arrays.equals(lines.next().numbers(), new double[] {1, 1})) {
            lines.advance(); // COMSOL's fourth line
        }
        readComments(lines);
        // A header may stand under the dashes too.
        while (!lines.next().startsAsNumber() && addUnits(lines.next())) {
            lines.advance();
        }
        opening = lines;
    }

    private static InputFileException misspelt(Lines lines) {
        String cause = "this table belongs to no block, as the keyword of line " + lines.number() + " is unknown; ";
        boolean more = lines.advance();
        while (more && !lines.isPoint()) {
            more = lines.advance();
        }
        return lines.error(cause + BlockParser.RULE);
    }

    private void readComments(Lines lines) {
        while (true) {
            lines.require(lines.advance(), "the file ends before the table of " + inside);
            if (lines.isDashes()) {
                return;
            }
            lines.require(
                    lines.keyword() == null || !lines.text().equals(lines.text().toUpperCase(Locale.ROOT)),
                    "a new block starts before the table of " + inside);
            lines.require(
                    !lines.isPoint(),
                    "the table of " + inside + " must start with a line of five or more dashes; the only pair of"
                            + " numbers that may stand above it is COMSOL's 1.0 1.0");
            addUnits(lines);
        }
    }

    /** Returns whether the line is a header. */
    private boolean addUnits(Lines line) {
        Units named = Units.in(line);
        named.requireKnown(line);
        header = header.with(named.headers());
        comments = comments.with(named.withoutHeaders());
        boolean isHeader = !named.headers().equals(Units.NONE);
        hasMoreColumns |= isHeader && line.text().split("\\|", -1).length > 2;
        return isHeader;
    }

    /** Of the product to the target, or 0 if it is not given. */
    double weightRatio() {
        return kind == Block.Kind.EXCITATION && numbers.length > 1 ? numbers[1] : 0;
    }

    /** In J. Beside a table in another unit, a bare threshold may be in that or in eV, and the table's onset tells. */
    double threshold() {
        if (!kind.isInelastic() || thresholdUnit != null) {
            return thresholdUnit == null ? 0 : numbers[0] * thresholdUnit.size();
        }
        Unit table = energyUnit();
        return table.isUsual() || numbers[0] <= 0
                ? numbers[0] * ELECTRON_VOLT
                : numbers[0]
                        * nearer(table, points().onset() * table.size() / numbers[0])
                                .size();
    }

    private Unit energyUnit() {
        Unit named = header.over(comments).over(prose).energy();
        if (thresholdUnit == null
                || thresholdUnit.isUsual()
                || (named != null && (named.inHeader() || !named.isUsual()))) {
            return named == null ? EV : named;
        }
        return nearer(thresholdUnit, threshold() / points().onset());
    }

    /** A unit or the electronvolt, whichever is nearer to a size in J. */
    private static Unit nearer(Unit unit, double size) {
        return Math.abs(Math.log(unit.size() / size)) < Math.abs(Math.log(ELECTRON_VOLT / size)) ? unit : EV;
    }

    /** What a note should say of the units in which {@link #curve} was read. */
    List<String> remarks() {
        return remarks;
    }

    CrossSectionTable curve() {
        if (curve == null) {
            Points typed = points();
            Unit energy = energyUnit();
            Unit area = areaUnit(typed);
            Stream.of(energy, area).filter(unit -> !unit.isUsual()).forEach(unit -> remarks.add("in " + unit.name()));
            double[] energies = new double[typed.energies.length];
            int count = 0;
            for (double last = -1; count < energies.length; count++) {
                last = Math.max(
                        typed.energies[count] * energy.size(), last * (1 + CrossSectionTable.JUMP) + Double.MIN_NORMAL);
                if (last > HIGHEST_ENERGY) {
                    break;
                }
                energies[count] = last;
            }
            if (count == 0 || energies[count - 1] <= threshold() * (1 + CrossSectionTable.JUMP)) {
                throw opening.error(
                        typed.lastLine,
                        "the table of " + inside
                                + (count == 0 ? " starts above 10 MeV" : " ends below its threshold of " + numbers[0]));
            }
            curve = limited(new CrossSectionTable(
                    Arrays.copyOf(energies, count),
                    Arrays.stream(typed.areas, 0, count)
                            .map(value -> value * area.size())
                            .toArray()));
        }
        return curve;
    }

    /** Thins a long table that this block is a part of, and refuses one that stays too long to be quick. */
    CrossSectionTable limited(CrossSectionTable table) {
        CrossSectionTable thinned = table.thinned();
        opening.require(
                thinned.energies.length <= CrossSectionTable.MOST_POINTS,
                "with " + inside + ", a cross-section has " + thinned.energies.length
                        + " points that lie on no straight" + " line; the limit is " + CrossSectionTable.MOST_POINTS);
        return thinned;
    }

    /** The first unit that gives a size that atoms have: the header's, a comment's, the file's, or else m². */
    private Unit areaUnit(Points typed) {
        double rydbergs = threshold() / EnergyUnit.RYDBERG.joules();
        double largest = kind.isInelastic()
                ? Math.min(1e-12, LARGEST_STRENGTH * Math.PI * BOHR_RADIUS * BOHR_RADIUS / (rydbergs * rydbergs))
                : LARGEST_ELASTIC;
        double least = kind == Block.Kind.EXCITATION ? 1e-28 : 1e-23;
        List<Unit> units = Stream.of(header.area(), comments.area(), prose.area(), SQUARE_METRE)
                .filter(Objects::nonNull)
                .toList();
        Unit first = units.get(0);
        for (Unit unit : units) {
            double peak = typed.peak * unit.size();
            boolean fits = unit.isUsual() ? unit.equals(first) || header.area() == null : peak >= least || peak == 0;
            if (fits && peak <= largest) {
                if (unit.size() != first.size()) {
                    remarks.add(
                            "not in the " + first.name() + " of line " + first.line() + ", which no atom would fit");
                }
                return unit;
            }
        }
        throw opening.error(
                typed.peakLine,
                String.format(
                        Locale.ROOT,
                        "no atom has the cross-section %s %s for this process, which must be from %s to %.1e m2; name"
                                + " the table's unit above it, as in 'COLUMNS: Energy (eV) | Cross section (cm2)'",
                        typed.peak,
                        first.name(),
                        first.isUsual() ? "0" : least,
                        largest));
    }

    private Points points() {
        if (points == null) {
            points = readPoints(opening.copy());
        }
        return points;
    }

    private Points readPoints(Lines lines) {
        Unit energyHead = header.energy();
        Unit areaHead = header.area();
        int first = energyHead != null
                        && areaHead != null
                        && energyHead.line() == areaHead.line()
                        && areaHead.column() < energyHead.column()
                ? 1
                : 0;
        DoubleStream.Builder energies = DoubleStream.builder();
        DoubleStream.Builder areas = DoubleStream.builder();
        double last = Double.NaN;
        double direction = 0;
        double peak = -1;
        int peakLine = 0;
        while (lines.advance()) {
            if (lines.isDashes()) {
                lines.require(peakLine > 0, "the table of " + inside + " is empty");
                return new Points(
                        ordered(energies, direction), ordered(areas, direction), peak, peakLine, lines.number());
            }
            double[] point = lines.point(hasMoreColumns);
            if (point.length == 0 && lines.isComment()) {
                continue;
            }
            if (point.length == 0) {
                throw lines.error("the table of " + inside + " needs an energy and a cross-section here, or its closing"
                        + " line of dashes, not " + TextTable.quoted(lines.text()));
            }
            double energy = point[first];
            double area = point[1 - first];
            direction = direction == 0 && peakLine > 0 ? Math.signum(energy - last) : direction;
            if (energy < 0 || (energy - last) * direction < 0) {
                throw lines.error("the energy " + energy + " is out of order; energies must rise from 0, or all fall");
            }
            if (area < 0) {
                throw lines.error("the cross-section " + area + " must not be negative");
            }
            peakLine = area > peak ? lines.number() : peakLine;
            peak = Math.max(peak, area);
            last = energy;
            energies.add(energy);
            areas.add(area);
        }
        throw lines.error("the file ends inside the table of " + inside + ", which needs a closing line of dashes");
    }

    private static double[] ordered(DoubleStream.Builder column, double direction) {
        double[] typed = column.build().toArray();
        return direction >= 0
                ? typed
                : IntStream.range(0, typed.length)
                        .mapToDouble(k -> typed[typed.length - 1 - k])
                        .toArray();
    }
}
