package org.corad.examples.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a file. The system's word for a failed write, such as "File too large", does not say which; this does. */
public final class OutputFile {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A write that failed. */
    public static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        private Failure(Path file, IOException cause) {
            super("cannot write " + ResultFolder.destination(file) + ": " + reason(cause), cause);
        }
    }

    private OutputFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void write(Path file, Content content) {
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(new Failure(file, e));
        } catch (UncheckedIOException e) {
            throw new UncheckedIOException(new Failure(file, Objects.requireNonNull(e.getCause())));
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException || e instanceof NoSuchFileException) {
            return e instanceof AccessDeniedException ? "permission denied" : "there is no such folder";
        }
        if (e.getCause() instanceof IOException deeper) {
            return reason(deeper);
        }
        return String.valueOf(e instanceof FileSystemException named ? named.getReason() : e.getMessage());
    }
}
