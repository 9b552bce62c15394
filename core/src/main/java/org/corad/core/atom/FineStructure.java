package org.corad.core.atom;

import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.FINE_STRUCTURE;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.RYDBERG_CONSTANT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Hydrogen's resolved states, from Dirac's theory and the leading terms of quantum electrodynamics. */
final class FineStructure {
    private static final int LAST_FULLY_RESOLVED = 6;
    private static final int LAST_RESOLVED = 12;
    private static final int SHELLS = 40;
    private static final String ORBITALS = "spdfghiklmnoqrtuv";

    /** In 1/s: Goldman, Phys. Rev. A 40, 1185 (1989). */
    private static final double TWO_PHOTON_DECAY = 8.2245809;

    /** Bethe's logarithms for s, p and d, from each one's lowest shell up. The last serves for all higher shells. */
    private static final double[][] BETHE_LOGARITHMS = {
        {2.984129, 2.811770, 2.767664, 2.749812, 2.740824, 2.735664},
        {-0.030017, -0.038190, -0.041955},
        {-0.005232, -0.006741}
    };

    private static final double MASS_RATIO = Element.HYDROGEN.reducedMass() / ELECTRON_MASS;
    private static final double RYDBERG = RYDBERG_CONSTANT * HC * MASS_RATIO;
    private static final double ALPHA_SQUARED = FINE_STRUCTURE * FINE_STRUCTURE;

    static final Atom ATOM = paperStates();

    /** A state n, l, j, with its weight 2j + 1 standing for j. */
    private record State(int n, int l, int weight) {
        boolean isStretched() {
            return weight == 2 * l + 2;
        }
    }

    /** A level and the states that it sums over. */
    private record Bundle(Level level, List<State> states) {}

    private FineStructure() {}

    private static Atom paperStates() {
        List<Bundle> bundles = new ArrayList<>();
        for (int n = 1; n <= SHELLS; n++) {
            List<State> states = states(n, n > LAST_FULLY_RESOLVED && n <= LAST_RESOLVED ? 3 : n);
            if (n > LAST_RESOLVED) {
                bundles.add(bundle(Integer.toString(n), Level.UNRESOLVED, states));
            } else {
                states.forEach(state -> bundles.add(bundle(label(state), state.l, List.of(state))));
            }
        }
        return build("H, fine structure", bundles);
    }

    /** Each orbital is the mean of its two states. */
    static Atom orbitals(int lastResolved, int shells) {
        List<Bundle> bundles = new ArrayList<>();
        for (int n = 1; n <= shells; n++) {
            List<State> states = states(n, n);
            if (n > lastResolved) {
                bundles.add(bundle(Integer.toString(n), Level.UNRESOLVED, states));
            }
            for (int l = 0; l < n && n <= lastResolved; l++) {
                String label = l < ORBITALS.length() ? n + ORBITALS.substring(l, l + 1) : n + " l=" + l;
                bundles.add(bundle(label, l, states.subList(Math.max(0, 2 * l - 1), 2 * l + 1)));
            }
        }
        return build("H, orbitals to " + lastResolved + " of " + shells + " shells", bundles);
    }

    private static Atom build(String name, List<Bundle> bundles) {
        bundles.sort(Comparator.comparingDouble(bundle -> bundle.level.energy()));

        Atom.Builder atom = Atom.builder(name, Element.HYDROGEN, Hydrogen.IONIZATION_ENERGY);
        for (int upper = 0; upper < bundles.size(); upper++) {
            Bundle to = bundles.get(upper);
            atom.level(to.level);
            for (int lower = 0; lower < upper; lower++) {
                double strength = oscillatorStrength(bundles.get(lower), to);
                if (strength > 0) {
                    atom.dipoleLine(lower, upper, strength);
                }
            }
            if (to.level.shell() == 2 && to.level.orbital() == 0) {
                atom.line(0, upper, TWO_PHOTON_DECAY, Line.Kind.TWO_PHOTON);
            }
        }
        return atom.build();
    }

