package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.StateToState;
import org.corad.radiation.Optics;

/** Cases and checks that the tests share. */
final class Cases {
    private Cases() {}

    static ShockCase.Builder shells(int count, double kilometresPerSecond) {
        return ShockCase.builder().speed(1e3 * kilometresPerSecond).model(StateToState.of(Hydrogen.shells(count)));
    }

    /** The standard optics on the paper's range of 600 to 20000 Å. */
    static Optics paperRange(int shells) {
        Atom atom = Hydrogen.shells(shells);
        return Preset.STANDARD.optics(atom).withRange(600e-10, 20_000e-10);
    }

    static ShockCase.Builder reference(int shells, double kilometresPerSecond) {
        return shells(shells, kilometresPerSecond)
                .optics(paperRange(shells))
                .upstreamLength(2000)
                .downstreamLength(500);
    }

    /** Mass and momentum flux are those of the free stream everywhere, and the light carries off the lost enthalpy. */
    static void assertConserves(ShockResult result) {
        FlowState inflow = result.shockCase().freeStream();
        ShockProfile profile = result.profile();
        for (int cell = 0; cell < profile.size(); cell++) {
            assertClose(inflow.massFlux(), profile.state(cell).massFlux(), 1e-8, "mass flux");
            assertClose(inflow.momentumFlux(), profile.state(cell).momentumFlux(), 1e-8, "momentum flux");
        }
        assertBelow(2e-3, result.energyBalance().error(), "energy balance");
    }
}
