package org.corad.radiation.internal.cell;

import java.util.List;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.internal.table.OutsideRange;

/** What one thread needs while it works on one ion of a cell. */
public final class Scratch {
    // By node. All ions share the first.
    public final double[] intensity;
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

    /** By ion. */
    public static Scratch[] of(OpticsTables tables) {
        double[] intensity = new double[tables.wavelengths.length];
        return tables.ions.stream().map(ion -> new Scratch(ion, intensity)).toArray(Scratch[]::new);
    }

    private Scratch(OpticsTables tables, double[] intensity) {
        Optics optics = tables.optics;
        int nodes = intensity.length;
        this.intensity = intensity;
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
