package org.corad.examples.paper;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.corad.examples.plot.Figure;
import org.corad.shock.ShockResult;

/** The counterpart of one of the paper's figures. It remembers the shocks drawn in it, to say how they were solved. */
final class Plate {
    final int number;
    final String title;
    final String caption;
    final Figure figure;
    private final Shocks shocks;
    private final Set<Run> drawn = new LinkedHashSet<>();

    Plate(Shocks shocks, int number, String title, String caption) {
        this.shocks = shocks;
        this.number = number;
        this.title = title;
        this.caption = caption;
        figure = new Figure("Figure " + number + ". " + title);
    }

    ShockResult shock(Run run) {
        drawn.add(run);
        return shocks.get(run);
    }

    /** The name of its files, without an extension. */
    String name() {
        return String.format(Locale.ROOT, "figure-%02d", number);
    }

    /** The atom, jump and grids behind the curves. */
    String method() {
        List<Run> lit =
                drawn.stream().filter(run -> run.light() != Run.Light.NONE).toList();
        return distinct(lit, result -> result.shockCase().model().atom().levelCount()) + " levels, "
                + lit.get(0).jumpLabel() + " jump, "
                + distinct(lit, result -> result.convergence().finest().cells()) + " cells, "
                + distinct(lit, result -> result.convergence().finest().wavelengths()) + " wavelengths.";
    }

    private String distinct(List<Run> runs, Function<ShockResult, Integer> count) {
        return runs.stream()
                .map(shocks::get)
                .map(count)
                .distinct()
                .map(String::valueOf)
                .collect(Collectors.joining(" or "));
    }
}
