package org.corad.examples.manual;

import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.reduced.SampleProblem;
import org.corad.reduced.Trace;
import org.corad.shock.FlowState;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockMarcher;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Rules for the API of all five libraries. */
class PublicApiTest {
    private static final Pattern TYPE_NAME = Pattern.compile("\\b(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

    /** Scratch, builders, callbacks, and what holds files or threads. Everything else is a value. */
    private static final Set<String> NOT_SERIALIZABLE = Set.of(
            "Atom$Builder",
            "Bdf$Workspace",
            "CellTransport",
            "CellWorkspace",
            "ContinuumRates",
            "ExtraContinuum$Sampled",
            "Feautrier",
            "GasCell",
            "GasTransfer",
            "KineticModel$AtomImpactWorkspace",
            "KineticModel$Workspace",
            "LevelBalance",
            "LxcatReader",
            "NistReader",
            "OdeSystem",
            "PhotoionizedCells",
            "RadiatingCells",
            "RateChecks$JumpRate",
            "ShockListener",
            "ShockListener$Progress",
            "ShockSolver",
            "SpectrumTraining",
            "StatisticalEquilibrium$Workspace",
            "Step",
            "StepObserver");

    private static final List<Class<?>> API = new ArrayList<>();

    @BeforeAll
    static void findTheApi() throws IOException, ClassNotFoundException {
        for (String module : List.of("core", "kinetics", "radiation", "reduced-order", "shock")) {
            Path sources = Path.of("..", module, "src/main/java");
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file : files.toList()) {
                    String name = sources.relativize(file).toString().replaceAll("[/\\\\]", ".");
                    if (name.matches(".*\\.[A-Z]\\w*\\.java") && !name.contains(".internal.")) {
                        addIfPublic(Class.forName(name.substring(0, name.length() - ".java".length())));
                    }
                }
            }
        }
        assertTrue(API.containsAll(List.of(Atom.class, ShockCase.Builder.class)));
    }

    private static void addIfPublic(Class<?> type) {
        if (Modifier.isPublic(type.getModifiers())) {
            API.add(type);
            Stream.of(type.getDeclaredClasses()).forEach(PublicApiTest::addIfPublic);
        }
    }

    @Test
    void signaturesHoldOnlyTypesOfTheJdkAndTheApi() {
        Set<String> own = API.stream().map(Class::getName).collect(Collectors.toSet());
        Set<String> foreign = new TreeSet<>();
        for (Class<?> type : API) {
            Stream<String> supertypes = Stream.concat(
                            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .map(Type::getTypeName);
            Stream.concat(supertypes, members(type).map(PublicApiTest::signature))
                    .flatMap(signature -> TYPE_NAME.matcher(signature).results())
                    .map(MatchResult::group)
                    .filter(name -> !name.startsWith("java.") && !own.contains(name))
                    .forEach(name -> foreign.add(type.getSimpleName() + " shows " + name));
        }
        assertEquals(Set.of(Plasmas.class.getSimpleName() + " shows net.jqwik.api.Arbitrary"), foreign);
    }

    @Test
    void everyValueIsSerializable() {
        assertEquals(
                new TreeSet<>(NOT_SERIALIZABLE),
                API.stream()
                        .filter(type -> !Serializable.class.isAssignableFrom(type))
                        .filter(type -> members(type).anyMatch(member -> !Modifier.isStatic(member.getModifiers())))
                        .map(type ->
                                type.getName().substring(type.getPackageName().length() + 1))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void casesProblemsAndMarchersWorkAfterSerialization() {
        for (Preset preset : Preset.values()) {
            ShockCase shock = ShockCase.builder().preset(preset).speed(55e3).build();
            ShockCase copy = serialized(shock);
            assertEquals(shock.freeStream(), copy.freeStream());
            assertEquals(
                    shock.optics().orElseThrow().transferredLines(),
                    copy.optics().orElseThrow().transferredLines());
        }

        Atom atom = Hydrogen.shells(4);
        KineticModel model = StateToState.of(atom);
        PlasmaState gas = Saha.atPressure(atom, 20, 5000).withTemperatures(40_000, 5000);
        SampleProblem problem = SampleProblem.history(gas, RadiativeRates.none(atom), 1e-2);
        Trace trace = serialized(serialized(problem).solve(model).orElseThrow());
        assertEquals(0, trace.ionizationError(problem.solve(model).orElseThrow()));

        ShockMarcher marcher = ShockMarcher.of(model);
        FlowState start = new FlowState(gas, 5000);
        assertEquals(marcher.march(start, 1), serialized(serialized(marcher).march(start, 1)));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static String signature(Member member) {
        return member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
    }
}
