package org.corad.examples.output;

import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @Test
    void labelsStayTextAndNumbersStayNumbers() {
        var text = new StringBuilder();
        var table = new Csv(text, "=A1", "b", "c", "d");
        table.row("+", "-2+3", " @x", "a;=1,\"b\"");
        table.row(-0.25, 1.5e-21, 5000.0, Double.NaN);
        assertEquals("'=A1,b,c,d\n+,'-2+3,' @x,\"a;'=1,\"\"b\"\"\"\n-0.25,1.5e-21,5000,\n", text.toString());
    }

    @Test
    void jsonKeepsEveryDigitAndStaysValid(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("summary.json");
        Json.write(file, Map.of("third", 1.0 / 3, "list", new double[] {Double.NaN}));
        assertEquals(1.0 / 3, Json.read(file).get("third").getAsDouble());
        assertTrue(Json.read(file).getAsJsonArray("list").get(0).isJsonNull());
        Files.writeString(file, "{\"cut\": ");
        assertRefused(() -> Json.read(file), "summary.json", "JSON");
    }
}
