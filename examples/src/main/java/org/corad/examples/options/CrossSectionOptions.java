package org.corad.examples.options;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.corad.examples.output.Inputs;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.lxcat.LxcatCollisions;
import org.corad.kinetics.lxcat.LxcatReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that take cross-sections from LXCat's files. */
final class CrossSectionOptions {
    @Option(
            names = "--cross-sections",
            paramLabel = "FILE",
            description = "An LXCat file of the atom's electron cross-sections; may be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--cross-section-target",
            paramLabel = "NAME",
            description = "Those files' name for the ground state (default: the element's symbol).")
    private @Nullable String target;

    boolean isEmpty() {
        return files.isEmpty();
    }

    Collisions apply(Collisions formulas, PhysicsOptions physics) {
        if (files.isEmpty()) {
            physics.noteIgnored("it goes with --cross-sections", "--cross-section-target");
            return formulas;
        }
        LxcatReader reader = LxcatReader.of(files.get(0));
        for (Path file : files.subList(1, files.size())) {
            reader = reader.withFile(file);
        }
        LxcatCollisions read = (target == null ? reader : reader.withTarget(target)).read(formulas);
        read.notes().forEach(physics::note);
        return read.collisions();
    }

    void addInputs(Supplier<Collisions> collisions, Inputs inputs) {
        if (!files.isEmpty()) {
            inputs.put("cross_sections", files.stream().map(Path::toString).toList());
            inputs.put("cross_sections_checksum", checksum(collisions.get()));
        }
        if (target != null) {
            inputs.put("cross_section_target", target);
        }
    }

    /** Rates at 10 eV feel nearly all of a table, and tell a file that was edited from one that was saved anew. */
    private static String checksum(Collisions collisions) {
        double temperature = 10 * ELECTRON_VOLT / BOLTZMANN;
        var crc = new CRC32();
        DoubleConsumer add = rate -> crc.update(Float.toString((float) rate).getBytes(StandardCharsets.UTF_8));
        add.accept(collisions.elastic().crossSection(temperature));
        for (int upper = 0; upper < collisions.atom().levelCount(); upper++) {
            add.accept(collisions.ionization(upper, temperature));
            for (int lower = 0; lower < upper; lower++) {
                add.accept(collisions.excitation(lower, upper, temperature));
            }
        }
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
