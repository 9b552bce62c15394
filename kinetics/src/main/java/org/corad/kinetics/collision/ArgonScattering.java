package org.corad.kinetics.collision;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** The cross-section of {@link MomentumTransfer#argon}: a spline in the logarithms, straight beyond its ends. */
enum ArgonScattering implements MomentumTransfer {
    INSTANCE;

    private static final double[] TEMPERATURES = {100, 300, 1e3, 2e3, 4e3, 8e3, 15e3, 3e4, 5e4, 1e5, 3e5, 1e6};

    /** In 1e-20 m². */
    private static final double[] AREAS = {3.17, 1.36, 0.373, 0.597, 1.35, 2.78, 5.28, 9.34, 10.6, 8.14, 3.18, 1.00};

    private static final PolynomialSplineFunction SPLINE =
            new SplineInterpolator().interpolate(logarithms(TEMPERATURES), logarithms(AREAS));
    private static final PolynomialSplineFunction SLOPE = SPLINE.polynomialSplineDerivative();

    @Override
    public double crossSection(double electronTemperature) {
        Require.positive("electron temperature", electronTemperature, "K");
        double inside = Math.max(TEMPERATURES[0], Math.min(TEMPERATURES[TEMPERATURES.length - 1], electronTemperature));
        double x = StrictMath.log(inside);
        return 1e-20 * Math.exp(SPLINE.value(x)) * Math.pow(electronTemperature / inside, SLOPE.value(x));
    }

    private static double[] logarithms(double[] values) {
        return Arrays.stream(values).map(StrictMath::log).toArray();
    }
}
