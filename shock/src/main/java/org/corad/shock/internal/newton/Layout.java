package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.kinetics.KineticModel;
import org.corad.shock.internal.flow.FlowEquations;

/**
 * Which unknowns of the gas are solved together with the bands, and where each quantity stands in a <i>row</i>: the
 * changes that one cause makes in a cell and on its downstream face.
 *
 * <p>The high shells are left out, since they follow the others. What they carry into the next cell counts as ions.
 */
final class Layout {
    /** A species is kept if it is bound by more than this fraction of the ionization energy: four shells of hydrogen. */
    private static final double DEEP = 0.05;

    private static final int VECTOR = 8;

    final int bands;

    /** The kept unknowns' indices among all, ascending. */
    final int[] kept;

    /** By unknown: its place among the kept ones, or that of the ions. */
    final int[] place;

    // The first part of a row is what the next cell takes: δF by band, then δQ on the face and in the cell by kept
    // unknown. The second part is x by kept unknown, and y by band.
    final int leaving;
    final int carried;
    final int gas;
    final int intensity;
    final int length;

    /** Takes the species that the bands' opacities and emission depend on. */
    Layout(FlowEquations equations, int[] radiating, int bands) {
        this.bands = bands;
        KineticModel model = equations.model;
        Atom atom = model.atom();
        kept = IntStream.range(0, equations.size)
                .filter(i -> i >= equations.bound
                        || model.species().get(i).energy() < (1 - DEEP) * atom.ionizationEnergy()
                        || Arrays.stream(radiating).anyMatch(species -> species == i))
                .toArray();
        place = new int[equations.size];
        Arrays.fill(place, Arrays.binarySearch(kept, equations.ion));
        for (int j = 0; j < kept.length; j++) {
            place[kept[j]] = j;
        }
        leaving = bands;
        carried = leaving + kept.length;
        gas = padded(carried + kept.length);
        intensity = gas + kept.length;
        length = padded(intensity + bands);
    }

    /** Returns the length of the whole vectors that hold so many entries. */
    static int padded(int count) {
        return (count + VECTOR - 1) / VECTOR * VECTOR;
    }
}
