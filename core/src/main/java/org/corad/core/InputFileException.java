package org.corad.core;

/** A file that cannot be read or understood. The message gives the file, the line where there is one, and the cause. */
public final class InputFileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;

    /** Makes the error for a line of a file, counted from 1, or for the whole file with line 0. */
    public InputFileException(String file, int line, String cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.file = file;
        this.line = line;
    }

    /** Returns the file's name, as it was given. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1, or 0 if the cause lies with the whole file. */
    public int line() {
        return line;
    }
}
