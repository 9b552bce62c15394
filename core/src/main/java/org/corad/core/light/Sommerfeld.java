package org.corad.core.light;

/**
 * The Gaunt factor of one electron that passes a proton, from Sommerfeld's formula. Energies are in Rydbergs. With
 * η = 1/√energy before and after, F the hypergeometric function F(iη₁, iη₂; 1; x), and x = -4η₁η₂/(η₂ - η₁)²:
 *
 * <pre>g = √3 π x d|F|²/dx / ((exp(2πη₁) - 1) (1 - exp(-2πη₂)))</pre>
 *
 * <p>F's power series cancels badly, but |F| only grows between 0 and x, so F is carried there along its differential
 * equation in Taylor steps, which is stable.
 */
final class Sommerfeld {
    /** The growth of g as the photon energy falls by a factor e, for soft photons. */
    static final double SOFT_SLOPE = Math.sqrt(3) / Math.PI;

    /** Slower electrons move classically, to 5e-4. */
    private static final double SLOWEST = 1.0 / (30 * 30);

    private final double sum;
    private final double product;
    private double x;

    /** F and x F'. */
    private double valueRe = 1;

    private double valueIm;
    private double slopeRe;
    private double slopeIm;

    private Sommerfeld(double before, double after) {
        sum = before + after;
        product = before * after;
    }

    /** The photon energy below which g grows with {@link #SOFT_SLOPE}, to 2e-4. */
    static double softLimit(double finalEnergy) {
        return 1e-4 * finalEnergy * Math.min(1, Math.sqrt(finalEnergy));
    }

    static double gauntFactor(double finalEnergy, double photon) {
        double mean = finalEnergy + photon / 2;
        double classical = photon / (2 * mean * Math.sqrt(mean));
        if (classical > 20) {
            // The series of Menzel and Pekeris, MNRAS 96, 77 (1935).
            double z = 2 * mean / photon;
            double root = Math.cbrt(photon);
            return 1 + 0.17283 * root * z - 0.01653 * root * root * (z * z + 2);
        }
        if (mean < SLOWEST) {
            // Classically g depends on one number alone, so a faster electron can stand in.
            double scaled = 2 * classical * SLOWEST * Math.sqrt(SLOWEST);
            return exact(SLOWEST - scaled / 2, scaled);
        }
        return exact(finalEnergy, photon);
    }

    static double exact(double finalEnergy, double photon) {
        double before = 1 / Math.sqrt(finalEnergy + photon);
        double after = 1 / Math.sqrt(finalEnergy);
        double end = -4 * before * after / ((after - before) * (after - before));
        var f = new Sommerfeld(before, after);
        f.startAt(Math.max(end, -Math.min(0.3, 4 / f.product)));
        while (f.x > end) {
            double saturation = f.x / (f.x - 1);
            double rate = Math.sqrt(f.product * saturation) + f.sum * saturation;
            f.stepTo(Math.max(end, f.x * (1 + Math.min(0.4, 4 / rate))));
        }
        double growth = 2 * (f.slopeRe * f.valueRe + f.slopeIm * f.valueIm);
        return Math.sqrt(3) * Math.PI * growth / (Math.expm1(2 * Math.PI * before) * -Math.expm1(-2 * Math.PI * after));
    }

    private void startAt(double start) {
        x = start;
        double re = 1;
        double im = 0;
        for (int k = 0; k < 40; k++) {
            double scale = x / ((k + 1) * (k + 1));
            double nextRe = (re * (k * k - product) - im * k * sum) * scale;
            im = (im * (k * k - product) + re * k * sum) * scale;
            re = nextRe;
            add(k + 1, re, im);
        }
    }

    private void stepTo(double next) {
        double h = next - x;
        double inverse = h / (x * (1 - x));
        double lastRe = valueRe;
        double lastIm = valueIm;
        double re = slopeRe * h / x;
        double im = slopeIm * h / x;
        double negligible = 1e-10 * (Math.abs(re) + Math.abs(im));
        slopeRe = 0;
        slopeIm = 0;
        add(1, re, im);
        for (int k = 0; Math.abs(lastRe) + Math.abs(lastIm) + Math.abs(re) + Math.abs(im) > negligible; k++) {
            double nearRe = ((2 * x - 1) * k + x - 1) * (k + 1);
            double nearIm = sum * x * (k + 1);
            double farRe = (k * k - product) * h;
            double farIm = k * sum * h;
            double scale = inverse / ((k + 1) * (k + 2));
            double nextRe = (nearRe * re - nearIm * im + farRe * lastRe - farIm * lastIm) * scale;
            double nextIm = (nearRe * im + nearIm * re + farRe * lastIm + farIm * lastRe) * scale;
            lastRe = re;
            lastIm = im;
            re = nextRe;
            im = nextIm;
            add(k + 2, re, im);
        }
        slopeRe *= next / h;
        slopeIm *= next / h;
        x = next;
    }

    private void add(int power, double re, double im) {
        valueRe += re;
        valueIm += im;
        slopeRe += power * re;
        slopeIm += power * im;
    }
}
