package org.corad.examples.shock;

import static org.corad.core.Constants.BOLTZMANN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.cli.LevelsCommand;
import org.corad.examples.output.Csv;
import org.corad.examples.output.Json;
import org.corad.examples.output.ResultFolder;
import org.corad.kinetics.LevelGroup;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;

/** Writes the folder of one shock. {@link SavedShock} reads it back. */
public final class ShockFiles {
    static final String SUMMARY = "summary.json";
    static final String PROFILE = "profile.csv";
    static final String POPULATIONS = "populations.csv";
    static final String LEVELS = "levels.csv";

    private ShockFiles() {}

    /** The part of a folder's name that tells the incoming gas, such as {@code 40kms-5Pa-5000K}. */
    public static String name(ShockCase shock) {
        return name(shock.speed(), shock.pressure(), shock.temperature());
    }

    static String name(double speed, double pressure, double temperature) {
        return Csv.number(speed / 1e3) + "kms-" + Csv.number(pressure) + "Pa-" + Csv.number(temperature) + "K";
    }

    /** The precursor, the relaxation zone and the cooling zone: in the paper's case -10 m, about 2 m, and 20 m. */
    public static double[] typicalPlaces(ShockResult result) {
        double half = result.profile().halfIonizationDistance();
        double cooling = Math.min(Math.max(result.downstreamLength() / 25, 4 * half), result.downstreamLength());
        return Arrays.stream(new double[] {-result.upstreamLength() / 200, half, cooling})
                .map(x -> new BigDecimal(x)
                        .round(new MathContext(2, RoundingMode.DOWN))
                        .doubleValue())
                .distinct()
                .toArray();
    }

    /** Writes every file and commits the folder. The summary comes last, so where it is the rest is whole. */
    static void write(ResultFolder folder, ShockResult result, ShockOptions options, double[] places) {
        write(folder, result, options, places, options.plots());
    }

    static void write(ResultFolder folder, ShockResult result, ShockOptions options, double[] places, boolean plots) {
        writeProfile(folder, result);
        writePopulations(folder, result.profile());
        Csv.write(
                folder.file(LEVELS),
                LevelsCommand.HEADER,
                table -> LevelsCommand.writeRows(
                        table, result.shockCase().model().atom()));
        Map<String, Object> summary = ShockSummary.json(result, options.allInputs(result.shockCase()));
        if (result.shockCase().optics().isPresent()) {
            writeSpectra(folder, result, places);
            var observed = new ObservedLight(result, options.instrumentFwhm());
            observed.write(folder, plots);
            summary.put("seen_from_upstream", observed.summary());
        }
        if (plots) {
            ShockPlots.write(folder, result, places);
        }
        Json.write(folder.file(SUMMARY), summary);
        folder.commit();
    }

    /** The indices of the groups that carry a temperature. */
    static int[] heatedGroups(ShockResult result) {
        List<LevelGroup> groups = result.shockCase().model().groups();
        return IntStream.range(0, groups.size())
                .filter(g -> groups.get(g).hasTemperature())
                .toArray();
    }

    private static void writeProfile(ResultFolder folder, ShockResult result) {
        List<String> header = new ArrayList<>(List.of(
                "x_m",
                "ionization_degree",
                "electron_mole_fraction",
                "T_heavy_K",
                "T_electron_K",
                "velocity_m_s",
                "pressure_Pa",
                "density_kg_m3",
                "electron_density_m3",
                "radiative_loss_W_m3",
                "radiative_flux_W_m2"));
        int[] groups = heatedGroups(result);
        for (int group : groups) {
            header.addAll(List.of("beta_group_" + (group + 1) + "_per_J", "T_group_" + (group + 1) + "_K"));
        }
        ShockProfile profile = result.profile();
        Csv.write(folder.file(PROFILE), header, table -> {
            for (int cell = 0; cell < profile.size(); cell++) {
                FlowState flow = profile.state(cell);
                PlasmaState gas = flow.plasma();
                List<Double> row = new ArrayList<>(List.of(
                        profile.position(cell),
                        gas.ionizationDegree(),
                        gas.electronMoleFraction(),
                        gas.heavyTemperature(),
                        gas.electronTemperature(),
                        flow.velocity(),
                        gas.pressure(),
                        gas.massDensity(),
                        gas.electronDensity(),
                        result.radiativeLoss(cell),
                        result.radiativeFlux(cell)));
                for (int group : groups) {
                    double beta = result.groupBeta(group, profile.position(cell));
                    row.addAll(List.of(beta, 1 / (BOLTZMANN * beta)));
                }
                table.row(row);
            }
        });
    }

    private static void writePopulations(ResultFolder folder, ShockProfile profile) {
        List<String> header = new ArrayList<>(List.of("x_m"));
        for (int level = 1; level <= profile.preShock().plasma().atom().levelCount(); level++) {
            header.add(populationColumn(level));
        }
        Csv.write(folder.file(POPULATIONS), header, table -> {
            for (int cell = 0; cell < profile.size(); cell++) {
                double[] row = new double[header.size()];
                row[0] = profile.position(cell);
                System.arraycopy(profile.state(cell).plasma().populations(), 0, row, 1, row.length - 1);
                table.row(row);
            }
        });
    }

    static String populationColumn(int levelNumber) {
        return "level_" + levelNumber + "_m3";
    }

    private static void writeSpectra(ResultFolder folder, ShockResult result, double[] places) {
        Csv.write(folder.file("spectra.csv"), List.of("x_m", "wavelength_nm", "mean_intensity_W_m3_sr"), table -> {
            for (double x : places) {
                double[] intensity = result.meanIntensityAt(x);
                for (int k = 0; k < intensity.length; k++) {
                    table.row(x, result.spectralGrid().wavelength(k) * 1e9, intensity[k]);
                }
            }
        });
    }
}
