package org.corad.kinetics.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.Constants;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellLayout;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTest {
    /** CoolProp 7.1, at 1000 Pa, in µPa s. */
    @ParameterizedTest
    @CsvSource({"Ar:1, 100, 8.19", "Ar:1, 200, 15.972", "H2:1, 50, 2.395", "H2:1, 70, 3.141", "He:1, 50, 6.341"})
    void coldGasHasItsMeasuredViscosity(String composition, double temperature, double viscosity) {
        Atom atom = composition.startsWith("Ar")
                ? Argon.atom()
                : composition.startsWith("He") ? Helium.shells(1) : Hydrogen.shells(1);
        PlasmaState gas = Mixture.of(Composition.parse(composition), StateToState.of(atom))
                .equilibriumAtPressure(1000, temperature);

        assertClose(1e-6 * viscosity, Transport.of(gas).viscosity(), 0.08);
        assertEquals(List.of(), Transport.warnings(gas));
        for (double outside : new double[] {20, 1e5}) {
            assertEquals(
                    WarningKind.TRANSPORT_RANGE,
                    Transport.warnings(gas.withTemperatures(outside, outside))
                            .get(0)
                            .kind());
        }
    }

    private static final KineticModel HYDROGEN = StateToState.of(Hydrogen.shells(3));
    private static final Mixture GAS = Mixture.of(Composition.parse("H2:1,He:0.1,Ar:0.01,Na:1e-4"), HYDROGEN);
    private static final CellModel CELLS = CellModel.of(GAS);
    private static final CellLayout LAYOUT = CELLS.layout();

    @Provide
    Arbitrary<PlasmaState> gases() {
        return Plasmas.wide().any(GAS);
    }

    @Provide
    Arbitrary<PlasmaState> warmGases() {
        return Plasmas.wide()
                .withTemperatures(2000, 30_000)
                .withDensities(1e18, 1e23)
                .any(GAS);
    }

    @Property(tries = 300)
    void coefficientsAreFiniteAndNeverNegative(@ForAll("gases") PlasmaState gas, @ForAll boolean withoutElectrons) {
        Transport found = Transport.of(withoutElectrons ? gas.withElectronDensity(0) : gas);
        for (double value : new double[] {found.viscosity(), found.heavyConductivity()}) {
            assertTrue(value > 0 && Double.isFinite(value), found.toString());
        }
        for (double value : new double[] {found.electronConductivity(), found.electricalConductivity()}) {
            assertTrue(withoutElectrons ? value == 0 : value >= 0 && Double.isFinite(value), found.toString());
        }
    }

    /** Spitzer's values as Braginskii gives them, with Λ = 12π n λ³. Its logarithm, 32, is good to about 1. */
    @Test
    void fullyIonizedGasHasSpitzersConductivities() {
        double density = 1e8;
        double kT = BOLTZMANN * 1e7;
        double charge = Constants.ELEMENTARY_CHARGE * Constants.ELEMENTARY_CHARGE;
        double approach = charge / (4 * Math.PI * Constants.VACUUM_PERMITTIVITY * kT);
        double logarithm = Math.log(3 / Math.sqrt(4 * Math.PI * approach * density) / approach);
        double time =
                3 * Math.sqrt(ELECTRON_MASS / (2 * Math.PI * kT)) / (4 * density * approach * approach * logarithm);
        Transport found = Transport.of(PlasmaState.of(HYDROGEN.atom(), new double[3], density, 1e7, 1e7));
        assertClose(1.96 * density * charge * time / ELECTRON_MASS, found.electricalConductivity(), 0.03);
        assertClose(3.16 * density * BOLTZMANN * kT * time / ELECTRON_MASS, found.electronConductivity(), 0.03);
    }

    /** Measured at 300 K, in µPa s and mW/(m K): the CRC Handbook of Chemistry and Physics. */
    @ParameterizedTest
    @CsvSource({"H2:1, 8.9, 186.6", "He:1, 19.9, 155.7", "Ar:1, 22.7, 17.7"})
    void coldGasesMeetMeasurements(String composition, double viscosity, double conductivity) {
        Atom atom = composition.startsWith("He")
                ? Helium.shells(1)
                : composition.startsWith("Ar") ? Argon.atom() : HYDROGEN.atom();
        Mixture gas = Mixture.of(Composition.parse(composition), StateToState.of(atom));
        Transport found = Transport.of(gas.equilibriumAtPressure(1e5, 300));
        assertClose(1e-6 * viscosity, found.viscosity(), 0.05);
        assertClose(1e-3 * conductivity, found.heavyConductivity(), 0.05);
    }

    @Property(tries = 100)
    void diffusionCarriesNoMassOrChargeAndCellsAgreeWithPlasmas(
            @ForAll("warmGases") PlasmaState gas, @ForAll long seed) {
        double[] cell = CELLS.toCell(gas);
        var random = new SplittableRandom(seed);
        double[] gradient = Arrays.stream(cell)
                .map(value -> value * random.nextDouble(-1, 1))
                .toArray();
        double[] fluxes = new double[cell.length];
        CellTransport transport = CELLS.newTransport();
        transport.diffusionFluxes(cell, 0, gradient, 0, fluxes, 0);
        double mass = 0;
        double charge = 0;
        double size = 0;
        for (int i = 0; i < LAYOUT.densityCount(); i++) {
            String name = CELLS.variableNames().get(i);
            mass += fluxes[i];
            size += Math.abs(fluxes[i]);
            charge += (name.endsWith("+") ? 1 : name.equals("e-") ? -1 : 0) * fluxes[i] / CELLS.molarMass(i);
        }
        assertTrue(size > 0);
        assertBelow(1e-12 * size, mass, "flux of mass");
        assertBelow(1e-12 * size / CELLS.molarMass(0), charge, "current");

        transport.coefficients(cell, 0, fluxes, 0);
        Transport expected = Transport.of(gas);
        assertClose(expected.viscosity(), fluxes[0], 1e-9);
        assertClose(expected.electronConductivity(), fluxes[2], 1e-9);
    }

    /** With Bruno's Q(1,1) of 82.63e-20 m² at 10,000 K, the ambipolar coefficient is D (1 + T_e/T_h). */
    @Test
    void aTraceOfIonsDiffusesAtTheAmbipolarRate() {
        CellModel cells = CellModel.of(HYDROGEN);
        double[] cell = cells.toCell(PlasmaState.of(HYDROGEN.atom(), new double[] {1e22, 0, 0}, 1e15, 1e4, 3e4));
        double[] gradient = cells.toCell(PlasmaState.of(HYDROGEN.atom(), new double[3], 1e15, 1e4, 3e4));
        double[] fluxes = new double[cell.length];
        cells.newTransport().diffusionFluxes(cell, 0, gradient, 0, fluxes, 0);
        double binary =
                3.0 / 16 * Math.sqrt(4 * Math.PI * BOLTZMANN * 1e4 / Element.HYDROGEN.mass()) / (82.63e-20 * 1e22);
        assertClose(-4 * binary * gradient[3], fluxes[3], 1e-3);
    }

    @Property(tries = 50)
    void primitivesEnthalpiesAndHeatCapacitiesAgreeWithTheCell(@ForAll("warmGases") PlasmaState gas) {
        double[] cell = CELLS.toCell(gas);
        int last = LAYOUT.internalEnergy();
        double[] primitives = new double[cell.length];
        double density = CELLS.toPrimitives(cell, 0, primitives, 0);
        double[] again = new double[cell.length];
        CELLS.fromPrimitives(density, primitives, 0, again, 0);
        for (int i = 0; i < cell.length; i++) {
            assertClose(cell[i], again[i], 1e-12);
        }
        double[] enthalpies = new double[LAYOUT.densityCount()];
        CELLS.enthalpies(cell, 0, enthalpies, 0);
        assertClose(
                gas.enthalpy(),
                IntStream.range(0, enthalpies.length)
                        .mapToDouble(i -> enthalpies[i] * cell[i])
                        .sum(),
                1e-12);

        PlasmaState warmer = gas.withTemperatures(gas.heavyTemperature() + 0.01, gas.electronTemperature() + 0.01);
        assertClose(
                (warmer.internalEnergy() - cell[last]) / (0.01 * density),
                CELLS.heatCapacityAtConstantVolume(cell, 0),
                1e-5);
        assertClose(
                (warmer.enthalpy() - gas.enthalpy()) / (0.01 * density),
                CELLS.heatCapacityAtConstantPressure(cell, 0),
                1e-5);

        primitives[last] = Double.NaN;
        assertRefused(() -> CELLS.fromPrimitives(density, primitives, 0, cell, 0), "heavy temperature = NaN");
        assertArrayEquals(CELLS.toCell(gas), cell);
    }

    @Test
    void aCellWithTheIonsMassOfElectronsIsReported() {
        CellModel cells = CellModel.of(HYDROGEN);
        double[] cell = cells.toCell(Saha.atPressure(HYDROGEN.atom(), 100, 9000));
        assertEquals(List.of(), cells.warnings(cell, 0));
        cell[cells.layout().electrons()] = cell[cells.layout().ions()];
        cells.setTemperatures(cell, 0, 9000, 9000);
        Warning warning = cells.warnings(cell, 0).stream()
                .filter(each -> each.kind().equals(WarningKind.NET_CHARGE))
                .findFirst()
                .orElseThrow();
        assertClose(1836.15, warning.value(), 1e-5);
    }

    @Test
    void allocatesNothing() {
        double[] cell = CELLS.toCell(GAS.equilibriumAtPressure(1e4, 9000));
        double[] out = new double[cell.length];
        CellTransport transport = CELLS.newTransport();
        assertEquals(0, Allocation.bytes(() -> {
            transport.coefficients(cell, 0, out, 0);
            transport.diffusionFluxes(cell, 0, cell, 0, out, 0);
            CELLS.enthalpies(cell, 0, out, 0);
            CELLS.toPrimitives(cell, 0, out, 0);
        }));
    }
}
