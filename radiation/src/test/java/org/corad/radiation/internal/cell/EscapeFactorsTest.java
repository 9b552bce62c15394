package org.corad.radiation.internal.cell;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.GasCell;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Gases;
import org.corad.radiation.Optics;
import org.corad.radiation.OtherLines;
import org.corad.radiation.line.Voigt;
import org.corad.radiation.transfer.Angles;
import org.junit.jupiter.api.Test;

class EscapeFactorsTest {
    @Test
    void theFitFollowsTheIntegral() {
        Angles angles = Angles.gaussLegendre(24);
        double worst = 0;
        for (double damping : new double[] {1e-8, 1e-4, 1e-2, 1, 100}) {
            for (double depth = 1e-3; depth < 1e10; depth *= 3) {
                double exact = 0;
                for (double u = 0.025; u < 28; u += 0.05) {
                    double profile = Voigt.function(damping, Math.sinh(u)) / Math.sqrt(Math.PI);
                    for (int a = 0; a < angles.count(); a++) {
                        exact += 0.1
                                * Math.cosh(u)
                                * profile
                                * angles.weight(a)
                                * Math.exp(-depth * profile / angles.cosine(a));
                    }
                }
                double error = EscapeFactors.oneSided(depth, damping) / exact - 1;
                worst = Math.max(worst, Math.abs(error));
            }
        }
        assertBelow(0.2, worst, "largest error");
    }

    @Test
    void untransferredLinesLoseWhatTransferredOnesWould() {
        Optics base = Gases.HYDROGEN.withRange(94.5e-9, 95.5e-9).withoutLines();
        Line delta = base.atom().line(0, 4).orElseThrow();
        double[] widths = Gases.refinedAtSurfaces(10, 1e-4, 1.3);
        var gas = new PlasmaState[widths.length];
        Arrays.fill(gas, Saha.atHeavyDensity(base.atom(), 1e20, 8000));
        double transferred = loss(base.withTransferredLines(List.of(delta)), delta, widths, gas);
        double thin = loss(base.withOtherLines(OtherLines.THIN), delta, widths, gas);
        assertClose(10 * gas[0].population(4) * delta.einsteinA(), thin, 1e-12);
        assertBelow(0.1, transferred / thin, "fraction that escapes");
        assertClose(transferred, loss(base.withOtherLines(OtherLines.ESCAPE_FACTOR), delta, widths, gas), 0.2);
        assertEquals(List.of(), new GasCell(base).newRates().lines());
    }

    private static double loss(Optics optics, Line line, double[] widths, PlasmaState[] gas) {
        GasTransfer transfer = Gases.solved(optics, widths, gas, 1);
        MutableRadiativeRates rates = transfer.newRates();
        int k = rates.lines().indexOf(line);
        double decays = 0;
        for (int d = 0; d < widths.length; d++) {
            transfer.rates(d, rates);
            decays += widths[d]
                    * (gas[d].population(line.upper()) * rates.downward(k)
                            - gas[d].population(line.lower()) * rates.upward(k));
        }
        return decays;
    }
}
