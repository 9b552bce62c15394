package org.corad.reduced;

import static org.corad.reduced.Models.ATOM;
import static org.corad.reduced.Models.CONTINUUM;
import static org.corad.reduced.Models.LIGHT;
import static org.corad.reduced.Models.MEL3;
import static org.corad.reduced.Models.MEU3;
import static org.corad.reduced.Models.gross;
import static org.corad.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Sources;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.reduced.Models.Sample;
import org.junit.jupiter.api.Test;

class GroupedModelTest {
    private static final KineticModel FULL = StateToState.of(ATOM).withRadiativeRates(LIGHT);
    private static final KineticModel FULL_AWKWARD = StateToState.of(Models.AWKWARD);
    private static final GroupedModel UNGROUPED =
            GroupedModel.of(ATOM, Grouping.mel(20)).withRadiativeRates(LIGHT);

    @Provide
    Arbitrary<Sample> linear() {
        return Models.samples(Models.LINEAR_MODELS);
    }

    @Provide
    Arbitrary<Sample> uniform() {
        return Models.samples(Models.UNIFORM_MODELS);
    }

    @Provide
    Arbitrary<Sample> any() {
        return Arbitraries.oneOf(linear(), uniform(), meanEnergy());
    }

    @Provide
    Arbitrary<Sample> meanEnergy() {
        return Models.samples(Models.MEAN_ENERGY_MODELS);
    }

    @Provide
    Arbitrary<PlasmaState> hydrogen() {
        return Plasmas.wide().any(ATOM);
    }

    @Property
    void sourcesAreTheMomentsOfTheLevelSources(@ForAll("any") Sample sample) {
        GroupedModel model = sample.model().direct();
        KineticModel full = model.atom().equals(ATOM) ? FULL : FULL_AWKWARD.withRadiativeRates(model.radiativeRates());
        var grouped = new Result(model, model.toArray(sample.plasma()));
        var levels = new Result(full, full.toArray(model.toPlasma(grouped.state)));
        int count = model.atom().levelCount();
        double[] byLevel = new double[count];
        double[] moments = new double[model.species().size()];
        double[] scales = new double[moments.length];
        model.project(Arrays.copyOf(levels.sources, count), moments);
        Arrays.setAll(byLevel, level -> gross(levels.state, levels.jacobian, level));
        model.project(byLevel, scales);
        for (int species = 0; species < moments.length; species++) {
            assertBelow(1e-12 * scales[species], grouped.sources[species] - moments[species], "species " + species);
        }
        for (int row = count; row < levels.sources.length; row++) {
            if (row == full.layout().electronEnergy()
                    && (Models.MEAN_ENERGY_MODELS.contains(sample.model())
                            || (Models.UNIFORM_MODELS.contains(sample.model())
                                    && sample.plasma().heavyTemperature() < 2000))) {
                continue;
            }
            double difference = grouped.sources[row - count + moments.length] - levels.sources[row];
            assertBelow(1e-12 * gross(levels.state, levels.jacobian, row), difference, "row " + row);
        }
    }

    @Property
    void reconstructedPopulationsHoldTheGroupsAtomsAndEnergy(@ForAll("any") Sample sample) {
        double[] state = sample.model().toArray(sample.plasma());
        double[] again = sample.model().toArray(sample.model().toPlasma(state));
        for (int k = 0; k < state.length; k++) {
            assertBelow(1e-12 * state[k] + 1e-280, again[k] - state[k], "entry " + k);
        }
    }

    @Property(tries = 60)
    void oneGroupALevelIsTheStateToStateModel(@ForAll("hydrogen") PlasmaState plasma) {
        var full = new Result(FULL, FULL.toArray(plasma));
        new Result(UNGROUPED.direct(), full.state).assertMatches(full, 1e-14, 1e-13);
        new Result(UNGROUPED, full.state).assertMatches(full, 1e-5, 1e-3);
    }

    @Property(tries = 600)
    void tablesMatchDirectSums(@ForAll("any") Sample sample) {
        double[] state = sample.model().toArray(sample.plasma());
        new Result(sample.model(), state)
                .assertMatches(new Result(sample.model().direct(), state), 1e-4, 1e-2);
    }

    @Property
    void melKeepsTheLawsTabulatedOrNot(@ForAll("linear") Sample sample) {
        for (GroupedModel model : List.of(sample.model(), sample.model().direct())) {
            ModelChecks.conservation(model, sample.plasma(), 1e-11);
            ModelChecks.detailedBalance(model, sample.plasma(), 1e-12);
            ModelChecks.jacobian(model, sample.plasma(), 1e-5);
        }
    }

    @Property(tries = 100)
    void melProducesEntropy(@ForAll("linear") Sample sample) {
        ModelChecks.entropyProduction(sample.model(), sample.plasma(), 1e-11);
    }

