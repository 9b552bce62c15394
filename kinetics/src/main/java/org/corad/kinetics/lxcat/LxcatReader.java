package org.corad.kinetics.lxcat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.corad.core.InputFileException;
import org.corad.core.internal.TextFile;
import org.corad.kinetics.collision.Collisions;
import org.jspecify.annotations.Nullable;

/**
 * Reads an atom's excitation, ionization and elastic cross-sections from files in the text format of LXCat, BOLSIG+
 * and COMSOL. Units that a file names are honoured. Immutable.
 *
 * <pre>{@code
 * LxcatCollisions read = LxcatReader.of(Path.of("Ar.txt")).read(Collisions.recommended(Argon.atom()));
 * read.notes().forEach(System.err::println);
 * }</pre>
 *
 * <p>Labels are free text, so an excitation is matched to levels by these rules, in order:
 *
 * <ol>
 *   <li>With a ratio of weights: the nearest level or term of that weight, within 0.05 eV.
 *   <li>A level, term, subshell or shell in its label, such as {@code 3d} or {@code n=3}, if that names all of it or the
 *       atom holds it as one level.
 *   <li>The nearest level within 0.05 eV that the label allows, and any others as near to 0.002 eV.
 *   <li>A lump, such as {@code Ar*} or {@code He(Triplet)}, takes the unmatched levels that its label allows, up to the
 *       next threshold.
 * </ol>
 *
 * <p>Several levels share a cross-section by weight, among those that the electron's energy reaches. Several processes
 * into one level add up. Each table is moved so that its threshold is the atom's own. Where databases or files overlap,
 * the first one counts. Whatever the files lack keeps its earlier rate.
 */
public final class LxcatReader {
    private final List<Path> files;
    private final @Nullable String target;

    private LxcatReader(List<Path> files, @Nullable String target) {
        this.files = files;
        this.target = target;
    }

    /** Returns a reader of one file, of at most 50 MB, which may hold many gases. */
    public static LxcatReader of(Path file) {
        return new LxcatReader(List.of(file), null);
    }

    /** Returns this reader with one more file. */
    public LxcatReader withFile(Path file) {
        return new LxcatReader(Stream.concat(files.stream(), Stream.of(file)).toList(), target);
    }

    /** Returns this reader with the files' name for the ground state, if that is not the element's symbol. */
    public LxcatReader withTarget(String name) {
        return new LxcatReader(files, Objects.requireNonNull(name, "name"));
    }

    /**
     * Returns some collisions with every process that the files hold for their atom replaced.
     *
     * @throws InputFileException if a file cannot be read, has a fault in a block that is needed, or does not hold the gas
     */
    public LxcatCollisions read(Collisions others) {
        var assembly = new Assembly(others.atom());
        for (Path path : files) {
            TextFile file = TextFile.read(path);
            BlockParser.Contents contents = BlockParser.parse(file);
            List<Block> blocks = contents.blocks();
            List<Gas> gases = Gas.find(blocks, others.atom(), target);
            if (gases.isEmpty()) {
                throw file.error(
                        blocks.get(0).line(),
                        "there is no cross-section for "
                                + (target != null
                                        ? target
                                        : others.atom().element().symbol()
                                                + "+".repeat(others.atom().charge()))
                                + "; the targets in this file are "
                                + Gas.targets(blocks));
            }
            var report = new Report(file.name());
            contents.strayTables().forEach(line -> report.add(Report.Fate.STRAY, () -> "the table at line " + line));
            assembly.add(gases, report);
        }
        return assembly.finish(others);
    }
}
