package org.corad.examples.benchmark;

import static org.corad.core.Constants.AVOGADRO;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.radiation.GasCell;
import org.corad.radiation.Optics;
import org.corad.radiation.ReducedSpectrum;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.host.RadiatingCells;
import org.corad.shock.host.RadiatingGas;

/**
 * The radiative work of a host on cells of MEL(3): their opacities, and then their preconditioned rates and a step. The cells and
 * their mean intensities are those behind the default shock.
 */
final class ShockedCells {
    private static final double WIDTH = 0.1;
    private static final double STEP = 2e-6;
    private static final int COUNT = RelaxingCells.COUNT;

    private final CellModel gas;
    private final int size;
    private final double[] cells;
    private final double[] stepped;
    private final double[][] intensities;

    private ShockedCells(KineticModel model, Optics optics) {
        ShockResult shock =
                ShockCase.builder().model(model).optics(optics).build().solve();
        gas = CellModel.of(model);
        size = gas.layout().size();
        double[] places =
                IntStream.rangeClosed(1, COUNT).mapToDouble(k -> k * WIDTH).toArray();
        cells = Arrays.stream(places)
                .flatMap(x -> Arrays.stream(gas.toCell(shock.stateAt(x).plasma())))
                .toArray();
        stepped = cells.clone();
        intensities = Arrays.stream(places).mapToObj(shock::meanIntensityAt).toArray(double[][]::new);
    }

    /** Needs only the API of 0.2.0. */
    static Runnable onFullGrid(KineticModel model) {
        Optics optics = Optics.of(Continuum.kramers(model.atom()));
        var batch = new ShockedCells(model, optics);
        CellModel gas = batch.gas;
        CellWorkspace work = gas.newWorkspace();
        var converter = new GasCell(optics);
        MutableRadiativeRates rates = converter.newRates();
        double[] levels = new double[model.atom().levelCount()];
        double[] row = new double[optics.grid().size()];
        double ionsPerMass = AVOGADRO / gas.molarMass(gas.layout().ions());
        IntConsumer set = at -> {
            work.populations(batch.cells, at, levels);
            double ions = ionsPerMass * batch.cells[at + gas.layout().ions()];
            converter.set(
                    levels,
                    ions,
                    ions,
                    gas.heavyTemperature(batch.cells, at),
                    gas.electronTemperature(batch.cells, at));
        };
        return () -> {
            System.arraycopy(batch.cells, 0, batch.stepped, 0, batch.cells.length);
            for (int k = 0; k < COUNT; k++) {
                set.accept(k * batch.size);
                converter.opacity(row);
                converter.emissivity(row);
            }
            for (int k = 0; k < COUNT; k++) {
                set.accept(k * batch.size);
                converter.preconditionedRates(batch.intensities[k], WIDTH, rates);
                work.advance(batch.stepped, k * batch.size, rates, STEP);
            }
        };
    }

    static Runnable onNodes(KineticModel model) {
        Optics optics = reduced(model);
        var batch = new ShockedCells(model, optics);
        RadiatingCells work = RadiatingGas.of(batch.gas, optics).newWorkspace();
        double[] intensities =
                Arrays.stream(batch.intensities).flatMapToDouble(Arrays::stream).toArray();
        double[] opacities = new double[intensities.length];
        double[] emissivities = new double[intensities.length];
        double[] operators = new double[intensities.length];
        double[] widths = new double[COUNT];
        Arrays.fill(widths, WIDTH);
        return () -> {
            System.arraycopy(batch.cells, 0, batch.stepped, 0, batch.cells.length);
            work.opacities(batch.stepped, 0, batch.size, COUNT, opacities, emissivities);
            work.localOperators(COUNT, opacities, widths, operators);
            work.advance(batch.stepped, 0, batch.size, COUNT, intensities, operators, null, STEP);
        };
    }

    /** The standard optics on the 48 built-in nodes. */
    static Optics reduced(KineticModel model) {
        Optics optics = Optics.of(Continuum.kramers(model.atom()));
        return optics.withReducedSpectrum(ReducedSpectrum.builtIn(optics, 48));
    }
}
