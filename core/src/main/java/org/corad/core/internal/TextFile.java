package org.corad.core.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.corad.core.InputFileException;

/**
 * A user's text file, decoded. UTF-8, UTF-16 and UTF-32 are told from the bytes; anything else is read as Windows-1252,
 * which leaves digits and ASCII names right in every legacy code page.
 *
 * @param name the file's name, for errors
 * @param text its content, with no byte-order mark and with every line ending turned into {@code \n}
 */
public record TextFile(String name, String text) {
    /** The size of the largest file that is read, in bytes. */
    public static final int MAX_BYTES = 50_000_000;

    /** Reads a file or a pipe. Throws {@link InputFileException} if it is missing, too large or not text. */
    public static TextFile read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputFileException(name, 0, "this is a folder; give a text file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(name, Files.size(file));
            return decode(name, in.readNBytes(MAX_BYTES + 1));
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : e instanceof AccessDeniedException ? "permission denied" : "cannot be read: " + e.getMessage();
            var error = new InputFileException(name, 0, cause);
            error.initCause(e);
            throw error;
        }
    }

    /** Decodes the bytes of a file. */
    public static TextFile decode(String name, byte[] bytes) {
        checkSize(name, bytes.length);
        String text = characters(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputFileException(
                    name, 0, "this is not a text file; unpack an archive, or save a workbook as CSV");
        }
        return new TextFile(
                name,
                unpasted(text.replace("\uFEFF", "")
                        .replace("\u001A", "") // the end-of-file mark of DOS
                        .replace("\r\r\n", "\n")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')));
    }

    /** Drops what comes with text copied from a terminal or a chat: colour codes, and a code fence around it all. */
    private static String unpasted(String text) {
        String plain = text.indexOf('\u001B') < 0 ? text : text.replaceAll("\u001B\\[[\\d;]*+m", "");
        return plain.startsWith("```") ? plain.replaceAll("(?m)^```\\w*+ *+$", "") : plain;
    }

    /** Returns an error at a line counted from 1, or about the whole file for line 0. */
    public InputFileException error(int line, String cause) {
        return new InputFileException(name, line, cause);
    }

    private static void checkSize(String name, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InputFileException(name, 0, "the file is larger than the limit of 50 MB");
        }
    }

    private static String characters(byte[] bytes) {
        int sampled = Math.min(bytes.length, 4096);
        String start = new String(bytes, 0, Math.min(sampled, 4), ISO_8859_1);
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        // Mostly ASCII text in UTF-16 has a zero in every other byte.
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (start.startsWith("\377\376") || zeros[1] > sampled / 4) {
            return new String(bytes, UTF_16LE);
        }
        if (start.startsWith("\376\377") || zeros[0] > sampled / 4) {
            return new String(bytes, UTF_16BE);
        }
        String utf8 = new String(bytes, UTF_8);
        if (utf8.indexOf('\uFFFD') < 0) {
            return utf8; // with no buffer of twice the size
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return start.startsWith("\357\273\277")
                    ? new String(bytes, UTF_8)
                    : new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
