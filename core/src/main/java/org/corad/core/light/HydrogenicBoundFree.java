package org.corad.core.light;

import static org.corad.core.Constants.ELECTRON_MASS;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.hipparchus.special.Gamma;

/**
 * Exact hydrogenic photo-ionization. The radial integrals start from Burgess's closed form for the highest orbital,
 * Mem. RAS 69, 1 (1965), and follow the same recurrence as those between bound states, whose terms are all positive.
 */
enum HydrogenicBoundFree implements BoundFree {
    EXACT;

    private static final double RESCALE = 1e100;

    @Override
    public double crossSection(Atom atom, int level, double photonEnergy) {
        double kramers = Kramers.FORMULAS.crossSection(atom, level, photonEnergy);
        if (kramers == 0) {
            return 0;
        }
        double x = photonEnergy / atom.bindingEnergy(level);
        Level own = atom.levels().get(level);
        if (atom.element().isHydrogen() && own.shell() >= 1) {
            double radius = ELECTRON_MASS / atom.element().reducedMass();
            return kramers * radius * radius * gauntFactor(own.shell(), own.orbital(), x);
        }
        double shell = Math.max(1, Math.min(atom.effectiveShell(level), Hydrogen.MAX_SHELLS));
        int below = (int) shell;
        return kramers
                * ((below + 1 - shell) * gauntFactor(below, Level.UNRESOLVED, x)
                        + (shell - below) * gauntFactor(below + 1, Level.UNRESOLVED, x));
    }

    /** For one orbital of shell n or for all of it, at x times the threshold energy. */
    private static double gauntFactor(int n, int orbital, double x) {
        double k2 = Math.max(0, x - 1) / ((double) n * n);
        double k = Math.sqrt(k2);
        // The logarithm of the square of the integral from l = n - 1 to l = n, which the recurrence takes as 1.
        double logScale = Math.log(8 * Math.PI)
                - Gamma.logGamma(2.0 * n)
                + 2 * n * Math.log(4.0 * n)
                - (k == 0 ? 4 * n : 4 / k * Math.atan(n * k) + Math.log(-Math.expm1(-2 * Math.PI / k)))
                - (2 * n + 4) * Math.log(x);
        double raising = 1;
        double lowering = 0;
        double freeAbove = 0;
        double boundAbove = 0;
        double sum = 0;
        for (int l = n; l >= 1; l--) {
            double free = Math.sqrt(1.0 / ((double) l * l) + k2);
            double bound = Math.sqrt((double) n * n - (double) l * l) / ((double) n * l);
            logScale += 2 * Math.log(l * free);
            if (l < n) {
                double up = freeAbove * raising;
                double down = boundAbove * lowering;
                raising = ((2 * l + 1) * up + down) / (2 * l * bound);
                lowering = (up + (2 * l + 1) * down) / (2 * l * free);
            }
            if (raising > RESCALE && (orbital == Level.UNRESOLVED || l > orbital)) {
                raising /= RESCALE;
                lowering /= RESCALE;
                sum /= RESCALE * RESCALE;
                logScale += 2 * Math.log(RESCALE);
            }
            sum += orbital == Level.UNRESOLVED || orbital == l - 1 ? l * raising * raising : 0;
            sum += orbital == Level.UNRESOLVED || orbital == l ? l * lowering * lowering : 0;
            freeAbove = free;
            boundAbove = bound;
        }
        double states = orbital == Level.UNRESOLVED ? (double) n * n : 2 * orbital + 1;
        return Math.sqrt(3) / 16 * n / states * Math.exp(logScale + Math.log(sum) + 4 * Math.log(x));
    }

    @Override
    public String toString() {
        return "Karzas-Latter";
    }
}
