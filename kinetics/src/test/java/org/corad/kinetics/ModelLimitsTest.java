package org.corad.kinetics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;
import org.corad.kinetics.steady.SteadyRates;
import org.junit.jupiter.api.Test;

class ModelLimitsTest {
    @Test
    void aReactorJudgesItsWholeHistory() {
        Atom atom = Hydrogen.shells(3);
        Reactor reactor = Reactor.atConstantVolume(StateToState.of(atom));
        List<Snapshot> history =
                reactor.sample(Saha.atPressure(atom, 100, 4500).withTemperatures(80_000, 4500), 0, 1e-2);
        assertEquals(List.of(), reactor.warnings(history.subList(1, 2)));
        assertEquals(
                List.of(WarningKind.FEW_ELECTRONS),
                reactor.warnings(history).stream().map(Warning::kind).toList());
    }

    private static final Atom ATOM = Hydrogen.shells(40);
    private static final KineticModel MODEL = StateToState.of(ATOM);

    private static List<WarningKind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).toList();
    }

    @Test
    void aCellIsJudgedAsItsPlasma() {
        CellModel cells = CellModel.of(MODEL);
        assertEquals(List.of(), cells.warnings(cells.toCell(Saha.atPressure(ATOM, 100, 10_000)), 0));
        assertEquals(
                List.of(WarningKind.MOLECULES, WarningKind.FEW_ELECTRONS),
                kinds(cells.warnings(cells.toCell(Saha.atPressure(ATOM, 100, 2000)), 0)));
    }

    @Test
    void aSteadyStateKnowsThatItIsTooDense() {
        SteadyRates rates = SteadyRates.caseA(MODEL, Continuum.kramers(ATOM));
        assertEquals(List.of(), rates.at(2e4, 1e18).warnings());
        assertEquals(
                List.of(WarningKind.NON_IDEAL, WarningKind.DISSOLVED_LEVELS),
                kinds(rates.at(4e4, 1e25).warnings()));
    }

    @Test
    void missingLinesMatterOnlyInAModelThatRadiates() {
        Atom.Builder lineless = Atom.builder("H", Element.HYDROGEN, Hydrogen.IONIZATION_ENERGY);
        Hydrogen.shells(3).levels().forEach(lineless::level);
        Atom atom = lineless.line(1, 2, 4.41e7, Line.Kind.ELECTRIC_DIPOLE).build();
        PlasmaState gas = Saha.atPressure(atom, 100, 10_000);
        assertEquals(List.of(), StateToState.of(atom).warnings(gas));
        List<Warning> warnings = StateToState.of(atom)
                .withRadiativeRates(RadiativeRates.thin(Continuum.kramers(atom)))
                .warnings(gas);
        assertEquals(
                "1 level has no line to decay by: '2', and no dipole line reaches the ground state",
                warnings.get(0).finding());
    }
}
