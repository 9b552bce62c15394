package org.corad.kinetics;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.testing.Allocation;
import org.corad.testing.AwkwardAtom;
import org.junit.jupiter.api.Test;

class StateToStateTest {
    private static final Atom ATOM = Hydrogen.shells(12);
    private static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    private static final StateToState DARK = StateToState.of(ATOM);
    private static final StateToState LIT = DARK.withRadiativeRates(RadiativeRates.planck(CONTINUUM, 12_000, 0.3));
    private static final StateToState AWKWARD = StateToState.of(
                    Collisions.drawin(AwkwardAtom.ATOM).withElastic(MomentumTransfer.constant(6e-20)))
            .withRadiativeRates(RadiativeRates.thin(Continuum.kramers(AwkwardAtom.ATOM)));
    private static final PlasmaState RELAXING = Saha.atPressure(ATOM, 100, 9000).withTemperatures(30_000, 15_000);

    @Provide
    Arbitrary<PlasmaState> plasmas() {
        return Arbitraries.of(ATOM, AwkwardAtom.ATOM).flatMap(Plasmas.wide()::any);
    }

    @Provide
    Arbitrary<PlasmaState> hydrogen() {
        return Plasmas.wide().withTemperatures(1000, 1e6).farFromEquilibrium(ATOM);
    }

    @Property
    void keepsTheLawsAndItsJacobianMatchesDifferences(@ForAll("plasmas") PlasmaState plasma) {
        KineticModel model = plasma.atom().equals(ATOM) ? LIT : AWKWARD;
        ModelChecks.conservation(model, plasma, 1e-13);
        ModelChecks.detailedBalance(model, plasma, 1e-12);
        ModelChecks.entropyProduction(model, plasma, 1e-12);
        ModelChecks.jacobian(model, plasma, 1e-6);
    }

    /** Recombination comes from a table, which limits the balance with light. */
    @Property(tries = 40)
    void aBlackBodyLeavesEquilibriumAlone(@ForAll("hydrogen") PlasmaState plasma) {
        double temperature = plasma.electronTemperature();
        RadiativeRates cavity = RadiativeRates.planck(CONTINUUM, temperature, 1);
        ModelChecks.detailedBalance(DARK, plasma, cavity, 1e-8);
        PlasmaState saha = Saha.atHeavyDensity(ATOM, 1e20, temperature);
        double thinLoss = DARK.withRadiativeRates(RadiativeRates.thin(CONTINUUM))
                .sources(saha)
                .totalEnergy();
        assertBelow(
                -1e-8 * thinLoss, DARK.withRadiativeRates(cavity).sources(saha).totalEnergy(), "net absorption");
    }

    @Property(tries = 50)
    void sourcesAreThePlainSumsOfTheTypedCoefficients(@ForAll("hydrogen") PlasmaState plasma) {
        Collisions rates = DARK.collisions();
        double t = plasma.electronTemperature();
        double electrons = plasma.electronDensity();
        double pairs = electrons * plasma.ionDensity();
        Sources sources =
                DARK.withRadiativeRates(RadiativeRates.thin(CONTINUUM)).sources(plasma);
        double emitted = pairs * CONTINUUM.freeFreeCooling(t);
        for (int i = 0; i < ATOM.levelCount(); i++) {
            double captures = pairs * CONTINUUM.recombination(i, t);
            double gain = captures + pairs * electrons * rates.threeBodyRecombination(i, t);
            double loss = electrons * rates.ionization(i, t);
            emitted += captures * ATOM.bindingEnergy(i) + pairs * CONTINUUM.recombinationCooling(i, t);
            for (int j = 0; j < i; j++) {
                Line line = ATOM.line(j, i).orElseThrow();
                gain += plasma.population(j) * electrons * rates.excitation(j, i, t);
                loss += electrons * rates.deexcitation(i, j, t) + line.einsteinA();
                emitted += plasma.population(i) * line.einsteinA() * line.energy();
            }
            for (int j = i + 1; j < ATOM.levelCount(); j++) {
                double decay = ATOM.line(i, j).orElseThrow().einsteinA();
                gain += plasma.population(j) * (electrons * rates.deexcitation(j, i, t) + decay);
                loss += electrons * rates.excitation(i, j, t);
            }
            loss *= plasma.population(i);
            assertBelow(1e-6 * (gain + loss), sources.species().get(i) - (gain - loss), "source of level " + i);
        }
        assertClose(-emitted, sources.totalEnergy(), 1e-12);
    }

