package org.corad.radiation.slab;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.radiation.Absorber;
import org.corad.radiation.Optics;
import org.corad.radiation.line.StarkBroadening;

/** The optics of hydrogen in a star's atmosphere, which the command {@code slab} takes. */
public final class SlabOptics {
    /** Lines that start above this shell are left out: in an atmosphere their absorption and emission nearly cancel. */
    private static final int HIGHEST_SHELL = 6;

    /** A chromosphere's ionization hangs on the steep flanks of the Lyman cores, which the default nodes miss by 2%. */
    private static final int NODES_PER_LINE = 71;

    private SlabOptics() {}

    /**
     * Returns optics with every line up to shell 6, Doppler shifts, H⁻, continuum scattering, and partial redistribution
     * at Sutton's elastic rate, since semi-empirical atmospheres were fitted with such a rate. It refuses other elements.
     */
    public static Optics of(Continuum continuum) {
        Atom atom = continuum.atom();
        if (!atom.element().isHydrogen()) {
            throw new IllegalArgumentException("slab solves hydrogen, but the atom is " + atom
                    + "; for another element give the library's SlabSolver optics of your own");
        }
        return fitLymanWindows(Optics.of(continuum)
                .withTransferredLines(atom.lines().stream()
                        .filter(line -> atom.shell(line.upper()) <= HIGHEST_SHELL)
                        .toList())
                .withNodesPerLine(NODES_PER_LINE)
                .withPartialRedistribution(true)
                .withElasticRate(StarkBroadening.sutton())
                .withDopplerShifts(true)
                .withContinuumScattering(true)
                .withBackground(Absorber.negativeHydrogen()));
    }

    /**
     * Returns the optics nearest to the given ones that a reduced spectrum can serve. Partial redistribution gives way to Doppler cores,
     * since complete redistribution over the whole profiles would let far too many photons out of a chromosphere.
     */
    public static Optics withoutPartialRedistribution(Optics given) {
        return given.redistributedLines().isEmpty()
                ? given
                : fitLymanWindows(given.withPartialRedistribution(false).withoutResonanceWings());
    }

    /**
     * Returns optics whose Lyman windows suit their redistribution. If that is partial, α and β reach 0.73 and 0.257 nm,
     * as in RH's hydrogen atom. The later lines then reach 0.1 nm, as Doppler cores do; and whole profiles 2 nm.
     */
    public static Optics fitLymanWindows(Optics given) {
        List<Line> partial = given.redistributedLines();
        double reach = partial.isEmpty() && given.hasResonanceWings() ? 2e-9 : 0.1e-9;
        Optics optics = given;
        for (Line line : given.transferredLines()) {
            double wide = given.atom().shell(line.upper()) == 2 ? 0.73e-9 : 0.257e-9;
            optics = line.lower() == 0 ? optics.withWindow(line, partial.contains(line) ? wide : reach) : optics;
        }
        return optics;
    }
}
