package org.corad.shock;

/** What the free electrons do inside the jump, which is too thin for the heavy particles to heat them. */
public enum ElectronCompression {
    /** They keep their temperature, as when they conduct heat well. The paper's choice. */
    ISOTHERMAL,

    /** They are compressed adiabatically, as in a flow solver that carries their entropy. */
    ISENTROPIC;

    double heating(double compression) {
        return this == ISOTHERMAL ? 1 : Math.cbrt(compression * compression);
    }
}
