package org.corad.examples.cookbook;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.kinetics.testkit.RateChecks;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/** How a user tests their own rates and model with the test kit. The test of the same name runs these properties. */
public abstract class OwnRatesProperties {
    private static final Atom ATOM = Hydrogen.shells(10);

    private final Collisions myRates = Collisions.drawin(ATOM);
    private final KineticModel myModel = GroupedModel.of(myRates, Grouping.mel(3));

    @Provide
    public Arbitrary<PlasmaState> plasmas() {
        return Plasmas.wide().any(ATOM);
    }

    @Property
    public void obeysTheLaws(@ForAll("plasmas") PlasmaState plasma) {
        double t = plasma.electronTemperature();
        RateChecks.excitationBalance(
                ATOM, t, (i, j) -> myRates.excitation(i, j, t), (j, i) -> myRates.deexcitation(j, i, t), 1e-12);
        ModelChecks.all(myModel, plasma);
    }
}
