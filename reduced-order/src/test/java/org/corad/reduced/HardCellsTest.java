package org.corad.reduced;

import static org.corad.core.Constants.AVOGADRO;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellLayout;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.corad.testing.Allocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What flow solvers really pass in, for every kind of model and every call. */
class HardCellsTest {
    private static final Atom ATOM = Hydrogen.shells(10);
    private static final Collisions COLLISIONS = Collisions.drawin(ATOM);
    private static final RadiativeRates THIN = RadiativeRates.thin(Continuum.kramers(ATOM));
    private static final RadiativeRates DARK = RadiativeRates.none(ATOM);
    static final List<CellModel> MODELS = Stream.of(
                    StateToState.of(COLLISIONS),
                    GroupedModel.of(COLLISIONS, Grouping.mel(3)),
                    GroupedModel.of(COLLISIONS, Grouping.mel(2)).direct(),
                    GroupedModel.of(COLLISIONS, Grouping.meu(4)))
            .map(model -> CellModel.of(model.withRadiativeRates(THIN)))
            .toList();

    static List<CellModel> models() {
        return MODELS;
    }

    @ParameterizedTest
    @MethodSource("models")
    void coldGasRecombines(CellModel model) {
        double[] cell = cell(model, 1e21, 1e15, 100, 100);
        everyCall(model, cell);
        assertTrue(sources(model, cell, DARK)[model.layout().ions()] < 0);
        for (int level = 0; level < ATOM.levelCount(); level++) {
            assertTrue(COLLISIONS.threeBodyRecombination(level, 100) > 0);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void sahaBoltzmannAtTheElectronTemperatureBalances(CellModel model) {
        double[] cell = model.toCell(Saha.atHeavyDensity(ATOM, 1e23, 20_000).withTemperatures(5000, 20_000));
        double[] net = sources(model, cell, DARK);
        KineticModel kinetics = model.kinetics();
        double[] state = kinetics.toArray(model.toPlasma(cell, 0));
        double[] rates = new double[state.length * state.length];
        kinetics.newWorkspace().jacobian(state, DARK, new double[state.length], rates);
        double worst = 0;
        for (int i = 0; i <= model.layout().ions(); i++) {
            int species = i < model.layout().ions()
                    ? kinetics.groups().get(i).firstSpecies()
                    : kinetics.layout().ions();
            double forward = -rates[species * state.length + species] * state[species] * model.molarMass(i) / AVOGADRO;
            worst = Math.max(worst, Math.abs(net[i] / forward));
        }
        assertTrue(kinetics.name().startsWith("meu") ? worst > 1e-6 : worst < 1e-12, "net over forward: " + worst);
    }

    @ParameterizedTest
    @MethodSource("models")
    void withoutElectronsNothingCollides(CellModel model) {
        double[] cell = model.toCell(
                Saha.atHeavyDensity(ATOM, 1e21, 12_000).withElectronDensity(0).withTemperatures(9000, 1));
        for (double leftover : new double[] {0, 1e-3, -1e-20}) {
            cell[model.layout().electronEnergy()] = leftover;
            everyCall(model, cell);
            assertClose(9000, model.electronTemperature(cell, 0), 1e-13);
            Arrays.stream(sources(model, cell, DARK)).forEach(source -> assertBelow(0, source, "source"));
        }
        double[] hot = cell(model, 1e21, 0, 1e5, 1e5);
        model.newWorkspace().advance(hot, 0, 1e6);
        assertEquals(0, hot[model.layout().electrons()]);
    }

    @ParameterizedTest
    @MethodSource("models")
    void lightIonizesGasThatHasNoElectrons(CellModel model) {
        double[] cell = cell(model, 1e15, 0, 300, 300);
        RadiativeRates light = RadiativeRates.planck(Continuum.kramers(ATOM), 30_000, 1e-12);
        model.newWorkspace().advance(cell, 0, light, 1e-3);
        assertClose(
                1e15 * 1e-3 * light.photoionization(0), model.toPlasma(cell, 0).electronDensity(), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("models")
    void withoutAtomsIonsRecombine(CellModel model) {
        double[] cell = cell(model, 0, 1e21, 10_000, 20_000);
        everyCall(model, cell);
        assertTrue(sources(model, cell, THIN)[0] > 0);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aTinyNegativeFractionIsZeroAndALargeOneIsNamed(CellModel model) {
        CellLayout layout = model.layout();
        for (int i = 0; i < layout.densityCount(); i++) {
            double[] cell = model.toCell(Saha.atHeavyDensity(ATOM, 1e21, 10_000));
            cell[i] = 0;
            if (i == layout.groupCount() - 1 && layout.groupEnergyCount() > 0) {
                cell[layout.groupEnergy(0)] = 0;
            }
            model.setTemperatures(cell, 0, 10_000, 10_000);
            double[] expected = everyCall(model, cell);
            double density = model.massDensity(cell, 0);
            cell[i] = -1e-18 * density;
            assertArrayEquals(expected, everyCall(model, cell));
            for (double bad : new double[] {-0.1 * density, Double.NaN, Double.POSITIVE_INFINITY}) {
                cell[i] = bad;
                refusedByEveryCall(
                        model, cell, "density of " + model.variableNames().get(i));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void fractionsAreNotRenormalised(CellModel model) {
        double[] cell = model.toCell(Saha.atHeavyDensity(ATOM, 1e21, 9000).withTemperatures(30_000, 15_000));
        double density = model.massDensity(cell, 0);
        cell[0] += 0.01 * density;
        assertClose(1.01 * density, model.massDensity(cell, 0), 1e-15);
        CellLawsTest.assertJacobianAndConservation(model, cell);
    }

    @ParameterizedTest
    @MethodSource("models")
    void coldGasKeepsItsTemperatureWhateverCameBefore(CellModel model) {
        CellWorkspace used = model.newWorkspace();
        used.advance(cell(model, 1e20, 1e22, 1e6, 1e5), 0, 1e-6);
        double[] cell = cell(model, 1e21, 1e3, 57, 57);
        assertClose(57, model.heavyTemperature(cell, 0), 1e-14);
        assertClose(57, model.electronTemperature(cell, 0), 1e-14);
        double[] other = cell.clone();
        used.advance(cell, 0, 1e-3);
        model.newWorkspace().advance(other, 0, 1e-3);
        assertArrayEquals(other, cell);
    }

    @ParameterizedTest
    @MethodSource("models")
    void impossibleEnergiesAreRefusedWithTheState(CellModel model) {
        CellLayout layout = model.layout();
        for (double energy : new double[] {200, 230, Double.NaN, Double.POSITIVE_INFINITY}) {
            double[] cell = cell(model, 0, 1e20, 1e4, 1e4);
            cell[layout.internalEnergy()] = energy;
            refusedByEveryCall(model, cell, "internal energy " + energy, "217.87", "electrons 1.00000e+20");
        }
        for (double energy : new double[] {0, -1, Double.NaN}) {
            double[] cell = cell(model, 0, 1e20, 1e4, 1e4);
            cell[layout.electronEnergy()] = energy;
            refusedByEveryCall(model, cell, "electron energy");
        }
        for (int k = 0; k < layout.groupEnergyCount(); k++) {
            for (double energy : new double[] {1, -1, Double.NaN}) {
                double[] cell = cell(model, 0, 1e20, 1e4, 1e4);
                cell[layout.groupEnergy(k)] = energy;
                refusedByEveryCall(model, cell, model.variableNames().get(layout.groupEnergy(k)));
            }
        }
        refusedByEveryCall(model, new double[layout.size()], "density = 0.0");
    }

    @ParameterizedTest
    @MethodSource("models")
    void pressureCountsBothTemperatures(CellModel model) {
        double[] cell = cell(model, 1e21, 1e21, 10_000, 20_000);
        assertEquals(552.26, model.pressure(cell, 0), 0.005);
        model.setPressure(cell, 0, model.pressure(cell, 0), 20_000);
        PlasmaState plasma = model.toPlasma(cell, 0);
        for (double density : new double[] {plasma.atomDensity(), plasma.ionDensity(), plasma.electronDensity()}) {
            assertClose(1e21, density, 1e-15);
        }
        assertClose(10_000, plasma.heavyTemperature(), 1e-14);
    }

    @ParameterizedTest
    @MethodSource("models")
    void heatFlowsFromHotToColdWhereTheCoulombLogarithmIsNegative(CellModel model) {
        int electronEnergy = model.layout().electronEnergy();
        double level = sources(model, cell(model, 0, 1e24, 300, 300), DARK)[electronEnergy];
        assertTrue(sources(model, cell(model, 0, 1e24, 3000, 300), DARK)[electronEnergy] > level);
        assertTrue(sources(model, cell(model, 0, 1e24, 100, 300), DARK)[electronEnergy] < level);
        everyCall(model, cell(model, 0, 1e24, 3000, 300));
    }

    @ParameterizedTest
    @MethodSource("models")
    void eightThreadsGiveTheSerialResultBitForBit(CellModel model) throws Exception {
        int size = model.layout().size();
        int each = 12_500;
        double[] cells = new double[8 * each * size];
        double[] pattern = model.toCell(Saha.atHeavyDensity(ATOM, 1e21, 10_000));
        var random = new Random(1);
        for (int at = 0; at < cells.length; at += size) {
            System.arraycopy(pattern, 0, cells, at, size);
            cells[at] *= random.nextDouble(0.1, 10);
            model.setTemperatures(cells, at, random.nextDouble(3e3, 5e4), random.nextDouble(3e3, 5e4));
        }
        // A fresh copy, so that the threads also race to build its tables.
        CellModel shared = serialized(model);
        double[][] threaded = {cells.clone(), new double[cells.length]};
        double[][] serial = {cells, new double[cells.length]};
        List<Callable<Object>> jobs = new ArrayList<>();
        for (int part = 0; part < 8; part++) {
            int offset = part * each * size;
            BiConsumer<CellModel, double[][]> job = (of, arrays) -> {
                CellWorkspace workspace = of.newWorkspace();
                workspace.sourcesOfAll(arrays[0], offset, size, each, arrays[1]);
                workspace.advanceAll(arrays[0], offset, size, 20, 1e-7);
            };
            job.accept(model, serial);
            jobs.add(Executors.callable(() -> job.accept(shared, threaded)));
        }
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            for (Future<Object> done : pool.invokeAll(jobs)) {
                done.get();
            }
        } finally {
            pool.shutdown();
        }
        assertArrayEquals(serial, threaded);
    }

    @ParameterizedTest
    @MethodSource("models")
    void noCallAllocates(CellModel model) {
        double[] start = model.toCell(Saha.atHeavyDensity(ATOM, 1e21, 9000).withTemperatures(30_000, 15_000));
        double[] cell = start.clone();
        double[] sources = new double[cell.length];
        double[] jacobian = new double[cell.length * cell.length];
        double[] populations = new double[ATOM.levelCount()];
        var hostLight = new MutableRadiativeRates(Continuum.kramers(ATOM), ATOM.lines());
        CellWorkspace workspace = model.newWorkspace();
        assertEquals(0, Allocation.bytes(() -> {
            System.arraycopy(start, 0, cell, 0, cell.length);
            model.setTemperatures(cell, 0, model.heavyTemperature(cell, 0), model.electronTemperature(cell, 0));
            model.setPressure(cell, 0, model.pressure(cell, 0), model.frozenSoundSpeed(cell, 0));
            workspace.populations(cell, 0, populations);
            workspace.sourcesOfAll(cell, 0, cell.length, 1, sources);
            workspace.jacobiansOfAll(cell, 0, cell.length, 1, sources, jacobian, 0);
            workspace.advanceAll(cell, 0, cell.length, 1, 1e-6);
            workspace.advance(cell, 0, hostLight, 1e-6);
        }));
    }

    @ParameterizedTest
    @MethodSource("models")
    void populationsFarBelowTheToleranceDoNotStallAStep(CellModel model) {
        for (double[] start : new double[][] {{1.8e17, 6.4e-3, 4.8e6, 1430, 5.3e-4}, {4.8e17, 104, 339, 2.3e6, 0.72}}) {
            double[] cell = cell(model, start[0], start[1], start[2], start[3]);
            PlasmaState expected =
                    Reactor.atConstantVolume(model.kinetics()).advance(model.toPlasma(cell, 0), start[4]);
            model.newWorkspace().advance(cell, 0, start[4]);
            assertClose(expected.electronTemperature(), model.electronTemperature(cell, 0), 1e-3);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theElectronsOfColdGasSeedAnAvalanche(CellModel model) {
        double[] expected = cell(model, 3.9e23, 1, 56_000, 300);
        model.newWorkspace().advance(expected, 0, DARK, 0.03);
        int ions = model.layout().ions();
        for (double seed : new double[] {1e-103, 1e-170}) {
            double[] cell = cell(model, 3.9e23, seed, 56_000, 300);
            model.newWorkspace().advance(cell, 0, DARK, 0.03);
            assertClose(expected[ions], cell[ions], 1e-2);
        }
        double[] none = cell(model, 3.9e23, 1e-250, 56_000, 300);
        model.newWorkspace().advance(none, 0, DARK, 0.03);
        assertEquals(0, none[ions]);
    }

    private static double[] cell(CellModel model, double atoms, double ions, double heavy, double electron) {
        double[] populations = new double[ATOM.levelCount()];
        populations[0] = atoms;
        return model.toCell(PlasmaState.of(ATOM, populations, ions, heavy, electron));
    }

    private static double[] sources(CellModel model, double[] cell, RadiativeRates light) {
        double[] sources = new double[cell.length];
        model.newWorkspace().sources(cell, 0, light, sources, 0);
        return sources;
    }

    private static List<Function<double[], double[]>> calls(CellModel model) {
        CellWorkspace workspace = model.newWorkspace();
        return List.of(
                cell -> new double[] {model.pressure(cell, 0)},
                cell -> new double[] {model.frozenSoundSpeed(cell, 0)},
                cell -> new double[] {model.heavyTemperature(cell, 0)},
                cell -> new double[] {model.electronTemperature(cell, 0)},
                cell -> model.toPlasma(cell, 0).populations(),
                cell -> sources(model, cell, THIN),
                cell -> {
                    double[] jacobian = new double[cell.length * cell.length];
                    workspace.jacobian(cell, 0, new double[cell.length], 0, jacobian, 0);
                    return jacobian;
                },
                cell -> {
                    workspace.advance(cell, 0, 1e-5);
                    return cell;
                });
    }

    /** Returns all results in a row, having checked that they are finite. */
    private static double[] everyCall(CellModel model, double[] cell) {
        double[] results = calls(model).stream()
                .flatMapToDouble(call -> Arrays.stream(call.apply(cell.clone())))
                .toArray();
        assertTrue(Arrays.stream(results).allMatch(Double::isFinite), () -> Arrays.toString(results));
        return results;
    }

    private static void refusedByEveryCall(CellModel model, double[] cell, String... fragments) {
        double[] before = cell.clone();
        calls(model).forEach(call -> assertRefused(() -> call.apply(cell), fragments));
        assertArrayEquals(before, cell);
    }
}
