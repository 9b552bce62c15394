package org.corad.examples.shock.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.corad.core.atom.Element;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.GroupedModel;
import org.corad.shock.Convergence;
import org.corad.shock.EnergyBalance;
import org.corad.shock.FlowState;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;

/** A shock in a few numbers, for summary.json. */
final class ShockSummary {
    static final int FORMAT = 1;

    private ShockSummary() {}

    static Map<String, Object> json(ShockResult result, Map<String, Object> inputs) {
        Convergence convergence = result.convergence();
        EnergyBalance balance = result.energyBalance();
        Element element = result.shockCase().model().atom().element();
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
            double value = result.value(headline);
            json.put(key(headline), value == 0 || result.hasMeaning(headline) ? value : Double.NaN);
        }
        json.put("escaping_flux_W_m2", sides(balance.upstreamFlux(), balance.downstreamFlux()));
        json.put("entering_flux_W_m2", sides(balance.enteringUpstream(), balance.enteringDownstream()));
        json.put("outside_range_loss_W_m2", balance.outsideRangeLoss());
        json.put("energy_balance_error", balance.error());
        json.put("jump_energy_loss_W_m2", balance.jumpLoss());
        json.put("jump_momentum_loss_fraction", result.jumpMomentumLoss());
        json.put("numerical_error", errors(result, result::numericalError));
        json.put("discretisation_error", errors(result, result::discretisationError));
        json.put("domain_error", errors(result, result::domainError));
        json.put("domain_m", sides(result.upstreamLength(), result.downstreamLength()));
        json.put("precursor_cut_off", result.isPrecursorCutOff());
        json.put("relaxation_cut_off", result.isRelaxationCutOff());
        KineticModel model = result.shockCase().model();
        if (model instanceof GroupedModel grouped && grouped.grouping() instanceof AutomaticGrouping found) {
            json.put(
                    "automatic_grouping",
                    ordered(
                            "groups",
                            model.groups().stream().map(LevelGroup::name).toList(),
                            "ionization_error",
                            found.ionizationError(),
                            "T_electron_error",
                            found.temperatureError()));
        }
        json.put("warnings", ShockWarnings.of(result));
        json.put(
                "limits_passed",
                result.warnings().stream()
                        .map(warning -> ordered(
                                "kind", warning.kind().name(), "value", warning.value(), "limit", warning.limit()))
                        .toList());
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
        if (result.shockCase().optics().isPresent()) {
            var lines = result.emergentLines();
            json.put(
                    "seen_from_upstream",
                    ordered("line_flux_W_m2", lines.fluxes(), "balmer_decrement", lines.balmerDecrement()));
        }
        return json;
    }

    private static Map<String, Object> errors(ShockResult result, Function<Headline, OptionalDouble> error) {
        Map<String, Object> errors = new LinkedHashMap<>();
        for (Headline headline : Headline.values()) {
            errors.put(
                    key(headline),
                    result.hasMeaning(headline) ? error.apply(headline).orElse(Double.NaN) : Double.NaN);
        }
        return errors;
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
