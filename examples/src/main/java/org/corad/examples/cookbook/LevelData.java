package org.corad.examples.cookbook;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Air;
import org.corad.core.nist.NistAtom;
import org.corad.core.nist.NistReader;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;

/** Levels and lines, computed for hydrogen or read from NIST's exports. */
public final class LevelData {
    private LevelData() {}

    /** The wavelength of Hα in air, in m. */
    public static double balmerAlpha() {
        Atom hydrogen = Hydrogen.shells(40);
        Line alpha = hydrogen.line(1, 2).orElseThrow(); // levels count from 0
        double inAir = Air.fromVacuum(alpha.wavelength()); // 656.28e-9 m
        return inAir;
    }

    /** A model of helium from two files. */
    public static KineticModel helium(Path levels, Path lines, Consumer<String> log) {
        NistAtom helium = NistReader.of(levels).withLines(lines).read();
        helium.notes().forEach(log);
        Collisions collisions = Collisions.drawin(helium.atom()).withElastic(MomentumTransfer.constant(6e-20));
        return StateToState.of(collisions);
    }
}
