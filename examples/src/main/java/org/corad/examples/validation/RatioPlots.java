package org.corad.examples.validation;

import java.util.List;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;

/** Draws every compared point as model over table. */
record RatioPlots(List<Comparison> comparisons) {
    private static final Axis TEMPERATURE = Axis.log("T_{e} (eV)");
    private static final Axis DENSITY = Axis.log("n_{e} (m^{-3})");

    void write(ResultFolder folder) {
        Figure light = figure("Continuum cross-sections against exact tables");
        panel(light, "Photo-ionization, shells 1 to 20", Axis.log("photon energy / threshold"), "photo-ionization", "");
        panel(light, "Recombination, shells 1 to 40", Axis.log("T_{e} (K)"), "recombination", "shell");
        panel(light, "Free-free Gaunt factor", Axis.linear("log_{10}(hν / kT_{e})"), "free-free", "");
        folder.draw("rates-continuum.png", light::writePng);

        Figure impact = figure("Electron impact against measurement and R-matrix theory");
        panel(impact, "Ionization of 1s (Shah et al.)", Axis.log("electron energy (eV)"), "Shah", "σ");
        panel(impact, "Shells 1-2 (Anderson et al.)", TEMPERATURE, "Anderson", "1-2");
        panel(impact, "Other pairs to shell 5 (Anderson et al.)", TEMPERATURE, "Anderson", "other");
        folder.draw("rates-impact.png", impact::writePng);

        Figure effective = figure("Effective coefficients, at every tabulated density");
        panel(effective, "Ionization (Johnson and Hinnov)", TEMPERATURE, "Johnson-Hinnov", "S,");
        panel(effective, "Recombination (Johnson and Hinnov)", TEMPERATURE, "Johnson-Hinnov", "α");
        panel(effective, "Populations r_{0} (Johnson and Hinnov)", TEMPERATURE, "Johnson-Hinnov", "r0");
        panel(effective, "Ionization (AMJUEL)", TEMPERATURE, "AMJUEL", "S");
        panel(effective, "Recombination (AMJUEL)", TEMPERATURE, "AMJUEL", "α");
        panel(effective, "Populations r_{1} (Johnson and Hinnov)", TEMPERATURE, "Johnson-Hinnov", "r1");
        folder.draw("rates-effective.png", effective::writePng);

        Figure nebular = figure("Recombination spectra against Storey and Hummer, 5000 to 20000 K");
        for (String name : List.of("A", "B")) {
            panel(nebular, "Case " + name + ": recombination", DENSITY, "Storey-Hummer " + name, "α");
            panel(nebular, "Case " + name + ": Hβ", DENSITY, "Storey-Hummer " + name, "Hβ");
            panel(nebular, "Case " + name + ": Hα, Hγ and Paα over Hβ", DENSITY, "Storey-Hummer " + name, ".*over");
        }
        folder.draw("rates-nebular.png", nebular::writePng);
    }

    private static Figure figure(String title) {
        return new Figure(title).columns(3).panelSize(250, 180);
    }

    /** Each model is set a little to the side, so that none hides another. */
    private void panel(Figure figure, String title, Axis x, String table, String quantity) {
        Panel panel = figure.panel(title, x, Axis.log("CoRad / table")).horizontal(1);
        List<Comparison> shown = comparisons.stream()
                .filter(c -> c.table().equals(table) && c.quantity().matches(quantity + ".*"))
                .toList();
        List<String> models = shown.stream().map(Comparison::model).distinct().toList();
        double shift = x.equals(DENSITY) ? 1.6 : x.equals(TEMPERATURE) ? 1.13 : 1;
        for (Comparison c : shown) {
            double aside = Math.pow(shift, models.indexOf(c.model()) - 1);
            panel.points(
                    c.model(),
                    c.points().stream().mapToDouble(p -> p.x() * aside).toArray(),
                    c.points().stream().mapToDouble(Comparison.Point::ratio).toArray());
        }
    }
}
