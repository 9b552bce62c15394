package org.corad.examples.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of what a gas is made of, as a picocli mixin beside {@link PhysicsOptions}. */
public final class CompositionOptions {
    static final String NAME = "--composition";
    static final String ONE_STRING = "in one string such as \"H:1,He:0.1\"";

    private static final Pattern AMOUNT = Pattern.compile(":([\\d.E-]+)");

    @Option(
            names = NAME,
            paramLabel = "GAS",
            description =
                    "solar, or amounts by number such as H:1,He:0.1 or H2:0.89,He:0.11, or logarithms such as log:H:12,He:10.93 (default: the atom alone). A sweep takes several.")
    private List<Composition> compositions = new ArrayList<>();

    @Option(
            names = "--ions",
            paramLabel = "single|all",
            description =
                    "Whether helium and argon lose more than one electron (default: all for equilibrium and refined shocks).")
    private @Nullable Ions ions;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private final Set<Composition> noted = new HashSet<>();

    /** The one composition, if any. */
    public Optional<Composition> composition() {
        if (compositions.stream().distinct().count() > 1) {
            throw new IllegalArgumentException(
                    NAME + " is given " + compositions.size() + " times, or as a list; this command takes one gas, "
                            + ONE_STRING + ", and only a sweep takes several");
        }
        return alternatives().stream().findFirst();
    }

    /** Each that was given, once. */
    public List<Composition> alternatives() {
        if (compositions.stream().map(gas -> gas.elements().get(0)).distinct().count() > 1) {
            throw new IllegalArgumentException(NAME + " gives the separate gases " + compositions
                    + ", which need the same main element; a mixture is one gas, " + ONE_STRING);
        }
        compositions.stream().filter(noted::add).forEach(this::noteLogarithms);
        return compositions.stream().distinct().toList();
    }

    /** On the astronomers' scale hydrogen is 12, and the other elements that CoRad knows lie between 1 and 12. */
    private void noteLogarithms(Composition gas) {
        String text = gas.toString();
        double[] amounts = AMOUNT.matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .toArray();
        boolean hasMetals = !Set.of("H", "He", "Ar").containsAll(gas.elements());
        if (command != null
                && !text.startsWith("log:")
                && (hasMetals || text.matches("H2?:12,.*"))
                && amounts.length > 1
                && Arrays.stream(amounts).allMatch(amount -> amount > 1 && amount < 13)) {
            command.commandLine()
                    .getErr()
                    .println("corad: note: " + NAME + " " + text + " is read as amounts by number; if these are the"
                            + " astronomers' logarithms, with hydrogen at 12, write " + NAME + " log:" + text);
        }
    }

    Optional<Ions> ions() {
        return Optional.ofNullable(ions);
    }

    /** The gas around a model of its main element. */
    public Mixture mixture(KineticModel main, Ions byDefault) {
        Mixture gas = composition().map(each -> Mixture.of(each, main)).orElseGet(() -> Mixture.of(main));
        noteIgnoredIons(List.of(gas));
        return gas.withIons(ions().orElse(byDefault));
    }

    void noteIgnoredIons(List<Mixture> gases) {
        if (command != null
                && ions == Ions.ALL
                && gases.stream()
                        .allMatch(gas -> gas.withIons(Ions.ALL).models().equals(gas.models()))) {
            Ignored.note(command, "only helium and argon have higher ions", List.of("--ions"));
        }
    }
}
