package org.corad.examples.equilibrium;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.corad.examples.output.Csv;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;

/** The table against the temperature, with a curve for each pressure; or against the pressure, at one temperature. */
final class EquilibriumPlot {
    private record Shown(String column, Axis axis) {}

    private static final List<Shown> PANELS = List.of(
            new Shown("density_kg_m3", Axis.log("density (kg m^{-3})")),
            new Shown("enthalpy_J_kg", Axis.log("enthalpy (J/kg)")),
            new Shown("entropy_J_kg_K", Axis.linear("entropy (J kg^{-1} K^{-1})")),
            new Shown("cp_J_kg_K", Axis.log("c_{p} (J kg^{-1} K^{-1})")),
            new Shown("sound_speed_m_s", Axis.linear("speed of sound (m/s)")),
            new Shown("viscosity_Pa_s", Axis.log("viscosity (Pa s)")),
            new Shown("thermal_conductivity_W_m_K", Axis.log("thermal conductivity (W m^{-1} K^{-1})")),
            new Shown(
                    "electrical_conductivity_S_m",
                    Axis.log("electrical conductivity (S/m)").decades(5)));

    private EquilibriumPlot() {}

    static Figure of(String title, List<EquilibriumRow> rows) {
        boolean byPressure =
                rows.stream().mapToDouble(row -> row.get("T_K")).distinct().count() == 1;
        String abscissa = byPressure ? "pressure_Pa" : "T_K";
        Axis x = byPressure ? Axis.log("pressure (Pa)") : Axis.linear("temperature (K)");
        Map<String, List<EquilibriumRow>> curves = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.get(abscissa)))
                .collect(Collectors.groupingBy(
                        row -> byPressure ? Csv.number(row.get("T_K")) + " K" : Csv.number(row.pressure()) + " Pa",
                        LinkedHashMap::new,
                        Collectors.toList()));
        var figure = new Figure(title).columns(3);
        var first = curves.entrySet().iterator().next();
        Panel species =
                figure.panel(first.getKey(), x, Axis.log("mole fraction").range(1e-6, 2));
        for (String name : rows.get(0).fractions().keySet()) {
            draw(
                    species,
                    name,
                    first.getValue(),
                    abscissa,
                    row -> row.fractions().getOrDefault(name, 0.0));
        }
        for (Shown shown : PANELS) {
            Panel panel = figure.panel("", x, shown.axis());
            curves.forEach((name, curve) -> draw(panel, name, curve, abscissa, row -> row.get(shown.column())));
        }
        return figure;
    }

    private static void draw(
            Panel panel,
            String name,
            List<EquilibriumRow> rows,
            String abscissa,
            ToDoubleFunction<EquilibriumRow> value) {
        double[] x = rows.stream().mapToDouble(row -> row.get(abscissa)).toArray();
        double[] y = rows.stream().mapToDouble(value).toArray();
        if (x.length < 10) {
            panel.joinedPoints(name, x, y);
        } else {
            panel.species(name, x, y);
        }
    }
}
