package org.corad.reduced;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;
import org.corad.kinetics.cell.CellLayout;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.SteadyRates;
import org.corad.kinetics.testkit.Plasmas;
import org.junit.jupiter.api.Test;

/** The cell calls, the reactor and the effective coefficients of every kind of model, over the whole range. */
class CellLawsTest {
    private static final Atom ATOM = HardCellsTest.MODELS.get(0).kinetics().atom();
    private static final RadiativeRates DARK = RadiativeRates.none(ATOM);

    @Provide
    Arbitrary<CellModel> models() {
        return Arbitraries.of(HardCellsTest.MODELS);
    }

    @Provide
    Arbitrary<PlasmaState> plasmas() {
        return Plasmas.wide().any(ATOM);
    }

    @Provide
    Arbitrary<Double> durations() {
        return Arbitraries.doubles().between(-15, 3).map(exponent -> Math.pow(10, exponent));
    }

    @Property(tries = 600)
    void theGasLawIsThePlasmas(@ForAll("models") CellModel model, @ForAll("plasmas") PlasmaState plasma) {
        double[] cell = model.toCell(plasma);
        assertClose(plasma.massDensity(), model.massDensity(cell, 0), 1e-14);
        assertClose(plasma.pressure(), model.pressure(cell, 0), 1e-11);
        assertClose(plasma.frozenSoundSpeed(), model.frozenSoundSpeed(cell, 0), 1e-11);
        assertClose(plasma.heavyTemperature(), model.heavyTemperature(cell, 0), 1e-9);
        double linear = IntStream.range(0, cell.length)
                .mapToDouble(j -> model.pressureDerivative(j) * cell[j])
                .sum();
        assertClose(plasma.pressure(), linear, 1e-11);
    }

    @Property(tries = 600)
    void jacobiansMatchDifferences(@ForAll("models") CellModel model, @ForAll("plasmas") PlasmaState plasma) {
        assertJacobianAndConservation(model, model.toCell(plasma));
    }

    @Property(tries = 300)
    void aStiffStepConservesAndStaysPositive(
            @ForAll("models") CellModel model,
            @ForAll("plasmas") PlasmaState plasma,
            @ForAll("durations") double duration,
            @ForAll boolean dark) {
        double[] before = model.toCell(plasma);
        double[] cell = before.clone();
        model.newWorkspace().advance(cell, 0, dark ? DARK : model.kinetics().radiativeRates(), duration);
        assertTrue(Arrays.stream(cell).allMatch(value -> value >= 0), () -> Arrays.toString(cell));
        assertClose(model.massDensity(before, 0), model.massDensity(cell, 0), 1e-14);
        PlasmaState after = model.toPlasma(cell, 0);
        assertBelow(
                1e-14 * (plasma.ionDensity() + after.ionDensity()) + 1e-290,
                after.ionDensity() - after.electronDensity(),
                "charge");
        int energy = model.layout().internalEnergy();
        assertTrue(dark ? cell[energy] == before[energy] : cell[energy] <= before[energy] * (1 + 1e-14));
    }

    @Property(tries = 100)
    void aStiffStepMeetsTheReactor(
            @ForAll("models") CellModel model,
            @ForAll("plasmas") PlasmaState plasma,
            @ForAll("durations") double duration) {
        double[] cell = model.toCell(plasma);
        model.withTolerance(1e-5).newWorkspace().advance(cell, 0, duration);
        PlasmaState stepped = model.toPlasma(cell, 0);
        PlasmaState reference = Reactor.atConstantVolume(model.kinetics()).advance(plasma, duration);
        assertClose(reference.pressure(), stepped.pressure(), 1e-3);
        if (reference.ionizationDegree() > 1e-50) {
            assertClose(reference.electronDensity(), stepped.electronDensity(), 1e-3);
            assertClose(reference.electronTemperature(), stepped.electronTemperature(), 1e-3);
        }
    }

