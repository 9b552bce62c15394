package org.corad.examples.cookbook;

import static org.corad.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.StateToState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.junit.jupiter.api.Test;

class FewWavelengthsTest {
    @Test
    void shocksOnTheBuiltInNodesCanTrainOthers() {
        ShockCase.Builder shock =
                ShockCase.builder().model(StateToState.of(Hydrogen.shells(6))).cells(120);
        List<ShockResult> shocks = Stream.of(36e3, 38e3, 40e3)
                .map(speed -> FewWavelengths.onBuiltInNodes(shock.speed(speed).build()))
                .toList();
        assertEquals(48, shocks.get(0).spectralGrid().size());
        assertBelow(48, FewWavelengths.trainedOn(shocks).size(), "the nodes that so narrow a range needs");
    }
}
