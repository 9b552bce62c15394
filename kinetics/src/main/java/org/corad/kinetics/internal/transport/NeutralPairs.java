package org.corad.kinetics.internal.transport;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/**
 * The collision integrals Q(1,1) and Q(2,2) of a neutral particle with another, or with an ion. Above its fit each is held
 * at its last value. Below, it follows Lennard-Jones' potential for two neutrals, and Langevin's for an ion.
 *
 * <p>Hydrogen and helium have the fits of Bruno et al., Phys. Plasmas 17, 112315 (2010). For H2 with helium, their
 * potentials are put into the fit of Laricchiuta et al., Chem. Phys. Lett. 445, 133 (2007). Argon has the table of Wright et
 * al., AIAA J. 43, 2558 (2005). Any other pair is an estimate: the mean of the two diameters, with argon's for an element
 * without data, and for an ion at least Langevin's integral for the neutral's polarizability.
 */
final class NeutralPairs {
    // The logarithms of the temperatures in K between which the fits, and argon's tables, hold.
    private static final double COLDEST = 4.5;
    private static final double HOTTEST = 11;
    private static final double[] TABLE =
            DoubleStream.of(300, 1000, 2000, 4000, 8000, 15_000).map(Math::log).toArray();

    /** Below this temperature in K, helium and hydrogen collide as waves, and argon leaves Neufeld's fit. */
    private static final double CLASSICAL = 50;

    /** Lennard-Jones' depths in K, from CHEMKIN's transport data. H is given that of H2. */
    private static final Map<String, Double> DEPTHS = Map.of("H", 38.0, "H2", 38.0, "He", 10.2, "Ar", 136.5);

    /** Polarizabilities in Å³. */
    private static final Map<String, Double> POLARIZABILITIES = Map.of("H", 0.667, "H2", 0.81, "He", 0.205, "Ar", 1.64);

    /** Each integral over π, in Å², against ln T. */
    private record Fits(DoubleUnaryOperator q11, DoubleUnaryOperator q22) {}

    private static final Map<String, Fits> FITS = Map.ofEntries(
            pair(
                    "H H",
                    steps(15.09506044, -1.25710008, 9.57839369, -3.80371463, 0.98646613, 9.25705877, -0.93611707),
                    steps(22.08948804, -1.85066626, 8.50932055, -7.66943974, 0.77454531, 9.69545318, -0.62104466)),
            pair(
                    "H H2",
                    steps(12.4906397, -1.14704753, 8.76515503, -3.52921496, 0.32874932, 12.77040465, -3.04802967),
                    steps(7.45048892, -1.4332616, 9.59201391, -1.35066206, 7.15859874, 9.88881724, -1.39484886)),
            pair(
                    "H He",
                    steps(10.06955597, -0.78208832, 8.90551185, -4.17119119, 76.18192207, -2.53113293, -2.89309888),
                    steps(11.79267184, -0.91854409, 9.46049069, -4.15691291, 76.18192207, -2.52045886, -2.67556855)),
            pair(
                    "H2 H2",
                    steps(24.0084109, -1.61027553, 3.88885724, -8.89043396, 0.44260972, 8.88408687, -1.05402226),
                    steps(27.54387526, -1.98253166, 3.88885724, -12.91940775, 0.3470796, 8.72131306, -0.88296275)),
            pair(
                    "He He",
                    steps(14.66352146, -4.63010743, 8.0, -15.4027924, 16.26563367, 4.0, 5.06175281),
                    steps(15.9887272, -4.3159308, 8.0, -15.52249873, 14.35288253, 4.0, 4.80040319)),
            pair(
                    "H H+",
                    withExchange(
                            steps(
                                    46.68783791,
                                    -0.33303803,
                                    4.2568677,
                                    -2.03851201,
                                    14.98170958,
                                    8.59618369,
                                    -1.65616736),
                            63.544,
                            -5.0093,
                            0.098797),
                    steps(46.68783791, -0.33303803, 4.1021249, -1.85454858, 14.98170958, 8.86285119, -1.65616736)),
            pair(
                    "H He+",
                    steps(7.26019648, -0.45830355, 8.75289388, -1.0519608, 7.88022406, 5.84488923, -2.83633436),
                    steps(4.47457332, -0.2270375, 9.11487604, -0.84002241, 13.68381322, 4.46462878, -3.36880863)),
            pair(
                    "H+ H2",
                    steps(21.26444082, -1.66425043, 9.43954208, -1.18521519, 17.72506447, 5.16010621, -2.45568134),
                    steps(16.29263601, -1.32780746, 10.00998032, -0.70566506, 17.72506447, 5.16010621, -2.45568134)),
            pair(
                    "H+ He",
                    steps(2.71952379, -0.04746783, 8.74213997, -0.88498112, 91.77715465, 2.49590845, -2.82208634),
                    steps(-3.94194326, 0.73466954, 8.79837656, -0.85969721, 76.18192207, 2.86197842, -2.85970495)),
            pair(
                    "He He+",
                    withExchange(
                            steps(23.80276836, -1.53417198, 7.14997977, -3.74339421, 2.241796, 8.83793442, -0.990039),
                            38.618,
                            -3.1289,
                            0.06341),
                    steps(30.01038539, -1.71614435, 5.80735212, -4.49537445, 2.18797641, 9.3132696, -0.88202165)),
            pair(
                    "H2 He",
                    potential(1.865, 8.1109, steps(0.56194, -0.311479, 0.903137, -1.27743, -1.50766, 4.72561, 3.49575)),
                    potential(1.865, 8.1109, steps(0.593451, -0.311389, 1.04066, -1.12452, -1.27022, 4.8408, 2.98378))),
            pair(
                    "H2 He+",
                    potential(
                            177.5, 3.7673, steps(0.720497, -0.486415, 0.750264, -1.57907, -1.60159, 4.60238, 3.25886)),
                    potential(
                            177.5, 3.7673, steps(0.691314, -0.476919, 1.06858, -1.31331, -1.31024, 4.60922, 2.60285))),
            pair("Ar Ar", table(11.67, 8.61, 7.50, 6.47, 5.51, 4.72), table(12.88, 9.66, 8.60, 7.57, 6.53, 5.60)),
            pair(
                    "Ar Ar+",
                    table(49.00, 41.51, 38.23, 35.43, 32.95, 30.89),
                    table(29.99, 15.17, 10.58, 8.37, 7.22, 6.48)));

