package org.corad.examples.cookbook;

import java.util.Arrays;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Feautrier;
import org.corad.shock.host.RadiatingCells;
import org.corad.shock.host.RadiatingGas;

/** A host that transfers radiation itself, through a slab of equal cells at rest, and steps the gas in it. */
public final class RadiatingHost implements AutoCloseable {
    /** How the host's radiation becomes rates. */
    public enum Rates {
        PLAIN,
        FROM_OPERATOR,
        FROM_WIDTH
    }

    private final SpectralGrid nodes;
    private final RadiatingCells work;
    private final double[] cells;
    private final int size;
    private final int count;
    private final double[] widths;
    private final Feautrier transfer;

    /** In J/m²: what has left through both faces, and beside the transfer. */
    private double radiated;

    /** Takes cells that follow each other in an array, which each step changes, and their width in m. */
    public RadiatingHost(RadiatingGas gas, double[] cells, double width) {
        nodes = gas.nodes();
        work = gas.newWorkspace();
        this.cells = cells;
        size = gas.cells().layout().size();
        count = cells.length / size;
        widths = new double[count];
        Arrays.fill(widths, width);
        transfer = new Feautrier(DepthGrid.cells(widths), Angles.gaussLegendre(3), nodes.wavelengths(), 1);
    }

    public double radiated() {
        return radiated;
    }

    /** Takes a step of some seconds; if it is closed, the gas loses exactly what the radiation carries off. */
    public void step(double dt, Rates rates, boolean closed) {
        int n = nodes.size();
        double[] opacities = new double[count * n];
        double[] emissivities = new double[count * n];
        work.opacities(cells, 0, size, count, opacities, emissivities);
        for (int i = 0; i < count; i++) {
            transfer.setPoint(
                    i,
                    Arrays.copyOfRange(opacities, i * n, (i + 1) * n),
                    Arrays.copyOfRange(emissivities, i * n, (i + 1) * n));
        }
        transfer.solve();

        double[] intensities = new double[count * n];
        double[] operators = new double[count * n];
        double[] heating = new double[count];
        double[] row = new double[n];
        for (int i = 0; i < count; i++) {
            transfer.meanIntensity(i, row);
            System.arraycopy(row, 0, intensities, i * n, n);
            transfer.operatorDiagonal(i, row);
            System.arraycopy(row, 0, operators, i * n, n);
            heating[i] = (flux(i) - flux(i + 1)) / widths[i];
        }
        if (rates == Rates.FROM_WIDTH) {
            work.localOperators(count, opacities, widths, operators);
        }
        double[] losses = new double[count];
        work.untransferredLosses(cells, 0, size, count, intensities, losses);
        radiated +=
                dt * (flux(count) - flux(0) + widths[0] * Arrays.stream(losses).sum());
        work.advance(
                cells,
                0,
                size,
                count,
                intensities,
                rates == Rates.PLAIN ? null : operators,
                closed ? heating : null,
                dt);
    }

    @Override
    public void close() {
        transfer.close();
    }

    private double flux(int face) {
        double[] spectrum = new double[nodes.size()];
        transfer.flux(face, spectrum);
        return nodes.integrate(spectrum);
    }
}
