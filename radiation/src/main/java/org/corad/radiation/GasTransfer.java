package org.corad.radiation;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.internal.cell.Cell;
import org.corad.radiation.internal.cell.CellIon;
import org.corad.radiation.internal.cell.CheckedContinuum;
import org.corad.radiation.internal.cell.EscapeFactors;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.LocalField;
import org.corad.radiation.internal.cell.Scratch;
import org.corad.radiation.internal.kernel.Columns;
import org.corad.radiation.internal.kernel.FormalSolver;
import org.corad.radiation.internal.kernel.SpectrumSolver;
import org.corad.radiation.internal.kernel.Team;
import org.corad.radiation.internal.scattering.Scattering;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/**
 * Radiative transfer through a row of plane cells of gas: set every cell, {@link #solve}, then read the light
 * and the radiative rates. One thread sets and solves; any may read in between. Results are the same, bit for bit, for
 * any number of threads.
 *
 * <p>Energy closes in every cell: the net loss that follows from {@link #rates} equals the divergence of {@link #flux}
 * plus {@link #untransferredLoss}. With {@link Optics#ions several ions} that loss is the sum of theirs.
 *
 * <p>In moving gas each cell's spectra are in its own frame, and a face's are in that of the cell with its index. Lines
 * are shifted to first order in v/c; the continuum between their windows is not.
 *
 * <p>Light is never amplified. In an inverted line, and at a wavelength where the continuum's opacity would be
 * negative, induced emission is cut to equal absorption, in the rates too. The opacity is then 0 and spontaneous
 * emission is unchanged. {@link #invertedLines} reports it.
 */
public final class GasTransfer implements AutoCloseable {
    private final Optics optics;
    private final SpectralGrid grid;
    private final Team team;
    private final SpectrumSolver solver;
    private final FormalSolver formal;
    private final Scattering scattering;
    private final Cell[] cells;
    private final Scratch[][] scratch;
    private final EscapeFactors[] escapeFactors;
    private final double[] fluxes;
    private final double[] losses;
    private final Team.Job opacityJob = this::findOpacities;
    private final Team.Job rateJob = this::findRates;
    private DepthGrid depths;
    private ExtraContinuum.Sampled extra = (cell, opacity, emissivity) -> {};
    private double tolerance = 1e-6;
    private double scatteringError;
    private boolean solved;

    /**
     * Makes room for a row of cells with dark boundaries.
     *
     * @param cellWidths in m, in order of x
     * @param threads how many share the work, the caller's included
     */
    public GasTransfer(Optics optics, double[] cellWidths, int threads) {
        this(optics, DepthGrid.cells(cellWidths), threads);
    }

    /** Makes room for gas on any grid in m, with dark boundaries. Each point counts as a cell between its two faces. */
    public GasTransfer(Optics optics, DepthGrid depths, int threads) {
        this.optics = optics;
        grid = optics.grid();
        this.depths = depths;
        team = new Team(threads);
        OpticsTables tables = optics.tables();
        solver = new SpectrumSolver(
                depths,
                Angles.gaussLegendre(optics.angles()),
                tables.wavelengths,
                tables.weights,
                ranges(grid.windows()),
                ranges(tables.redistributed),
                team);
        formal = solver.fields;
        cells = new Cell[depths.size()];
        Arrays.setAll(cells, cell -> new Cell(tables, new LocalField(formal, cell)));
        scattering = new Scattering(tables, solver, cells, team);
        scratch = new Scratch[threads][];
        Arrays.setAll(scratch, member -> Scratch.of(tables));
        escapeFactors = new EscapeFactors[tables.ions.size()];
        Arrays.setAll(escapeFactors, ion -> new EscapeFactors(cells, ion));
        fluxes = new double[depths.size() + 1];
        losses = new double[depths.size()];
    }

    private static List<Columns.Range> ranges(List<LineWindow> windows) {
        return windows.stream()
                .map(window -> new Columns.Range(window.first(), window.end()))
                .toList();
    }

