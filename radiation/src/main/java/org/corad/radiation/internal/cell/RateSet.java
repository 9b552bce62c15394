package org.corad.radiation.internal.cell;

import org.corad.core.light.MutableRadiativeRates;
import org.corad.radiation.internal.table.LineTable;

/** One cell's rates for the transferred lines and the continuum. */
public final class RateSet {
    /** By component, then by exchange. */
    final double[] upward;

    final double[] downward;

    // By level.
    final double[] ionization;
    final double[] heating;
    final double[] captureFactor;
    final double[] coolingFactor;

    double freeFreeFactor;
    double freeFreeHeating;

    private final LineTable table;

    public RateSet(LineTable table, int levels) {
        this.table = table;
        upward = new double[table.components.length + table.exchanges.length];
        downward = new double[upward.length];
        ionization = new double[levels];
        heating = new double[levels];
        captureFactor = new double[levels];
        coolingFactor = new double[levels];
    }

    void copyContinuum(RateSet from) {
        System.arraycopy(from.ionization, 0, ionization, 0, ionization.length);
        System.arraycopy(from.heating, 0, heating, 0, heating.length);
        System.arraycopy(from.captureFactor, 0, captureFactor, 0, captureFactor.length);
        System.arraycopy(from.coolingFactor, 0, coolingFactor, 0, coolingFactor.length);
        freeFreeFactor = from.freeFreeFactor;
        freeFreeHeating = from.freeFreeHeating;
    }

    /** Writes all but the untransferred lines. */
    public void write(MutableRadiativeRates out) {
        if (out.atom().levelCount() != ionization.length || !table.lines.equals(out.lines())) {
            throw new IllegalArgumentException(
                    "the rates are for " + out.lines().size() + " lines of " + out.atom()
                            + ", not for these optics; make them with newRates()");
        }
        for (int k = 0; k < upward.length; k++) {
            out.setLine(k < table.components.length ? k : k + table.untransferred.length, upward[k], downward[k]);
        }
        for (int level = 0; level < ionization.length; level++) {
            out.setPhotoionization(level, ionization[level], heating[level]);
            out.setRecombination(level, captureFactor[level], coolingFactor[level]);
        }
        out.setFreeFree(freeFreeFactor, freeFreeHeating);
    }
}
