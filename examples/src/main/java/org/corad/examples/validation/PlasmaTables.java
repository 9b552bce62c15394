package org.corad.examples.validation;

import static org.corad.examples.validation.Comparison.Tolerance.NONE;
import static org.corad.examples.validation.Comparison.Tolerance.factor;
import static org.corad.examples.validation.Comparison.Tolerance.percent;
import static org.corad.examples.validation.Published.KELVIN_PER_EV;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.Constants;
import org.corad.examples.validation.Comparison.Tolerance;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.Emission;
import org.corad.kinetics.steady.RecombinationSpectrum;
import org.corad.kinetics.steady.SteadyRates;

/** A whole collisional-radiative model against the tables in a folder. */
final class PlasmaTables {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final Path folder;
    private final Physics physics;
    private final SteadyRates thin;
    private final SteadyRates trapped;
    private final Map<Published, EffectiveCoefficients> solved = new HashMap<>();

    PlasmaTables(Path folder, Physics physics) {
        this.folder = folder;
        this.physics = physics;
        KineticModel model = StateToState.of(physics.collisions());
        thin = SteadyRates.caseA(model, physics.continuum());
        trapped = SteadyRates.caseB(model, physics.continuum());
    }

    Stream<Comparison> johnsonHinnov() {
        Ratios all = ratios("Johnson-Hinnov", "johnson_hinnov_1973.csv", "Te_eV");
        Ratios coldest = all.where("Te_eV", 0, 0.5);
        Ratios cold = all.where("Te_eV", 0, 1.38);
        Function<Published, Stream<Double>> r0 =
                row -> IntStream.rangeClosed(2, 6).mapToObj(n -> at(row).r0(n - 1) / row.get("r0_n" + n));
        Function<Published, Stream<Double>> r1 = row -> IntStream.rangeClosed(2, 6)
                .filter(n -> !isMisprint(row, n))
                .mapToObj(n -> at(row).r1(n - 1) / row.get("r1_n" + n));
        Tolerance tenth = percent(10);
        return Stream.of(
                ionization(coldest, "0.345 eV", tenth, NONE),
                coldest.of(
                        "S at the same Ry/kT, 0.345 eV",
                        physics.allowed(tenth, NONE),
                        "S_m3_s",
                        this::ionizationWithHeavyNucleus),
                ionization(all.where("Te_eV", 0.5, 5.5), "0.69 to 2.76 eV", tenth, NONE),
                ionization(all.where("Te_eV", 5.5, ANY), "from 5.5 eV", tenth, factor(1.7)),
                recombination(cold, "below 1.38 eV", tenth, factor(2)),
                recombination(all.where("Te_eV", 1.38, 700), "1.38 to 177 eV", tenth, percent(25)),
                recombination(all.where("Te_eV", 700, ANY), "706 eV", NONE, percent(25)),
                cold.ofEach("r0, below 1.38 eV", physics.allowed(tenth, factor(2)), r0),
                all.where("Te_eV", 1.38, ANY).ofEach("r0, from 1.38 eV", physics.allowed(tenth, percent(25)), r0),
                all.where("Te_eV", 0, 11).ofEach("r1, below 11 eV", physics.allowed(tenth, NONE), r1),
                all.where("Te_eV", 11, ANY).ofEach("r1, from 11 eV", physics.allowed(tenth, factor(2.5)), r1));
    }

    Stream<Comparison> amjuel() {
        Ratios all = ratios("AMJUEL", "amjuel_effective_rates.csv", "Te_eV");
        return Stream.of(
                ionization(all.where("Te_eV", 0, 1), "below 1 eV", factor(2.2), NONE),
                ionization(all.where("Te_eV", 1, 5), "1 to 5 eV", factor(1.7), NONE),
                ionization(all.where("Te_eV", 5, ANY), "from 5 eV", factor(1.7), factor(2)),
                recombination(all, "all rows", percent(25), percent(40)));
    }

