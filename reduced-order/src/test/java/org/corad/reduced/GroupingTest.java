package org.corad.reduced;

import static org.corad.reduced.Closure.LINEAR;
import static org.corad.reduced.Models.ATOM;
import static org.corad.reduced.Models.single;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Species;
import org.junit.jupiter.api.Test;

class GroupingTest {
    @Test
    void thePapersGroupingsKeepTheLowShellsApart() {
        assertEquals(List.of("1", "2", "3..20 low", "3..20 high"), species(Models.MEL3));
        assertEquals(List.of("1", "2", "3..20"), species(Models.MEU3));
        assertEquals("mel:3 meu:3", Models.MEL3.name() + " " + Models.MEU3.name());
    }

    @Test
    void anEvenSplitSkipsEmptyBands() {
        assertEquals(
                List.of("1", "2", "3..20 low", "3..20 high"), species(GroupedModel.of(ATOM, Grouping.even(8, LINEAR))));
        assertEquals(List.of("1", "2..20"), species(GroupedModel.of(ATOM, Grouping.even(4, Closure.UNIFORM))));
    }

    @Test
    void aSingleShellOfSeveralLevelsCarriesNoTemperature() {
        Atom split = Atom.builder("H", Element.HYDROGEN, Hydrogen.IONIZATION_ENERGY)
                .level(new Level("1s", 0, 2, 1, 0))
                .level(new Level("2s", ATOM.energy(1), 2, 2, 0))
                .level(new Level("2p", ATOM.energy(1) * 1.00001, 6, 2, 1))
                .level(new Level("3", ATOM.energy(2), 18, 3, Level.UNRESOLVED))
                .build();
        assertEquals(List.of("1s", "2s..2p", "3"), species(GroupedModel.of(split, Grouping.mel(3))));
        assertRefused(() -> GroupedModel.of(split, Grouping.mel(4)), "group 4", "1 to 3");
    }

    @Test
    void aFaultyPartitionNamesTheLevelOrGroup() {
        assertFaulty("level index 1 (labelled 2) is in no group", single(0), Group.range(2, 19, LINEAR));
        assertFaulty(
                "level index 4 (labelled 5) is in group 1 and again in group 2",
                Group.range(0, 4, LINEAR),
                Group.range(4, 19, LINEAR));
        assertFaulty("group 2 is empty", Group.range(0, 19, LINEAR), new Group(List.of(), LINEAR));
        assertFaulty("level index in group 1 = 20", Group.range(0, 20, LINEAR));
        assertFaulty("level index 0 (labelled 1) is in no group");
        assertRefused(() -> GroupedModel.of(ATOM, Grouping.meu(21)), "meu:21", "group 21", "1 to 20");
        assertRefused(() -> GroupedModel.of(ATOM, Grouping.even(21, LINEAR)), "= 21", "[1, 20]");
        assertRefused(() -> Grouping.mel(0), "number of groups = 0");
    }

    private static void assertFaulty(String message, Group... groups) {
        assertRefused(() -> GroupedModel.of(ATOM, Grouping.of("faulty", List.of(groups))), message);
    }

    private static List<String> species(KineticModel model) {
        return model.species().stream().map(Species::name).toList();
    }
}
