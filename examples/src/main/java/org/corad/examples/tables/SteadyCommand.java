package org.corad.examples.tables;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.light.Continuum;
import org.corad.core.validity.WarningKind;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.options.ScaleOptions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.NeutralGas;
import org.corad.kinetics.steady.SteadyRates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "steady",
        description = {
            "Prints effective ionization and recombination, cooling and line emissivities at steady state.",
            "Powers are in W m3, per electron and per heavy particle; those marked ionizing are per ground-state"
                    + " atom, and those marked recombining per ion."
        })
public final class SteadyCommand extends Subcommand {

    enum Case {
        A,
        B
    }

    @Option(
            names = "--temperature",
            required = true,
            paramLabel = "K[,K...]",
            description = "Required. Electron temperatures; also FIRST:LAST:STEP or FIRST:LAST:xFACTOR.")
    private String temperatures = "";

    @Option(
            names = "--electron-density",
            required = true,
            paramLabel = "N[,N...]",
            description = "Required. Electron densities per m3; ranges as for the temperature.")
    private String densities = "";

    @Option(
            names = "--case",
            paramLabel = "A|B",
            description = "A (default): all light leaves. B: the Lyman continuum and lines above Lyman alpha do not.")
    private Case opacity = Case.A;

    @Option(
            names = "--populations",
            description = "Prints each level's fraction of the heavy particles instead; the ion is +.")
    private boolean populations;

    @Option(
            names = "--labels",
            description = "Adds the levels' labels to the populations, as argon, helium and --neutral-density do.")
    private boolean labels;

    @Option(
            names = {"--wavelengths", "--wavelength"},
            paramLabel = "NM[,NM...]",
            description = "Prints these lines instead, a row each: in air or vacuum, in nm or Angstrom; or all.")
    private @Nullable String wavelengths;

    @Option(
            names = "--neutral-density",
            paramLabel = "N",
            description = "Ground-state atoms per m3, which transport holds; adds emissivities in W per m3.")
    private @Nullable String neutralDensity;

    @Option(names = "--gas-temperature", paramLabel = "K", description = "Of those atoms (default 300).")
    private String gasTemperature = "300";

    @Option(
            names = "--size",
            paramLabel = "M",
            description = "The plasma's radius, over which those atoms trap their resonance light.")
    private @Nullable String size;

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    @Override
    public Integer call() {
        double[] ts = Quantity.TEMPERATURE.list("--temperature", temperatures);
        double[] ns = Quantity.NUMBER_DENSITY.list("--electron-density", densities);
        Arrays.stream(ts).forEach(t -> Require.inRange("--temperature", t, 1, 1e9, "K"));
        Arrays.stream(ns).forEach(n -> Require.inRange("--electron-density", n, 1e-6, 1e30, "1/m3"));
        Quantity.requireRows(
                ts.length + " temperatures times " + ns.length + " densities", (long) ts.length * ns.length, 100_000);
        Atom atom = physics.atom();
        List<ChosenLine> lines =
                wavelengths == null ? ChosenLine.usual(atom) : ChosenLine.at(wavelengths, atom, physics::note);
        NeutralGas gas = neutralGas();
        SteadyRates rates = rates(gas);
        List<EffectiveCoefficients> points;
        try {
            points = Arrays.stream(ts)
                    .boxed()
                    .flatMap(t -> Arrays.stream(ns).mapToObj(n -> rates.at(t, n)))
                    .toList();
        } catch (IllegalStateException e) {
            err().println("corad: not converged: " + e.getMessage());
            return Corad.NOT_CONVERGED;
        }
        noteLimits(points);
        physics.noteBetterRates();
        var tables =
                new SteadyTables(atom, points, gas == null ? OptionalDouble.empty() : OptionalDouble.of(gas.density()));
        if (populations) {
            physics.noteIgnored("--populations prints no lines", "--wavelengths");
            boolean isNoble = !atom.element().isHydrogen() && !physics.isAtomFromFiles();
            tables.printPopulations(labels || gas != null || isNoble, out());
        } else if (wavelengths != null) {
            tables.printLines(lines, out());
        } else {
            if (!atom.element().isHydrogen()) {
                lines.forEach(line -> physics.note(line.name() + " is " + line.describe(atom)));
            }
            tables.printCoefficients(lines, out());
        }
        return Corad.DONE;
    }

    /** The reader of an atom's files has already named its levels without a decay. */
    private void noteLimits(List<EffectiveCoefficients> points) {
        var warnings = new Warnings();
        points.forEach(at -> warnings.addAll(at.warnings()));
        warnings.toList().stream()
                .filter(warning -> !warning.kind().equals(WarningKind.NO_DECAY))
                .forEach(warning -> physics.note((points.size() == 1 ? "" : "in some rows, ") + warning));
    }

    private @Nullable NeutralGas neutralGas() {
        if (neutralDensity == null) {
            if (size != null) {
                throw new IllegalArgumentException(
                        "--size needs --neutral-density, since the atoms are what traps light");
            }
            physics.noteIgnored("it goes with --neutral-density", "--gas-temperature");
            physics.noteIgnored("no atoms strike without --neutral-density", "--atom-impact");
            return null;
        }
        return new NeutralGas(
                Quantity.NUMBER_DENSITY.parse("--neutral-density", neutralDensity),
                Quantity.TEMPERATURE.parse("--gas-temperature", gasTemperature));
    }

    private SteadyRates rates(@Nullable NeutralGas gas) {
        KineticModel model = physics.isothermalModel().withScaling(scale.single());
        scale.noteAbsent(
                physics,
                Mixture.of(model).families().stream()
                        .filter(family -> !family.equals(RateFamily.ELASTIC))
                        .toList());
        Continuum continuum = physics.continuum();
        if (gas != null && size != null) {
            physics.noteIgnored("--size decides what light leaves", "--case");
            return SteadyRates.of(
                            model.withRadiativeRates(gas.trapping(continuum, Quantity.LENGTH.parse("--size", size))))
                    .in(gas);
        }
        SteadyRates rates =
                opacity == Case.A ? SteadyRates.caseA(model, continuum) : SteadyRates.caseB(model, continuum);
        return gas == null ? rates : rates.in(gas);
    }
}
