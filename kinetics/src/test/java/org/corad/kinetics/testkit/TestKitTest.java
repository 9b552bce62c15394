package org.corad.kinetics.testkit;

import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TestKitTest {
    private static final Atom ATOM = Hydrogen.shells(6);
    private static final Collisions RATES = Collisions.drawin(ATOM);
    private static final Continuum CONTINUUM = Continuum.kramers(ATOM);
    private static final KineticModel MODEL =
            StateToState.of(RATES).withRadiativeRates(RadiativeRates.planck(CONTINUUM, 2e4, 0.1));
    private static final StateLayout LAYOUT = MODEL.layout();
    private static final double HEAVY = 5000;
    private static final double ELECTRON = 20_000;
    private static final PlasmaState PLASMA =
            Saha.atHeavyDensity(ATOM, 1e23, 15_000).withTemperatures(HEAVY, ELECTRON);

    @Provide
    Arbitrary<PlasmaState> plasmas() {
        return Plasmas.wide().any(ATOM);
    }

    @Property
    void soundRatesPass(@ForAll("plasmas") PlasmaState plasma) {
        double t = plasma.electronTemperature();
        RateChecks.excitationBalance(
                ATOM, t, (i, j) -> RATES.excitation(i, j, t), (j, i) -> RATES.deexcitation(j, i, t), 1e-12);
        RateChecks.ionizationBalance(
                ATOM, t, i -> RATES.ionization(i, t), i -> RATES.threeBodyRecombination(i, t), 1e-12);
    }

    @Property
    void aSoundModelPasses(@ForAll("plasmas") PlasmaState plasma) {
        ModelChecks.all(MODEL, plasma);
    }

    @Test
    void theGeneratorsReachEveryDecade() {
        Set<Long> decades = Plasmas.wide()
                .densities()
                .sampleStream()
                .limit(3000)
                .map(density -> Math.round(Math.log10(density)))
                .collect(Collectors.toSet());
        assertEquals(27, decades.size());
        assertRefused(() -> Plasmas.wide().withTemperatures(300, 200), "highest temperature");
    }

    @Test
    void catchesFaultsInRates() {
        RateChecks.JumpRate down = (j, i) -> RATES.deexcitation(j, i, ELECTRON);
        assertCaught("from level 1 to 3", () -> excitation((j, i) -> down.of(j, i) * (j == 3 && i == 1 ? 2 : 1)));
        assertCaught("detailed balance", () -> excitation((j, i) -> RATES.deexcitation(j, i, HEAVY)));
        assertCaught("NaN", () -> excitation((j, i) -> j == 5 ? Double.NaN : down.of(j, i)));
        assertCaught("detailed balance", () -> excitation((j, i) -> 0));
        assertCaught("level 0", () -> ionization(i -> 2 * RATES.threeBodyRecombination(i, ELECTRON)));
        assertCaught("level 0", () -> ionization(i -> RATES.threeBodyRecombination(i, HEAVY)));
        assertCaught("NaN", () -> ionization(i -> Double.NaN));
    }

    @Test
    void catchesAWrongWeightInAModel() {
        KineticModel model = planted((state, sources) -> jump(sources, -0.01 * decays(state, ELECTRON)));
        ModelChecks.conservation(model, PLASMA, 1e-11);
        assertCaught("detailed balance fails for species 1", () -> ModelChecks.detailedBalance(model, PLASMA, 1e-11));
    }

    @Test
    void catchesAReverseRateAtTheWrongTemperatureInAModel() {
        KineticModel model = planted((state, sources) -> jump(
                sources,
                decays(state, state[LAYOUT.electronTemperature()]) - decays(state, state[LAYOUT.heavyTemperature()])));
        ModelChecks.detailedBalance(model, PLASMA.withTemperatures(ELECTRON, ELECTRON), 1e-11);
        assertCaught("detailed balance", () -> ModelChecks.detailedBalance(model, PLASMA, 1e-11));
    }

    @Test
    void catchesOtherFaultsInAModel() {
        assertCaught("species 3 is NaN", () -> ModelChecks.all(planted((x, s) -> s[2] = Double.NaN), PLASMA));
        assertCaught("atoms", () -> ModelChecks.all(planted((x, s) -> s[0] *= 1.001), PLASMA));
        assertCaught("charge", () -> ModelChecks.all(planted((x, s) -> s[LAYOUT.electrons()] = 0), PLASMA));
        assertCaught("energy", () -> ModelChecks.all(planted((x, s) -> s[LAYOUT.electronEnergy()] *= 1.001), PLASMA));
        KineticModel doubled = planted((x, s) -> Arrays.setAll(s, i -> 2 * s[i]));
        assertCaught("derivative", () -> ModelChecks.all(doubled, PLASMA));
        KineticModel reversed = planted((x, s) -> Arrays.setAll(s, i -> -s[i]));
        assertCaught("entropy", () -> ModelChecks.entropyProduction(reversed, PLASMA, 1e-11));
        KineticModel uphill = planted((x, s) -> s[LAYOUT.electronEnergy()] -= 1e9 * x[LAYOUT.heavyTemperature()]);
        assertCaught("cold to hot", () -> ModelChecks.entropyProduction(uphill, PLASMA, 1e-11));
    }

    @Test
    void theChecksLoadWithoutATestLibrary() throws Exception {
        URL[] path = Stream.of(ModelChecks.class, Atom.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (var bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertThrows(ClassNotFoundException.class, () -> bare.loadClass(Arbitrary.class.getName()));
            for (Class<?> type : List.of(ModelChecks.class, RateChecks.class, Evaluation.class)) {
                assertTrue(Class.forName(type.getName(), true, bare).getDeclaredMethods().length > 0);
            }
        }
    }

    private static void excitation(RateChecks.JumpRate down) {
        RateChecks.excitationBalance(ATOM, ELECTRON, (i, j) -> RATES.excitation(i, j, ELECTRON), down, 1e-12);
    }

    private static void ionization(IntToDoubleFunction recombination) {
        RateChecks.ionizationBalance(ATOM, ELECTRON, i -> RATES.ionization(i, ELECTRON), recombination, 1e-12);
    }

    private static double decays(double[] state, double temperature) {
        return state[1] * state[LAYOUT.electrons()] * RATES.deexcitation(1, 0, temperature);
    }

    private static void jump(double[] sources, double rate) {
        sources[0] -= rate;
        sources[1] += rate;
        sources[LAYOUT.electronEnergy()] -= rate * ATOM.energy(1);
    }

    private static void assertCaught(String fragment, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.contains(fragment), message);
    }

    /** The sound model, with a fault applied to its sources. */
    private static KineticModel planted(BiConsumer<double[], double[]> fault) {
        KineticModel.Workspace sound = MODEL.newWorkspace();
        var faulty = proxy(KineticModel.Workspace.class, (self, method, arguments) -> {
            Object result = method.invoke(sound, arguments);
            if (method.getName().equals("sources")) {
                fault.accept((double[]) arguments[0], (double[]) arguments[arguments.length - 1]);
            }
            return result;
        });
        return proxy(
                KineticModel.class,
                (self, method, arguments) ->
                        method.getName().equals("newWorkspace") ? faulty : method.invoke(MODEL, arguments));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
