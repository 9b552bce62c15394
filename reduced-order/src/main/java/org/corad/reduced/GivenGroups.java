package org.corad.reduced;

import java.util.List;
import org.corad.core.atom.Atom;

/** Groups that were listed one by one. */
record GivenGroups(String name, List<Group> given) implements Grouping {
    GivenGroups {
        given = List.copyOf(given);
    }

    @Override
    public List<Group> groups(Atom atom) {
        return given;
    }
}
