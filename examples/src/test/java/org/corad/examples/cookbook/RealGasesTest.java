package org.corad.examples.cookbook;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.corad.core.atom.Element;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealGasesTest {
    @Test
    void atomImpact() {
        double kT = BOLTZMANN * 2e4;
        double speed = Math.sqrt(8 * kT / Math.PI * (1 / Element.HYDROGEN.mass() + 1 / Helium.ELEMENT.mass()));
        double threshold = Hydrogen.IONIZATION_ENERGY;
        double expected = 1e-23 / ELECTRON_VOLT * speed * (threshold + 2 * kT) * Math.exp(-threshold / kT);
        assertClose(expected, RealGases.atomImpact(), 1e-12);
    }

    @Test
    void tube() {
        assertClose(16.5, RealGases.tube().freeStream().machNumber(), 1e-3);
    }

    @Test
    void redLine(@TempDir Path folder) throws IOException {
        String block = "EXCITATION\nHe <-> He(3D1)\n23.07 5\n-----\n23.07 0\n50 AREA\n-----\n";
        List<String> log = new ArrayList<>();
        double weak =
                RealGases.redLine(Files.writeString(folder.resolve("a"), block.replace("AREA", "1e-23")), log::add);
        double strong =
                RealGases.redLine(Files.writeString(folder.resolve("b"), block.replace("AREA", "1e-21")), log::add);
        assertTrue(strong > 2 * weak && weak > 0, weak + " " + strong);
        assertTrue(log.get(0).contains("3d 1D"), log.get(0));
    }
}
