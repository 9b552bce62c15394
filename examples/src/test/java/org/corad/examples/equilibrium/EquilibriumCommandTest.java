package org.corad.examples.equilibrium;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.corad.examples.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquilibriumCommandTest {
    @Test
    void hasAllIonsUnlessToldOtherwiseAndThenWarns() {
        CommandRun all = CommandRun.of("equilibrium", "--atom", "argon", "--pressure", "1atm", "--temperature", 25_000);
        CommandRun single = CommandRun.of(
                "equilibrium", "--atom", "argon", "--pressure", "1atm", "--temperature", 25_000, "--ions", "single");

        assertTrue(all.table().get(0).number("n_Ar++_m3") > 4e22 && all.err().isEmpty(), all.err());
        assertTrue(single.err().contains("--ions all"), single.err());
        assertTrue(CommandRun.of("equilibrium", "--pressure", 1, "--temperature", 9000, "--ions", "all")
                .err()
                .contains("--ions is ignored"));
    }

    /** Boulos, Fauchais and Pfender, Handbook of Thermal Plasmas (2023): hydrogen at 1 atm. */
    @ParameterizedTest
    @CsvSource({
        "3000, 7.43e-3, 7.87e4, 4.50e-5, 7.21,",
        "6000, 2.03e-3, 2.31e4, 6.26e-5, 2.17,",
        "10000, 1.19e-3, 5.16e4, 9.99e-5, 4.12, 1824",
        "15000, 5.56e-4, 2.83e5, 2.21e-5, 7.06, 7246",
        "20000, 3.15e-4, 8.82e4, 5.28e-6, 3.54, 10640"
    })
    void meetsBoulosTable(
            double temperature, double density, double capacity, double viscosity, double thermal, Double electrical) {
        var row = CommandRun.of(
                        "equilibrium", "--composition", "H2:1", "--pressure", "1atm", "--temperature", temperature)
                .table()
                .get(0);
        assertClose(density, row.number("density_kg_m3"), 0.03);
        assertClose(capacity, row.number("cp_J_kg_K"), 0.10);
        assertClose(viscosity, row.number("viscosity_Pa_s"), 0.20);
        assertClose(thermal, row.number("thermal_conductivity_W_m_K"), 0.30);
        if (electrical != null) {
            assertClose(electrical, row.number("electrical_conductivity_S_m"), 0.10);
        }
    }

    @Test
    void keepsAChosenAtomAndSaysThatItDoesNotFit(@TempDir Path folder) throws IOException {
        CommandRun run = CommandRun.of(
                "equilibrium", "--atom", "shells:40", "--pressure", "1e5", "--temperature", "20000", "--out", folder);
        assertEquals(40, run.table().get(0).number("levels"));
        assertTrue(run.err().contains("too dense to hold shells above 6"), run.err());
        assertEquals(run.out().lines().toList(), Files.readAllLines(folder.resolve("equilibrium.csv")));
        assertTrue(Files.size(folder.resolve("equilibrium.png")) > 0);
    }

    @Test
    void aGasWithoutHydrogenGetsItsOwnAtom() {
        var row = CommandRun.of("equilibrium", "--composition", "Ar:1", "--pressure", "1e5", "--temperature", "300")
                .table()
                .get(0);
        assertClose(520.3, row.number("cp_J_kg_K"), 1e-3);
    }

    @Test
    void refusesByName() {
        CommandRun.of("equilibrium", "--pressure", "1", "--temperature", "2").assertRefused("--temperature", "10");
    }
}
