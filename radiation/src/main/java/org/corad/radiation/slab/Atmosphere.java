package org.corad.radiation.slab;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.cell.Layer;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/** A slab with one temperature, a given electron density and a velocity at each point. Immutable. */
public final class Atmosphere implements Serializable {
    private static final long serialVersionUID = 1;

    final Layer layer;
    private final double[] temperatures;
    private final double[] electrons;
    private final double[] heavies;
    private final List<String> notes;

    private Atmosphere(Layer layer, double[] temperatures, double[] electrons, double[] heavies, List<String> notes) {
        this.layer = layer;
        this.temperatures = temperatures;
        this.electrons = electrons;
        this.heavies = heavies;
        this.notes = notes;
    }

    /**
     * Returns a slab with dark boundaries and no turbulence.
     *
     * @param grid heights in m
     * @param temperatures in K, from 10 to 1e9
     * @param electronDensities in 1/m³, positive; they need not equal the model atom's ions
     * @param heavyDensities of the model atom and its ion together, in 1/m³ and positive
     */
    public static Atmosphere of(
            DepthGrid grid, double[] temperatures, double[] electronDensities, double[] heavyDensities) {
        return new Atmosphere(
                Layer.of(grid),
                Require.copyInRange("temperature", temperatures, grid.size(), 10, 1e9, "K"),
                Require.copyInRange("electron density", electronDensities, grid.size(), 1e-100, 1e35, "1/m3"),
                Require.copyInRange("heavy-particle density", heavyDensities, grid.size(), 1e-100, 1e35, "1/m3"),
                List.of());
    }

    /**
     * Reads a hydrogen atmosphere from a text table with a row a node, from the top down or from the bottom up. Its
     * bottom is lit by a black body at the deepest temperature. Columns are found by name and unit:
     *
     * <ul>
     *   <li>{@code height_m} or {@code height_km}; or else {@code depth_m} or {@code depth_km}; or else {@code column_mass_kg_m2} or {@code column_mass_g_cm2}, from
     *       which heights above the deepest row follow at 1.4 hydrogen masses a hydrogen nucleus;
     *   <li>{@code T_K};
     *   <li>{@code ne_m3} or {@code ne_cm3};
     *   <li>{@code nH_m3}, all hydrogen nuclei; or else {@code np_m3} and {@code n1_m3}, {@code n2_m3}, …, which are
     *       summed; each may be in {@code cm3};
     *   <li>optionally {@code vturb_m_s} or {@code vturb_km_s};
     *   <li>optionally {@code vz_m_s} or {@code vz_km_s}, positive upwards.
     * </ul>
     *
     * <p>Common other names are understood too. {@link #notes} names the columns that were ignored.
     *
     * @throws org.corad.core.InputFileException with the file, the line and the cause
     */
    public static Atmosphere read(Path file) {
        return AtmosphereFile.read(file);
    }

    /** Returns this slab with each point's turbulent speed in m/s, which adds in quadrature to the atoms' most probable speed. */
    public Atmosphere withTurbulence(double[] speeds) {
        return with(layer.withTurbulence(speeds));
    }

    /**
     * Returns this slab with each point's velocity towards the {@link Side#HIGH} side, in m/s and within a tenth of the
     * speed of light. It shifts the lines if the optics {@link Optics#withDopplerShifts ask for that}; nothing is advected.
     */
    public Atmosphere withVelocities(double[] velocities) {
        return with(layer.withVelocities(velocities));
    }

    /** Returns this slab with a continuum beside the model atom's. */
    public Atmosphere withExtraContinuum(ExtraContinuum continuum) {
        return with(layer.withExtra(continuum));
    }

    /** Returns this slab with light entering through one side. By height, {@link Side#LOW} is the bottom. */
    public Atmosphere withBoundary(Side side, Boundary light) {
        return with(layer.withBoundary(side, light));
    }

    /** Returns the heights in m. */
    public DepthGrid grid() {
        return layer.grid();
    }

    /** Returns a point's temperature in K. */
    public double temperature(int point) {
        return temperatures[checked(point)];
    }

    /** Returns a point's electron density in 1/m³. */
    public double electronDensity(int point) {
        return electrons[checked(point)];
    }

    /** Returns a point's density of the model's atoms plus their ions, in 1/m³. */
    public double elementDensity(int point) {
        return heavies[checked(point)];
    }

    /** @deprecated It counts one element's particles alone; use {@link #elementDensity}. */
    @Deprecated
    public double heavyDensity(int point) {
        return elementDensity(point);
    }

    /** Returns a point's turbulent speed in m/s. */
    public double turbulentSpeed(int point) {
        return layer.turbulence()[checked(point)];
    }

    /** Returns a point's velocity in m/s. */
    public double velocity(int point) {
        return layer.velocities()[checked(point)];
    }

    /** Returns the continuum beside the model atom's. */
    public ExtraContinuum extraContinuum() {
        return layer.extra();
    }

    /** Returns the light that enters through one side. */
    public Boundary boundary(Side side) {
        return side == Side.LOW ? layer.low() : layer.high();
    }

    /** Returns what {@link #read} ignored or had to guess, as sentences. */
    public List<String> notes() {
        return notes;
    }

    Atmosphere withNotes(List<String> notes) {
        return new Atmosphere(layer, temperatures, electrons, heavies, List.copyOf(notes));
    }

    /** The density at the top over that at the bottom. */
    double densityRise() {
        double ratio = heavies[heavies.length - 1] / heavies[0];
        return grid().firstSide() == Side.LOW ? ratio : 1 / ratio;
    }

    private Atmosphere with(Layer changed) {
        return new Atmosphere(changed, temperatures, electrons, heavies, notes);
    }

    private int checked(int point) {
        return Require.inRange("point index", point, 0, heavies.length - 1);
    }
}
