package org.corad.examples.cookbook;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;
import org.corad.examples.cookbook.RadiatingHost.Rates;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.corad.radiation.Optics;
import org.corad.shock.host.RadiatingGas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A slab 100 m thick in 20 cells, at 150 Pa and 12,000 K, cools for 0.1 ms. */
class RadiatingHostTest {
    private static final Atom HYDROGEN = Hydrogen.shells(10);
    private static final CellModel GAS = CellModel.of(StateToState.of(HYDROGEN));
    private static final Optics OPTICS = Optics.of(Continuum.kramers(HYDROGEN));

    private record Cooled(double lostOverRadiated, double edgeTemperature) {}

    private static Cooled cool(double dt, Rates rates, boolean closed) {
        double[] cell = GAS.toCell(Saha.atPressure(HYDROGEN, 150, 12_000));
        double[] cells = new double[20 * cell.length];
        Arrays.setAll(cells, k -> cell[k % cell.length]);
        double before = energy(cells);
        try (var host = new RadiatingHost(RadiatingGas.of(GAS, OPTICS), cells, 5)) {
            for (long step = Math.round(1e-4 / dt); step > 0; step--) {
                host.step(dt, rates, closed);
            }
            return new Cooled((before - energy(cells)) / host.radiated(), GAS.electronTemperature(cells, 0));
        }
    }

    private static double energy(double[] cells) {
        return IntStream.range(0, 20)
                .mapToDouble(
                        i -> 5 * cells[i * GAS.layout().size() + GAS.layout().internalEnergy()])
                .sum();
    }

    @ParameterizedTest
    @EnumSource(names = {"FROM_OPERATOR", "FROM_WIDTH"})
    void theSlabBalancesAtEveryStepAndConvergesAtFirstOrder(Rates rates) {
        Cooled coarse = cool(1e-4, rates, true);
        Cooled middle = cool(1e-5, rates, true);
        Cooled fine = cool(1e-6, rates, true);
        for (Cooled cooled : new Cooled[] {coarse, middle, fine}) {
            assertClose(1, cooled.lostOverRadiated(), 1e-9);
        }
        double gain = (middle.edgeTemperature() - fine.edgeTemperature())
                / (coarse.edgeTemperature() - middle.edgeTemperature());
        assertBelow(0.2, Math.abs(gain), "change for a tenth of the step, over the change before it");
    }

    @Test
    void preconditioningAloneRemovesMostOfTheImbalance() {
        assertTrue(cool(1e-5, Rates.PLAIN, false).lostOverRadiated() > 1.1);
        assertClose(1, cool(1e-5, Rates.FROM_OPERATOR, false).lostOverRadiated(), 0.01);
        assertClose(1, cool(1e-6, Rates.FROM_WIDTH, false).lostOverRadiated(), 1e-3);
    }
}
