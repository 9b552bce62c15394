package org.corad.kinetics.internal.transport;

import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.internal.mixture.EquilibriumResponse;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The heat that a gas in equilibrium conducts by what its particles hold inside. They diffuse down a gradient of
 * temperature at constant pressure, and react as they go: Butler and Brokaw, J. Chem. Phys. 26, 1636 (1957). Each minor
 * element's abundance has the gradient at which that element as a whole stands still.
 */
public final class ReactiveConduction {
    private ReactiveConduction() {}

    /** Returns the conductivity of reactions and of the atoms' excitation, in W/(m K). */
    public static double conductivity(PlasmaState gas) {
        var response = new EquilibriumResponse(gas);
        GasTransport transport = GasTransport.of(gas);
        int minors = response.species.chains.size() - 1;
        double[][] fluxes = new double[minors + 1][];
        for (int k = 0; k <= minors; k++) {
            double perKelvin = k == 0 ? 1 : 0;
            fluxes[k] = response.shiftAtPressure(perKelvin / gas.heavyTemperature(), k, 1 - perKelvin);
            transport.diffuse(fluxes[k], perKelvin, perKelvin);
        }
        double[] weights = demixing(fluxes, response);
        double sum = 0;
        for (int k = 0; k <= minors; k++) {
            for (int i = 0; i < fluxes[k].length; i++) {
                sum -= weights[k] * fluxes[k][i] * response.enthalpy(i);
            }
        }
        for (int i = 0; i < response.densities.length; i++) {
            if (response.species.kind(i).atom() != null) {
                sum += transport.heavy.internalConductivity(i, response.internalCapacities[i]);
            }
        }
        return sum;
    }

    /** The weights of the fluxes, the first of them 1, with which no minor element moves. */
    private static double[] demixing(double[][] fluxes, EquilibriumResponse response) {
        int count = fluxes.length;
        var velocities = new DMatrixRMaj(count, count);
        velocities.set(0, 0, 1);
        double[] nuclei = response.species.nucleiByElement(response.densities);
        for (int k = 0; k < count; k++) {
            double[] flux = response.species.nucleiByElement(fluxes[k]);
            for (int element = 1; element < count; element++) {
                velocities.set(element, k, flux[element] / nuclei[element]);
            }
        }
        var first = new DMatrixRMaj(count, 1);
        first.set(0, 1);
        var weights = new DMatrixRMaj(count, 1);
        if (!CommonOps_DDRM.solve(velocities, first, weights)) {
            throw new IllegalStateException("the elements' diffusion has no steady state");
        }
        return weights.data;
    }
}
