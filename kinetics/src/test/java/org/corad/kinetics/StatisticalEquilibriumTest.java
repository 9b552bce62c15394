package org.corad.kinetics;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticalEquilibriumTest {
    private static final Atom ATOM = Hydrogen.shells(15);
    private static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    private static final RadiativeRates THIN = RadiativeRates.thin(CONTINUUM);
    private static final StateToState MODEL = StateToState.of(ATOM);
    private static final StatisticalEquilibrium STEADY = serialized(StatisticalEquilibrium.of(MODEL));

    @Provide
    Arbitrary<PlasmaState> plasmas() {
        return Plasmas.wide().farFromEquilibrium(ATOM);
    }

    @Property
    void everySourceVanishes(@ForAll("plasmas") PlasmaState given) {
        double[] state = MODEL.toArray(
                STEADY.atElectronDensity(1e20, given.electronTemperature(), given.electronDensity(), THIN));
        int size = state.length;
        int heavy = MODEL.layout().electrons();
        double[] sources = new double[size];
        double[] jacobian = new double[size * size];
        MODEL.newWorkspace().jacobian(state, THIN, sources, jacobian);
        assertClose(1e20, Arrays.stream(state, 0, heavy).sum(), 1e-14);
        for (int i = 0; i < heavy; i++) {
            assertBelow(1e-12 * Math.abs(jacobian[i * size + i] * state[i]) + 1e-250, sources[i], "source " + i);
        }
    }

    /** At 1000 K the ions are 1e-31 of the gas and the top level 1e-66, and both keep their digits. */
    @ParameterizedTest
    @ValueSource(doubles = {1000, 5000, 12_000, 1e5})
    void collisionsAloneOrWithABlackBodyGiveSaha(double temperature) {
        PlasmaState saha = Saha.atPressure(ATOM, 100, temperature);
        assertSame(saha, STEADY.atPressure(100, temperature, temperature, MODEL.radiativeRates()), 1e-11);
        RadiativeRates cavity = RadiativeRates.planck(CONTINUUM, temperature, 1);
        assertSame(saha, STEADY.atHeavyDensity(saha.elementDensity(), temperature, temperature, cavity), 1e-8);
    }

    @Test
    void thinGasReachesTheCoronalLimit() {
        double recombination = 0;
        for (int level = 0; level < ATOM.levelCount(); level++) {
            recombination += CONTINUUM.recombination(level, 15_000);
        }
        PlasmaState steady = STEADY.atHeavyDensity(1e6, 8000, 15_000, THIN);
        assertClose(
                MODEL.collisions().ionization(0, 15_000) / recombination,
                steady.ionDensity() / steady.atomDensity(),
                1e-5);
    }

    @Test
    void keepsThePressureAtTwoTemperatures() {
        PlasmaState steady = STEADY.atPressure(5, 6000, 18_000, THIN);
        assertClose(5, steady.pressure(), 1e-11);
        assertSame(steady, STEADY.atElectronDensity(steady.elementDensity(), 18_000, steady.ionDensity(), THIN), 1e-10);
    }

    @Test
    void withoutElectronsTheGasEndsInTheGroundStateOrIonized() {
        assertEquals(
                7, STEADY.atElectronDensity(7, 1e4, 0, MODEL.radiativeRates()).population(0));
        assertEquals(7, STEADY.atElectronDensity(7, 1e4, 0, THIN).population(0));
        RadiativeRates star = RadiativeRates.planck(CONTINUUM, 3e4, 1e-10);
        assertEquals(7, STEADY.atElectronDensity(7, 1e4, 0, star).ionDensity());
        assertTrue(STEADY.atPressure(5, 50, 50, THIN).ionDensity() < 1e-100);
    }

    @Test
    void theWorkspaceAllocatesNothing() {
        var workspace = STEADY.newWorkspace();
        double[] fractions = new double[ATOM.levelCount() + 1];
        assertEquals(0, Allocation.bytes(() -> workspace.solve(9000, 1e19, THIN, fractions)));
    }

    @Test
    void refusesBadInput() {
        assertRefused(() -> STEADY.atElectronDensity(1e20, 1e4, -1, THIN), "electron density = -1.0");
        assertRefused(() -> STEADY.atPressure(Double.NaN, 1e4, 1e4, THIN), "pressure = NaN");
        assertRefused(() -> STEADY.newWorkspace().solve(1e4, 1e19, THIN, new double[15]), "15", "16");
    }

    private static void assertSame(PlasmaState expected, PlasmaState actual, double tolerance) {
        assertClose(expected.ionDensity(), actual.ionDensity(), tolerance, "ions");
        for (int level = 0; level < ATOM.levelCount(); level++) {
            assertClose(expected.population(level), actual.population(level), tolerance, "level " + level);
        }
    }
}
