package org.corad.reduced.internal.grouping;

import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.reduced.Closure;
import org.corad.reduced.Group;
import org.corad.reduced.Grouping;
import org.corad.reduced.internal.distribution.Shells;

/** The lowest shells apart and the rest in one group, as in the paper's MEL(k) and MEU(k). */
public record LumpedTop(int count, Closure closure) implements Grouping {
    public LumpedTop {
        Require.inRange("number of groups", count, 1, 1 << 20);
    }

    @Override
    public String name() {
        return switch (closure) {
            case LINEAR -> "mel:" + count;
            case UNIFORM -> "meu:" + count;
            case MEAN_ENERGY -> "meu-mean:" + count;
        };
    }

    @Override
    public List<Group> groups(Atom atom) {
        var shells = new Shells(atom);
        if (count > shells.count()) {
            throw new IllegalArgumentException(name() + " leaves group " + (shells.count() + 1) + " empty: " + atom
                    + " allows 1 to " + shells.count() + " groups");
        }
        return IntStream.range(0, count)
                .mapToObj(k -> shells.group(k, k + 1 < count ? k + 1 : shells.count(), closure))
                .toList();
    }
}
