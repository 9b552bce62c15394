package org.corad.examples.shock.files;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.shock.plots.ShockPlots;
import org.corad.shock.Convergence;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSensitivity;
import org.jspecify.annotations.Nullable;

/** A shock in a few lines, for the terminal. */
public final class ShockReport {
    private ShockReport() {}

    public static void print(ShockResult result, @Nullable ShockUncertainty uncertainty, PrintWriter out) {
        Convergence convergence = result.convergence();
        line(
                out,
                "Shock at %s (%s)",
                ShockPlots.describe(result.shockCase()),
                result.shockCase().model().atom());
        line(
                out,
                "%s after %d iterations (%d on the last grid of %d cells and %d wavelengths) in %.2f s",
                convergence.converged() ? "Converged" : "NOT converged",
                convergence.iterations(),
                convergence.finest().iterations(),
                convergence.finest().cells(),
                convergence.finest().wavelengths(),
                convergence.seconds());
        line(out, "%n%-12s %12s %12s %14s %12s", "", "p (Pa)", "T_heavy (K)", "T_electron (K)", "ionization");
        side(out, "pre-shock", result.profile().preShock().plasma());
        side(out, "post-shock", result.profile().postShock().plasma());
        out.println();
        headline(out, "pre-shock ionization", result, uncertainty, Headline.PRE_SHOCK_IONIZATION, "");
        headline(out, "half-ionization distance", result, uncertainty, Headline.HALF_IONIZATION_DISTANCE, "m");
        headline(out, "peak ionization", result, uncertainty, Headline.PEAK_IONIZATION, "");
        headline(out, "peak electron temperature", result, uncertainty, Headline.PEAK_ELECTRON_TEMPERATURE, "K");
        if (result.shockCase().optics().isPresent()) {
            result.shockCase()
                    .starlight()
                    .ifPresent(kelvin -> out.printf(
                            Locale.ROOT,
                            "%-26s %.5g W/m2 from a star of %.0f K%n",
                            "light entering downstream",
                            result.energyBalance().enteringDownstream(),
                            kelvin));
            headline(out, "light leaving upstream", result, uncertainty, Headline.UPSTREAM_FLUX, "W/m2");
            headline(out, "light leaving downstream", result, uncertainty, Headline.DOWNSTREAM_FLUX, "W/m2");
        }
        if (result.shockCase().trappedRadiation().isPresent()) {
            line(
                    out,
                    "%-26s %.5g W/m2",
                    "light leaving sideways",
                    result.energyBalance().radiated());
        }
        line(out, "%-26s %.1e", "energy balance error", result.energyBalance().error());
        line(out, "%-26s %.5g m ahead, %.5g m behind", "domain", result.upstreamLength(), result.downstreamLength());
        if (uncertainty != null) {
            uncertainty.describe().forEach(out::println);
        }
        ShockWarnings.of(result).forEach(warning -> line(out, "Note: %s.", warning));
    }

    private static void side(PrintWriter out, String name, PlasmaState gas) {
        line(
                out,
                "%-12s %12.5g %12.0f %14.0f %12.4g",
                name,
                gas.pressure(),
                gas.heavyTemperature(),
                gas.electronTemperature(),
                gas.ionizationDegree());
    }

    private static void headline(
            PrintWriter out,
            String name,
            ShockResult result,
            @Nullable ShockUncertainty uncertainty,
            Headline headline,
            String unit) {
        if (!result.hasMeaning(headline)) {
            line(out, "%-26s none", name);
            return;
        }
        double value = result.value(headline);
        OptionalDouble grids = result.discretisationError(headline);
        OptionalDouble domain = result.domainError(headline);
        List<String> errors = new ArrayList<>();
        if ((grids.isPresent() || domain.isPresent()) && value > 0) {
            errors.add("error " + percent(result.numericalError(headline), value) + ": grid error "
                    + percent(grids, value) + ", domain error " + percent(domain, value));
        }
        if (uncertainty != null) {
            ShockSensitivity.Range range = uncertainty.range(headline);
            errors.add(String.format(Locale.ROOT, "physical error: %.5g to %.5g", range.low(), range.high()));
        }
        String spread = errors.isEmpty() ? "" : "  (" + String.join("; ", errors) + ")";
        line(
                out,
                "%-26s %s%s",
                name,
                String.format(Locale.ROOT, "%.5g %s", value, unit).strip(),
                spread);
    }

    private static String percent(OptionalDouble error, double value) {
        return error.isEmpty() ? "unknown" : String.format(Locale.ROOT, "%.2f%%", 100 * error.getAsDouble() / value);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void line(PrintWriter out, String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
