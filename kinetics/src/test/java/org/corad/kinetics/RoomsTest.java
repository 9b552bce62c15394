package org.corad.kinetics;

import org.corad.testing.Rooms;
import org.junit.jupiter.api.Test;

class RoomsTest {
    @Test
    void importsPointOneWay() {
        Rooms.assertOneDirection("org.corad.kinetics", "parcel", "balance", "transport", "mixture", "model", "kernel");
    }
}
