package org.corad.radiation.internal.bands;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.radiation.GasTransfer;

/** Reads the radiative rates of cells, for one thread. What it hands out is scratch, valid until its next call. */
public final class CellRates {
    private final GasTransfer transfer;
    private final MutableRadiativeRates plain;
    private final MutableRadiativeRates preconditioned;

    /** By line of the rates: the index of its {@link ThickTransition}, or -1. */
    public final int[] owners;

    public CellRates(GasTransfer transfer) {
        this.transfer = transfer;
        plain = transfer.newRates();
        preconditioned = transfer.newRates();
        owners = new int[plain.lines().size()];
        Arrays.fill(owners, -1);
    }

    /** Sets the transitions whose radiation the caller solves in bands, and returns this. */
    public CellRates couple(List<ThickTransition> transitions) {
        Arrays.setAll(
                owners,
                k -> IntStream.range(0, transitions.size())
                        .filter(t -> transitions.get(t).lines().contains(transfer.carrier(k)))
                        .findFirst()
                        .orElse(-1));
        return this;
    }

    public RadiativeRates plain(int cell) {
        transfer.rates(cell, plain);
        return plain;
    }

    public RadiativeRates preconditioned(int cell) {
        transfer.preconditionedRates(cell, preconditioned);
        return preconditioned;
    }

    /** Plain rates, but preconditioned for the lines that are not coupled. */
    public MutableRadiativeRates coupled(int cell) {
        transfer.rates(cell, plain);
        transfer.preconditionedRates(cell, preconditioned);
        for (int k = 0; k < owners.length; k++) {
            if (owners[k] < 0) {
                plain.setLine(k, preconditioned.upward(k), preconditioned.downward(k));
            }
        }
        return plain;
    }
}