    @Property(tries = 100)
    void meuConservesAtomsAndTotalEnergy(@ForAll("uniform") Sample sample) {
        for (GroupedModel model : List.of(sample.model(), sample.model().direct())) {
            var dark = new Result(model.withRadiativeRates(RadiativeRates.none(ATOM)), model.toArray(sample.plasma()));
            StateLayout layout = model.layout();
            var levels = new Result(FULL, FULL.toArray(model.toPlasma(dark.state)));
            double scale = IntStream.rangeClosed(0, ATOM.levelCount())
                    .mapToDouble(row -> gross(levels.state, levels.jacobian, row))
                    .sum();
            assertBelow(
                    1e-14 * scale,
                    Arrays.stream(dark.sources, 0, layout.electrons()).sum(),
                    "net gain of atoms");
            assertEquals(dark.sources[layout.ions()], dark.sources[layout.electrons()]);
            assertEquals(0, dark.sources[layout.totalEnergy()]);
            Sources cold = dark.model.sources(sample.plasma().withTemperatures(900, 900));
            double released = 0;
            double sizes = 0;
            for (int k = 0; k < layout.ions(); k++) {
                double power = cold.species().get(k)
                        * (ATOM.ionizationEnergy() - model.species().get(k).energy());
                released += power;
                sizes += Math.abs(power);
            }
            assertTrue(cold.electronEnergy() <= released + 1e-9 * sizes, "cold heavy particles lose no heat");
            ModelChecks.jacobian(model, sample.plasma(), 1e-5);
        }
    }

    @Property(tries = 100)
    void meanEnergyGroupsTradeEnergyWithTheElectronsAlone(@ForAll("meanEnergy") Sample sample) {
        for (GroupedModel model : List.of(sample.model(), sample.model().direct())) {
            ModelChecks.conservation(model.withRadiativeRates(RadiativeRates.none(ATOM)), sample.plasma(), 1e-11);
            ModelChecks.jacobian(model, sample.plasma(), 1e-5);
        }
    }

    @Test
    void melKeepsBalanceWithABlackBodyInItsTablesAndMeuHasNone() {
        for (double temperature : new double[] {3000, 9000, 20_000}) {
            PlasmaState saha = Saha.atHeavyDensity(ATOM, 1e20, temperature);
            KineticModel lit = MEL3.withRadiativeRates(RadiativeRates.planck(CONTINUUM, temperature, 1));
            ModelChecks.detailedBalance(lit, saha, lit.radiativeRates(), 1e-9);
            var error = assertThrows(AssertionError.class, () -> ModelChecks.detailedBalance(MEU3, saha, 1e-3));
            assertTrue(error.getMessage().contains("detailed balance fails"));
        }
    }

    @Property
    void statisticalEquilibriumStillsEveryGroup(@ForAll("any") Sample sample) {
        GroupedModel model = sample.model();
        StateLayout layout = model.layout();
        double[] state = model.toArray(sample.plasma());
        double[] fractions = new double[layout.electrons()];
        StatisticalEquilibrium.of(model)
                .newWorkspace()
                .solve(
                        state[layout.electronTemperature()],
                        state[layout.electrons()],
                        model.radiativeRates(),
                        fractions);
        System.arraycopy(fractions, 0, state, 0, fractions.length);
        var steady = new Result(model, state);
        for (int row = 0; row < fractions.length; row++) {
            assertTrue(fractions[row] >= 0);
            assertBelow(1e-8 * gross(state, steady.jacobian, row) + 1e-220, steady.sources[row], "source " + row);
        }
    }

    private static final class Result {
        final KineticModel model;
        final double[] state;
        final double[] sources;
        final double[] jacobian;

        Result(KineticModel model, double[] state) {
            this.model = model;
            this.state = state;
            sources = new double[state.length];
            jacobian = new double[state.length * state.length];
            model.newWorkspace().jacobian(state, sources, jacobian);
        }

        void assertMatches(Result reference, double tolerance, double slopeTolerance) {
            int size = state.length;
            for (int row = 0; row < size; row++) {
                double scale = gross(state, reference.jacobian, row);
                for (int k = 0; row == model.layout().electronEnergy() && k < size - 4; k++) {
                    double binding = model.atom().ionizationEnergy()
                            - model.species().get(k).energy();
                    scale += binding * gross(state, reference.jacobian, k);
                }
                assertBelow(tolerance * scale, sources[row] - reference.sources[row], "source " + row);
                for (int j = 0; j < size; j++) {
                    double expected = reference.jacobian[row * size + j] * state[j];
                    assertBelow(
                            slopeTolerance * (scale + Math.abs(expected)),
                            jacobian[row * size + j] * state[j] - expected,
                            "derivative " + row + ", " + j);
                }
            }
        }
    }
}
