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
import org.corad.radiation.internal.cell.LocalField;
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
    private static final double EDDINGTON_COSINE = 1 / Math.sqrt(3);

    private final Optics optics;
    private final LineTable table;
    private final Gas gas;
    private final CellContinuum continuum;
    private final CellLines lines;
    private final Scratch scratch;
    private final RateSet rates;
    private final RateSet preconditioned;
    private final LocalField field;
    private final double[] opacity;
    private final double[] emissivity;

    /** NaN until rates have been asked for at the present state. */
    private double untransferredLoss = Double.NaN;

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
        preconditioned = new RateSet(table, optics.atom().levelCount());
        field = new LocalField(opacity, emissivity);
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
        findPlainRates(meanIntensity);
        write(rates, meanIntensity, out);
    }

    /**
     * Writes rates without the photons that a transition emits and takes back within the cell, as {@link
     * GasTransfer#preconditionedRates} does. At the state that was set they change the gas as the plain rates do, but they
     * stay right over a time step in thick gas, whose own radiation follows it at once.
     *
     * @param localOperator by node, the diagonal of the host's lambda operator, from 0 to 1: the mean intensity that the
     *     cell makes in itself for each unit of its source function
     */
    public void preconditionedRates(double[] meanIntensity, double[] localOperator, MutableRadiativeRates out) {
        checked("the local operator", localOperator);
        findPlainRates(meanIntensity);
        double width = 0;
        for (int k = 0; k < opacity.length; k++) {
            if (!(localOperator[k] >= 0 && localOperator[k] <= 1)) {
                throw new IllegalArgumentException(
                        "the local operator at node " + k + " = " + localOperator[k] + "; it must be from 0 to 1");
            }
            field.split(k, meanIntensity[k], localOperator[k]);
            // Where the cell is thin its operator is about its optical depth, which tells its width.
            width = opacity[k] > 0 ? Math.max(width, localOperator[k] / opacity[k]) : width;
        }
        writePreconditioned(width, meanIntensity, out);
    }

    /**
     * Writes preconditioned rates for a host that has no local operator, from the cell's least width in m. The operator
     * is that of a layer among its like, in the Eddington approximation.
     */
    public void preconditionedRates(double[] meanIntensity, double cellWidth, MutableRadiativeRates out) {
        Require.positive("cell width", cellWidth, "m");
        findPlainRates(meanIntensity);
        for (int k = 0; k < opacity.length; k++) {
            double depth = Math.max(0, opacity[k] * cellWidth);
            double leak = 2 * EDDINGTON_COSINE * EDDINGTON_COSINE / (EDDINGTON_COSINE + depth / 2);
            field.split(k, meanIntensity[k], depth / (depth + leak));
        }
        writePreconditioned(cellWidth, meanIntensity, out);
    }

    /**
     * Returns the power in W/m³ that the cell loses beside the host's transfer, in the mean intensity of the last rates:
     * in continuum outside the range, and in untransferred lines.
     */
    public double untransferredLoss() {
        if (Double.isNaN(untransferredLoss)) {
            throw new IllegalStateException("the cell has no rates at this state; ask for them first");
        }
        return untransferredLoss;
    }

    private void findPlainRates(double[] meanIntensity) {
        checked("mean intensity", meanIntensity);
        for (int k = 0; k < opacity.length; k++) {
            if (!(meanIntensity[k] >= 0 && meanIntensity[k] < Double.POSITIVE_INFINITY)) {
                Require.nonNegative("mean intensity at node " + k, meanIntensity[k], "W/(m3 sr)");
            }
            scratch.intensity[k] = meanIntensity[k];
        }
        continuum.rates(scratch, rates);
        lines.rates(scratch, rates);
    }

    private void writePreconditioned(double width, double[] meanIntensity, MutableRadiativeRates out) {
        continuum.precondition(scratch, field, width, rates, preconditioned);
        lines.preconditionedRates(scratch, field, preconditioned);
        write(preconditioned, meanIntensity, out);
    }

    private void write(RateSet transferred, double[] meanIntensity, MutableRadiativeRates out) {
        transferred.write(out);
        double loss = continuum.outsideLoss();
        for (int k = 0; k < table.untransferred.length; k++) {
            Radiator radiator = table.untransferred[k];
            Line line = radiator.line;
            boolean pair = line.kind() == Line.Kind.TWO_PHOTON;
            double photons = occupation(pair ? 2 * radiator.wavelength : radiator.wavelength, meanIntensity);
            double upward = line.einsteinA() * radiator.weightRatio * photons * (pair ? photons : 1);
            double downward = line.einsteinA() * (1 + photons) * (pair ? 1 + photons : 1);
            out.setLine(table.components.length + k, upward, downward);
            loss += line.energy() * (downward * gas.populations[line.upper()] - upward * gas.populations[line.lower()]);
        }
        untransferredLoss = loss;
    }

    private void update() {
        untransferredLoss = Double.NaN;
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
