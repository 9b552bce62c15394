package org.corad.examples.cookbook;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.kinetics.testkit.RateChecks;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/** How a user tests their own rates and model with the test kit. The test of the same name runs these properties. */
public abstract class OwnRatesProperties {
    private static final Atom ATOM = Hydrogen.shells(6);
    private static final double STRENGTH = 2e-38; // m² J

    private final Collisions myRates = Collisions.of(ATOM, myCrossSections());
    private final KineticModel myModel = GroupedModel.of(myRates, Grouping.mel(3));

    static ElectronImpact myCrossSections() {
        ElectronImpact rates = ElectronImpact.drawin();
        for (int upper = 1; upper < ATOM.levelCount(); upper++) {
            for (int lower = 0; lower < upper; lower++) {
                double weight = ATOM.weight(lower);
                rates = rates.withExcitation(lower, upper, energy -> STRENGTH / (weight * energy));
            }
        }
        return rates;
    }

    static double myReverse(int upper, double t) {
        return STRENGTH / ATOM.weight(upper) * Math.sqrt(8 / (Math.PI * ELECTRON_MASS * BOLTZMANN * t));
    }

    @Provide
    public Arbitrary<PlasmaState> plasmas() {
        return Plasmas.wide().any(ATOM);
    }

    @Property
    public void obeysTheLaws(@ForAll("plasmas") PlasmaState plasma) {
        double t = plasma.electronTemperature();
        RateChecks.excitationBalance(ATOM, t, (i, j) -> myRates.excitation(i, j, t), (j, i) -> myReverse(j, t), 1e-6);
        ModelChecks.all(myModel, plasma);
    }
}
