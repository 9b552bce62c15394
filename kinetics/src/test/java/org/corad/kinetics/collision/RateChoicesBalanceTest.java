package org.corad.kinetics.collision;

import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.nist.NistReader;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The laws, for the choices of rates and atoms beyond Drawin's and whole shells. */
class RateChoicesBalanceTest {
    private static final Atom SHELLS = Hydrogen.shells(30);
    private static final Atom FINE = Hydrogen.fineStructure();
    private static final ElectronImpact OWN = ElectronImpact.johnson()
            .withExcitation(0, 1, energy -> 2e-21)
            .withIonization(0, new double[] {15 * ELECTRON_VOLT, 60 * ELECTRON_VOLT}, new double[] {8e-22, 6e-21});
    private static final List<KineticModel> MODELS =
            List.of(ElectronImpact.johnson(), ElectronImpact.vriensSmeets(), OWN).stream()
                    .<KineticModel>map(rates -> StateToState.of(Collisions.of(SHELLS, rates)))
                    .toList();
    private static final KineticModel FINE_MODEL = StateToState.of(Collisions.of(FINE, ElectronImpact.johnson()));
    private static final Continuum FINE_CONTINUUM = Continuum.karzasLatter(FINE);

    @Provide
    Arbitrary<PlasmaState> shells() {
        return Plasmas.wide().any(SHELLS);
    }

    @Provide
    Arbitrary<PlasmaState> fine() {
        return Plasmas.wide().withTemperatures(1000, 1e6).any(FINE);
    }

    @Property(tries = 40)
    void everyChoiceKeepsTheLaws(@ForAll("shells") PlasmaState plasma) {
        MODELS.forEach(model -> ModelChecks.all(model, plasma));
    }

    @Property(tries = 12)
    void fineStructureBalancesInBlackBodyLightWithGauntFactors(@ForAll("fine") PlasmaState plasma) {
        RadiativeRates light = RadiativeRates.planck(FINE_CONTINUUM, plasma.electronTemperature(), 1);
        ModelChecks.detailedBalance(FINE_MODEL, plasma, 1e-11);
        // Recombination is read from a table that is good to 1e-10; photo-ionization is not.
        ModelChecks.detailedBalance(FINE_MODEL, plasma, light, 1e-8);
        ModelChecks.conservation(FINE_MODEL.withRadiativeRates(light), plasma, 1e-11);
    }

    @Test
    void heliumRelaxesToItsSahaEquilibrium() {
        assertRelaxesToSaha(Helium.shells(3));
    }

    @Test
    @Tag("data")
    void soDoesHeliumFromNist() {
        assertRelaxesToSaha(NistReader.of(ReferenceData.path("nist/He_I_levels_eV.txt"))
                .read()
                .atom());
    }

    private static void assertRelaxesToSaha(Atom helium) {
        KineticModel model = StateToState.of(Collisions.drawin(helium).withElastic(MomentumTransfer.constant(6e-20)));
        double temperature = 16_000;
        PlasmaState cold = Saha.atHeavyDensity(helium, 1e22, 9000).withTemperatures(temperature, temperature);
        PlasmaState end =
                Reactor.atConstantTemperature(model).withTolerance(1e-5).advance(cold, 1e4);

        PlasmaState saha = Saha.atHeavyDensity(helium, 1e22, temperature);
        for (int level = 0; level < helium.levelCount(); level++) {
            assertClose(saha.population(level), end.population(level), 1e-6, "level " + level);
        }
        // Saha's equation as textbooks give it, with weights 2 for the electron, 2 for the ion and 1 for the atom.
        double textbook = 4 * 2.41468e21 * Math.pow(temperature, 1.5) * Math.exp(-24.587389 * 11_604.518 / temperature);
        assertClose(textbook, end.electronDensity() * end.ionDensity() / end.population(0), 3e-4);
    }
}
