package org.corad.radiation;

import static org.corad.core.Constants.HC;

import java.util.Arrays;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.internal.cell.CellContinuum;
import org.corad.radiation.internal.cell.CellLines;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.RateSet;
import org.corad.radiation.internal.cell.Scratch;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.LineTable.Radiator;

/**
 * One cell of gas, for a host that transfers light itself: it gives opacities on {@link Optics#grid}, and turns the
 * host's mean intensity on that grid into radiative rates. It runs the code of {@link GasTransfer}, and has its rule for
 * inversions. One thread owns it, and no array call allocates.
 *
 * <p>Outside the spectral range it is dark, so a Planck field gives detailed balance in all that the range holds.
 * Untransferred lines have no opacity and are never trapped: they see the radiation temperature interpolated between
 * the nearest nodes, and a two-photon decay sees it at half its energy.
 */
public final class GasCell {
    private final Optics optics;
    private final LineTable table;
    private final Gas gas;
    private final CellContinuum continuum;
    private final CellLines lines;
    private final Scratch scratch;
    private final RateSet rates;
    private final double[] opacity;
    private final double[] emissivity;

    /** Makes a cell with no state yet. */
    public GasCell(Optics optics) {
        this.optics = optics;
        table = optics.tables().lines;
        gas = new Gas(optics.atom().levelCount());
        continuum = new CellContinuum(optics.tables().continuum(), gas);
        lines = new CellLines(optics.tables(), gas, continuum);
        scratch = new Scratch(optics.tables());
        rates = new RateSet(table, optics.atom().levelCount());
        opacity = new double[optics.grid().size()];
        emissivity = new double[opacity.length];
    }

    /** Returns the rates of a gas in a mean intensity in W/(m³ sr), given at every node of the optics' grid. */
    public static RadiativeRates rates(Optics optics, PlasmaState state, double[] meanIntensity) {
        var cell = new GasCell(optics);
        cell.set(state);
        MutableRadiativeRates rates = cell.newRates();
        cell.rates(meanIntensity, rates);
        return rates.snapshot();
    }

    /** Copies the cell's state: densities in 1/m³, none negative, and temperatures in K. */
    public void set(
            double[] levelPopulations,
            double ionDensity,
            double electronDensity,
            double heavyTemperature,
            double electronTemperature) {
        gas.set(levelPopulations, ionDensity, electronDensity, heavyTemperature, electronTemperature);
        update();
    }

    /** Copies the cell's state. */
    public void set(PlasmaState state) {
        gas.set(optics.atom(), state);
        update();
    }

    /** Writes the opacity in 1/m at every node. */
    public void opacity(double[] out) {
        System.arraycopy(opacity, 0, checked("the output", out), 0, opacity.length);
    }

    /** Writes the emissivity in W/(m⁴ sr) at every node. */
    public void emissivity(double[] out) {
        System.arraycopy(emissivity, 0, checked("the output", out), 0, opacity.length);
    }

    /** Returns rates for {@link #rates(double[], MutableRadiativeRates)} to fill. */
    public MutableRadiativeRates newRates() {
        return new MutableRadiativeRates(optics.continuum(), table.lines);
    }

    /** Writes the rates in a mean intensity in W/(m³ sr), given at every node and not negative. */
    public void rates(double[] meanIntensity, MutableRadiativeRates out) {
        checked("mean intensity", meanIntensity);
        for (int k = 0; k < opacity.length; k++) {
            if (!(meanIntensity[k] >= 0 && meanIntensity[k] < Double.POSITIVE_INFINITY)) {
                Require.nonNegative("mean intensity at node " + k, meanIntensity[k], "W/(m3 sr)");
            }
            scratch.intensity[k] = meanIntensity[k];
        }
        continuum.rates(scratch, rates);
        lines.rates(scratch, rates);
        rates.write(out);
        for (int k = 0; k < table.untransferred.length; k++) {
            Radiator radiator = table.untransferred[k];
            boolean pair = radiator.line.kind() == Line.Kind.TWO_PHOTON;
            double photons = occupation(pair ? 2 * radiator.wavelength : radiator.wavelength, meanIntensity);
            double decay = radiator.line.einsteinA();
            out.setLine(
                    table.components.length + k,
                    decay * radiator.weightRatio * photons * (pair ? photons : 1),
                    decay * (1 + photons) * (pair ? 1 + photons : 1));
        }
    }

    private void update() {
        continuum.fill(scratch.sums, opacity, emissivity);
        continuum.planckShape(scratch.planckShape);
        lines.prepare();
        lines.add(scratch.planckShape, opacity, emissivity);
    }

    private double occupation(double wavelength, double[] intensity) {
        if (wavelength < optics.minWavelength() || wavelength > optics.maxWavelength()) {
            return 0;
        }
        double[] nodes = optics.grid().wavelengths;
        int found = Arrays.binarySearch(nodes, wavelength);
        int above = Math.min(nodes.length - 1, found >= 0 ? found : -found - 1);
        int below = Math.max(0, (wavelength < nodes[above] ? above - 1 : above));
        double fraction = above == below ? 0 : (wavelength - nodes[below]) / (nodes[above] - nodes[below]);
        double kT = (1 - fraction) * thermalEnergy(below, intensity) + fraction * thermalEnergy(above, intensity);
        return 1 / Math.expm1(HC / wavelength / kT);
    }

    private double thermalEnergy(int node, double[] intensity) {
        return optics.tables().continuum().thermalEnergy(node, intensity[node]);
    }

    private double[] checked(String name, double[] values) {
        if (!gas.isSet()) {
            throw new IllegalStateException("the cell has no state; call set first");
        }
        return Require.length(name, values, opacity.length);
    }
}
