package org.corad.examples.slab;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.validity.Warning;
import org.corad.examples.output.Csv;
import org.corad.examples.output.Json;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.transfer.Side;

/** The tables, plots and summary of a solved slab. */
final class SlabFiles {
    private static final int PLOTTED_LEVELS = 5;

    private final Slab slab;
    private final boolean converged;
    private final Atom atom;
    private final Atmosphere atmosphere;
    private final EmergentSpectrum spectrum;
    private final double[] wavelengths;
    private final double[] intensity;

    SlabFiles(Slab slab, EmergentSpectrum spectrum, boolean converged) {
        this.slab = slab;
        this.converged = converged;
        atom = slab.optics().atom();
        atmosphere = slab.atmosphere();
        this.spectrum = spectrum;
        wavelengths = spectrum.wavelengths(Side.HIGH);
        intensity = spectrum.intensity(Side.HIGH, 1, wavelengths);
    }

    void writeTables(ResultFolder folder) {
        Map<String, IntToDoubleFunction> populations = depthColumns();
        Map<String, IntToDoubleFunction> departures = depthColumns();
        for (int level : IntStream.range(0, atom.levelCount()).toArray()) {
            populations.put(
                    "n" + (level + 1) + "_m3", point -> slab.states().get(point).population(level));
            departures.put("b" + (level + 1), point -> slab.departureCoefficient(point, level));
        }
        populations.put("np_m3", point -> slab.states().get(point).ionDensity());
        departures.put("b_ion", slab::ionDepartureCoefficient);
        if (moves(atmosphere)) {
            populations.put("vz_m_s", atmosphere::velocity);
        }
        write(folder, "populations.csv", populations);
        write(folder, "departures.csv", departures);
        Csv.write(folder.file("spectrum.csv"), List.of("wavelength_nm", "intensity_W_m3_sr"), table -> {
            for (int k = 0; k < wavelengths.length; k++) {
                table.row(wavelengths[k] * 1e9, intensity[k]);
            }
        });
    }

    static boolean moves(Atmosphere atmosphere) {
        return IntStream.range(0, atmosphere.grid().size()).anyMatch(point -> atmosphere.velocity(point) != 0);
    }

    void writePlots(ResultFolder folder) {
        String warning = converged ? "" : " (NOT CONVERGED)";
        double[] heights = column(point -> atmosphere.grid().coordinate(point) / 1e3);
        var departures = new Figure("Departures from Saha-Boltzmann" + warning);
        Panel panel = departures.panel("", Axis.linear("Height (km)"), Axis.log("n / n_{LTE}"));
        for (int level :
                IntStream.range(0, Math.min(PLOTTED_LEVELS, atom.levelCount())).toArray()) {
            String name = "level " + atom.levels().get(level).label();
            panel.line(name, heights, column(point -> slab.departureCoefficient(point, level)));
        }
        panel.dashed("ion", heights, column(slab::ionDepartureCoefficient)).horizontal(1);
        departures
                .panel("", Axis.linear("Height (km)"), Axis.log("Temperature (K)"))
                .line("", heights, column(atmosphere::temperature));
        folder.draw("departures.png", departures::writePng);

        var figure = new Figure("Upward intensity along the normal" + warning).columns(3);
        String unit = "I (W m^{-2} nm^{-1} sr^{-1})";
        figure.panel(
                        "",
                        Axis.log("Vacuum wavelength (nm)").range(50, 5000),
                        Axis.log(unit).decades(9))
                .line("", scaled(wavelengths, 1e9), scaled(intensity, 1e-9));
        addLine(figure, "Lyman α", 1, 2, 0.1e-9, unit);
        addLine(figure, "Lyman β", 1, 3, 0.05e-9, unit);
        addLine(figure, "Hα", 2, 3, 0.5e-9, unit);
        addLine(figure, "Hβ", 2, 4, 0.4e-9, unit);
        addLine(figure, "Hγ", 2, 5, 0.4e-9, unit);
        folder.draw("spectrum.png", figure::writePng);
    }

    void writeSummary(ResultFolder folder, Map<String, Object> inputs, double seconds) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", 1);
        summary.put("inputs", inputs);
        summary.put("converged", converged);
        summary.put("warnings", slab.warnings().stream().map(Warning::toString).toList());
        summary.put("iterations", slab.iterations());
        summary.put("residual", slab.residual());
        summary.put("solve_seconds", seconds);
        summary.put("upward_flux_W_m2", spectrum.totalFlux(Side.HIGH));
        Json.write(folder.file("summary.json"), summary);
    }

    private void addLine(Figure figure, String name, int lower, int upper, double reach, String unit) {
        slab.optics().transferredLines().stream()
                .filter(line -> atom.shell(line.lower()) == lower && atom.shell(line.upper()) == upper)
                .findFirst()
                .ifPresent(line -> {
                    double[] offsets = IntStream.rangeClosed(-200, 200)
                            .mapToDouble(k -> k * reach / 200)
                            .toArray();
                    double[] at = Arrays.stream(offsets)
                            .map(offset -> line.wavelength() + offset)
                            .toArray();
                    figure.panel(
                                    name,
                                    Axis.linear("Velocity, positive downwards (km/s)"),
                                    Axis.linear(unit).range(0, Double.NaN))
                            .line(
                                    "",
                                    scaled(offsets, SPEED_OF_LIGHT / 1e3 / line.wavelength()),
                                    scaled(spectrum.intensity(Side.HIGH, 1, at), 1e-9));
                });
    }

    private Map<String, IntToDoubleFunction> depthColumns() {
        Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
        columns.put("height_m", atmosphere.grid()::coordinate);
        columns.put("T_K", atmosphere::temperature);
        columns.put("ne_m3", atmosphere::electronDensity);
        columns.put("vturb_m_s", atmosphere::turbulentSpeed);
        return columns;
    }

    private void write(ResultFolder folder, String name, Map<String, IntToDoubleFunction> columns) {
        Csv.write(folder.file(name), new ArrayList<>(columns.keySet()), table -> {
            for (int point : IntStream.range(0, atmosphere.grid().size()).toArray()) {
                table.row(columns.values().stream()
                        .mapToDouble(column -> column.applyAsDouble(point))
                        .toArray());
            }
        });
    }

    private double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, atmosphere.grid().size()).mapToDouble(value).toArray();
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
