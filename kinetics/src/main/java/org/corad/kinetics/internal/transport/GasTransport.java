package org.corad.kinetics.internal.transport;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.List;
import org.corad.core.internal.Populations;
import org.corad.core.internal.Require;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.thermo.PlasmaState;

/** The transport of one plasma, on the density of each kind of particle. One thread owns it. */
public final class GasTransport {
    /** The number of coefficients that {@link #coefficients} writes. */
    public static final int COEFFICIENTS = 4;

    /** By particle, in 1/m³; the caller fills it before {@link #set}. */
    public final double[] densities;

    public final HeavyTransport heavy;

    private final SpeciesTable species;
    private final List<Particle> particles;
    private final ElectronTransport electron;
    private double electrons;
    private double heavyTemperature;
    private double electronTemperature;

    public GasTransport(TransportTables tables) {
        species = tables.species;
        particles = tables.particles;
        densities = new double[particles.size()];
        heavy = new HeavyTransport(tables);
        electron = new ElectronTransport(tables);
    }

    /** Returns the transport of a plasma, already set. */
    public static GasTransport of(PlasmaState gas) {
        Require.positive("heavy-particle density", gas.particleDensity(), "1/m3");
        Populations populations = Populations.of(gas);
        var transport = new GasTransport(TransportTables.recent(populations.species()));
        System.arraycopy(populations.densities(), 0, transport.densities, 0, transport.densities.length);
        transport.set(gas.electronDensity(), gas.heavyTemperature(), gas.electronTemperature());
        return transport;
    }

    public void set(double electronDensity, double heavyKelvin, double electronKelvin) {
        electrons = electronDensity;
        heavyTemperature = heavyKelvin;
        electronTemperature = electronKelvin;
        heavy.set(densities, electrons, heavyTemperature, electronTemperature);
    }

    /** Writes the viscosity, the heavy particles' and the electrons' thermal conductivity, and the electrical one. */
    public void coefficients(double[] out, int offset) {
        electron.set(densities, electrons, electronTemperature);
        out[offset] = heavy.viscosity();
        out[offset + 1] = heavy.conductivity();
        for (int i : species.molecules) {
            out[offset + 1] += heavy.internalConductivity(i, species.kind(i).internalCapacity(heavyTemperature));
        }
        out[offset + 2] = electron.thermalConductivity();
        out[offset + 3] = electron.electricalConductivity();
    }

    /**
     * Ambipolar diffusion: the field that keeps the electrons with the ions hands the ions the electrons' pressure.
     *
     * @param slopes the gradient of each particle's density; replaced by its flux in 1/(m² s)
     * @param heavySlope that of the heavy temperature
     * @param electronSlope that of the electron temperature
     */
    public void diffuse(double[] slopes, double heavySlope, double electronSlope) {
        double ions = species.charge(densities);
        double ionSlope = species.charge(slopes);
        double mass = 0;
        for (int i = 0; i < densities.length; i++) {

            mass += densities[i] * particles.get(i).mass();
        }
        double sum = 0;
        for (int i = 0; i < densities.length; i++) {
            double force = slopes[i] * heavyTemperature + densities[i] * heavySlope;
            if (species.charges[i] > 0) {
                double share = ions > 0 ? densities[i] / ions * ionSlope : slopes[i];
                force += species.charges[i] * (densities[i] * electronSlope + electronTemperature * share);
            }
            slopes[i] = BOLTZMANN * force;
            sum += slopes[i];
        }
        for (int i = 0; i < densities.length; i++) {
            slopes[i] -= densities[i] * particles.get(i).mass() / mass * sum;
        }
        heavy.diffuse(slopes);
    }
}
