package consumer;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.testkit.ModelChecks;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Atom hydrogen = Hydrogen.shells(10);
        Collisions collisions = Collisions.drawin(hydrogen);
        Expect.close("excitation", 3.69871e-20, collisions.excitation(0, 1, 10_000), 1e-5);

        StateToState model = StateToState.of(collisions);
        PlasmaState heated = Saha.atPressure(hydrogen, 100, 7000).withTemperatures(12_000, 12_000);
        ModelChecks.all(model, heated); // the checks need no test library
        PlasmaState end = Reactor.atConstantTemperature(model).advance(heated, 1e3);
        PlasmaState saha = Saha.atHeavyDensity(hydrogen, end.elementDensity(), 12_000);
        Expect.close("ions", saha.ionDensity(), end.ionDensity(), 1e-5);
    }
}
