package org.corad.radiation.line;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.PLANCK;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Gases;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarkProfileTest {
    private static final Atom ATOM = Hydrogen.shells(7);
    private static final double ONE_VOLT = ELECTRON_VOLT / BOLTZMANN;
    private static final double[] OFFSETS = IntStream.range(0, 8500)
            .mapToDouble(k -> 1e-21 * Math.exp(0.005 * k))
            .toArray();

    private static double profile(int lower, int upper, double density, double offset) {
        return StarkBroadening.unified()
                .profile(ATOM, ATOM.line(lower - 1, upper - 1).orElseThrow(), density, ONE_VOLT, offset);
    }

    private static double balmerFwhm(int upper, double density) {
        double peak = Arrays.stream(OFFSETS)
                .map(offset -> profile(2, upper, density, offset))
                .max()
                .orElseThrow();
        return 2
                * Arrays.stream(OFFSETS)
                        .filter(offset -> profile(2, upper, density, offset) > peak / 2)
                        .max()
                        .orElseThrow();
    }

    /** Gigosos, González and Cardeñoso (2003). */
    @ParameterizedTest
    @ValueSource(doubles = {1e21, 1e22, 1e23})
    void hBetaIsAsWideAsInSimulations(double density) {
        assertClose(4.8e-9 * Math.pow(density / 1e23, 0.68116), balmerFwhm(4, density), 0.2);
    }

    /** Lomanowski et al., Nucl. Fusion 55, 123028 (2015). */
    @Test
    void hAlphaAndHGammaAreAsWideAsInTables() {
        assertClose(3.710e-27 * Math.pow(1e21, 0.7665), balmerFwhm(3, 1e21), 0.3);
        assertClose(1.310e-24 * Math.pow(1e21, 0.6796), balmerFwhm(5, 1e21), 0.3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e17, 1e20, 1e23})
    void everyProfileHasUnitArea(double density) {
        for (Line line : ATOM.lines()) {
            double area = Arrays.stream(OFFSETS)
                    .map(offset -> 0.01 * offset * profile(line.lower() + 1, line.upper() + 1, density, offset))
                    .sum();
            assertClose(1, area, 2e-3, line.toString());
        }
    }

    /** Holtsmark's wing of Lyman α has the exact components ±2, with a third of the line; electrons double it. */
    @Test
    void theFarWingIsHoltsmarks() {
        double shift = 3 * PLANCK / (2 * Math.PI * ELECTRON_MASS);
        double metresPerRate = LineWidths.lorentzianFwhm(ATOM.line(0, 1).orElseThrow(), 1);
        double expected = 2 * Math.PI * 1e20 * Math.pow(shift, 1.5) / 3 / Math.pow(1e19, 2.5) / metresPerRate;
        assertClose(expected, profile(1, 2, 1e20, 1e19 * metresPerRate), 0.05);
    }

    @Test
    void aThinDenseGasEmitsTheStarkProfile() {
        Line beta = ATOM.line(1, 3).orElseThrow();
        Optics optics = Optics.of(Continuum.kramers(ATOM))
                .withStark(StarkBroadening.unified())
                .withTransferredLines(List.of(beta));
        PlasmaState gas = PlasmaState.of(ATOM, new double[] {0, 0, 0, 1e10, 0, 0, 0}, 0, ONE_VOLT, ONE_VOLT)
                .withElectronDensity(1e22);
        var spectrum = EmergentSpectrum.of(optics, new double[] {1}, List.of(gas));
        for (double offset : new double[] {0.3e-9, 1e-9, 4e-9}) {
            double[] seen = spectrum.intensity(Side.LOW, 1, beta.wavelength() - offset, beta.wavelength() + offset);
            assertClose(
                    1e10 * beta.einsteinA() * beta.energy() / (4 * Math.PI) * profile(2, 4, 1e22, offset),
                    (seen[0] + seen[1]) / 2,
                    0.02);
        }
        assertRefused(() -> Gases.DOUBLETS.withStark(StarkBroadening.unified()), "hydrogen only");
    }

    /** RH's hydrogen atom has 1.58e-15 for Lyman α, of which helium gives a twentieth. */
    @Test
    void atomsBroadenLymanAlphaAsInAStellarCode() {
        assertClose(
                1.5e-15,
                AtomBroadening.aliGriemUnsold()
                        .vanDerWaals(ATOM, ATOM.line(0, 1).orElseThrow()),
                0.05);
    }
}
