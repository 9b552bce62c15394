package org.corad.radiation.internal.numerics;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.FINE_STRUCTURE;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;

/**
 * The linear Stark effect of one hydrogen line, as a complex half width M that depends on the offset ω. The profile
 * {@code Re[1/(M - iω)]/π} has unit area, since M is analytic. One thread owns it.
 *
 * <p>With {@code s = ν - iω}, electrons and ions each add {@code A s/(s (√s + d) + A u/(1 - u))}, where u is the unshifted
 * fraction of the line, and d, in proportion to r₀ over the Debye length, screens the weak fields. The amplitude A gives Holtsmark's wing, {@code π n ⟨|C|^1.5⟩/ω^2.5}, where C/r² is a component's
 * shift by a charge at the distance r. The rate ν at which the field changes is that of the frequency-fluctuation model,
 * v/r₀, plus the term that makes the core of fast perturbers the impact width {@code 4π n ⟨C²⟩ ln Λ/v}.
 */
public final class StarkWidth {
    /** C for one unit of {@code X = n k - n' k'}, in m²/s. */
    private static final double UNIT_SHIFT = 1.5 * PLANCK / (2 * Math.PI * ELECTRON_MASS);

    /** e²/(4πε₀), in J m. */
    private static final double COULOMB = FINE_STRUCTURE * HC / (2 * Math.PI);

    /** After {@link #evaluate}: M in rad/s. */
    public double real;

    public double imaginary;

    private final double unshifted;
    private final double meanSquare;
    private final double meanWing;
    private final double reducedMass;
    private double amplitude;
    private double screening;
    private double electronRate;
    private double ionRate;

    /** Takes the line's two shells, and the atom's mass in kg. */
    public StarkWidth(int lower, int upper, double mass) {
        double spread = upper * upper - lower * lower;
        // The second moment is exact. The other two are fits to the exact patterns, and exact for Lyman's unshifted
        // part.
        meanSquare = UNIT_SHIFT * UNIT_SHIFT * Math.max(0, spread * spread - upper * upper - lower * lower) / 3;
        unshifted = (upper - lower) % 2 == 1 ? 2.0 * upper / (spread * (lower + 1)) : 0;
        meanWing = 0.955 * Math.pow(1 - unshifted, 0.25) * Math.pow(meanSquare, 0.75);
        reducedMass = mass / 2;
    }

    /** Sets the density in 1/m³ of electrons and of singly charged ions, and their temperatures in K. */
    public void setPlasma(double density, double electronTemperature, double heavyTemperature) {
        amplitude = Math.sqrt(2) * Math.PI * Math.PI * density * meanWing;
        if (amplitude > 0) {
            double debye = Math.sqrt(BOLTZMANN * electronTemperature / (4 * Math.PI * COULOMB * density));
            double spacing = 1 / Math.cbrt(4 * Math.PI / 3 * density);
            screening = spacing / debye * Math.cbrt(amplitude / (1 - unshifted));
            electronRate = rate(Math.sqrt(2 * BOLTZMANN * electronTemperature / ELECTRON_MASS), spacing, debye);
            ionRate = rate(Math.sqrt(2 * BOLTZMANN * heavyTemperature / reducedMass), spacing, debye);
        }
    }

    /** Takes the most probable speed, which is {@code 2/√π} over the mean of 1/v. */
    private double rate(double speed, double spacing, double debye) {
        double logarithm = 0.5 + Math.log1p(debye * speed / Math.sqrt(meanSquare));
        double root = Math.pow(Math.PI, 1.5) * meanWing * speed / (4 * Math.sqrt(2) * meanSquare * logarithm);
        return speed / spacing + root * root;
    }

    /** Finds M at an offset in rad/s. */
    public void evaluate(double offset) {
        real = 0;
        imaginary = 0;
        if (amplitude > 0) {
            add(electronRate, -offset);
            add(ionRate, -offset);
        }
    }

    private void add(double x, double y) {
        double rootX = Math.sqrt((Math.sqrt(x * x + y * y) + x) / 2);
        double rootY = y / (2 * rootX);
        rootX += screening;
        double belowX = x * rootX - y * rootY + amplitude * unshifted / (1 - unshifted);
        double belowY = x * rootY + y * rootX;
        double scale = amplitude / (belowX * belowX + belowY * belowY);
        real += scale * (x * belowX + y * belowY);
        imaginary += scale * (y * belowX - x * belowY);
    }
}
