package org.corad.reduced.internal.grouping;

import java.util.ArrayList;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.reduced.Closure;
import org.corad.reduced.Group;
import org.corad.reduced.Grouping;
import org.corad.reduced.internal.distribution.Shells;

/** Equal bands of energy. A shell goes whole into the band of its lowest level. */
public record EvenBands(int bands, Closure closure) implements Grouping {
    public EvenBands {
        Require.inRange("number of bands", bands, 1, 1 << 20);
    }

    @Override
    public String name() {
        return "even:" + bands;
    }

    @Override
    public List<Group> groups(Atom atom) {
        var shells = new Shells(atom);
        Require.inRange("number of bands for " + atom, bands, 1, shells.count());
        List<Group> groups = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= shells.count(); end++) {
            if (end == shells.count() || band(atom, shells.firstLevel(end)) > band(atom, shells.firstLevel(first))) {
                groups.add(shells.group(first, end, closure));
                first = end;
            }
        }
        return groups;
    }

    /** The nudge keeps a level that lies on an edge, as hydrogen's do, from falling either way by rounding. */
    private int band(Atom atom, int level) {
        return (int) (bands * atom.energy(level) / atom.ionizationEnergy() + 1e-12);
    }
}
