package org.corad.examples.options;

import org.corad.core.internal.Require;
import org.corad.examples.output.Inputs;
import org.corad.radiation.Optics;
import org.corad.shock.ShockCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a shock's radiation. */
final class LightOptions {
    private enum Radiation {
        FULL,
        CONTINUUM,
        TRAPPED,
        NONE
    }

    @Option(
            names = "--radiation",
            paramLabel = "KIND",
            description = "full (default), continuum, none, or trapped: no transfer, light into the ground state stays"
                    + " where it is made, and the rest escapes.")
    private Radiation radiation = Radiation.FULL;

    @Option(
            names = "--spectrum",
            paramLabel = "MIN:MAX",
            description = "Transferred wavelengths in Angstrom (default: by preset).")
    private @Nullable String spectrum;

    @Option(names = "--angles", paramLabel = "N", description = "Directions in each hemisphere (default 6).")
    private @Nullable Integer angles;

    @Option(names = "--line-nodes", paramLabel = "N", description = "Wavelengths across each line (default 51).")
    private @Nullable Integer lineNodes;

    @Option(
            names = "--instrument-fwhm",
            paramLabel = "WIDTH",
            description = "Blurs the emergent spectrum by a Gaussian of this width in Angstrom.")
    private @Nullable String instrumentFwhm;

    @Option(
            names = "--starlight",
            paramLabel = "K",
            description = "A black body of this temperature lights the downstream end (default: none).")
    private @Nullable String starlight;

    @Option(names = SpectrumName.OPTION, paramLabel = "N|FILE", description = SpectrumName.HELP)
    private SpectrumName reduced = SpectrumName.NONE;

    @Mixin
    private LineOptions lines = new LineOptions();

    boolean isTrapped() {
        return radiation == Radiation.TRAPPED;
    }

    boolean isOff() {
        return radiation == Radiation.NONE;
    }

    void apply(PhysicsOptions physics, ShockCase.Builder shock) {
        instrumentFwhm(); // refused before the solve, not after it
        if (isTrapped()) {
            shock.trappedRadiation(physics.continuum());
            return;
        }
        shock.optics(isOff() ? optics(physics) : reduced.apply(optics(physics), physics));
        if (radiation == Radiation.NONE) {
            shock.withoutRadiation();
        } else if (starlight != null) {
            shock.starlight(Quantity.TEMPERATURE.parse("--starlight", starlight));
        }
    }

    private Optics optics(PhysicsOptions physics) {
        Optics optics = physics.preset().optics(physics.continuum());
        if (spectrum != null) {
            double[] range = Quantity.WAVELENGTH.interval("--spectrum", spectrum);
            optics = optics.withRange(range[0], range[1]);
        }
        if (angles != null) {
            optics = optics.withAngles(angles);
        }
        if (lineNodes != null) {
            optics = optics.withNodesPerLine(lineNodes);
        }
        if (radiation == Radiation.CONTINUUM) {
            physics.noteIgnored(
                    "--radiation continuum leaves out the lines",
                    Ignored.optionsOf(new LineOptions()).toArray(String[]::new));
            return optics.withoutLines().withDopplerShifts(false);
        }
        return isOff() ? optics : lines.apply(optics, physics);
    }

    /** In m; 0 for a perfect instrument. */
    double instrumentFwhm() {
        return instrumentFwhm == null
                ? 0
                : Require.inRange(
                        "--instrument-fwhm",
                        Quantity.WAVELENGTH.parse("--instrument-fwhm", instrumentFwhm),
                        0,
                        1e-8,
                        "m");
    }

    void addInputs(ShockCase shock, Inputs inputs) {
        inputs.put("radiation", Choices.word(radiation));
        shock.optics().ifPresent(optics -> {
            inputs.put(
                    "spectrum_angstrom", new double[] {optics.minWavelength() / 1e-10, optics.maxWavelength() / 1e-10});
            inputs.put("angles", optics.angles());
            inputs.put("line_nodes", optics.nodesPerLine());
            LineOptions.addInputs(optics.withReducedSpectrum(null), shock.preset(), inputs);
            SpectrumName.addInputs(optics, inputs);
            inputs.put("starlight_K", shock.starlight().orElse(0), 0.0);
        });
        inputs.put("instrument_fwhm_angstrom", instrumentFwhm() / 1e-10);
    }
}
