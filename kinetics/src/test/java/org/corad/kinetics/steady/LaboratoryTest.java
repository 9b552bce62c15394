package org.corad.kinetics.steady;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.LineMatch;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Sources;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.junit.jupiter.api.Test;

class LaboratoryTest {
    private static final Atom HELIUM = Helium.shells(4);
    private static final Continuum CONTINUUM = Continuum.kramers(HELIUM);
    private static final KineticModel MODEL = StateToState.of(Collisions.recommended(HELIUM));

    /** At a depth τ in a Doppler line's centre the factor tends to 1/(τ √(π ln τ)); in its wings, to √(a/(√π τ)). */
    @Test
    void escapeFactorsMeetTheirLimits() {
        var weak = Atom.builder("weak", Helium.ELEMENT, HELIUM.ionizationEnergy())
                .level(HELIUM.levels().get(0))
                .level(HELIUM.levels().get(4))
                .line(0, 1, 1, Line.Kind.ELECTRIC_DIPOLE)
                .build();
        assertClose(1, escape(weak, 1e-9), 1e-8);
        assertClose(1 - 1e-3 / Math.sqrt(2), escape(weak, 1e-3), 1e-6);
        assertClose(1 / (1e4 * Math.sqrt(Math.PI * Math.log(1e4))), escape(weak, 1e4), 0.05);
        Line resonance = HELIUM.line(0, 4).orElseThrow();
        double damping = HELIUM.decayRate(4) * resonance.wavelength() / (4 * Math.PI * speed());
        assertClose(Math.sqrt(damping / (Math.sqrt(Math.PI) * 1e8)), escape(HELIUM, 1e8), 0.1);
    }

    @Test
    void thePopulationsAtAGivenNeutralDensityAreSteady() {
        var gas = new NeutralGas(1e22, 2000);
        KineticModel model = MODEL.withRadiativeRates(gas.trapping(CONTINUUM, 0.01));
        EffectiveCoefficients at = serialized(SteadyRates.of(model).in(gas)).at(2e4, 1e17);
        double[] populations = new double[HELIUM.levelCount()];
        Arrays.setAll(populations, level -> at.population(level, gas.density()));
        Sources sources = model.sources(PlasmaState.of(HELIUM, populations, 1e17, 2000, 2e4));
        for (int level = 2; level < populations.length; level++) {
            assertBelow(
                    1e-5 * populations[level] * HELIUM.decayRate(level) + 1e-6 * 1e22,
                    sources.species().get(level),
                    "source " + level);
        }
        Line red =
                LineMatch.find(HELIUM, 667.8e-9, 0.1e-9).orElseThrow().lines().get(0);
        assertClose(populations[red.upper()] * red.einsteinA() * red.energy(), at.emissivity(red::equals, 1e22), 1e-12);
    }

    @Test
    void trappingFeedsTheSingletLines() {
        Line green =
                LineMatch.find(HELIUM, 501.6e-9, 0.1e-9).orElseThrow().lines().get(0);
        var gas = new NeutralGas(1e21, 300);
        double[] powers = DoubleStream.of(0, 0.05)
                .map(size -> SteadyRates.of(MODEL.withRadiativeRates(gas.trapping(CONTINUUM, size)))
                        .at(5e4, 1e16)
                        .emissivity(green::equals, gas.density()))
                .toArray();
        // Its upper level decays to the ground state 42 times as fast as in this line.
        assertTrue(powers[1] > 25 * powers[0] && powers[1] < 60 * powers[0], Arrays.toString(powers));
    }

    @Test
    void aWavelengthMatchesInAirOrInVacuum() {
        LineMatch inAir = LineMatch.find(HELIUM, 706.5e-9, 0.1e-9).orElseThrow();
        LineMatch inVacuum = LineMatch.find(HELIUM, 706.7e-9, 0.1e-9).orElseThrow();
        assertEquals(List.of(true, false), List.of(inAir.isInAir(), inVacuum.isInAir()));
        assertEquals(inAir.lines(), inVacuum.lines());
        assertEquals(Optional.empty(), LineMatch.find(HELIUM, 700e-9, 0.1e-9));
        assertRefused(() -> new NeutralGas(-1, 300), "neutral density = -1.0");
        assertRefused(() -> new NeutralGas(1, 300).trapping(CONTINUUM, Double.NaN), "plasma size = NaN");
    }

    private static double speed() {
        return Math.sqrt(2 * BOLTZMANN * 300 / Helium.ELEMENT.mass());
    }

    /** The escape factor of the strongest line, at an optical depth in its centre. */
    private static double escape(Atom atom, double depth) {
        Line line = atom.lines().stream()
                .max(Comparator.comparingDouble(Line::einsteinA))
                .orElseThrow();
        double area = 3 * line.einsteinA() * Math.pow(line.wavelength(), 3) / (8 * Math.pow(Math.PI, 1.5) * speed());
        RadiativeRates rates = new NeutralGas(1e20, 300).trapping(Continuum.kramers(atom), depth / (1e20 * area));
        return rates.downward(rates.lines().indexOf(line)) / line.einsteinA();
    }
}
