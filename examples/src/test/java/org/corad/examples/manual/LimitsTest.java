package org.corad.examples.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import org.corad.core.validity.WarningKind;
import org.corad.examples.output.Csv;
import org.junit.jupiter.api.Test;

class LimitsTest {
    /** A row is the kind's name, then its quantity, then its limit. */
    @Test
    void theManualListsEveryWarningWithItsLimit() throws IOException {
        String page = Files.readString(Path.of("../docs/physics.md"));
        for (WarningKind kind : WarningKind.values()) {
            String limit = Csv.number(
                    new BigDecimal(kind.limit()).round(new MathContext(3)).doubleValue());
            String row = "| `" + kind.name() + "` | " + kind.quantity() + " | "
                    + (kind.isUpperLimit() ? "above " : "below ") + limit + " |";
            assertTrue(page.contains(row), "docs/physics.md needs a row that starts " + row);
        }
    }
}
