package org.corad.examples.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.validation.Comparison.Point;
import org.corad.examples.validation.Comparison.Tolerance;
import org.corad.testing.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PublishedRatesTest {
    @Test
    @Tag("data")
    void everyTableIsMetButForOneKnownMiss() {
        List<Comparison> all = ValidateRatesCommand.compare(ReferenceData.path("reference"));
        List<Comparison> missed = all.stream().filter(c -> !c.passes()).toList();
        // The row "S at the same Ry/kT" passes, which shows that the choice of Rydberg energy is enough to explain it.
        assertEquals(
                List.of("Johnson-Hinnov S, 0.345 eV Johnson"),
                missed.stream()
                        .map(c -> c.table() + " " + c.quantity() + " " + c.model())
                        .toList());
        assertEquals(1.104, missed.get(0).ratios().getMax(), 1e-3, "a regression pin, not a tolerance");

        for (String table : List.of("Shah", "Anderson", "AMJUEL")) {
            Map<String, Double> misfit = all.stream()
                    .filter(c -> c.table().equals(table))
                    .collect(Collectors.groupingBy(
                            Comparison::model, Collectors.averagingDouble(Comparison::typicalFactor)));
            assertTrue(misfit.get("Johnson") < misfit.get("Vriens-Smeets"), table + " " + misfit);
        }
    }

    @Test
    void aComparisonFailsOnNanAndOnNothing() {
        for (List<Point> points : List.of(List.<Point>of(), List.of(new Point(1, Double.NaN)))) {
            assertFalse(new Comparison("", "", "", Tolerance.NONE, points).passes());
        }
        assertFalse(new Comparison("", "", "", Tolerance.percent(10), List.of(new Point(1, 1.11))).passes());
        CommandRun.of("validate-rates", "nowhere").assertRefused("photoionization_exact.csv", "no such file");
    }
}
