package org.corad.kinetics.cell;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.kinetics.internal.parcel.Batches;
import org.corad.kinetics.internal.transport.GasTransport;
import org.corad.kinetics.internal.transport.TransportTables;

/**
 * Transport coefficients and diffusion on a flow solver's cells, which are read as {@link CellModel} says. One thread owns
 * it. Once the tables are built for the temperatures in use, no call allocates.
 */
public final class CellTransport {
    /** The number of values that {@link #coefficients} writes. */
    public static final int COEFFICIENTS = GasTransport.COEFFICIENTS;

    private final GasLaw gasLaw;
    private final CellHeat heat;
    private final CellLayout layout;
    private final GasTransport transport;

    /** For each heavy partial density, its particle. */
    private final int[] particleOf;

    private final double[] slopes;
    private final double[] particleSlopes;
    private final double[] particleFluxes;
    private double heavyTemperature;
    private double electronTemperature;

    CellTransport(GasLaw gasLaw, TransportTables tables) {
        this.gasLaw = gasLaw;
        heat = new CellHeat(gasLaw);
        layout = gasLaw.layout;
        transport = new GasTransport(tables);
        particleOf = gasLaw.table.kindOf;
        slopes = new double[layout.size()];
        particleSlopes = new double[transport.densities.length];
        particleFluxes = new double[particleSlopes.length];
    }

    /**
     * Writes the four values of a {@link org.corad.kinetics.thermo.Transport}, in its order: the viscosity, the heavy
     * particles' and the electrons' thermal conductivity, and the electrical conductivity.
     */
    public void coefficients(double[] cell, int offset, double[] coefficients, int coefficientsOffset) {
        Batches.requireRoom("coefficients", coefficients, coefficientsOffset, COEFFICIENTS);
        read(cell, offset);
        transport.coefficients(coefficients, coefficientsOffset);
    }

    /**
     * Writes what ambipolar diffusion carries of each variable along one direction, in kg/(m² s) and W/m². The fluxes of mass
     * add up to 0, and no current flows. The energies' fluxes are the enthalpies that those particles carry; the host adds
     * conduction to them. Thermal diffusion is left out.
     *
     * @param gradient the derivative of each of the cell's variables along that direction, per m
     */
    public void diffusionFluxes(
            double[] cell, int offset, double[] gradient, int gradientOffset, double[] fluxes, int fluxesOffset) {
        Batches.requireRoom("gradient", gradient, gradientOffset, layout.size());
        Batches.requireRoom("fluxes", fluxes, fluxesOffset, layout.size());
        read(cell, offset);
        gasLaw.heavySlopes(cell, offset, heavyTemperature, slopes);
        double heavySlope = 0;
        Arrays.fill(particleSlopes, 0);
        for (int j = 0; j < slopes.length; j++) {
            double change = gradient[gradientOffset + j];
            if (!Double.isFinite(change)) {
                Require.finite("gradient of " + gasLaw.names.get(j), change, "");
            }
            heavySlope += slopes[j] * change;
            if (j < particleOf.length) {
                particleSlopes[particleOf[j]] += change * gasLaw.inverseMasses[j];
            }
        }
        double electronSlope = heavySlope;
        if (gasLaw.hasElectronTemperature(cell, offset)) {
            electronSlope = electronTemperature
                    * (gradient[gradientOffset + layout.electronEnergy()] / cell[offset + layout.electronEnergy()]
                            - gradient[gradientOffset + layout.electrons()] / cell[offset + layout.electrons()]);
        }
        System.arraycopy(particleSlopes, 0, particleFluxes, 0, particleFluxes.length);
        transport.diffuse(particleFluxes, heavySlope, electronSlope);
        spread(cell, offset, gradient, gradientOffset);
        System.arraycopy(slopes, 0, fluxes, fluxesOffset, slopes.length);
    }

    /** Fills {@link #slopes} with the flux of each variable. */
    private void spread(double[] cell, int offset, double[] gradient, int gradientOffset) {
        double total = gasLaw.heavyParticles(cell, offset);
        double electrons = 0;
        double enthalpy = 0;
        for (int j = 0; j < particleOf.length; j++) {
            double amount = gasLaw.particles(cell, offset, j);
            double flux = carried(particleOf[j], amount, gradient[gradientOffset + j] * gasLaw.inverseMasses[j], total);
            slopes[j] = flux * gasLaw.masses[j];
            electrons += gasLaw.table.kind(j).charge() * flux;
            enthalpy += slopes[j] * heat.enthalpy(j, heavyTemperature);
        }
        for (int k = 0; k < gasLaw.warmGroups.length; k++) {
            int j = layout.groupEnergy(k);
            slopes[j] = carried(
                    particleOf[gasLaw.warmGroups[k]],
                    gasLaw.groupEnergy(cell, offset, k),
                    gradient[gradientOffset + j],
                    total);
            enthalpy += slopes[j];
        }
        slopes[layout.electrons()] = electrons * ELECTRON_MASS;
        slopes[layout.electronEnergy()] = electrons * 2.5 * BOLTZMANN * electronTemperature;
        slopes[layout.internalEnergy()] = enthalpy + slopes[layout.electronEnergy()];
    }

    /** What one kind of particle holds moves with it, and diffuses among those particles. */
    private double carried(int particle, double amount, double slope, double total) {
        double density = transport.densities[particle];
        if (density == 0) {
            return particleSlopes[particle] == 0 ? 0 : slope / particleSlopes[particle] * particleFluxes[particle];
        }
        double each = amount / density;
        return each * particleFluxes[particle]
                - transport.heavy.selfDiffusion(particle) / total * (slope - each * particleSlopes[particle]);
    }

    private void read(double[] cell, int offset) {
        double thermal = gasLaw.thermalEnergy(cell, offset);
        heavyTemperature = gasLaw.heavyTemperature(cell, offset, thermal);
        electronTemperature = gasLaw.hasElectronTemperature(cell, offset)
                ? gasLaw.electronTemperature(cell, offset, thermal)
                : heavyTemperature;
        Arrays.fill(transport.densities, 0);
        for (int j = 0; j < particleOf.length; j++) {
            transport.densities[particleOf[j]] += gasLaw.particles(cell, offset, j);
        }
        transport.set(gasLaw.particles(cell, offset, layout.electrons()), heavyTemperature, electronTemperature);
    }
}
