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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** COMMAS and SPACES stand for the same three rows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# height_km T_K ne_cm3 nH_m3\nSPACES",
                "# height_km T_K ne_cm3 nH_m3\nCOMMAS",
                "% Columns: height_km, T_K, ne_cm3, nH_m3\n% T, ne, nH and height are made up\nCOMMAS",
                "# height_m,T_K,ne_m3,nH_m3\nheight_km,T_K,ne_cm3,nH_m3\nCOMMAS",
                "height_km,T_K,ne_cm3,nH_m3\nkm,K,1/cm³,m^-3\nCOMMAS",
                "height,T,ne,nH\n[km],[K],[cm-3],[m-3]\nCOMMAS",
                "km,K,cm-3,m-3\nh,Te,ne,nH\nCOMMAS",
                "#   height  T  ne  nH\n#   (km)  (K)  (cm^-3)  (m^-3)\n#----\nSPACES",
                "height T ne nH\n(km) (K) (per cm3) (m-3)\nSPACES",
                "height T ne nH\nkilometers Kelvin 1/cm3 m**-3\nSPACES",
                "|height|T|ne|nH|\n|real|real|real|real|\n|km|K|cm-3|m-3|\nSPACES",
                "* 1:height_km 2:T_K 3:ne_cm3 4:nH_m3 # names\n3\nSPACES1993 ApJ 406",
                "Heights are in km, T in K, and ne in cm^-3.\nheight,T,ne,nH_m3\nCOMMAS",
                "height (km) T (K) ne (cm-3) nH (m-3)\nSPACES",
                "Height [km]  Temperature [K]  Electron density [cm^-3]  Hydrogen density [m^-3]\nSPACES",
                "height / km  T / K  ne / cm-3  nH / m-3\nSPACES",
                "height_km\tT_K\tne_cm3\tnH_m3\nSPACES",
                "Model 3: height, T, ne, nH\nRun 5, 2024\nheight_km,T_K,ne_cm3,nH_m3\nCOMMAS",
                "height, T, ne, nH\nheight_km,T_K,ne_cm3,nH_m3\nCOMMAS",
                "Run of T and ne with height\n# height_km T_K ne_cm3 nH_m3\nSPACESTable 2 of 1993\n3 rows",
                "height_km,T_K,ne_cm3,nH_m3\nChromosphere,,,\nCOMMASTotal,1,2,3\nSource: A, B, C and D, 1993\n",
                "height_km,T_K,ne_cm3,nH_m3\nCOMMAS\nZ,abundance\n2,10.93\n26,7.5\n"
            })
    void titlesUnitsAndFootersChangeNothing(String layout) throws IOException {
        String rows = "2.5,6000.5,1e10,3e18\n1,5000,1e11,1e20\n0,9000,2.5e13,1e22\n";
        Atmosphere atmosphere = read(layout.replace("COMMAS", rows).replace("SPACES", rows.replace(",", "  ")));
        assertEquals(3, atmosphere.grid().size());
        assertEquals(2500, atmosphere.grid().coordinate(0));
        assertEquals(6000.5, atmosphere.temperature(0));
        assertEquals(2.5e19, atmosphere.electronDensity(2));
        assertEquals(3e18, atmosphere.elementDensity(0));
    }

    @Test
    void noUnitAndNoFaultyRowIsPassedOver() throws IOException {
        String rows = "0,5000,1e16,1e20\n1,6000,1e16,1e20\n";
        assertRefused(() -> read(HEADER + "km,K,m-3,m-3\n" + rows), "'height_m (km)'");
        assertRefused(() -> read(HEADER + "km,K\n" + rows), "'height_m (km)'");
        assertRefused(() -> read((HEADER + "km,K\n" + rows).replace(',', ' ')), "line 2", "row of units");
        assertRefused(() -> read(("# my " + HEADER + rows).replace(',', ' ')), "5 names");
        assertRefused(() -> read(HEADER + "# m,K,cm-3,m-3\n" + rows), "'ne_m3 (cm-3)'");
        assertRefused(() -> read(HEADER + rows + HEADER.replace("_m,", "_km,") + "2,7000,1,1\n"), "line 4", "differ");
        assertRefused(() -> read(HEADER + rows + "2O,7000,1e16,1e20\n"), "line 4", "not a number");
        assertRefused(() -> read(HEADER + rows + "2,7000\n"), "line 4", "is empty");
        assertRefused(() -> read(HEADER + rows + "2,nan,nan,nan\n"), "line 4", "not a number");
        assertRefused(() -> read(HEADER + rows + "2 km,7000,1e16,1e20\n"), "line 4", "'2 km'");
        assertEquals(
                2, read(HEADER + rows + "2 m,7000 K,1e16 m^-3,1e20/m3\n").grid().coordinate(2));
        assertTrue(read("# Densities in cm-3\n" + HEADER + rows)
                .notes()
                .toString()
                .contains("'nH_m3' is read in its own"));
        Atmosphere other = read("height,T,ne,nH\nMm,eV,m-3,m-3\n0,1,1e16,1e20\n2,1,1e16,1e20\nThe end");
        assertEquals(2e6, other.grid().coordinate(1));
        assertClose(11604.5, other.temperature(0), 1e-5);
        assertTrue(other.notes().get(0).contains("line 5"), other.notes().get(0));
    }
}
