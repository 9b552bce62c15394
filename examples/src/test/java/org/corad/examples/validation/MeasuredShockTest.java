package org.corad.examples.validation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.testing.ReferenceData;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Argon at Mach 16.5 beside Glass and Liu's measurement. It draws {@code target/argon.png} for the manual. */
@Tag("data")
class MeasuredShockTest {
    private static final double CENTIMETRE = 0.01;

    @Test
    void theBuiltInAtomAndKappersOwnRatesBothMeetIt() throws IOException {
        List<Row> measured = table("shocks/argon_glass_liu_1978_M16.5.csv");
        double[] x = measured.stream().mapToDouble(row -> row.number("x_cm")).toArray();
        double[] ionization =
                measured.stream().mapToDouble(row -> row.number("alpha")).toArray();
        double[] fine =
                IntStream.rangeClosed(0, 400).mapToDouble(k -> k / 100.0).toArray();
        var figure = new Figure("Argon at Mach 16.5, into 683 Pa and 297 K");
        Panel panel = figure.panel("", Axis.linear("distance behind the shock (cm)"), Axis.linear("ionization degree"));
        panel.line("built-in argon", fine, along(judged(Collisions.recommended(Argon.atom()), x, ionization), fine));
        panel.dashed("Kapper and Cambier's rates", fine, along(judged(kapper(), x, ionization), fine));
        panel.points("Glass and Liu (1978)", x, ionization);
        figure.writePng(Path.of("target", "argon.png"));
    }

    private static ShockResult judged(Collisions collisions, double[] x, double[] measured) {
        ShockResult result = ShockCase.builder()
                .speed(5292.5)
                .pressure(682.666)
                .temperature(296.6)
                .model(StateToState.of(collisions))
                .trappedRadiation()
                .build()
                .solve();
        double[] computed = along(result, x);
        double tail = Math.sqrt(IntStream.range(0, x.length)
                .filter(k -> x[k] > 1.85)
                .mapToDouble(k -> Math.pow(computed[k] / measured[k] - 1, 2))
                .average()
                .orElseThrow());
        double distance = DoubleStream.iterate(0, at -> at + 1e-3)
                .limit(4000)
                .filter(at -> along(result, at)[0] >= 0.075)
                .findFirst()
                .orElseThrow();
        assertBelow(0.1, tail, "rms error of the tail");
        assertClose(1.64, distance, 0.25);
        assertClose(0.147, result.value(Headline.PEAK_IONIZATION), 0.1);
        assertClose(0.115, along(result, 4)[0], 0.1);
        return result;
    }

    private static double[] along(ShockResult result, double... centimetres) {
        return Arrays.stream(centimetres)
                .map(x -> result.stateAt(x * CENTIMETRE).plasma().ionizationDegree())
                .toArray();
    }

    /** Their 31 levels, and their fits of every collision, through the interfaces for a user's own rates. */
    private static Collisions kapper() throws IOException {
        Atom.Builder atom =
                Atom.builder("Ar, 31 levels", Argon.ELEMENT, Argon.atom().ionizationEnergy());
        for (Row row : table("gas/kapper_levels.csv")) {
            atom.level(new Level(row.text("level"), row.number("energy_eV") * ELECTRON_VOLT, row.number("g")));
        }
        for (Row row : table("gas/kapper_lines.csv")) {
            int lower = (int) row.number("lower") - 1;
            atom.line(lower, (int) row.number("upper") - 1, row.number("A_s"), Line.Kind.ELECTRIC_DIPOLE);
        }
        Map<String, Row> fits = new HashMap<>();
        for (Row row : table("gas/kapper_rates.csv")) {
            String upper = row.text("process").startsWith("excitation") ? row.text("upper") : "";
            fits.put(row.text("process") + row.text("lower") + "," + upper, row);
        }
        var rates = new Fits(fits);
        return Collisions.of(atom.build(), rates).withAtomImpact(rates);
    }

    private static List<Row> table(String name) throws IOException {
        return CommandRun.rows(Files.readString(ReferenceData.path(name)));
    }

    private record Fits(Map<String, Row> rows) implements ElectronImpact, AtomImpact {
        @Override
        public double scaledExcitation(Atom atom, int lower, int upper, double t) {
            return excitation("electron", atom, lower, upper, t);
        }

        @Override
        public double scaledExcitation(Atom atom, Element striker, int lower, int upper, double t) {
            return excitation("atom", atom, lower, upper, t);
        }

        @Override
        public double scaledIonization(Atom atom, int level, double t) {
            return scaled("ionization_by_electron" + (level + 1) + ",", atom.bindingEnergy(level), t);
        }

        @Override
        public double scaledIonization(Atom atom, Element striker, int level, double t) {
            return scaled("ionization_by_atom" + (level + 1) + ",", atom.bindingEnergy(level), t);
        }

        private double excitation(String partner, Atom atom, int lower, int upper, double t) {
            String key = "excitation_by_" + partner + (lower + 1) + "," + (upper + 1);
            return scaled(key, atom.energy(upper) - atom.energy(lower), t);
        }

        private double scaled(String key, double gap, double t) {
            Row fit = rows.get(key);
            return fit == null
                    ? 0
                    : fit.number("A_SI")
                            * Math.pow(t, fit.number("beta"))
                            * Math.exp((gap / BOLTZMANN - fit.number("Ta_K")) / t);
        }
    }
}
