package org.corad.radiation.internal.cell;

import java.util.Arrays;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.kernel.FormalSolver;
import org.corad.radiation.internal.table.OpticsTables;
import org.jspecify.annotations.Nullable;

/** One cell of a transfer: its gas, and the opacities and rates that it has in the solver's radiation. */
public final class Cell {
    public final Gas gas;
    public final CellContinuum continuum;
    public final CellLines lines;
    public final LocalField field;
    public final RateSet plain;
    public final RateSet preconditioned;

    // By node: the lines' part of the whole.
    public final double[] lineOpacity;
    public final double[] lineEmissivity;

    /** By node, up to the last with partial redistribution: the lines' emission over that of complete redistribution. */
    public final double[] emissionRatios;

    private final FormalSolver solver;
    private final int index;

    public Cell(OpticsTables tables, FormalSolver solver, int index) {
        this.solver = solver;
        this.index = index;
        int levels = tables.optics.atom().levelCount();
        gas = new Gas(levels);
        continuum = new CellContinuum(tables.continuum(), gas);
        lines = new CellLines(tables, gas, continuum);
        field = new LocalField(solver, index);
        plain = new RateSet(tables.lines, levels);
        preconditioned = new RateSet(tables.lines, levels);
        lineOpacity = new double[tables.wavelengths.length];
        lineEmissivity = new double[tables.wavelengths.length];
        emissionRatios = new double
                [tables.redistributed.stream().mapToInt(LineWindow::end).max().orElse(0)];
        Arrays.fill(emissionRatios, 1);
    }

    /** Gives the solver the opacity and the emissivity of the gas as it is now, under complete redistribution. */
    public void findOpacities(Scratch scratch, @Nullable CheckedContinuum extra) {
        double[] opacity = solver.opacity[index];
        double[] emissivity = solver.emissivity[index];
        continuum.fill(scratch.sums, opacity, emissivity);
        if (extra != null) {
            extra.add(index, opacity, emissivity);
        }
        continuum.planckShape(scratch.planckShape);
        lines.prepare();
        Arrays.fill(lineOpacity, 0);
        Arrays.fill(lineEmissivity, 0);
        lines.add(scratch.planckShape, lineOpacity, lineEmissivity);
        add(lineOpacity, opacity);
        add(lineEmissivity, emissivity);
    }

    private static void add(double[] part, double[] total) {
        for (int k = 0; k < part.length; k++) {
            total[k] += part[k];
        }
    }

    /** Fills both sets of rates from the solver's radiation. Takes the cell's width in m. */
    public void findRates(Scratch scratch, double width) {
        solver.meanIntensity(index, scratch.intensity);
        continuum.planckShape(scratch.planckShape);
        for (int k = 0; k < emissionRatios.length; k++) {
            scratch.planckShape[k] *= emissionRatios[k];
        }
        continuum.rates(scratch, plain);
        continuum.precondition(scratch, field, width, plain, preconditioned);
        lines.rates(scratch, plain);
        lines.preconditionedRates(scratch, field, preconditioned);
    }
}
