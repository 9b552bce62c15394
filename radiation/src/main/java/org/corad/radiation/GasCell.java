package org.corad.radiation;

import static org.corad.core.Constants.HC;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.internal.cell.Cell;
import org.corad.radiation.internal.cell.CellIon;
import org.corad.radiation.internal.cell.LocalField;
import org.corad.radiation.internal.cell.Scratch;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.LineTable.Radiator;

/**
 * One cell of gas, for a host that transfers light itself: it gives opacities on {@link Optics#grid}, and turns the
 * host's mean intensity on that grid into radiative rates. It runs the code of {@link GasTransfer}, and has its rule for
 * inversions. One thread owns it, and no array call allocates.
 *
 * <p>Outside the spectral range it is dark, so a Planck field gives detailed balance in all that the range holds. A
 * reduced spectrum stands for all wavelengths, unless the range was narrowed. Untransferred lines have no opacity and are never
 * trapped: they see the radiation temperature interpolated between the nearest nodes, and a two-photon decay sees it at half its energy.
 */
public final class GasCell {

    private final Optics optics;
    private final Cell cell;
    private final Scratch[] scratch;
    private final double[] opacity;

    /**
     * The nodes that tell the radiation in untransferred lines, and their wavelengths. On a reduced spectrum the nearest node may be
     * far away, so none counts that lies in another line, or across the ground state's edge.
     */
    private final int[] guideNodes;

    private final double[] guides;

    /** By ion; NaN until its rates have been asked for at the present state. */
    private final double[] losses;

    /** Makes a cell with no state yet. */
    public GasCell(Optics optics) {
        this.optics = optics;
        cell = new Cell(optics.tables(), new LocalField(optics.grid().size()));
        scratch = Scratch.of(optics.tables());
        opacity = cell.field.opacity;
        ContinuumTable table = optics.tables().continuum();
        int[] clear = IntStream.range(0, optics.grid().size())
                .filter(k -> !optics.tables().isReduced || table.centralBand[k] != table.band[k])
                .toArray();
        guideNodes = clear.length > 0
                ? clear
                : IntStream.range(0, optics.grid().size()).toArray();
        guides =
                Arrays.stream(guideNodes).mapToDouble(optics.grid()::wavelength).toArray();
        losses = new double[scratch.length];
        Arrays.fill(losses, Double.NaN);
    }

    /** Returns the main atom's rates in a mean intensity in W/(m³ sr), given at every node of the optics' grid. */
    public static RadiativeRates rates(Optics optics, PlasmaState state, double[] meanIntensity) {
        var cell = new GasCell(optics);
        cell.set(state);
        MutableRadiativeRates rates = cell.newRates();
        cell.rates(meanIntensity, rates);
        return rates.snapshot();
    }

    /** Copies the cell's state, without further ions: densities in 1/m³, none negative, and temperatures in K. */
    public void set(
            double[] levelPopulations,
            double ionDensity,
            double electronDensity,
            double heavyTemperature,
            double electronTemperature) {
        cell.set(levelPopulations, ionDensity, electronDensity, heavyTemperature, electronTemperature);
        update();
    }

    /** Copies the cell's state with all the {@link Optics#ions}: for each its levels' populations, and its next stage's density. */
    public void set(
            double[][] levelPopulations,
            double[] ionDensities,
            double electronDensity,
            double heavyTemperature,
            double electronTemperature) {
        cell.set(levelPopulations, ionDensities, electronDensity, heavyTemperature, electronTemperature);
        update();
    }

    /** Copies the cell's state, with those further ions that it holds. */
    public void set(PlasmaState state) {
        cell.set(state.stages());
        update();
    }

    /** Writes the opacity in 1/m at every node. */
    public void opacity(double[] out) {
        System.arraycopy(opacity, 0, checked("the output", out), 0, opacity.length);
    }

    /** Writes the emissivity in W/(m⁴ sr) at every node. */
    public void emissivity(double[] out) {
        System.arraycopy(cell.field.emissivity, 0, checked("the output", out), 0, opacity.length);
    }

    /** Returns the main atom's rates for {@link #rates(double[], MutableRadiativeRates)} to fill. */
    public MutableRadiativeRates newRates() {
        return newRates(0);
    }

    /** Returns such rates for an index into {@link Optics#ions}. */
    public MutableRadiativeRates newRates(int ion) {
        return optics.tables().newRates(ion);
    }

    /** Writes the rates of the ion that they were made for, in a mean intensity in W/(m³ sr) that is given at every node. */
    public void rates(double[] meanIntensity, MutableRadiativeRates out) {
        int ion = findPlainRates(meanIntensity, out);
        cell.ions[ion].plain.write(out);
        writeUntransferred(ion, out);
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
        int ion = findPlainRates(meanIntensity, out);
        double width = 0;
        for (int k = 0; k < opacity.length; k++) {
            if (!(localOperator[k] >= 0 && localOperator[k] <= 1)) {
                throw new IllegalArgumentException(
                        "the local operator at node " + k + " = " + localOperator[k] + "; it must be from 0 to 1");
            }
            cell.field.split(k, meanIntensity[k], localOperator[k]);
            // Where the cell is thin its operator is about its optical depth, which tells its width.
            width = opacity[k] > 0 ? Math.max(width, localOperator[k] / opacity[k]) : width;
        }
        writePreconditioned(ion, width, out);
    }

