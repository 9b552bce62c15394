package org.corad.examples.cookbook;

import org.corad.core.atom.Hydrogen;
import org.corad.reduced.GroupAverages;
import org.corad.reduced.GroupRate;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/** A rate coefficient averaged over a group of levels. */
public final class GroupAverage {
    private GroupAverage() {}

    /** Returns ionization by electrons at 10,000 K from shells 3 to 40. */
    public static GroupRate ionization() {
        GroupedModel mel3 = GroupedModel.of(Hydrogen.shells(40), Grouping.mel(3));
        GroupAverages top = mel3.averages(2);
        double beta = top.beta(2.1e-18); // 1/J, from a mean energy in J
        GroupRate ionization = top.ionization(beta, 10_000);
        return ionization;
    }
}