    /** Returns about how many bytes of heap a transfer on this many cells holds, with a thread for each processor. */
    public static long bytesNeeded(Optics optics, int cells) {
        Require.inRange("number of cells", cells, 1, Integer.MAX_VALUE - 1);
        SpectralGrid grid = optics.grid();
        OpticsTables tables = optics.tables();
        long perCell = 2L * grid.size() + Scattering.doublesPerCell(tables);
        perCell += optics.hasDopplerShifts() ? 6L * tables.continuum().bands : 0;
        for (OpticsTables ion : tables.ions) {
            int levels = ion.continuum().levels;
            perCell += grid.size() + 4L * ion.continuum().bands + 12L * levels + 150;
            for (LineTable.Component line : ion.lines.components) {
                perCell += line.count + 10;
            }
            perCell += ion.optics.otherLines() == OtherLines.ESCAPE_FACTOR ? ion.lines.untransferred.length : 0;
        }
        int threads = Runtime.getRuntime().availableProcessors();
        return 8 * perCell * cells + FormalSolver.bytesNeeded(cells, optics.angles(), grid.size(), threads);
    }

    /** Returns the optics. */
    public Optics optics() {
        return optics;
    }

    /** Returns the number of cells. Faces are numbered from 0 to this. */
    public int cellCount() {
        return cells.length;
    }

    /** Copies a cell's state, without further ions: densities in 1/m³, none negative, and temperatures in K. Allocates nothing. */
    public void setCell(
            int cell,
            double[] levelPopulations,
            double ionDensity,
            double electronDensity,
            double heavyTemperature,
            double electronTemperature) {
        cell(cell).set(levelPopulations, ionDensity, electronDensity, heavyTemperature, electronTemperature);
    }

    /** Copies a cell's state with all the {@link Optics#ions}: for each its levels' populations, and its next stage's density. */
    public void setCell(
            int cell,
            double[][] levelPopulations,
            double[] ionDensities,
            double electronDensity,
            double heavyTemperature,
            double electronTemperature) {
        cell(cell).set(levelPopulations, ionDensities, electronDensity, heavyTemperature, electronTemperature);
    }

    /** Copies a cell's state, with those further ions that it holds. */
    public void setCell(int cell, PlasmaState state) {
        cell(cell).set(state.stages());
    }

    /**
     * Moves the cells, each with its state, at far less cost than a new transfer. The light must then be solved again.
     *
     * @param moved in m, with as many points as before, running the same way
     */
    public void setDepths(DepthGrid moved) {
        if (moved.size() != cells.length || moved.firstSide() != depths.firstSide()) {
            throw new IllegalArgumentException("the grid has " + moved.size() + " points from the side "
                    + moved.firstSide() + "; it must keep " + cells.length + " from " + depths.firstSide());
        }
        depths = moved;
        solver.setDepths(moved);
        solved = false;
    }

    /** Sets a cell's turbulent speed in m/s, 0 at first. It adds in quadrature to the atoms' most probable speed. */
    public void setTurbulence(int cell, double speed) {
        for (CellIon ion : cell(cell).ions) {
            ion.gas.turbulentSpeed = Require.inRange("turbulent speed", speed, 0, Gas.MAX_SPEED / 2, "m/s");
        }
    }

    /** Sets a cell's velocity towards +x in m/s: 0 at first, and within a tenth of the speed of light. */
    public void setVelocity(int cell, double velocity) {
        solver.velocities[checked(cell)] = Require.inRange("velocity", velocity, -Gas.MAX_SPEED, Gas.MAX_SPEED, "m/s");
    }

    /**
     * Sets the light that enters through one side, inside the spectral range and in the frame in which the velocities
     * are given. It pumps a line that is not transferred as far as that line's photons can escape to this side.
     */
    public void setBoundary(Side side, Boundary boundary) {
        solver.setBoundary(side, boundary);
        for (EscapeFactors ion : escapeFactors) {
            ion.setBoundary(side == depths.firstSide(), boundary, Angles.gaussLegendre(optics.angles()));
        }
    }

