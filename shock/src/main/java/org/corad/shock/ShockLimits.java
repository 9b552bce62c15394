package org.corad.shock;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.internal.model.ModelLimits;
import org.corad.radiation.Optics;
import org.corad.shock.internal.radiation.RadiationField;
import org.corad.shock.internal.strategy.DomainRule;
import org.corad.shock.internal.strategy.GridSolution;
import org.corad.shock.internal.strategy.OwnZone;

/** Finds the warnings of a solved shock. */
final class ShockLimits {
    /** From an ionization degree this small, no length would bring an avalanche. */
    private static final double HOPELESS = 1e-12;

    private ShockLimits() {}

    static List<Warning> of(ShockResult result) {
        ShockCase shock = result.shockCase();
        ShockProfile profile = result.profile();
        var warnings = new Warnings();
        for (int cell = 0; cell < profile.size(); cell++) {
            PlasmaState gas = profile.state(cell).plasma();
            warnings.plasma(gas).molecules(gas, "let them form with --composition solar or H2:1");
        }
        // Impacts decide the gas only behind the jump, where it starts with the precursor's electrons.
        ModelLimits.checkElectrons(shock.model(), List.of(profile.postShock().plasma()), warnings);
        if (shock.optics().isPresent() || shock.trappedRadiation().isPresent()) {
            warnings.decays(shock.model().atom());
        }
        shock.optics()
                .flatMap(Optics::reducedSpectrum)
                .ifPresent(spectrum -> warnings.addAll(spectrum.warnings(result.emergentSpectrum())));
        checkUpstream(result.solution(), warnings);
        checkDownstream(result, warnings);
        checkEnteringLight(result, warnings);
        if (result.isChecked()) {
            checkErrors(result, warnings);
        }
        return warnings.toList();
    }

    private static void checkUpstream(GridSolution solution, Warnings warnings) {
        ShockProfile profile = solution.profile();
        warnings.check(
                WarningKind.INFLOW_RECOMBINES,
                DomainRule.inflowRecombination(solution),
                "the incoming gas recombines on its way in, so the result depends on the length that --upstream sets",
                "");
        RadiationField radiation = solution.radiation();
        if (radiation != null) {
            FlowState entering = profile.state(0);
            warnings.irradiation(
                    entering.plasma(),
                    entering.velocity(),
                    radiation.ionizingFlux[solution.grid().shock()]);
        }
        warnings.check(
                WarningKind.PRECURSOR_CUT_OFF,
                DomainRule.precursorLeak(solution),
                "the domain cuts off the precursor: ionizing light reaches its upstream end",
                "raise --upstream");
    }

    /** A gas that does not ionize in the longest domain that the solver tries is not told to try a longer one. */
    private static void checkDownstream(ShockResult result, Warnings warnings) {
        double gain = result.headlines().ionizedFraction();
        double tail = relaxationTail(result);
        if (WarningKind.NO_IONIZATION.isBeyond(gain)) {
            boolean cutShort = result.shockCase().downstreamLength().isPresent()
                    && result.value(Headline.PEAK_IONIZATION) > HOPELESS
                    && !isTakenOver(result);
            warnings.check(
                    WarningKind.NO_IONIZATION,
                    gain,
                    cutShort
                            ? "the gas does not ionize within the domain"
                            : (isTakenOver(result) ? "the shock itself never ionizes the gas" : "the gas never ionizes")
                                    + ", so it has no half-ionization distance",
                    cutShort ? "raise --downstream" : "");
        } else if (WarningKind.RELAXATION_CUT_OFF.isBeyond(tail)) {
            warnings.check(
                    WarningKind.RELAXATION_CUT_OFF,
                    tail,
                    "the gas is still ionizing or cooling where it leaves the domain",
                    "raise --downstream to follow it");
        } else if (result.shockCase().optics().isPresent()) {
            warnings.check(
                    WarningKind.SHORT_DOMAIN,
                    result.value(Headline.HALF_IONIZATION_DISTANCE) / result.downstreamLength(),
                    "light from gas beyond the domain may reach the gas that ionizes, so the result may depend on the length",
                    "raise --downstream, and compare");
        }
    }

    /** What changes in the far half of the length is not the shock's relaxation if that has ended before. */
    static double relaxationTail(ShockResult result) {
        return isTakenOver(result) ? 0 : DomainRule.relaxationTail(result.solution());
    }

    private static boolean isTakenOver(ShockResult result) {
        return OwnZone.endsEarly(result.shockCase(), result.solution());
    }

    private static void checkEnteringLight(ShockResult result, Warnings warnings) {
        double highest = result.profile().peak(PlasmaState::ionizationDegree);
        warnings.check(
                WarningKind.LIT_BOUNDARY,
                highest / result.value(Headline.PEAK_IONIZATION),
                String.format(
                        Locale.ROOT,
                        "%s ionizes the gas further on, up to %.3g, so the peaks and the distance are those of the "
                                + "shock's own zone, which ends at %.4g m",
                        result.shockCase().starlight().isPresent() ? "the star" : "the light that enters",
                        highest,
                        OwnZone.end(result.shockCase(), result.solution())),
                "");
    }

    private static void checkErrors(ShockResult result, Warnings warnings) {
        ShockCase shock = result.shockCase();
        boolean mayBeSought = shock.preset() != Preset.REFINED
                && shock.optics().isPresent()
                && shock.upstreamLength().isEmpty()
                && shock.downstreamLength().isEmpty();
        checkError(
                result,
                WarningKind.DOMAIN_ERROR,
                result::domainError,
                "a longer domain",
                "compare on equal lengths, or give --upstream and --downstream those of the real gas"
                        + (mayBeSought ? ", or let --preset refined seek lengths that suffice" : ""),
                warnings);
        checkError(
                result,
                WarningKind.GRID_ERROR,
                result::discretisationError,
                "finer grids",
                shock.optics()
                        .map(optics -> optics.reducedSpectrum().isPresent()
                                ? "raise --refine or --angles, or train a spectrum of more nodes"
                                : "raise --refine, --angles or --line-nodes")
                        .orElse("raise --refine"),
                warnings);
    }

    private static void checkError(
            ShockResult result,
            WarningKind kind,
            Function<Headline, OptionalDouble> errors,
            String other,
            String remedy,
            Warnings warnings) {
        double worst = 0;
        List<String> moves = new ArrayList<>();
        for (Headline headline : Headline.values()) {
            OptionalDouble error = errors.apply(headline);
            if (error.isEmpty()) {
                String finding = "the error estimate gave up before it had solved the shock on " + other
                        + ", so it may be quite another there";
                warnings.check(kind, Double.POSITIVE_INFINITY, finding, remedy);
                return;
            }
            double change = error.getAsDouble() / Math.abs(result.value(headline));
            if (result.hasMeaning(headline) && kind.isBeyond(change)) {
                worst = Math.max(worst, change);
                moves.add(String.format(Locale.ROOT, "the %s by %.0f%%", words(headline), 100 * change));
            }
        }
        warnings.check(kind, worst, other + " may move " + String.join(", ", moves), remedy);
    }

    private static String words(Headline headline) {
        return headline.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("^(pre|post|half)_", "$1-")
                .replace('_', ' ');
    }
}
