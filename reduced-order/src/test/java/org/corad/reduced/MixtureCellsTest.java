package org.corad.reduced;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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
import org.corad.kinetics.Mixture;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;

/** Cells of a mixture whose elements are grouped. */
class MixtureCellsTest {
    private static final Mixture GAS = Mixture.of(
                    Composition.parse("H2:1,Na:1e-5"),
                    GroupedModel.of(Collisions.recommended(Hydrogen.shells(6)), Grouping.mel(3)))
            .with(GroupedModel.of(Collisions.recommended(Helium.shells(2)), Grouping.mel(2)), 0.1)
            .withModels(model -> model.withRadiativeRates(RadiativeRates.thin(Continuum.kramers(model.atom()))));
    private static final CellModel MODEL = CellModel.of(GAS);
    private static final int SIZE = MODEL.layout().size();

    @Provide
    Arbitrary<PlasmaState> gases() {
        return Plasmas.wide()
                .withTemperatures(1000, 50_000)
                .withDensities(1e18, 1e22)
                .any(GAS);
    }

    @Test
    void namesItsVariables() {
        assertEquals(
                "[H(1), H(2), H(3..6), Na(1), Na+, He(1s2 1S), He(2s 3S..2p 1P*), He+, H2, H+, e-, energy of H(3..6),"
                        + " energy of He(2s 3S..2p 1P*), electron energy, internal energy]",
                serialized(MODEL).variableNames().toString());
        assertClose(2 * MODEL.molarMass(0), MODEL.molarMass(8), 1e-15);
        assertThrows(IllegalStateException.class, () -> MODEL.pressureDerivative(0));
    }

    @Property(tries = 60)
    void obeysTheLaws(@ForAll("gases") PlasmaState gas) {
        ModelChecks.all(GAS, gas);
    }

    @Property(tries = 60)
    void theGasLawIsThePlasmas(@ForAll("gases") PlasmaState gas) {
        double[] cell = MODEL.toCell(gas);
        assertClose(gas.massDensity(), MODEL.massDensity(cell, 0), 1e-13);
        assertClose(gas.internalEnergy(), cell[MODEL.layout().internalEnergy()], 1e-12);
        assertClose(gas.pressure(), MODEL.pressure(cell, 0), 1e-11);
        assertClose(gas.frozenSoundSpeed(), MODEL.frozenSoundSpeed(cell, 0), 1e-11);
        assertClose(gas.heavyTemperature(), MODEL.toPlasma(cell, 0).heavyTemperature(), 1e-11);
        double[] again = cell.clone();
        MODEL.setPressure(again, 0, gas.pressure(), gas.electronTemperature());
        assertClose(cell[SIZE - 1], again[SIZE - 1], 1e-12);
    }

    @Property(tries = 40)
    void derivativesMatchDifferences(@ForAll("gases") PlasmaState gas) {
        double[] cell = MODEL.toCell(gas);
        CellWorkspace workspace = MODEL.newWorkspace();
        double[] jacobian = new double[SIZE * SIZE];
        double[] pressures = new double[SIZE];
        workspace.jacobian(cell, 0, new double[SIZE], 0, jacobian, 0);
        MODEL.pressureDerivatives(cell, 0, pressures);
        double[] above = new double[SIZE];
        double[] below = new double[SIZE];
        for (int j = 0; j < SIZE; j++) {
            double[] high = cell.clone();
            double[] low = cell.clone();
            high[j] *= 1 + 1e-7;
            low[j] *= 1 - 1e-7;
            double slope = (MODEL.pressure(high, 0) - MODEL.pressure(low, 0)) / 2e-7;
            assertBelow(1e-7 * cell[SIZE - 1], slope - pressures[j] * cell[j], "pressure by " + j);
            workspace.sources(high, 0, above, 0);
            workspace.sources(low, 0, below, 0);
            for (int i = 0; i < SIZE; i++) {
                double gross = 0;
                for (int k = 0; k < SIZE; k++) {
                    gross += Math.abs(jacobian[i * SIZE + k] * cell[k]);
                }
                assertBelow(
                        1e-5 * gross, (above[i] - below[i]) / 2e-7 - jacobian[i * SIZE + j] * cell[j], i + " by " + j);
            }
        }
    }

    @Property(tries = 30)
    void aStepKeepsEachElementAndMeetsTheReactor(
            @ForAll("gases") PlasmaState gas, @ForAll @DoubleRange(min = -8, max = -2) double logTime) {
        double[] cell = MODEL.toCell(gas);
        double time = Math.pow(10, logTime);
        MODEL.withTolerance(1e-6).newWorkspace().advance(cell, 0, time);
        PlasmaState stepped = MODEL.toPlasma(cell, 0);
        PlasmaState expected = Reactor.atConstantVolume(GAS).advance(gas, time);
        assertClose(gas.nucleusDensity(), stepped.nucleusDensity(), 1e-12);
        double ions = stepped.ionDensity();
        for (int k = 1; k < 3; k++) {
            assertClose(
                    gas.elements().get(k).elementDensity(),
                    stepped.elements().get(k).elementDensity(),
                    1e-12);
            ions += stepped.elements().get(k).ionDensity();
        }
        assertClose(ions, stepped.electronDensity(), 1e-9);
        assertClose(expected.heavyTemperature(), stepped.heavyTemperature(), 1e-3);
        assertClose(expected.electronDensity(), stepped.electronDensity(), 1e-3);
    }

    @Test
    void anAbsentElementStaysAbsentAndSpareIonsDoNoHarm() {
        double[] cell = MODEL.toCell(GAS.equilibriumAtPressure(1000, 20_000));
        cell[3] = 0;
        cell[4] = 0;
        cell[MODEL.layout().electrons()] *= 0.999;
        double spare = spareIons(MODEL.toPlasma(cell, 0));
        MODEL.newWorkspace().advance(cell, 0, 1e4);
        assertEquals(0, cell[3] + cell[4]);
        PlasmaState end = MODEL.toPlasma(cell, 0);
        assertClose(spare, spareIons(end), 1e-9);
        assertBelow(1e-3 * spare, end.electronDensity(), "the electrons that have not recombined");
    }

    private static double spareIons(PlasmaState gas) {
        return gas.elements().stream().mapToDouble(PlasmaState::ionDensity).sum() - gas.electronDensity();
    }

    @Test
    void allocatesNothing() {
        double[] start = MODEL.toCell(GAS.equilibriumAtPressure(100, 2500).withTemperatures(20_000, 5000));
        double[] cell = start.clone();
        double[] sources = new double[SIZE];
        double[] jacobian = new double[SIZE * SIZE];
        CellWorkspace workspace = MODEL.newWorkspace();
        long bytes = Allocation.bytes(() -> {
            System.arraycopy(start, 0, cell, 0, SIZE);
            workspace.jacobian(cell, 0, sources, 0, jacobian, 0);
            workspace.advance(cell, 0, 1e-8);
            MODEL.pressureDerivatives(cell, 0, sources);
        });
        assertEquals(0, bytes);
    }
}
