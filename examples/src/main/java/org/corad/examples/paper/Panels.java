package org.corad.examples.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Panel;
import org.corad.examples.shock.plots.MeanSpectrum;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.examples.shock.plots.View;
import org.corad.examples.shock.plots.Zone;
import org.corad.radiation.LineWindow;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;

/** Draws several shocks over one another in a plate. The first is solid, so that the others show on top of it. */
record Panels(Plate plate, List<Run> runs, Function<Run, String> label) {
    static final View PRECURSOR = View.precursor(0.1, 2000);
    static final View COOLING = View.cooling(0.1, 500);

    /** From the thin relaxation zone of the fastest shock to the end. */
    static final View BEHIND = View.cooling(1e-3, 500).titled("Behind the shock");

    static final String MOLE_FRACTION = "electron mole fraction";

    /** The electrons' share and both temperatures, each in the precursor, the relaxation zone and the cooling zone. */
    void structure(double relaxationMetres) {
        plate.figure.columns(3).panelSize(290, 190);
        List<View> views = List.of(PRECURSOR, View.relaxation(relaxationMetres), COOLING);
        views.forEach(this::moleFraction);
        views.forEach(view -> profile(view.titled(""), Axis.linear("T_{h} (K)"), PlasmaState::heavyTemperature));
        views.forEach(view -> profile(view.titled(""), Axis.linear("T_{e} (K)"), PlasmaState::electronTemperature));
    }

    void moleFraction(View view) {
        profile(
                view,
                view.zone() == Zone.AHEAD ? Axis.log(MOLE_FRACTION) : Axis.linear(MOLE_FRACTION),
                PlasmaState::electronMoleFraction);
    }

    void profile(View view, Axis y, ToDoubleFunction<PlasmaState> quantity) {
        byCell(view, y, result -> view.zone().values(result.profile(), quantity));
    }

    void byCell(View view, Axis y, Function<ShockResult, double[]> values) {
        curves(
                plate.figure.panel(view.title(), view.x(), y),
                result -> view.zone().distances(result.profile()),
                values);
    }

    /** Both temperatures of each shock: the heavy particles' solid, the electrons' dashed in the same colour. */
    Panel temperatures(View view, Axis y) {
        Panel panel = plate.figure.panel(view.title(), view.x(), y);
        for (Run run : runs) {
            ShockProfile profile = plate.shock(run).profile();
            double[] x = view.zone().distances(profile);
            String name = label.apply(run);
            panel.line("T_{h}, " + name, x, view.zone().values(profile, PlasmaState::heavyTemperature))
                    .colouredAs(name)
                    .dashed("T_{e}, " + name, x, view.zone().values(profile, PlasmaState::electronTemperature))
                    .colouredAs(name);
        }
        return panel;
    }

    /** All levels, and beside them the excited ones, which crowd into the last quarter of the energy axis. */
    void populations(String title, double x) {
        Panel all = ShockPlots.populationPanel(plate.figure, title + ", all levels");
        Panel excited = ShockPlots.populationPanel(plate.figure, title + ", excited levels");
        for (Run run : runs) {
            PlasmaState gas = plate.shock(run).stateAt(x).plasma();
            addLevels(all, run, gas, 0);
            addLevels(excited, run, gas, 1);
        }
    }

    /** The first shock is a bare line, which the markers of the others cannot hide. */
    private void addLevels(Panel panel, Run run, PlasmaState gas, int first) {
        double[] energies = ShockPlots.levelEnergies(gas.atom(), first);
        double[] occupations = ShockPlots.occupations(gas, first);
        if (run.equals(runs.get(0))) {
            panel.line(label.apply(run), energies, occupations);
        } else {
            panel.points(label.apply(run), energies, occupations);
        }
    }

    /** With the Planck function at the first shock's electron temperature. */
    void spectrum(double x) {
        Panel panel = plate.figure.panel(
                ShockPlots.place(x),
                Axis.log("wavelength (nm)").range(60, 2000),
                Axis.log("mean intensity (W m^{-3} sr^{-1})").decades(11));
        curves(
                panel,
                result -> MeanSpectrum.at(result, x).nanometres(),
                result -> MeanSpectrum.at(result, x).intensities());
        ShockPlots.addPlanck(panel, plate.shock(runs.get(0)), x);
    }

    /** The core of the Balmer line from an upper shell. */
    void balmerLine(String title, int upperShell, double x) {
        LineWindow window = Measures.balmerWindow(plate.shock(runs.get(0)), upperShell);
        double centre = 1e9 * window.lines().get(window.lines().size() / 2).wavelength();
        Panel panel = plate.figure.panel(
                title,
                Axis.linear("vacuum wavelength (nm)").range(centre - 0.2, centre + 0.2),
                Axis.linear("mean intensity (W m^{-3} sr^{-1})"));
        curves(
                panel,
                result -> Arrays.copyOfRange(ShockPlots.nanometres(result), window.first(), window.end()),
                result -> Arrays.copyOfRange(result.meanIntensityAt(x), window.first(), window.end()));
    }

    private void curves(Panel panel, Function<ShockResult, double[]> x, Function<ShockResult, double[]> y) {
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            ShockResult result = plate.shock(run);
            if (k == 0 || run.kilometresPerSecond() != runs.get(0).kilometresPerSecond()) {
                panel.line(label.apply(run), x.apply(result), y.apply(result));
            } else if (k % 2 == 1) {
                panel.dashed(label.apply(run), x.apply(result), y.apply(result));
            } else {
                panel.dotted(label.apply(run), x.apply(result), y.apply(result));
            }
        }
    }
}
