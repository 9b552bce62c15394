package org.corad.kinetics.thermo;

import static org.corad.core.Constants.AVOGADRO;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.junit.jupiter.api.Test;

class EquilibriumTest {
    private static final KineticModel HYDROGEN = StateToState.of(Hydrogen.shells(6));
    private static final Mixture SOLAR = Mixture.of(Composition.solar(), HYDROGEN);
    private static final double STEP = 1e-5;

    @Provide
    Arbitrary<Equilibrium> states() {
        return Combinators.combine(
                        Arbitraries.of(SOLAR, Mixture.of(HYDROGEN)),
                        Arbitraries.doubles().between(1.8, 5.5),
                        Arbitraries.doubles().between(-14, 0))
                .as((gas, temperature, density) ->
                        Equilibrium.atDensity(gas, Math.pow(10, density), Math.pow(10, temperature)));
    }

    @Property(tries = 100)
    void theFirstLawHoldsAndTheDerivativesMatchDifferences(@ForAll("states") Equilibrium state) {
        Mixture gas = state.plasma().allowsMolecules() ? SOLAR : Mixture.of(HYDROGEN);
        double density = state.plasma().massDensity();
        double pressure = state.plasma().pressure();
        double temperature = state.temperature();
        Equilibrium hotter = Equilibrium.atDensity(gas, density, temperature * (1 + STEP));
        Equilibrium cooler = Equilibrium.atDensity(gas, density, temperature * (1 - STEP));
        double heat = hotter.internalEnergy() - cooler.internalEnergy();
        assertClose(heat, temperature * (hotter.entropy() - cooler.entropy()), 1e-6, "T ds at constant volume");
        assertClose(heat / (2 * STEP * temperature), state.heatCapacityAtConstantVolume(), 1e-6, "c_v");

        Equilibrium denser = Equilibrium.atDensity(gas, density * (1 + STEP), temperature);
        Equilibrium thinner = Equilibrium.atDensity(gas, density * (1 - STEP), temperature);
        double work = -2 * STEP * pressure / density;
        assertClose(
                denser.internalEnergy() - thinner.internalEnergy() + work,
                temperature * (denser.entropy() - thinner.entropy()),
                1e-6,
                "T ds at constant temperature");

        double enthalpy =
                Equilibrium.atPressure(gas, pressure, temperature * (1 + STEP)).enthalpy()
                        - Equilibrium.atPressure(gas, pressure, temperature * (1 - STEP))
                                .enthalpy();
        assertClose(enthalpy / (2 * STEP * temperature), state.heatCapacityAtConstantPressure(), 1e-6, "c_p");

        double squeezed = Equilibrium.atEnergy(gas, density * (1 + STEP), state.internalEnergy() - work / 2)
                        .plasma()
                        .pressure()
                - Equilibrium.atEnergy(gas, density * (1 - STEP), state.internalEnergy() + work / 2)
                        .plasma()
                        .pressure();
        assertClose(Math.sqrt(squeezed / (2 * STEP * density)), state.soundSpeed(), 1e-6, "speed of sound");
        assertTrue(state.soundSpeed() <= state.plasma().frozenSoundSpeed() * (1 + 1e-9));
        assertTrue(state.thermalConductivity() >= Transport.of(state.plasma()).heavyConductivity() * (1 - 1e-9));
    }

    @Test
    void ionsThatUnderflowLeaveEveryPropertyFinite() {
        for (double temperature = 40; temperature < 130; temperature *= 1.005) {
            for (Mixture gas : List.of(SOLAR, Mixture.of(HYDROGEN))) {
                Equilibrium state = Equilibrium.atDensity(gas, 1, temperature);
                assertTrue(state.thermalConductivity() > 0 && state.soundSpeed() > 0, state.toString());
            }
        }
    }

    /** NIST-JANAF at 298.15 K and 1 bar, in J/(mol K). */
    @Test
    void entropiesAreTheTabulatedOnes() {
        PlasmaState molecules = Equilibrium.atPressure(Mixture.of(HYDROGEN).withMolecules(), 1e5, 298.15)
                .plasma();
        assertClose(130.68, molecules.entropy() / molecules.particleDensity() * AVOGADRO, 1e-3);
        PlasmaState atoms =
                Equilibrium.atPressure(Mixture.of(HYDROGEN), 1e5, 298.15).plasma();
        assertClose(114.716, atoms.entropy() / atoms.particleDensity() * AVOGADRO, 1e-4);
    }

    @Property(tries = 15)
    void aShockConservesAndMakesEntropy(
            @ForAll("states") Equilibrium ahead, @ForAll @DoubleRange(min = 1.05, max = 20) double mach) {
        double speed = mach * ahead.soundSpeed();
        Equilibrium behind = ahead.behindShock(speed);
        double flux = ahead.plasma().massDensity() * speed;
        double slowed = flux / behind.plasma().massDensity();
        assertClose(ahead.plasma().pressure() + flux * speed, behind.plasma().pressure() + flux * slowed, 1e-9);
        assertClose(ahead.enthalpy() + speed * speed / 2, behind.enthalpy() + slowed * slowed / 2, 1e-9);
        assertTrue(behind.entropy() > ahead.entropy() && slowed < behind.soundSpeed());
    }

    @Test
    void refusesWhatHasNoState() {
        assertRefused(() -> Equilibrium.atEnergy(SOLAR, 1, -5), "internal energy = -5.0");
        assertRefused(() -> Equilibrium.atPressure(SOLAR, 1, 300).behindShock(500), "speed of a shock = 500.0");
    }
}
