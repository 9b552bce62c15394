package org.corad.examples.paper;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.examples.paper.Claim.Range.CLOSE;
import static org.corad.examples.paper.Claim.Range.DIFFERENT;
import static org.corad.examples.paper.Claim.Range.SAME;
import static org.corad.examples.paper.Claim.Range.above;
import static org.corad.examples.paper.Claim.Range.below;
import static org.corad.examples.paper.Claim.Range.ofOrder;
import static org.corad.examples.paper.StructureClaims.percentOff;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.examples.compare.Comparison;
import org.corad.examples.paper.Run.Light;
import org.corad.examples.shock.plots.Zone;
import org.corad.shock.Headline;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;

/** What the paper says of its grouped models: Figures 7 to 18. */
record GroupingClaims(Shocks shocks) {
    private static final String ERROR = "Ionization error, %";

    List<Claim> all() {
        return Stream.of(threeGroups(), coolingZone(), numberOfGroups(), withLines())
                .flatMap(List::stream)
                .toList();
    }

    private List<Claim> threeGroups() {
        Run mel3 = continuum("mel:3");
        ShockResult result = shocks.get(mel3);
        ShockProfile profile = result.profile();
        double[] gaps = Zone.AHEAD.byCell(
                profile,
                cell -> percentOff(
                        1 / (BOLTZMANN * result.groupBeta(2, profile.position(cell))),
                        profile.state(cell).plasma().electronTemperature()));
        return List.of(
                new Claim(
                        "Figure 7",
                        "In the precursor the top group is not at the electron temperature",
                        "Largest difference, %",
                        Arrays.stream(gaps).max().orElseThrow(),
                        DIFFERENT),
                new Claim("Figure 7", "At the shock it nearly is", "Difference, %", gaps[gaps.length - 1], CLOSE),
                new Claim("Figure 8", "Without lines, MEL(3) cannot be told from StS", ERROR, error(mel3), SAME),
                new Claim("Figure 8", "MEU(3) is far from StS", ERROR, error(continuum("meu:3")), DIFFERENT),
                new Claim(
                        "Figure 8",
                        "MEL(3) has some 100 times fewer unknowns",
                        "Bound unknowns, StS over MEL(3)",
                        1
                                / overSts(
                                        mel3,
                                        shock -> shock.shockCase()
                                                .model()
                                                .species()
                                                .size()),
                        ofOrder(100)),
                new Claim(
                        "Figures 9 to 11",
                        "MEL(3) has better high levels than MEU(3)",
                        "Error in shell 10, MEL(3) over MEU(3), the worst of the three places",
                        DoubleStream.of(-10, 2, 20)
                                .map(x -> shellError(mel3, 10, x) / shellError(continuum("meu:3"), 10, x))
                                .max()
                                .orElseThrow(),
                        below(1)));
    }

    private List<Claim> coolingZone() {
        ShockResult full = shocks.get(continuum(Run.STS));
        Run meu3 = continuum("meu:3");
        return List.of(
                new Claim(
                        "Figure 11",
                        "At 20 m the levels follow Boltzmann at the electron temperature",
                        "Largest over smallest departure from it",
                        Measures.boltzmannSpread(full.stateAt(20).plasma()),
                        below(2)),
                new Claim(
                        "Figure 11",
                        "There the Lyman continuum is Planck's",
                        "Difference at 85 nm, %",
                        percentOff(Measures.overPlanck(full, 20, 85e-9), 1),
                        CLOSE),
                new Claim(
                        "Figure 11",
                        "The Balmer continuum is not",
                        "Difference at 300 nm, %",
                        percentOff(Measures.overPlanck(full, 20, 300e-9), 1),
                        DIFFERENT),
                new Claim(
                        "Figure 11",
                        "There MEU(3) has too few atoms in shells 2 and 3",
                        "The larger ratio to StS",
                        Math.max(shellRatio(meu3, 2, 20), shellRatio(meu3, 3, 20)),
                        below(1)),
                new Claim(
                        "Figure 11",
                        "There MEU(3) is too cold",
                        "Electron temperature over that of StS",
                        overSts(meu3, shock -> shock.stateAt(20).plasma().electronTemperature()),
                        below(1)));
    }

