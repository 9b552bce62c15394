package org.corad.examples.shock.files;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.Csv;
import org.corad.examples.output.LevelTable;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.shock.FlowState;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;

/** The tables of a shock's folder. */
final class ShockTables {
    static final String PROFILE = "profile.csv";
    static final String POPULATIONS = "populations.csv";
    static final String LEVELS = "levels.csv";

    private ShockTables() {}

    static void write(ResultFolder folder, ShockResult result, double[] places) {
        writeProfile(folder, result);
        writePopulations(folder, result.profile());
        Csv.write(
                folder.file(LEVELS),
                LevelTable.HEADER,
                table -> LevelTable.writeRows(table, result.shockCase().model().atom()));
        if (result.shockCase().optics().isPresent()) {
            writeSpectra(folder, result, places);
        }
    }

    private static void writeProfile(ResultFolder folder, ShockResult result) {
        Map<String, double[]> columns = profileColumns(result);
        Csv.write(folder.file(PROFILE), List.copyOf(columns.keySet()), table -> {
            for (int cell = 0; cell < result.profile().size(); cell++) {
                List<Double> row = new ArrayList<>();
                for (double[] column : columns.values()) {
                    row.add(column[cell]);
                }
                table.row(row);
            }
        });
    }

    static Map<String, double[]> profileColumns(ShockResult result) {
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
        int[] groups = ShockPlots.heatedGroups(result);
        for (int group : groups) {
            header.addAll(List.of("beta_group_" + (group + 1) + "_per_J", "T_group_" + (group + 1) + "_K"));
        }
        ShockProfile profile = result.profile();
        profile.preShock().plasma().speciesDensities().keySet().forEach(name -> header.add(speciesColumn(name)));
        Map<String, double[]> columns = new LinkedHashMap<>();
        header.forEach(name -> columns.put(name, new double[profile.size()]));
        List<double[]> inOrder = List.copyOf(columns.values());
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
            row.addAll(gas.speciesDensities().values());
            for (int k = 0; k < row.size(); k++) {
                inOrder.get(k)[cell] = row.get(k);
            }
        }
        return columns;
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

    static String speciesColumn(String species) {
        return "n_" + species + "_m3";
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
