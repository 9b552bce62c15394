package org.corad.examples.coldstarts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.cli.Corad;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ColdStartsCommandTest {
    private static CommandRun run(String arguments) {
        return CommandRun.of((Object[]) ("cold-starts --atom shells:3 --refine 0.25 " + arguments).split(" "));
    }

    private static List<Double> speeds(CommandRun run) {
        return CommandRun.rows(run.out()).stream()
                .map(row -> row.number("speed_km_s"))
                .toList();
    }

    @Test
    void aSeedFixesTheCasesAndSlowOnesAreDrawnAgain() {
        String cases = "--speed 1:30 --min-mach 3 --radiation none --count 4";
        CommandRun first = run(cases).assertDone();
        assertTrue(first.err().contains("4 of 4 cold starts converged"), first.err());
        // Sound travels at 8.3 km/s in this gas.
        assertTrue(speeds(first).stream().allMatch(speed -> speed > 24.8 && speed <= 30), first.out());
        assertEquals(speeds(first), speeds(run(cases + " --threads 1")));
        assertNotEquals(speeds(first), speeds(run(cases + " --seed 2")));
    }

    @Test
    void aFailureSetsTheExitStatus() {
        CommandRun run = run("--pressure 1:10 --count 2 --max-iterations 2");
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertTrue(run.err().contains("0 of 2"), run.err());
    }

    @Tag("slow")
    @Test
    void aShockThatChokesIsGivenUpLongBeforeItsThousandIterations() {
        String choking =
                "--speed 14.75:14.8 --pressure 0.05 --temperature 8000 --model mel:3 --min-mach 1 --refine 0.5";
        CommandRun run = CommandRun.of((Object[]) ("cold-starts --count 1 " + choking).split(" "));
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertTrue(CommandRun.rows(run.out()).get(0).number("iterations") < 200, run.out());
    }

    @Test
    void rangesWithoutShocksAreRefused() {
        run("--count 2").assertRefused("give a range");
        run("--speed 1:2").assertRefused("Mach 1.5", "speed of sound");
        run("--speed 50:40").assertRefused("--speed", "MIN below MAX");
    }
}
