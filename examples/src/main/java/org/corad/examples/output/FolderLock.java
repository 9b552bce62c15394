package org.corad.examples.output;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps two runs out of one folder, whether they are in one process or in two. */
final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file drops all of a process's locks on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    FolderLock(Path folder) throws IOException {
        file = Files.createDirectories(folder.resolve(FileList.HIDDEN))
                .toRealPath()
                .resolve("lock");
        if (!HELD.add(file)) {
            throw busy(folder);
        }
        try {
            channel = FileChannel.open(file, CREATE, WRITE);
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        if (!tryLock()) {
            close();
            throw busy(folder);
        }
    }

    Path file() {
        return file;
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocksHere) {
            return true; // as on many cluster file systems
        }
    }

    private static IllegalArgumentException busy(Path folder) {
        return new IllegalArgumentException("another run is writing to " + folder + "; choose another folder");
    }

    @Override
    public void close() throws IOException {
        if (channel.isOpen()) {
            try {
                channel.close();
            } finally {
                HELD.remove(file);
            }
        }
    }
}
