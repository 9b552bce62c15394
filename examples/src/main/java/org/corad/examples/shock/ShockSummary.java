package org.corad.examples.shock;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.corad.core.atom.Element;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.cli.ModelNames;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.shock.Convergence;
import org.corad.shock.EnergyBalance;
import org.corad.shock.FlowState;
import org.corad.shock.Headline;
import org.corad.shock.Jump;
import org.corad.shock.ShockResult;

/** A shock in a few numbers, for summary.json and for the terminal. */
final class ShockSummary {
    static final int FORMAT = 1;

    private ShockSummary() {}

    static Map<String, Object> json(ShockResult result, Map<String, Object> inputs) {
        Convergence convergence = result.convergence();
        EnergyBalance balance = result.energyBalance();
        Element element = result.shockCase().model().atom().element();
        Map<String, Object> errors = new LinkedHashMap<>();
        for (Headline headline : Headline.values()) {
            errors.put(key(headline), result.discretisationError(headline).orElse(Double.NaN));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("inputs", inputs);
        json.put("converged", convergence.converged());
        json.put("iterations", convergence.iterations());
        json.put("residual", convergence.residual());
        json.put("solve_seconds", convergence.seconds());
        json.put("pre_shock", state(result.profile().preShock()));
        json.put("post_shock", state(result.profile().postShock()));
        for (Headline headline : List.of(
                Headline.HALF_IONIZATION_DISTANCE, Headline.PEAK_IONIZATION, Headline.PEAK_ELECTRON_TEMPERATURE)) {
            json.put(key(headline), result.value(headline));
        }
        json.put("escaping_flux_W_m2", sides(balance.upstreamFlux(), balance.downstreamFlux()));
        json.put("outside_range_loss_W_m2", balance.outsideRangeLoss());
        json.put("energy_balance_error", balance.error());
        json.put("jump_energy_loss_W_m2", balance.jumpLoss());
        json.put("jump_momentum_loss_fraction", result.jumpMomentumLoss());
        json.put("discretisation_error", errors);
        json.put("domain_m", sides(result.upstreamLength(), result.downstreamLength()));
        json.put("precursor_cut_off", result.isPrecursorCutOff());
        json.put("relaxation_cut_off", result.isRelaxationCutOff());
        KineticModel model = result.shockCase().model();
        ModelNames.searchOf(model)
                .ifPresent(found -> json.put(
                        "automatic_grouping",
                        ordered(
                                "groups",
                                model.groups().stream().map(LevelGroup::name).toList(),
                                "ionization_error",
                                found.ionizationError(),
                                "T_electron_error",
                                found.temperatureError())));
        json.put("warnings", warnings(result));
        json.put(
                "grids",
                convergence.stages().stream()
                        .map(stage -> ordered(
                                "cells",
                                stage.cells(),
                                "wavelengths",
                                stage.wavelengths(),
                                "iterations",
                                stage.iterations(),
                                "seconds",
                                stage.seconds()))
                        .toList());
        json.put(
                "element",
                ordered(
                        "symbol", element.symbol(),
                        "mass_kg", element.mass(),
                        "ion_weight", element.ionWeight(),
                        "outer_electrons", element.outerElectrons()));
        return json;
    }

    static String key(Headline headline) {
        return switch (headline) {
            case PRE_SHOCK_IONIZATION -> "pre_shock_ionization_degree";
            case PRE_SHOCK_PRESSURE -> "pre_shock_pressure_Pa";
            case POST_SHOCK_PRESSURE -> "post_shock_pressure_Pa";
            case POST_SHOCK_TEMPERATURE -> "post_shock_T_heavy_K";
            case HALF_IONIZATION_DISTANCE -> "half_ionization_distance_m";
            case PEAK_IONIZATION -> "peak_ionization_degree";
            case PEAK_ELECTRON_TEMPERATURE -> "peak_T_electron_K";
            case UPSTREAM_FLUX -> "escaping_flux_upstream_W_m2";
            case DOWNSTREAM_FLUX -> "escaping_flux_downstream_W_m2";
        };
    }

    static List<String> warnings(ShockResult result) {
        List<String> warnings = new ArrayList<>();
        if (!result.convergence().converged()) {
            warnings.add("NOT CONVERGED: these numbers are the last iterate, not a solution");
        }
        if (result.isPrecursorChoked()) {
            warnings.add("the precursor chokes at the speed of sound; raise --speed");
        }
        if (result.isPrecursorCutOff()) {
            warnings.add(
                    "the domain cuts off the precursor: ionizing light reaches its upstream end; raise --upstream");
        }
        if (result.isRelaxationCutOff()) {
            warnings.add(
                    "the gas is still ionizing or cooling where it leaves the domain; raise --downstream to follow it");
        }
        if (result.shockCase().jump() == Jump.PUBLISHED) {
            EnergyBalance balance = result.energyBalance();
            warnings.add(String.format(
                    Locale.ROOT,
                    "the published jump dropped %.2g%% of the momentum flux and %.2g%% of the energy flux",
                    100 * result.jumpMomentumLoss(),
                    100 * balance.jumpLoss() / balance.incomingFlux()));
        }
        return warnings;
    }

    static void print(ShockResult result, PrintWriter out) {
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
        headline(out, "half-ionization distance", result, Headline.HALF_IONIZATION_DISTANCE, "m");
        headline(out, "peak ionization", result, Headline.PEAK_IONIZATION, "");
        headline(out, "peak electron temperature", result, Headline.PEAK_ELECTRON_TEMPERATURE, "K");
        if (result.shockCase().optics().isPresent()) {
            headline(out, "light leaving upstream", result, Headline.UPSTREAM_FLUX, "W/m2");
            headline(out, "light leaving downstream", result, Headline.DOWNSTREAM_FLUX, "W/m2");
        }
        line(out, "%-26s %.1e", "energy balance error", result.energyBalance().error());
        line(out, "%-26s %.5g m ahead, %.5g m behind", "domain", result.upstreamLength(), result.downstreamLength());
        warnings(result).forEach(warning -> line(out, "Note: %s.", warning));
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

    private static void headline(PrintWriter out, String name, ShockResult result, Headline headline, String unit) {
        double value = result.value(headline);
        OptionalDouble error = result.discretisationError(headline);
        String spread = error.isPresent() && value > 0
                ? String.format(Locale.ROOT, "  (grid error %.2f%%)", 100 * error.getAsDouble() / value)
                : "";
        line(
                out,
                "%-26s %s%s",
                name,
                String.format(Locale.ROOT, "%.5g %s", value, unit).strip(),
                spread);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void line(PrintWriter out, String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }

    private static Map<String, Object> state(FlowState flow) {
        PlasmaState gas = flow.plasma();
        return ordered(
                "pressure_Pa", gas.pressure(),
                "T_heavy_K", gas.heavyTemperature(),
                "T_electron_K", gas.electronTemperature(),
                "density_kg_m3", gas.massDensity(),
                "ionization_degree", gas.ionizationDegree(),
                "velocity_m_s", flow.velocity());
    }

    private static Map<String, Object> sides(double upstream, double downstream) {
        return ordered("upstream", upstream, "downstream", downstream);
    }

    private static Map<String, Object> ordered(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            map.put(keysAndValues[k].toString(), keysAndValues[k + 1]);
        }
        return map;
    }
}
