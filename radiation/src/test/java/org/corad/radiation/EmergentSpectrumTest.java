package org.corad.radiation;

import static org.corad.core.Constants.SPEED_OF_LIGHT;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Planck;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.line.LineWidths;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

class EmergentSpectrumTest {
    private static final Optics OPTICS = Gases.HYDROGEN;
    private static final Atom ATOM = OPTICS.atom();
    private static final Line ALPHA = ATOM.line(1, 2).orElseThrow();
    private static final double SIGMA = LineWidths.dopplerSigma(ATOM, ALPHA, 1e4);

    /** One metre of gas with excited atoms and nothing else. */
    private static EmergentSpectrum thin(double electronTemperature) {
        double[] populations = new double[12];
        Arrays.fill(populations, 2, 5, 1e6);
        return EmergentSpectrum.of(
                OPTICS, new double[] {1}, List.of(PlasmaState.of(ATOM, populations, 0, 1e4, electronTemperature)));
    }

    private static double power(Line line) {
        return 1e6 * line.einsteinA() * line.energy();
    }

    /** The area, shift and standard deviation of Hα's core. */
    private static double[] moments(EmergentSpectrum spectrum, Side side, double cosine) {
        double step = SIGMA / 10;
        double[] wavelengths = new double[601];
        Arrays.setAll(wavelengths, k -> ALPHA.wavelength() + (k - 300) * step);
        double[] intensity = spectrum.intensity(side, cosine, wavelengths);
        double[] sums = new double[3];
        for (int k = 0; k < wavelengths.length; k++) {
            sums[0] += intensity[k] * step;
            sums[1] += intensity[k] * step * (k - 300) * step;
        }
        double peak = Arrays.stream(intensity).max().orElseThrow();
        return new double[] {sums[0], sums[1] / sums[0], sums[0] / (peak * Math.sqrt(2 * Math.PI))};
    }

    @Test
    void aThinMovingSlabShiftsItsLineAndKeepsItsFlux() {
        EmergentSpectrum moving = thin(1e4).withVelocities(new double[] {60e3});
        double shift = ALPHA.wavelength() * 60e3 / SPEED_OF_LIGHT;
        assertClose(-shift, moments(moving, Side.HIGH, 1)[1], 1e-3);
        assertClose(shift / 2, moments(moving, Side.LOW, 0.5)[1], 1e-3);
        assertClose(shift, moments(moving.inFrame(120e3), Side.HIGH, 1)[1], 1e-3);
        assertClose(power(ALPHA) / (4 * Math.PI), moments(moving, Side.HIGH, 1)[0], 1e-3);
        for (double velocity : new double[] {0, 60e3, -3e6}) {
            EmergentSpectrum spectrum = thin(1e4).withVelocities(new double[] {velocity});
            assertClose(power(ALPHA) / 2, spectrum.lineFlux(Side.HIGH, ALPHA), 1e-5);
        }
    }

    @Test
    void theWidthComesFromTheAtomsTheTurbulenceAndTheInstrument() {
        // The peak gives σ to 0.5%: the rest is Whiting's fit and the natural width.
        assertClose(SIGMA, moments(thin(3000), Side.LOW, 1)[2], 5e-3);
        assertClose(SIGMA, moments(thin(50_000), Side.LOW, 1)[2], 5e-3);
        double speed = Math.sqrt(2 * 3) * SIGMA / ALPHA.wavelength() * SPEED_OF_LIGHT;
        assertClose(2 * SIGMA, moments(thin(1e4).withTurbulence(new double[] {speed}), Side.LOW, 1)[2], 5e-3);
        double[] blurred = moments(thin(1e4).withInstrumentFwhm(3 * SIGMA * LineWidths.FWHM_PER_SIGMA), Side.LOW, 1);
        assertClose(Math.sqrt(10) * SIGMA, blurred[2], 5e-3);
        assertClose(power(ALPHA) / (4 * Math.PI), blurred[0], 3e-3);
    }

