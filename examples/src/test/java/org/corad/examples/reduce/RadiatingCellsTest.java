package org.corad.examples.reduce;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.MergedLevels;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.Planck;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.IntegrationException;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.internal.model.MergedModel;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.radiation.GasCell;
import org.corad.radiation.Optics;
import org.corad.radiation.ReducedSpectrum;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.shock.Preset;
import org.corad.shock.host.PhotoionizedCells;
import org.corad.shock.host.RadiatingCells;
import org.corad.shock.host.RadiatingGas;
import org.corad.shock.host.RadiationChecks;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;

/** A host's radiation, which needs the groups of one module and the optics of another. */
class RadiatingCellsTest {
    private static final Atom HYDROGEN = Hydrogen.shells(40);
    private static final RadiatingGas MEL3 =
            RadiatingGas.of(CellModel.of(GroupedModel.of(HYDROGEN, Grouping.mel(3))), 48);
    private static final RadiatingGas SOLAR = RadiatingGas.of(
            CellModel.of(Mixture.of(Composition.solar(), MEL3.cells().kinetics())), 64);
    private static final List<RadiatingGas> BALANCED = List.of(
            MEL3,
            of(GroupedModel.of(HYDROGEN, Grouping.mel(1)), 64),
            of(GroupedModel.of(HYDROGEN, Grouping.mel(5)), 64),
            of(GroupedModel.of(Hydrogen.shells(5), Grouping.mel(2)), 48),
            of(GroupedModel.of(Hydrogen.shells(200), Grouping.mel(3)), 48),
            of(StateToState.of(Hydrogen.shells(10)), 48),
            refined());

    private static RadiatingGas of(KineticModel model, int nodes) {
        return RadiatingGas.of(CellModel.of(model), nodes);
    }

    private static RadiatingGas refined() {
        Optics optics = Preset.REFINED.optics(HYDROGEN);
        return RadiatingGas.of(
                CellModel.of(GroupedModel.of(Preset.REFINED.collisions(HYDROGEN), Grouping.mel(4))),
                optics.withReducedSpectrum(ReducedSpectrum.builtIn(optics, 48)));
    }

    record Sample(RadiatingGas gas, PlasmaState plasma) {}

    private static Arbitrary<Sample> samples(List<RadiatingGas> gases, Plasmas plasmas) {
        return Arbitraries.of(gases)
                .flatMap(gas -> plasmas.any(gas.cells().mixture()).map(plasma -> new Sample(gas, plasma)));
    }

    @Provide
    Arbitrary<Sample> balanced() {
        return samples(BALANCED, Plasmas.wide().withTemperatures(1000, 3e5).withDensities(1e10, 1e24));
    }

    @Provide
    Arbitrary<Sample> any() {
        List<RadiatingGas> more = List.of(SOLAR, of(GroupedModel.of(HYDROGEN, Grouping.meu(8)), 48));
        return samples(
                Stream.concat(BALANCED.stream(), more.stream()).toList(),
                Plasmas.wide().withTemperatures(300, 1e6).withDensities(1e10, 1e24));
    }

    @Property(tries = 100)
    void aBlackBodyKeepsEveryModelInEquilibrium(@ForAll("balanced") Sample sample) {
        // A cell of 200 shells holds its group's low species as a small difference, which alone costs shell 3 five
        // digits.
        RadiationChecks.kirchhoff(
                sample.gas, sample.plasma, sample.plasma.atom().levelCount() == 200 ? 1e-9 : 1e-11);
        RadiationChecks.detailedBalance(sample.gas, sample.plasma, 1e-11);
    }

    @Property(tries = 100)
    void theGasLosesWhatTheRadiationGains(@ForAll("any") Sample sample, @ForAll long seed) {
        var random = new Random(seed);
        double[] intensities = light(sample.gas, 5000 + 30_000 * random.nextDouble(), 1);
        Arrays.setAll(intensities, k -> intensities[k] * Math.pow(1e-6, random.nextDouble()));
        RadiationChecks.energy(sample.gas, sample.plasma, intensities, null, 1e-11);
        RadiationChecks.energy(
                sample.gas,
                sample.plasma,
                intensities,
                random.doubles(intensities.length).toArray(),
                1e-11);
    }

