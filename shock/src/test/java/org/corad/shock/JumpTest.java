package org.corad.shock;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpTest {
    private static final Atom ATOM = Hydrogen.shells(5);

    @Property
    void theConservativeJumpConserves(
            @ForAll @DoubleRange(min = 1.01, max = 50) double mach,
            @ForAll @DoubleRange(min = 300, max = 30_000) double temperature,
            @ForAll ElectronCompression electrons) {
        PlasmaState gas = Saha.atPressure(ATOM, 5, temperature);
        var ahead = new FlowState(gas, mach * gas.frozenSoundSpeed());
        FlowState behind = Jump.CONSERVATIVE.across(ahead, electrons);
        assertClose(ahead.massFlux(), behind.massFlux(), 1e-13);
        assertClose(ahead.momentumFlux(), behind.momentumFlux(), 1e-13);
        assertClose(ahead.enthalpyFlux(), behind.enthalpyFlux(), 1e-13);
        assertClose(gas.ionizationDegree(), behind.plasma().ionizationDegree(), 1e-13);
        double exponent = electrons == ElectronCompression.ISOTHERMAL ? 0 : 2.0 / 3;
        double heating = Math.pow(ahead.velocity() / behind.velocity(), exponent);
        assertClose(heating * temperature, behind.plasma().electronTemperature(), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"1.001, 1.00150", "10, 3.88350"})
    void weakAndStrongShocksInColdGas(double mach, double densityRatio) {
        double speed = mach * Saha.atPressure(ATOM, 5, 300).frozenSoundSpeed();
        ShockCase.Builder shock = Cases.shells(5, speed / 1e3).temperature(300);
        for (ShockResult result : new ShockResult[] {
            shock.build().solve(), shock.withoutRadiation().build().solve()
        }) {
            double ahead = result.profile().preShock().plasma().massDensity();
            assertClose(densityRatio, result.profile().postShock().plasma().massDensity() / ahead, 2e-6);
            assertClose(
                    densityRatio,
                    result.stateAt(result.downstreamLength()).plasma().massDensity() / ahead,
                    2e-6);
        }
    }

    /** Table 1 of the paper, without radiation; 61,144 K is printed there as 6114.46. */
    @ParameterizedTest
    @CsvSource({
        "40, 144.086, 40683.75",
        "45, 182.69, 50347.42",
        "50, 225.83, 61144.6",
        "55, 273.52, 73076.09",
        "60, 325.74, 86142.43",
        "65, 382.51, 100343.87",
        "70, 443.82, 115680.72"
    })
    void meetsTableOneWithoutRadiation(double speed, double pressure, double temperature) {
        var ahead = new FlowState(Saha.atPressure(ATOM, 5, 5000), 1e3 * speed);
        for (Jump jump : Jump.values()) {
            PlasmaState behind =
                    jump.across(ahead, ElectronCompression.ISOTHERMAL).plasma();
            assertClose(pressure, behind.pressure(), 1e-3);
            assertClose(temperature, behind.heavyTemperature(), 1e-3);
        }
    }

    /** The pre-shock state of Table 1 at 70 km/s, whose ionization follows from its pressure and temperature. */
    @Test
    void onlyThePublishedJumpGivesTableOneWithRadiation() {
        FlowState free = new FlowState(Saha.atPressure(ATOM, 5, 5000), 70e3);
        double velocity = (free.momentumFlux() - 8.61) / free.massFlux();
        double heavy = free.plasma().elementDensity() * free.velocity() / velocity;
        double ions = 8.61 / (Constants.BOLTZMANN * 6322.32) - heavy;
        var gas = PlasmaState.of(ATOM, new double[] {heavy - ions, 0, 0, 0, 0}, ions, 6322.32, 6322.32);
        var ahead = new FlowState(gas, velocity);
        FlowState published = Jump.PUBLISHED.across(ahead, ElectronCompression.ISOTHERMAL);
        assertClose(333.62, published.plasma().pressure(), 2e-3);
        assertClose(86_745.66, published.plasma().heavyTemperature(), 2e-3);
        assertClose(0.82, published.momentumFlux() / ahead.momentumFlux(), 1e-2);
        assertClose(
                115_200,
                Jump.CONSERVATIVE
                        .across(ahead, ElectronCompression.ISOTHERMAL)
                        .plasma()
                        .heavyTemperature(),
                2e-3);
    }

    @Test
    void aSubsonicFlowIsRefused() {
        assertRefused(() -> Cases.shells(3, 5).build(), "5000.0 m/s", "speed of sound", "829");
    }
}
