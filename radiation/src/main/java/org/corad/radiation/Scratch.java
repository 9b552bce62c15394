package org.corad.radiation;

import java.util.List;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;

/** What one thread needs while it works on a cell. */
final class Scratch {
    // By node.
    final double[] intensity;
    final double[] planckShape;
    final double[] ownOpacity;
    final double[] ownEmissivity;

    // By band.
    final LevelSums sums;
    final double[] boltzmann;
    final double[] absorbed;
    final double[] absorbedEnergy;
    final double[] emitted;
    final double[] emittedEnergy;

    final OutsideRange outsideRange;
    final double[] outside;
    final RadiativeRates thinLight;
    final ContinuumRates thin;

    Scratch(Optics optics) {
        int nodes = optics.grid().size();
        intensity = new double[nodes];
        planckShape = new double[nodes];
        ownOpacity = new double[nodes];
        ownEmissivity = new double[nodes];
        int bands = optics.continuumTable().bands;
        sums = new LevelSums(bands);
        boltzmann = new double[bands];
        absorbed = new double[bands];
        absorbedEnergy = new double[bands];
        emitted = new double[bands];
        emittedEnergy = new double[bands];
        outsideRange = optics.outsideRange();
        outside = new double[2 * outsideRange.size()];
        thinLight = new MutableRadiativeRates(optics.continuum(), List.of());
        thin = new ContinuumRates(optics.atom());
    }
}
