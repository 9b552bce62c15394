package org.corad.kinetics.testkit;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.corad.core.atom.Atom;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.StateLayout;

/**
 * Checks that a {@link KineticModel} obeys the laws of physics at a given plasma.
 *
 * <p>Errors are measured against gross rates, the sum of the sizes of a source's gains and losses, since net rates
 * vanish near equilibrium. Each check returns the largest such error. It throws an {@link AssertionError} that names
 * the quantity and the plasma if that is above the tolerance, or if a source or derivative is not finite.
 */
public final class ModelChecks {
    private static final double RELATIVE_STEP = 1e-6;

    private ModelChecks() {}

    /**
     * Runs every check: the laws to 1e-11, and the Jacobian to 1e-5. A model with uniform groups of several levels
     * cannot pass, as it has no detailed balance and lets the heavy particles make up for the
     * energy that its groups do not carry; give it {@link #jacobian}.
     */
    public static void all(KineticModel model, PlasmaState plasma) {
        conservation(model, plasma, 1e-11);
        detailedBalance(model, plasma, 1e-11);
        entropyProduction(model, plasma, 1e-11);
        jacobian(model, plasma, 1e-5);
    }

    /**
     * Checks that atoms, charge and energy are conserved, in the model's own light and without radiation. Energy is
     * judged with the heavy temperature set to the electrons', so that no heat passes between them.
     */
    public static double conservation(KineticModel model, PlasmaState plasma, double tolerance) {
        double temperature = plasma.electronTemperature();
        PlasmaState level = plasma.withTemperatures(temperature, temperature);
        var noRadiation = new Evaluation(model, plasma, RadiativeRates.none(model.atom()));
        var lit = new Evaluation(model, level, model.light());
        StateLayout layout = model.layout();
        double excess = lit.ofElectrons(layout.electronEnergy()) - lit.ofElectrons(layout.totalEnergy());
        for (int species = 0; species < layout.speciesCount(); species++) {
            excess -= lit.ofElectrons(species) * lit.bindings[species];
        }
        double scale = lit.gross[layout.electronEnergy()] + lit.gross[layout.totalEnergy()];
        double particles = Math.max(particles(noRadiation, tolerance), particles(lit, tolerance));
        double withoutRadiation = noRadiation.judge(
                "energy is not conserved without radiation",
                noRadiation.sources[layout.totalEnergy()],
                noRadiation.gross[layout.electronEnergy()],
                tolerance);
        return Math.max(
                Math.max(particles, withoutRadiation), lit.judge("energy is not conserved", excess, scale, tolerance));
    }

    /**
     * Checks that the electrons' collisions leave Saha-Boltzmann populations at their temperature as they are, whatever
     * the heavy temperature, and that those of atoms and ions do so at theirs. The plasma gives the temperatures and
     * the densities of electrons and heavy particles.
     */
    public static double detailedBalance(KineticModel model, PlasmaState plasma, double tolerance) {
        return detailedBalance(model, plasma, RadiativeRates.none(model.atom()), tolerance);
    }

    /** Checks the same in a light that should keep the balance too: a black body at the electron temperature. */
    public static double detailedBalance(
            KineticModel model, PlasmaState plasma, RadiativeRates light, double tolerance) {
        var at = new Evaluation(model, sahaBoltzmann(plasma, plasma.electronTemperature()), light);
        var heavy = new Evaluation(model, sahaBoltzmann(plasma, plasma.heavyTemperature()), light);
        double worst = 0;
        for (int i = 0; i <= at.layout.electrons(); i++) {
            String fault = "detailed balance fails for " + at.sourceName(i);
            worst = Math.max(worst, at.judge(fault, at.ofElectrons(i), at.gross[i], tolerance));
            worst = Math.max(
                    worst, heavy.judge(fault + " under heavy impact", heavy.ofHeavy[i], heavy.gross[i], tolerance));
        }
        return worst;
    }

    /** Checks that inelastic collisions do not destroy entropy, and that heat flows from hot to cold. */
    public static double entropyProduction(KineticModel model, PlasmaState plasma, double tolerance) {
        RadiativeRates noRadiation = RadiativeRates.none(model.atom());
        var at = new Evaluation(model, plasma, noRadiation);
        double temperature = plasma.electronTemperature();
        double byElectrons = judgeEntropy(model, at, at::ofElectrons, temperature, tolerance);
        double byHeavy = judgeEntropy(model, at, i -> at.ofHeavy[i], plasma.heavyTemperature(), tolerance);
        var level = new Evaluation(model, plasma.withTemperatures(temperature, temperature), noRadiation);
        int row = at.layout.electronEnergy();
        double downhill =
                (at.ofElectrons(row) - level.ofElectrons(row)) * Math.signum(plasma.heavyTemperature() - temperature);
        return Math.max(
                Math.max(byElectrons, byHeavy),
                at.judge(
                        "heat flows from cold to hot",
                        Math.min(0, downhill),
                        at.gross[row] + level.gross[row],
                        tolerance));
    }

