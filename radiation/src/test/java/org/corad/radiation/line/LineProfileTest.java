package org.corad.radiation.line;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.radiation.Gases;
import org.corad.radiation.internal.numerics.Faddeeva;
import org.junit.jupiter.api.Test;

class LineProfileTest {
    private static final Atom ATOM = Hydrogen.shells(5);
    private static final Line LYMAN_ALPHA = ATOM.line(0, 1).orElseThrow();
    private static final Line H_ALPHA = ATOM.line(1, 2).orElseThrow();

    /** Damping, offset and H, from erfc in 60-digit arithmetic (mpmath). */
    private static final double[][] EXACT = {
        {1e-08, 0, 0.9999999887162084},
        {1e-08, 4.3, 9.664384128171395e-9},
        {1e-08, 7, 1.18859458145814e-10},
        {0.001, 2.6, 0.001275729532960725},
        {0.06, 1.25, 0.2243034188731884},
        {0.5, 5.9, 0.008413526372059563},
        {2, 1, 0.2184926152748907},
        {6.2, 0.3, 0.08966064625671127},
        {10, 30, 0.005649243697366032},
        {1000.0, 100.0, 0.0005586032824829751}
    };

    @Test
    void theReferenceRoutineMeetsHighPrecisionValues() {
        double[] w = new double[2];
        for (double[] row : EXACT) {
            Faddeeva.evaluate(row[1], row[0], w);
            assertClose(row[2], w[0], 1e-12, Arrays.toString(row));
            assertClose(row[2], Voigt.function(row[0], row[1]), 1e-6, Arrays.toString(row));
        }
    }

    @Test
    void voigtIsRightToOnePartInAMillionEverywhere() {
        double[] offsets = new double[3000];
        Arrays.setAll(offsets, k -> k < 2000 ? k / 160.0 - 1e-9 : -12 * Math.pow(1.02, k - 2000));
        double[] values = new double[offsets.length];
        double[] w = new double[2];
        double worst = 0;
        for (double a = 1e-12; a < 2e4; a *= a > 0.03 && a < 8 ? 1.02 : 1.5) {
            Voigt.profile(offsets, Math.sqrt(0.5), a, values);
            for (int k = 0; k < offsets.length; k++) {
                Faddeeva.evaluate(offsets[k], a, w);
                worst = Math.max(worst, Math.abs(values[k] * Math.sqrt(Math.PI) / w[0] - 1));
            }
            assertEquals(values[77], Voigt.profile(offsets[77], Math.sqrt(0.5), a));
        }
        assertBelow(2e-7, worst, "largest relative error");
    }

    @Test
    void voigtHasItsTwoLimits() {
        assertClose(0.318310, Voigt.profile(0, 0, 1), 1e-6);
        assertClose(0.159155, Voigt.profile(1, 0, 1), 1e-6);
        assertClose(0.398942, Voigt.profile(0, 1, 0), 1e-6);
        assertClose(1.48672e-6, Voigt.profile(5, 1, 0), 1e-6);
        for (double x = 0; x <= 50; x += 0.01) {
            assertTrue(Voigt.profile(x, 1, 0) >= 0 && Voigt.profile(x, 1, 1e-8) > 0);
            if (x < 37) {
                assertClose(Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI), Voigt.profile(x, 1, 0), 1e-6);
            }
        }
        assertEquals(0, Voigt.profile(Double.POSITIVE_INFINITY, 1, 1));
        assertClose(1e-40 / Math.PI, Voigt.profile(1e20, 1, 1), 1e-12);
    }

    @Test
    void badWidthsAreRefused() {
        assertRefused(() -> Voigt.profile(0, 0, 0), "both 0");
        assertRefused(() -> LineProfile.whiting().value(0, 0, 0), "both 0");
        assertRefused(() -> Voigt.profile(0, -1, 1), "Gaussian", "-1.0");
        assertRefused(() -> Voigt.profile(Double.NaN, 1, 1), "offset", "NaN");
        assertRefused(() -> Voigt.profile(new double[3], 1, 1, new double[2]), "2 entries");
    }

    @Property(tries = 60)
    void profilesHaveUnitArea(@ForAll @DoubleRange(min = -8, max = 3) double logRatio) {
        double lorentzian = Math.pow(10, logRatio);
        assertClose(1, area(LineProfile.voigt(), lorentzian), 1e-6);
        // Whiting's fits are normalised only this well; transfer normalises them again on its nodes.
        assertClose(1, area(LineProfile.whiting(), lorentzian), 0.005);
        assertClose(1, area(LineProfile.whitingFirstForm(), lorentzian), 0.012);
    }

    private static double area(LineProfile profile, double lorentzian) {
        double area = 0;
        for (double u = -20; u < 20; u += 0.05) {
            double width = 1 + lorentzian;
            area += 0.05 * width * Math.cosh(u) * profile.value(width * Math.sinh(u), 1, lorentzian);
        }
        return area;
    }

    @Test
    void whitingMeetsHisFormulas() {
        assertClose(4.8804986e-04, LineProfile.whiting().value(2, 1, 0.01), 1e-7);
        assertClose(3.3556235e-01, LineProfile.whiting().value(-0.5, 1, 1), 1e-7);
        assertClose(1.8217075e-03, LineProfile.whitingFirstForm().value(10, 1, 1), 1e-7);
        assertClose(3.3965603e-01, LineProfile.voigt().value(0.5, 1, 1), 1e-6);
    }

    @Test
    void widthsMeetKnownValues() {
        assertClose(19.89e-12, LineWidths.dopplerSigma(ATOM, H_ALPHA, 1e4), 3e-4);
        assertClose(46.84e-12, LineWidths.dopplerFwhm(ATOM, H_ALPHA, 1e4), 2e-4);
        double fwhm = LineWidths.lorentzianFwhm(LYMAN_ALPHA, LineWidths.naturalDamping(ATOM, LYMAN_ALPHA));
        double hertzPerMetre = Constants.SPEED_OF_LIGHT / Math.pow(LYMAN_ALPHA.wavelength(), 2);
        assertClose(37.39e6, fwhm / 2 * hertzPerMetre, 2e-4);
        assertClose(1.8299e10, StarkBroadening.cowley().damping(ATOM, H_ALPHA, 1e21, 1e4), 1e-4);
        assertClose(1.0286e11, StarkBroadening.sutton().damping(ATOM, H_ALPHA, 1e21, 1e4), 1e-4);
        assertClose(
                3.8453e9, StarkBroadening.sutton().damping(ATOM, ATOM.line(1, 3).orElseThrow(), 1e18, 1e4), 1e-4);
        assertEquals(0, StarkBroadening.none().damping(ATOM, H_ALPHA, 1e21, 1e4));
        assertRefused(() -> Gases.DOUBLETS.withStark(StarkBroadening.sutton()), "hydrogen only", "Cowley");
    }
}
