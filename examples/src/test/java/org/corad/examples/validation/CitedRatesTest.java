package org.corad.examples.validation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.examples.validation.Physics.ATOM;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;

import org.corad.core.light.Continuum;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.Emission;
import org.corad.kinetics.steady.RecombinationSpectrum;
import org.corad.kinetics.steady.SteadyRates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few values of each table that {@link PublishedRatesTest} reads whole, with its tolerances. Units are SI, or eV. */
class CitedRatesTest {
    private static final double KELVIN_PER_EV = ELECTRON_VOLT / BOLTZMANN;
    private static final Continuum EXACT = Continuum.karzasLatter(ATOM);
    private static final Collisions JOHNSON = Collisions.of(ATOM, ElectronImpact.johnson());
    private static final SteadyRates CASE_A = SteadyRates.caseA(StateToState.of(JOHNSON), EXACT);
    private static final SteadyRates CASE_B = SteadyRates.caseB(StateToState.of(JOHNSON), EXACT);

    private static void assertWithinFactor(double expected, double actual, double factor) {
        assertBelow(Math.log(factor), Math.log(actual / expected), "logarithm of " + actual + " over " + expected);
    }

    /** By the recurrences of Burgess, Mem. RAS 69, 1 (1965). */
    @ParameterizedTest
    @CsvSource({"1, 1.2, 3.85965e-22", "2, 100, 1.24849e-27", "5, 3, 1.49025e-22", "20, 1.2, 8.99136e-21"})
    void photoionization(int shell, double thresholds, double crossSection) {
        assertClose(crossSection, EXACT.crossSection(shell - 1, thresholds * ATOM.bindingEnergy(shell - 1)), 0.002);
    }

    /** Cloudy's: Ferland et al., RMxAA 53, 385 (2017). */
    @ParameterizedTest
    @CsvSource({"1, 1e4, 1.5840e-19", "2, 1e4, 7.6885e-20", "10, 1e4, 5.4589e-21", "3, 1e6, 4.3847e-22"})
    void recombination(int shell, double temperature, double coefficient) {
        assertClose(coefficient, EXACT.recombination(shell - 1, temperature), 0.005);
    }

    /** Van Hoof et al., MNRAS 444, 420 (2014), at log10(hν/kT) = -1.4. */
    @ParameterizedTest
    @CsvSource({"1578.88, 1.44821", "15788.8, 1.74211", "628562, 2.24619"})
    void freeFree(double temperature, double gauntFactor) {
        double energy = Math.pow(10, -1.4) * BOLTZMANN * temperature;
        assertClose(gauntFactor, EXACT.freeFree().gauntFactor(temperature, energy), 0.01);
    }

    /** Measured by Shah, Elliott and Gilbody, J. Phys. B 20, 3501 (1987). */
    @ParameterizedTest
    @CsvSource({"21.4, 3.39e-21", "30.5, 5.1e-21", "75.5, 5.91e-21"})
    void ionization(double electronVolts, double crossSection) {
        double energy = electronVolts * ELECTRON_VOLT;
        assertClose(crossSection, ElectronImpact.drawin().ionizationCrossSection(ATOM, 0, energy), 0.25);
        assertClose(crossSection, ElectronImpact.johnson().ionizationCrossSection(ATOM, 0, energy), 0.4);
    }

    /** Anderson et al., J. Phys. B 33, 1255 (2000) and 35, 1613 (2002). */
    @ParameterizedTest
    @CsvSource({"1, 2, 5, 6.6676e-15, 1.3", "1, 3, 20, 7.2601e-16, 3.5", "2, 3, 10, 2.0684e-13, 3.5"})
    void deexcitation(int lower, int upper, double electronVolts, double coefficient, double factor) {
        assertWithinFactor(
                coefficient, JOHNSON.deexcitation(upper - 1, lower - 1, electronVolts * KELVIN_PER_EV), factor);
    }

    /** Johnson and Hinnov, JQSRT 13, 333 (1973), with the population coefficients of shell 3. */
    @ParameterizedTest
    @CsvSource({
        "1.38, 1e16, 3.0e-19, 3.3e-19, 0.11, 7.1e-8",
        "2.76, 1e20, 2.0e-16, 3.1e-19, 0.82, 2.1e-4",
        "88,   1e18, 3.6e-14, 7.2e-21, 1.5,  8.8e-6"
    })
    void johnsonAndHinnov(double electronVolts, double density, double s, double alpha, double r0, double r1) {
        EffectiveCoefficients found = CASE_A.at(electronVolts * KELVIN_PER_EV, density);
        assertClose(s, found.ionization(), 0.1);
        assertClose(alpha, found.recombination(), 0.1);
        assertClose(r0, found.r0(2), 0.1);
        assertClose(r1, found.r1(2), 0.1);
    }

    /** Reiter's AMJUEL, reactions 2.1.5 and 2.1.8. */
    @ParameterizedTest
    @CsvSource({"1, 1e18, 1.2883e-20, 6.0223e-19", "2, 1e20, 3.6905e-17, 4.7872e-19", "10, 1e17, 7.3467e-15, 6.124e-20"
    })
    void amjuel(double electronVolts, double density, double s, double alpha) {
        EffectiveCoefficients found = CASE_A.at(electronVolts * KELVIN_PER_EV, density);
        assertWithinFactor(s, found.ionization(), 1.7);
        assertClose(alpha, found.recombination(), 0.25);
    }

    /** Storey and Hummer, MNRAS 272, 41 (1995), at 10,000 K and 1e16 per m³: α, Hβ in W m³, and Hα over Hβ. */
    @ParameterizedTest
    @CsvSource({"A, 5.018e-19, 7.439e-39, 2.218", "B, 3.083e-19, 1.532e-38, 2.624"})
    void storeyAndHummer(char letter, double alpha, double beta, double decrement) {
        boolean thin = letter == 'A';
        RecombinationSpectrum found = (thin ? CASE_A : CASE_B).recombinationSpectrum(1e4, 1e16);
        Emission light = found.emission();
        assertClose(alpha, found.recombination(), thin ? 0.07 : 0.1);
        assertClose(beta, light.linePower(1, 3), thin ? 0.12 : 0.1);
        assertClose(decrement, light.linePower(1, 2) / light.linePower(1, 3), thin ? 0.2 : 0.05);
    }
}
