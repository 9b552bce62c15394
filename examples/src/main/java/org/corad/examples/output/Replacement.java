package org.corad.examples.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts one set of results in the place of another, so that both survive whichever move fails. The earlier files go to
 * a backup first, which is dropped only if the new ones say all that they did.
 */
final class Replacement {
    /** Moves a file. Tests make some moves fail. */
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    /** The entries of a summary that differ between two runs of one case. */
    private static final Pattern INCIDENTAL = Pattern.compile("(?m)^ *\"(\\w*seconds|threads)\": .*$");

    private final Path folder;
    private final Mover mover;
    private final Map<String, Path> fresh;
    private final Deque<Move> done = new ArrayDeque<>();

    private record Move(Path from, Path to) {}

    /** Takes the new files by name. The last of them vouches for the rest, so it goes first and comes back last. */
    Replacement(Path folder, Map<String, Path> fresh, Mover mover) {
        this.folder = folder;
        this.fresh = fresh;
        this.mover = mover;
    }

    /**
     * Replaces the earlier files, and returns their backup if it is kept.
     *
     * @param superseded the earlier files that are worth nothing once they have been written again
     */
    Optional<Path> run(List<String> earlier, Predicate<String> superseded) throws IOException {
        List<String> names = List.copyOf(fresh.keySet());
        List<String> leaving = earlier.stream()
                .filter(name -> Files.exists(folder.resolve(name), NOFOLLOW_LINKS))
                .sorted(Comparator.comparingInt(name -> -names.indexOf(name)))
                .toList();
        boolean redundant = leaving.stream()
                .allMatch(name -> fresh.containsKey(name) && (superseded.test(name) || isRewritten(name)));
        Path backup = leaving.isEmpty() ? null : FileList.numbered(folder, "backup", leaving);
        try {
            for (String name : leaving) {
                move(folder.resolve(name), Objects.requireNonNull(backup).resolve(name));
            }
            for (Map.Entry<String, Path> file : fresh.entrySet()) {
                move(file.getValue(), folder.resolve(file.getKey()));
            }
        } catch (IOException e) {
            throw new IOException(describe(e) + undo(backup), e);
        }
        return Optional.ofNullable(backup).filter(kept -> !redundant || !tryDelete(kept));
    }

    /** Moves the new files to a folder of their own, and returns a clause that says where they are. */
    String rescue() {
        try {
            Path other = FileList.numbered(folder, "new", fresh.keySet());
            for (Map.Entry<String, Path> file : fresh.entrySet()) {
                mover.move(
                        Files.exists(file.getValue()) ? file.getValue() : folder.resolve(file.getKey()),
                        other.resolve(file.getKey()));
            }
            return "; the new results are in " + other;
        } catch (IOException e) {
            return "; the new results could not be saved";
        }
    }

    private void move(Path from, Path to) throws IOException {
        mover.move(from, to);
        done.push(new Move(from, to));
    }

    private String undo(@Nullable Path backup) {
        try {
            for (Move move : done) {
                mover.move(move.to, move.from);
            }
        } catch (IOException e) {
            return backup == null ? "" : "; the earlier results are in " + backup + ", or still in " + folder;
        }
        if (backup != null) {
            tryDelete(backup);
        }
        return backup == null ? "" : "; the earlier results are whole in " + folder;
    }

    private boolean isRewritten(String name) {
        Path before = folder.resolve(name);
        Path after = Objects.requireNonNull(fresh.get(name));
        try {
            return name.endsWith(".json") ? lasting(before).equals(lasting(after)) : Files.mismatch(before, after) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String lasting(Path summary) throws IOException {
        return INCIDENTAL.matcher(Files.readString(summary)).replaceAll("");
    }

    private static boolean tryDelete(Path backup) {
        try {
            FileList.delete(backup);
            return true;
        } catch (IOException held) {
            return false;
        }
    }

    private static String describe(IOException e) {
        return e instanceof FileSystemException failed
                ? "cannot move " + failed.getFile() + ": "
                        + Objects.requireNonNullElse(failed.getReason(), "permission denied")
                        + " (is it open in another program?)"
                : String.valueOf(e.getMessage());
    }
}
