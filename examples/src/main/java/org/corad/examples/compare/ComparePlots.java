package org.corad.examples.compare;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.examples.shock.plots.MeanSpectrum;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.examples.shock.plots.View;
import org.corad.examples.shock.plots.Zone;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;
import org.hipparchus.util.MathArrays;

/** Several models' shocks over one another. The first is the reference, and is drawn solid. */
final class ComparePlots {
    private ComparePlots() {}

    static void write(ResultFolder folder, List<Comparison> comparisons, double[] places) {
        ShockResult reference = comparisons.get(0).reference();
        String gas = ShockPlots.describe(reference.shockCase()).replaceFirst(", sts$", "");
        folder.draw("profiles.png", profiles("Models at " + gas, comparisons)::writePng);
        folder.draw("populations.png", populations("Populations at " + gas, comparisons, places)::writePng);
        if (reference.shockCase().optics().isPresent()) {
            folder.draw("spectra.png", spectra("Mean intensity at " + gas, comparisons, places)::writePng);
        }
    }

    private static Figure profiles(String title, List<Comparison> comparisons) {
        ShockResult reference = comparisons.get(0).reference();
        List<View> views = ShockPlots.views(reference);
        var figure = new Figure(title).columns(3);
        for (View view : views) {
            Axis y = view.zone().ionizationAxis();
            addProfiles(
                    figure.panel(view.title(), view.x(), y), view.zone(), comparisons, PlasmaState::ionizationDegree);
        }
        for (View view : views) {
            Panel panel = figure.panel("", view.x(), Axis.linear("electron temperature (K)"));
            addProfiles(panel, view.zone(), comparisons, PlasmaState::electronTemperature);
        }
        for (View view : views) {
            Panel panel = figure.panel("", view.x(), Axis.linear("ionization less sts's (% of peak)"));
            for (Comparison each : comparisons) {
                double[] percent = MathArrays.scale(100, each.ionizationDifferences(view.zone()));
                add(panel, each, view.zone().distances(reference.profile()), percent);
            }
        }
        return figure;
    }

    private static Figure populations(String title, List<Comparison> comparisons, double[] places) {
        var figure = new Figure(title).columns(Math.min(3, places.length));
        for (double x : places) {
            Panel panel = ShockPlots.populationPanel(figure, ShockPlots.place(x));
            comparisons.forEach(each -> ShockPlots.addPopulations(
                    panel, label(each), each.result().stateAt(x).plasma()));
        }
        ShockResult reference = comparisons.get(0).reference();
        Atom atom = reference.shockCase().model().atom();
        double[] bindings = IntStream.range(0, atom.levelCount())
                .mapToDouble(level -> atom.bindingEnergy(level) / ELECTRON_VOLT)
                .toArray();
        Axis binding = Axis.log("binding energy (eV)").range(1.5 * bindings[0], bindings[bindings.length - 1] / 1.5);
        for (double x : places) {
            Panel panel = figure.panel("", binding, Axis.log("population over sts's"));
            double[] full = reference.stateAt(x).plasma().populations();
            comparisons.forEach(each -> panel.joinedPoints(
                    label(each),
                    bindings,
                    MathArrays.ebeDivide(each.result().stateAt(x).plasma().populations(), full)));
        }
        return figure;
    }

    private static Figure spectra(String title, List<Comparison> comparisons, double[] places) {
        var figure = new Figure(title).columns(Math.min(3, places.length));
        for (double x : places) {
            Panel panel = ShockPlots.spectrumPanel(figure, ShockPlots.place(x));
            for (Comparison each : comparisons) {
                MeanSpectrum mean = MeanSpectrum.at(each.result(), x);
                add(panel, each, mean.nanometres(), mean.intensities());
            }
        }
        for (double x : places) {
            Panel panel = figure.panel(
                    "", Axis.log("wavelength (nm)").range(50, 2500), Axis.log("mean intensity over sts's"));
            double[] full = comparisons.get(0).reference().meanIntensityAt(x);
            for (Comparison each : comparisons) {
                double[] own = each.result().meanIntensityAt(x);
                // A solve that gave up on a coarser grid has other wavelengths.
                if (own.length == full.length) {
                    add(panel, each, ShockPlots.nanometres(each.result()), MathArrays.ebeDivide(own, full));
                }
            }
        }
        return figure;
    }

    private static void addProfiles(
            Panel panel, Zone zone, List<Comparison> comparisons, ToDoubleFunction<PlasmaState> quantity) {
        for (Comparison each : comparisons) {
            ShockProfile profile = each.result().profile();
            add(panel, each, zone.distances(profile), zone.values(profile, quantity));
        }
    }

    private static void add(Panel panel, Comparison model, double[] x, double[] y) {
        if (model.name().equals("sts")) {
            panel.line(label(model), x, y);
        } else if (model.name().startsWith("meu")) {
            panel.dotted(label(model), x, y);
        } else {
            panel.dashed(label(model), x, y);
        }
    }

    private static String label(Comparison model) {
        return model.name() + (model.converged() ? "" : " (NOT CONVERGED)");
    }
}
