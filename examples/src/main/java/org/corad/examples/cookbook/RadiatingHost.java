package org.corad.examples.cookbook;

import java.util.Arrays;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.radiation.GasCell;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Feautrier;

/** A host that transfers radiation itself, through a slab of equal cells at rest, and steps the gas in it. */
public final class RadiatingHost implements AutoCloseable {
    /** How the host turns its radiation into rates. */
    enum Rates {
        PLAIN,
        FROM_OPERATOR,
        FROM_WIDTH
    }

    private final CellModel gas;
    private final Optics optics;
    private final double[][] cells;
    private final double width;
    private final Feautrier transfer;
    private final GasCell converter;
    private final MutableRadiativeRates light;
    private final CellWorkspace workspace;

    /** In J/m²: what has left through both faces, and beside the transfer. */
    private double radiated;

    RadiatingHost(CellModel gas, Optics optics, double[][] cells, double width) {
        this.gas = gas;
        this.optics = optics;
        this.cells = cells;
        this.width = width;
        double[] widths = new double[cells.length];
        Arrays.fill(widths, width);
        transfer = new Feautrier(
                DepthGrid.cells(widths), Angles.gaussLegendre(3), optics.grid().wavelengths(), 1);
        converter = new GasCell(optics);
        light = converter.newRates();
        workspace = gas.newWorkspace();
    }

    double radiated() {
        return radiated;
    }

    void step(double dt, Rates rates, boolean closed) {
        int nodes = optics.grid().size();
        double[] opacity = new double[nodes];
        double[] emissivity = new double[nodes];
        for (int i = 0; i < cells.length; i++) {
            converter.set(gas.toPlasma(cells[i], 0));
            converter.opacity(opacity);
            converter.emissivity(emissivity);
            transfer.setPoint(i, opacity, emissivity);
        }
        transfer.solve();
        radiated += dt * (flux(cells.length) - flux(0));

        double[] meanIntensity = new double[nodes];
        double[] operator = new double[nodes];
        for (int i = 0; i < cells.length; i++) {
            double[] cell = cells[i];
            double fluxDivergence = (flux(i + 1) - flux(i)) / width;
            transfer.meanIntensity(i, meanIntensity);
            transfer.operatorDiagonal(i, operator);
            converter.set(gas.toPlasma(cell, 0));
            switch (rates) {
                case PLAIN -> converter.rates(meanIntensity, light);
                case FROM_OPERATOR -> converter.preconditionedRates(meanIntensity, operator, light);
                case FROM_WIDTH -> converter.preconditionedRates(meanIntensity, width, light);
            }
            double left = cell[gas.layout().internalEnergy()] - dt * (fluxDivergence + converter.untransferredLoss());
            workspace.advance(cell, 0, light, dt);
            if (closed) {
                gas.setInternalEnergy(cell, 0, left);
            }
            radiated += dt * converter.untransferredLoss() * width;
        }
    }

    @Override
    public void close() {
        transfer.close();
    }

    private double flux(int face) {
        double[] spectrum = new double[optics.grid().size()];
        transfer.flux(face, spectrum);
        return optics.grid().integrate(spectrum);
    }
}
