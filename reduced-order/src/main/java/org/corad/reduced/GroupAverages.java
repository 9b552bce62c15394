package org.corad.reduced;

import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.internal.model.RadiativeTerms;
import org.corad.reduced.internal.distribution.Distribution;

/**
 * Averages over one group of a {@link GroupedModel}, by direct sums: the coefficients in the appendix of Munafò,
 * Mansour and Panesi (2017). Immutable.
 *
 * <p>{@code beta} is the group's {@code 1/kT} in 1/J. It is negative if the group is inverted, and infinite if all its
 * atoms are at one end. A group without a temperature averages uniformly whatever β is given. Other groups are named by
 * their index in {@link GroupedModel#groups}, and may be this one. Electron temperatures are in K.
 */
public final class GroupAverages implements Serializable {
    private static final long serialVersionUID = 1;

    private final GroupedModel model;
    private final int index;

    GroupAverages(GroupedModel model, int index) {
        this.model = model;
        this.index = Require.inRange("group index", index, 0, model.groups().size() - 1);
    }

    /** Returns the sum of {@code g exp(-βE)} at a finite β, with E from the ground state. MEU's is that at β = 0. */
    public double partitionFunction(double beta) {
        Require.finite("beta", beta, "1/J");

        return Arrays.stream(group().levels)
                .mapToDouble(level -> atom().weight(level) * Math.exp(-beta * atom().energy(level)))
                .sum();
    }

    /** Returns the mean energy above the ground state, in J. */
    public double meanEnergy(double beta) {
        return group().meanEnergy(checked(beta));
    }

    /** Returns β in 1/J from a mean energy in J within the group's range: infinite at its ends, 0 if it is uniform. */
    public double beta(double meanEnergy) {
        Distribution group = group();
        double highest = atom().energy(group.levels[group.levels.length - 1]);
        Require.inRange("mean energy of group " + (index + 1), meanEnergy, group.lowestEnergy, highest, "J");
        return group.spread(
                highest - meanEnergy,
                meanEnergy - group.lowestEnergy,
                group.newFractions(),
                group.newFractions(),
                group.newFractions());
    }

    /** Returns the populations in 1/m³ of the group's levels, in their order, from its density in 1/m³. */
    public double[] populations(double density, double beta) {
        Require.nonNegative("group density", density, "1/m3");
        double[] fractions = group().fractions(checked(beta));
        return Arrays.stream(group().levels)
                .mapToDouble(level -> density * fractions[level])
                .toArray();
    }

    /** Returns the mean, over the group's atoms, of any function of the level's index. */
    public double average(double beta, IntToDoubleFunction ofLevel) {
        return toIon(beta, ofLevel).coefficient();
    }

    /** Returns excitation by electrons into the higher levels of a group, in m³/s. */
    public GroupRate excitation(int toGroup, double beta, double electronTemperature) {
        return toLevels(toGroup, beta, (i, j) -> i < j ? model.collisions().excitation(i, j, electronTemperature) : 0);
    }

    /** Returns de-excitation by electrons into the lower levels of a group, in m³/s. */
    public GroupRate deexcitation(int toGroup, double beta, double electronTemperature) {
        return toLevels(
                toGroup, beta, (i, j) -> i > j ? model.collisions().deexcitation(i, j, electronTemperature) : 0);
    }

    /** Returns ionization by electrons, in m³/s. */
    public GroupRate ionization(double beta, double electronTemperature) {
        return toIon(beta, level -> model.collisions().ionization(level, electronTemperature));
    }

    /** Returns three-body recombination into the group, in m⁶/s. */
    public GroupRate threeBodyRecombination(double electronTemperature) {
        return fromIon(level -> model.collisions().threeBodyRecombination(level, electronTemperature));
    }

    /**
     * Returns Einstein's A for decay into a group, in 1/s, with a factor on each line: 1 for the plain coefficient, an
     * escape factor, or the line's profile for the coefficient at one wavelength.
     */
    public GroupRate spontaneousEmission(int toGroup, double beta, ToDoubleFunction<Line> factor) {
        return alongLines(toGroup, beta, false, line -> line.einsteinA() * factor.applyAsDouble(line));
    }

