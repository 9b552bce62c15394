package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.StateToState;
import org.corad.radiation.Optics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from a separate solver of the same equations, with the tolerances that came with them, and the paper's own. */
class ReferenceShocksTest {
    private static ShockResult profileCase;

    @ParameterizedTest(name = "{0} km/s, {1}")
    @CsvSource({
        "40, dark,      20, 0.000481, 5,     144.14, 40698,  7.00,   0.4585, 23650, 0.4585, 0,     0",
        "40, continuum, 20, 0.00234,  5.021, 144.12, 40698,  3.82,   0.4445, 23710, 0.0821, 1.426, 1.421",
        "40, lines,     20, 0.00832,  5.012, 144.13, 40665,  2.293,  0.4489, 23860, 0.0721, 1.500, 1.474",
        "60, lines,     20, 0.256,    7.225, 323.64, 85777,  0.1247, 0.9971, 36230, 0.0266, 5.914, 5.491"
    })
    void headlinesAgree(ArgumentsAccessor row) {
        double speed = row.getDouble(0);
        String kind = row.getString(1);
        int shells = row.getInteger(2);
        double preIonization = row.getDouble(3);
        double prePressure = row.getDouble(4);
        double postPressure = row.getDouble(5);
        double postTemperature = row.getDouble(6);
        double halfDistance = row.getDouble(7);
        double peakIonization = row.getDouble(8);
        double peakTemperature = row.getDouble(9);
        double lateIonization = row.getDouble(10);
        double megawattsUp = row.getDouble(11);
        double megawattsDown = row.getDouble(12);
        ShockCase.Builder shock = Cases.reference(shells, speed);
        Optics optics = Cases.paperRange(shells);
        switch (kind) {
            case "dark" -> shock.withoutRadiation();
            case "continuum" -> shock.optics(optics.withoutLines());
            case "wide" -> shock.optics(optics.withRange(100e-10, 100e-6));
            // The reference cuts lines off at 1 nm, which in dense gas loses 4% of the flux.
            case "dense" ->
                shock.optics(optics.withWindowScale(1))
                        .pressure(500)
                        .upstreamLength(20)
                        .downstreamLength(5);
            default -> shock.optics(optics);
        }
        ShockResult result = shock.build().solve();
        double late = result.stateAt(0.8 * result.downstreamLength()).plasma().ionizationDegree();
        double pressure = kind.equals("dense") ? 500 : 5;
        double dark = Jump.CONSERVATIVE
                .across(result.shockCase().freeStream(), ElectronCompression.ISOTHERMAL)
                .plasma()
                .heavyTemperature();
        assertAll(
                () -> assertEffect(pressure, prePressure, result.value(Headline.PRE_SHOCK_PRESSURE), 2e-4 * pressure),
                () -> assertEffect(dark, postTemperature, result.value(Headline.POST_SHOCK_TEMPERATURE), 1),
                () -> agrees(preIonization, result, Headline.PRE_SHOCK_IONIZATION, 0.08),
                () -> agrees(prePressure, result, Headline.PRE_SHOCK_PRESSURE, 0.03),
                () -> agrees(postPressure, result, Headline.POST_SHOCK_PRESSURE, 0.002),
                () -> agrees(postTemperature, result, Headline.POST_SHOCK_TEMPERATURE, 0.002),
                () -> agrees(halfDistance, result, Headline.HALF_IONIZATION_DISTANCE, 0.05),
                () -> agrees(peakIonization, result, Headline.PEAK_IONIZATION, 0.01),
                () -> agrees(peakTemperature, result, Headline.PEAK_ELECTRON_TEMPERATURE, 0.02),
                () -> assertClose(lateIonization, late, 0.05, "late ionization"),
                () -> agrees(1e6 * megawattsUp, result, Headline.UPSTREAM_FLUX, 0.02),
                () -> agrees(1e6 * megawattsDown, result, Headline.DOWNSTREAM_FLUX, 0.02),
                () -> Cases.assertConserves(result));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0} km/s, {1}")
    @CsvSource({
        "60, dark,      20, 0.000481, 5,     325.87, 86176,  3.56,   0.9893, 33160, 0.9893, 0,     0",
        "30, lines,     20, 0.00276,  4.993, 80.54,  24744,  9.62,   0.2316, 18890, 0.1047, 0.456, 0.474",
        "40, lines,     40, 0.00834,  5.011, 144.13, 40664,  2.293,  0.4476, 23860, 0.0717, 1.499, 1.473",
        "40, wide,      20, 0.00837,  5.012, 144.12, 40664,  2.290,  0.4489, 23860, 0.0727, 1.637, 1.611",
        "50, lines,     20, 0.0375,   5.203, 225.71, 61078,  0.635,  0.7319, 28860, 0.0424, 3.268, 3.124",
        "65, lines,     20, 0.442,    9.587, 378.07, 99662,  0.0674, 0.9997, 41490, 0.0242, 7.520, 6.915",
        "70, lines,     10, 0.634,    12.11, 436.88, 114480, 0.0406, 0.9999, 51010, 0.0288, 9.252, 8.476",
        "40, dense,     20, 0.00175,  501.4, 14419,  40696,  0.0467, 0.3910, 22930, 0.1753, 97.7,  94.6"
    })
    void headlinesAgreeInTheOtherCases(ArgumentsAccessor row) {
        headlinesAgree(row);
    }

    private static void agrees(double expected, ShockResult result, Headline headline, double tolerance) {
        assertClose(expected, result.value(headline), tolerance, headline.name());
    }

