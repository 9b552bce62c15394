package org.corad.examples.tables;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.examples.cli.CommandRun;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.SteadyRates;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;

class SteadyCommandTest {
    /** Badnell's recombination, ApJS 167, 334 (2006), is 2.19e-18 m³/s into all shells; 40 of them take nearly all of it. */
    @Test
    void heliumsIonHasSteadyStatesOfItsOwn() {
        CommandRun run = CommandRun.of(
                "steady",
                "--atom",
                "He+",
                "--continuum",
                "karzas-latter",
                "--temperature",
                1e4,
                "--electron-density",
                1e6);

        assertClose(2.19e-18, run.table().get(0).number("recombination_m3_s"), 0.05);
    }

    @Test
    void printsARowAPointWithTheAgreedColumnsFirst() {
        CommandRun run = steady("--temperature", "1e4,2eV", "--electron-density", "1e16,1e14/cm3");
        assertTrue(
                run.out()
                        .startsWith(
                                "T_electron_K,electron_density_m3,ionization_m3_s,recombination_m3_s,ionization_degree,cooling_W_m3,"));
        assertEquals(4, run.table().size());
        Atom atom = Hydrogen.shells(20);
        EffectiveCoefficients expected = SteadyRates.caseA(StateToState.of(atom), Continuum.kramers(atom))
                .at(1e4, 1e20);
        Row row = run.table().get(1);
        assertClose(expected.ionization(), row.number("ionization_m3_s"), 1e-6);
        assertClose(expected.balanced().linePower(1, 3), row.number("H_beta_W_m3"), 1e-6);
        assertClose(expected.ionizing().electronCooling(), row.number("electron_cooling_ionizing_W_m3"), 1e-6);
    }

    @Test
    void caseBGivesTheNebularValues() {
        Row row = steady("--temperature", 1e4, "--electron-density", 1e10, "--case", "b")
                .table()
                .get(0);
        // Storey and Hummer (1995); Kramers' cross-section and 20 shells are good to 15%.
        assertClose(2.585e-19, row.number("recombination_m3_s"), 0.15);
        assertClose(2.86, row.number("H_alpha_recombining_W_m3") / row.number("H_beta_recombining_W_m3"), 0.15);
        assertEquals(0, row.number("Ly_beta_W_m3"));
    }

    @Test
    void populationsAddUpToOne() {
        CommandRun run = steady("--temperature", 15_000, "--electron-density", 1e20, "--populations");
        assertEquals("level,fraction", run.out().lines().findFirst().orElseThrow());
        assertEquals("+", run.table().get(20).text("level"));
        assertClose(
                1,
                run.table().stream().mapToDouble(row -> row.number("fraction")).sum(),
                1e-6);
        assertEquals(
                42,
                steady("--temperature", "1e4,2e4", "--electron-density", 1e20, "--populations")
                        .table()
                        .size());
    }

    @Test
    void refusesBadInput() {
        steady("--temperature", "1e4,-5", "--electron-density", 1e20).assertRefused("--temperature");
        steady("--temperature", 1e4, "--electron-density", 1e40).assertRefused("--electron-density");
        steady("--temperature", 1e4, "--electron-density", 1e20, "--case", "C").assertRefused("--case");
    }

    private static CommandRun steady(Object... options) {
        return CommandRun.of(Stream.concat(Stream.of("steady", "--atom", "shells:20"), Stream.of(options))
                .toArray());
    }
}