    private static List<State> states(int n, int orbitals) {
        List<State> states = new ArrayList<>();
        for (int l = 0; l < orbitals; l++) {
            if (l > 0) {
                states.add(new State(n, l, 2 * l));
            }
            states.add(new State(n, l, 2 * l + 2));
        }
        return states;
    }

    /** As NIST writes configuration, term and J. */
    private static String label(State state) {
        return state.n + ORBITALS.substring(state.l, state.l + 1) + " 2" + "SPDFGH".charAt(state.l)
                + (state.l % 2 == 1 ? "* " : " ") + (state.weight - 1) + "/2";
    }

    private static Bundle bundle(String label, int orbital, List<State> states) {
        double ground = energy(new State(1, 0, 2));
        double weight = 0;
        double energy = 0;
        for (State state : states) {
            weight += state.weight;
            energy += state.weight * (energy(state) - ground);
        }
        return new Bundle(new Level(label, energy / weight, weight, states.get(0).n, orbital), states);
    }

    /** The energy in J from the limit: Dirac's with the reduced mass, the first recoil term, and the Lamb shift. */
    private static double energy(State state) {
        double k = state.weight / 2.0;
        double shell = state.n - k + Math.sqrt(k * k - ALPHA_SQUARED);
        double dirac = Math.expm1(-0.5 * Math.log1p(ALPHA_SQUARED / (shell * shell)));
        double recoil = -dirac * dirac * Element.HYDROGEN.reducedMass() / (2 * Element.HYDROGEN.mass());
        return 2 * RYDBERG / ALPHA_SQUARED * (dirac + recoil) + lambShift(state);
    }

    /** One-loop self-energy and vacuum polarization. What is left out moves 1s by about 0.0003/cm. */
    private static double lambShift(State state) {
        double factor = 0;
        if (state.l < BETHE_LOGARITHMS.length) {
            double[] logarithms = BETHE_LOGARITHMS[state.l];
            factor -= 4.0 / 3 * logarithms[Math.min(state.n - state.l, logarithms.length) - 1];
        }
        if (state.l == 0) {
            factor += -4.0 / 3 * Math.log(ALPHA_SQUARED * MASS_RATIO) + 10.0 / 9 - 4.0 / 15;
            factor += Math.PI * FINE_STRUCTURE * (139.0 / 32 - 2 * Math.log(2) + 5.0 / 48);
        } else {
            factor += (state.isStretched() ? 1 : -1) / (MASS_RATIO * state.weight * (2 * state.l + 1));
        }
        return 2 * RYDBERG * MASS_RATIO * MASS_RATIO * Math.pow(FINE_STRUCTURE / state.n, 3) / Math.PI * factor;
    }

    private static double oscillatorStrength(Bundle lower, Bundle upper) {
        int p = lower.level.shell();
        int n = upper.level.shell();
        int orbital = lower.level.orbital();
        if (orbital == Level.UNRESOLVED) {
            return Hydrogen.oscillatorStrength(p, n);
        }
        if (upper.level.orbital() != Level.UNRESOLVED && Math.abs(upper.level.orbital() - orbital) != 1) {
            return 0;
        }
        DipoleIntegrals integrals = p < n ? new DipoleIntegrals(p, n) : null;
        double lineStrength = 0;
        for (State from : lower.states) {
            for (State to : upper.states) {
                if (Math.abs(to.l - from.l) == 1) {
                    int l = Math.max(from.l, to.l);
                    double radial =
                            integrals == null ? 2.25 * n * n * (n * n - l * l) : integrals.squared(from.l, to.l);
                    lineStrength += radial * (to.l > from.l ? angular(to, from) : angular(from, to));
                }
            }
        }
        return (upper.level.energy() - lower.level.energy()) / (3 * RYDBERG) * lineStrength / lower.level.weight();
    }

    /** The line strength over the squared radial integral, between a state and one whose l is smaller by 1. */
    private static double angular(State outer, State inner) {
        int l = outer.l;
        double sameJ = 1.0 / (l * (2 * l - 1));
        double branch = outer.isStretched() ? (inner.isStretched() ? 1 : 0) : (inner.isStretched() ? sameJ : 1 - sameJ);
        return branch * outer.weight * l / (2 * l + 1);
    }
}
