package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.corad.core.internal.SpeciesTable.Kind;
import org.corad.core.thermo.PlasmaState;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Shares a gas's nuclei out among its kinds of particle, and finds the electrons that make it neutral. A subclass says
 * how each kind stands to the one before it: by Saha's equation, or by rates that balance. One thread owns it.
 */
public abstract class ChemicalBalance {
    /** A table with a row for each kind. */
    protected final SpeciesTable species;

    protected final double heavyTemperature;
    protected final double electronTemperature;

    /** By kind: the logarithm of an ion's density over that of the stage before it, or of n_H2 over n_H². */
    protected final double[] logRatios;

    /** By kind, as of the last {@link #share}. */
    protected final double[] densities;

    private final double[] abundances;
    private final double fewestElectrons;

    /** What is shared out: {@code amount = perFree free + perMolecule n_H2}, with the main element's free nuclei. */
    private double amount;

    private double perFree = 1;
    private double perMolecule = 2;

    /** Gas that sustains fewer electrons than the given density is solved with that many. */
    protected ChemicalBalance(
            SpeciesTable species, double[] abundances, double heavy, double electron, double fewestElectrons) {
        this.species = species;
        this.abundances = abundances;
        this.fewestElectrons = fewestElectrons;
        heavyTemperature = heavy;
        electronTemperature = electron;
        logRatios = new double[species.count];
        densities = new double[species.count];
    }

    /** Sets the ratios among a density of electrons, and calls {@link #share}. */
    protected abstract void balance(double electrons);

    /** The neutral gas of the present densities. */
    protected abstract PlasmaState plasma();

    /** With a density of the main element's nuclei, among given electrons, which need not match the ions. */
    public final PlasmaState amongElectrons(double nuclei, double electrons) {
        amount = nuclei;
        balance(electrons);
        return plasma().withElectronDensity(electrons);
    }

    public final PlasmaState atNucleusDensity(double nuclei) {
        return neutral(nuclei * perMainNucleus(Kind::charge), electrons -> nuclei);
    }

    public final PlasmaState atMassDensity(double density) {
        double mass = perMainNucleus(kind -> kind.mass() + kind.charge() * ELECTRON_MASS);
        return atNucleusDensity(Require.positive("mass density", density, "kg/m3") / mass);
    }

    public final PlasmaState atPressure(double pressure) {
        double heat = Require.positive("pressure", pressure, "Pa") / BOLTZMANN;
        perFree = perMainNucleus(kind -> 1);
        perMolecule = 2 * perFree - 1;
        return neutral(
                heat / (electronTemperature + heavyTemperature * perFree / perMainNucleus(Kind::charge)),
                electrons -> (heat - electrons * electronTemperature) / heavyTemperature);
    }

    /** The sum over the elements, by abundance, of a property of their last ions. */
    private double perMainNucleus(ToDoubleFunction<Kind> property) {
        return species.kinds.stream()
                .filter(kind -> kind.atom() == null && kind.nuclei() == 1)
                .mapToDouble(kind -> abundances[kind.element()] * property.applyAsDouble(kind))
                .sum();
    }

    /** Steps down from full ionization in growing strides, and takes the first balance that it brackets. */
    private PlasmaState neutral(double mostElectrons, DoubleUnaryOperator amountAmong) {
        UnivariateFunction surplus = logFraction -> {
            double electrons = mostElectrons * Math.exp(logFraction);
            amount = amountAmong.applyAsDouble(electrons);
            balance(electrons);
            return Math.log(Math.max(species.charge(densities) / electrons, Double.MIN_NORMAL));
        };
        double bottom = Math.max(-700, Math.log(fewestElectrons) - Math.log(mostElectrons));
        double high = 0;
        double low = 0;
        for (double stride = 0.5; surplus.value(low) < 0; stride *= 1.5) {
            if (low <= bottom) {
                return plasma();
            }
            high = low;
            low = Math.max(bottom, high - stride);
        }
        if (low < high) {
            surplus.value(new BrentSolver(1e-16, 1e-15, 0).solve(500, surplus, low, high));
        }
        return plasma();
    }

    /** Finds the densities from the ratios. */
    protected final void share() {
        System.arraycopy(logRatios, 0, densities, 0, densities.length);
        double nuclei = 0;
        for (int e = 0, first = 0; e < abundances.length; e++) {
            int end = first + species.chains.get(e).size() + 1;
            Ionization.toFractions(densities, first, end);
            double free = e == 0 ? amount / perFree : nuclei * abundances[e];
            boolean bonds = e == 0 && species.molecules.length > 0;
            if (bonds) {
                // The root of a quadratic, in a form in which nothing cancels or overflows.
                double logPairs =
                        Math.log(4 * perMolecule / perFree * free) + logRatios[end] + 2 * Math.log(densities[0]);
                double ratio = Math.exp(Math.min(-0.5 * logPairs, 600));
                double sum = ratio + Math.hypot(ratio, 1);
                densities[end] = amount / perMolecule / sum / sum;
                free *= 2 * ratio / sum;
            }
            nuclei = e > 0 ? nuclei : bonds ? free + 2 * densities[end] : free;
            for (int s = first; s < end; s++) {
                densities[s] *= free;
            }
            first = bonds ? end + 1 : end;
        }
    }
}