    @Property(tries = 40)
    void everyStepEndsInAValidCell(@ForAll("balanced") Sample sample, @ForAll long seed) {
        var random = new Random(seed);
        CellModel gas = sample.gas.cells();
        double[] cell = gas.toCell(sample.plasma);
        double density = gas.massDensity(cell, 0);
        double[] intensities =
                light(sample.gas, 5000 + 30_000 * random.nextDouble(), Math.pow(1e-8, random.nextDouble()));
        double[] operators =
                random.nextBoolean() ? random.doubles(intensities.length).toArray() : null;
        sample.gas
                .newWorkspace()
                .advance(cell, 0, cell.length, 1, intensities, operators, null, Math.pow(1e-10, random.nextDouble()));
        assertClose(density, gas.massDensity(cell, 0), 1e-12);
        assertTrue(gas.heavyTemperature(cell, 0) > 0);
    }

    @Test
    void theChecksFindWhatBreaksTheLaws() {
        PlasmaState plasma = Saha.atPressure(HYDROGEN, 1e-3, 12_000);
        assertThrows(AssertionError.class, () -> RadiationChecks.kirchhoff(SOLAR, plasma, 1e-6));
        assertThrows(
                AssertionError.class,
                () -> RadiationChecks.detailedBalance(
                        of(GroupedModel.of(HYDROGEN, Grouping.meu(3)), 48), plasma, 1e-6));
        assertThrows(
                AssertionError.class,
                () -> RadiationChecks.energy(MEL3, plasma, light(MEL3, 9000, 1), null, Double.NaN));
    }

    @Test
    void aLongStepInABlackBodyEndsInItsEquilibrium() {
        double[] cell = shocked(MEL3);
        double density = MEL3.cells().massDensity(cell, 0);
        RadiatingCells work = MEL3.newWorkspace();
        for (int step = 0; step < 60; step++) {
            work.advance(cell, 0, cell.length, 1, light(MEL3, 9000, 1), null, null, 0.05);
        }
        assertClose(9000, MEL3.cells().heavyTemperature(cell, 0), 1e-5);
        assertClose(
                MEL3.cells().mixture().equilibriumAtDensity(density, 9000).ionizationDegree(),
                MEL3.cells().toPlasma(cell, 0).ionizationDegree(),
                1e-4);
    }

    /** The reference takes every level, through the calls that a host of the full grid makes. */
    @Test
    void mergedLevelsMeetAllLevels() {
        for (RadiatingGas gas : List.of(MEL3, BALANCED.get(4), BALANCED.get(6))) {
            Atom atom = gas.cells().kinetics().atom();
            Optics full = (gas.equals(BALANCED.get(6)) ? Preset.REFINED : Preset.STANDARD).optics(atom);
            var converter = new GasCell(full.withReducedSpectrum(ReducedSpectrum.builtIn(full, 48)));
            double[] cell = shocked(gas);
            double[] intensities = light(gas, 8000, 0.5);
            MutableRadiativeRates rates = converter.newRates();
            converter.set(gas.cells().toPlasma(cell, 0));
            converter.rates(intensities, rates);
            double[][] expected = new double[2][48];
            double[][] found = new double[2][48];
            converter.opacity(expected[0]);
            converter.emissivity(expected[1]);
            gas.newWorkspace().opacities(cell, 0, cell.length, 1, found[0], found[1]);
            for (int k = 0; k < 96; k++) {
                assertClose(expected[k / 48][k % 48], found[k / 48][k % 48], 3e-4, "node " + k % 48);
            }
            double[][] sources = new double[3][cell.length];
            gas.cells().newWorkspace().sources(cell, 0, sources[0], 0);
            gas.cells().newWorkspace().sources(cell, 0, rates, sources[1], 0);
            gas.newWorkspace().sources(cell, 0, cell.length, 1, intensities, null, sources[2]);
            for (int i = 0; i < cell.length; i++) {
                assertClose(
                        sources[1][i] - sources[0][i], sources[2][i] - sources[0][i], 0.01, gas + ", variable " + i);
            }
        }
    }

