package org.corad.radiation;

import org.corad.testing.Rooms;
import org.junit.jupiter.api.Test;

class RoomsTest {
    @Test
    void roomsImportInOneDirection() {
        Rooms.assertOneDirection(
                "org.corad.radiation",
                "reduction",
                "emergent",
                "bands",
                "scattering",
                "cell",
                "table",
                "grid",
                "kernel",
                "numerics");
    }
}
