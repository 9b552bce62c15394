package org.corad.kinetics.internal.transport;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.util.Arrays;
import org.corad.core.Constants;

/**
 * The electrons' thermal and electrical conductivity at any ionization, in the third approximation of Chapman and Enskog:
 * Devoto, Phys. Fluids 10, 2105 (1967). The second alone is 40% low in ionized gas. One thread owns it.
 */
public final class ElectronTransport {
    private final TransportTables tables;
    private final CoulombIntegrals coulomb = new CoulombIntegrals();
    private final CoulombIntegrals higher = new CoulombIntegrals();
    private final double[] neutral;
    private final double[] q = new double[TransportTables.ORDERS];

    private double thermal;
    private double electrical;

    public ElectronTransport(TransportTables tables) {
        this.tables = tables;
        neutral = new double[TransportTables.ORDERS * tables.particles.size()];
    }

    /** Finds both conductivities from the densities of the particles and of the electrons, and T_e. */
    public void set(double[] densities, double electrons, double temperature) {
        tables.electrons.values(temperature, neutral);
        coulomb.set(1, temperature, electrons, temperature);
        Arrays.fill(q, 0);
        for (int i = 0; i < densities.length; i++) {
            int charge = tables.particles.get(i).charge();
            if (charge > 1) {
                higher.set(charge, temperature, electrons, temperature);
            }
            double[] ofIon = charge > 1 ? higher.values : coulomb.values;
            for (int s = 0; s < q.length; s++) {
                q[s] += densities[i]
                        * (charge > 0 ? ofIon[CoulombIntegrals.ATTRACTIVE_11 + s] : neutral[q.length * i + s]);
            }
        }
        // Every element of the matrix is over its first, which keeps the determinants in range.
        double scale = 1 / q[0];
        double own = Math.sqrt(2) * electrons;
        double q22 = own * coulomb.values[CoulombIntegrals.REPULSIVE_22];
        double q23 = own * coulomb.values[CoulombIntegrals.REPULSIVE_22 + 1];
        double q24 = own * coulomb.values[CoulombIntegrals.REPULSIVE_22 + 2];
        double l01 = scale * (2.5 * q[0] - 3 * q[1]);
        double l02 = scale * (35.0 / 8 * q[0] - 10.5 * q[1] + 6 * q[2]);
        double l11 = scale * (6.25 * q[0] - 15 * q[1] + 12 * q[2] + q22);
        double l12 = scale * (175.0 / 16 * q[0] - 315.0 / 8 * q[1] + 57 * q[2] - 30 * q[3] + 1.75 * q22 - 2 * q23);
        double l22 = scale
                * (1225.0 / 64 * q[0]
                        - 735.0 / 8 * q[1]
                        + 199.5 * q[2]
                        - 210 * q[3]
                        + 90 * q[4]
                        + 77.0 / 16 * q22
                        - 7 * q23
                        + 5 * q24);
        double minor = l11 * l22 - l12 * l12;
        double determinant = minor - l01 * (l01 * l22 - l12 * l02) + l02 * (l01 * l12 - l11 * l02);
        double kT = BOLTZMANN * temperature;
        double mobility = 3.0 / 16 * Math.sqrt(2 * Math.PI * kT / ELECTRON_MASS) * electrons * scale;
        thermal = 6.25 * BOLTZMANN * mobility * l22 / minor;
        electrical = Constants.ELEMENTARY_CHARGE * Constants.ELEMENTARY_CHARGE / kT * mobility * minor / determinant;
    }

    /** In W/(m K). */
    public double thermalConductivity() {
        return thermal;
    }

    /** In S/m. */
    public double electricalConductivity() {
        return electrical;
    }
}