    private NeutralPairs() {}

    /** Returns Q(1,1), or Q(2,2) if {@code viscous}, in m² at a temperature in K. */
    static double integral(Particle a, Particle b, boolean viscous, double temperature) {
        double first = Math.exp(isTabulated(a, b) ? TABLE[0] : COLDEST);
        double cold = Math.max(10, Math.min(first, temperature));
        double depth = Math.sqrt(DEPTHS.getOrDefault(a.symbol(), 136.5) * DEPTHS.getOrDefault(b.symbol(), 136.5));
        double growth = a.charged() || b.charged()
                ? Math.sqrt(first / cold)
                : lennardJones(cold / depth) / lennardJones(first / depth);
        return Math.PI
                * 1e-20
                * growth
                * reduced(a, b, viscous, Math.min(HOTTEST, Math.log(Math.max(first, temperature))));
    }

    /** Returns whether a pair's integrals are known at a temperature in K. */
    static boolean holds(Particle a, Particle b, double temperature) {
        double last = isTabulated(a, b) ? TABLE[TABLE.length - 1] : HOTTEST;
        return (a.charged() && b.charged()) || (temperature >= CLASSICAL && Math.log(temperature) <= last);
    }

    private static boolean isTabulated(Particle a, Particle b) {
        return a.symbol().equals("Ar") || b.symbol().equals("Ar");
    }

    /** Q(2,2) against kT over the depth: Neufeld, Janzen and Aziz, J. Chem. Phys. 57, 1100 (1972). */
    private static double lennardJones(double t) {
        return 1.16145 * Math.pow(t, -0.14874) + 0.52487 * Math.exp(-0.7732 * t) + 2.16178 * Math.exp(-2.43787 * t);
    }

    private static double reduced(Particle a, Particle b, boolean viscous, double x) {
        Fits fits = FITS.getOrDefault(a.name() + " " + b.name(), FITS.get(b.name() + " " + a.name()));
        if (fits != null) {
            return (viscous ? fits.q22() : fits.q11()).applyAsDouble(x);
        }
        double diameter = (diameter(a, viscous, x) + diameter(b, viscous, x)) / 2;
        if (!a.charged() && !b.charged()) {
            return diameter * diameter;
        }
        double polarizability = POLARIZABILITIES.getOrDefault((a.charged() ? b : a).symbol(), 1.64);
        return Math.hypot(
                diameter * diameter,
                (a.charge() + b.charge()) * (viscous ? 370.8 : 425.6) * Math.sqrt(polarizability * Math.exp(-x)));
    }

    private static double diameter(Particle particle, boolean viscous, double x) {
        var atom = new Particle(POLARIZABILITIES.containsKey(particle.symbol()) ? particle.symbol() : "Ar", 0, 0);
        return Math.sqrt(reduced(atom, atom, viscous, x));
    }

    private static Map.Entry<String, Fits> pair(String names, DoubleUnaryOperator q11, DoubleUnaryOperator q22) {
        return Map.entry(names, new Fits(q11, q22));
    }

    /** Bruno's equation 11. */
    private static DoubleUnaryOperator steps(double... c) {
        return x -> (c[0] + c[1] * x) / (1 + Math.exp(-2 * (x - c[2]) / c[3]))
                + c[4] / (1 + Math.exp(-2 * (x - c[5]) / c[6]));
    }

    /** Resonant charge exchange, a parabola in ln T, adds in quadrature. */
    private static DoubleUnaryOperator withExchange(DoubleUnaryOperator elastic, double... c) {
        return x -> Math.hypot(elastic.applyAsDouble(x), c[0] + (c[1] + c[2] * x) * x);
    }

    /** From a potential's depth in meV, its squared diameter in Å², and the reduced integral's logarithm. */
    private static DoubleUnaryOperator potential(double depth, double area, DoubleUnaryOperator logarithm) {
        double shift = Math.log(1e-3 * depth * ELECTRON_VOLT / BOLTZMANN);
        return x -> area * Math.exp(logarithm.applyAsDouble(x - shift));
    }

    /** From values at the temperatures of argon's tables. */
    private static DoubleUnaryOperator table(double... values) {
        UnivariateFunction spline = new SplineInterpolator().interpolate(TABLE, values);
        return at -> spline.value(Math.max(TABLE[0], Math.min(TABLE[TABLE.length - 1], at)));
    }
}