    /**
     * Sets how exactly {@link #solve} finds partial redistribution and continuum scattering: the relative change of any
     * mean intensity that a further step may still make, from 1e-12 to 1; 1e-6 at first. Each solve starts from the last.
     */
    public void setScatteringTolerance(double change) {
        tolerance = Require.inRange("scattering tolerance", change, 1e-12, 1, "");
    }

    /** Sets a continuum beside the atom's. Each {@link #solve} asks it for every cell, so it may change in between. */
    public void setExtraContinuum(ExtraContinuum continuum) {
        extra = new CheckedContinuum(continuum).on(grid.wavelengths);
    }

    /** Finds the opacities, the light and the rates of the cells as they are set. */
    public void solve() {
        for (int cell = 0; cell < cells.length; cell++) {
            if (!cells[cell].main.gas.isSet()) {
                throw new IllegalStateException("cell " + cell + " has no state; set every cell before solving");
            }
        }
        solved = false;
        team.forEach(cells.length, opacityJob);
        scatteringError = scattering.solve(depths, tolerance);
        for (EscapeFactors ion : escapeFactors) {
            ion.prepare(depths);
        }
        team.forEach(cells.length, rateJob);
        fluxes[cells.length] = grid.sum(formal.flux[cells.length]);
        solved = true;
    }

    /** Returns the change that the last solve's scattering still had to make: within the tolerance, unless it gave up. */
    public double scatteringError() {
        solvedFace(0);
        return scatteringError;
    }

    /** Returns how many steps the scattering has taken in all solves so far, as a measure of their cost. */
    public long scatteringSteps() {
        return scattering.steps();
    }

    /**
     * Returns the fraction of the photons that a line absorbs in a cell which it scatters coherently, in the atoms'
     * frame. It is 0 under complete redistribution.
     */
    public double coherence(int cell, Line line) {
        return scattering.coherence(solvedIndex(cell), line);
    }

    /**
     * Returns the main atom's rates for {@link #rates} and {@link #preconditionedRates} to fill. Their lines are the transferred ones,
     * then the untransferred ones. Last, for each pair of overlapping components with one lower level, comes a link
     * between their upper levels with an Einstein A of 0: only preconditioned rates use it.
     */
    public MutableRadiativeRates newRates() {
        return newRates(0);
    }

    /** Returns such rates for an index into {@link Optics#ions}. */
    public MutableRadiativeRates newRates(int ion) {
        return optics.tables().newRates(ion);
    }

    /**
     * Returns the line whose light sets an entry of {@link #newRates()}: that line itself, or for an exchange one of its
     * two components. A mixture of plain and preconditioned rates must treat an entry as it treats its carrier.
     */
    public Line carrier(int line) {
        LineTable lineTable = optics.tables().lines;
        return lineTable.carrier(Require.inRange("line index", line, 0, lineTable.lines.size() - 1));
    }

    /** Writes a cell's rates in its mean intensity, for the ion that they were made for. Allocates nothing. */
    public void rates(int cell, MutableRadiativeRates out) {
        write(cell, false, out);
    }

    /**
     * Writes a cell's rates without the photons that a transition emits and takes back within the cell (Rybicki and
     * Hummer 1992, A&amp;A 262, 209). None is negative. At the state that was set they change each population as
     * {@link #rates} do, but an iteration on them converges in thick gas too. Allocates nothing.
     */
    public void preconditionedRates(int cell, MutableRadiativeRates out) {
        write(cell, true, out);
    }

    /** Writes a cell's opacity in 1/m at every node of the grid. */
    public void opacity(int cell, double[] out) {
        copy(formal.opacity[solvedIndex(cell)], out);
    }

    /** Writes a cell's emissivity in W/(m⁴ sr) at every node. */
    public void emissivity(int cell, double[] out) {
        copy(formal.emissivity[solvedIndex(cell)], out);
    }

    /** Writes the part of {@link #opacity} that the main atom's lines make, which is 0 outside their windows. */
    public void lineOpacity(int cell, double[] out) {
        copy(result(cell).lineOpacity, out);
    }