    /**
     * Returns Einstein's B for induced decay into a group, in m³ sr/(W s), with a factor on each line. With the line's
     * mean intensity in W/(m³ sr) as the factor, it is a rate in 1/s. Two-photon decays have no B.
     */
    public GroupRate inducedEmission(int toGroup, double beta, ToDoubleFunction<Line> factor) {
        return alongLines(toGroup, beta, false, line -> einsteinB(line) * factor.applyAsDouble(line));
    }

    /** Returns Einstein's B for absorption into a group, as {@link #inducedEmission} does for decay. */
    public GroupRate absorption(int toGroup, double beta, ToDoubleFunction<Line> factor) {
        return alongLines(
                toGroup,
                beta,
                true,
                line -> einsteinB(line)
                        * atom().weight(line.upper())
                        / atom().weight(line.lower())
                        * factor.applyAsDouble(line));
    }

    /** Returns the photo-ionization cross-section in m², at a photon energy in J. */
    public double photoionizationCrossSection(double beta, Continuum continuum, double photonEnergy) {
        if (!continuum.atom().equals(atom())) {
            throw new IllegalArgumentException("the continuum is of " + continuum.atom() + ", not of " + atom());
        }
        return average(beta, level -> continuum.crossSection(level, photonEnergy));
    }

    /** Returns photo-ionization in a light, in 1/s. */
    public GroupRate photoionization(double beta, RadiativeRates light) {
        return toIon(beta, RadiativeTerms.requireFor(atom(), light)::photoionization);
    }

    /** Returns spontaneous and induced radiative recombination into the group in a light, in m³/s. */
    public GroupRate radiativeRecombination(double electronTemperature, RadiativeRates light) {
        var rates = new ContinuumRates(atom());
        RadiativeTerms.requireFor(atom(), light).continuum(electronTemperature, rates);
        return fromIon(rates::recombination);
    }

    private GroupRate toIon(double beta, IntToDoubleFunction rate) {
        double[] fractions = group().fractions(checked(beta));
        GroupRate sum = GroupRate.ZERO;
        for (int level : group().levels) {
            sum = sum.plus(
                    fractions[level] * rate.applyAsDouble(level), atom().energy(level), atom().ionizationEnergy());
        }
        return sum;
    }

    private GroupRate fromIon(IntToDoubleFunction rate) {
        GroupRate sum = GroupRate.ZERO;
        for (int level : group().levels) {
            sum = sum.plus(rate.applyAsDouble(level), atom().ionizationEnergy(), atom().energy(level));
        }
        return sum;
    }

    private GroupRate toLevels(int toGroup, double beta, PairRate rate) {
        double[] fractions = group().fractions(checked(beta));
        GroupRate sum = GroupRate.ZERO;
        for (int from : group().levels) {
            for (int to : model.distribution(toGroup).levels) {
                sum = sum.plus(fractions[from] * rate.of(from, to), atom().energy(from), atom().energy(to));
            }
        }
        return sum;
    }

    private GroupRate alongLines(int toGroup, double beta, boolean isUpward, ToDoubleFunction<Line> rate) {
        double[] fractions = group().fractions(checked(beta));
        int[] targets = model.distribution(toGroup).levels;
        GroupRate sum = GroupRate.ZERO;
        for (Line line : atom().lines()) {
            int from = isUpward ? line.lower() : line.upper();
            int to = isUpward ? line.upper() : line.lower();
            if (Arrays.binarySearch(group().levels, from) >= 0 && Arrays.binarySearch(targets, to) >= 0) {
                sum = sum.plus(fractions[from] * rate.applyAsDouble(line), atom().energy(from), atom().energy(to));
            }
        }
        return sum;
    }

    private static double einsteinB(Line line) {
        return line.kind() == Line.Kind.TWO_PHOTON
                ? 0
                : line.einsteinA() * Math.pow(line.wavelength(), 5) / (2 * HC * SPEED_OF_LIGHT);
    }

    private static double checked(double beta) {
        return Require.inRange("beta", beta, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "1/J");
    }

    private Distribution group() {
        return model.distribution(index);
    }

    private Atom atom() {
        return model.atom();
    }

    private interface PairRate {
        double of(int from, int to);
    }
}
