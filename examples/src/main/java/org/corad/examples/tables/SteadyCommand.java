package org.corad.examples.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.validity.WarningKind;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.Csv;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.Emission;
import org.corad.kinetics.steady.SteadyRates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "steady",
        description = {
            "Prints effective ionization and recombination, cooling and line emissivities at steady state.",
            "Powers are in W m3, per electron and per heavy particle; those marked ionizing are per ground-state"
                    + " atom, and those marked recombining per ion."
        })
public final class SteadyCommand extends Subcommand {
    private static final List<String> SERIES = List.of("Ly", "H", "Pa");
    private static final List<String> MEMBERS = List.of("alpha", "beta", "gamma");
    private static final int OTHER_ATOMS_LINES = 9;

    enum Case {
        A,
        B
    }

    private record NamedLine(String name, Predicate<Line> components) {}

    @Option(
            names = "--temperature",
            required = true,
            paramLabel = "K[,K...]",
            description = "Required. Electron temperatures; also FIRST:LAST:STEP or FIRST:LAST:xFACTOR.")
    private String temperatures = "";

    @Option(
            names = "--electron-density",
            required = true,
            paramLabel = "N[,N...]",
            description = "Required. Electron densities per m3; ranges as for the temperature.")
    private String densities = "";

    @Option(
            names = "--case",
            paramLabel = "A|B",
            description = "A (default): all light leaves. B: the Lyman continuum and lines above Lyman alpha do not.")
    private Case opacity = Case.A;

    @Option(
            names = "--populations",
            description = "Prints each level's share of the heavy particles instead; the ion is +.")
    private boolean populations;

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        double[] ts = Quantity.TEMPERATURE.list("--temperature", temperatures);
        double[] ns = Quantity.NUMBER_DENSITY.list("--electron-density", densities);
        Arrays.stream(ts).forEach(t -> Require.inRange("--temperature", t, 1, 1e9, "K"));
        Arrays.stream(ns).forEach(n -> Require.inRange("--electron-density", n, 1e-6, 1e30, "1/m3"));
        if ((long) ts.length * ns.length > 100_000) {
            throw new IllegalArgumentException(ts.length + " temperatures times " + ns.length
                    + " densities are too many; ask for at most 100000 rows at a time");
        }
        SteadyRates rates = opacity == Case.A
                ? SteadyRates.caseA(physics.model(), physics.continuum())
                : SteadyRates.caseB(physics.model(), physics.continuum());
        List<EffectiveCoefficients> points;
        try {
            points = Arrays.stream(ts)
                    .boxed()
                    .flatMap(t -> Arrays.stream(ns).mapToObj(n -> rates.at(t, n)))
                    .toList();
        } catch (IllegalStateException e) {
            err().println("corad: not converged: " + e.getMessage());
            return Corad.NOT_CONVERGED;
        }
        noteLimits(points);
        if (populations) {
            printPopulations(points);
        } else {
            printCoefficients(points);
        }
        return Corad.DONE;
    }

    /** The reader of an atom's files has already named its levels without a decay. */
    private void noteLimits(List<EffectiveCoefficients> points) {
        var warnings = new Warnings();
        points.forEach(at -> warnings.addAll(at.warnings()));
        warnings.toList().stream()
                .filter(warning -> !warning.kind().equals(WarningKind.NO_DECAY))
                .forEach(warning -> physics.note((points.size() == 1 ? "" : "in some rows, ") + warning));
    }

    /** With several points, two more columns say which is which. */
    private void printPopulations(List<EffectiveCoefficients> points) {
        int columns = points.size() == 1 ? 2 : 4;
        var table = new Csv(
                out(),
                List.of("level", "fraction", "T_electron_K", "electron_density_m3")
                        .subList(0, columns));
        for (EffectiveCoefficients at : points) {
            int levels = at.atom().levelCount();
            for (int level = 0; level <= levels; level++) {
                List<Object> row = List.of(
                        level < levels ? Integer.toString(level + 1) : "+",
                        level < levels ? at.balanced().population(level) : at.ionizationDegree(),
                        at.electronTemperature(),
                        at.electronDensity());
                table.row(row.subList(0, columns));
            }
        }
    }

    private void printCoefficients(List<EffectiveCoefficients> points) {
        List<NamedLine> lines = namedLines(physics.atom());
        List<String> header = new ArrayList<>(List.of(
                "T_electron_K", "electron_density_m3", "ionization_m3_s", "recombination_m3_s", "ionization_degree"));
        for (String part : List.of("", "_ionizing", "_recombining")) {
            header.add("cooling" + part + "_W_m3");
            if (!part.isEmpty()) {
                header.add("electron_cooling" + part + "_W_m3");
            }
            lines.forEach(line -> header.add(line.name() + part + "_W_m3"));
        }
        var table = new Csv(out(), header);
        for (EffectiveCoefficients at : points) {
            List<Double> row = new ArrayList<>(List.of(
                    at.electronTemperature(),
                    at.electronDensity(),
                    at.ionization(),
                    at.recombination(),
                    at.ionizationDegree(),
                    at.balanced().radiatedPower()));
            lines.forEach(line -> row.add(at.balanced().linePower(line.components())));
            for (Emission part : List.of(at.ionizing(), at.recombining())) {
                row.addAll(List.of(part.radiatedPower(), part.electronCooling()));
                lines.forEach(line -> row.add(part.linePower(line.components())));
            }
            table.row(row);
        }
    }

    /** Hydrogen's first lines of three series, with their fine structure; any other atom's lines of largest gA. */
    private static List<NamedLine> namedLines(Atom atom) {
        if (!atom.element().isHydrogen()) {
            return atom.lines().stream()
                    .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                    .sorted(Comparator.comparingDouble(line -> -line.einsteinA() * atom.weight(line.upper())))
                    .limit(OTHER_ATOMS_LINES)
                    .map(line -> new NamedLine("line_" + (line.upper() + 1) + "_" + (line.lower() + 1), line::equals))
                    .toList();
        }
        List<NamedLine> lines = new ArrayList<>();
        for (int series = 0; series < SERIES.size(); series++) {
            for (int member = 0; member < MEMBERS.size(); member++) {
                int lower = series + 1;
                int upper = lower + member + 1;
                Predicate<Line> components = line -> line.kind() != Line.Kind.TWO_PHOTON
                        && atom.shell(line.lower()) == lower
                        && atom.shell(line.upper()) == upper;
                if (atom.lines().stream().anyMatch(components)) {
                    lines.add(new NamedLine(SERIES.get(series) + "_" + MEMBERS.get(member), components));
                }
            }
        }
        return lines;
    }
}
