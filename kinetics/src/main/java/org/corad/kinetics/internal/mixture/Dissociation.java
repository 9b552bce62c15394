package org.corad.kinetics.internal.mixture;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.stream.IntStream;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.internal.model.ElasticPartner;
import org.jspecify.annotations.Nullable;

/**
 * What H2 adds to a mixture's sources: H2 + M ⇌ 2 H + M, and the heat that it passes to electrons elastically. One thread
 * owns it.
 *
 * <p>Heavy partners act at T_h, with the rates of Park (2012) for thermal H2. Electrons act at T_e, with the rate of
 * Trevisan and Tennyson (2002). They pay the threshold of the repulsive state that they excite, and what exceeds the bond
 * heats the atoms. Each reverse rate follows by micro-reversibility, so no entropy is destroyed at unequal temperatures.
 */
public final class Dissociation {
    private static final double BOND = MolecularHydrogen.DISSOCIATION_ENERGY / BOLTZMANN;

    private static final Fit BY_MOLECULES = new Fit(2.967e-13, -0.5165, 52_530);
    private static final Fit BY_ATOMS = new Fit(3.18e-10, -1.0735, 55_105);
    private static final Fit BY_COOL_HELIUM = new Fit(9.2719e-10, -1.4773, 55_105);
    private static final Fit BY_HOT_HELIUM = new Fit(1.4568e-13, -0.5018, 55_105);
    private static final Fit BY_ELECTRONS = new Fit(4.4886e-15, 0.109127, 101_858);

    /** Helium's two fits differ by 25% where they meet, at this temperature, so they are blended over a tenth of it. */
    private static final double HELIUM_JOIN = 1e4;

    private static final double JOIN_SHARPNESS = 40;

    /** The three heavy partners' coefficients without their exponentials. */
    private static final LogTable OF_HEAVY = new LogTable(3, 9, (temperature, values) -> {
        double cool = 1 / (1 + Math.pow(temperature / HELIUM_JOIN, JOIN_SHARPNESS));

        values[0] = BY_MOLECULES.scaled(temperature);
        values[1] = BY_ATOMS.scaled(temperature);
        values[2] = cool * BY_COOL_HELIUM.scaled(temperature) + (1 - cool) * BY_HOT_HELIUM.scaled(temperature);
    });

    /** The electrons' coefficient without its exponential, and their elastic cross-section. */
    private static final LogTable OF_ELECTRONS = new LogTable(2, 7, (temperature, values) -> {
        values[0] = BY_ELECTRONS.scaled(temperature);
        values[1] = MomentumTransfer.molecularHydrogen().crossSection(temperature);
    });

    private static final double[] THRESHOLDS = {BY_MOLECULES.threshold, BY_ATOMS.threshold, BY_HOT_HELIUM.threshold};

    /** {@code factor T^power exp(-threshold/T)} in m³/s. */
    private record Fit(double factor, double power, double threshold) {
        double scaled(double temperature) {
            return factor * Math.pow(temperature, power);
        }
    }

    private final StateLayout layout;
    private final int size;
    private final int molecule;
    /** By heavy partner, the species that count as it. */
    private final int[][] partners;

    private final ElasticPartner elastic;
    private final double factor;

    private final double[] heavy = new double[3];
    private final double[] heavySlopes = new double[3];
    private final double[] electron = new double[2];
    private final double[] electronSlopes = new double[2];

    /** The volume of mass action, and the derivative of its logarithm by T_h. */
    private double volume;

    private double volumeSlope;

    /** The last state's dissociations for each molecule, and its bindings for each pair of atoms. */
    private double parting;

    private double binding;

    public Dissociation(MixtureSpecies species) {
        layout = species.layout;
        size = layout.size();
        molecule = species.molecules[0];
        partners = new int[][] {{molecule}, atomsOf(species, "H"), atomsOf(species, "He")};
        RateScaling scaling = species.models.get(0).scaling();
        factor = scaling.factor(RateFamily.DISSOCIATION);
        elastic = new ElasticPartner(species.kind(molecule).mass(), 0, scaling.factor(RateFamily.ELASTIC));
    }

