package org.corad.radiation.internal.cell;

import java.util.List;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.internal.table.OutsideRange;

/** What one thread needs while it works on a cell. */
public final class Scratch {
    // By node.
    public final double[] intensity;
    public final double[] planckShape;
    final double[] ownOpacity;
    final double[] ownEmissivity;

    // By band.
    public final LevelSums sums;
    final double[] boltzmann;
    final double[] absorbed;
    final double[] absorbedEnergy;
    final double[] emitted;
    final double[] emittedEnergy;

    final OutsideRange outsideRange;
    final double[] outside;
    final RadiativeRates thinLight;
    final ContinuumRates thin;

    public Scratch(OpticsTables tables) {
        Optics optics = tables.optics;
        int nodes = optics.grid().size();
        intensity = new double[nodes];
        planckShape = new double[nodes];
        ownOpacity = new double[nodes];
        ownEmissivity = new double[nodes];
        int bands = tables.continuum().bands;
        sums = new LevelSums(bands);
        boltzmann = new double[bands];
        absorbed = new double[bands];
        absorbedEnergy = new double[bands];
        emitted = new double[bands];
        emittedEnergy = new double[bands];
        outsideRange = tables.outsideRange();
        outside = new double[2 * outsideRange.size()];
        thinLight = new MutableRadiativeRates(optics.continuum(), List.of());
        thin = new ContinuumRates(optics.atom());
    }
}
