package org.corad.examples.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A folder of results. Open it before the work starts, so that a refusal costs nothing; write to the paths that
 * {@link #file} gives; then {@link #commit}. Until then the results of an earlier run stay as they are.
 *
 * <p>A hidden list names the files that CoRad wrote. A folder that holds any other file is refused. Names enter the list
 * before their files appear, so a run that is killed at any point leaves a folder that the next run accepts.
 */
public final class ResultFolder implements AutoCloseable {
    private static final String OWN = ".corad";
    private static final String LIST = "files";
    private static final String LOCK = "lock";
    private static final String DRAFT = "draft-";

    /** What file browsers leave in any folder that they show. These are neither refused nor touched. */
    private static final Set<String> IGNORED = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private final Path path;
    private final boolean created;
    private final FileChannel lock;
    private final Set<String> drafts = new LinkedHashSet<>();
    private final Set<String> committed = new TreeSet<>();

    private ResultFolder(Path path) throws IOException {
        this.path = path;
        created = !Files.exists(path);
        if (!created) {
            checkHoldsOnlyResults(path);
        }
        Files.createDirectories(path.resolve(OWN));
        lock = FileChannel.open(own(LOCK), CREATE, WRITE);
        if (!tryLock()) {
            lock.close();
            throw new IllegalArgumentException("another run is writing to " + path + "; choose another folder");
        }
        discardDrafts();
    }

    /** Opens a folder that is new, empty or holds only CoRad's results, and refuses any other. */
    public static ResultFolder open(Path path) {
        try {
            return new ResultFolder(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the folder, from which committed files can be read. */
    public Path path() {
        return path;
    }

    /** Opens a result folder inside this one. It is committed and closed by itself, and outlasts this one's commits. */
    public ResultFolder subfolder(String name) {
        return open(path.resolve(checked(name)));
    }

    /** Returns the path to write a file to. It appears in the folder under this name at the next {@link #commit}. */
    public synchronized Path file(String name) {
        drafts.remove(checked(name));
        drafts.add(name);
        return own(DRAFT + name);
    }

    /**
     * Moves the files written since the last commit into place, and removes those of earlier runs. The file that was
     * named last goes first and comes back last, so where it is present the others belong to it.
     */
    public synchronized void commit() {
        try {
            checkNothingIsOverwritten();
            List<String> stale = new ArrayList<>(listed(path));
            stale.removeAll(committed);
            committed.addAll(drafts);
            writeList(Stream.concat(stale.stream(), committed.stream()).toList());
            if (!drafts.isEmpty()) {
                String last = List.copyOf(drafts).get(drafts.size() - 1);
                stale.sort(Comparator.comparing(name -> !name.equals(last)));
            }
            for (String name : stale) {
                Files.deleteIfExists(path.resolve(name));
            }
            for (String name : drafts) {
                Files.move(own(DRAFT + name), path.resolve(name), ATOMIC_MOVE);
            }
            drafts.clear();
            writeList(List.copyOf(committed));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Discards what was not committed, and the folder too if it is new and got nothing. */
    @Override
    public synchronized void close() {
        try {
            discardDrafts();
            lock.close();
            if (!Files.exists(own(LIST)) && entries(path).size() == 1) {
                Files.delete(own(LOCK));
                Files.delete(path.resolve(OWN));
                if (created) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean tryLock() {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksHere) {
            return true; // as on many cluster file systems
        }
    }

    private static void checkHoldsOnlyResults(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(folder + " is a file; the results need a new or empty folder");
        }
        Set<String> listed = listed(folder);
        boolean ours = Files.isDirectory(folder.resolve(OWN), NOFOLLOW_LINKS);
        for (Path entry : entries(folder)) {
            String name = entry.getFileName().toString();
            if (IGNORED.contains(name) || (ours && name.equals(OWN))) {
                continue;
            }
            if (ours && Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                checkHoldsOnlyResults(entry);
            } else if (!listed.contains(name) || !Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
                throw foreign(folder, name);
            }
        }
    }

    /** A file may have been put here while the run was working. */
    private void checkNothingIsOverwritten() throws IOException {
        Set<String> listed = listed(path);
        for (String name : drafts) {
            if (!Files.isRegularFile(own(DRAFT + name))) {
                throw new IllegalStateException(name + " was named but never written");
            }
            if (!listed.contains(name) && Files.exists(path.resolve(name), NOFOLLOW_LINKS)) {
                throw foreign(path, name);
            }
        }
    }

    private static IllegalArgumentException foreign(Path folder, String name) {
        return new IllegalArgumentException("the folder " + folder + " holds " + name
                + ", which is not one of its CoRad results; choose a new or empty folder");
    }

    private static Set<String> listed(Path folder) throws IOException {
        Path list = folder.resolve(OWN).resolve(LIST);
        var names = new TreeSet<String>(Files.isRegularFile(list) ? Files.readAllLines(list) : List.of());
        names.removeIf(name -> !isPlain(name));
        return names;
    }

    private void writeList(List<String> names) throws IOException {
        Files.move(Files.write(own(DRAFT), names, UTF_8), own(LIST), ATOMIC_MOVE);
    }

    private void discardDrafts() throws IOException {
        for (Path entry : entries(path.resolve(OWN))) {
            if (entry.getFileName().toString().startsWith(DRAFT)) {
                Files.delete(entry);
            }
        }
    }

    private Path own(String name) {
        return path.resolve(OWN).resolve(name);
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static boolean isPlain(String name) {
        return name.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*");
    }

    private static String checked(String name) {
        if (!isPlain(name)) {
            throw new IllegalArgumentException("'" + name + "' must be a plain name, with no folder or leading dot");
        }
        return name;
    }
}
