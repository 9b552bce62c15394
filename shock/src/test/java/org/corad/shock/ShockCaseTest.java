package org.corad.shock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.StateToState;
import org.junit.jupiter.api.Test;

class ShockCaseTest {
    private static final ShockCase SHOCK = ShockCase.builder().build();

    @Test
    void aBuilderKeepsWhatWasBuilt() {
        ShockCase faster = SHOCK.toBuilder().speed(50e3).build().toBuilder()
                .preset(Preset.STANDARD)
                .build();
        assertSame(SHOCK.model(), faster.model());
        assertSame(SHOCK.optics().orElseThrow(), faster.optics().orElseThrow());
    }

    @Test
    void anotherPresetOrAtomBuildsAnew() {
        assertEquals(
                Preset.PAPER.atom(),
                SHOCK.toBuilder().preset(Preset.PAPER).build().model().atom());
        Atom small = Hydrogen.shells(3);
        assertEquals(
                small,
                SHOCK.toBuilder()
                        .model(StateToState.of(small))
                        .build()
                        .optics()
                        .orElseThrow()
                        .atom());
        assertEquals(
                small,
                SHOCK.toBuilder()
                        .optics(Preset.STANDARD.optics(small))
                        .build()
                        .model()
                        .atom());
    }
}
