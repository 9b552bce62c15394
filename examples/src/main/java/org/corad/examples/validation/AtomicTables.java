package org.corad.examples.validation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.examples.validation.Comparison.Tolerance.NONE;
import static org.corad.examples.validation.Comparison.Tolerance.factor;
import static org.corad.examples.validation.Comparison.Tolerance.percent;
import static org.corad.examples.validation.Physics.ATOM;
import static org.corad.examples.validation.Published.KELVIN_PER_EV;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.BoundFree;
import org.corad.core.light.Continuum;
import org.corad.kinetics.collision.ElectronImpact;

/** Single cross-sections and rate coefficients against the tables in a folder. */
record AtomicTables(Path folder) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    Stream<Comparison> photoionization(Continuum continuum) {
        var all = new Ratios("photo-ionization", name(continuum), read("photoionization_exact.csv", "sigma_m2"), "x");
        ToDoubleFunction<Published> value =
                row -> continuum.crossSection(row.level("n"), row.get("x") * ATOM.bindingEnergy(row.level("n")));
        return Stream.of(
                all.where("x", 0, 10.01)
                        .of("σ, to 10 times threshold", percent(isExact(continuum) ? 0.2 : 30), "sigma_m2", value),
                all.where("x", 10.01, ANY)
                        .of("σ, further out", isExact(continuum) ? percent(0.2) : NONE, "sigma_m2", value));
    }

    Stream<Comparison> recombination(Continuum continuum) {
        boolean exact = isExact(continuum);
        var all = new Ratios(
                        "recombination", name(continuum), read("radiative_recombination_per_level.csv", "Te_K"), "Te_K")
                .where("Te_K", exact ? 0 : 1e3, exact ? ANY : 1.01e6);
        Continuum tall =
                Continuum.of(Hydrogen.shells(Hydrogen.MAX_SHELLS), continuum.boundFree(), continuum.freeFree());
        return Stream.of(
                all.of(
                        "shell 1",
                        percent(exact ? 0.5 : 30),
                        "alpha_n1_m3_s",
                        row -> continuum.recombination(0, row.get("Te_K"))),
                all.ofEach(
                        "shells 2 to 40",
                        percent(exact ? 0.5 : 15),
                        row -> IntStream.rangeClosed(2, 40)
                                .filter(n -> n <= 15 || n % 10 == 0)
                                .mapToObj(n -> continuum.recombination(n - 1, row.get("Te_K"))
                                        / row.get("alpha_n" + n + "_m3_s"))),
                all.of(
                        "total, 40 shells",
                        percent(exact ? 1.5 : 15),
                        "sum_n1_40_m3_s",
                        row -> total(continuum, 0, row)),
                all.of(
                        "total of case A, 200 shells",
                        percent(exact ? 1.5 : 15),
                        "alpha_A_m3_s",
                        row -> total(tall, 0, row)),
                all.of(
                        "total of case B, 200 shells",
                        percent(exact ? 1.5 : 15),
                        "alpha_B_m3_s",
                        row -> total(tall, 1, row)));
    }

    Stream<Comparison> freeFree(Continuum continuum) {
        var all = new Ratios("free-free", name(continuum), read("gaunt_free_free.csv", "g_ff"), "log10_u");
        return Stream.of(all.of(
                "Gaunt factor",
                isExact(continuum) ? percent(1) : NONE,
                "g_ff",
                row -> continuum
                        .freeFree()
                        .gauntFactor(row.get("Te_K"), Math.pow(10, row.get("log10_u")) * BOLTZMANN * row.get("Te_K"))));
    }

    /** Vriens and Smeets's formula is a rate, so the measured cross-section is also compared as one. */
    Stream<Comparison> shah(Physics physics) {
        List<Published> rows = read("shah_1987_ionization.csv", "sigma_m2");
        ElectronImpact rates = physics.collisions().electronImpact();
        ElectronImpact measured = rates.withIonization(
                0,
                rows.stream()
                        .mapToDouble(row -> row.get("E_eV") * ELECTRON_VOLT)
                        .toArray(),
                rows.stream().mapToDouble(row -> row.get("sigma_m2")).toArray());
        List<Comparison.Point> averaged = Stream.of(1.0, 2.0, 3.0, 5.0, 7.0, 10.0)
                .map(eV -> new Comparison.Point(
                        eV,
                        rates.scaledIonization(ATOM, 0, eV * KELVIN_PER_EV)
                                / measured.scaledIonization(ATOM, 0, eV * KELVIN_PER_EV)))
                .toList();
        var rate = new Comparison("Shah", "rate, 1 to 10 eV", physics.name(), NONE, averaged);
        if (rates.equals(ElectronImpact.vriensSmeets())) {
            return Stream.of(rate);
        }
        var all = new Ratios("Shah", physics.name(), rows, "E_eV");
        ToDoubleFunction<Published> value = row -> rates.equals(ElectronImpact.johnson())
                ? ElectronImpact.johnson().ionizationCrossSection(ATOM, 0, row.get("E_eV") * ELECTRON_VOLT)
                : ElectronImpact.drawin().ionizationCrossSection(ATOM, 0, row.get("E_eV") * ELECTRON_VOLT);
        return Stream.of(
                rate,
                all.where("E_eV", 0, 20)
                        .of("σ, below 20 eV", physics.allowed(factor(2), percent(25)), "sigma_m2", value),
                all.where("E_eV", 20, ANY)
                        .of("σ, from 20 eV", physics.allowed(percent(40), percent(25)), "sigma_m2", value));
    }

    Stream<Comparison> anderson(Physics physics) {
        var all = new Ratios("Anderson", physics.name(), read("anderson_collision_strengths.csv", "upsilon"), "Te_eV");
        Ratios first = all.where("n_upper", 2, 3);
        Ratios rest = all.where("n_upper", 3, ANY);
        ToDoubleFunction<Published> value = row -> physics.collisions()
                .deexcitation(row.level("n_upper"), row.level("n_lower"), row.get("Te_eV") * KELVIN_PER_EV);
        return Stream.of(
                first.where("Te_eV", 0, 10)
                        .of("1-2, below 10 eV", physics.allowed(percent(30), NONE), "q_down_m3_s", value),
                first.where("Te_eV", 10, ANY)
                        .of("1-2, from 10 eV", physics.allowed(percent(30), factor(4)), "q_down_m3_s", value),
                rest.where("Te_eV", 0, 10)
                        .of("other pairs, below 10 eV", physics.allowed(factor(3.5), NONE), "q_down_m3_s", value),
                rest.where("Te_eV", 10, ANY)
                        .of("other pairs, from 10 eV", physics.allowed(factor(3.5), factor(4)), "q_down_m3_s", value));
    }

    private List<Published> read(String name, String column) {
        return Published.read(folder.resolve(name), column);
    }

    private static double total(Continuum continuum, int firstLevel, Published row) {
        return IntStream.range(firstLevel, continuum.atom().levelCount())
                .mapToDouble(level -> continuum.recombination(level, row.get("Te_K")))
                .sum();
    }

    private static boolean isExact(Continuum continuum) {
        return continuum.boundFree().equals(BoundFree.karzasLatter());
    }

    private static String name(Continuum continuum) {
        return continuum.boundFree().toString();
    }
}
