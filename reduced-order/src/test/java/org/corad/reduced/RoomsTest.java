package org.corad.reduced;

import org.corad.testing.Rooms;
import org.junit.jupiter.api.Test;

class RoomsTest {
    @Test
    void roomsImportInOneDirection() {
        Rooms.assertOneDirection("org.corad.reduced", "search", "table", "direct", "grouping", "distribution");
    }
}
