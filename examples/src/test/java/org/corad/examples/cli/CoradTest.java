package org.corad.examples.cli;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;

class CoradTest {
    @Test
    void levelsAreNumberedFromOneAndEndWithTheLimit() {
        List<Row> rows = CommandRun.of("levels").table();
        assertEquals(
                List.of("level", "label", "energy_eV", "weight"), rows.get(0).header());
        assertEquals(List.of("1", "1", "0", "2"), rows.get(0).cells());
        assertEquals("limit", rows.get(40).text("label"));
        assertClose(13.598434600, rows.get(40).number("energy_eV"), 1e-10);
    }

    @Test
    void airAndVacuumWavelengthsStandApart() {
        List<Row> rows = CommandRun.of("lines", "--atom", "shells:3").table();
        assertEquals("", rows.get(0).text("wavelength_air_nm"));
        assertEquals(656.46, rows.get(2).number("wavelength_vacuum_nm"), 0.005);
        assertEquals(656.28, rows.get(2).number("wavelength_air_nm"), 0.005);
    }

    @Test
    void ratesHoldEveryProcessAtEveryTemperature() {
        List<Row> rows = CommandRun.of("rates", "--temperature", "1e4,1eV", "--atom", "shells:2")
                .table();
        assertEquals(16, rows.size());
        assertEquals(
                List.of("10000", "ionization", "1", "+"), rows.get(2).cells().subList(0, 4));
        assertClose(3.69871e-20, rows.get(0).number("coefficient_SI"), 1e-5);
        assertClose(11_604.518, rows.get(8).number("T_electron_K"), 1e-7);
    }

    @Test
    void outputIsTheSameInEveryLocale() {
        String expected =
                CommandRun.of("lines", "--atom", "shells:4").assertDone().out();
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertEquals(
                        expected, CommandRun.of("lines", "--atom", "shells:4").out());
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void badInputGetsOneLineThatNamesIt() {
        CommandRun.of("levels", "--atom", "shells:201").assertRefused("201", "200");
        CommandRun.of("levels", "--preset", "best").assertRefused("best", "refined");
        CommandRun.of("levels", "--model", "mle:3").assertRefused("mle:3", "mel:K");
        CommandRun.of("lines", "--collisions", "jonson").assertRefused("jonson", "johnson");
        CommandRun.of("levels", "--continuum", "gaunt").assertRefused("gaunt", "kramers");
        CommandRun.of("level").assertRefused("did you mean", "levels");
        CommandRun.of("rates").assertRefused("--temperature");
        CommandRun.of("rates", "--temperature", "-5").assertRefused("-5", "positive");
        CommandRun.of("rates", "--temperature", "NaN").assertRefused("NaN");
        CommandRun.of("rates", "--temperature", "300F").assertRefused("'F'", "eV");
    }

    @Test
    void helpListsTheCommands() {
        assertTrue(CommandRun.of("--help").assertDone().out().contains("levels"));
        assertTrue(CommandRun.of("rates", "--help").assertDone().out().contains("--preset"));
        assertEquals(Corad.BAD_INPUT, CommandRun.of().status());
    }

    @Test
    void whatIsIgnoredOrOutOfRangeGetsANote() {
        String notes = CommandRun.of("rates", "--temperature", 2, "--atom", "shells:2", "--model", "mel:2")
                .assertDone()
                .err();
        assertTrue(notes.contains("--model is ignored") && notes.contains("is 2, below 50"), notes);
        assertTrue(CommandRun.of("levels", "--collisions", "johnson")
                .assertDone()
                .err()
                .contains("--collisions is ignored"));
        assertEquals(
                "",
                CommandRun.of("rates", "--temperature", 1e4, "--atom", "shells:2")
                        .assertDone()
                        .err());
    }

    @Test
    void aTableStopsWhenItCannotBeWritten() {
        var writes = new AtomicInteger();
        var full = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                if (writes.incrementAndGet() > 100) {
                    throw new IOException("full");
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        var err = new StringWriter();
        assertEquals(
                Corad.FAILED,
                Corad.run(new PrintWriter(full), new PrintWriter(err), "rates", "--temperature", "1000:2000:1"));
        assertTrue(
                writes.get() < 300 && err.toString().contains("cannot write to standard output"), writes + " " + err);
    }

    @Test
    void hugeRequestsAreRefusedWithTheLimit() {
        CommandRun.of("equilibrium", "--temperature", "1000:99000:1", "--pressure", "1:99000:1")
                .assertRefused("at most 1000000 rows");
        CommandRun.of("rates", "--temperature", "1000:99000:1").assertRefused("at most 20000000 rows");
        CommandRun.of("steady", "--temperature", "1000:99000:1", "--electron-density", "1e10:1e20:x2")
                .assertRefused("at most 100000 rows");
        String many = "1:65536:1";
        CommandRun.of("sweep", "--speed", many, "--pressure", many, "--temperature", many, "--scale", "all=1,2")
                .assertRefused("number of cases", "10000");
    }

    @Test
    void amountsThatLookLikeLogarithmsGetANote() {
        Function<String, String> notes =
                gas -> CommandRun.of("equilibrium", "--temperature", 6000, "--pressure", 1, "--composition", gas)
                        .assertDone()
                        .err();
        for (String gas : List.of("H:12,He:10.93,Fe:7.5", "H:12,He:11", "He:10.93,C:8.43")) {
            assertTrue(notes.apply(gas).contains("--composition log:" + gas), gas);
        }
        for (String gas : List.of("log:H:12,He:10.93,Fe:7.5", "H:12,He:1", "H:10,He:2", "solar")) {
            assertFalse(notes.apply(gas).contains("log:"), gas);
        }
    }

    @Test
    void steadyHydrogenWithDrawinsRatesPointsToBetterOnes() {
        Function<String, String> notes =
                option -> CommandRun.of("steady", "--temperature", "2eV", "--electron-density", 1e18, option)
                        .assertDone()
                        .err();
        assertTrue(notes.apply("--case=A").contains("--preset refined"));
        for (String option : List.of("--preset=refined", "--collisions=drawin", "--atom=helium")) {
            assertFalse(notes.apply(option).contains("--preset refined"), option);
        }
    }
}
