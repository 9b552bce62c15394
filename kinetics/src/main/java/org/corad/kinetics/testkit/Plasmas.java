package org.corad.kinetics.testkit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Populations;
import org.corad.core.internal.Require;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.mixture.MixtureSpecies;

/**
 * jqwik generators of neutral plasmas. Temperatures and densities are spread evenly over their decades. This is the
 * only class of CoRad that needs {@code net.jqwik:jqwik} on the class path. Immutable.
 */
public final class Plasmas implements Serializable {
    private static final long serialVersionUID = 1;

    private final double coldest;
    private final double hottest;
    private final double thinnest;
    private final double densest;

    private Plasmas(double coldest, double hottest, double thinnest, double densest) {
        this.coldest = Require.positive("lowest temperature", coldest, "K");
        this.hottest = Require.inRange("highest temperature", hottest, coldest, Double.MAX_VALUE, "K");
        this.thinnest = Require.positive("lowest density", thinnest, "1/m3");
        this.densest = Require.inRange("highest density", densest, thinnest, Double.MAX_VALUE, "1/m3");
    }

    /** Returns generators from 50 K to 1e7 K and from 1 to 1e26 per m³, which is wider than the physics holds. */
    public static Plasmas wide() {
        return new Plasmas(50, 1e7, 1, 1e26);
    }

    /** Returns these generators with another range of temperatures, in K. */
    public Plasmas withTemperatures(double lowest, double highest) {
        return new Plasmas(lowest, highest, thinnest, densest);
    }

    /** Returns these generators with another range of densities, in 1/m³. */
    public Plasmas withDensities(double lowest, double highest) {
        return new Plasmas(coldest, hottest, lowest, highest);
    }

    /** Generates temperatures in K. */
    public Arbitrary<Double> temperatures() {
        return decades(coldest, hottest);
    }

    /** Generates densities in 1/m³. */
    public Arbitrary<Double> densities() {
        return decades(thinnest, densest);
    }

    /** Generates plasmas in which every population, the ions and both temperatures are independent. */
    public Arbitrary<PlasmaState> farFromEquilibrium(Atom atom) {
        return Combinators.combine(byLevel(atom, densities()), densities(), temperatures(), temperatures())
                .as((populations, ions, heavy, electron) -> PlasmaState.of(atom, populations, ions, heavy, electron));
    }

    /**
     * Generates plasmas whose populations lie within a factor 2 of Saha-Boltzmann equilibrium at the electron
     * temperature. The heavy temperature is independent.
     */
    public Arbitrary<PlasmaState> nearEquilibrium(Atom atom) {
        return Combinators.combine(byLevel(atom, decades(0.5, 2)), densities(), temperatures(), temperatures())
                .as((departures, density, heavy, electron) -> {
                    PlasmaState saha = Saha.atHeavyDensity(atom, density, electron);
                    double[] populations = saha.populations();
                    Arrays.setAll(populations, level -> populations[level] * departures[level]);
                    return PlasmaState.of(atom, populations, saha.ionDensity(), heavy, electron);
                });
    }

    /** Generates plasmas near and far from equilibrium, half of each. */
    public Arbitrary<PlasmaState> any(Atom atom) {
        return Arbitraries.oneOf(List.of(farFromEquilibrium(atom), nearEquilibrium(atom)));
    }

    /**
     * Generates states of a mixture, half of each kind: with every density and both temperatures independent, and within a
     * factor 2 of equilibrium at the electron temperature.
     */
    public Arbitrary<PlasmaState> any(Mixture mixture) {
        var species = new MixtureSpecies(mixture);
        Arbitrary<List<double[]>> rows = Arbitraries.just(List.of());
        for (SpeciesTable.Kind kind : species.kinds) {
            Atom atom = kind.atom();
            rows = Combinators.combine(
                            rows, densities().array(double[].class).ofSize(atom == null ? 1 : atom.levelCount()))
                    .as((first, next) -> Stream.concat(first.stream(), Stream.<double[]>of(next))
                            .toList());
        }
        Arbitrary<PlasmaState> far = Combinators.combine(rows, temperatures(), temperatures())
                .as((all, heavy, electron) ->
                        new Populations(species.byKind, all.toArray(double[][]::new)).toPlasma(heavy, electron));
        double mass = mixture.main().atom().element().mass();
        Arbitrary<double[]> departures = decades(0.5, 2).array(double[].class).ofSize(species.count);
        Arbitrary<PlasmaState> near = Combinators.combine(departures, densities(), temperatures(), temperatures())
                .as((factors, density, heavy, electron) -> {
                    double[] state = species.toArray(mixture.equilibriumAtDensity(mass * density, electron));
                    for (int s = 0; s < factors.length; s++) {
                        state[s] *= factors[s];
                    }
                    state[species.layout.electrons()] = species.charge(state);
                    return species.toPlasma(state).withTemperatures(heavy, electron);
                });
        return Arbitraries.oneOf(List.of(far, near));
    }

    private static Arbitrary<double[]> byLevel(Atom atom, Arbitrary<Double> values) {
        return values.array(double[].class).ofSize(atom.levelCount());
    }

    private static Arbitrary<Double> decades(double low, double high) {
        int ticks = 1_000_000;
        return Arbitraries.integers()
                .between(0, ticks)
                .withDistribution(RandomDistribution.uniform())
                .map(tick -> Math.min(high, low * Math.pow(high / low, (double) tick / ticks)));
    }
}