    @Test
    void theJacobianMeetsDifferencesInFixedRates() {
        KineticModel model = GroupedModel.of(HYDROGEN, Grouping.mel(2));
        MergedLevels levels = MergedLevels.of(
                Continuum.kramers(HYDROGEN),
                model.groups().stream().map(LevelGroup::levels).toList(),
                3,
                new double[0]);
        assertBelow(14, levels.atom.levelCount(), "the number of merged levels");
        RadiativeRates light = RadiativeRates.planck(levels.newContinuum(), 15_000, 0.3);
        KineticModel.Workspace work = new MergedModel(model, levels).newWorkspace();
        double[] state = model.toArray(Saha.atPressure(HYDROGEN, 1e-4, 9000).withTemperatures(20_000, 7000));
        int size = state.length;
        double[] jacobian = new double[size * size];
        double[] above = new double[size];
        double[] below = new double[size];
        work.jacobian(state, light, above, jacobian);
        for (int j = 0; j < size - 1; j++) {
            double[] moved = state.clone();
            moved[j] = state[j] * (1 + 1e-4);
            work.sources(moved, light, above);
            moved[j] = state[j] * (1 - 1e-4);
            work.sources(moved, light, below);
            for (int i = 0; i < size; i++) {
                assertClose(
                        (above[i] - below[i]) / (2e-4 * state[j]),
                        jacobian[i * size + j],
                        1e-3,
                        "source " + i + " by " + j);
            }
        }
    }

    @Test
    void oneRateACellIsAsAWholeLightThatHasIt() {
        Continuum continuum = Continuum.kramers(HYDROGEN);
        var whole = new MutableRadiativeRates(continuum, HYDROGEN.lines());
        whole.setPhotoionization(0, 500, 2e-16);
        for (KineticModel model : List.of(
                MEL3.cells().kinetics(), GroupedModel.of(HYDROGEN, Grouping.mel(1)), StateToState.of(HYDROGEN))) {
            CellModel gas = CellModel.of(model.withRadiativeRates(RadiativeRates.thin(continuum)))
                    .withTolerance(1e-6);
            double[] expected = gas.toCell(Saha.atPressure(HYDROGEN, 1, 6000));
            double[] found = expected.clone();
            gas.newWorkspace().advance(expected, 0, whole, 2e-3);
            new PhotoionizedCells(gas)
                    .advance(found, 0, found.length, 1, new double[] {500}, new double[] {2e-16}, 2e-3);
            assertTrue(gas.toPlasma(found, 0).ionizationDegree() > 0.4);
            for (int i = 0; i < found.length; i++) {
                assertClose(expected[i], found[i], 1e-4, model + ", variable " + i);
            }
        }
    }

    @Test
    void badInputNamesItsCellAndNodeAndChangesNothing() {
        double[] cell = shocked(MEL3);
        int size = cell.length;
        double[] cells =
                DoubleStream.concat(Arrays.stream(cell), Arrays.stream(cell)).toArray();
        double[] before = cells.clone();
        RadiatingCells work = MEL3.newWorkspace();
        double[] bad = new double[96];
        for (double value : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            bad[48 + 7] = value;
            assertRefused(
                    () -> work.advance(cells, 0, size, 2, bad, null, null, 1e-6),
                    "cell 1",
                    "mean intensity at node 7",
                    "" + value);
            assertRefused(
                    () -> work.advance(cells, 0, size, 2, new double[96], bad, null, 1e-6),
                    "cell 1",
                    "local operator at node 7");
            assertRefused(
                    () -> new PhotoionizedCells(MEL3.cells())
                            .advance(cells, 0, size, 2, new double[] {1, value}, new double[2], 1),
                    "cell 1",
                    "rate");
        }
        assertRefused(() -> work.advance(cells, 0, size, 2, new double[95], null, null, 1e-6), "needs 96");
        assertThrows(
                IntegrationException.class,
                () -> work.advance(cells, 0, size, 2, new double[96], null, new double[] {-1e20, 0}, 1e-6));
        assertArrayEquals(before, cells);
        assertRefused(
                () -> RadiatingGas.of(MEL3.cells(), Preset.STANDARD.optics(Hydrogen.shells(5))), "the optics are for");
    }

