package org.corad.kinetics.testkit;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.corad.core.atom.Atom;
import org.corad.core.internal.ChemicalEquilibrium;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;

/**
 * Checks that a {@link KineticModel} or a {@link Mixture} obeys the laws of physics at a given plasma.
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
        all(Mixture.of(model), plasma);
    }

    /** Checks the same for a mixture. */
    public static void all(Mixture mixture, PlasmaState plasma) {
        conservation(mixture, plasma, 1e-11);
        detailedBalance(mixture, plasma, 1e-11);
        entropyProduction(mixture, plasma, 1e-11);
        jacobian(mixture, plasma, 1e-5);
    }

    /**
     * Checks that atoms, charge and energy are conserved, in the model's own light and without radiation. Energy is
     * judged with the heavy temperature set to the electrons', so that no heat passes between them.
     */
    public static double conservation(KineticModel model, PlasmaState plasma, double tolerance) {
        return conservation(Mixture.of(model), plasma, tolerance);
    }

    /** Checks the same for a mixture. */
    public static double conservation(Mixture mixture, PlasmaState plasma, double tolerance) {
        var species = new MixtureSpecies(mixture);
        double temperature = plasma.electronTemperature();
        PlasmaState level = plasma.withTemperatures(temperature, temperature);
        var noRadiation = new Evaluation(species, plasma, noRadiation(mixture));
        var lit = new Evaluation(species, level, species.ownLight());
        StateLayout layout = species.layout;
        double excess = lit.ofElectrons(layout.electronEnergy()) - lit.ofElectrons(layout.totalEnergy());
        for (int s = 0; s < species.count; s++) {
            excess -= lit.ofElectrons(s) * lit.binding(s);
        }
        double scale = lit.gross[layout.electronEnergy()] + lit.gross[layout.totalEnergy()];
        double particles = Math.max(particles(species, noRadiation, tolerance), particles(species, lit, tolerance));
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
        return detailedBalance(Mixture.of(model), plasma, tolerance);
    }

    /** Checks the same for a mixture. */
    public static double detailedBalance(Mixture mixture, PlasmaState plasma, double tolerance) {
        var species = new MixtureSpecies(mixture);
        return detailedBalance(species, plasma, noRadiation(mixture), tolerance);
    }

    /** Checks the same in a light that should keep the balance too: a black body at the electron temperature. */
    public static double detailedBalance(
            KineticModel model, PlasmaState plasma, RadiativeRates light, double tolerance) {
        return detailedBalance(new MixtureSpecies(Mixture.of(model)), plasma, List.of(light), tolerance);
    }

    /** Checks the same for a mixture, in the radiative rates that a function gives for each of its atoms and ions. */
    public static double detailedBalance(
            Mixture mixture, PlasmaState plasma, Function<Atom, RadiativeRates> light, double tolerance) {
        List<RadiativeRates> rates =
                mixture.models().stream().map(KineticModel::atom).map(light).toList();
        return detailedBalance(new MixtureSpecies(mixture), plasma, rates, tolerance);
    }

    /** Electrons dissociate molecules whose own temperature is the heavy one, so those balance only if the two are equal. */
    private static double detailedBalance(
            MixtureSpecies species, PlasmaState plasma, List<RadiativeRates> light, double tolerance) {
        double warmth = plasma.heavyTemperature();
        PlasmaState forHeavy = plasma.allowsMolecules() ? plasma.withTemperatures(warmth, warmth) : plasma;
        var at = new Evaluation(species, sahaBoltzmann(species, plasma, plasma.electronTemperature()), light);
        var heavy = new Evaluation(species, sahaBoltzmann(species, forHeavy, warmth), light);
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
        return entropyProduction(Mixture.of(model), plasma, tolerance);
    }

    /** Checks the same for a mixture. */
    public static double entropyProduction(Mixture mixture, PlasmaState plasma, double tolerance) {
        var species = new MixtureSpecies(mixture);
        List<RadiativeRates> noRadiation = noRadiation(mixture);
        var at = new Evaluation(species, plasma, noRadiation);
        double temperature = plasma.electronTemperature();
        double byElectrons = judgeEntropy(species, at, at::ofElectrons, temperature, tolerance);
        double byHeavy = judgeEntropy(species, at, i -> at.ofHeavy[i], plasma.heavyTemperature(), tolerance);
        var level = new Evaluation(species, plasma.withTemperatures(temperature, temperature), noRadiation);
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
        return jacobian(Mixture.of(model), plasma, tolerance);
    }

    /** Checks the same for a mixture. */
    public static double jacobian(Mixture mixture, PlasmaState plasma, double tolerance) {
        var species = new MixtureSpecies(mixture);
        List<RadiativeRates> light = species.ownLight();
        var at = new Evaluation(species, plasma, light);
        var workspace = new MixtureWorkspace(species);
        int size = at.layout.size();
        double[] above = new double[size];
        double[] below = new double[size];
        double worst = 0;
        for (int j = 0; j < size; j++) {
            double[] moved = at.state.clone();
            moved[j] = at.state[j] * (1 + RELATIVE_STEP);
            workspace.sources(moved, light, above);
            moved[j] = at.state[j] * (1 - RELATIVE_STEP);
            workspace.sources(moved, light, below);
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
            MixtureSpecies species, Evaluation at, IntToDoubleFunction sources, double temperature, double tolerance) {
        PlasmaState plasma = species.toPlasma(at.state);
        double[] potentials = potentials(species, plasma, temperature);
        double perHeat = (1 / plasma.electronTemperature() - 1 / temperature) / BOLTZMANN;
        double production = sources.applyAsDouble(at.layout.electronEnergy()) * perHeat;
        double scale = at.gross[at.layout.electronEnergy()] * Math.abs(perHeat);
        for (int i = 0; i < potentials.length; i++) {
            production -= sources.applyAsDouble(i) * potentials[i];
            scale += at.gross[i] * (1 + Math.abs(potentials[i]));
        }
        return at.judge("entropy is destroyed", Math.min(0, production), scale, tolerance);
    }

    private static double particles(MixtureSpecies species, Evaluation at, double tolerance) {
        double[] nuclei = species.nucleiByElement(at.sources);
        double[] scales = species.nucleiByElement(at.gross);
        double worst = 0;
        for (int k = 0; k < nuclei.length; k++) {
            worst = Math.max(worst, at.judge("atoms are not conserved", nuclei[k], scales[k], tolerance));
        }
        double charge = species.charge(at.sources) - at.sources[at.layout.electrons()];
        return Math.max(worst, at.judge("charge is not conserved", charge, species.charge(at.gross), tolerance));
    }

    private static List<RadiativeRates> noRadiation(Mixture mixture) {
        return mixture.models().stream()
                .map(model -> RadiativeRates.none(model.atom()))
                .toList();
    }

    /** Keeps the plasma's electrons, so that the check has collisions to look at even in cold gas. */
    private static PlasmaState sahaBoltzmann(MixtureSpecies species, PlasmaState plasma, double temperature) {
        species.toArray(plasma); // refuses the plasma of another gas
        return new ChemicalEquilibrium(species.byKind, species.abundances, temperature)
                .amongElectrons(plasma.nucleusDensity(), Math.max(1, plasma.electronDensity()))
                .withTemperatures(plasma.heavyTemperature(), plasma.electronTemperature());
    }

    /** The chemical potential over kT of each heavy species, an ion with its electrons, less a constant for each element. */
    private static double[] potentials(MixtureSpecies species, PlasmaState plasma, double temperature) {
        double beta = 1 / (BOLTZMANN * temperature);
        double[] potentials = new double[species.count];
        Arrays.setAll(potentials, s -> beta * species.energies[s]);
        List<PlasmaState> stages = plasma.stages();
        double freed = 0;
        for (int k = 0; k < stages.size(); k++) {
            PlasmaState stage = stages.get(k);
            Atom atom = stage.atom();
            for (LevelGroup group : species.models.get(k).groups()) {
                for (int end = 0; end <= (group.hasTemperature() ? 1 : 0); end++) {
                    int level = group.levels().get(end * (group.levels().size() - 1));
                    potentials[species.boundRows(k)[group.firstSpecies() + end]] +=
                            freed + log(stage.population(level) / atom.weight(level));
                }
            }
            double ionWeight = atom.element().ionWeight();
            freed += log(
                    plasma.electronDensity() * ionWeight * Saha.volume(atom.element(), plasma.electronTemperature()));
            int ion = species.rowsOf[species.kindOfModel[k] + 1][0];
            if (species.kind(ion).atom() == null) {
                potentials[ion] += freed + log(stage.ionDensity() / ionWeight);
                freed = 0;
            }
        }
        for (int s : species.molecules) {
            double pairs = plasma.atom().weight(0) * plasma.atom().weight(0);
            potentials[s] +=
                    log(plasma.moleculeDensity() / (pairs * MolecularHydrogen.volume(plasma.heavyTemperature())));
        }
        return potentials;
    }

    /** An empty species gets a potential below that of any other. */
    private static double log(double value) {
        return value > 0 ? Math.log(value) : -1e4;
    }
}
