package org.corad.examples.cookbook;

import static org.corad.testing.Checks.assertClose;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.GroupRate;
import org.junit.jupiter.api.Test;

class SmallProgramsTest {
    @Test
    void rateCoefficient() {
        assertClose(3.69871e-20, RateCoefficient.excitation(), 1e-5);
    }

    @Test
    void aLinearSourceFunctionGivesEddingtonAndBarbiersValues() {
        double[] light = FeautrierSolve.surfaceLight();
        assertClose(0.75, light[0], 0.02);
        assertClose(2, light[1], 1e-12);
    }

    @Test
    void theVoigtProfileIsTheConvolutionOfItsTwoParts() {
        double sigma = 19.887e-12; // 656.47 nm times 9082 m/s over c
        double halfWidth = 2.598e-12; // 2.214e10 rad/s of Stark damping and 5.7e8 of natural
        for (double offset : new double[] {0, 30e-12, 200e-12}) {
            double step = halfWidth / 10;
            double sum = 0;
            for (int k = -700; k <= 700; k++) {
                double gaussian = Math.exp(-0.5 * Math.pow(k * step / sigma, 2)) / (sigma * Math.sqrt(2 * Math.PI));
                sum += step * gaussian * halfWidth / Math.PI / (Math.pow(offset - k * step, 2) + halfWidth * halfWidth);
            }
            assertClose(sum, VoigtProfile.balmerAlpha(offset), 2e-3);
        }
    }

    @Test
    void theGroupAverageIsTheBoltzmannMeanOfItsLevels() {
        Atom hydrogen = Hydrogen.shells(40);
        Collisions collisions = Collisions.drawin(hydrogen);
        double low = 0;
        double high = 1e20;
        double coefficient = Double.NaN;
        for (int bisection = 0; bisection < 60; bisection++) {
            double beta = (low + high) / 2;
            double atoms = 0;
            double energy = 0;
            double rate = 0;
            for (int n = 3; n <= 40; n++) {
                double weight = n * n * Math.exp(-beta * hydrogen.energy(n - 1));
                atoms += weight;
                energy += weight * hydrogen.energy(n - 1);
                rate += weight * collisions.ionization(n - 1, 10_000);
            }
            coefficient = rate / atoms;
            if (energy / atoms > 2.1e-18) {
                low = beta;
            } else {
                high = beta;
            }
        }
        GroupRate average = GroupAverage.ionization();
        assertClose(coefficient, average.coefficient(), 1e-8);
        assertClose(hydrogen.ionizationEnergy(), average.energyArriving() / average.coefficient(), 1e-12);
    }
}
