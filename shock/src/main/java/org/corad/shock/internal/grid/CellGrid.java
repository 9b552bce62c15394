package org.corad.shock.internal.grid;

import java.io.Serializable;
import java.util.Arrays;

/** The cells that flow and radiation share. The shock stands on the face at x = 0. */
public final class CellGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] faces;
    private final int shock;

    /** Takes the faces in ascending order, one of them 0. */
    public CellGrid(double[] faces) {
        this.faces = faces;
        shock = Arrays.binarySearch(faces, 0);
    }

    public int size() {
        return faces.length - 1;
    }

    /** The index of the shock's face, and of the first cell behind it. */
    public int shock() {
        return shock;
    }

    public double face(int face) {
        return faces[face];
    }

    public double centre(int cell) {
        return 0.5 * (faces[cell] + faces[cell + 1]);
    }

    public double width(int cell) {
        return faces[cell + 1] - faces[cell];
    }

    public double[] centres() {
        double[] centres = new double[size()];
        Arrays.setAll(centres, this::centre);
        return centres;
    }

    public double[] widths() {
        double[] widths = new double[size()];
        Arrays.setAll(widths, this::width);
        return widths;
    }

    /** These cells with each width multiplied by {@code 1 + stretch}. That must keep each side's length. */
    public CellGrid stretched(double[] stretch) {
        double[] moved = faces.clone();
        for (int cell = shock; cell < size() - 1; cell++) {
            moved[cell + 1] = moved[cell] + width(cell) * (1 + stretch[cell]);
        }
        for (int cell = shock - 1; cell > 0; cell--) {
            moved[cell] = moved[cell + 1] - width(cell) * (1 + stretch[cell]);
        }
        return withFaces(moved, 0);
    }

    /** Copies the faces into an array, from an index on. */
    public void writeFaces(double[] out, int from) {
        System.arraycopy(faces, 0, out, from, faces.length);
    }

    /** These cells with the inner faces that an array holds from an index on; as they are unless those ascend. */
    public CellGrid withFaces(double[] values, int from) {
        double[] moved = faces.clone();
        for (int face = 1; face < size(); face++) {
            moved[face] = face == shock ? 0 : values[from + face];
        }
        for (int cell = 0; cell < size(); cell++) {
            if (!(moved[cell + 1] - moved[cell] > 0.1 * width(cell))) {
                return this;
            }
        }
        return Arrays.equals(moved, faces) ? this : new CellGrid(moved);
    }

    public Domain domain() {
        return new Domain(-faces[0], faces[size()]);
    }

    /** Whether a cell is the first after the inflow or the jump, with no neighbour to take a slope from. */
    public boolean startsStream(int cell) {
        return cell == 0 || cell == shock;
    }

    /** The weight of the upwind slope in the value at a cell's downstream face. */
    public double upwindWeight(int cell) {
        return startsStream(cell) ? 0 : width(cell) / (width(cell) + width(cell - 1));
    }
}
