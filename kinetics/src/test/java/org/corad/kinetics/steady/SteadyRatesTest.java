package org.corad.kinetics.steady;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Sources;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.testkit.Plasmas;
import org.junit.jupiter.api.Test;

class SteadyRatesTest {
    private static final Atom ATOM = Hydrogen.shells(12);
    private static final Collisions COLLISIONS = Collisions.drawin(ATOM);
    private static final KineticModel DARK = StateToState.of(COLLISIONS);
    private static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    private static final SteadyRates THIN = SteadyRates.caseA(DARK, CONTINUUM);

    @Provide
    Arbitrary<Double> temperatures() {
        return Plasmas.wide().withTemperatures(300, 1e7).temperatures();
    }

    @Provide
    Arbitrary<Double> densities() {
        return Plasmas.wide().densities();
    }

    @Property
    void collisionsAloneGiveSahasPopulations(
            @ForAll("temperatures") double temperature, @ForAll("densities") double density) {
        EffectiveCoefficients at = SteadyRates.of(DARK).at(temperature, density);
        for (int level = 0; level < ATOM.levelCount(); level++) {
            assertClose(1, at.r0(level) + at.r1(level), 1e-11);
        }
        assertEquals(0, at.balanced().radiatedPower());
    }

    @Property
    void theTwoPartsAddUpToTheBalancedPlasma(
            @ForAll("temperatures") double temperature, @ForAll("densities") double density) {
        EffectiveCoefficients at = THIN.at(temperature, density);
        double ground = at.balanced().population(0);
        double ions = at.ionizationDegree();
        assertClose(at.ionization() * ground, at.recombination() * ions, 1e-11);
        for (ToDoubleFunction<Emission> of : List.<ToDoubleFunction<Emission>>of(
                part -> part.linePower(1, 2), Emission::radiatedPower, part -> part.population(7))) {
            double sum = ground * of.applyAsDouble(at.ionizing()) + ions * of.applyAsDouble(at.recombining());
            assertClose(sum, of.applyAsDouble(at.balanced()), 1e-11);
        }
    }

    @Test
    void thinGasReachesTheCoronalLimit() {
        EffectiveCoefficients at = serialized(serialized(THIN).at(20_000, 1));
        assertClose(COLLISIONS.ionization(0, 20_000), at.ionization(), 1e-7); // the rate tables
        assertClose(capturesFrom(0, 20_000), at.recombination(), 1e-6);
        assertClose(
                capturesFrom(1, 20_000),
                SteadyRates.caseB(DARK, CONTINUUM).at(20_000, 1).recombination(),
                1e-6);
        double excitation = IntStream.range(1, ATOM.levelCount())
                .mapToDouble(level -> COLLISIONS.excitation(0, level, 20_000) * ATOM.energy(level))
                .sum();
        assertClose(excitation, at.ionizing().linePower(line -> true), 1e-6);
    }

    @Test
    void electronCoolingIsTheModelsOwn() {
        Emission part = THIN.at(15_000, 1e20).recombining();
        double[] populations = new double[ATOM.levelCount()];
        Arrays.setAll(populations, level -> 1e20 * part.population(level));
        Sources sources = DARK.withRadiativeRates(RadiativeRates.thin(CONTINUUM))
                .sources(PlasmaState.of(ATOM, populations, 1e20, 15_000, 15_000));
        assertClose(-sources.electronEnergy() / 1e40, part.electronCooling(), 1e-8);
    }

    @Test
    void inCaseBEveryRecombinationGivesOneLymanAlphaPhoton() {
        RecombinationSpectrum spectrum = SteadyRates.caseB(DARK, CONTINUUM).recombinationSpectrum(1e4, 1e20);
        assertClose(spectrum.recombination(), spectrum.emission().linePower(0, 1) / ATOM.energy(1), 1e-12);
        assertEquals(0, spectrum.emission().linePower(0, 2));
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertRefused(() -> THIN.at(1e4, 0), "electron density = 0.0");
        assertRefused(() -> THIN.at(Double.NaN, 1e20), "electron temperature");
        assertRefused(() -> THIN.at(100, 1e20).r1(3), "r1");
        assertRefused(() -> THIN.at(1e4, 1e20).balanced().linePower(2, 1), "lower level");
    }

    private static double capturesFrom(int lowest, double temperature) {
        return IntStream.range(lowest, ATOM.levelCount())
                .mapToDouble(level -> CONTINUUM.recombination(level, temperature))
                .sum();
    }
}
