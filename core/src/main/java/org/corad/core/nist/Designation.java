package org.corad.core.nist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.atom.Level;

/** A level's configuration and term, without marks of doubt. Either may be empty. */
record Designation(String configuration, String term) {
    private static final String ORBITALS = "spdfghiklmnoqrtuv";
    private static final Pattern SUBSHELL =
            Pattern.compile("(?<![\\d(<])([1-9]\\d{0,2})([" + ORBITALS + "])(\\d{0,2})(?!\\w)");
    private static final Pattern SHELL = Pattern.compile("[1-9]\\d{0,2}");
    private static final Pattern LS_TERM = Pattern.compile("(?:[a-z] ?)?([1-9]\\d?)([SPDFGHIKLMNOQ])\\*?");
    private static final Pattern DOUBT = Pattern.compile("[?†]");
    private static final Pattern SPACING = Pattern.compile("[\\s.]");

    /** The outermost subshell: the 2p⁴ of oxygen is 2, 1, 4. */
    record Subshell(int shell, int orbital, int electrons) {}

    Designation {
        configuration =
                DOUBT.matcher(configuration).replaceAll("").replace('°', '*').strip();
        term = DOUBT.matcher(term).replaceAll("").replace('°', '*').strip();
    }

    /** Equal for the spellings of one designation. */
    String key() {
        return SPACING.matcher(configuration + "|" + term).replaceAll("");
    }

    boolean isEmpty() {
        return configuration.isEmpty() && term.isEmpty();
    }

    /** NIST writes a whole shell as its bare number. */
    boolean isWholeShell() {
        return term.isEmpty() && SHELL.matcher(configuration).matches();
    }

    /** Its numbers are {@link Level#UNRESOLVED} where the configuration does not tell them. */
    Subshell outer() {
        var outer = new Subshell(
                isWholeShell() ? Integer.parseInt(configuration) : Level.UNRESOLVED,
                Level.UNRESOLVED,
                Level.UNRESOLVED);
        for (Matcher found = SUBSHELL.matcher(configuration); found.find(); ) {
            int shell = Integer.parseInt(found.group(1));
            int orbital = ORBITALS.indexOf(found.group(2));
            if (orbital < shell) {
                outer = new Subshell(shell, orbital, found.group(3).isEmpty() ? 1 : Integer.parseInt(found.group(3)));
            }
        }
        return outer;
    }

    /** The weight of the whole shell or LS term, or 0 if this is neither. */
    int wholeWeight() {
        if (isWholeShell()) {
            return 2 * outer().shell * outer().shell;
        }
        Matcher parts = LS_TERM.matcher(term);
        return parts.matches()
                ? Integer.parseInt(parts.group(1)) * (2 * "SPDFGHIKLMNOQ".indexOf(parts.group(2)) + 1)
                : 0;
    }

    /** Whether both terms are known and share their parity, which forbids an electric dipole line. */
    boolean hasParityOf(Designation other) {
        return !term.isEmpty() && !other.term.isEmpty() && term.contains("*") == other.term.contains("*");
    }
}
