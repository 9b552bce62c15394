package org.corad.examples.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.paper.Run.Light;
import org.corad.examples.plot.Axis;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.examples.shock.plots.View;
import org.corad.examples.shock.plots.Zone;

/** The paper's eighteen figures, in its order. */
final class Plates {
    private static final Axis TEMPERATURE = Axis.linear("temperature (K)");

    private final Shocks shocks;
    private final Run lines;
    private final Run continuum;
    private final List<Plate> plates = new ArrayList<>();

    private Plates(Shocks shocks) {
        this.shocks = shocks;
        lines = shocks.base();
        continuum = lines.with(Light.CONTINUUM);
    }

    static List<Plate> of(Shocks shocks) {
        var all = new Plates(shocks);
        all.radiationAndSpeed();
        all.precursors();
        all.effectOfLines();
        all.threeGroups();
        all.numberOfGroups();
        all.groupsWithLines();
        return List.copyOf(all.plates);
    }

    private void radiationAndSpeed() {
        Plate plate = next(
                "With and without radiation, 40 km/s",
                "Light from the hot gas ionizes the gas ahead, and those electrons start the avalanche sooner. Further"
                        + " down, the radiating gas cools and recombines while the dark gas stays in equilibrium.");
        new Panels(plate, List.of(lines, lines.with(Light.NONE)), Run::lightLabel).structure(12);

        plate = next(
                "Speeds from 40 to 70 km/s",
                "A faster shock ionizes more of the gas ahead and relaxes over a shorter distance.");
        plate.figure.columns(3);
        var speeds = new Panels(plate, Run.SPEEDS.stream().map(lines::at).toList(), Run::speedLabel);
        speeds.moleFraction(Panels.PRECURSOR);
        speeds.moleFraction(Panels.BEHIND);
        speeds.profile(Panels.BEHIND, Axis.log("T_{h} (K)"), PlasmaState::heavyTemperature);

        plate = next(
                "The slowest and the fastest shock",
                "Temperatures and ionization on one axis of distance. A mole fraction of 0.5 is full ionization.");
        plate.figure.columns(2);
        for (int speed : List.of(40, 70)) {
            new Panels(plate, List.of(lines.at(speed)), Run::speedLabel)
                    .temperatures(Panels.BEHIND.titled(speed + " km/s"), TEMPERATURE);
        }
        for (int speed : List.of(40, 70)) {
            new Panels(plate, List.of(lines.at(speed)), Run::speedLabel).moleFraction(Panels.BEHIND.titled(""));
        }
    }

    private void precursors() {
        Plate plate = next(
                "The precursor at 40 and 70 km/s",
                "Photo-ionization heats the electrons, and collisions pass that heat to the heavy particles. Further"
                        + " out the gas cools slightly. A negative loss is net absorption.");
        plate.figure.columns(2);
        var both = new Panels(plate, List.of(lines, lines.at(70)), Run::speedLabel);
        View view = Panels.PRECURSOR.titled("");
        for (Run run : both.runs()) {
            new Panels(plate, List.of(run), Run::speedLabel).temperatures(view, TEMPERATURE);
        }
        both.profile(view, Axis.linear("pressure (Pa)"), PlasmaState::pressure);
        both.byCell(
                view,
                Axis.signedLog("radiative loss (W m^{-3})", 1),
                result -> Zone.AHEAD.byCell(result.profile(), result::radiativeLoss));
    }

    private void effectOfLines() {
        List<Run> runs = List.of(lines, continuum);
        Plate plate = next(
                "With and without lines, 40 km/s",
                "The α, β and γ lines of Lyman, Balmer and Paschen raise the ionization ahead of the shock, bring the"
                        + " avalanche forward and speed up the cooling.");
        new Panels(plate, runs, Run::lightLabel).structure(8);

        plate = next(
                "Spectra with and without lines, 40 km/s",
                "The mean intensity in the relaxation zone and in the cooling zone. The Planck function is at the"
                        + " local electron temperature of the shock with lines.");
        plate.figure.columns(2);
        var spectra = new Panels(plate, runs, Run::lightLabel);
        spectra.spectrum(2);
        spectra.spectrum(10);
    }

