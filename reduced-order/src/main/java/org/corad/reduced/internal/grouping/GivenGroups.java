package org.corad.reduced.internal.grouping;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.reduced.Group;
import org.corad.reduced.Grouping;

/** Groups that were listed one by one. */
public record GivenGroups(String name, List<Group> given) implements Grouping {
    public GivenGroups {
        given = List.copyOf(given);
    }

    @Override
    public List<Group> groups(Atom atom) {
        return given;
    }
}