    /**
     * Radiation changes some numbers by less than their tolerance, so the change itself must agree to a quarter, and to the
     * reference's last digit.
     */
    private static void assertEffect(double dark, double expected, double computed, double digit) {
        assertBelow(0.25 * Math.abs(expected - dark) + digit, computed - expected, "error of the change from " + dark);
    }

    /** The profile came with no tolerances: shares get that of the pre-shock ionization, temperatures the peak's. */
    @ParameterizedTest(name = "x = {0} m")
    @CsvSource({
        "-100, 0.00457, 4967,  4955,  1.63e-6",
        "-10,  0.00690, 4968,  4999,  2.17e-6",
        "0.5,  0.0122,  40260, 21570, 9.72e-5",
        "2,    0.110,   32890, 23860, 2.18e-4",
        "5,    0.434,   11650, 11640, 9.91e-6",
        "10,   0.449,   10030, 10020, 1.79e-5",
        "20,   0.425,   9416,  9416,  2.29e-5",
        "100,  0.252,   8864,  8864,  1.40e-5"
    })
    void theProfileAgrees(double x, double ionization, double heavy, double electron, double secondShell) {
        if (profileCase == null) {
            profileCase = Cases.reference(20, 40).build().solve();
        }
        PlasmaState gas = profileCase.stateAt(x).plasma();
        if (x < 0) {
            assertEffect(5000, heavy, gas.heavyTemperature(), 1);
            assertEffect(5000, electron, gas.electronTemperature(), 1);
        }
        assertAll(
                () -> assertClose(ionization, gas.ionizationDegree(), 0.08, "ionization"),
                () -> assertClose(heavy, gas.heavyTemperature(), 0.02, "heavy temperature"),
                () -> assertClose(electron, gas.electronTemperature(), 0.02, "electron temperature"),
                () -> assertClose(secondShell, gas.population(1) / gas.elementDensity(), 0.08, "shell 2"));
    }

    /**
     * What radiation changes, as a part of what it changes in the paper, whose precursor is more ionized than a converged
     * one. Without radiation each part is 0.
     */
    @ParameterizedTest(name = "{0} km/s")
    @CsvSource({"40, 5.087, 5034.509, 142.79,  40331.96", "60, 6.56,  5548.98,  278.84,  73744.47"})
    void thePublishedJumpMeetsTableOne(ArgumentsAccessor row) {
        double speed = row.getDouble(0);
        double prePressure = row.getDouble(1);
        double preTemperature = row.getDouble(2);
        double postPressure = row.getDouble(3);
        double postTemperature = row.getDouble(4);
        ShockResult result =
                Cases.reference(20, speed).jump(Jump.PUBLISHED).build().solve();
        PlasmaState dark = Jump.PUBLISHED
                .across(result.shockCase().freeStream(), ElectronCompression.ISOTHERMAL)
                .plasma();
        double ahead = result.profile().preShock().plasma().heavyTemperature();
        if (speed < 50) {
            // The paper's precursor warms here. A converged one cools, as the second solver's does by 32 K at 40 km/s.
            assertTrue(ahead > 4960 && ahead < 4985, "the precursor is at " + ahead + " K");
        } else {
            assertPart(speed > 55 ? 0.4 : speed > 50 ? 0.2 : 0.01, 5000, preTemperature, ahead);
        }
        assertAll(
                () -> assertPart(0.1, 5, prePressure, result.value(Headline.PRE_SHOCK_PRESSURE)),
                () -> assertPart(0.5, dark.pressure(), postPressure, result.value(Headline.POST_SHOCK_PRESSURE)),
                () -> assertPart(
                        0.5, dark.heavyTemperature(), postTemperature, result.value(Headline.POST_SHOCK_TEMPERATURE)));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0} km/s")
    @CsvSource({
        "45, 5.22,  5082.56,  178.46,  49209.53",
        "50, 5.46,  5171.12,  214.91,  58231.51",
        "55, 5.89,  5320.73,  249.15,  66616.85",
        "65, 7.50,  5892.28,  306.054, 80208.88",
        "70, 8.61,  6322.32,  333.62,  86745.66"
    })
    void thePublishedJumpMeetsTheRestOfTableOne(ArgumentsAccessor row) {
        thePublishedJumpMeetsTableOne(row);
    }

    private static void assertPart(double least, double dark, double printed, double computed) {
        double part = (computed - dark) / (printed - dark);
        assertTrue(
                part > least && part < 1, computed + " has " + part + " of the change from " + dark + " to " + printed);
    }

    /**
     * A regression pin, and no validation: the number of steps was fitted to Table 1. It keeps the manual's evidence that the
     * paper's precursor is an iterate. The converged one is 1.4% and 1.1% lower ahead.
     */
    @Test
    void regressionPinOfALambdaIterationStoppedAtAFittedStep() {
        ShockCase shock = ShockCase.builder()
                .preset(Preset.PAPER)
                .model(StateToState.of(Hydrogen.shells(20)))
                .refinement(0.25)
                .upstreamLength(2000)
                .downstreamLength(500)
                .iteration(Iteration.LAMBDA)
                .maxIterations(170)
                .build();
        ShockResult iterate =
                assertThrows(NotConvergedException.class, shock::solve).lastState();
        agrees(5.087, iterate, Headline.PRE_SHOCK_PRESSURE, 0.004);
        assertClose(5034.509, iterate.profile().preShock().plasma().heavyTemperature(), 0.004);
        agrees(142.79, iterate, Headline.POST_SHOCK_PRESSURE, 0.002);
    }
}
