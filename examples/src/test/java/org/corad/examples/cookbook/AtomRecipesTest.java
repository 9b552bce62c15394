package org.corad.examples.cookbook;

import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomRecipesTest {
    @Test
    void levelData(@TempDir Path folder) throws IOException {
        assertEquals(656.28e-9, LevelData.balmerAlpha(), 0.005e-9);
        Path levels = Files.writeString(
                folder.resolve("levels"),
                "Configuration|Term|J|Level (eV)\n1s2|1S|0|0\n1s.2p|1P*|1|21.218\nHe II (1s 2S<1/2>)|Limit||24.587\n2p2|3P|0|59.67");
        Path lines = Files.writeString(folder.resolve("lines"), "Aki|Ei(eV)|Ek(eV)\n1.8e9|0|21.218");
        List<String> log = new ArrayList<>();
        assertEquals(2, LevelData.helium(levels, lines, log::add).species().size());
        assertEquals(1, log.size());
    }

    @Test
    void ownCrossSection() {
        // σv is constant, so in hot gas, where nearly every electron is above the threshold, the rate is σv.
        double constant = 3e-21 * Math.sqrt(2 * 10.2 * ELECTRON_VOLT / ELECTRON_MASS);
        assertClose(constant, OwnCrossSection.collisions().excitation(0, 1, 1e8), 1e-4);
    }
}
