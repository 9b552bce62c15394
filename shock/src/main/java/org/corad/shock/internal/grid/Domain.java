package org.corad.shock.internal.grid;

/** How far the gas is followed ahead of the shock and behind it, both in m and positive. */
public record Domain(double upstream, double downstream) {
    public Domain times(double ahead, double behind) {
        return new Domain(ahead * upstream, behind * downstream);
    }
}