    /**
     * Writes preconditioned rates for a host that has no local operator, from the cell's least width in m. The operator
     * is that of a layer among its like, in the Eddington approximation.
     */
    public void preconditionedRates(double[] meanIntensity, double cellWidth, MutableRadiativeRates out) {
        Require.positive("cell width", cellWidth, "m");
        int ion = findPlainRates(meanIntensity, out);
        for (int k = 0; k < opacity.length; k++) {
            cell.field.split(k, meanIntensity[k], LocalField.eddingtonOperator(opacity[k] * cellWidth));
        }
        writePreconditioned(ion, cellWidth, out);
    }

    /**
     * Returns the power in W/m³ that the cell loses beside the host's transfer, in the mean intensity of each ion's last rates:
     * in continuum outside the range, and in untransferred lines.
     */
    public double untransferredLoss() {
        double loss = 0;
        for (double part : losses) {
            loss += part;
        }
        if (Double.isNaN(loss)) {
            throw new IllegalStateException("the cell has no rates at this state; ask for them first, for every ion");
        }
        return loss;
    }

    /** Returns the index of the ion. */
    private int findPlainRates(double[] meanIntensity, RadiativeRates out) {
        checked("mean intensity", meanIntensity);
        for (int k = 0; k < opacity.length; k++) {
            if (!(meanIntensity[k] >= 0 && meanIntensity[k] < Double.POSITIVE_INFINITY)) {
                Require.nonNegative("mean intensity at node " + k, meanIntensity[k], "W/(m3 sr)");
            }
            scratch[0].intensity[k] = meanIntensity[k];
        }
        int ion = cell.indexOf(out);
        cell.ions[ion].findRates(scratch[ion]);
        return ion;
    }

    private void writePreconditioned(int ion, double width, MutableRadiativeRates out) {
        cell.ions[ion].precondition(scratch[ion], cell.field, width);
        cell.ions[ion].preconditioned.write(out);
        writeUntransferred(ion, out);
    }

    private void writeUntransferred(int index, MutableRadiativeRates out) {
        CellIon ion = cell.ions[index];
        LineTable table = ion.tables.lines;
        double[] populations = ion.gas.populations;
        double loss = ion.continuum.outsideLoss();
        for (int k = 0; k < table.untransferred.length; k++) {
            Radiator radiator = table.untransferred[k];
            Line line = radiator.line;
            boolean pair = line.kind() == Line.Kind.TWO_PHOTON;
            double photons = ion.tables.optics.isAbsorbingOnly() ? 0 : occupation((pair ? 2 : 1) * radiator.wavelength);
            double upward = line.einsteinA() * radiator.weightRatio * photons * (pair ? photons : 1);
            double downward = line.einsteinA() * (1 + photons) * (pair ? 1 + photons : 1);
            out.setLine(table.components.length + k, upward, downward);
            loss += line.energy() * (downward * populations[line.upper()] - upward * populations[line.lower()]);
        }
        losses[index] = loss;
    }

    private void update() {
        Arrays.fill(losses, Double.NaN);
        cell.findOpacities(scratch);
    }

    private double occupation(double wavelength) {
        if (optics.tables().continuum().leaks
                && (wavelength < optics.minWavelength() || wavelength > optics.maxWavelength())) {
            return 0;
        }
        int found = Arrays.binarySearch(guides, wavelength);
        int above = Math.min(guides.length - 1, found >= 0 ? found : -found - 1);
        int below = Math.max(0, (wavelength < guides[above] ? above - 1 : above));
        double fraction = above == below ? 0 : (wavelength - guides[below]) / (guides[above] - guides[below]);
        if (optics.tables().isReduced) {
            double edge = optics.atom().edgeWavelength(0);
            fraction = guides[below] < edge && edge < guides[above] ? (wavelength < edge ? 0 : 1) : fraction;
        }
        double kT = (1 - fraction) * thermalEnergy(guideNodes[below]) + fraction * thermalEnergy(guideNodes[above]);
        return 1 / Math.expm1(HC / wavelength / kT);
    }

    private double thermalEnergy(int node) {
        return optics.tables().continuum().thermalEnergy(node, scratch[0].intensity[node]);
    }

    private double[] checked(String name, double[] values) {
        if (!cell.main.gas.isSet()) {
            throw new IllegalStateException("the cell has no state; call set first");
        }
        return Require.length(name, values, opacity.length);
    }
}
