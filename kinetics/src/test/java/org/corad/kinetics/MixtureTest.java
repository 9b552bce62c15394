package org.corad.kinetics;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixtureTest {
    private static final KineticModel HYDROGEN = StateToState.of(Collisions.recommended(Hydrogen.shells(3)));
    private static final Mixture SOLAR = Mixture.of(Composition.solar(), HYDROGEN)
            .withModels(model ->
                    model.withRadiativeRates(RadiativeRates.planck(Continuum.kramers(model.atom()), 6000, 0.1)));

    @Provide
    Arbitrary<PlasmaState> solarGas() {
        return Plasmas.wide().any(SOLAR);
    }

    @Property
    void obeysTheLaws(@ForAll("solarGas") PlasmaState gas) {
        ModelChecks.all(SOLAR, gas);
    }

    /** Saha's equation for each of the eleven metals apart, without H2, at 5 Pa/kT nuclei of hydrogen per m³. */
    @ParameterizedTest
    @CsvSource({"3000, 1.3e-5", "4000, 1.05e-4", "5000, 5.6e-4", "6000, 8.48e-3"})
    void threeDonorsGiveTheElectronsOfAllMetals(double temperature, double electronsPerNucleus) {
        PlasmaState any = SOLAR.equilibriumAtPressure(1, temperature);
        double nuclei = 5 / (BOLTZMANN * temperature);
        PlasmaState gas = SOLAR.equilibriumAtDensity(nuclei * any.massDensity() / any.nucleusDensity(), temperature);

        assertClose(electronsPerNucleus, gas.electronDensity() / nuclei, 0.2);
    }

    @Property
    void equilibriumHasTheGivenPressureAndAbundancesAndNoSources(
            @ForAll @DoubleRange(min = 1.7, max = 6) double logTemperature,
            @ForAll @DoubleRange(min = -8, max = 7) double logPressure) {
        double pressure = Math.pow(10, logPressure);
        PlasmaState gas = SOLAR.equilibriumAtPressure(pressure, Math.pow(10, logTemperature));
        assertClose(pressure, gas.pressure(), 1e-12);
        for (int k = 1; k < SOLAR.elements().size(); k++) {
            assertClose(SOLAR.abundance(k), gas.elements().get(k).elementDensity() / gas.nucleusDensity(), 1e-12);
        }
        Mixture dark = Mixture.of(Composition.solar(), HYDROGEN);
        PlasmaState later = Reactor.atConstantVolume(dark).advance(gas, 1);
        assertClose(gas.heavyTemperature(), later.heavyTemperature(), 1e-6);
        assertBelow(
                1e-6 * gas.electronDensity() + 1e-150, later.electronDensity() - gas.electronDensity(), "electrons");
        assertClose(gas.moleculeDensity(), later.moleculeDensity(), 1e-5);
    }

    @Test
    void twoHalvesHaveTheHistoryOfTheWhole() {
        KineticModel model = HYDROGEN.withRadiativeRates(RadiativeRates.caseB(Continuum.kramers(HYDROGEN.atom())));
        PlasmaState whole = Saha.atPressure(model.atom(), 50, 4000).withTemperatures(50_000, 4000);
        PlasmaState halves = PlasmaState.mixture(List.of(whole, whole)).compressed(0.5);
        double[] times = {1e-5, 1e-4, 1e-3, 1e-2};
        List<Snapshot> one =
                Reactor.atConstantPressure(model).withTolerance(1e-9).sample(whole, times);
        List<Snapshot> two = Reactor.atConstantPressure(Mixture.of(model).with(model, 1))
                .withTolerance(1e-9)
                .sample(halves, times);
        assertTrue(one.get(3).plasma().ionizationDegree() > 0.1);
        for (int k = 0; k < times.length; k++) {
            PlasmaState expected = one.get(k).plasma();
            PlasmaState actual = two.get(k).plasma();
            assertClose(expected.electronDensity(), actual.electronDensity(), 1e-5);
            assertClose(expected.heavyTemperature(), actual.heavyTemperature(), 1e-5);
            assertClose(expected.electronTemperature(), actual.electronTemperature(), 1e-5);
            assertClose(expected.population(1) / 2, actual.elements().get(1).population(1), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"'H2:0.89,He:0.11', 300, 30000", "'H2:1', 1500, 8000", "solar, 2000, 60000", "solar, 6000, 2000"})
    void aReactorKeepsItsEnergyAndEndsInEquilibrium(String composition, double before, double after) {
        Mixture mixture = Mixture.of(Composition.parse(composition), HYDROGEN);
        PlasmaState start = mixture.equilibriumAtPressure(1000, before).withTemperatures(after, before);

        PlasmaState rigid = Reactor.atConstantVolume(mixture).advance(start, 1e9);
        assertClose(start.internalEnergy(), rigid.internalEnergy(), 1e-12);
        assertSameSpecies(mixture.equilibriumAtDensity(start.massDensity(), rigid.heavyTemperature()), rigid);

        PlasmaState free = Reactor.atConstantPressure(mixture).advance(start, 1e9);
        assertClose(start.enthalpy() / start.massDensity(), free.enthalpy() / free.massDensity(), 1e-12);
        assertSameSpecies(mixture.equilibriumAtPressure(start.pressure(), free.heavyTemperature()), free);
    }

    private static void assertSameSpecies(PlasmaState expected, PlasmaState actual) {
        expected.speciesDensities()
                .forEach((name, density) -> assertBelow(
                        1e-4 * density + 1e-12 * expected.nucleusDensity(),
                        actual.speciesDensities().get(name) - density,
                        name));
    }

    @Test
    void warnsOfHeliumsSecondIonizationOnlyWhereItIsHot() {
        Function<Double, Boolean> warns =
                temperature -> HYDROGEN.warnings(SOLAR.equilibriumAtPressure(100, temperature)).stream()
                        .anyMatch(warning -> warning.kind().equals(WarningKind.SECOND_IONIZATION));
        assertFalse(warns.apply(22_000.0));
        assertTrue(warns.apply(35_000.0));
    }

    @Test
    void refusesWhatDoesNotFit() {
        KineticModel helium = StateToState.of(Collisions.recommended(Helium.shells(1)));
        assertRefused(() -> Mixture.of(Composition.solar(), helium), "solar", "main element H", "He");
        assertRefused(() -> Mixture.of(helium).withMolecules(), "molecules need H");
        assertRefused(() -> Mixture.of(HYDROGEN).with(helium, Double.NaN), "abundance", "NaN");
        PlasmaState pure = Saha.atPressure(HYDROGEN.atom(), 1, 5000);
        assertRefused(() -> Reactor.atConstantVolume(SOLAR).advance(pure, 1), "[H, H+]", "H2, He, M6, M8, M11");
        assertRefused(() -> Reactor.atConstantVolume(HYDROGEN).advance(SOLAR.equilibriumAtPressure(1, 5000), 1), "He+");
    }
}
