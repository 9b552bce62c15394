package org.corad.kinetics.internal.mixture;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.Mixture;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Saha's equation for every element of a mixture, and the law of mass action for H2, at one temperature. */
public final class ChemicalEquilibrium {
    /** The logarithm of a density that stands for no electrons, and of a ratio that stands for no atoms. */
    private static final double NONE = -650;

    private static final double MOST = 600;

    private final Mixture mixture;
    private final double temperature;
    private final int count;
    private final double[] partitionFunctions;
    /** By element, the logarithm of n_e n_ion / n_atoms. */
    private final double[] logConstants;
    /** The logarithm of n_H2 / n_atoms². */
    private final double logBinding;

    // By element, and for H2: the densities that the last call to fill has found.
    private final double[] atoms;
    private final double[] ions;
    private double molecules;

    public ChemicalEquilibrium(Mixture mixture, double temperature) {
        this.mixture = mixture;
        this.temperature = Require.positive("temperature", temperature, "K");
        count = mixture.elements().size();
        partitionFunctions = new double[count];
        logConstants = new double[count];
        atoms = new double[count];
        ions = new double[count];
        double beta = 1 / (BOLTZMANN * temperature);
        for (int k = 0; k < count; k++) {
            Atom atom = atom(k);
            partitionFunctions[k] = Saha.partitionFunction(atom, temperature);
            logConstants[k] = -beta * atom.ionizationEnergy()
                    - Math.log(Saha.volume(atom.element(), temperature) * partitionFunctions[k]);
        }
        logBinding = Math.log(MolecularHydrogen.volume(temperature))
                + beta * MolecularHydrogen.DISSOCIATION_ENERGY
                + 2 * Math.log(atom(0).weight(0) / partitionFunctions[0]);
    }

    public PlasmaState atMassDensity(double density) {
        double mass = 0;
        for (int k = 0; k < count; k++) {
            mass += mixture.abundance(k) * atom(k).element().mass();
        }
        neutralize(Require.positive("mass density", density, "kg/m3") / mass);
        return state();
    }

    /** A nucleus makes from half a particle, in H2, to two. */
    public PlasmaState atPressure(double pressure) {
        double particles = Require.positive("pressure", pressure, "Pa") / (BOLTZMANN * temperature);
        double nuclei = particles
                / IntStream.range(0, count).mapToDouble(mixture::abundance).sum();
        UnivariateFunction surplus = logFactor -> {
            neutralize(nuclei * Math.exp(logFactor));
            return Math.log((sum(atoms) + 2 * sum(ions) + molecules) / particles);
        };
        surplus.value(root(surplus, -1, 1));
        return state();
    }

    /** The equilibrium of a density of the main element's nuclei among given electrons, which need not match the ions. */
    public PlasmaState amongElectrons(double nuclei, double electrons) {
        fill(nuclei, Math.log(electrons));
        return state().withElectronDensity(electrons);
    }

    private void neutralize(double nuclei) {
        double most = nuclei
                * IntStream.range(0, count).mapToDouble(mixture::abundance).sum();
        UnivariateFunction surplus = logElectrons -> {
            fill(nuclei, logElectrons);
            return Math.log(Math.max(sum(ions), Double.MIN_NORMAL)) - logElectrons;
        };
        if (surplus.value(NONE) > 0) {
            surplus.value(root(surplus, NONE, Math.log(most) + 1));
        }
    }

    private static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-16, 1e-15, 0).solve(500, function, low, high);
    }

    private void fill(double nuclei, double logElectrons) {
        for (int k = 0; k < count; k++) {
            double total = nuclei * mixture.abundance(k);
            double ionized = Math.exp(Math.min(logConstants[k] - logElectrons, MOST));
            double free = 1;
            if (k == 0 && mixture.allowsMolecules()) {
                // The root of 2 n_H2 + atoms + ions = total, in a form in which nothing cancels or overflows.
                double ratio = Math.exp(Math.min(Math.log1p(ionized) - 0.5 * (Math.log(8 * total) + logBinding), MOST));
                double sum = ratio + Math.hypot(ratio, 1);
                free = 2 * ratio / sum;
                molecules = 0.5 * total / sum / sum;
            }
            atoms[k] = total * free / (1 + ionized);
            ions[k] = atoms[k] * ionized;
        }
    }

    private PlasmaState state() {
        List<PlasmaState> elements = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Atom atom = atom(k);
            double perWeight = atoms[k] / partitionFunctions[k];
            double[] populations = new double[atom.levelCount()];
            Arrays.setAll(
                    populations,
                    level ->
                            perWeight * atom.weight(level) * Math.exp(-atom.energy(level) / (BOLTZMANN * temperature)));
            elements.add(PlasmaState.of(atom, populations, ions[k], temperature, temperature));
        }
        PlasmaState gas = PlasmaState.mixture(elements);
        return mixture.allowsMolecules() ? gas.withMolecules(molecules) : gas;
    }

    private Atom atom(int element) {
        return mixture.elements().get(element).atom();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
