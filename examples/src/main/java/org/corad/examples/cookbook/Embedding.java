package org.corad.examples.cookbook;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.cell.CellLayout;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.shock.host.RadiatingCells;
import org.corad.shock.host.RadiatingGas;

/** A flow solver's use of the cell API. */
public final class Embedding {
    private Embedding() {}

    /** What the host has after one step. */
    public record Outcome(double pressure, double electronTemperature, double ionization, double groundStateSlope) {}

    public static CellModel model() {
        Atom hydrogen = Hydrogen.shells(40);
        RadiativeRates thin = RadiativeRates.thin(Continuum.kramers(hydrogen));
        CellModel gas = CellModel.of(GroupedModel.of(hydrogen, Grouping.mel(3)).withRadiativeRates(thin));
        return gas;
    }

    public static Outcome step(CellModel gas, int count) {
        CellLayout layout = gas.layout();
        int size = layout.size();
        double[] cells = new double[count * size];
        for (int at = 0; at < cells.length; at += size) {
            cells[at] = 4e-7; // ground-state atoms, kg/m³
            cells[at + layout.ions()] = 2e-7 * gas.molarMass(layout.ions());
            cells[at + layout.electrons()] = 2e-7 * gas.molarMass(layout.electrons());
            gas.setTemperatures(cells, at, 40_000, 12_000);
        }

        CellWorkspace workspace = gas.newWorkspace(); // one for each thread
        workspace.advanceAll(cells, 0, size, count, 1e-5); // operator splitting
        double pressure = gas.pressure(cells, 0);
        double electronTemperature = gas.electronTemperature(cells, 0);

        double[] sources = new double[size];
        double[] jacobian = new double[size * size];
        workspace.jacobian(cells, 0, sources, 0, jacobian, 0); // for an implicit solver
        return new Outcome(pressure, electronTemperature, sources[layout.ions()], jacobian[0]);
    }

    /** Advances a cell in a mean intensity in W/(m³ sr), given as a function of wavelength in m. */
    public static void stepInHostLight(CellModel gas, double[] cell, DoubleUnaryOperator hostIntensity, double dt) {
        RadiatingGas radiating = RadiatingGas.of(gas, 48);
        RadiatingCells work = radiating.newWorkspace(); // one for each thread

        double[] meanIntensities = Arrays.stream(radiating.nodes().wavelengths())
                .map(hostIntensity)
                .toArray();
        work.advance(cell, 0, cell.length, 1, meanIntensities, null, null, dt);
    }
}
