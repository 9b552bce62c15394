package org.corad.examples.shock.files;

import static org.corad.core.Constants.ELECTRON_VOLT;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.internal.NumberTable;
import org.corad.core.internal.Populations;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.Json;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.shock.FlowState;
import org.corad.shock.ShockProfile;
import org.hipparchus.util.MathArrays;

/** The folder of a shock, read back. Its tables may have been through a spreadsheet since. */
public record SavedShock(Path folder, JsonObject summary) {
    public static SavedShock read(Path folder) {
        Path file = folder.resolve(ShockFiles.SUMMARY);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    folder + " has no " + ShockFiles.SUMMARY + "; give a folder that corad shock wrote");
        }
        var saved = new SavedShock(folder, Json.read(file));
        double format = saved.number("format");
        if (format != ShockSummary.FORMAT) {
            throw new IllegalArgumentException(file + " has format " + saved.entry("format")
                    + "; this version reads format " + ShockSummary.FORMAT);
        }
        return saved;
    }

    /** The number under a chain of keys in the summary. */
    public double number(String... keys) {
        JsonElement entry = entry(keys);
        if (!entry.isJsonPrimitive() || !entry.getAsString().matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
            throw new IllegalArgumentException(folder.resolve(ShockFiles.SUMMARY) + ": " + String.join(".", keys)
                    + " = " + entry + " must be a number");
        }
        return entry.getAsDouble();
    }

    public JsonElement entry(String... keys) {
        JsonElement entry = summary;
        for (String key : keys) {
            if (!entry.isJsonObject() || !entry.getAsJsonObject().has(key)) {
                throw new IllegalArgumentException(folder.resolve(ShockFiles.SUMMARY) + " lacks "
                        + String.join(".", keys) + ", which a saved shock needs");
            }
            entry = entry.getAsJsonObject().get(key);
        }
        return entry;
    }

    /** The gas in every cell. Its atom has the saved levels but no lines. */
    public ShockProfile profile() {
        Atom atom = atom();
        double[][] flow = columns(
                ShockTables.PROFILE,
                List.of("x_m", "velocity_m_s", "electron_density_m3", "T_heavy_K", "T_electron_K"));
        double[][] populations = columns(
                ShockTables.POPULATIONS,
                IntStream.rangeClosed(1, atom.levelCount())
                        .mapToObj(ShockTables::populationColumn)
                        .toList());
        double[] positions = Arrays.stream(flow).mapToDouble(row -> row[0]).toArray();
        int ahead = (int) Arrays.stream(positions).filter(x -> x < 0).count();
        if (populations.length != flow.length || ahead == 0 || ahead == flow.length) {
            throw new IllegalArgumentException(
                    folder + " has " + flow.length + " rows in " + ShockTables.PROFILE + " and " + populations.length
                            + " in " + ShockTables.POPULATIONS + "; both need the same cells, on both sides of x = 0");
        }
        List<FlowState> states = new ArrayList<>();
        Optional<SavedMixture> mixture =
                mixture(atom).map(gas -> new SavedMixture(gas, names -> columns(ShockTables.PROFILE, names)));
        for (int cell = 0; cell < flow.length; cell++) {
            double[] row = flow[cell];
            PlasmaState gas = PlasmaState.of(atom, populations[cell], row[2], row[3], row[4]);
            states.add(new FlowState(mixture.isPresent() ? mixture.get().around(gas, cell) : gas, row[1]));
        }
        PlasmaState last = states.get(ahead - 1).plasma();
        return new ShockProfile(positions, states, side("pre_shock", last), side("post_shock", last));
    }

    /** The saved gas, unless it is one atom and its ion. Its rates are not the saved ones. */
    private Optional<Mixture> mixture(Atom atom) {
        KineticModel main = StateToState.of(Collisions.drawin(atom).withElastic(MomentumTransfer.constant(0)));
        Mixture gas = input("composition")
                .map(text -> Mixture.of(Composition.parse(text), main))
                .orElseGet(() -> Mixture.of(main))
                .withIons(input("ions").equals(Optional.of("all")) ? Ions.ALL : Ions.SINGLE);
        return Optional.of(gas)
                .filter(each -> each.allowsMolecules() || each.models().size() > 1);
    }

    private Optional<String> input(String key) {
        return summary.get("inputs") instanceof JsonObject inputs && inputs.has(key)
                ? Optional.of(inputs.get(key).toString().replace("\"", ""))
                : Optional.empty();
    }

    /** The summary has no populations, so the rest of the gas is shared out as in the last cell ahead of the shock. */
    private FlowState side(String key, PlasmaState last) {
        PlasmaState like = last.compressed(number(key, "density_kg_m3") / last.massDensity());
        double ions = like.nucleusDensity() * number(key, "ionization_degree");
        double neutral = (like.nucleusDensity() - ions) / (like.atomDensity() + 2 * like.moleculeDensity());
        double charged = like.nucleusDensity() * like.ionizationDegree();
        Populations gas = Populations.of(like);
        for (int s = 0; s < gas.byKind().length && gas.species().elements[s] == 0; s++) {
            double factor = gas.species().charges[s] == 0 ? neutral : charged > 0 ? ions / charged : 0;
            gas.byKind()[s] = MathArrays.scale(factor, gas.byKind()[s]);
        }
        return new FlowState(
                gas.toPlasma(number(key, "T_heavy_K"), number(key, "T_electron_K")), number(key, "velocity_m_s"));
    }

    private Atom atom() {
        var element = new Element(
                entry("element", "symbol").toString().replace("\"", ""),
                number("element", "mass_kg"),
                number("element", "ion_weight"),
                (int) number("element", "outer_electrons"));
        double[][] levels = columns(ShockTables.LEVELS, List.of("energy_eV", "weight"));
        int count = levels.length - 1;
        Atom.Builder atom = Atom.builder(
                element.symbol() + ", " + count + " saved levels", element, levels[count][0] * ELECTRON_VOLT);
        for (int level = 0; level < count; level++) {
            atom.level(new Level(Integer.toString(level + 1), levels[level][0] * ELECTRON_VOLT, levels[level][1]));
        }
        return atom.build();
    }

    /** By row, the numbers in the named columns. */
    private double[][] columns(String fileName, List<String> names) {
        TextFile file = TextFile.read(folder.resolve(fileName));
        String expected = "the columns " + names.get(0) + " to " + names.get(names.size() - 1);
        TextTable table = TextTable.find(
                file, expected, cells -> names.stream().allMatch(name -> NumberTable.indexOf(cells, name) >= 0));
        NumberTable numbers = table.numbers(Integer.MAX_VALUE);
        int[] indices = names.stream().mapToInt(numbers::column).toArray();
        double[][] rows = numbers.rows().stream()
                .map(row -> Arrays.stream(indices)
                        .mapToDouble(column -> table.number(row, column))
                        .toArray())
                .toArray(double[][]::new);
        if (rows.length == 0) {
            throw file.error(0, "there are no rows below the header");
        }
        return rows;
    }
}
