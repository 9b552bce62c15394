package org.corad.examples.shock.plots;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.light.Planck;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.kinetics.LevelGroup;
import org.corad.radiation.Optics;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;
import org.corad.shock.internal.strategy.DomainRule;
import org.hipparchus.util.MathArrays;

/** The figures of one shock, and the curves that other commands draw of it. */
public final class ShockPlots {
    private ShockPlots() {}

    public static String describe(ShockCase shock) {
        return Csv.number(shock.speed() / 1e3) + " km/s into "
                + Csv.number(Csv.rounded(shock.pressure(), 5)) + " Pa and "
                + Csv.number(Math.rint(shock.temperature())) + " K, "
                + (shock.starlight().isPresent()
                        ? "lit at " + Csv.number(Math.rint(shock.starlight().getAsDouble())) + " K, "
                        : "")
                + shock.model().name();
    }

    public static void write(ResultFolder folder, ShockResult result, double[] places) {
        String title = describe(result.shockCase()) + (result.convergence().converged() ? "" : " (NOT CONVERGED)");
        folder.draw("profile.png", structure("Shock at " + title, result)::writePng);
        folder.draw("populations.png", populations("Populations at " + title, result, places)::writePng);
        if (result.shockCase().optics().isPresent()) {
            folder.draw("spectra.png", spectra("Mean intensity at " + title, result, places)::writePng);
        }
    }

    /** The precursor, the relaxation zone, and all that lies behind the shock. */
    public static List<View> views(ShockResult result) {
        double length = result.downstreamLength();
        double half = result.value(Headline.HALF_IONIZATION_DISTANCE);
        double ionizing = half > 0 ? 3 * half : length / 100;
        double relaxation = Math.min(Math.max(ionizing, equalising(result.profile())), length);
        return List.of(
                View.precursor(precursorScale(result) / 2e4, result.upstreamLength()),
                View.relaxation(relaxation),
                View.cooling(relaxation / 300, length));
    }

    /** The upstream length in m, without what was added to it for the faint light that reaches furthest. */
    public static double precursorScale(ShockResult result) {
        return Math.min(
                result.upstreamLength(),
                4 * DomainRule.first(result.shockCase()).upstream());
    }

    /** Where the two temperatures meet. Gas that arrives ionized takes far longer over that than over ionizing. */
    private static double equalising(ShockProfile profile) {
        return IntStream.range(0, profile.size())
                .filter(cell -> profile.position(cell) > 0)
                .filter(cell -> {
                    PlasmaState gas = profile.state(cell).plasma();
                    return gas.electronTemperature() > 0.95 * gas.heavyTemperature();
                })
                .mapToDouble(profile::position)
                .findFirst()
                .orElse(0);
    }

    private static Figure structure(String title, ShockResult result) {
        ShockProfile profile = result.profile();
        List<View> views = views(result);
        var figure = new Figure(title).columns(3);
        for (View view : views) {
            Zone zone = view.zone();
            figure.panel(view.title(), view.x(), zone.ionizationAxis())
                    .line("ionization", zone.distances(profile), zone.values(profile, PlasmaState::ionizationDegree));
        }
        for (View view : views) {
            Zone zone = view.zone();
            double[] x = zone.distances(profile);
            Panel panel = figure.panel("", view.x(), Axis.linear("temperature (K)"))
                    .line("heavy particles", x, zone.values(profile, PlasmaState::heavyTemperature))
                    .dashed("electrons", x, zone.values(profile, PlasmaState::electronTemperature));
            for (int group : heatedGroups(result)) {
                panel.dotted("group " + (group + 1), x, groupTemperatures(result, group, zone));
            }
        }
        return figure;
    }

    /** In K, with a gap where the group is inverted or nearly so and its temperature would swamp the axis. */
    public static double[] groupTemperatures(ShockResult result, int group, Zone zone) {
        ShockProfile profile = result.profile();
        double ceiling = 2 * profile.peak(PlasmaState::heavyTemperature);
        return zone.byCell(profile, cell -> {
            double temperature = 1 / (BOLTZMANN * result.groupBeta(group, profile.position(cell)));
            return temperature > 0 && temperature < ceiling ? temperature : Double.NaN;
        });
    }

    private static Figure populations(String title, ShockResult result, double[] places) {
        var figure = new Figure(title);
        Panel panel = populationPanel(figure, "");
        for (double x : places) {
            addPopulations(panel, place(x), result.stateAt(x).plasma());
        }
        return figure;
    }

    public static Panel populationPanel(Figure figure, String title) {
        return figure.panel(title, Axis.linear("level energy (eV)"), Axis.log("population over weight (m^{-3})"));
    }

    public static Panel addPopulations(Panel panel, String name, PlasmaState gas) {
        return panel.joinedPoints(name, levelEnergies(gas.atom(), 0), occupations(gas, 0));
    }

    /** In eV, from a first level up. */
    public static double[] levelEnergies(Atom atom, int first) {
        return IntStream.range(first, atom.levelCount())
                .mapToDouble(level -> atom.energy(level) / ELECTRON_VOLT)
                .toArray();
    }

    /** Populations over weights in 1/m³, from a first level up. */
    public static double[] occupations(PlasmaState gas, int first) {
        return IntStream.range(first, gas.atom().levelCount())
                .mapToDouble(level -> gas.population(level) / gas.atom().weight(level))
                .toArray();
    }

    private static Figure spectra(String title, ShockResult result, double[] places) {
        var figure = new Figure(title).columns(Math.min(3, places.length));
        for (double x : places) {
            Panel panel = spectrumPanel(figure, place(x));
            if (result.shockCase().optics().flatMap(Optics::reducedSpectrum).isPresent()) {
                // A curve through so few nodes would show a spectrum that is not there.
                panel.points("mean intensity at the nodes", nanometres(result), result.meanIntensityAt(x));
            } else {
                MeanSpectrum mean = MeanSpectrum.at(result, x);
                panel.line("mean intensity", mean.nanometres(), mean.intensities());
            }
            addPlanck(panel, result, x);
        }
        return figure;
    }

    public static Panel spectrumPanel(Figure figure, String title) {
        return figure.panel(
                title,
                Axis.log("wavelength (nm)").range(50, 2500),
                Axis.log("mean intensity (W m^{-3} sr^{-1})").decades(10));
    }

    public static Panel addPlanck(Panel panel, ShockResult result, double x) {
        double temperature = result.stateAt(x).plasma().electronTemperature();
        double[] wavelengths = nanometres(result);
        return panel.dashed(
                "Planck function at T_{e}",
                wavelengths,
                Arrays.stream(wavelengths)
                        .map(nm -> Planck.intensity(nm * 1e-9, temperature))
                        .toArray());
    }

    public static double[] nanometres(ShockResult result) {
        return MathArrays.scale(1e9, result.spectralGrid().wavelengths());
    }

    public static String place(double x) {
        return "x = " + Csv.number(x) + " m";
    }

    /** The indices of the groups that carry a temperature. */
    public static int[] heatedGroups(ShockResult result) {
        List<LevelGroup> groups = result.shockCase().model().groups();
        return IntStream.range(0, groups.size())
                .filter(g -> groups.get(g).hasTemperature())
                .toArray();
    }
}
