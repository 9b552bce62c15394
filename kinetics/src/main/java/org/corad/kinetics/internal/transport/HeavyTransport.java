package org.corad.kinetics.internal.transport;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.internal.DenseLu;

/**
 * Viscosity, conduction and diffusion of the heavy particles, in the first approximation of Chapman and Enskog:
 * Hirschfelder, Curtiss and Bird, Molecular Theory of Gases and Liquids (1954), section 8.2, with the conductivity of
 * Muckenfuss and Curtiss, J. Chem. Phys. 29, 1273 (1958). Each row of a matrix is divided by its particle's fraction, so an
 * absent particle does no harm. No call allocates. One thread owns it.
 */
public final class HeavyTransport {
    /** The ratio B* of the collision integrals, which is 1.1 to 1.4 for all pairs and hardly matters. */
    private static final double B_STAR = 1.2;

    private final TransportTables tables;
    private final int count;
    private final double[] masses;
    private final CoulombIntegrals coulomb = new CoulombIntegrals();

    // By pair: both integrals, and √μ.
    private final double[] integrals;
    private final double[] rootMasses;

    private final double[] fractions;
    private final double[] matrix;
    private final double[] solution;
    private final DenseLu lu;
    private double total;
    private double temperature;

    /** The factor that turns Q(1,1) √μ into 1/(n D). */
    private double friction;

    public HeavyTransport(TransportTables tables) {
        this.tables = tables;
        count = tables.particles.size();
        masses = tables.particles.stream().mapToDouble(Particle::mass).toArray();
        rootMasses = new double[TransportTables.pair(0, count)];
        for (int j = 0; j < count; j++) {
            for (int i = 0; i <= j; i++) {
                rootMasses[pair(i, j)] = Math.sqrt(masses[i] * masses[j] / (masses[i] + masses[j]));
            }
        }
        integrals = new double[2 * rootMasses.length];
        fractions = new double[count];
        matrix = new double[count * count];
        solution = new double[count];
        lu = new DenseLu(count);
    }

    /** Takes the densities of the particles and of the electrons, and both temperatures. */
    public void set(double[] densities, double electrons, double heavyTemperature, double electronTemperature) {
        temperature = heavyTemperature;
        friction = 16.0 / 3 / Math.sqrt(2 * Math.PI * BOLTZMANN * temperature);
        total = 0;
        for (double density : densities) {
            total += density;
        }
        for (int i = 0; i < count; i++) {
            fractions[i] = densities[i] / total;
        }
        tables.heavy.values(temperature, integrals);
        int known = 0;
        for (int j : tables.species.ions) {
            for (int i : tables.species.ions) {
                int charges = tables.particles.get(i).charge()
                        * tables.particles.get(j).charge();
                if (charges != known) {
                    coulomb.set(charges, temperature, electrons, electronTemperature);
                    known = charges;
                }
                integrals[2 * pair(i, j)] = coulomb.values[CoulombIntegrals.REPULSIVE_11];
                integrals[2 * pair(i, j) + 1] = coulomb.values[CoulombIntegrals.REPULSIVE_22];
            }
        }
    }

    /** In Pa s. */
    public double viscosity() {
        Arrays.fill(matrix, 0);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double weight = 2 * fractions[j] * resistance(i, j) / (masses[i] + masses[j]);
                double ratio = 0.6 * ratio(i, j);
                matrix[i * count + i] += weight * (1 + ratio * masses[j] / masses[i]);
                matrix[i * count + j] -= weight * (1 - ratio);
            }
        }
        return solveForMean();
    }

    /** The conductivity of translation in W/(m K). */
    public double conductivity() {
        Arrays.fill(matrix, 0);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double own = masses[i] / (masses[i] + masses[j]);
                double other = 1 - own;
                double weight = 4.0 / 25 / BOLTZMANN * fractions[j] * resistance(i, j);
                double ratio = 4 * ratio(i, j);
                matrix[i * count + i] +=
                        weight * (7.5 * own * own + (6.25 - 3 * B_STAR) * other * other + ratio * own * other);
                matrix[i * count + j] -= weight * own * other * (13.75 - 3 * B_STAR - ratio);
            }
        }
        return solveForMean();
    }

    /**
     * The density of all heavy particles times the coefficient with which one kind's internal states diffuse, in 1/(m s).
     * Times its fraction and its internal heat capacity, that is Eucken's conductivity.
     */
    public double selfDiffusion(int i) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            sum += fractions[j] * resistance(i, j);
        }
        return 1 / sum;
    }

    /** The fraction of the friction between particles that is due to pairs outside the range of their fits. */
    public double outsideFits() {
        double outside = 0;
        double all = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double part = fractions[i] * fractions[j] * resistance(i, j);
                all += part;
                outside += NeutralPairs.holds(tables.particles.get(i), tables.particles.get(j), temperature) ? 0 : part;
            }
        }
        return outside / all;
    }

    /** Eucken's conductivity in W/(m K), from a particle's internal heat capacity in J/K. */
    public double internalConductivity(int i, double capacity) {
        return fractions[i] * capacity * selfDiffusion(i);
    }

    /**
     * Solves the equations of Stefan and Maxwell for fluxes that carry no mass in all.
     *
     * @param forces on each kind of particle in N/m³, as the gradient of its pressure; they add up to 0. Replaced by the
     *     fluxes in 1/(m² s)
     */
    public void diffuse(double[] forces) {
        Arrays.fill(matrix, 0);
        double mean = 0;
        for (int i = 0; i < count; i++) {
            mean += fractions[i] * masses[i];
        }
        // The equations are one short. Adding the net flux of mass to each, on their own scale, makes that flux 0.
        double scale = resistance(0, 1) / (mean * mean);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double resistance = i == j ? 0 : resistance(i, j);
                matrix[i * count + i] += fractions[j] * resistance;
                matrix[i * count + j] += fractions[i] * (scale * masses[i] * masses[j] - resistance);
            }
            forces[i] /= -total * BOLTZMANN * temperature;
        }
        solve(forces);
        double net = 0;
        for (int i = 0; i < count; i++) {
            net += masses[i] * forces[i];
        }
        for (int i = 0; i < count; i++) {
            forces[i] -= fractions[i] * net / mean;
        }
    }

    private double solveForMean() {
        Arrays.fill(solution, 1);
        solve(solution);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += fractions[i] * solution[i];
        }
        return sum;
    }

    private void solve(double[] vector) {
        if (!lu.factor(matrix)) {
            throw new IllegalStateException("the transport of the fractions " + Arrays.toString(fractions) + " at "
                    + temperature + " K has no solution");
        }
        lu.solve(vector);
    }

    /** 1/(n D) of a pair, in m s. */
    private double resistance(int i, int j) {
        return friction * rootMasses[pair(i, j)] * integrals[2 * pair(i, j)];
    }

    /** A* = Q(2,2)/Q(1,1). */
    private double ratio(int i, int j) {
        return integrals[2 * pair(i, j) + 1] / integrals[2 * pair(i, j)];
    }

    private static int pair(int i, int j) {
        return i <= j ? TransportTables.pair(i, j) : TransportTables.pair(j, i);
    }
}
