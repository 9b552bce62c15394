package org.corad.shock;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of the range, from a cold start. Few shells and cells keep them quick, and make them no easier. */
class HardShocksTest {
    @ParameterizedTest(name = "{0} km/s, {1} Pa, {2} K")
    @CsvSource({"100, 0.05, 3000", "100, 500, 8000", "75, 5, 5000", "45, 0.05, 5000", "15, 0.05, 3000", "60, 0.05, 8000"
    })
    void converges(double speed, double pressure, double temperature) {
        ShockResult result = Cases.shells(4, speed)
                .pressure(pressure)
                .temperature(temperature)
                .refinement(0.5)
                .build()
                .solve();
        Cases.assertConserves(result);
        assertFalse(result.isPrecursorCutOff());
        for (int cell = 0; cell < result.profile().size(); cell++) {
            for (double population : result.profile().state(cell).plasma().populations()) {
                assertTrue(population > 0);
            }
        }
    }

    @Test
    void frontsMayLeaveADomainThatIsFixed() {
        ShockResult shortAhead =
                Cases.shells(4, 90).upstreamLength(2000).refinement(0.5).build().solve();
        Cases.assertConserves(shortAhead);
        assertTrue(shortAhead.isPrecursorCutOff());
        ShockResult shortBehind = Cases.shells(4, 90)
                .downstreamLength(300)
                .refinement(0.5)
                .build()
                .solve();
        Cases.assertConserves(shortBehind);
        assertTrue(shortBehind.isRelaxationCutOff());
    }
}
