package org.corad.shock.internal.radiation;

import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.radiation.GasTransfer;

/** Reads the radiative rates of cells, for one thread. What it hands out is scratch, valid until its next call. */
public final class CellRates {
    private final GasTransfer transfer;
    private final MutableRadiativeRates plain;
    private final MutableRadiativeRates preconditioned;

    /** By line: whether the Newton step solves its radiation. */
    private final boolean[] coupled;

    CellRates(GasTransfer transfer, boolean[] coupled) {
        this.transfer = transfer;
        this.coupled = coupled;
        plain = transfer.newRates();
        preconditioned = transfer.newRates();
    }

    public RadiativeRates plain(int cell) {
        transfer.rates(cell, plain);
        return plain;
    }

    public RadiativeRates preconditioned(int cell) {
        transfer.preconditionedRates(cell, preconditioned);
        return preconditioned;
    }

    /** Plain rates, but preconditioned for the lines that the Newton step leaves out. */
    public RadiativeRates coupled(int cell) {
        transfer.rates(cell, plain);
        transfer.preconditionedRates(cell, preconditioned);
        for (int k = 0; k < coupled.length; k++) {
            if (!coupled[k]) {
                plain.setLine(k, preconditioned.upward(k), preconditioned.downward(k));
            }
        }
        return plain;
    }
}
