package org.corad.reduced;

import static org.corad.reduced.Models.ATOM;
import static org.corad.reduced.Models.CONTINUUM;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reactor and the cell API integrate the same equations by different methods. */
class ReactorAgreementTest {
    private static final List<KineticModel> MODELS = Stream.of(
                    StateToState.of(ATOM),
                    GroupedModel.of(ATOM, Grouping.mel(2)),
                    GroupedModel.of(ATOM, Grouping.mel(3)),
                    GroupedModel.of(ATOM, Grouping.meu(3)))
            .flatMap(model -> Stream.of(
                    model,
                    model.withRadiativeRates(RadiativeRates.thin(CONTINUUM)),
                    model.withRadiativeRates(RadiativeRates.caseB(CONTINUUM))))
            .toList();

    @Property(tries = 100)
    void theyAgreeInBoundedWork(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        KineticModel model = MODELS.get(random.nextInt(MODELS.size()));
        double density = Math.pow(10, random.nextDouble(4, 24));
        double duration = Math.pow(10, random.nextDouble(-9, 17));
        PlasmaState initial = random.nextBoolean()
                ? plasma(ATOM, density, 1e-3 * density, 2e4 * Math.pow(10, random.nextDouble()), 5000)
                : ionized(ATOM, density, 3000 * Math.pow(30, random.nextDouble()));
        List<Snapshot> history = Reactor.atConstantVolume(model).history(initial, duration);
        String where = model + " from " + initial + " for " + duration + " s";
        assertBelow(6000, history.size(), "steps of " + where);
        Snapshot last = history.get(history.size() - 1);
        assertEquals(duration, last.time());
        PlasmaState cell = inACell(model, initial, duration);
        // A cell's errors are absolute below 1e-9 of its first electrons.
        double ionization = last.plasma().ionizationDegree();
        assertEquals(ionization, cell.ionizationDegree(), 2e-3 * ionization + 1e-12, where);
        assertClose(last.plasma().heavyTemperature(), cell.heavyTemperature(), 2e-3, where);
        if (ionization > 1e-12) {
            assertClose(last.plasma().electronTemperature(), cell.electronTemperature(), 2e-3, where);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e6, 3e4, 3e13, 0.06406", "1e4, 1e4, 3e16, 0.006227"})
    void aNearlyEmptyGroupFollowsANebulaAsItRecombines(
            double ions, double temperature, double duration, double ionization) {
        Atom atom = Hydrogen.shells(40);
        KineticModel model =
                GroupedModel.of(atom, Grouping.mel(3)).withRadiativeRates(RadiativeRates.thin(Continuum.kramers(atom)));
        PlasmaState end = Reactor.atConstantVolume(model).advance(ionized(atom, ions, temperature), duration);
        assertClose(ionization, end.ionizationDegree(), 1e-3);
    }

    @Test
    void aLongStepDoesNotHoldCapturedElectronsAtTheTopOfAGroup() {
        KineticModel model = GroupedModel.of(ATOM, Grouping.mel(2)).withRadiativeRates(RadiativeRates.caseB(CONTINUUM));
        PlasmaState initial = ionized(ATOM, 1.8e6, 3848);
        double expected =
                Reactor.atConstantVolume(model).advance(initial, 2.8e11).ionizationDegree();
        assertBelow(0.9, expected, "ionization");
        assertClose(expected, inACell(model, initial, 2.8e11).ionizationDegree(), 1e-4);
    }

    private static PlasmaState inACell(KineticModel model, PlasmaState initial, double duration) {
        CellModel cells = CellModel.of(model).withTolerance(1e-6);
        double[] cell = cells.toCell(initial);
        cells.newWorkspace().advance(cell, 0, duration);
        return cells.toPlasma(cell, 0);
    }

    private static PlasmaState ionized(Atom atom, double ions, double temperature) {
        return plasma(atom, 1e-3 * ions, ions, temperature, temperature);
    }

    private static PlasmaState plasma(Atom atom, double atoms, double ions, double heavy, double electron) {
        double[] populations = new double[atom.levelCount()];
        populations[0] = atoms;
        return PlasmaState.of(atom, populations, ions, heavy, electron);
    }
}
