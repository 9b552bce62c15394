package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;

import java.io.Serializable;
import java.util.Objects;
import org.corad.core.internal.Require;
import org.hipparchus.special.Gamma;

/** A user's cross-section, averaged over a Maxwellian distribution. */
abstract class MaxwellAverage implements Serializable {
    private static final long serialVersionUID = 1;

    static MaxwellAverage of(CrossSection crossSection) {
        return new OfFunction(Objects.requireNonNull(crossSection, "crossSection"));
    }

    static MaxwellAverage of(double[] energies, double[] crossSections) {
        return new OfTable(energies.clone(), crossSections.clone());
    }

    static MaxwellAverage linear(double slope) {
        return new Linear(Require.nonNegative("slope of the cross-section", slope, "m2/J"));
    }

    /** The electrons' rate coefficient in m³/s times exp(threshold/kT). */
    final double scaledRate(double threshold, double temperature) {
        double kT = BOLTZMANN * Require.positive("electron temperature", temperature, "K");
        return Collisions.meanSpeed(temperature) * integral(threshold, kT);
    }

    /** The integral of σ E exp(-(E - threshold)/kT) dE/(kT)² from the threshold up, in m². */
    abstract double integral(double threshold, double kT);

    private static final class Linear extends MaxwellAverage {
        private static final long serialVersionUID = 1;

        private final double slope;

        Linear(double slope) {
            this.slope = slope;
        }

        @Override
        double integral(double threshold, double kT) {
            return slope * (threshold + 2 * kT);
        }
    }

    private static final class OfFunction extends MaxwellAverage {
        private static final long serialVersionUID = 1;
        private static final double STEP = 0.02;

        private final CrossSection crossSection;

        OfFunction(CrossSection crossSection) {
            this.crossSection = crossSection;
        }

        /** The nodes stand at fixed energies, so the result is smooth in the temperature even where σ has kinks. */
        @Override
        double integral(double threshold, double kT) {
            double logThermal = Math.log(kT);
            double sum = 0;
            for (int k = (int) ((logThermal - 21) / STEP); k * STEP < logThermal + 4; k++) {
                double excess = Math.exp(k * STEP);
                double area = crossSection.at(threshold + excess);
                if (!(area >= 0 && Double.isFinite(area))) {
                    Require.nonNegative("cross-section at " + (threshold + excess) + " J", area, "m2");
                }
                sum += area * (threshold + excess) / kT * (excess / kT) * Math.exp(-excess / kT);
            }
            return STEP * sum;
        }
    }

    private static final class OfTable extends MaxwellAverage {
        private static final long serialVersionUID = 1;

        /** 60 MeV. A table in eV by mistake lies far above it. */
        private static final double MAX_ENERGY = 1e-11;

        private final double[] energies;
        private final double[] areas;

        OfTable(double[] energies, double[] areas) {
            Require.inRange("number of table points", energies.length, 2, Integer.MAX_VALUE);
            this.energies = energies;
            this.areas = Require.length("the list of cross-sections", areas, energies.length);
            for (int k = 0; k < energies.length; k++) {
                double min = k == 0 ? 0 : Math.nextUp(energies[k - 1]);
                Require.inRange("rising electron energy at index " + k, energies[k], min, MAX_ENERGY, "J");
                Require.nonNegative("cross-section at index " + k, areas[k], "m2");
            }
        }

        /** Exact on each straight piece. */
        @Override
        double integral(double threshold, double kT) {
            int k = 0;
            while (k < energies.length && energies[k] <= threshold) {
                k++;
            }
            if (k == energies.length) {
                throw new IllegalArgumentException("the cross-section table ends at " + energies[k - 1]
                        + " J; it must reach above the threshold of " + threshold + " J");
            }
            double start = threshold;
            double area = k == 0
                    ? 0
                    : areas[k - 1]
                            + (areas[k] - areas[k - 1]) * (start - energies[k - 1]) / (energies[k] - energies[k - 1]);
            double sum = 0;
            for (; k < energies.length; k++) {
                double width = (energies[k] - start) / kT;
                double slope = (areas[k] - area) / width;
                double piece = -area * start / kT * Math.expm1(-width)
                        + (area + slope * start / kT) * Gamma.regularizedGammaP(2, width)
                        + 2 * slope * Gamma.regularizedGammaP(3, width);
                sum += piece * Math.exp((threshold - start) / kT);
                start = energies[k];
                area = areas[k];
            }
            return sum + area * start / kT * Math.exp((threshold - start) / kT);
        }
    }
}