    /** Writes their part of {@link #emissivity}. */
    public void lineEmissivity(int cell, double[] out) {
        copy(result(cell).lineEmissivity, out);
    }

    /**
     * Writes what the photo-ionization of one level of the main atom adds to {@link #opacity}, before induced captures
     * are taken from it, and what captures into that level add to {@link #emissivity}.
     */
    public void boundFree(int cell, int level, double[] opacity, double[] emissivity) {
        Require.inRange("level index", level, 0, optics.atom().levelCount() - 1);
        Require.length("the opacity", opacity, grid.size());
        Require.length("the emissivity", emissivity, grid.size());
        result(cell).main.continuum.ofLevel(level, opacity, emissivity);
    }

    /** Writes a cell's mean intensity in W/(m³ sr) at every node. */
    public void meanIntensity(int cell, double[] out) {
        formal.meanIntensity(solvedIndex(cell), Require.length("the output", out, grid.size()));
    }

    /** Writes the flux towards +x through a face in W/m³, at every node. */
    public void spectralFlux(int face, double[] out) {
        copy(formal.flux[solvedFace(face)], out);
    }

    /** Returns the flux towards +x through a face in W/m², inside the spectral range. */
    public double flux(int face) {
        return fluxes[solvedFace(face)];
    }

    /**
     * Returns the power in W/m³ that a cell loses in continuum outside the range, in untransferred lines, to any {@link
     * Optics#background}, and by Doppler shifts across the ends of the windows.
     */
    public double untransferredLoss(int cell) {
        return losses[solvedIndex(cell)];
    }

    /** Returns the transferred lines that are inverted in a cell as it is set, and so have no opacity there. */
    public List<Line> invertedLines(int cell) {
        return Arrays.stream(cell(cell).ions)
                .flatMap(ion ->
                        Arrays.stream(ion.tables.lines.components).filter(line -> line.inverted(ion.gas.populations)))
                .map(component -> component.line)
                .toList();
    }

    /** Ends the helper threads. Results stay readable, and later solves run on the caller's thread alone. */
    @Override
    public void close() {
        team.close();
    }

    Cell cell(int index) {
        return cells[checked(index)];
    }

    private void findOpacities(int member, int cell) {
        cells[cell].findOpacities(scratch[member]);
        extra.add(cell, formal.opacity[cell], formal.emissivity[cell]);
        scattering.start(cell);
    }

    private void findRates(int member, int d) {
        double[] intensity = scratch[member][0].intensity;
        formal.meanIntensity(d, intensity);
        cells[d].findRates(scratch[member], depths.width(d));
        losses[d] = solver.shiftedLoss(d) + scattering.loss(d, intensity);
        for (int i = 0; i < escapeFactors.length; i++) {
            CellIon ion = cells[d].ions[i];
            losses[d] += ion.continuum.outsideLoss() + escapeFactors[i].update(d, ion.lines.shapes);
        }
        fluxes[d] = grid.sum(formal.flux[d]);
    }

    private void write(int cell, boolean preconditioned, MutableRadiativeRates out) {
        int i = result(cell).indexOf(out);
        CellIon ion = cells[cell].ions[i];
        (preconditioned ? ion.preconditioned : ion.plain).write(out);
        escapeFactors[i].write(cell, out);
    }

    private void copy(double[] row, double[] out) {
        System.arraycopy(row, 0, Require.length("the output", out, grid.size()), 0, out.length);
    }

    private Cell result(int cell) {
        return cells[solvedIndex(cell)];
    }

    private int solvedIndex(int cell) {
        return solvedFace(checked(cell));
    }

    private int solvedFace(int face) {
        if (!solved) {
            throw new IllegalStateException("there is no light to read yet; call solve() first");
        }
        return Require.inRange("face index", face, 0, cells.length);
    }

    private int checked(int cell) {
        return Require.inRange("cell index", cell, 0, cells.length - 1);
    }
}
