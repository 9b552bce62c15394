package org.corad.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Standard output in UTF-8, which remembers why a write failed, as a plain {@link PrintWriter} does not. */
final class StandardOutput extends PrintWriter {
    private final Stream stream;

    StandardOutput() {
        this(new Stream());
    }

    private StandardOutput(Stream stream) {
        super(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
        this.stream = stream;
    }

    /** The system's words, such as "No space left on device". */
    String failure() {
        return stream.failure;
    }

    private static final class Stream extends FileOutputStream {
        private String failure = "";

        Stream() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                failure = String.valueOf(e.getMessage());
                throw e;
            }
        }
    }
}
