package org.corad.radiation.slab;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.corad.core.atom.Element;
import org.corad.core.light.Planck;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtmosphereFileTest {
    private static final String HEADER = "height_m,T_K,ne_m3,nH_m3\n";

    @TempDir
    Path folder;

    private Atmosphere read(String text, Charset charset) throws IOException {
        return Atmosphere.read(Files.writeString(folder.resolve("table.csv"), text, charset));
    }

    private Atmosphere read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8);
    }

    @Test
    void tablesAsSpreadsheetsSaveThemGiveOneAtmosphere() throws IOException {
        List<String> texts = List.of(
                "height_m,T_K,ne_m3,nH_m3,vturb_m_s\n2500,6000.5,1e16,3e18,1500\n0,9000,2.5e19,1e22,0\n",
                "\uFEFFMy model;;;;\r\n\r\nvturb (km/s);Height [km];T (K);n_e (cm^-3);nH (1/cm³);note\r\n"
                        + "1,5;2,5;6000,5;1,00E+10;3,00E+12;top\r\n;;;;\r\n0;0;9000;2,50E+13;1,00E+16\r\n",
                "# shells\n\"z_m\"\tT_K\tne_m3\tn1_m3\tn2_m3\tnp_m3\tvturb_m_s\n2500\t6000.5\t1e16\t1e18\t1e18\t1e18"
                        + "\t1500\n\"z_m\"\tT_K\tne_m3\tn1_m3\tn2_m3\tnp_m3\tvturb_m_s\n0\t9000\t2.5e19\t1e22\t0\t0\t0");
        for (String text : texts) {
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
                Atmosphere atmosphere = read(text, charset);
                assertEquals(2, atmosphere.grid().size());
                assertEquals(2500, atmosphere.grid().coordinate(0));
                assertEquals(6000.5, atmosphere.temperature(0));
                assertEquals(2.5e19, atmosphere.electronDensity(1));
                assertEquals(3e18, atmosphere.elementDensity(0));
                assertEquals(1500, atmosphere.turbulentSpeed(0));
                assertEquals(
                        Planck.intensity(1e-6, 9000),
                        atmosphere.boundary(Side.LOW).intensity(1e-6, 1));
            }
        }
    }

    @Test
    void columnMassGivesTheHeightsOfAnExponentialAtmosphereInEitherOrder() throws IOException {
        double scaleHeight = 1 / (1.4 * Element.HYDROGEN.mass() * 1e20);
        String header = "column_mass_kg_m2,T_K,ne_m3,nH_m3\n";
        Atmosphere down = read(header + "1,5000,1e16,1e20\n10,6000,1e16,1e21\n1000,7000,1e16,1e23\n");
        Atmosphere up = read(header + "1000,7000,1e16,1e23\n10,6000,1e16,1e21\n1,5000,1e16,1e20\n");
        assertClose(scaleHeight * Math.log(1000), down.grid().coordinate(0), 1e-14);
        assertClose(scaleHeight * Math.log(1000), up.grid().coordinate(2), 1e-14);
        assertEquals(Planck.intensity(1e-6, 7000), up.boundary(Side.LOW).intensity(1e-6, 1));
    }

    @Test
    void aZThatGrowsWithTheDensityIsADepth() throws IOException {
        String rows = "_km,T_K,ne_m3,nH_m3\n-700,4000,1e16,1e20\n100,9000,1e21,1e23\n";
        for (String name : List.of("z", "depth")) {
            Atmosphere atmosphere = read(name + rows);
            assertEquals(700e3, atmosphere.grid().coordinate(0));
            assertEquals(
                    Planck.intensity(1e-6, 9000), atmosphere.boundary(Side.LOW).intensity(1e-6, 1));
            assertEquals(name.equals("z"), atmosphere.notes().toString().contains("taken for a depth"));
        }
        assertEquals(1000, read("height" + rows).densityRise(), 1e-9);
    }

    @Test
    void commonNamesAreUnderstoodAndOtherColumnsAreNamed() throws IOException {
        Atmosphere atmosphere =
                read("height_m,Te_K,xne_cm3,nHtot_m3,vmicro_km_s,B_T,xi\n0,9000,1e13,1e22,2,0,1\n1,8000,1,1,3,0,1");
        assertEquals(2000, atmosphere.turbulentSpeed(0));
        assertEquals(1e19, atmosphere.electronDensity(0));
        assertEquals(1, atmosphere.notes().size());
        assertTrue(
                atmosphere.notes().get(0).contains("columns 'B_T', 'xi' are ignored"),
                atmosphere.notes().get(0));
        assertEquals(
                List.of(), read(HEADER + "0,5000,1e16,1e20\n1,5000,1e16,1e20").notes());
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        String row = "0,5000,1e16,1e20\n";
        assertRefused(() -> read(""), "table.csv", "empty");
        assertRefused(() -> read(HEADER + row), "from 2");
        assertRefused(() -> read(HEADER + row + row), "line 3", "index 1");
        assertRefused(() -> read(HEADER + row + "1,-5,1e16,1e20\n"), "line 3", "T_K = -5.0");
        assertRefused(() -> read(HEADER + row + "1,5000,,1e20\n"), "line 3", "ne_m3 is empty");
        assertRefused(() -> read(HEADER + row + "1,5000,5,1e16,1e20\n"), "line 3", "more cells");
        assertRefused(() -> read("height,T_K,ne_m3,nH_m3\n" + row + row), "'height'", "no known unit");
        assertRefused(() -> read("height_m,T_K,ne_m3,n1_m3\n" + row + row), "nH_m3");
        assertRefused(() -> read("height_m,T_K,ne_m3,T_K\n" + row + row), "keep one");
        assertRefused(() -> read("index,T_K,ne_m3,nH_m3\n" + row + row), "no depth scale");
    }
}
