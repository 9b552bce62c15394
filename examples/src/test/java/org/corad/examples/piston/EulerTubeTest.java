package org.corad.examples.piston;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.junit.jupiter.api.Test;

class EulerTubeTest {
    private static final Atom ATOM = Hydrogen.shells(3);
    private static final CellModel MODEL = CellModel.of(StateToState.of(ATOM));

    @Test
    void inertGasMeetsRankineAndHugoniot() {
        PlasmaState gas = PlasmaState.of(ATOM, new double[] {1e20, 0, 0}, 0, 300, 300);
        double sound = gas.frozenSoundSpeed();
        // At Mach 3 a monatomic gas is compressed 3 times, its pressure rises 11 times, and it moves at Mach 2.
        try (var tube = new EulerTube(MODEL, gas, 2 * sound, 100, 0.01, 1)) {
            tube.runTo(0.8 / sound);
            assertClose(3 * gas.massDensity(), tube.density(40), 5e-3);
            assertClose(11 * gas.pressure(), tube.plasma(40).pressure(), 5e-3);
            double mass = IntStream.range(0, 100).mapToDouble(tube::density).sum() * 0.01;
            assertClose(gas.massDensity() * (1 + 2 * 0.8), mass, 1e-12);
        }
    }

    @Test
    void threadsDoNotChangeTheResult() {
        assertArrayEquals(ions(1), ions(3));
    }

    private static double[] ions(int threads) {
        try (var tube = new EulerTube(MODEL, Saha.atPressure(ATOM, 5, 5000), 36_000, 20, 1, threads)) {
            tube.runTo(1e-3);
            return IntStream.range(0, 20)
                    .mapToDouble(i -> tube.plasma(i).ionDensity())
                    .toArray();
        }
    }
}
