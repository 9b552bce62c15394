package org.corad.reduced;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;
import static org.corad.reduced.Models.ATOM;
import static org.corad.reduced.Models.CONTINUUM;
import static org.corad.reduced.Models.LIGHT;
import static org.corad.reduced.Models.MEL3;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Line;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Saha;
import org.junit.jupiter.api.Test;

class GroupAveragesTest {
    private static final GroupAverages TOP = serialized(MEL3.averages(2));

    @Property
    void betaComesBackFromTheMeanEnergyAlsoWhenInverted(@ForAll @DoubleRange(min = -2000, max = 20) double perVolt) {
        double beta = perVolt / ELECTRON_VOLT;
        assertBelow(1e-7 * (1 + Math.abs(perVolt)), TOP.beta(TOP.meanEnergy(beta)) * ELECTRON_VOLT - perVolt, "beta");
    }

    @Test
    void theEndsOfTheRangeHaveInfiniteBeta() {
        assertEquals(Double.POSITIVE_INFINITY, TOP.beta(ATOM.energy(2)));
        assertEquals(Double.NEGATIVE_INFINITY, TOP.beta(ATOM.energy(19)));
        assertEquals(ATOM.energy(2), TOP.meanEnergy(Double.POSITIVE_INFINITY));
        assertEquals(5, TOP.populations(5, Double.NEGATIVE_INFINITY)[17]);
        assertRefused(() -> TOP.beta(ATOM.energy(1)), "mean energy of group 3");
        assertRefused(() -> TOP.meanEnergy(Double.NaN), "beta = NaN");
        assertRefused(() -> MEL3.averages(3), "group index = 3");
    }

    @Test
    void partitionFunctionsAddUpAndGiveTheMeanEnergy() {
        double beta = 1 / (BOLTZMANN * 20_000);
        double below =
                MEL3.averages(0).partitionFunction(beta) + MEL3.averages(1).partitionFunction(beta);
        assertClose(Saha.partitionFunction(ATOM, 20_000), below + TOP.partitionFunction(beta), 1e-14);
        double logRatio = Math.log(TOP.partitionFunction(0.9999 * beta) / TOP.partitionFunction(1.0001 * beta));
        assertClose(logRatio / (0.0002 * beta), TOP.meanEnergy(beta), 1e-8);
        assertClose(TOP.meanEnergy(beta), TOP.average(beta, ATOM::energy), 1e-14);
        assertEquals(5730, Models.MEU3.averages(2).partitionFunction(0));
    }

    @Test
    void theCrossSectionCountsOnlyLevelsThatThePhotonCanIonize() {
        double photon = 1.001 * ATOM.bindingEnergy(19);
        assertClose(
                800.0 / 5730 * CONTINUUM.crossSection(19, photon),
                TOP.photoionizationCrossSection(0, CONTINUUM, photon),
                1e-14);
    }

    /** Builds the top group's equations for atoms and energy from the coefficients alone. */
    @Property(tries = 20)
    void theCoefficientsAddUpToTheModelsSources(
            @ForAll @DoubleRange(min = -5, max = 5) double perVolt,
            @ForAll @DoubleRange(min = 3000, max = 50_000) double temperature) {
        double beta = perVolt / ELECTRON_VOLT;
        double electrons = 1e18;
        double[] densities = {1e20, 1e15, 1e14};
        double height = (TOP.meanEnergy(beta) - ATOM.energy(2)) / (ATOM.energy(19) - ATOM.energy(2));
        double[] state = {1e20, 1e15, 1e14 * (1 - height), 1e14 * height, electrons, electrons, temperature, 1e4};
        var budget = new Budget();
        for (int other = 0; other < 3; other++) {
            for (boolean isGain : List.of(true, false)) {
                int from = isGain ? other : 2;
                int to = isGain ? 2 : other;
                GroupAverages group = MEL3.averages(from);
                budget.add(isGain, densities[from] * electrons, group.excitation(to, beta, temperature));
                budget.add(isGain, densities[from] * electrons, group.deexcitation(to, beta, temperature));
                ToDoubleFunction<Line> intensity = GroupAveragesTest::meanIntensity;
                budget.add(isGain, densities[from], group.spontaneousEmission(to, beta, line -> 1));
                budget.add(isGain, densities[from], group.inducedEmission(to, beta, intensity));
                budget.add(isGain, densities[from], group.absorption(to, beta, intensity));
            }
        }
        budget.add(false, densities[2] * electrons, TOP.ionization(beta, temperature));
        budget.add(false, densities[2], TOP.photoionization(beta, LIGHT));
        budget.add(true, Math.pow(electrons, 3), TOP.threeBodyRecombination(temperature));
        budget.add(true, electrons * electrons, TOP.radiativeRecombination(temperature, LIGHT));
        double[] sources = new double[state.length];
        MEL3.direct().newWorkspace().sources(state, sources);
        assertClose(budget.atoms, sources[2] + sources[3], 1e-5);
        assertClose(budget.energy, sources[2] * ATOM.energy(2) + sources[3] * ATOM.energy(19), 1e-5);
    }

    private static double meanIntensity(Line line) {
        return 0.3 * 2 * HC * SPEED_OF_LIGHT / Math.pow(line.wavelength(), 5) * Planck.occupation(line.energy(), 9000);
    }

    private static final class Budget {
        double atoms;
        double energy;

        void add(boolean isGain, double density, GroupRate rate) {
            atoms += (isGain ? density : -density) * rate.coefficient();
            energy += density * (isGain ? rate.energyArriving() : -rate.energyLeaving());
        }
    }
}
