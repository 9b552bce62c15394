package org.corad.core.light;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.junit.jupiter.api.Test;

class TwoPhotonTest {
    private static final Atom ATOM = Hydrogen.fineStructure();
    private static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    private static final Line DECAY = ATOM.line(0, 2).orElseThrow();
    private static final int INDEX = ATOM.lines().indexOf(DECAY);

    @Property(tries = 20)
    void balancesInBlackBodyLight(@ForAll @DoubleRange(min = 300, max = 1e6) double temperature) {
        RadiativeRates rates = RadiativeRates.planck(CONTINUUM, temperature, 1);
        assertClose(
                Math.exp(-DECAY.energy() / (BOLTZMANN * temperature)),
                rates.upward(INDEX) / rates.downward(INDEX),
                1e-12);
    }

    @Test
    void absorptionTakesTwoPhotons() {
        double full = RadiativeRates.planck(CONTINUUM, 1e4, 1).upward(INDEX);
        assertClose(full / 100, RadiativeRates.planck(CONTINUUM, 1e4, 0.1).upward(INDEX), 1e-12);
        RadiativeRates dark = RadiativeRates.planck(CONTINUUM, 1e4, 0);
        assertEquals(0, dark.upward(INDEX));
        assertClose(8.2245809, dark.downward(INDEX), 1e-12);
    }
}
