package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.PROTON_MASS;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.kinetics.testkit.RateChecks;
import org.corad.testing.AwkwardAtom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionsTest {
    private static final Collisions HYDROGEN = Collisions.drawin(Hydrogen.shells(20));
    private static final Collisions GROUND = Collisions.drawin(Hydrogen.shells(1));

    @Provide
    Arbitrary<Double> temperatures() {
        return Plasmas.wide().temperatures();
    }

    @Property(tries = 60)
    void everyProcessKeepsDetailedBalance(@ForAll("temperatures") double t) {
        for (Collisions c : List.of(HYDROGEN, Collisions.drawin(AwkwardAtom.ATOM))) {
            RateChecks.excitationBalance(
                    c.atom(), t, (i, j) -> c.excitation(i, j, t), (j, i) -> c.deexcitation(j, i, t), 1e-12);
            RateChecks.ionizationBalance(
                    c.atom(), t, i -> c.ionization(i, t), i -> c.threeBodyRecombination(i, t), 1e-12);
            assertTrue(c.threeBodyRecombination(0, t) > 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"300, 4.11712e-19", "5000, 2.48153e-19", "20000, 1.17835e-19", "50000, 4.55217e-20"})
    void brunosFit(double temperature, double crossSection) {
        assertClose(crossSection, MomentumTransfer.bruno().crossSection(temperature), 1e-5);
        assertClose(crossSection, crossSectionSeenIn(gas(1e20, 0, 1e18, temperature), 1e20), 1e-3);
    }

    @Test
    void brunosFitIsContinuedSmoothlyAndStaysPositive() {
        double[] logs = new double[2000];
        for (int k = 0; k < logs.length; k++) {
            logs[k] = Math.log(MomentumTransfer.bruno().crossSection(Math.exp(k / 100.0)));
            assertBelow(1e-3, k < 2 ? 0 : logs[k] - 2 * logs[k - 1] + logs[k - 2], "curvature at step " + k);
        }
    }

    /** Liboff's form with electrons alone screening at twice the density; the limits grow as 1/T*. */
    @ParameterizedTest
    @CsvSource({
        "10000, 0.5e18, 3.53424e-17, 1e-4",
        "50000, 0.5e21, 1.23128e-18, 2e-4",
        "10000, 0.5e21, 2.01934e-17, 3e-3"
    })
    void coulombCrossSectionTendsToLiboffs(double temperature, double electrons, double expected, double tolerance) {
        assertClose(expected, crossSectionSeenIn(gas(0, 1e20, electrons, temperature), 1e20), tolerance);
    }

    @Test
    void heatFlowsFromHotToColdWhereTheCoulombLogarithmIsNegative() {
        PlasmaState dense = gas(0, 1e24, 1e24, 300);
        assertTrue(GROUND.elasticHeating(dense.withTemperatures(400, 300)) > 0);
        assertTrue(GROUND.elasticHeating(dense.withTemperatures(200, 300)) < 0);
        assertEquals(0, GROUND.elasticHeating(gas(1e20, 1e20, 0, 300)));
    }

    @Test
    void anotherElementGivesRatesButAModelAsksForItsElasticCrossSection() {
        Collisions bare = Collisions.drawin(AwkwardAtom.ATOM);
        assertTrue(bare.ionization(0, 3e4) > 0);
        assertRefused(() -> StateToState.of(bare), "awkward", "withElastic");
        Collisions shipped = serialized(bare.withElastic(MomentumTransfer.constant(6e-20)));
        assertEquals(6e-20, StateToState.of(shipped).collisions().elastic().crossSection(1e4));
    }

    @Test
    void refusesBadArgumentsAndBadRates() {
        assertRefused(() -> HYDROGEN.excitation(2, 1, 1e4), "lower level = 2");
        assertRefused(() -> HYDROGEN.ionization(20, 1e4), "= 20", "[0, 19]");
        assertRefused(() -> HYDROGEN.deexcitation(1, 0, Double.NaN), "electron temperature = NaN");
        assertRefused(() -> MomentumTransfer.constant(-1), "cross-section = -1.0");
        Collisions faulty = Collisions.of(HYDROGEN.atom(), new ElectronImpact() {
            @Override
            public double scaledExcitation(Atom atom, int lower, int upper, double temperature) {
                return Double.NaN;
            }

            @Override
            public double scaledIonization(Atom atom, int level, double temperature) {
                return -1;
            }
        });
        assertRefused(() -> faulty.excitation(0, 1, 1e4), "excitation from level 0 to 1", "NaN");
        assertRefused(() -> faulty.threeBodyRecombination(3, 1e4), "ionization of level 3", "-1.0");
    }

    private static PlasmaState gas(double atoms, double ions, double electrons, double temperature) {
        return PlasmaState.of(GROUND.atom(), new double[] {atoms}, ions, 2 * temperature, temperature)
                .withElectronDensity(electrons);
    }

    private static double crossSectionSeenIn(PlasmaState gas, double targets) {
        double temperature = gas.electronTemperature();
        double collisions = gas.electronDensity() * targets * Collisions.meanSpeed(temperature);
        return GROUND.elasticHeating(gas) / (4 * ELECTRON_MASS / PROTON_MASS * collisions * BOLTZMANN * temperature);
    }
}