    private List<Claim> numberOfGroups() {
        double three = error(continuum("meu:3"));
        double seven = error(continuum("meu:7"));
        double eleven = error(continuum("meu:11"));
        return List.of(
                new Claim(
                        "Figure 12",
                        "MEL(1) ionizes too fast",
                        "Half-ionization distance over that of StS",
                        overSts(continuum("mel:1"), shock -> shock.value(Headline.HALF_IONIZATION_DISTANCE)),
                        below(1)),
                new Claim("Figure 12", "Without lines, MEL(2) is accurate", ERROR, error(continuum("mel:2")), CLOSE),
                new Claim(
                        "Figure 13",
                        "MEL(3) has better populations than MEL(2)",
                        "Error in shell 2 at 2 m, MEL(3) over MEL(2)",
                        shellError(continuum("mel:3"), 2, 2) / shellError(continuum("mel:2"), 2, 2),
                        below(1)),
                new Claim(
                        "Figure 14",
                        "MEU improves with more groups",
                        "The larger ratio of errors, from 3 to 7 or 7 to 11 groups",
                        Math.max(seven / three, eleven / seven),
                        below(1)),
                new Claim("Figure 14", "MEU(11) is accurate", ERROR, eleven, CLOSE));
    }

    private List<Claim> withLines() {
        Run mel2 = shocks.base().with("mel:2");
        Run mel3 = shocks.base().with("mel:3");
        List<Claim> slowest = List.of(
                new Claim("Figure 15", "With lines, MEL(2) departs from StS", ERROR, error(mel2), DIFFERENT),
                new Claim(
                        "Figure 15",
                        "MEL(2) ionizes the precursor too much",
                        "Pre-shock ionization over that of StS",
                        overSts(mel2, shock -> shock.value(Headline.PRE_SHOCK_IONIZATION)),
                        above(1)),
                new Claim(
                        "Figure 16",
                        "MEL(2) has at least 10 times too few atoms in shell 2",
                        "Ratio to StS at 2 m",
                        shellRatio(mel2, 2, 2),
                        below(0.1)),
                new Claim(
                        "Figure 16",
                        "MEL(2) has at least 10 times too few atoms in shell 3",
                        "Ratio to StS at 2 m",
                        shellRatio(mel2, 3, 2),
                        below(0.1)),
                new Claim(
                        "Figure 17",
                        "MEL(2) overstates the peaks of Hα, Hβ and Hγ",
                        "The least ratio to StS",
                        peakRatios(mel2).min().orElseThrow(),
                        above(1)),
                new Claim(
                        "Figure 17",
                        "MEL(3) gets those peaks right",
                        "Largest difference, %",
                        peakRatios(mel3)
                                .map(ratio -> percentOff(ratio, 1))
                                .max()
                                .orElseThrow(),
                        CLOSE));
        Stream<Claim> speeds = Run.GROUPED_SPEEDS.stream()
                .map(speed -> new Claim(
                        "Figure 18",
                        "With lines, MEL(3) and StS overlap at " + speed + " km/s",
                        ERROR,
                        error(mel3.at(speed)),
                        SAME));
        return Stream.concat(slowest.stream(), speeds).toList();
    }

    private Run continuum(String model) {
        return shocks.base().with(Light.CONTINUUM).with(model);
    }

    private double error(Run run) {
        return 100 * new Comparison(shocks.get(run.with(Run.STS)), shocks.get(run)).ionizationError();
    }

    private double overSts(Run run, ToDoubleFunction<ShockResult> quantity) {
        return quantity.applyAsDouble(shocks.get(run)) / quantity.applyAsDouble(shocks.get(run.with(Run.STS)));
    }

    private double shellRatio(Run run, int shell, double x) {
        return overSts(run, shock -> Measures.occupation(shock.stateAt(x).plasma(), shell));
    }

    private double shellError(Run run, int shell, double x) {
        return Math.abs(Math.log(shellRatio(run, shell, x)));
    }

    private DoubleStream peakRatios(Run run) {
        return IntStream.of(3, 4, 5).mapToDouble(shell -> overSts(run, shock -> Measures.balmerPeak(shock, shell, 10)));
    }
}
