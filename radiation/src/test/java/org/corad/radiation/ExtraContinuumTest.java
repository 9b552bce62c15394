package org.corad.radiation;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.List;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

class ExtraContinuumTest {
    private static final double EDGE = 200e-9;
    private static final Optics OPTICS = Gases.HYDROGEN.withoutLines().withExtraEdges(EDGE);
    private static final double[] WIDTHS = Gases.refinedAtSurfaces(1, 1e-5, 1.15);
    private static final PlasmaState VACUUM = Saha.atHeavyDensity(OPTICS.atom(), 1, 5000);

    /** Thick shortwards of its edge, with a source function of 1e12. */
    private static ExtraContinuum edge(double opacity) {
        return wavelengths -> (point, kappa, eta) -> {
            for (int k = 0; k < wavelengths.length && wavelengths[k] < EDGE; k++) {
                kappa[k] += opacity;
                eta[k] += 1e12 * opacity;
            }
        };
    }

    @Test
    void aThickEdgeShinesAsABlackBodyUpToItsWavelength() {
        var states = new PlasmaState[WIDTHS.length];
        Arrays.fill(states, VACUUM);
        double expected = Math.PI * 1e12 * (EDGE - OPTICS.minWavelength());
        GasTransfer transfer = Gases.solved(OPTICS, WIDTHS, states, 1);
        transfer.setExtraContinuum(edge(100));
        transfer.solve();
        assertClose(expected, transfer.flux(WIDTHS.length), 2e-3);
        var spectrum = EmergentSpectrum.of(OPTICS, WIDTHS, List.of(states)).withExtraContinuum(edge(100));
        assertClose(expected, spectrum.totalFlux(Side.LOW), 1e-9);

        transfer.setExtraContinuum(edge(-1));
        assertRefused(transfer::solve, "extra continuum", "point 0");
    }
}
