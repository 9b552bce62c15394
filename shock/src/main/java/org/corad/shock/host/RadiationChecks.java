package org.corad.shock.host;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.light.Planck;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.testkit.ModelChecks;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a {@link RadiatingGas} obeys the laws of radiation, on any reduced spectrum or full grid. Like {@link ModelChecks},
 * each check returns its largest relative error, and throws an {@link AssertionError} if that is above the tolerance or is NaN.
 *
 * <p>Three things break the first two laws by design: an ion that only absorbs, a uniform group of several levels, and for detailed
 * balance the emission outside the range of a full grid.
 */
public final class RadiationChecks {
    /** Intensities and opacities below this have lost digits to underflow. */
    private static final double UNDERFLOW = 1e-270;

    private RadiationChecks() {}

    /** Checks that gas in equilibrium, at a plasma's density and electron temperature, emits its opacity times Planck's function. */
    public static double kirchhoff(RadiatingGas gas, PlasmaState plasma, double tolerance) {
        double[] cell = equilibrium(gas, plasma);
        double[] planck = planck(gas, plasma);
        double[] opacities = new double[planck.length];
        double[] emissivities = new double[planck.length];
        gas.newWorkspace().opacities(cell, 0, cell.length, 1, opacities, emissivities);
        double worst = 0;
        for (int k = 0; k < planck.length; k++) {
            double expected = opacities[k] * planck[k];
            double scale = expected + UNDERFLOW * (1 + opacities[k] + planck[k]);
            String fault = "Kirchhoff's law fails at " + gas.nodes().wavelength(k) + " m";
            worst = Math.max(worst, judge(fault, (emissivities[k] - expected) / scale, tolerance, plasma));
        }
        return worst;
    }

    /** Checks that a black body at a plasma's electron temperature leaves gas in equilibrium as it is, against the gross rates. */
    public static double detailedBalance(RadiatingGas gas, PlasmaState plasma, double tolerance) {
        double[] cell = equilibrium(gas, plasma);
        RadiatingCells work = gas.newWorkspace();
        List<? extends RadiativeRates> rates = work.findRates(cell, 0, 0, planck(gas, plasma), null);
        Mixture mixture = gas.radiating().mixture();
        List<Atom> atoms = mixture.models().stream().map(KineticModel::atom).toList();
        return ModelChecks.detailedBalance(
                mixture, gas.cells().toPlasma(cell, 0), atom -> rates.get(atoms.indexOf(atom)), tolerance);
    }

    /**
     * Checks that a plasma gains what the radiation loses, less its {@link RadiatingCells#untransferredLosses}, against all that it
     * absorbs and emits.
     *
     * @param meanIntensities by node, in W/(m³ sr)
     * @param operators by node, or null for the plain rates
     */
    public static double energy(
            RadiatingGas gas,
            PlasmaState plasma,
            double[] meanIntensities,
            double @Nullable [] operators,
            double tolerance) {
        double[] cell = gas.cells().toCell(plasma);
        int nodes =
                Require.length("mean intensities", meanIntensities, gas.nodes().size()).length;
        double[] absorbed = new double[nodes];
        double[] emitted = new double[nodes];
        double[] sources = new double[cell.length];
        double[] loss = new double[1];
        RadiatingCells work = gas.newWorkspace();
        work.opacities(cell, 0, cell.length, 1, absorbed, emitted);
        work.untransferredLosses(cell, 0, cell.length, 1, meanIntensities, loss);
        work.sources(cell, 0, cell.length, 1, meanIntensities, operators, sources);
        double gain = 4 * Math.PI * gas.nodes().integrate(MathArrays.ebeMultiply(absorbed, meanIntensities));
        double emission = 4 * Math.PI * gas.nodes().integrate(emitted);
        double error = sources[gas.cells().layout().internalEnergy()] - (gain - emission - loss[0]);
        return judge(
                "energy is not conserved",
                error / (gain + emission + Math.abs(loss[0]) + UNDERFLOW),
                tolerance,
                plasma);
    }

    private static double[] equilibrium(RadiatingGas gas, PlasmaState plasma) {
        return gas.cells()
                .toCell(gas.cells().mixture().equilibriumAtDensity(plasma.massDensity(), plasma.electronTemperature()));
    }

    private static double[] planck(RadiatingGas gas, PlasmaState plasma) {
        return Arrays.stream(gas.nodes().wavelengths())
                .map(wavelength -> Planck.intensity(wavelength, plasma.electronTemperature()))
                .toArray();
    }

    private static double judge(String fault, double error, double tolerance, PlasmaState plasma) {
        if (!(Math.abs(error) <= tolerance)) {
            throw new AssertionError(
                    fault + " by " + Math.abs(error) + ", where " + tolerance + " is allowed, for " + plasma);
        }
        return Math.abs(error);
    }
}