    /** Only nebular conditions are judged: the table resolves l, and at high density depends on how shell 2 drains. */
    Stream<Comparison> storeyHummerA() {
        Ratios nebular = nebular("Storey-Hummer A", "storey_hummer_1995_case_a.csv");
        Ratios mixed = nebular.where("ne_m3", 1e16, ANY);
        Ratios unmixed = nebular.where("ne_m3", 0, 1e16);
        return Stream.of(
                nebular.of(
                        "α",
                        physics.allowed(percent(7), percent(20)),
                        "alpha_m3_s",
                        row -> spectrum(thin, row).recombination()),
                beta(mixed, thin, "Hβ, 1e16/m³", percent(12), percent(12)),
                beta(unmixed, thin, "Hβ, thinner", NONE, NONE),
                decrement(mixed, thin, "Hα Hγ Paα over Hβ, 1e16/m³", percent(20), "Ha", "Hg", "Paa"),
                decrement(unmixed, thin, "Hα Hγ Paα over Hβ, thinner", NONE, "Ha", "Hg", "Paa"));
    }

    Stream<Comparison> storeyHummerB() {
        Ratios nebular = nebular("Storey-Hummer B", "storey_hummer_1995_case_b.csv");
        return Stream.of(
                nebular.of(
                        "α",
                        physics.allowed(percent(10), percent(15)),
                        "alpha_m3_s",
                        row -> spectrum(trapped, row).recombination()),
                beta(nebular, trapped, "Hβ", percent(10), percent(15)),
                decrement(nebular, trapped, "Hα Hγ over Hβ", percent(15), "Ha", "Hg"),
                decrement(
                        nebular.where("ne_m3", 1e16, ANY),
                        trapped,
                        "Hα Hγ Paα over Hβ, 1e16/m³",
                        percent(5),
                        "Ha",
                        "Hg",
                        "Paa"),
                decrement(nebular.where("ne_m3", 0, 1e16), trapped, "Paα over Hβ, thinner", NONE, "Paa"));
    }

    /** With the Rydberg energy of an infinitely heavy nucleus, 0.05% above hydrogen's, S at 0.345 eV is 2% lower. */
    private double ionizationWithHeavyNucleus(Published row) {
        double scale = Physics.ATOM.ionizationEnergy() / (Constants.RYDBERG_CONSTANT * Constants.HC);
        return thin.at(scale * row.get("Te_eV") * KELVIN_PER_EV, row.get("ne_m3"))
                .ionization();
    }

    /** The table has 4.2e-2 here, where its own method gives 2.4e-2. */
    private static boolean isMisprint(Published row, int shell) {
        return shell == 3 && row.get("Te_eV") == 0.69 && row.get("ne_m3") == 1e22;
    }

    private Comparison ionization(Ratios rows, String range, Tolerance johnson, Tolerance drawin) {
        return rows.of("S, " + range, physics.allowed(johnson, drawin), "S_m3_s", row -> at(row).ionization());
    }

    private Comparison recombination(Ratios rows, String range, Tolerance johnson, Tolerance drawin) {
        return rows.of("α, " + range, physics.allowed(johnson, drawin), "alpha_m3_s", row -> at(row).recombination());
    }

    private Comparison beta(Ratios rows, SteadyRates rates, String quantity, Tolerance johnson, Tolerance drawin) {
        return rows.of(
                quantity,
                physics.allowed(johnson, drawin),
                "j_Hb_W_m3",
                row -> spectrum(rates, row).emission().linePower(1, 3));
    }

    private Comparison decrement(Ratios rows, SteadyRates rates, String quantity, Tolerance allowed, String... lines) {
        return rows.ofEach(quantity, physics.allowed(allowed, allowed), row -> {
            Emission light = spectrum(rates, row).emission();
            return Stream.of(lines)
                    .map(line -> emissivity(light, line) / light.linePower(1, 3) / row.get(line + "_over_Hb"));
        });
    }

    private static double emissivity(Emission light, String line) {
        return switch (line) {
            case "Ha" -> light.linePower(1, 2);
            case "Hg" -> light.linePower(1, 4);
            default -> light.linePower(2, 3);
        };
    }

    private Ratios nebular(String table, String file) {
        return ratios(table, file, "ne_m3").where("Te_K", 5000, 20_001).where("ne_m3", 0, 1.01e16);
    }

    private Ratios ratios(String table, String file, String abscissa) {
        return new Ratios(table, physics.name(), Published.read(folder.resolve(file), "ne_m3"), abscissa);
    }

    private EffectiveCoefficients at(Published row) {
        return solved.computeIfAbsent(row, r -> thin.at(r.get("Te_eV") * KELVIN_PER_EV, r.get("ne_m3")));
    }

    private static RecombinationSpectrum spectrum(SteadyRates rates, Published row) {
        return rates.recombinationSpectrum(row.get("Te_K"), row.get("ne_m3"));
    }
}
