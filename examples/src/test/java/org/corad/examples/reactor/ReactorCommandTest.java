package org.corad.examples.reactor;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReactorCommandTest {
    @TempDir
    Path folder;

    private CommandRun reactor(Object... options) {
        return CommandRun.of(
                Stream.concat(Stream.of("reactor", "--atom", "shells:3", "--out", folder), Stream.of(options))
                        .toArray());
    }

    private List<Row> table(String name) throws IOException {
        return CommandRun.rows(Files.readString(folder.resolve(name)));
    }

    @Test
    void followsAMixtureWithAColumnForEachSpecies() throws IOException {
        reactor(
                        "--composition",
                        "solar",
                        "--ions",
                        "all",
                        "--heavy-temperature",
                        "7e5",
                        "--light",
                        "trapped",
                        "--no-plots")
                .assertDone();
        Row last = table("history.csv").get(200);
        double helium = last.number("n_He_m3") + last.number("n_He+_m3") + last.number("n_He++_m3");

        assertClose(0.0851, helium / (last.number("n_H_m3") + last.number("n_H+_m3")), 1e-6);
        assertTrue(last.number("n_He++_m3") > 0);
    }

    @Test
    void ranksEveryProcessAndPlotsTheLeadingOnes() throws IOException {
        reactor("--sensitivity", "--collisions", "johnson").assertDone();
        List<Row> ranks = table("sensitivity.csv");
        assertEquals(3 * 6, ranks.size());
        for (int rank = 1; rank < 6; rank++) {
            assertTrue(Math.abs(ranks.get(rank).number("largest_sensitivity"))
                    <= Math.abs(ranks.get(rank - 1).number("largest_sensitivity")));
        }
        assertTrue(ranks.get(0).number("largest_sensitivity") > 0.1);
        assertTrue(Files.size(folder.resolve("sensitivity.png")) > 10_000);
    }

    @Test
    void tenTimesEveryRateTakesATenthOfTheTime() throws IOException {
        reactor("--duration", "1ms", "--no-plots").assertDone();
        double slow = table("history.csv").get(145).number("ionization_degree");
        reactor("--duration", "100us", "--scale", "all=10", "--no-plots").assertDone();
        assertClose(slow, table("history.csv").get(145).number("ionization_degree"), 1e-4);
    }

    @Test
    void badScalesAreRefusedWithWhatIsAllowed() {
        reactor("--scale", "exitation=2").assertRefused("exitation", "excitation, ionization, atom-impact, elastic");
        reactor("--scale", "elastic=0").assertRefused("elastic", "positive");
        reactor("--scale", "elastic").assertRefused("FAMILY=FACTOR");
        reactor("--scale", "elastic=1,2").assertRefused("several factors");
        reactor("--scale", "excitation:2-1=2").assertRefused("excitation:1-2");
        reactor("--scale", "excitation:1-9=2").assertRefused("levels 1 to 3");
        assertTrue(reactor("--scale", "atom-impact=2", "--no-plots")
                .assertDone()
                .err()
                .contains("--scale atom-impact is ignored"));
    }
}
