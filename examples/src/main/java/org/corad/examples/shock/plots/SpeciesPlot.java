package org.corad.examples.shock.plots;

import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;

/** The species of a mixture across its shock. */
public final class SpeciesPlot {
    private SpeciesPlot() {}

    /** Draws nothing for one atom and its ion. */
    public static void write(ResultFolder folder, ShockResult result) {
        if (result.profile().preShock().plasma().speciesDensities().size() == 2) {
            return;
        }
        ShockProfile profile = result.profile();
        var figure = new Figure("Species at " + ShockPlots.describe(result.shockCase())).columns(3);
        for (View view : ShockPlots.views(result)) {
            Zone zone = view.zone();
            double[] x = zone.distances(profile);
            Panel panel = figure.panel(
                    view.title(),
                    view.x(),
                    Axis.log("particles for each nucleus of " + main(profile)).range(1e-9, 3));
            for (String name : profile.preShock().plasma().speciesDensities().keySet()) {
                double[] y = zone.values(
                        profile, gas -> gas.speciesDensities().getOrDefault(name, 0.0) / gas.nucleusDensity());
                panel.species(name, x, y);
            }
            panel.species("electrons", x, zone.values(profile, gas -> gas.electronDensity() / gas.nucleusDensity()));
        }
        folder.draw("species.png", figure::writePng);
    }

    private static String main(ShockProfile profile) {
        return profile.preShock().plasma().atom().element().symbol();
    }
}
