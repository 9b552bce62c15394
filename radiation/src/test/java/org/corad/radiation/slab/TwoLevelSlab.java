package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.FreeFree;
import org.corad.core.light.Planck;
import org.corad.radiation.Optics;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.LineWidths;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/**
 * The isothermal two-level atom with no continuum, as a real atom in a real slab. A flat profile makes the scattering
 * coherent. The line lies so far above kT that induced emission is below 1e-10.
 */
final class TwoLevelSlab {
    private static final double TEMPERATURE = 5000;
    private static final double DENSITY = 1e20;
    private static final Atom ATOM = Atom.builder("two levels", Element.HYDROGEN, 500 * ELECTRON_VOLT)
            .level(new Level("lower", 0, 1))
            .level(new Level("upper", 10 * ELECTRON_VOLT, 1))
            .line(0, 1, 1, Line.Kind.ELECTRIC_DIPOLE)
            .build();
    static final Line LINE = ATOM.lines().get(0);
    static final double PLANCK = Planck.intensity(LINE.wavelength(), TEMPERATURE);

    final double[] depths;
    final SlabSolver solver;
    private final Atmosphere atmosphere;

    /** Depths run from the surface, through 1e-4, to a power of 10, where a black body lights the slab. */
    TwoLevelSlab(boolean doppler, int angles, int perDecade, int deepestPower) {
        LineProfile flat = (offsets, gaussian, lorentzian, out) -> Arrays.fill(out, 1);
        LineProfile gauss =
                (offsets, gaussian, lorentzian, out) -> LineProfile.voigt().values(offsets, gaussian, 0, out);
        double dopplerWidth = Math.sqrt(2) * LineWidths.dopplerSigma(ATOM, LINE, TEMPERATURE);
        Optics optics = Optics.of(Continuum.of(ATOM, (atom, level, energy) -> 0, FreeFree.kramers()))
                .withTransferredLines(ATOM.lines())
                .withRange(LINE.wavelength() - 5 * dopplerWidth, LINE.wavelength() + 5 * dopplerWidth)
                .withProfile(doppler ? gauss : flat)
                .withNodesPerLine(doppler ? 41 : 5)
                .withAngles(angles);
        solver = SlabSolver.of(optics);
        depths = new double[(deepestPower + 4) * perDecade + 2];
        Arrays.setAll(depths, k -> k == 0 ? 0 : Math.pow(10, (k - 1.0) / perDecade - 4));
        double strength = DENSITY * LINE.energy() / (4 * Math.PI * Planck.intensityPerOccupation(LINE.wavelength()));
        double opacity = strength / (doppler ? dopplerWidth : 10 * dopplerWidth);
        DepthGrid grid = DepthGrid.nodes(
                Arrays.stream(depths).map(depth -> -depth / opacity).toArray());
        atmosphere = Atmosphere.of(grid, filled(TEMPERATURE), filled(1), filled(DENSITY))
                .withBoundary(Side.LOW, Boundary.thermal(TEMPERATURE));
    }

    Slab solve(SlabSolver how, double destruction) {
        double quenching = destruction / (1 - destruction);
        double excitation = quenching * Math.exp(-LINE.energy() / (BOLTZMANN * TEMPERATURE));
        return how.solve(atmosphere, (temperature, electrons, light, fractions) -> {
            double ratio = (light.upward(0) + excitation) / (light.downward(0) + quenching);
            fractions[0] = 1 / (1 + ratio);
            fractions[1] = ratio / (1 + ratio);
            fractions[2] = 0;
        });
    }

    /** The source function over Planck's, at every depth. */
    double[] source(Slab slab) {
        double[] source = new double[depths.length];
        Arrays.setAll(source, point -> slab.departureCoefficient(point, 1) / slab.departureCoefficient(point, 0));
        return source;
    }

    private double[] filled(double value) {
        double[] values = new double[depths.length];
        Arrays.fill(values, value);
        return values;
    }
}
