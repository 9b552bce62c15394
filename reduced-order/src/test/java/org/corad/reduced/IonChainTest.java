package org.corad.reduced;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.kinetics.thermo.Equilibrium;
import org.corad.kinetics.thermo.Transport;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Elements with more than one ion, full and grouped, through everything that takes a mixture. */
class IonChainTest {
    private static final KineticModel HYDROGEN = full(Hydrogen.shells(3));
    private static final Mixture HELIUM = Mixture.of(full(Helium.shells(2))).withIons(Ions.ALL);
    private static final Mixture IN_HYDROGEN =
            Mixture.of(Composition.parse("H2:0.5,He:0.1"), HYDROGEN).withIons(Ions.ALL);
    private static final Mixture GROUPED = Mixture.of(Composition.parse("H:1,He:0.1"), HYDROGEN)
            .withIon(GroupedModel.of(Collisions.recommended(Helium.ion(6)), Grouping.mel(3)));
    private static final Mixture ARGON = Mixture.of(
                    GroupedModel.of(Collisions.recommended(Argon.atom()), Grouping.mel(2)))
            .withIons(Ions.ALL);
    private static final List<Mixture> DARK =
            List.of(HELIUM, IN_HYDROGEN, GROUPED, ARGON, Mixture.of(full(Helium.ion(4))));
    private static final double BLACK_BODY = 50_000;
    private static final List<Mixture> LIT = DARK.stream()
            .map(gas -> gas.withModels(model -> model.withRadiativeRates(blackBody(model.atom()))))
            .toList();

    record Sample(Mixture gas, PlasmaState plasma) {}

    private static KineticModel full(Atom atom) {
        return StateToState.of(Collisions.recommended(atom));
    }

    private static RadiativeRates blackBody(Atom atom) {
        return RadiativeRates.planck(Continuum.karzasLatter(atom), BLACK_BODY, 1);
    }

    static List<Mixture> gases() {
        return DARK;
    }

    @Provide
    Arbitrary<Sample> samples() {
        return Arbitraries.oneOf(Stream.concat(DARK.stream(), LIT.stream())
                .map(gas -> Plasmas.wide().withTemperatures(300, 1e7).any(gas).map(plasma -> new Sample(gas, plasma)))
                .toList());
    }

    @Property(tries = 400)
    void obeyTheLawsInTheDarkAndInABlackBody(@ForAll("samples") Sample sample) {
        ModelChecks.all(sample.gas, sample.plasma);
    }

    @Property(tries = 40)
    void aBlackBodyKeepsDetailedBalance(@ForAll("samples") Sample sample) {
        PlasmaState plasma = sample.plasma.withTemperatures(BLACK_BODY, BLACK_BODY);
        ModelChecks.detailedBalance(sample.gas, plasma, IonChainTest::blackBody, 1e-6);
    }

    @Test
    void aColderBlackBodyForTheIonFailsThatCheck() {
        PlasmaState plasma = HELIUM.equilibriumAtPressure(1, BLACK_BODY);
        Function<Atom, RadiativeRates> light =
                atom -> RadiativeRates.planck(Continuum.kramers(atom), BLACK_BODY - 1000 * atom.charge(), 1);

        assertThrows(AssertionError.class, () -> ModelChecks.detailedBalance(HELIUM, plasma, light, 1e-6));
    }

