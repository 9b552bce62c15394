package org.corad.examples.shock.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.corad.core.thermo.Composition;
import org.corad.examples.output.Csv;
import org.corad.examples.output.Inputs;
import org.corad.examples.output.Json;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.examples.shock.plots.SpeciesPlot;
import org.corad.kinetics.collision.RateScaling;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.jspecify.annotations.Nullable;

/**
 * Writes the folder of one shock. {@link SavedShock} reads it back.
 *
 * @param instrumentFwhm blurs the emergent spectrum, in m
 */
public record ShockFiles(ShockResult result, Inputs inputs, double instrumentFwhm, boolean plots) {
    static final String SUMMARY = "summary.json";
    private static final int LONGEST_PART = 180;

    /** The part of a folder's name that tells the incoming gas, such as {@code 40kms-5Pa-5000K}. */
    public static String name(ShockCase shock) {
        return name(
                        shock.speed(),
                        shock.massDensity().orElse(shock.pressure()),
                        shock.massDensity().isPresent(),
                        shock.temperature())
                + suffix(shock.composition().orElse(null), shock.model().scaling());
    }

    /**
     * What a composition and scaled rates add to that name, such as {@code -H1-He0.1-excitation-x2}. {@code H:21} gives
     * {@code -H_21}, since {@code -H21} is that of {@code H2:1}.
     */
    public static String suffix(@Nullable Composition composition, RateScaling scaling) {
        String suffix = formerSuffix(composition, scaling);
        boolean mimicsMolecules = composition != null && composition.toString().matches("(log:)?H:2\\d.*");
        return shortened(mimicsMolecules ? suffix.replaceFirst("H", "H_") : suffix);
    }

    /** Puts a checksum in the place of an ending that would take a file's name past the 255 bytes that systems allow. */
    public static String shortened(String part) {
        return part.length() <= LONGEST_PART
                ? part
                : part.substring(0, LONGEST_PART - 37) + "-" + UUID.nameUUIDFromBytes(part.getBytes(UTF_8));
    }

    /** The suffix that release 0.2.0 gave. */
    public static String formerSuffix(@Nullable Composition composition, RateScaling scaling) {
        String text = (composition == null ? "" : "," + composition)
                + (scaling.equals(RateScaling.none()) ? "" : "," + scaling);
        return text.replace("=", "-x").replace(",", "-").replace(":", "");
    }

    public static String name(double speed, double amount, boolean isDensity, double temperature) {
        return Csv.number(speed / 1e3) + "kms-" + Csv.number(amount) + (isDensity ? "kgm3-" : "Pa-")
                + Csv.number(temperature) + "K";
    }

    /** The precursor, the relaxation zone and the cooling zone: in the paper's case -10 m, about 2 m, and 20 m. */
    public static double[] typicalPlaces(ShockResult result) {
        double half = result.value(Headline.HALF_IONIZATION_DISTANCE);
        double cooling = Math.min(Math.max(result.downstreamLength() / 25, 4 * half), result.downstreamLength());
        return Arrays.stream(new double[] {-ShockPlots.precursorScale(result) / 200, half, cooling})
                .map(x -> new BigDecimal(x)
                        .round(new MathContext(2, RoundingMode.DOWN))
                        .doubleValue())
                .distinct()
                .toArray();
    }

    /** The columns of profile.csv, by name. */
    public static Map<String, double[]> profileColumns(ShockResult result) {
        return ShockTables.profileColumns(result);
    }

    public ShockFiles withoutPlots() {
        return new ShockFiles(result, inputs, instrumentFwhm, false);
    }

    /** Writes every file and commits the folder. The summary comes last, so where it is the rest is whole. */
    public void write(ResultFolder folder, double[] places) {
        write(folder, places, Map.of());
    }

    /** Does the same, with more entries in the summary. */
    public void write(ResultFolder folder, double[] places, Map<String, Object> more) {
        // The plots are drawn while the tables are written.
        if (plots) {
            ShockPlots.write(folder, result, places);
            SpeciesPlot.write(folder, result);
        }
        if (result.shockCase().optics().isPresent()) {
            new ObservedLight(result, instrumentFwhm).write(folder, plots);
        }
        ShockTables.write(folder, result, places);
        Map<String, Object> summary = ShockSummary.json(result, inputs.values());
        summary.putAll(more);
        Json.write(folder.file(SUMMARY), summary);
        folder.commit();
    }

    /** What summary.json would hold. */
    public JsonObject summary() {
        return Json.tree(ShockSummary.json(result, inputs.values())).getAsJsonObject();
    }
}
