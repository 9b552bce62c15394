package org.corad.examples.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Air;
import org.corad.examples.output.Csv;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.Emission;

/**
 * The three tables of {@code steady}.
 *
 * @param neutralDensity in 1/m³; with it the tables give absolute populations and emissivities too
 */
record SteadyTables(Atom atom, List<EffectiveCoefficients> points, OptionalDouble neutralDensity) {
    /** With several points, two more columns say which is which. */
    void printPopulations(boolean withLabels, Appendable out) {
        List<String> point = points.size() == 1 ? List.of() : List.of("T_electron_K", "electron_density_m3");
        List<String> header = new ArrayList<>(List.of("level", "fraction"));
        header.addAll(point);
        if (withLabels) {
            header.add("label");
        }
        neutralDensity.ifPresent(n -> header.add("density_m3"));
        var table = new Csv(out, header);
        for (EffectiveCoefficients at : points) {
            for (int level = 0; level <= atom.levelCount(); level++) {
                boolean isIon = level == atom.levelCount();
                List<Object> row = new ArrayList<>(List.of(
                        isIon ? "+" : Integer.toString(level + 1),
                        isIon ? at.ionizationDegree() : at.balanced().population(level)));
                row.addAll(
                        List.of(at.electronTemperature(), at.electronDensity()).subList(0, point.size()));
                if (withLabels) {
                    row.add(isIon ? "ion" : atom.levels().get(level).label());
                }
                if (neutralDensity.isPresent()) {
                    row.add(
                            isIon
                                    ? at.electronDensity() / (atom.charge() + 1)
                                    : at.population(level, neutralDensity.getAsDouble()));
                }
                table.row(row);
            }
        }
    }

    void printCoefficients(List<ChosenLine> lines, Appendable out) {
        List<String> header = new ArrayList<>(List.of(
                "T_electron_K", "electron_density_m3", "ionization_m3_s", "recombination_m3_s", "ionization_degree"));
        for (String part : List.of("", "_ionizing", "_recombining")) {
            header.add("cooling" + part + "_W_m3");
            if (!part.isEmpty()) {
                header.add("electron_cooling" + part + "_W_m3");
            }
            lines.forEach(line -> header.add(line.name() + part + "_W_m3"));
        }
        neutralDensity.ifPresent(n -> lines.forEach(line -> header.add(line.name() + "_emissivity_W_per_m3")));
        var table = new Csv(out, header);
        for (EffectiveCoefficients at : points) {
            List<Double> row = new ArrayList<>(List.of(
                    at.electronTemperature(),
                    at.electronDensity(),
                    at.ionization(),
                    at.recombination(),
                    at.ionizationDegree(),
                    at.balanced().radiatedPower()));
            lines.forEach(line -> row.add(at.balanced().linePower(line.components()::contains)));
            for (Emission part : List.of(at.ionizing(), at.recombining())) {
                row.addAll(List.of(part.radiatedPower(), part.electronCooling()));
                lines.forEach(line -> row.add(part.linePower(line.components()::contains)));
            }
            neutralDensity.ifPresent(
                    n -> lines.forEach(line -> row.add(at.emissivity(line.components()::contains, n))));
            table.row(row);
        }
    }

    /** One row for each line at each point. */
    void printLines(List<ChosenLine> lines, Appendable out) {
        List<String> header = new ArrayList<>(List.of(
                "T_electron_K",
                "electron_density_m3",
                "line",
                "upper",
                "lower",
                "wavelength_vacuum_nm",
                "wavelength_air_nm",
                "power_W_m3",
                "power_ionizing_W_m3",
                "power_recombining_W_m3"));
        neutralDensity.ifPresent(n -> header.add("emissivity_W_per_m3"));
        var table = new Csv(out, header);
        for (EffectiveCoefficients at : points) {
            for (ChosenLine line : lines) {
                double vacuum = line.wavelength(atom);
                Predicate<Line> components = line.components()::contains;
                List<Object> row = new ArrayList<>(List.of(
                        at.electronTemperature(),
                        at.electronDensity(),
                        line.name(),
                        line.labels(atom, Line::upper),
                        line.labels(atom, Line::lower),
                        1e9 * vacuum,
                        vacuum < Air.MIN_WAVELENGTH ? "" : (Object) (1e9 * Air.fromVacuum(vacuum)),
                        at.balanced().linePower(components),
                        at.ionizing().linePower(components),
                        at.recombining().linePower(components)));
                neutralDensity.ifPresent(n -> row.add(at.emissivity(components, n)));
                table.row(row);
            }
        }
    }
}
