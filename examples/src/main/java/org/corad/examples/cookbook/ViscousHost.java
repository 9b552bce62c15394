package org.corad.examples.cookbook;

import java.util.Arrays;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.kinetics.thermo.Equilibrium;

/** What a Navier-Stokes code asks at its boundaries and at a face between two cells. */
public final class ViscousHost {
    private ViscousHost() {}

    static double stagnationTemperature(Mixture saturn) {
        Equilibrium ahead = Equilibrium.atPressure(saturn, 26.7, 300);
        Equilibrium behind = ahead.behindShock(27.8e3);
        return behind.temperature();
    }

    /** Returns the diffusive flux of each variable, with the heavy particles' conduction in the last. */
    static double[] fluxes(CellModel gas, double[] left, double[] right, double distance) {
        int size = gas.layout().size();
        double[] face = new double[size];
        double[] gradient = new double[size];
        Arrays.setAll(face, i -> (left[i] + right[i]) / 2);
        Arrays.setAll(gradient, i -> (right[i] - left[i]) / distance);

        CellTransport transport = gas.newTransport(); // one for each thread
        double[] coefficients = new double[CellTransport.COEFFICIENTS];
        double[] fluxes = new double[size];
        transport.coefficients(face, 0, coefficients, 0);
        transport.diffusionFluxes(face, 0, gradient, 0, fluxes, 0);
        double warming = (gas.heavyTemperature(right, 0) - gas.heavyTemperature(left, 0)) / distance;
        fluxes[gas.layout().internalEnergy()] -= coefficients[1] * warming;
        return fluxes;
    }
}
