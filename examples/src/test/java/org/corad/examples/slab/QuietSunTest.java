package org.corad.examples.slab;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few of Lightweaver's results (Osborne and Milić 2021) for the quiet Sun. The data tests have them all. */
class QuietSunTest {
    /**
     * Some depths of model C of Fontenla, Avrett and Loeser, ApJ 406, 319 (1993): km, K, electrons and hydrogen per m³, and
     * turbulence in km/s.
     */
    private static final double[][] SUN = {
        {2202.8, 100000, 1.25e16, 1.05e16, 10.7},
        {2195.3, 66150, 1.81e16, 1.58e16, 10.0},
        {2192.1, 36590, 3.04e16, 2.79e16, 9.2},
        {2190.8, 20420, 4.86e16, 4.80e16, 8.5},
        {2189.8, 13080, 6.52e16, 7.25e16, 8.0},
        {2188.9, 10850, 6.99e16, 8.72e16, 7.8},
        {2187.8, 9983, 6.85e16, 9.65e16, 7.6},
        {2183.9, 9458, 5.80e16, 1.09e17, 7.5},
        {2129.7, 8988, 6.65e16, 1.28e17, 7.3},
        {1969.4, 7970, 7.85e16, 2.26e17, 6.6},
        {1775.7, 7410, 8.84e16, 4.77e17, 5.9},
        {1489.0, 6910, 1.03e17, 1.74e18, 4.9},
        {1186.1, 6370, 1.28e17, 9.78e18, 3.6},
        {926.1, 5760, 1.23e17, 6.16e19, 2.3},
        {764.8, 5160, 8.36e16, 2.29e20, 1.5},
        {659.2, 4680, 9.11e16, 6.21e20, 1.2},
        {533.0, 4500, 2.44e17, 2.05e21, 0.8},
        {406.8, 4610, 7.17e17, 6.42e21, 0.6},
        {204.9, 4990, 3.88e18, 3.44e22, 0.8},
        {77.9, 5580, 1.33e19, 8.22e22, 1.3},
        {1.6, 6520, 7.64e19, 1.17e23, 1.6},
        {-49.2, 7900, 6.87e20, 1.27e23, 1.7},
        {-100.0, 9400, 3.83e21, 1.33e23, 1.8},
    };

    private static final int PARTS = 4;

    @TempDir
    Path folder;

    /** The built-in nodes were trained on idealised atmospheres, and never saw this one. */
    @Test
    void theBuiltInNodesMeetTheFullGrid() throws IOException {
        Path table = atmosphere();
        CommandRun.of(
                        "slab",
                        table,
                        "--atom",
                        "shells:6",
                        "--no-plots",
                        "--lyman-cores",
                        "--doppler",
                        "off",
                        "--out",
                        folder.resolve("full"))
                .assertDone();
        CommandRun.of(
                        "slab",
                        table,
                        "--atom",
                        "shells:6",
                        "--no-plots",
                        "--reduced-spectrum",
                        64,
                        "--out",
                        folder.resolve("few"))
                .assertDone();
        List<Row> full = CommandRun.rows(Files.readString(folder.resolve("full/populations.csv")));
        List<Row> few = CommandRun.rows(Files.readString(folder.resolve("few/populations.csv")));
        for (int point = 0; point < full.size(); point++) {
            for (String column : List.of("n1_m3", "n2_m3", "np_m3")) {
                assertClose(
                        full.get(point).number(column), few.get(point).number(column), 0.03, column + " at " + point);
            }
        }
    }

    /** Shell 2 and the protons at 1776 and 926 km, per m³; the intensity in W/(m³ sr) at the centres of two lines, and at 200 nm. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "--doppler off, 5.74e10, 8.91e16, 3.13e11, 3.41e17, 4.71e12, 2.77e11, 1.88e13",
        "--doppler on, 5.60e10, 9.40e16, 3.13e11, 3.38e17, 8.45e12, 3.32e11, 1.88e13",
        "--composition solar, 5.92e10, 8.66e16, 3.21e11, 3.02e17, 8.12e12, 3.40e11, 5.78e11",
    })
    void meetsLightweaver(
            String option,
            double highShell,
            double highProtons,
            double lowShell,
            double lowProtons,
            double balmer,
            double lyman,
            double ultraviolet)
            throws IOException {
        Path out = folder.resolve("sun");
        Stream<String> options = Stream.of(("--atom shells:5 --preset refined --no-plots " + option).split(" "));
        CommandRun.of(Stream.concat(Stream.of("slab", atmosphere(), "--out", out), options)
                        .toArray())
                .assertDone();
        List<Row> gas = CommandRun.rows(Files.readString(out.resolve("populations.csv")));
        List<Row> spectrum = CommandRun.rows(Files.readString(out.resolve("spectrum.csv")));
        Row high = gas.get(10 * PARTS);
        Row low = gas.get(13 * PARTS);
        assertAll(
                () -> assertClose(highShell, high.number("n2_m3"), 0.2, "shell 2 at 1776 km"),
                () -> assertClose(highProtons, high.number("np_m3"), 0.2, "protons at 1776 km"),
                () -> assertClose(lowShell, low.number("n2_m3"), 0.2, "shell 2 at 926 km"),
                () -> assertClose(lowProtons, low.number("np_m3"), 0.2, "protons at 926 km"),
                () -> assertClose(balmer, SlabCommandTest.intensity(spectrum, 656.462), 0.1, "H alpha"),
                () -> assertClose(lyman, SlabCommandTest.intensity(spectrum, 121.567), 0.2, "Lyman alpha"),
                () -> assertBelow(
                        Math.log(2),
                        Math.log(SlabCommandTest.intensity(spectrum, 200) / ultraviolet),
                        "logarithm of the ratio at 200 nm"));
    }

    /** Divides each interval, with the densities linear in their logarithms, and adds the reference's flow. */
    private Path atmosphere() throws IOException {
        var table = new StringBuilder("height_m,T_K,ne_m3,nH_m3,vturb_m_s,vz_m_s\n");
        for (int k = 0; k <= PARTS * (SUN.length - 1); k++) {
            double[] upper = SUN[k / PARTS];
            double[] lower = SUN[Math.min(k / PARTS + 1, SUN.length - 1)];
            double part = (double) (k % PARTS) / PARTS;
            double height = upper[0] + part * (lower[0] - upper[0]);
            table.append(1e3 * height);
            for (int column = 1; column <= 4; column++) {
                double unit = column == 4 ? 1e3 : 1;
                table.append(',').append(unit * upper[column] * Math.pow(lower[column] / upper[column], part));
            }
            table.append(',').append(20e3 * Math.tanh((height - 1500) / 200)).append('\n');
        }
        return Files.writeString(folder.resolve("sun.csv"), table);
    }
}
