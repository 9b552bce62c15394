package org.corad.radiation.internal.cell;

import org.corad.radiation.internal.table.OpticsTables;

/** One ion in one cell: its gas, its edges and lines, and the rates that they give. */
public final class CellIon {
    public final OpticsTables tables;
    public final Gas gas;
    public final CellContinuum continuum;
    public final CellLines lines;
    public final RateSet plain;
    public final RateSet preconditioned;

    CellIon(OpticsTables tables) {
        this.tables = tables;
        gas = new Gas(tables.optics.atom());
        continuum = new CellContinuum(tables.continuum(), gas);
        lines = new CellLines(tables, gas, continuum);
        plain = new RateSet(tables.lines, gas.populations.length);
        preconditioned = tables.optics.isAbsorbingOnly() ? plain : new RateSet(tables.lines, gas.populations.length);
    }

    /** Fills the plain rates in the scratch's intensity. */
    public void findRates(Scratch scratch) {
        continuum.rates(scratch, plain);
        lines.rates(scratch, plain);
    }

    /** Follows {@link #findRates}. Takes the cell's width in m. */
    public void precondition(Scratch scratch, LocalField field, double width) {
        if (!tables.optics.isAbsorbingOnly()) {
            continuum.precondition(scratch, field, width, plain, preconditioned);
            lines.preconditionedRates(scratch, field, preconditioned);
        }
    }
}
