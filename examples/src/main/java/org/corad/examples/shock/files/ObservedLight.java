package org.corad.examples.shock.files;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Side;
import org.corad.shock.ShockResult;

/** What an observer upstream, at rest with the incoming gas, sees of a shock. */
final class ObservedLight {
    private static final List<String> BALMER = List.of("Hα", "Hβ", "Hγ", "Hδ", "Hε");
    private static final List<String> KEYS = List.of("H_alpha", "H_beta", "H_gamma", "H_delta", "H_epsilon");
    private static final int POINTS = 301;

    private final ShockResult result;
    private final EmergentSpectrum spectrum;

    /** The same with every Balmer line that is reported, also those that the shock did not transfer. */
    private final EmergentSpectrum balmer;

    private final double instrumentFwhm;

    /** By name, the strongest component of each of the first Balmer lines. */
    private final Map<String, Line> lines = new LinkedHashMap<>();

    /** Takes the instrument's full width at half maximum in m, which may be 0. */
    ObservedLight(ShockResult result, double instrumentFwhm) {
        this.result = result;
        this.instrumentFwhm = instrumentFwhm;
        spectrum = result.emergentSpectrum().inFrame(result.shockCase().speed()).withInstrumentFwhm(instrumentFwhm);
        balmer = withBalmerSeries(spectrum);
        Atom atom = result.shockCase().model().atom();
        for (int k = 0; k < BALMER.size() && atom.element().isHydrogen(); k++) {
            int upperShell = k + 3;
            String name = BALMER.get(k);
            balmer.optics().transferredLines().stream()
                    .filter(line -> atom.shell(line.lower()) == 2 && atom.shell(line.upper()) == upperShell)
                    .max(Comparator.comparingDouble(line -> line.einsteinA() * atom.weight(line.upper())))
                    .ifPresent(line -> lines.put(name, line));
        }
    }

    /** In W/m², by keys such as H_alpha. */
    Map<String, Double> lineFluxes() {
        Map<String, Double> fluxes = new LinkedHashMap<>();
        lines.forEach((name, line) -> fluxes.put(KEYS.get(BALMER.indexOf(name)), balmer.lineFlux(Side.LOW, line)));
        return fluxes;
    }

    private static EmergentSpectrum withBalmerSeries(EmergentSpectrum spectrum) {
        Optics optics = spectrum.optics();
        Atom atom = optics.atom();
        if (!atom.element().isHydrogen() || optics.transferredLines().isEmpty()) {
            return spectrum;
        }
        // The other series change nothing here, and partial redistribution would cost a transfer.
        return spectrum.withOptics(optics.withTransferredLines(atom.lines().stream()
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE && atom.shell(line.lower()) == 2)
                .filter(line -> atom.shell(line.upper()) > 2 && atom.shell(line.upper()) < 3 + BALMER.size())
                .toList()));
    }

    /** The Balmer lines' fluxes, and their ratios to Hβ's. */
    Map<String, Object> summary() {
        Map<String, Double> fluxes = lineFluxes();
        Map<String, Double> ratios = new LinkedHashMap<>();
        Double beta = fluxes.get("H_beta");
        if (beta != null) {
            fluxes.forEach((key, flux) -> ratios.put(key, flux / beta));
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("line_flux_W_m2", fluxes);
        summary.put("balmer_decrement", ratios);
        return summary;
    }

    void write(ResultFolder folder, boolean plots) {
        double[] wavelengths = spectrum.wavelengths(Side.LOW);
        // The flux takes a ray at each angle, and so about as long as all the rest.
        CompletableFuture<double[]> pending = CompletableFuture.supplyAsync(() -> spectrum.flux(Side.LOW, wavelengths));
        if (plots && !lines.isEmpty()) {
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
        lines.values().forEach(line -> profiles.put(line, profile(line)));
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
        return new double[][] {
            offsets, balmer.intensity(Side.LOW, 1, wavelengths), balmer.intensity(Side.LOW, 0.5, wavelengths)
        };
    }

    private Figure balmerLines(Map<Line, double[][]> profiles, String abscissa, ToDoubleFunction<Line> perMetre) {
        var figure = new Figure("Seen from the upstream gas: " + ShockPlots.describe(result.shockCase()))
                .columns(Math.min(3, lines.size()));
        lines.forEach((name, line) -> {
            double[][] profile = Objects.requireNonNull(profiles.get(line));
            double[] x = scaled(profile[0], perMetre.applyAsDouble(line));
            figure.panel(
                            String.format(Locale.ROOT, "%s, %.2f nm in vacuum", name, line.wavelength() * 1e9),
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
