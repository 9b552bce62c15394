package org.corad.examples.paper;

import static org.corad.examples.paper.Claim.Range.CLOSE;
import static org.corad.examples.paper.Claim.Range.DIFFERENT;
import static org.corad.examples.paper.Claim.Range.SAME;
import static org.corad.examples.paper.Claim.Range.about;
import static org.corad.examples.paper.Claim.Range.above;
import static org.corad.examples.paper.Claim.Range.below;
import static org.corad.examples.paper.Claim.Range.ofOrder;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.examples.paper.JumpTable.Gas;
import org.corad.examples.paper.JumpTable.Place;
import org.corad.examples.paper.Run.Light;
import org.corad.shock.Jump;
import org.corad.shock.ShockProfile;

/** What the paper says of its state-to-state shocks: Figures 1 to 6 and Table 1. */
record StructureClaims(Shocks shocks) {
    List<Claim> all() {
        return Stream.of(radiation(), speed(), precursor(), table(), lines())
                .flatMap(List::stream)
                .toList();
    }

    private List<Claim> radiation() {
        ShockProfile lit = at(40);
        ShockProfile dark = shocks.get(shocks.base().with(Light.NONE)).profile();
        PlasmaState end = dark.at(500).plasma();
        PlasmaState saha = Saha.atHeavyDensity(end.atom(), end.elementDensity(), end.electronTemperature());
        return List.of(
                new Claim(
                        "Figure 1",
                        "About 1% of the gas reaching the 40 km/s shock is electrons",
                        "Pre-shock mole fraction, %",
                        100 * lit.preShock().plasma().electronMoleFraction(),
                        about(1)),
                new Claim(
                        "Figure 1",
                        "The near precursor is some 100 times longer than the relaxation zone",
                        "Half-ionization distance ahead over that behind",
                        Measures.precursorLength(lit) / lit.halfIonizationDistance(),
                        ofOrder(100)),
                new Claim(
                        "Figure 1",
                        "Without radiation the relaxation zone is nearly 5 times longer",
                        "Ratio of half-ionization distances",
                        dark.halfIonizationDistance() / lit.halfIonizationDistance(),
                        about(5)),
                new Claim(
                        "Figure 1",
                        "Without radiation the gas ends in equilibrium",
                        "Ionization at 500 m against Saha's, %",
                        percentOff(end.ionizationDegree(), saha.ionizationDegree()),
                        SAME),
                new Claim(
                        "Figure 1",
                        "Without radiation the gas stays hotter",
                        "Ratio of heavy temperatures at 100 m",
                        dark.at(100).plasma().heavyTemperature()
                                / lit.at(100).plasma().heavyTemperature(),
                        above(1)));
    }

    private List<Claim> speed() {
        double leastGain = Run.SPEEDS.stream()
                .skip(1)
                .mapToDouble(speed -> at(speed).preShock().plasma().ionizationDegree()
                        / at(speed - 5).preShock().plasma().ionizationDegree())
                .min()
                .orElseThrow();
        double leastPeak =
                Math.min(at(65).peak(PlasmaState::ionizationDegree), at(70).peak(PlasmaState::ionizationDegree));
        return List.of(
                new Claim(
                        "Figure 2",
                        "A faster shock ionizes its precursor more",
                        "Least factor on the pre-shock ionization for 5 km/s more",
                        leastGain,
                        above(1)),
                new Claim(
                        "Figure 2",
                        "From 40 to 70 km/s the relaxation zone shrinks over tenfold",
                        "Ratio of half-ionization distances",
                        at(40).halfIonizationDistance() / at(70).halfIonizationDistance(),
                        above(10)),
                new Claim(
                        "Figure 2",
                        "Above 60 km/s the gas is fully ionized",
                        "Atoms left at the peak, the worse of 65 and 70 km/s, %",
                        100 * (1 - leastPeak),
                        SAME),
                new Claim(
                        "Figure 2",
                        "The plateau of full ionization lengthens with speed",
                        "Length within 2% of the peak, 70 over 65 km/s",
                        Measures.plateau(at(70)).length()
                                / Measures.plateau(at(65)).length(),
                        above(1)),
                new Claim(
                        "Figure 3",
                        "At 70 km/s, unlike at 40, the gas cools fast before it recombines",
                        "Fall of the electron temperature on that plateau, 70 over 40 km/s",
                        Measures.plateau(at(70)).cooling()
                                / Measures.plateau(at(40)).cooling(),
                        above(2)));
    }

    private List<Claim> precursor() {
        return List.of(
                new Claim(
                        "Figure 4",
                        "The precursor's electrons heat up and cool again",
                        "Height of the hump, the larger of 40 and 70 km/s, K",
                        Math.max(Measures.precursorHump(at(40)), Measures.precursorHump(at(70))),
                        above(50)),
                new Claim(
                        "Figure 4",
                        "At 70 km/s they then pass through a minimum",
                        "Depth of the dip, K",
                        Measures.precursorDip(at(70)),
                        above(50)),
                new Claim(
                        "Figure 4",
                        "Electrons and heavy particles reach the shock at one temperature",
                        "Largest difference at any speed, %",
                        worst(speed -> {
                            PlasmaState gas = at(speed).preShock().plasma();
                            return percentOff(gas.electronTemperature(), gas.heavyTemperature());
                        }),
                        CLOSE),
                new Claim(
                        "Figure 4",
                        "The precursor hardly heats the gas at 40 km/s",
                        "Change of pressure, %",
                        precursorCompression(40),
                        CLOSE),
                new Claim(
                        "Figure 4",
                        "The precursor heats it markedly at 70 km/s",
                        "Change of pressure, %",
                        precursorCompression(70),
                        DIFFERENT));
    }