    @Test
    void severalGroupsMayHaveATemperature() {
        Grouping grouping =
                Grouping.of("two", List.of(Group.range(0, 2, Closure.LINEAR), Group.range(3, 9, Closure.LINEAR)));
        CellModel model = CellModel.of(GroupedModel.of(ATOM, grouping));
        assertEquals(new CellLayout(2, 2), model.layout());
        PlasmaState plasma = Saha.atHeavyDensity(ATOM, 1e21, 12_000).withTemperatures(30_000, 20_000);
        double[] cell = model.toCell(plasma);
        assertClose(plasma.population(6), model.toPlasma(cell, 0).population(6), 1e-10);
        assertClose(1 / (BOLTZMANN * 12_000), model.newWorkspace().beta(cell, 0, 1), 1e-9);
        assertJacobianAndConservation(model, cell);
        assertRefused(() -> SteadyRates.of(model.kinetics()), "ground state");
    }

    @Property(tries = 100)
    void effectiveCoefficientsExist(@ForAll("models") CellModel model, @ForAll("plasmas") PlasmaState plasma) {
        EffectiveCoefficients at = SteadyRates.of(model.kinetics())
                .at(plasma.electronTemperature(), Math.max(1, plasma.electronDensity()));
        assertTrue(
                at.ionization() >= 0
                        && at.recombination() > 0
                        && at.recombining().radiatedPower() > 0,
                at::toString);
    }

    /** Steps are short enough to move no temperature and no group's margin by more than a millionth. */
    static void assertJacobianAndConservation(CellModel model, double[] cell) {
        CellLayout layout = model.layout();
        int size = cell.length;
        double[] sources = new double[size];
        double[] jacobian = new double[size * size];
        CellWorkspace workspace = model.newWorkspace();
        workspace.jacobian(cell, 0, sources, 0, jacobian, 0);
        double[] gross = grossRates(model, cell, jacobian);
        double mass = Arrays.stream(sources, 0, layout.densityCount()).sum();
        assertBelow(1e-13 * Arrays.stream(gross, 0, layout.densityCount()).sum(), mass, "mass source");

        double[] above = new double[size];
        double[] below = new double[size];
        for (int j = 0; j < size; j++) {
            double reach = reach(model, cell, j);
            double[] moved = cell.clone();
            double high = cell[j] + 1e-6 * reach;
            double low = cell[j] - 1e-6 * reach;
            if (reach < 1e-250 || reach < 1e-6 * cell[j]) {
                continue;
            }
            moved[j] = high;
            workspace.sources(moved, 0, above, 0);
            moved[j] = low;
            workspace.sources(moved, 0, below, 0);
            for (int i = 0; i < size; i++) {
                double error = ((above[i] - below[i]) / (high - low) - jacobian[i * size + j]) * reach;
                assertBelow(1e-5 * gross[i], error, "error in row " + i + ", column " + j);
            }
        }
    }

    /** How far a variable can move before it, the heavy heat or the room left in a group is used up. */
    private static double reach(CellModel model, double[] cell, int variable) {
        CellLayout layout = model.layout();
        double heavyHeat = 1.5 * model.pressure(cell, 0) - cell[layout.electronEnergy()];
        double slope = variable == layout.electronEnergy() ? 1 : 1.5 * Math.abs(model.pressureDerivative(variable));
        double reach = Math.min(cell[variable], heavyHeat / slope);
        int k = 0;
        for (int group = 0; group < layout.groupCount(); group++) {
            LevelGroup levels = model.kinetics().groups().get(group);
            int energy = levels.hasTemperature() ? layout.groupEnergy(k++) : -1;
            if (levels.hasTemperature() && (variable == group || variable == energy)) {
                List<Species> ends =
                        model.kinetics().species().subList(levels.firstSpecies(), levels.firstSpecies() + 2);
                double width = ends.get(1).energy() - ends.get(0).energy();
                double room = 1
                        - cell[energy] / (width * (cell[group] / ATOM.element().mass()));
                return cell[group] == 0 ? 0 : Math.min(reach, room * cell[variable]);
            }
        }
        return reach;
    }

    private static double[] grossRates(CellModel model, double[] cell, double[] jacobian) {
        int size = cell.length;
        double[] gross = new double[size];
        for (int k = 0; k < jacobian.length; k++) {
            gross[k / size] += Math.abs(jacobian[k]) * cell[k % size] + 1e-250;
        }
        for (int group = 0; group < model.layout().groupCount(); group++) {
            double binding = ATOM.bindingEnergy(
                    model.kinetics().groups().get(group).levels().get(0));
            gross[model.layout().electronEnergy()] +=
                    gross[group] * binding / ATOM.element().mass();
        }
        return gross;
    }
}
