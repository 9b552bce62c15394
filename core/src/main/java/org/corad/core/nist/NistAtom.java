package org.corad.core.nist;

import java.io.Serializable;
import java.util.List;
import org.corad.core.atom.Atom;

/**
 * What a {@link NistReader} made of its files.
 *
 * @param atom the atom
 * @param notes sentences for the user, on what was left out or assumed
 */
public record NistAtom(Atom atom, List<String> notes) implements Serializable {
    /** Copies the notes. */
    public NistAtom {
        notes = List.copyOf(notes);
    }
}
