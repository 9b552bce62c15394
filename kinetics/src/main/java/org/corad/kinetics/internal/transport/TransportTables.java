package org.corad.kinetics.internal.transport;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.SpeciesTable;
import org.corad.kinetics.collision.MomentumTransfer;
import org.jspecify.annotations.Nullable;

/** The collision integrals of a list of particles that do not depend on the density. Threads may share it. */
public final class TransportTables implements Serializable {
    private static final long serialVersionUID = 1;

    /** The number of the electrons' integrals Q(1,s) that are kept. */
    static final int ORDERS = 5;

    private static volatile @Nullable TransportTables recent;

    final SpeciesTable species;
    final List<Particle> particles;

    /** Against T_h: Q(1,1) and then Q(2,2), at twice {@link #pair}; 0 for two ions. */
    final LogTable heavy;

    /** Against T_e: Q(1,1) to Q(1,5) of each particle; 0 for an ion. */
    final LogTable electrons;

    /** Takes a table with a row for each kind. */
    public TransportTables(SpeciesTable species) {
        List<Particle> particles = species.kinds.stream().map(Particle::of).toList();
        this.species = species;
        this.particles = particles;
        int count = particles.size();
        heavy = new LogTable(2 * pair(0, count), 3, (temperature, values) -> {
            for (int j = 0; j < count; j++) {
                for (int i = 0; i <= j; i++) {
                    Particle a = particles.get(i);
                    Particle b = particles.get(j);
                    if (!a.charged() || !b.charged()) {
                        values[2 * pair(i, j)] = NeutralPairs.integral(a, b, false, temperature);
                        values[2 * pair(i, j) + 1] = NeutralPairs.integral(a, b, true, temperature);
                    }
                }
            }
        });
        electrons = new LogTable(ORDERS * count, 3, (temperature, values) -> {
            for (int i = 0; i < count; i++) {
                if (!particles.get(i).charged()) {
                    higherOrders(particles.get(i).scattering(), temperature, values, ORDERS * i);
                }
            }
        });
    }

    /** Returns the tables of the last call if they are for the same particles, as the rows of a table of states are. */
    static TransportTables recent(SpeciesTable species) {
        TransportTables tables = recent;
        if (tables == null
                || !tables.particles.equals(
                        species.kinds.stream().map(Particle::of).toList())) {
            tables = new TransportTables(species);
            recent = tables;
        }
        return tables;
    }

    /** The index of a pair, with {@code i <= j}. */
    static int pair(int i, int j) {
        return j * (j + 1) / 2 + i;
    }

    /**
     * The integrals of a cross-section that goes as a power of the energy: that with which Q(1,1) changes from T/1.5 to 1.5
     * T. Being those of a real cross-section, they cannot make a conductivity negative.
     */
    private static void higherOrders(MomentumTransfer scattering, double temperature, double[] values, int at) {
        double power = Math.log(scattering.crossSection(1.5 * temperature) / scattering.crossSection(temperature / 1.5))
                / (2 * Math.log(1.5));
        values[at] = scattering.crossSection(temperature);
        for (int s = 1; s < ORDERS; s++) {
            values[at + s] = values[at + s - 1] * (1 + Math.max(-2, power) / (s + 2));
        }
    }
}