    @Test
    void hotCallsAllocateNothing() {
        for (RadiatingGas gas : List.of(MEL3, SOLAR, serialized(BALANCED.get(6)))) {
            RadiatingCells work = gas.newWorkspace();
            var photoionized = new PhotoionizedCells(gas.cells());
            double[] start = shocked(gas);
            double[] cell = start.clone();
            int size = cell.length;
            double[] light = light(gas, 8000, 0.5);
            double[][] out = {
                new double[light.length],
                new double[light.length],
                new double[size],
                new double[size * size],
                {1},
                {1e-19}
            };
            assertEquals(
                    0,
                    Allocation.bytes(() -> {
                        System.arraycopy(start, 0, cell, 0, size);
                        work.opacities(cell, 0, size, 1, out[0], out[1]);
                        work.localOperators(1, out[0], out[4], out[1]);
                        work.sources(cell, 0, size, 1, light, null, out[2]);
                        work.jacobians(cell, 0, size, 1, light, out[1], out[2], out[3]);
                        work.advance(cell, 0, size, 1, light, out[1], out[4], 1e-7);
                        photoionized.advance(cell, 0, size, 1, out[4], out[5], 1e-7);
                    }),
                    gas.toString());
        }
    }

    @Test
    void aBatchWithGapsGivesWhatItsCellsGiveAlone() {
        double[][] alone = {
            shocked(SOLAR), SOLAR.cells().toCell(SOLAR.cells().mixture().equilibriumAtPressure(5, 7000))
        };
        double[][] lights = {light(SOLAR, 8000, 0.5), light(SOLAR, 20_000, 1e-4)};
        int size = alone[0].length;
        double[] cells = new double[2 * size + 5];
        double[] intensities =
                Arrays.stream(lights).flatMapToDouble(Arrays::stream).toArray();
        double[] populations = new double[80];
        for (int k = 0; k < 2; k++) {
            System.arraycopy(alone[k], 0, cells, 2 + k * (size + 3), size);
        }
        RadiatingCells work = SOLAR.newWorkspace();
        work.advance(cells, 2, size + 3, 2, intensities, null, null, 1e-5);
        work.populations(cells, 2, size + 3, 2, populations);
        for (int k = 0; k < 2; k++) {
            SOLAR.newWorkspace().advance(alone[k], 0, size, 1, lights[k], null, null, 1e-5);
            assertArrayEquals(alone[k], Arrays.copyOfRange(cells, 2 + k * (size + 3), 2 + k * (size + 3) + size));
            assertArrayEquals(
                    SOLAR.cells().toPlasma(alone[k], 0).populations(),
                    Arrays.copyOfRange(populations, 40 * k, 40 * k + 40));
        }
    }

    @Test
    void aCellOutsideTheTrainingWarns() {
        assertEquals(List.of(), MEL3.warnings(shocked(MEL3), 0));
        double[] thin = MEL3.cells().toCell(Saha.atPressure(HYDROGEN, 1e-4, 9000));
        assertEquals(
                List.of(WarningKind.UNTRAINED_GAS),
                MEL3.warnings(thin, 0).stream().map(Warning::kind).toList());
    }

    private static double[] shocked(RadiatingGas gas) {
        return gas.cells()
                .toCell(gas.cells().mixture().equilibriumAtPressure(100, 10_000).withTemperatures(25_000, 14_000));
    }

    private static double[] light(RadiatingGas gas, double temperature, double dilution) {
        return Arrays.stream(gas.nodes().wavelengths())
                .map(at -> dilution * Planck.intensity(at, temperature))
                .toArray();
    }
}
