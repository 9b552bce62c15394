package org.corad.examples.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.jspecify.annotations.Nullable;

/** What {@code --atom} names: a built-in atom, or else a file. */
public final class AtomName {
    private final String text;
    private final @Nullable Supplier<Atom> builtIn;

    private AtomName(String text, @Nullable Supplier<Atom> builtIn) {
        this.text = text;
        this.builtIn = builtIn;
    }

    public static AtomName parse(String text) {
        return new AtomName(text, builtIn(text));
    }

    private static @Nullable Supplier<Atom> builtIn(String text) {
        if (text.startsWith("shells:")) {
            int shells = shells(text);
            return () -> Hydrogen.shells(shells);
        }
        return switch (text) {
            case "fine-structure" -> Hydrogen::fineStructure;
            default -> null;
        };
    }

    private static int shells(String text) {
        String digits = text.substring(text.indexOf(':') + 1);
        int shells = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        if (shells < 1 || shells > Hydrogen.MAX_SHELLS) {
            throw new IllegalArgumentException(
                    "'" + text + "' must end in a number of shells from 1 to " + Hydrogen.MAX_SHELLS);
        }
        return shells;
    }

    public boolean isFile() {
        return builtIn == null;
    }

    /** The atom, unless it is that of a file. */
    public Optional<Atom> builtIn() {
        return Optional.ofNullable(builtIn).map(Supplier::get);
    }

    /** The file, which must exist. */
    Path file() {
        if (text.isEmpty() || !Files.exists(Path.of(text))) {
            throw new IllegalArgumentException(
                    "--atom '" + text + "' is not shells:N or fine-structure, and there is no such file");
        }
        return Path.of(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
