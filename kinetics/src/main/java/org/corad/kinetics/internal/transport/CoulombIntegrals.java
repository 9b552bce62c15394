package org.corad.kinetics.internal.transport;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.corad.core.Constants;
import org.corad.core.internal.LogTable;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/**
 * The collision integrals of two charges in a potential that is screened at {@code λ² = ε0 k T_e / (2 n_e e²)}, after Mason,
 * Munn and Smith, Phys. Fluids 10, 1827 (1967), as Mutation++ tabulates them. One thread owns it.
 *
 * <p>With b the distance {@code Z Z' e²/(4π ε0 kT)}, each is π b² times a function of λ/b. Above the table that grows as the
 * Coulomb logarithm does. Below it, far into plasma that is not ideal, it keeps its first value.
 */
final class CoulombIntegrals {
    /** Where the integrals stand: Q(1,1) to Q(1,5) for attraction, and Q(1,1) and Q(2,2) to Q(2,4) for repulsion. */
    static final int ATTRACTIVE_11 = 0;

    static final int REPULSIVE_11 = 5;
    static final int REPULSIVE_22 = 6;

    private static final double[] LOG_RATIOS = DoubleStream.of(0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 10_000)
            .map(Math::log)
            .toArray();

    private static final double[][] REDUCED = {
        {0.0630, 0.1961, 0.4519, 0.7746, 1.2130, 1.6716, 2.2156, 2.7380, 3.3289, 4.4759},
        {0.0477, 0.1206, 0.2362, 0.3684, 0.5358, 0.7021, 0.8927, 1.0730, 1.2733, 1.6570},
        {0.0365, 0.0807, 0.1455, 0.2168, 0.3045, 0.3898, 0.4867, 0.5780, 0.6783, 0.8701},
        {0.0285, 0.0578, 0.0993, 0.1440, 0.1983, 0.2497, 0.3081, 0.3634, 0.4236, 0.5388},
        {0.0227, 0.0437, 0.0725, 0.1032, 0.1400, 0.1744, 0.2137, 0.2506, 0.2908, 0.3675},
        {0.0224, 0.0797, 0.2474, 0.5442, 1.0207, 1.5412, 2.1515, 2.7168, 3.3256, 4.4763},
        {0.0304, 0.1086, 0.3310, 0.6999, 1.2435, 1.7959, 2.4171, 2.9747, 3.5719, 4.7211},
        {0.0248, 0.0829, 0.2313, 0.4505, 0.7437, 1.0262, 1.3374, 1.6120, 1.9103, 2.4857},
        {0.0208, 0.0661, 0.1719, 0.3154, 0.4962, 0.6649, 0.8483, 1.0149, 1.1959, 1.5413}
    };

    /** Each one's growth with ln(λ/b) in thin plasma: Liboff, Phys. Fluids 2, 40 (1959). */
    private static final double[] SLOPES = {
        1.0 / 2, 1.0 / 6, 1.0 / 12, 1.0 / 20, 1.0 / 30, 1.0 / 2, 1.0 / 2, 1.0 / 4, 3.0 / 20
    };

    private static final List<UnivariateFunction> SPLINES = Arrays.stream(REDUCED)
            .<UnivariateFunction>map(values -> new SplineInterpolator().interpolate(LOG_RATIOS, values))
            .toList();

    private static final LogTable TABLE = new LogTable(REDUCED.length, 3, (ratio, values) -> {
        double inside = Math.max(LOG_RATIOS[0], Math.min(LOG_RATIOS[LOG_RATIOS.length - 1], Math.log(ratio)));
        Arrays.setAll(values, k -> SPLINES.get(k).value(inside) + SLOPES[k] * Math.max(0, Math.log(ratio) - inside));
    });

    private static final double CLOSEST_APPROACH = Constants.ELEMENTARY_CHARGE
            * Constants.ELEMENTARY_CHARGE
            / (4 * Math.PI * Constants.VACUUM_PERMITTIVITY * BOLTZMANN);

    /** In m², as of the last {@link #set}. */
    final double[] values = new double[REDUCED.length];

    /** Finds the integrals of a pair, from the product of its charges. One stray electron per m³ keeps the screening length finite. */
    void set(int charges, double temperature, double electrons, double electronTemperature) {
        double approach = charges * CLOSEST_APPROACH / temperature;
        double screening = Math.sqrt(electronTemperature / (8 * Math.PI * CLOSEST_APPROACH * (electrons + 1)));
        TABLE.values(Math.max(0.1, Math.min(1e25, screening / approach)), values);
        for (int k = 0; k < values.length; k++) {
            values[k] *= Math.PI * approach * approach;
        }
    }
}
