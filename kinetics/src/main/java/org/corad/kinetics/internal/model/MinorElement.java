package org.corad.kinetics.internal.model;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.Constants;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Level;
import org.corad.core.internal.Metal;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;

/** The built-in atom for one element beside a composition's main one, or for a class of its metals. */
public record MinorElement(Atom atom, double abundance) {
    private static final int HELIUM_SHELLS = 2;

    /** The ionization energies in eV that part the metals into donors. */
    private static final double[] BOUNDS = {0, 7, 9, Double.POSITIVE_INFINITY};

    private static final List<String> DONORS = List.of("M6", "M8", "M11");

    public static List<MinorElement> of(Composition composition) {
        List<MinorElement> minors = new ArrayList<>();
        for (String symbol :
                composition.elements().subList(1, composition.elements().size())) {
            if (symbol.equals("He") || symbol.equals("Ar")) {
                Atom atom = symbol.equals("He") ? Helium.shells(HELIUM_SHELLS) : Argon.atom();
                minors.add(new MinorElement(atom, composition.abundance(symbol)));
            }
        }
        for (int k = 0; k < DONORS.size(); k++) {
            double low = BOUNDS[k];
            double high = BOUNDS[k + 1];
            List<Metal> metals = Metal.ALL.stream()
                    .filter(metal -> composition.abundance(metal.symbol()) > 0)
                    .filter(metal -> metal.ionizationVolts() >= low && metal.ionizationVolts() < high)
                    .toList();
            if (!metals.isEmpty()) {
                minors.add(donor(metals.size() == 1 ? metals.get(0).symbol() : DONORS.get(k), metals, composition));
            }
        }
        return minors;
    }

    /** Means by abundance, so that the donor's Saha constant is the geometric mean of its metals' at any temperature. */
    private static MinorElement donor(String symbol, List<Metal> metals, Composition composition) {
        double abundance = sum(metals, composition, metal -> 1);
        double mass = sum(metals, composition, Metal::atomicWeight) / abundance * Constants.ATOMIC_MASS_UNIT;
        double energy = sum(metals, composition, Metal::ionizationVolts) / abundance * ELECTRON_VOLT;
        double atomWeight = Math.exp(sum(metals, composition, metal -> Math.log(metal.atomWeight())) / abundance);
        double ionWeight = Math.exp(sum(metals, composition, metal -> Math.log(metal.ionWeight())) / abundance);
        Atom atom = Atom.builder(symbol, new Element(symbol, mass, ionWeight, 1), energy)
                .level(new Level("1", 0, atomWeight))
                .build();
        return new MinorElement(atom, abundance);
    }

    private static double sum(List<Metal> metals, Composition composition, ToDoubleFunction<Metal> quantity) {
        return metals.stream()
                .mapToDouble(metal -> composition.abundance(metal.symbol()) * quantity.applyAsDouble(metal))
                .sum();
    }

    /** A donor's atoms are too few to scatter the electrons. */
    public KineticModel model(boolean struckByAtoms) {
        Collisions collisions = atom.levelCount() > 1
                ? Collisions.recommended(atom)
                : Collisions.drawin(atom).withAtomImpact(AtomImpact.drawin()).withElastic(MomentumTransfer.constant(0));
        return StateToState.of(struckByAtoms ? collisions : collisions.withAtomImpact(AtomImpact.none()));
    }
}
