package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Ionization;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Side;

/** A solved slab: its populations and its light, at the points of its atmosphere. Immutable. */
public final class Slab implements Serializable {
    private static final long serialVersionUID = 1;

    private final Optics optics;
    private final Atmosphere atmosphere;
    private final List<PlasmaState> states;
    private final double[][] intensities;
    private final int iterations;
    private final double residual;

    Slab(GasTransfer solved, Atmosphere atmosphere, List<PlasmaState> states, int iterations, double residual) {
        optics = solved.optics();
        this.atmosphere = atmosphere;
        this.states = states;
        intensities = new double[states.size()][optics.grid().size()];
        IntStream.range(0, states.size()).forEach(point -> solved.meanIntensity(point, intensities[point]));
        this.iterations = iterations;
        this.residual = residual;
    }

    /** Returns the optics. */
    public Optics optics() {
        return optics;
    }

    /** Returns the atmosphere. */
    public Atmosphere atmosphere() {
        return atmosphere;
    }

    /** Returns the gas at each point. */
    public List<PlasmaState> states() {
        return states;
    }

    /**
     * Returns a level's population over its Saha-Boltzmann value, at the point's temperature, electron density and
     * total of atoms and ions (Zwaan's definition).
     */
    public double departureCoefficient(int point, int level) {
        return departure(point, level, states.get(checked(point)).population(level));
    }

    /** Returns the same ratio for the ion. */
    public double ionDepartureCoefficient(int point) {
        return departure(
                point, optics.atom().levelCount(), states.get(checked(point)).ionDensity());
    }

    /** Returns a point's mean intensity in W/(m³ sr) at every node of the optics' grid. */
    public double[] meanIntensity(int point) {
        return intensities[checked(point)].clone();
    }

    /** Returns the light that leaves, with the atmosphere's turbulence, boundaries and, if the optics shift lines, velocities. */
    public EmergentSpectrum spectrum() {
        return EmergentSpectrum.of(optics, atmosphere.grid(), states)
                .withTurbulence(atmosphere.layer.turbulence())
                .withVelocities(atmosphere.layer.velocitiesIn(optics.withReducedSpectrum(null)))
                .withExtraContinuum(atmosphere.extraContinuum())
                .withBoundary(Side.LOW, atmosphere.boundary(Side.LOW))
                .withBoundary(Side.HIGH, atmosphere.boundary(Side.HIGH));
    }

    /** Returns the ways in which this slab stands outside the physics, each with its worst value. */
    public List<Warning> warnings() {
        var warnings = new Warnings().decays(optics.atom());
        states.forEach(gas -> warnings.plasma(gas).molecules(gas, ""));
        optics.reducedSpectrum().ifPresent(reduced -> warnings.addAll(reduced.warnings(spectrum())));
        double wavelength = optics.atom().edgeWavelength(0) * 10;
        if (atmosphere.boundary(Side.LOW).intensity(wavelength, 1) > 0
                && atmosphere.boundary(Side.HIGH).intensity(wavelength, 1) == 0) {
            warnings.check(
                    WarningKind.UPSIDE_DOWN,
                    atmosphere.densityRise(),
                    "the density rises upwards, so the atmosphere may be upside down",
                    "if its coordinate is a depth, name the column depth_m");
        }
        return warnings.toList();
    }

    /** Returns how many times the light was transferred. */
    public int iterations() {
        return iterations;
    }

    /** Returns the largest change in the logarithm of a population that one more preconditioned step would make. */
    public double residual() {
        return residual;
    }

    /** The logarithms of the Saha-Boltzmann fractions of each level and then the ion, which cold gas cannot underflow. */
    static double[] logEquilibrium(Atom atom, Atmosphere atmosphere, int point) {
        double temperature = atmosphere.temperature(point);
        double weight = Saha.partitionFunction(atom, temperature);
        double logIons = Ionization.logConstant(atom.element(), weight, atom.ionizationEnergy(), temperature)
                - Math.log(atmosphere.electronDensity(point));
        double[] stages = {0, logIons};
        Ionization.toFractions(stages, 0, 2);
        return IntStream.rangeClosed(0, atom.levelCount())
                .mapToDouble(s -> s == atom.levelCount()
                        ? logIons
                        : Math.log(atom.weight(s) / weight) - atom.energy(s) / (BOLTZMANN * temperature))
                .map(log -> log + Math.log(stages[0]))
                .toArray();
    }

    private double departure(int point, int species, double density) {
        double logFraction = Math.log(density / atmosphere.elementDensity(point));
        return Math.exp(logFraction - logEquilibrium(optics.atom(), atmosphere, point)[species]);
    }

    private int checked(int point) {
        return Require.inRange("point index", point, 0, states.size() - 1);
    }
}