    private void threeGroups() {
        Plate plate = next(
                "The temperatures of MEL(3), continuum only, 40 km/s",
                "The group of shells 3 and up has a temperature of its own. It stays below the electrons' until the"
                        + " avalanche is over.");
        plate.figure.columns(2);
        Run mel3 = continuum.with("mel:3");
        for (View view : List.of(Panels.PRECURSOR, View.relaxation(8))) {
            new Panels(plate, List.of(mel3), Run::modelLabel)
                    .temperatures(view, TEMPERATURE)
                    .dotted(
                            "group of n ≥ 3",
                            view.zone().distances(plate.shock(mel3).profile()),
                            ShockPlots.groupTemperatures(plate.shock(mel3), 2, view.zone()));
        }

        plate = next(
                "Three groups, continuum only, 40 km/s",
                "Both models keep shells 1 and 2 apart and lump the rest: MEL with a temperature, MEU evenly.");
        models(plate, continuum, "mel:3", "meu:3").structure(8);

        for (int x : List.of(-10, 2, 20)) {
            String zone = x < 0 ? "precursor" : x < 10 ? "relaxation zone" : "cooling zone";
            plate = next(
                    "Levels and light in the " + zone + ", continuum only, 40 km/s",
                    "Populations and mean intensity at " + ShockPlots.place(x) + ". A Boltzmann distribution is a"
                            + " straight line, and a uniform group a flat one. The Planck function is at the electron"
                            + " temperature of StS.");
            plate.figure.columns(3);
            Panels panels = models(plate, continuum, "mel:3", "meu:3");
            panels.populations(ShockPlots.place(x), x);
            panels.spectrum(x);
        }
    }

    private void numberOfGroups() {
        Plate plate = next(
                "MEL with one to three groups, continuum only, 40 km/s",
                "MEL(1) gives all levels one temperature. MEL(2) sets the ground state apart, and MEL(3) shell 2 too.");
        models(plate, continuum, "mel:1", "mel:2", "mel:3").structure(8);

        plate = next(
                "Populations of MEL, continuum only, 40 km/s",
                "The levels in the relaxation zone, rebuilt from each group's density and temperature.");
        plate.figure.columns(2);
        models(plate, continuum, "mel:1", "mel:2", "mel:3").populations(ShockPlots.place(2), 2);

        plate = next(
                "MEU with 3, 7 and 11 groups, continuum only, 40 km/s",
                "MEU(k) keeps shells 1 to k − 1 apart, and spreads the remaining atoms evenly over their states.");
        plate.figure.columns(2);
        Panels uniform = models(plate, continuum, "meu:3", "meu:7", "meu:11");
        uniform.moleFraction(View.relaxation(8));
        uniform.moleFraction(Panels.COOLING);
        uniform.populations(ShockPlots.place(2), 2);
    }

    private void groupsWithLines() {
        Plate plate = next(
                "MEL(2) and MEL(3) with lines, 40 km/s",
                "MEL(2) holds both ends of every Balmer line in one group, and MEL(3) only those of the Paschen lines.");
        models(plate, lines, "mel:2", "mel:3").structure(5);

        plate = next(
                "Populations without and with lines, 40 km/s",
                "The levels at x = 2 m. With lines this place lies in the avalanche, where a small shift of the"
                        + " profile changes every population.");
        plate.figure.columns(2);
        models(plate, continuum, "mel:2", "mel:3").populations("Continuum only", 2);
        models(plate, lines, "mel:2", "mel:3").populations("With lines", 2);

        plate = next("The Balmer lines at x = 10 m, 40 km/s", "The mean intensity across the core of each line.");
        plate.figure.columns(3);
        Panels balmer = models(plate, lines, "mel:2", "mel:3");
        balmer.balmerLine("Hα", 3, 10);
        balmer.balmerLine("Hβ", 4, 10);
        balmer.balmerLine("Hγ", 5, 10);

        plate = next(
                "MEL(3) with lines at four speeds",
                "The avalanche is so steep that curves which look the same can differ by several percent at one x.");
        plate.figure.columns(2);
        for (int speed : Run.GROUPED_SPEEDS) {
            models(plate, lines.at(speed), "mel:3")
                    .moleFraction(new View(speed + " km/s", Zone.BEHIND, Zone.BEHIND.axis(0.01, 500)));
        }
    }

    private Plate next(String title, String caption) {
        var plate = new Plate(shocks, plates.size() + 1, title, caption);
        plates.add(plate);
        return plate;
    }

    private static Panels models(Plate plate, Run reference, String... grouped) {
        List<Run> runs = Stream.concat(Stream.of(reference), Stream.of(grouped).map(reference::with))
                .toList();
        return new Panels(plate, runs, Run::modelLabel);
    }
}
