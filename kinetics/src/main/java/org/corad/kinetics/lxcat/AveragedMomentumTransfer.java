package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.internal.Require;
import org.corad.kinetics.collision.MomentumTransfer;

/** The Maxwellian average {@code ½ ∫ σ(x kT) x² exp(-x) dx} of a cross-section that is constant below its table. */
record AveragedMomentumTransfer(CrossSectionTable curve) implements MomentumTransfer {
    /** The nodes stand at fixed energies, so the result is smooth in the temperature even where σ has kinks. */
    private static final double STEP = 0.02;

    @Override
    public double crossSection(double electronTemperature) {
        double kT = BOLTZMANN * Require.positive("electron temperature", electronTemperature, "K");
        double logThermal = Math.log(kT);
        double sum = 0;
        for (int k = (int) ((logThermal - 10) / STEP); k * STEP < logThermal + 4; k++) {
            double energy = Math.exp(k * STEP);
            double x = energy / kT;
            sum += curve.at(Math.max(energy, curve.energies[0])) * x * x * x * Math.exp(-x);
        }
        return STEP * sum / 2;
    }
}
