package org.corad.shock;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateUncertainty;

/**
 * How a shock responds to each family of rates, and the physical error that follows. Immutable.
 *
 * <pre>{@code
 * ShockSensitivity sensitivity = ShockSolver.create().sensitivity(result);
 * double slope = sensitivity.of(Headline.HALF_IONIZATION_DISTANCE, RateFamily.EXCITATION);
 * }</pre>
 *
 * <p>It holds the shock solved again on the same domain with each family a little faster, so it serves any quantity of a
 * result.
 */
public final class ShockSensitivity implements Serializable {
    /** Well above the iteration's error, and small enough that a response's curvature stays near 1%. */
    static final double STEP = 1.025;

    private static final long serialVersionUID = 1;

    private final ShockResult result;

    /** The result, settled further if its tolerance was too loose for differences. */
    private final ShockResult base;

    private final Map<RateFamily, ShockResult> faster;

    /**
     * The values that a quantity may have, in its own unit.
     *
     * @param low the least
     * @param high the greatest
     */
    public record Range(double low, double high) implements Serializable {}

    ShockSensitivity(ShockResult result, ShockResult base, Map<RateFamily, ShockResult> faster) {
        this.base = base;
        this.result = result;
        this.faster = new LinkedHashMap<>(faster);
    }

    /** Returns the families of rates that act in this shock. Its sensitivity to any other is 0. */
    public List<RateFamily> families() {
        return List.copyOf(faster.keySet());
    }

    /** Returns {@code d ln(value) / d ln(rate)} of a headline number. */
    public double of(Headline headline, RateFamily family) {
        return of(shock -> shock.value(headline), family);
    }

    /**
     * Returns {@code d ln(value) / d ln(rate)} of any quantity, such as a line's flux. It is 0 if the quantity does not
     * change, and not finite if it leaves 0 or changes its sign.
     */
    public double of(ToDoubleFunction<ShockResult> quantity, RateFamily family) {
        ShockResult scaled = faster.get(family);
        if (scaled == null) {
            return 0;
        }
        double before = quantity.applyAsDouble(base);
        double after = quantity.applyAsDouble(scaled);
        return after == before ? 0 : Math.log(after / before) / Math.log(STEP);
    }

    /** Returns the physical error of a headline number. An ionization degree stays at most 1. */
    public Range physicalError(Headline headline, RateUncertainty uncertainty) {
        Range range = physicalError(shock -> shock.value(headline), uncertainty);
        boolean isFraction = headline == Headline.PRE_SHOCK_IONIZATION || headline == Headline.PEAK_IONIZATION;
        return isFraction ? new Range(range.low, Math.min(1, range.high)) : range;
    }

    /**
     * Returns the range of a quantity when each family may be off by its factor F, independently of the others: the
     * value times {@code exp(±√Σ (s ln F)²)}, where s is the sensitivity. That takes each response for a power law. It
     * leaves out the errors of radiative data, of the grid, and of whatever the model lacks.
     */
    public Range physicalError(ToDoubleFunction<ShockResult> quantity, RateUncertainty uncertainty) {
        double spread = 0;
        for (RateFamily family : faster.keySet()) {
            spread = Math.hypot(spread, of(quantity, family) * Math.log(uncertainty.factor(family)));
        }
        double value = quantity.applyAsDouble(result);
        double shrunk = value * Math.exp(-spread);
        double grown = value * Math.exp(spread);
        return new Range(Math.min(shrunk, grown), Math.max(shrunk, grown));
    }
}
