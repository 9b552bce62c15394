package org.corad.radiation.transfer;

import java.io.Serializable;
import java.util.Arrays;
import org.corad.core.internal.Require;

/**
 * The points at which a plane medium is given: cells, each uniform, or nodes, between which it varies linearly.
 * Coordinates are in m, or are optical depths where the opacity is 1. Immutable.
 *
 * <p>Each point lies between two faces. Those of nodes are the two end nodes and the midpoints between neighbours.
 * Points and faces keep the order in which they were given, whether the coordinate ascends or descends.
 */
public final class DepthGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] coordinates;
    private final double[] before;
    private final double[] after;
    private final boolean nodes;
    private final boolean ascending;

    private DepthGrid(double[] coordinates, double[] before, double[] after, boolean nodes, boolean ascending) {
        this.coordinates = coordinates;
        this.before = before;
        this.after = after;
        this.nodes = nodes;
        this.ascending = ascending;
    }

    /** Returns cells of the given positive widths, in ascending order of a coordinate that starts at 0. */
    public static DepthGrid cells(double... widths) {
        Require.inRange("number of cells", widths.length, 1, Integer.MAX_VALUE);
        for (int cell = 0; cell < widths.length; cell++) {
            Require.positive("width of cell " + cell, widths[cell], "m");
        }
        double[] halves = Arrays.stream(widths).map(width -> width / 2).toArray();
        double[] centres = halves.clone();
        for (int cell = 1; cell < centres.length; cell++) {
            centres[cell] += centres[cell - 1] + halves[cell - 1];
        }
        return new DepthGrid(centres, halves, halves, false, true);
    }

    /** Returns the cells between two or more faces, whose coordinates strictly ascend or strictly descend. */
    public static DepthGrid cellsBetween(double... faces) {
        double[] halves = halfSteps(faces);
        double[] centres = new double[halves.length];
        Arrays.setAll(centres, cell -> (faces[cell] + faces[cell + 1]) / 2);
        return new DepthGrid(centres, halves, halves, false, faces[1] > faces[0]);
    }

    /** Returns two or more nodes, whose coordinates strictly ascend or strictly descend. */
    public static DepthGrid nodes(double... coordinates) {
        double[] halves = halfSteps(coordinates);
        double[] before = new double[coordinates.length];
        System.arraycopy(halves, 0, before, 1, halves.length);
        return new DepthGrid(
                coordinates.clone(),
                before,
                Arrays.copyOf(halves, before.length),
                true,
                coordinates[1] > coordinates[0]);
    }

    /** Returns the number of points. There is one face more. */
    public int size() {
        return before.length;
    }

    /** Returns whether the points are nodes, and not cells. */
    public boolean hasNodes() {
        return nodes;
    }

    /** Returns the side on which point 0 lies. */
    public Side firstSide() {
        return ascending ? Side.LOW : Side.HIGH;
    }

    /** Returns the coordinate of a node, or of a cell's centre. */
    public double coordinate(int point) {
        return coordinates[Require.inRange("point index", point, 0, size() - 1)];
    }

    /** Returns the distance from a point to the face of the same index. */
    public double before(int point) {
        return before[Require.inRange("point index", point, 0, size() - 1)];
    }

    /** Returns the distance from a point to the next face. */
    public double after(int point) {
        return after[Require.inRange("point index", point, 0, size() - 1)];
    }

    /** Returns the distance between a point's two faces. */
    public double width(int point) {
        return before(point) + after(point);
    }

    private static double[] halfSteps(double[] depths) {
        if (depths.length < 2) {
            throw new IllegalArgumentException(
                    "the depth at index " + depths.length + " is missing; a medium needs at least 2 depths");
        }
        Require.finite("the depth at index 0", depths[0], "");
        double[] halves = new double[depths.length - 1];
        for (int k = 1; k < depths.length; k++) {
            double step = Require.finite("the depth at index " + k, depths[k], "") - depths[k - 1];
            if (step == 0 || (step > 0) != (depths[1] > depths[0])) {
                throw new IllegalArgumentException("the depth at index " + k + " is " + depths[k] + " after "
                        + depths[k - 1] + "; depths must strictly ascend or strictly descend");
            }
            halves[k - 1] = Math.abs(step) / 2;
        }
        return halves;
    }
}
