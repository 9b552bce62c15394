package org.corad.examples.bridge;

import java.util.regex.Pattern;
import org.corad.core.light.Continuum;
import org.corad.examples.options.CompositionOptions;
import org.corad.examples.options.Converters;
import org.corad.examples.options.FixedLight;
import org.corad.examples.options.LineOptions;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.ScaleOptions;
import org.corad.examples.options.SpectrumName;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The gas that a host asks for, in the words of the command line. */
@Command(name = "corad_create")
final class GasOptions {
    /** A word, with any part of it in double quotes. */
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|\\S)+");

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Mixin
    private CompositionOptions composition = new CompositionOptions();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    @Mixin
    private LineOptions lines = new LineOptions();

    @Option(names = SpectrumName.OPTION)
    private SpectrumName reduced = SpectrumName.NONE;

    @Option(names = "--light")
    private FixedLight light = FixedLight.NONE;

    @Option(names = "--tolerance")
    private @Nullable Double tolerance;

    static GasOptions parse(String text) {
        var options = new GasOptions();
        String[] words = WORD.matcher(text)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toArray(String[]::new);
        try {
            Converters.register(new CommandLine(options))
                    .setExpandAtFiles(false)
                    .parseArgs(words);
        } catch (CommandLine.ParameterException e) {
            throw new IllegalArgumentException(
                    e.getMessage()
                            + "; the options are those of a gas in the corad command, with --light, --reduced-spectrum and --tolerance",
                    e);
        }
        return options;
    }

    CellModel cells() {
        KineticModel main = physics.model().withScaling(scale.single());
        Mixture gas = light.shine(composition.mixture(main, Ions.SINGLE), physics);
        return tolerance == null ? CellModel.of(gas) : CellModel.of(gas).withTolerance(tolerance);
    }

    boolean isReduced() {
        return !reduced.isNone();
    }

    /** A host's transfer has neither shifts nor partial redistribution. */
    Optics optics() {
        physics.noteIgnored("the host does the transfer", "--redistribution", "--doppler");
        Optics optics = lines.apply(physics.preset().optics(physics.continuum()), physics);
        return reduced.apply(optics.withPartialRedistribution(false).withDopplerShifts(false), physics);
    }

    Collisions collisions() {
        return physics.inelastic().withScaling(scale.single());
    }

    Continuum continuum() {
        return physics.continuum();
    }
}
