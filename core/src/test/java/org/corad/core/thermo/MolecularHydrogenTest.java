package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertClose;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MolecularHydrogenTest {
    /** Barklem and Collet (2016): the decimal logarithm of p_H²/p_H2 in Pa. */
    @ParameterizedTest
    @CsvSource({"300, -65.7548", "3000, 3.3920", "5000, 6.5979", "10000, 9.0232"})
    void meetsThePublishedEquilibriumConstant(double temperature, double logarithm) {
        double kT = BOLTZMANN * temperature;
        double constant =
                kT * Math.exp(-MolecularHydrogen.DISSOCIATION_ENERGY / kT) / MolecularHydrogen.volume(temperature);
        assertClose(Math.pow(10, logarithm), constant, 1e-2);
    }

    /** NASA Glenn's polynomials for c_p/R, which were not fitted. The two sources part by 3% above 2500 K. */
    @ParameterizedTest
    @CsvSource({
        "300, 3.4697, 1e-3",
        "1000, 3.6330, 1e-3",
        "2000, 4.1224, 1e-2",
        "3000, 4.4595, 4e-2",
        "6000, 5.0468, 4e-2"
    })
    void meetsThePublishedHeatCapacity(double temperature, double capacity, double tolerance) {
        assertClose(capacity, 2.5 + MolecularHydrogen.internalHeatCapacity(temperature) / BOLTZMANN, tolerance);
    }

    @Property
    void energyAndHeatCapacityFollowFromThePartitionFunction(@ForAll @DoubleRange(min = 1.5, max = 6) double exponent) {
        double temperature = Math.pow(10, exponent);
        double above = temperature * (1 + 1e-5);
        double below = temperature * (1 - 1e-5);
        double slope = Math.log(MolecularHydrogen.partitionFunction(above) / MolecularHydrogen.partitionFunction(below))
                / 2e-5;
        assertClose(slope * BOLTZMANN * temperature, MolecularHydrogen.internalEnergy(temperature), 1e-6);
        double capacity =
                (MolecularHydrogen.internalEnergy(above) - MolecularHydrogen.internalEnergy(below)) / (above - below);
        assertClose(capacity, MolecularHydrogen.internalHeatCapacity(temperature), 1e-6);
    }
}