    @Test
    void aCoarseInstrumentMissesNoLineBetweenTheWantedWavelengths() {
        double peak = thin(1e4).withInstrumentFwhm(10e-9).flux(Side.LOW, ALPHA.wavelength() + 5e-9)[0];
        assertClose(power(ALPHA) / 2 * LineWidths.FWHM_PER_SIGMA / (10e-9 * Math.sqrt(2 * Math.PI)) / 2, peak, 3e-3);
    }

    @Test
    void aThinDecrementIsTheRatioOfDecays() {
        var decrement = serialized(thin(1e4)).balmerDecrement(Side.LOW);
        double beta = power(ATOM.line(1, 3).orElseThrow());
        assertClose(power(ALPHA) / beta, decrement.alphaOverBeta(), 1e-5);
        assertClose(power(ATOM.line(1, 4).orElseThrow()) / beta, decrement.gammaOverBeta(), 1e-5);
    }

    @Test
    void oneThickCellIsABlackBodyOnWavelengthsInAnyOrder() {
        var spectrum =
                EmergentSpectrum.of(OPTICS, new double[] {1e12}, List.of(Saha.atHeavyDensity(ATOM, 1e23, 12_000)));
        double[] wavelengths = {656.6e-9, 121.6e-9, 1e-3, 50e-9, 656.6e-9};
        double[] flux = spectrum.flux(Side.HIGH, wavelengths);
        for (int k = 0; k < flux.length; k++) {
            assertClose(Math.PI * Planck.intensity(wavelengths[k], 12_000), flux[k], 1e-10);
        }
        assertClose(5.670374e-8 * Math.pow(12_000, 4), spectrum.totalFlux(Side.HIGH), 1e-3);
        assertArrayEquals(new double[0], spectrum.flux(Side.HIGH));
    }

    @Test
    void withoutShiftsTheFluxIsThatOfTheTransfer() {
        for (Optics optics : List.of(OPTICS, Gases.FINE_STRUCTURE)) {
            double[] widths = new double[200];
            var gas = new PlasmaState[widths.length];
            for (int d = 0; d < widths.length; d++) {
                widths[d] = 0.01 * Math.pow(1.08, Math.abs(d - 99.5));
                double temperature = d < 100 ? 5000 : 6000 + 6000 * Math.exp(-Math.pow((d - 100) / 60.0, 2));
                gas[d] = Saha.atHeavyDensity(optics.atom(), d < 100 ? 7e19 : 6e20, temperature);
            }
            GasTransfer transfer = Gases.solved(optics, widths, gas, 1);
            var spectrum = EmergentSpectrum.of(optics, widths, List.of(gas));
            assertClose(-transfer.flux(0), spectrum.totalFlux(Side.LOW), 3e-3);
            double[] at = spectrum.wavelengths(Side.HIGH);
            double[] flux = spectrum.flux(Side.HIGH, at);
            double sum = 0;
            for (int k = 1; k < at.length; k++) {
                sum += (at[k] - at[k - 1]) * (flux[k] + flux[k - 1]) / 2;
            }
            assertClose(transfer.flux(widths.length), sum, 0.01);
        }
    }

    @Test
    void badInputIsRefused() {
        EmergentSpectrum spectrum = thin(1e4);
        assertRefused(() -> spectrum.intensity(Side.LOW, 1, 656.3), "wavelength = 656.3 m");
        assertRefused(() -> spectrum.intensity(Side.LOW, -1, 5e-7), "cosine");
        assertRefused(() -> spectrum.withVelocities(new double[] {Double.NaN}), "velocity at index 0");
        assertRefused(() -> spectrum.withInstrumentFwhm(0.1).flux(Side.LOW, 5e-7), "instrument FWHM");
        assertRefused(() -> spectrum.lineFlux(Side.LOW, ATOM.line(1, 5).orElseThrow()), "not transferred");
        PlasmaState other = Saha.atHeavyDensity(Gases.DOUBLETS.atom(), 1e20, 1e4);
        assertRefused(() -> EmergentSpectrum.of(OPTICS, new double[] {1}, List.of(other)), "doublets");
        assertRefused(
                () -> EmergentSpectrum.of(Gases.DOUBLETS, new double[] {1}, List.of(other))
                        .balmerDecrement(Side.LOW),
                "needs hydrogen");
    }
}