    @Test
    void onlyElasticHeatingIsLeftInEquilibriumWithTheElectrons() {
        PlasmaState plasma = Saha.atPressure(ATOM, 100, 9000).withTemperatures(5000, 9000);
        assertClose(
                DARK.collisions().elasticHeating(plasma), DARK.sources(plasma).electronEnergy(), 1e-6);
    }

    @Test
    void withoutElectronsNothingCollides() {
        Sources sources = DARK.sources(RELAXING.withElectronDensity(0));
        assertTrue(sources.species().stream().allMatch(source -> source == 0));
        assertEquals(0, Math.abs(sources.ionization()) + Math.abs(sources.electronEnergy()));
    }

    @Test
    void staysFiniteWithoutAtomsOrElectronsAndBelowZero() {
        double[] usual = LIT.toArray(RELAXING);
        int size = usual.length;
        int ions = LIT.layout().ions();
        for (int[] range : new int[][] {{0, ions}, {ions + 1, ions + 2}, {0, ions + 2}}) {
            for (double density : new double[] {0, -1e3}) {
                double[] state = usual.clone();
                Arrays.fill(state, range[0], range[1], density);
                double[] sources = new double[size];
                double[] jacobian = new double[size * size];
                LIT.newWorkspace().jacobian(state, sources, jacobian);
                assertTrue(Arrays.stream(sources).allMatch(Double::isFinite));
                assertTrue(Arrays.stream(jacobian).allMatch(Double::isFinite));
            }
        }
    }

    @Test
    void resultsDependOnNeitherEarlierCallsNorThreads() {
        StateToState fresh = serialized(LIT);
        var workspaces = ThreadLocal.withInitial(fresh::newWorkspace);
        List<double[]> parallel = IntStream.range(0, 2000)
                .parallel()
                .mapToObj(k -> evaluate(workspaces.get(), k))
                .toList();
        for (int k = 0; k < parallel.size(); k += 7) {
            assertArrayEquals(evaluate(LIT.newWorkspace(), k), parallel.get(k));
        }
    }

    @Test
    void seesChangesToAMutableLightButKeepsACopyOfItsOwn() {
        var light = new MutableRadiativeRates(CONTINUUM, List.of());
        KineticModel before = DARK.withRadiativeRates(light);
        double[] state = DARK.toArray(RELAXING);
        double[] first = new double[state.length];
        double[] second = new double[state.length];
        var workspace = DARK.newWorkspace();
        workspace.sources(state, light, first);
        light.setRecombination(0, 0, 0);
        workspace.sources(state, light, second);
        double captures = Math.pow(RELAXING.ionDensity(), 2) * CONTINUUM.recombination(0, 15_000);
        assertClose(captures, first[0] - second[0], 1e-9);
        assertEquals(first[0], before.sources(RELAXING).species().get(0));
    }

    @Test
    void allocatesNothing() {
        double[] state = LIT.toArray(RELAXING);
        double[] sources = new double[state.length];
        double[] jacobian = new double[state.length * state.length];
        var workspace = LIT.newWorkspace();
        assertEquals(0, Allocation.bytes(() -> {
            state[state.length - 2] += 1;
            workspace.sources(state, sources);
            workspace.jacobian(state, sources, jacobian);
        }));
    }

    @Test
    void refusesBadInput() {
        double[] state = DARK.toArray(RELAXING);
        var workspace = DARK.newWorkspace();
        assertRefused(() -> workspace.sources(state, new double[3]), "sources has 3", "16");
        assertRefused(() -> workspace.sources(state, AWKWARD.radiativeRates(), state.clone()), "awkward", "12 shells");
        assertRefused(() -> DARK.withRadiativeRates(AWKWARD.radiativeRates()), "awkward", "12 shells");
        state[DARK.layout().electronTemperature()] = -5;
        assertRefused(() -> workspace.sources(state, state.clone()), "electron temperature = -5.0");
    }

    private static double[] evaluate(KineticModel.Workspace workspace, int k) {
        double[] state = LIT.toArray(RELAXING.withTemperatures(1e4, 50 * Math.pow(1.1, k * 37 % 120)));
        double[] sources = new double[state.length];
        double[] jacobian = new double[state.length * state.length];
        workspace.sources(state, sources);
        if (k % 2 == 0) {
            workspace.jacobian(state, sources, jacobian);
        }
        return k % 2 == 0 ? jacobian : sources;
    }
}
