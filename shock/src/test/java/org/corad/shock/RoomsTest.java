package org.corad.shock;

import org.corad.testing.Rooms;
import org.junit.jupiter.api.Test;

class RoomsTest {
    @Test
    void importsPointOneWay() {
        Rooms.assertOneDirection("org.corad.shock", "strategy", "newton", "radiation", "flow", "grid");
    }
}
