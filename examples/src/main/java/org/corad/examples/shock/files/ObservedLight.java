package org.corad.examples.shock.files;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Line;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.transfer.Side;
import org.corad.shock.ShockResult;

/** What an observer upstream, at rest with the incoming gas, sees of a shock, through an instrument's FWHM in m. */
record ObservedLight(ShockResult result, double instrumentFwhm) {
    private static final Map<String, String> SYMBOLS =
            Map.of("H_alpha", "Hα", "H_beta", "Hβ", "H_gamma", "Hγ", "H_delta", "Hδ", "H_epsilon", "Hε");
    private static final int POINTS = 301;

    static String symbol(String line) {
        return SYMBOLS.getOrDefault(line, line);
    }

    void write(ResultFolder folder, boolean plots) {
        EmergentSpectrum spectrum =
                result.emergentSpectrum().inFrame(result.shockCase().speed()).withInstrumentFwhm(instrumentFwhm);
        double[] wavelengths = spectrum.wavelengths(Side.LOW);
        // The flux takes a ray at each angle, and so about as long as all the rest.
        CompletableFuture<double[]> pending = CompletableFuture.supplyAsync(() -> spectrum.flux(Side.LOW, wavelengths));
        if (plots && !result.emergentLines().lines().isEmpty()) {
            writeBalmerLines(folder);
        }
        double[] intensity = spectrum.intensity(Side.LOW, 1, wavelengths);
        double[] flux = pending.join();
        Csv.write(folder.file("emergent.csv"), List.of("wavelength_nm", "intensity_W_m3_sr", "flux_W_m3"), table -> {
            for (int k = 0; k < wavelengths.length; k++) {
                table.row(wavelengths[k] * 1e9, intensity[k], flux[k]);
            }
        });
    }

    private void writeBalmerLines(ResultFolder folder) {
        Map<Line, double[][]> profiles = new HashMap<>();
        result.emergentLines().lines().values().forEach(line -> profiles.put(line, profile(line)));
        balmerLines(profiles, "offset from the rest wavelength (pm)", line -> 1e12)
                .writeCsv(folder.file("balmer.csv"));
        Figure figure = balmerLines(
                profiles,
                "velocity, positive away from the observer (km/s)",
                line -> SPEED_OF_LIGHT / 1e3 / line.wavelength());
        folder.draw("balmer.png", figure::writePng);
    }

    /** Offsets from the rest wavelength in m, and the intensities there along the normal and at 60° from it. */
    private double[][] profile(Line line) {
        double rest = line.wavelength();
        double reach = rest * (6 * result.shockCase().speed() / SPEED_OF_LIGHT) + 2 * instrumentFwhm;
        double[] offsets = IntStream.range(0, POINTS)
                .mapToDouble(k -> reach * (2.0 * k / (POINTS - 1) - 1))
                .toArray();
        double[] wavelengths =
                Arrays.stream(offsets).map(offset -> rest + offset).toArray();
        EmergentSpectrum balmer = result.emergentLines().spectrum().withInstrumentFwhm(instrumentFwhm);
        return new double[][] {
            offsets, balmer.intensity(Side.LOW, 1, wavelengths), balmer.intensity(Side.LOW, 0.5, wavelengths)
        };
    }

    private Figure balmerLines(Map<Line, double[][]> profiles, String abscissa, ToDoubleFunction<Line> perMetre) {
        var figure = new Figure("Seen from the upstream gas: " + ShockPlots.describe(result.shockCase()))
                .columns(Math.min(3, profiles.size()));
        result.emergentLines().lines().forEach((name, line) -> {
            double[][] profile = Objects.requireNonNull(profiles.get(line));
            double[] x = scaled(profile[0], perMetre.applyAsDouble(line));
            figure.panel(
                            String.format(Locale.ROOT, "%s, %.2f nm in vacuum", symbol(name), line.wavelength() * 1e9),
                            Axis.linear(abscissa),
                            Axis.linear("intensity (W m^{-2} sr^{-1} pm^{-1})").range(0, Double.NaN))
                    .line("along the normal", x, scaled(profile[1], 1e-12))
                    .dashed("60° from it", x, scaled(profile[2], 1e-12))
                    .vertical(0);
        });
        return figure;
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
