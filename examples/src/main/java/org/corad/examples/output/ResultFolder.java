package org.corad.examples.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A folder of results. Open it before the work starts, so that a refusal costs nothing; write to the paths that
 * {@link #file} gives; then {@link #commit}. Until then the results of an earlier run stay as they are, and then they
 * move to a numbered backup inside the folder.
 *
 * <p>A folder that holds any file that CoRad did not write is refused. A run that is killed at any point leaves a folder
 * that the next run accepts.
 */
public final class ResultFolder implements AutoCloseable {
    static final String DRAFT = "draft-";

    private final Path path;
    private final Consumer<String> notes;
    private final Replacement.Mover mover;
    private final boolean created;
    private final FolderLock lock;
    private final Map<String, Path> drafts = new LinkedHashMap<>();
    private final Map<String, CompletableFuture<?>> drawings = new LinkedHashMap<>();
    private final Set<String> committed = new TreeSet<>();

    ResultFolder(Path path, Consumer<String> notes, Replacement.Mover mover) throws IOException {
        this.path = path;
        this.notes = notes;
        this.mover = mover;
        created = !Files.exists(path);
        if (!created) {
            FileList.checkHoldsOnlyResults(path);
        }
        lock = new FolderLock(path);
        discardDrafts();
    }

    /**
     * Opens a folder that is new, empty or holds only CoRad's results, and refuses any other.
     *
     * @param notes is told of each backup
     */
    public static ResultFolder open(Path path, Consumer<String> notes) {
        try {
            return new ResultFolder(path, notes, (from, to) -> Files.move(from, to, ATOMIC_MOVE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens a folder that makes its backups without a word. */
    public static ResultFolder open(Path path) {
        return open(path, note -> {});
    }

    /** Returns the folder, from which committed files can be read. */
    public Path path() {
        return path;
    }

    /** Opens a result folder inside this one. It is committed and closed by itself, and outlasts this one's commits. */
    public ResultFolder subfolder(String name) {
        return open(path.resolve(checked(name)), notes);
    }

    /** Returns the path to write a file to. It appears in the folder under this name at the next {@link #commit}. */
    public synchronized Path file(String name) {
        Path draft = path.resolve(FileList.HIDDEN).resolve(DRAFT + checked(name));
        drafts.remove(name);
        drafts.put(name, draft);
        return draft;
    }

    /** The path that a user knows a file by: for a draft, the one that it gets at the commit. */
    static Path destination(Path file) {
        Path hidden = file.getParent();
        return hidden != null && hidden.endsWith(FileList.HIDDEN)
                ? hidden.resolveSibling(String.valueOf(file.getFileName()).replaceFirst(DRAFT, ""))
                : file;
    }

    /** Has a plot written on another thread. If that fails, {@link #commit} saves the other files and then throws. */
    public synchronized void draw(String name, Consumer<Path> writer) {
        Path file = file(name);
        drawings.put(name, CompletableFuture.runAsync(() -> writer.accept(file), Painters.POOL));
    }

    /**
     * Moves the files written since the last commit into place. The file that was named last goes first and comes back
     * last, so where it is present the others belong to it. Earlier results are dropped only if they come out the same.
     */
    public void commit() {
        commit(name -> false);
    }

    /** Commits, and also drops the earlier files whose new versions hold all that they did. */
    public synchronized void commit(Predicate<String> superseded) {
        Optional<CompletionException> failedPlot = awaitDrawings();
        drafts.forEach((name, draft) -> {
            if (!Files.isRegularFile(draft)) {
                throw new IllegalStateException(name + " was named but never written");
            }
        });
        var replacement = new Replacement(path, drafts, mover);
        Optional<Path> backup;
        try {
            backup = replace(replacement, superseded);
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + replacement.rescue(), e);
        }
        committed.addAll(drafts.keySet());
        drafts.clear();
        backup.ifPresent(folder -> notes.accept("the earlier results in " + path + " were moved to " + folder));
        try {
            FileList.write(path, committed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (failedPlot.isPresent()) {
            notes.accept("a plot failed, and the other results are in " + path);
            throw failedPlot.get();
        }
    }

    private Optional<Path> replace(Replacement replacement, Predicate<String> superseded) throws IOException {
        Set<String> listed = FileList.read(path);
        for (String name : drafts.keySet()) {
            // A file may have been put here while the run was working.
            if (!listed.contains(name) && Files.exists(path.resolve(name), NOFOLLOW_LINKS)) {
                throw FileList.foreign(path, name);
            }
        }
        List<String> earlier =
                listed.stream().filter(name -> !committed.contains(name)).toList();
        listed.addAll(drafts.keySet());
        FileList.write(path, listed);
        return replacement.run(earlier, superseded);
    }

    /** Returns the first failure, and forgets the plots that failed. */
    private Optional<CompletionException> awaitDrawings() {
        List<CompletionException> failures = new ArrayList<>();
        drawings.forEach((name, drawing) -> {
            try {
                drawing.join();
            } catch (CompletionException e) {
                drafts.remove(name);
                failures.add(e);
            }
        });
        drawings.clear();
        return failures.stream().findFirst();
    }

    /** Discards what was not committed, and the folder too if it is new and got nothing. */
    @Override
    public synchronized void close() {
        try {
            try (lock) {
                awaitDrawings();
                discardDrafts();
            }
            if (!Files.exists(FileList.of(path)) && FileList.entries(path).size() == 1) {
                Files.delete(lock.file());
                Files.delete(path.resolve(FileList.HIDDEN));
                if (created) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void discardDrafts() throws IOException {
        for (Path entry : FileList.entries(path.resolve(FileList.HIDDEN))) {
            if (entry.getFileName().toString().startsWith(DRAFT)) {
                Files.delete(entry);
            }
        }
    }

    private static String checked(String name) {
        if (!FileList.isPlain(name)) {
            throw new IllegalArgumentException("'" + name + "' must be a plain name, with no folder or leading dot");
        }
        return name;
    }

    /** A thread a core for all folders, since each picture takes some megabytes while it is drawn. */
    private static final class Painters {
        static final ForkJoinPool POOL = new ForkJoinPool(Runtime.getRuntime().availableProcessors());
    }
}
