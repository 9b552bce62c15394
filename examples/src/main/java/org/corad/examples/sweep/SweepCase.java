package org.corad.examples.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.corad.examples.shock.files.SavedShock;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.shock.ShockProfile;
import org.jspecify.annotations.Nullable;

/** One case of a sweep, in SI units. */
record SweepCase(double speed, double pressure, double temperature) {
    enum Status {
        CONVERGED,
        NOT_CONVERGED,
        REFUSED
    }

    /** The columns of sweep.csv that come from a case's summary, as a name and the chain of keys there. */
    private static final List<List<String>> COLUMNS = List.of(
            List.of("iterations", "iterations"),
            List.of("solve_seconds", "solve_seconds"),
            List.of("energy_balance_error", "energy_balance_error"),
            List.of("pre_shock_ionization_degree", "pre_shock", "ionization_degree"),
            List.of("pre_shock_pressure_Pa", "pre_shock", "pressure_Pa"),
            List.of("pre_shock_T_heavy_K", "pre_shock", "T_heavy_K"),
            List.of("post_shock_pressure_Pa", "post_shock", "pressure_Pa"),
            List.of("post_shock_T_heavy_K", "post_shock", "T_heavy_K"),
            List.of("half_ionization_distance_m", "half_ionization_distance_m"),
            List.of("peak_ionization_degree", "peak_ionization_degree"),
            List.of("peak_T_electron_K", "peak_T_electron_K"),
            List.of("escaping_flux_upstream_W_m2", "escaping_flux_W_m2", "upstream"),
            List.of("escaping_flux_downstream_W_m2", "escaping_flux_W_m2", "downstream"),
            List.of("upstream_m", "domain_m", "upstream"),
            List.of("downstream_m", "domain_m", "downstream"));

    /** How a case ended. Only a converged one has a profile. */
    record Outcome(
            SweepCase of,
            Status status,
            @Nullable SavedShock saved,
            @Nullable ShockProfile profile,
            String note) {
        String statusName() {
            return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        List<Object> row() {
            List<Object> row = new ArrayList<>(
                    List.of(of.speed / 1e3, of.pressure, of.temperature, statusName(), status == Status.CONVERGED));
            for (List<String> column : COLUMNS) {
                String[] keys = column.subList(1, column.size()).toArray(String[]::new);
                row.add(saved == null || saved.entry(keys).isJsonNull() ? Double.NaN : saved.number(keys));
            }
            row.addAll(List.of(saved == null ? "" : of.folderName(), note));
            return row;
        }
    }

    static List<String> header() {
        List<String> header =
                new ArrayList<>(List.of("speed_km_s", "pressure_Pa", "temperature_K", "status", "converged"));
        COLUMNS.forEach(column -> header.add(column.get(0)));
        header.addAll(List.of("folder", "note"));
        return header;
    }

    String folderName() {
        return ShockFiles.name(speed, pressure, temperature);
    }

    /** How unlike two shocks are; 1 is about as far as a restart still helps. */
    double distanceTo(SweepCase other) {
        return 5 * Math.abs(Math.log(speed / other.speed))
                + 0.5 * Math.abs(Math.log(pressure / other.pressure))
                + 4 * Math.abs(Math.log(temperature / other.temperature));
    }
}
