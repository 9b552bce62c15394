package org.corad.examples.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.jspecify.annotations.Nullable;

/** What {@code --atom} names: a built-in atom, or else a file. */
public final class AtomName {
    /** The number of shells of {@code orbitals:N}, of which the first N are resolved, and of He+. */
    private static final int ORBITALS_SHELLS = 40;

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
            int shells = shells(text, Hydrogen.MAX_SHELLS);
            return () -> Hydrogen.shells(shells);
        }
        if (text.startsWith("orbitals:")) {
            int resolved = shells(text, ORBITALS_SHELLS);
            return () -> Hydrogen.orbitals(resolved, ORBITALS_SHELLS);
        }
        if (text.startsWith("He+:")) {
            int shells = shells(text, Hydrogen.MAX_SHELLS);
            return () -> Helium.ion(shells);
        }
        if (text.startsWith("helium:")) {
            int shells = shells(text, Helium.MAX_SHELLS);
            return () -> Helium.shells(shells);
        }
        // A file of such a name was an atom before these were built in.
        if (List.of("argon", "helium", "He+").contains(text) && Files.isRegularFile(Path.of(text))) {
            return null;
        }
        return switch (text) {
            case "fine-structure" -> Hydrogen::fineStructure;
            case "argon" -> Argon::atom;
            case "helium" -> () -> Helium.shells(Helium.MAX_SHELLS);
            case "He+" -> () -> Helium.ion(ORBITALS_SHELLS);
            default -> null;
        };
    }

    private static int shells(String text, int most) {
        String digits = text.substring(text.indexOf(':') + 1);
        int shells = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        if (shells < 1 || shells > most) {
            throw new IllegalArgumentException("'" + text + "' must end in a number of shells from 1 to " + most);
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
            throw new IllegalArgumentException("--atom '" + text
                    + "' is not shells:N, orbitals:N, fine-structure, helium, He+ or argon, and there is no such file");
        }
        return Path.of(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
