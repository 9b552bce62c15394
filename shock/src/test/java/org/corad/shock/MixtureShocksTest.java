package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureShocksTest {
    private static final KineticModel HYDROGEN = StateToState.of(Collisions.recommended(Hydrogen.shells(4)));

    private static ShockCase.Builder small(String composition, double kilometresPerSecond) {
        return Cases.shells(4, kilometresPerSecond).refinement(0.25).composition(Composition.parse(composition));
    }

    /** A trace of helium takes the pure gas through all the mixture's code. */
    @ParameterizedTest
    @ValueSource(strings = {"H:1", "H:1,He:1e-12"})
    void hydrogenAloneGivesThePureShock(String composition) {
        ShockResult pure = Cases.shells(4, 40).refinement(0.25).build().solve();
        ShockResult mixed = small(composition, 40).build().solve();
        for (Headline headline : Headline.values()) {
            assertClose(pure.value(headline), mixed.value(headline), 1e-4, headline.toString());
        }
    }

    @Test
    void heliumHeatsTheShockByItsMass() {
        FlowState pure = small("H:1", 200).build().freeStream();
        FlowState mixed = small("H:1,He:0.1", 200).build().freeStream();
        assertClose(
                (1 + 0.1 * 3.9715) / 1.1,
                behind(mixed).heavyTemperature() / behind(pure).heavyTemperature(),
                3e-3);
    }

    @Property(tries = 50)
    void aJumpInMolecularGasConserves(
            @ForAll @DoubleRange(min = 100, max = 4000) double temperature,
            @ForAll @DoubleRange(min = 1.01, max = 60) double mach) {
        PlasmaState gas = Mixture.of(Composition.solar(), HYDROGEN).equilibriumAtPressure(100, temperature);
        var ahead = new FlowState(gas, mach * gas.frozenSoundSpeed());
        FlowState behind = Jump.CONSERVATIVE.across(ahead, ElectronCompression.ISENTROPIC);
        assertClose(ahead.massFlux(), behind.massFlux(), 1e-13);
        assertClose(ahead.momentumFlux(), behind.momentumFlux(), 1e-13);
        assertClose(ahead.enthalpyFlux(), behind.enthalpyFlux(), 1e-12);
        assertTrue(behind.machNumber() < 1);
    }

    /** The equilibrium jump is found here from the three fluxes alone, by bisection in the density and the temperature. */
    @ParameterizedTest
    @CsvSource({
        "'H2:0.89,He:0.11', 27.8, 26.66, 300",
        "'H2:0.89,He:0.11', 10, 1000, 300",
        "solar, 30, 100, 2000",
        "solar, 70, 100, 5000"
    })
    void withoutRadiationItEndsAtTheEquilibriumJump(
            String composition, double speed, double pressure, double temperature) {
        ShockCase shock = small(composition, speed)
                .model(HYDROGEN)
                .pressure(pressure)
                .temperature(temperature)
                .withoutRadiation()
                .downstreamLength(1e4)
                .build();
        FlowState inflow = shock.freeStream();
        DoubleFunction<FlowState> atCompression = compression -> {
            double density = compression * inflow.plasma().massDensity();
            DoubleFunction<FlowState> at = kelvin -> new FlowState(
                    shock.mixture().equilibriumAtDensity(density, kelvin), inflow.velocity() / compression);
            return at.apply(bisect(kelvin -> at.apply(kelvin).momentumFlux() - inflow.momentumFlux(), 100, 1e6));
        };
        FlowState expected = atCompression.apply(
                bisect(each -> inflow.enthalpyFlux() - atCompression.apply(each).enthalpyFlux(), 2, 40));

        ShockResult result = shock.solve();
        FlowState end = result.stateAt(1e4);
        Cases.assertConserves(result);
        assertClose(expected.velocity(), end.velocity(), 1e-3);
        assertClose(expected.plasma().heavyTemperature(), end.plasma().heavyTemperature(), 1e-3);
        expected.plasma().speciesDensities().forEach((name, density) -> {
            double floor = 1e-9 * expected.plasma().nucleusDensity();
            assertBelow(1e-3 * density + floor, end.plasma().speciesDensities().get(name) - density, name);
        });
    }

    @Test
    void aSolarShockConservesIonizesItsMetalsAheadAndRestartsFromPureGas() {
        ShockCase shock = small("solar", 35).temperature(3000).build();
        ShockResult result = shock.solve();
        Cases.assertConserves(result);
        assertBelow(1e-4, result.energyBalance().error(), "energy balance");
        assertBelow(
                1e-2, shock.freeStream().plasma().elements().get(4).ionizationDegree(), "carbon's ions in the inflow");
        assertTrue(result.profile().preShock().plasma().elements().get(4).ionizationDegree() > 0.1);

        ShockProfile pure = small("H:1", 35).temperature(3000).build().solve().profile();
        ShockResult restarted = ShockSolver.create().withRestart(pure).solve(shock);
        assertClose(result.value(Headline.PEAK_IONIZATION), restarted.value(Headline.PEAK_IONIZATION), 1e-3);
        assertTrue(ShockSolver.create()
                .withRestart(result.profile())
                .solve(small("H:1", 35).build())
                .convergence()
                .converged());
    }

    @Test
    void aBrightShockIntoMoleculesSaysWhatTheyLeaveOut() {
        ShockResult result =
                small("H2:1", 45).temperature(1000).model(HYDROGEN).build().solve();
        List<WarningKind> kinds = result.warnings().stream().map(Warning::kind).toList();
        assertTrue(
                kinds.containsAll(List.of(WarningKind.HOT_MOLECULES, WarningKind.IRRADIATED_MOLECULES)),
                kinds.toString());
        assertFalse(
                kinds.contains(WarningKind.MOLECULES) || kinds.contains(WarningKind.PRECURSOR_CUT_OFF),
                kinds.toString());
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertRefused(() -> small("He:1", 40).build(), "main element He", "H, 4 shells");
        assertRefused(
                () -> ShockCase.builder().model(StateToState.of(Helium.ion(2))).build(), "He+", "neutral");
    }

    @Test
    void aTraceOfHeliumLeavesTheStatisticalInflowAsItIs() {
        ShockResult pure = small("H:1", 40).inflow(Inflow.STATISTICAL).build().solve();
        ShockResult mixed = small("H:1,He:1e-12", 40)
                .inflow(Inflow.STATISTICAL)
                .ions(Ions.ALL)
                .build()
                .solve();

        assertClose(
                pure.profile().state(0).plasma().ionizationDegree(),
                mixed.profile().state(0).plasma().ionizationDegree(),
                1e-3);
    }

    @Test
    void heliumLosesBothElectronsInAFastShockIfItMay() {
        ShockCase.Builder shock = small("H:1,He:0.1", 120).temperature(12_000);
        ShockResult result = shock.ions(Ions.ALL).build().solve();

        assertTrue(result.profile().peak(gas -> gas.speciesDensities().get("He++") / gas.nucleusDensity()) > 0.09);
        assertTrue(
                result.warnings().stream().noneMatch(warning -> warning.kind().equals(WarningKind.SECOND_IONIZATION)));
        assertBelow(EnergyBalance.TOLERANCE, result.energyBalance().error(), "the error of the energy");
    }

    @Test
    void onlyRefinedShocksHaveHigherIonsUnasked() {
        ShockCase standard = small("H:1,He:0.1", 40).build();

        assertEquals(Ions.SINGLE, standard.ions());
        assertEquals(
                Ions.ALL, standard.toBuilder().preset(Preset.REFINED).build().ions());
        assertEquals(
                Ions.SINGLE,
                standard.toBuilder()
                        .preset(Preset.REFINED)
                        .ions(Ions.SINGLE)
                        .build()
                        .ions());
    }

    private static PlasmaState behind(FlowState ahead) {
        return Jump.CONSERVATIVE.across(ahead, ElectronCompression.ISOTHERMAL).plasma();
    }

    private static double bisect(DoubleUnaryOperator rising, double low, double high) {
        double middle = Math.sqrt(low * high);
        if (high / low < 1 + 1e-9) {
            return middle;
        }
        return rising.applyAsDouble(middle) < 0 ? bisect(rising, middle, high) : bisect(rising, low, middle);
    }
}