    private static int[] atomsOf(MixtureSpecies species, String symbol) {
        return IntStream.range(0, species.count)
                .filter(s -> species.kind(s).name().equals(symbol))
                .toArray();
    }

    /** Returns the logarithm of n_H2 over the ground state's density squared, if they balance among a state's partners. */
    public double logBalance(double[] state) {
        add(state, new double[size], null);
        return Math.log(binding) - Math.log(parting);
    }

    /** Adds to the sources, and to the Jacobian if one is given. */
    void add(double[] state, double[] sources, double @Nullable [] jacobian) {
        double heavyTemperature = Require.positive("heavy temperature", state[layout.heavyTemperature()], "K");
        double electronTemperature = state[layout.electronTemperature()];
        parting = 0;
        binding = 0;
        volume = MolecularHydrogen.volume(heavyTemperature);
        OF_HEAVY.values(heavyTemperature, heavy);
        OF_ELECTRONS.values(electronTemperature, electron);
        if (jacobian != null) {
            double mean = MolecularHydrogen.internalEnergy(heavyTemperature) / (BOLTZMANN * heavyTemperature);
            volumeSlope = (mean - 1.5) / heavyTemperature;
            OF_HEAVY.slopes(heavyTemperature, heavySlopes);
            OF_ELECTRONS.slopes(electronTemperature, electronSlopes);
        }
        for (int p = 0; p < partners.length; p++) {
            double density = 0;
            for (int s : partners[p]) {
                density += state[s];
            }
            double net = react(state, density, heavy[p], heavySlopes[p], THRESHOLDS[p], false, sources, jacobian);
            for (int k = 0; jacobian != null && k < partners[p].length; k++) {
                addColumn(partners[p][k], net, 0, jacobian);
            }
        }
        double threshold = BY_ELECTRONS.threshold;
        double net = react(
                state, state[layout.electrons()], electron[0], electronSlopes[0], threshold, true, sources, jacobian);
        if (jacobian != null) {
            addColumn(layout.electrons(), net, BOLTZMANN * threshold, jacobian);
        }
        elastic.add(layout, state, molecule, electron[1], electronSlopes[1], sources, jacobian);
    }

    /** Adds one partner's reaction, but for its column of the Jacobian, and returns the net rate for each partner. */
    private double react(
            double[] state,
            double partner,
            double coefficient,
            double slope,
            double threshold,
            boolean byElectrons,
            double[] sources,
            double @Nullable [] jacobian) {
        int driving = byElectrons ? layout.electronTemperature() : layout.heavyTemperature();
        double temperature = state[driving];
        double heavyTemperature = state[layout.heavyTemperature()];
        double perMolecule = factor * Math.exp(-threshold / temperature);
        double perPair = factor * volume * Math.exp((BOND - threshold) / heavyTemperature);
        parting += partner * coefficient * perMolecule;
        binding += partner * coefficient * perPair;
        double forward = perMolecule * state[molecule];
        double backward = perPair * state[0] * Math.abs(state[0]);
        double net = coefficient * (forward - backward);
        double cost = byElectrons ? BOLTZMANN * threshold : 0;
        sources[molecule] -= partner * net;
        sources[0] += 2 * partner * net;
        sources[layout.electronEnergy()] -= cost * partner * net;
        if (jacobian != null) {
            double rate = partner * coefficient;
            double byForward = rate * forward * threshold / (temperature * temperature);
            double backwardSlope = volumeSlope + (threshold - BOND) / (heavyTemperature * heavyTemperature);
            addColumn(molecule, rate * perMolecule, cost, jacobian);
            addColumn(0, -2 * rate * perPair * Math.abs(state[0]), cost, jacobian);
            addColumn(driving, partner * slope * (forward - backward) + byForward, cost, jacobian);
            addColumn(layout.heavyTemperature(), -rate * backward * backwardSlope, cost, jacobian);
        }
        return net;
    }

    private void addColumn(int variable, double slope, double cost, double[] jacobian) {
        jacobian[molecule * size + variable] -= slope;
        jacobian[variable] += 2 * slope;
        jacobian[layout.electronEnergy() * size + variable] -= cost * slope;
    }
}
