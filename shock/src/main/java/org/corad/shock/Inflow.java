package org.corad.shock;

/** The composition of the gas as it enters at the upstream boundary. */
public enum Inflow {
    /** Saha-Boltzmann equilibrium at the free stream's pressure and temperature. */
    LTE,

    /** Statistical equilibrium, at that pressure and temperature, with the shock's light at the boundary. */
    STATISTICAL
}
