package org.corad.kinetics.reactor;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.junit.jupiter.api.Test;

class ReactorTest {
    private static final Atom ATOM = Hydrogen.shells(8);
    private static final KineticModel DARK = StateToState.of(ATOM);
    private static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    private static final PlasmaState SHOCKED = Saha.atPressure(ATOM, 50, 5000).withTemperatures(60_000, 5000);

    @Test
    void aRigidVesselKeepsItsEnergyAndEndsInEquilibrium() {
        List<Snapshot> history = serialized(Reactor.atConstantVolume(DARK)).history(SHOCKED, 1e6);
        for (Snapshot snapshot : serialized(history)) {
            assertClose(SHOCKED.internalEnergy(), snapshot.plasma().internalEnergy(), 1e-13);
            assertClose(SHOCKED.massDensity(), snapshot.plasma().massDensity(), 1e-14);
        }
        assertBelow(1500, history.size(), "steps");
        assertEquilibrium(history.get(history.size() - 1).plasma());
    }

    @Test
    void aPistonKeepsPressureAndEnthalpyAndEndsInEquilibrium() {
        List<Snapshot> history = Reactor.atConstantPressure(DARK).history(SHOCKED, 1e6);
        for (Snapshot snapshot : history) {
            PlasmaState plasma = snapshot.plasma();
            assertClose(SHOCKED.pressure(), plasma.pressure(), 1e-13);
            assertClose(SHOCKED.enthalpy() / SHOCKED.massDensity(), plasma.enthalpy() / plasma.massDensity(), 1e-13);
        }
        assertBelow(1500, history.size(), "steps");
        assertEquilibrium(history.get(history.size() - 1).plasma());
    }

    @Test
    void heavyParticlesExpandIsentropicallyWhenOnlyTheElectronsAreHeated() {
        // A brief, bright flash heats the electrons long before they can pass any heat on.
        KineticModel lit = DARK.withRadiativeRates(RadiativeRates.planck(CONTINUUM, 1e5, 1));
        PlasmaState cold = Saha.atHeavyDensity(ATOM, 1e12, 300);
        PlasmaState end = Reactor.atConstantPressure(lit).advance(cold, 1e-10);
        double compression = end.elementDensity() / cold.elementDensity();
        assertBelow(0.2, compression, "compression");
        assertClose(300 * Math.pow(compression, 2.0 / 3), end.heavyTemperature(), 2e-3);
    }

    @Test
    void aHeatBathEndsInStatisticalEquilibrium() {
        KineticModel thin = DARK.withRadiativeRates(RadiativeRates.thin(CONTINUUM));
        PlasmaState end = Reactor.atConstantTemperature(thin).advance(SHOCKED.withTemperatures(300, 30_000), 1e3);
        PlasmaState steady = StatisticalEquilibrium.of(thin)
                .atHeavyDensity(SHOCKED.elementDensity(), 300, 30_000, thin.radiativeRates());
        assertEquals(30_000, end.electronTemperature());
        assertEquals(300, end.heavyTemperature());
        for (int level = 0; level < ATOM.levelCount(); level++) {
            assertClose(steady.population(level), end.population(level), 1e-6);
        }
    }

    @Test
    void withoutElectronsALevelDecaysExponentially() {
        double[] populations = new double[ATOM.levelCount()];
        populations[1] = 1e20;
        double lifetime = 1 / ATOM.line(0, 1).orElseThrow().einsteinA();
        List<Snapshot> samples = Reactor.atConstantVolume(DARK.withRadiativeRates(RadiativeRates.thin(CONTINUUM)))
                .withTolerance(1e-9)
                .sample(PlasmaState.of(ATOM, populations, 0, 300, 300), 0, lifetime, lifetime, 5 * lifetime);
        assertEquals(4, samples.size());
        for (Snapshot sample : samples) {
            assertClose(
                    1e20 * Math.exp(-sample.time() / lifetime), sample.plasma().population(1), 1e-6);
            assertClose(300, sample.plasma().heavyTemperature(), 1e-9);
            assertEquals(0, sample.plasma().electronDensity());
        }
    }

    @Test
    void refusesBadInput() {
        Reactor reactor = Reactor.atConstantVolume(DARK);
        assertRefused(() -> reactor.sample(SHOCKED, 2, 1), "time = 1.0 s");
        assertRefused(() -> reactor.history(SHOCKED, Double.NaN), "duration");
        assertRefused(() -> reactor.withTolerance(0), "tolerance");
        assertRefused(() -> reactor.advance(Saha.atPressure(Hydrogen.shells(3), 5, 5000), 1), "model needs");
    }

    private static void assertEquilibrium(PlasmaState end) {
        PlasmaState saha = Saha.atHeavyDensity(ATOM, end.elementDensity(), end.heavyTemperature());
        assertClose(end.heavyTemperature(), end.electronTemperature(), 1e-7);
        assertClose(saha.ionDensity(), end.ionDensity(), 1e-6);
        assertClose(saha.population(4), end.population(4), 1e-6);
    }
}