    private List<Claim> table() {
        var table = new JumpTable(shocks);
        String worst = "Largest difference with the published jump, %";
        return List.of(
                new Claim(
                        "Table 1",
                        "Post-shock pressures without radiation",
                        worst,
                        worst(speed -> darkOffPrinted(speed, Gas::pressure)),
                        SAME),
                new Claim(
                        "Table 1",
                        "Post-shock temperatures without radiation, bar the misprint at 50 km/s",
                        worst,
                        worst(speed -> speed == 50 ? 0 : darkOffPrinted(speed, Gas::temperature)),
                        SAME),
                change("The rise of the pre-shock pressure", Place.PRE_SHOCK, Gas::pressure),
                change("The rise of the pre-shock temperature", Place.PRE_SHOCK, Gas::temperature),
                change("The fall of the post-shock pressure", Place.POST_SHOCK, Gas::pressure),
                change("The fall of the post-shock temperature", Place.POST_SHOCK, Gas::temperature),
                new Claim(
                        "Table 1",
                        "Radiation lowers the post-shock temperature by over 20% at 70 km/s",
                        "Fall with the published jump, %",
                        effectOfLight(table, 70, Jump.PUBLISHED, Gas::temperature),
                        above(20)),
                new Claim(
                        "Table 1",
                        "That fall is the work of the precursor, not of the jump",
                        "Fall with the conservative jump, %",
                        effectOfLight(table, 70, Jump.CONSERVATIVE, Gas::temperature),
                        above(20)),
                new Claim(
                        "Table 1",
                        "Radiation hardly changes the post-shock density",
                        "Largest change with the published jump, %",
                        worst(speed -> Math.abs(effectOfLight(table, speed, Jump.PUBLISHED, Gas::density))),
                        CLOSE));
    }

    private List<Claim> lines() {
        ShockProfile continuum = shocks.get(shocks.base().with(Light.CONTINUUM)).profile();
        return List.of(
                new Claim(
                        "Figure 5",
                        "Lines shorten the relaxation zone",
                        "Half-ionization distance, with over without",
                        at(40).halfIonizationDistance() / continuum.halfIonizationDistance(),
                        below(1)),
                new Claim(
                        "Figure 5",
                        "Lines speed up recombination",
                        "Ionization at 100 m, with over without",
                        at(40).at(100).plasma().ionizationDegree()
                                / continuum.at(100).plasma().ionizationDegree(),
                        below(1)),
                new Claim(
                        "Figure 6",
                        "Hα is optically thin behind the shock",
                        "Peak intensity over the source function at 10 m",
                        Measures.balmerSaturation(shocks.get(shocks.base()), 3, 10),
                        below(0.5)),
                new Claim(
                        "Figure 6",
                        "Hγ is optically thin behind the shock",
                        "Peak intensity over the source function at 10 m",
                        Measures.balmerSaturation(shocks.get(shocks.base()), 5, 10),
                        below(0.5)));
    }

    private ShockProfile at(int speed) {
        return shocks.get(shocks.base().at(speed)).profile();
    }

    private double precursorCompression(int speed) {
        return percentOff(
                at(speed).preShock().plasma().pressure(),
                shocks.get(shocks.base()).shockCase().pressure());
    }

    /** The percentage by which radiation lowers a post-shock quantity. */
    private static double effectOfLight(JumpTable table, int speed, Jump jump, ToDoubleFunction<Gas> quantity) {
        return 100
                - 100
                        * quantity.applyAsDouble(table.computed(speed, Place.POST_SHOCK, jump))
                        / quantity.applyAsDouble(table.computed(speed, Place.DARK_POST_SHOCK, jump));
    }

    /** Radiation changes the slower shocks by less than 1%, so only that change can tell whether it is right. */
    private Claim change(String statement, Place place, ToDoubleFunction<Gas> quantity) {
        var table = new JumpTable(shocks);
        double worst = worst(speed -> {
            double dark = quantity.applyAsDouble(
                    place == Place.PRE_SHOCK
                            ? table.freeStream(speed)
                            : table.computed(speed, Place.DARK_POST_SHOCK, Jump.PUBLISHED));
            return percentOff(
                    quantity.applyAsDouble(table.computed(speed, place, Jump.PUBLISHED)) - dark,
                    quantity.applyAsDouble(JumpTable.printed(speed, place)) - dark);
        });
        return new Claim(
                "Table 1",
                statement + " that radiation causes",
                "Largest difference of that change with the published jump, %",
                worst,
                below(30));
    }

    private double darkOffPrinted(int speed, ToDoubleFunction<Gas> quantity) {
        return percentOff(
                quantity.applyAsDouble(new JumpTable(shocks).computed(speed, Place.DARK_POST_SHOCK, Jump.PUBLISHED)),
                quantity.applyAsDouble(JumpTable.printed(speed, Place.DARK_POST_SHOCK)));
    }

    private static double worst(IntToDoubleFunction bySpeed) {
        return Run.SPEEDS.stream().mapToDouble(bySpeed::applyAsDouble).max().orElseThrow();
    }

    static double percentOff(double value, double reference) {
        return 100 * Math.abs(value / reference - 1);
    }
}
