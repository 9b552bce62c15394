package org.corad.examples.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hidden list of the files that CoRad wrote in a folder. Names enter it before their files appear. */
final class FileList {
    static final String HIDDEN = ".corad";

    /** What file browsers leave in any folder that they show. These are neither refused nor touched. */
    private static final Set<String> IGNORED = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private FileList() {}

    static Path of(Path folder) {
        return folder.resolve(HIDDEN).resolve("files");
    }

    static Set<String> read(Path folder) throws IOException {
        var names = new TreeSet<String>(Files.isRegularFile(of(folder)) ? Files.readAllLines(of(folder)) : List.of());
        names.removeIf(name -> !isPlain(name));
        return names;
    }

    static void write(Path folder, Collection<String> names) throws IOException {
        Path draft = Files.createDirectories(folder.resolve(HIDDEN)).resolve(ResultFolder.DRAFT);
        try {
            OutputFile.write(draft, names.stream().map(name -> name + "\n").collect(Collectors.joining()));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        Files.move(draft, of(folder), ATOMIC_MOVE);
    }

    /** Makes the next folder {@code PREFIX-N} inside another, listed for some files. */
    static Path numbered(Path parent, String prefix, Collection<String> names) throws IOException {
        int last = entries(parent).stream()
                .map(entry -> entry.getFileName().toString())
                .filter(name -> name.matches(prefix + "-\\d{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring(prefix.length() + 1)))
                .max()
                .orElse(0);
        Path folder = Files.createDirectory(parent.resolve(prefix + "-" + (last + 1)));
        write(folder, names);
        return folder;
    }

    /** Deletes a folder that {@link #numbered} made. */
    static void delete(Path folder) throws IOException {
        for (String name : read(folder)) {
            Files.deleteIfExists(folder.resolve(name));
        }
        Files.delete(of(folder));
        Files.delete(folder.resolve(HIDDEN));
        Files.delete(folder);
    }

    static void checkHoldsOnlyResults(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(folder + " is a file; the results need a new or empty folder");
        }
        Set<String> listed = read(folder);
        boolean ours = Files.isDirectory(folder.resolve(HIDDEN), NOFOLLOW_LINKS);
        for (Path entry : entries(folder)) {
            String name = entry.getFileName().toString();
            if (IGNORED.contains(name) || (ours && name.equals(HIDDEN))) {
                continue;
            }
            if (ours && Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                checkHoldsOnlyResults(entry);
            } else if (!listed.contains(name) || !Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
                throw foreign(folder, name);
            }
        }
    }

    static IllegalArgumentException foreign(Path folder, String name) {
        return new IllegalArgumentException("the folder " + folder + " holds " + name
                + ", which is not one of its CoRad results; choose a new or empty folder");
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    static boolean isPlain(String name) {
        return name.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*");
    }
}