    /**
     * Checks the Jacobian against central differences, in the model's own light. Differences are good to about 1e-6.
     * Steps are relative, so the column of an empty species is not checked.
     */
    public static double jacobian(KineticModel model, PlasmaState plasma, double tolerance) {
        var at = new Evaluation(model, plasma, model.light());
        KineticModel.Workspace workspace = model.newWorkspace();
        int size = at.layout.size();
        double[] above = new double[size];
        double[] below = new double[size];
        double worst = 0;
        for (int j = 0; j < size; j++) {
            double[] moved = at.state.clone();
            moved[j] = at.state[j] * (1 + RELATIVE_STEP);
            workspace.sources(moved, model.light(), above);
            moved[j] = at.state[j] * (1 - RELATIVE_STEP);
            workspace.sources(moved, model.light(), below);
            for (int i = 0; i < size; i++) {
                double error = (above[i] - below[i]) / (2 * RELATIVE_STEP) - at.jacobian[i * size + j] * at.state[j];
                if (!(Math.abs(error) <= worst * at.gross[i])) {
                    String fault = "the derivative of " + at.sourceName(i) + " by " + at.variableName(j) + " is off";
                    worst = at.judge(fault, error, at.gross[i], tolerance);
                }
            }
        }
        return worst;
    }

    /** The entropy made by the sources of one kind of partner, whose heat pays for them and for the electrons' gain. */
    private static double judgeEntropy(
            KineticModel model, Evaluation at, IntToDoubleFunction sources, double temperature, double tolerance) {
        PlasmaState plasma = model.toPlasma(at.state);
        double[] potentials = potentials(model, plasma, temperature);
        double perHeat = (1 / plasma.electronTemperature() - 1 / temperature) / BOLTZMANN;
        double production = sources.applyAsDouble(at.layout.electronEnergy()) * perHeat;
        double scale = at.gross[at.layout.electronEnergy()] * Math.abs(perHeat);
        for (int i = 0; i < potentials.length; i++) {
            production -= sources.applyAsDouble(i) * potentials[i];
            scale += at.gross[i] * (1 + Math.abs(potentials[i]));
        }
        return at.judge("entropy is destroyed", Math.min(0, production), scale, tolerance);
    }

    private static double particles(Evaluation at, double tolerance) {
        int ions = at.layout.ions();
        double atoms = Arrays.stream(at.sources, 0, ions + 1).sum();
        double scale = Arrays.stream(at.gross, 0, ions + 1).sum();
        double charge = at.sources[ions] - at.sources[at.layout.electrons()];
        return Math.max(
                at.judge("atoms are not conserved", atoms, scale, tolerance),
                at.judge("charge is not conserved", charge, at.gross[ions], tolerance));
    }

    /** Keeps the plasma's electrons, so that the check has collisions to look at even in cold gas. */
    private static PlasmaState sahaBoltzmann(PlasmaState plasma, double temperature) {
        Atom atom = plasma.atom();
        double beta = 1 / (BOLTZMANN * temperature);
        double electrons = Math.max(1, plasma.electronDensity());
        double ionWeight = Math.exp(
                -beta * atom.ionizationEnergy() - Math.log(electrons * Saha.volume(atom.element(), temperature)));
        double perWeight = plasma.heavyDensity() / (Saha.partitionFunction(atom, temperature) + ionWeight);
        double[] populations = new double[atom.levelCount()];
        Arrays.setAll(populations, level -> perWeight * atom.weight(level) * Math.exp(-beta * atom.energy(level)));
        return PlasmaState.of(
                        atom,
                        populations,
                        perWeight * ionWeight,
                        plasma.heavyTemperature(),
                        plasma.electronTemperature())
                .withElectronDensity(electrons);
    }

    /** The chemical potential over kT of each bound species, then of an ion with its electron, less a constant. */
    private static double[] potentials(KineticModel model, PlasmaState plasma, double temperature) {
        Atom atom = model.atom();
        double beta = 1 / (BOLTZMANN * temperature);
        double[] potentials = new double[model.species().size() + 1];
        for (LevelGroup group : model.groups()) {
            for (int end = 0; end <= (group.hasTemperature() ? 1 : 0); end++) {
                int level = group.levels().get(end * (group.levels().size() - 1));
                int species = group.firstSpecies() + end;
                potentials[species] = log(plasma.population(level) / atom.weight(level))
                        + beta * model.species().get(species).energy();
            }
        }
        double volume = Saha.volume(atom.element(), plasma.electronTemperature());
        potentials[potentials.length - 1] =
                log(plasma.ionDensity()) + log(plasma.electronDensity() * volume) + beta * atom.ionizationEnergy();
        return potentials;
    }

    /** An empty species gets a potential below that of any other. */
    private static double log(double value) {
        return value > 0 ? Math.log(value) : -1e4;
    }
}