    @ParameterizedTest
    @MethodSource("gases")
    void reactorsAndCellsEndInTheEquilibriumOfAllStages(Mixture gas) {
        PlasmaState start = gas.equilibriumAtPressure(1e3, 12_000).withTemperatures(7e5, 12_000);
        PlasmaState expected = Equilibrium.atEnergy(
                        gas, start.massDensity(), start.internalEnergy() / start.massDensity())
                .plasma();
        CellModel cells = CellModel.of(gas);
        double[] cell = cells.toCell(start);
        cells.newWorkspace().advance(cell, 0, 10);

        assertSameSpecies(expected, Reactor.atConstantVolume(gas).advance(start, 10), 1e-5);
        assertSameSpecies(expected, cells.toPlasma(cell, 0), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("gases")
    void theSteadyStateIsWhereAReactorStops(Mixture dark) {
        Mixture gas = dark.withModels(
                model -> model.withRadiativeRates(RadiativeRates.thin(Continuum.kramers(model.atom()))));
        for (double temperature : new double[] {6000, 60_000}) {
            PlasmaState steady = StatisticalEquilibrium.of(gas)
                    .atPressure(1e3, 0.8 * temperature, temperature, gas.main().radiativeRates());
            PlasmaState start = gas.equilibriumAtDensity(steady.massDensity(), 1.5 * temperature)
                    .withTemperatures(0.8 * temperature, temperature);

            assertClose(1e3, steady.pressure(), 1e-10);
            assertSameSpecies(steady, Reactor.atConstantTemperature(gas).advance(start, 1e14), 1e-4);
        }
    }

    @ParameterizedTest
    @MethodSource("gases")
    void theHeatCapacityIsTheSlopeOfTheEnthalpy(Mixture gas) {
        for (double temperature : new double[] {4000, 25_000, 45_000}) {
            double rise = Equilibrium.atPressure(gas, 1e4, temperature + 0.5).enthalpy()
                    - Equilibrium.atPressure(gas, 1e4, temperature - 0.5).enthalpy();
            assertClose(rise, Equilibrium.atPressure(gas, 1e4, temperature).heatCapacityAtConstantPressure(), 1e-5);
        }
    }

    /** A solution of Saha's equation made apart from CoRad, without lowering. */
    @Test
    void argonAtOneAtmosphereLosesItsSecondElectron() {
        Equilibrium state = Equilibrium.atPressure(ARGON, 101_325, 25_000);

        assertClose(1.69e23, state.plasma().electronDensity(), 0.03);
        assertClose(
                0.37,
                state.plasma().speciesDensities().get("Ar++") / state.plasma().nucleusDensity(),
                0.15);
        assertClose(1.2e4, state.heatCapacityAtConstantPressure(), 0.15);
        assertEquals(List.of(), state.warnings());
    }

    @Test
    void anIonThatTheModelLacksGivesAWarning() {
        assertEquals(List.of(WarningKind.SECOND_IONIZATION), kinds(ARGON.withIons(Ions.SINGLE), 25_000));
        assertEquals(List.of(WarningKind.SECOND_IONIZATION), kinds(ARGON, 70_000));
        assertEquals(List.of(WarningKind.SECOND_IONIZATION), kinds(HELIUM.withIons(Ions.SINGLE), 60_000));
        assertEquals(List.of(), kinds(HELIUM, 1e6));
        assertEquals(
                List.of(WarningKind.METAL_IONIZATION),
                kinds(Mixture.of(Composition.parse("H:1,Ca:0.01"), HYDROGEN), 15_000));
        assertEquals(List.of(), kinds(Mixture.of(Composition.parse("H:1,K:0.01"), HYDROGEN), 15_000));
    }

    private static List<WarningKind> kinds(Mixture gas, double temperature) {
        return Equilibrium.atPressure(gas, 101_325, temperature).warnings().stream()
                .map(Warning::kind)
                .toList();
    }

    /** Spitzer and Härm, Phys. Rev. 89, 977 (1953): the conductivity goes as γ/Z, and γ is 0.5816 and 0.6833. */
    @Test
    void theCoulombTermsKnowTheCharge() {
        PlasmaState twice = PlasmaState.of(Helium.ion(1), new double[1], 0.5e10, 2e6, 1e6);
        PlasmaState once = PlasmaState.of(Helium.shells(1), new double[1], 1e10, 2e6, 1e6);
        double logarithms = 1 - Math.log(2) / 27;

        assertClose(
                0.6833 / 2 / 0.5816 / logarithms,
                Transport.of(twice).electricalConductivity()
                        / Transport.of(once).electricalConductivity(),
                0.02);
        assertClose(
                2 * logarithms,
                Collisions.recommended(twice.atom()).elasticHeating(twice)
                        / Collisions.recommended(once.atom()).elasticHeating(once),
                0.01);
    }

    @Test
    void anIonSharedByTwoModelsHeatsTheElectronsOnce() {
        PlasmaState once = PlasmaState.of(HELIUM.main().atom(), new double[5], 1e12, 2000, 1000);
        PlasmaState chained = once.withIon(PlasmaState.of(Helium.ion(4), new double[] {1e12, 0, 0, 0}, 0, 2000, 1000));

        assertClose(electronHeating(HELIUM.withIons(Ions.SINGLE), once), electronHeating(HELIUM, chained), 1e-9);
    }

    private static double electronHeating(Mixture gas, PlasmaState plasma) {
        CellModel cells = CellModel.of(gas);
        double[] sources = new double[cells.layout().size()];
        cells.newWorkspace().sources(cells.toCell(plasma), 0, sources, 0);
        return sources[cells.layout().electronEnergy()];
    }

    @Test
    void cellsNameEveryIonAndAllocateNothing() {
        CellModel cells = CellModel.of(GROUPED);
        CellWorkspace workspace = cells.newWorkspace();
        CellTransport transport = cells.newTransport();
        double[] cell = cells.toCell(GROUPED.equilibriumAtPressure(1e3, 30_000));
        double[] out = new double[cell.length];

        assertEquals(
                List.of("He+(1)", "He+(2)", "He+(3..6)", "He++", "H+", "e-"),
                cells.variableNames().subList(8, 14));
        assertEquals(0, Allocation.bytes(() -> {
            workspace.advance(cell, 0, 1e-6);
            workspace.sources(cell, 0, out, 0);
            transport.coefficients(cell, 0, out, 0);
        }));
    }

    @Test
    void ionsAreAddedInOrderWithTheirGroundStatesApart() {
        assertRefused(() -> Mixture.of(full(Argon.atom())).withIon(full(Argon.ion(2))), "Ar++", "in order of charge");
        KineticModel lumped = GroupedModel.of(Collisions.recommended(Helium.ion(4)), Grouping.mel(1));
        assertRefused(() -> HELIUM.withIons(Ions.SINGLE).withIon(lumped), "mel:1", "ground state");
    }

    private static void assertSameSpecies(PlasmaState expected, PlasmaState actual, double tolerance) {
        assertClose(expected.electronTemperature(), actual.electronTemperature(), tolerance);
        expected.speciesDensities()
                .forEach((name, density) -> assertBelow(
                        tolerance * (density + 1e-9 * expected.electronDensity()),
                        actual.speciesDensities().get(name) - density,
                        name));
    }
}
