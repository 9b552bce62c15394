package org.corad.examples.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.examples.output.Columns;
import org.corad.examples.output.Csv;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.Emission;

/**
 * The three tables of {@code steady}.
 *
 * @param neutralDensity in 1/m³; with it the tables give absolute populations and emissivities too
 */
record SteadyTables(Atom atom, List<EffectiveCoefficients> points, OptionalDouble neutralDensity) {
    private record LineAt(EffectiveCoefficients at, ChosenLine line) {}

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
        var columns = new Columns<EffectiveCoefficients>()
                .add("T_electron_K", EffectiveCoefficients::electronTemperature)
                .add("electron_density_m3", EffectiveCoefficients::electronDensity)
                .add("ionization_m3_s", EffectiveCoefficients::ionization)
                .add("recombination_m3_s", EffectiveCoefficients::recombination)
                .add("ionization_degree", EffectiveCoefficients::ionizationDegree)
                .add("cooling_W_m3", at -> at.balanced().radiatedPower());
        lines.forEach(
                line -> columns.add(line.name() + "_W_m3", at -> at.balanced().linePower(line::has)));
        addPart(columns, "_ionizing_W_m3", EffectiveCoefficients::ionizing, lines);
        addPart(columns, "_recombining_W_m3", EffectiveCoefficients::recombining, lines);
        neutralDensity.ifPresent(n -> lines.forEach(
                line -> columns.add(line.name() + "_emissivity_W_per_m3", at -> at.emissivity(line::has, n))));
        columns.print(out, points.stream());
    }

    private static void addPart(
            Columns<EffectiveCoefficients> columns,
            String suffix,
            Function<EffectiveCoefficients, Emission> part,
            List<ChosenLine> lines) {
        columns.add("cooling" + suffix, part.andThen(Emission::radiatedPower));
        columns.add("electron_cooling" + suffix, part.andThen(Emission::electronCooling));
        lines.forEach(line -> columns.add(line.name() + suffix, part.andThen(light -> light.linePower(line::has))));
    }

    /** One row for each line at each point. */
    void printLines(List<ChosenLine> lines, Appendable out) {
        var columns = new Columns<LineAt>()
                .add("T_electron_K", row -> row.at.electronTemperature())
                .add("electron_density_m3", row -> row.at.electronDensity())
                .add("line", row -> row.line.name())
                .add("upper", row -> row.line.labels(atom, Line::upper))
                .add("lower", row -> row.line.labels(atom, Line::lower))
                .add("wavelength_vacuum_nm", row -> 1e9 * row.line.wavelength(atom))
                .add("wavelength_air_nm", row -> 1e9 * row.line.airWavelength(atom))
                .add("power_W_m3", row -> row.at.balanced().linePower(row.line::has))
                .add("power_ionizing_W_m3", row -> row.at.ionizing().linePower(row.line::has))
                .add("power_recombining_W_m3", row -> row.at.recombining().linePower(row.line::has));
        neutralDensity.ifPresent(n -> columns.add("emissivity_W_per_m3", row -> row.at.emissivity(row.line::has, n)));
        columns.print(out, points.stream().flatMap(at -> lines.stream().map(line -> new LineAt(at, line))));
    }
}
