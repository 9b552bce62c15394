package org.corad.radiation.internal.table;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.MergedLevels;
import org.corad.core.light.Planck;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.grid.WindowPlan;
import org.corad.radiation.line.LineWidths;

/** What does not change from place to place about the lines that radiate. Immutable. */
public final class LineTable {
    /** The lines that rates are given for: the transferred ones, the untransferred ones, and the exchanges. */
    public final List<Line> lines;

    public final Component[] components;
    public final Radiator[] untransferred;
    public final Exchange[] exchanges;

    private final double mass;

    /** A line with the constants of its strength and widths. */
    public static class Radiator {
        public final Line line;
        public final double wavelength;

        /** The upper level's weight over the lower one's. */
        public final double weightRatio;

        /** The intensity of one photon a mode at the centre. */
        public final double modeIntensity;

        /** The emissivity, integrated over wavelength, of one upper atom per m³. */
        public final double power;

        public final double naturalFwhm;

        /** Per unit of the Stark broadening's plasma factor. */
        public final double starkFwhm;

        private final double resonanceFwhm;
        private final double vanDerWaalsFwhm;

        /** Whether the line has more than a Doppler core. */
        public final boolean wings;

        /** The width in m that a damping of 1 rad/s gives. */
        public final double fwhmPerDamping;

        /** How many lines share its strength, each with an optical depth of its own. It is 1 unless levels are merged. */
        public final int merged;

        Radiator(Optics optics, Line line) {
            merged = optics.continuum().boundFree() instanceof MergedLevels levels ? levels.pairsIn(line) : 1;
            Atom atom = optics.atom();
            this.line = line;
            wavelength = line.wavelength();
            weightRatio = atom.weight(line.upper()) / atom.weight(line.lower());
            modeIntensity = Planck.intensityPerOccupation(wavelength);
            power = line.energy() * line.einsteinA() / (4 * Math.PI);
            wings = line.lower() > 0 || optics.hasResonanceWings();
            fwhmPerDamping = LineWidths.lorentzianFwhm(line, 1);
            DoubleUnaryOperator width = damping -> wings ? LineWidths.lorentzianFwhm(line, damping) : 0;
            naturalFwhm = width.applyAsDouble(atom.decayRate(line.lower()) + atom.decayRate(line.upper()));
            starkFwhm = width.applyAsDouble(optics.stark().lineFactor(atom, line));
            resonanceFwhm = width.applyAsDouble(optics.atomBroadening().resonance(atom, line));
            vanDerWaalsFwhm = width.applyAsDouble(optics.atomBroadening().vanDerWaals(atom, line));
        }

        /** Takes the ground state's density, and the heavy temperature to the power 0.3. */
        public final double atomFwhm(double atoms, double speedFactor) {
            return atoms * (resonanceFwhm + vanDerWaalsFwhm * speedFactor);
        }

        /** Whether the upper level holds more atoms per weight than the lower. */
        public final boolean inverted(double[] populations) {
            return populations[line.upper()] > weightRatio * populations[line.lower()];
        }

        /** The opacity integrated over wavelength, which is 0 for an inverted line. */
        public final double strength(double[] populations) {
            return power
                    / modeIntensity
                    * Math.max(0, weightRatio * populations[line.lower()] - populations[line.upper()]);
        }
    }

    /** A transferred line, on the nodes of its window. */
    public static final class Component extends Radiator {
        public final LineWindow window;
        public final int first;
        public final int count;

        /** The nodes' distances from the centre: only those up to the middle, if the rest mirror them. */
        public final double[] offsets;

        Component(Optics optics, Line line, SpectralGrid grid, LineWindow window) {
            super(optics, line);
            this.window = window;
            first = window.first();
            count = window.end() - first;
            double[] all = new double[count];
            Arrays.setAll(all, k -> grid.wavelength(first + k) - wavelength);
            boolean mirrored = true;
            for (int k = 0; k < count; k++) {
                mirrored &= Math.abs(all[k] + all[count - 1 - k]) < 1e-14 * wavelength;
            }
            offsets = mirrored ? Arrays.copyOf(all, (count + 1) / 2) : all;
        }
    }

    /**
     * Two overlapping components with one lower level. A photon that one emits and the other absorbs in the same cell
     * moves an atom between their upper levels.
     *
     * @param low the index of the component with the lower upper level
     * @param high the index of the other
     */
    public record Exchange(int low, int high) {}

    LineTable(Optics optics, SpectralGrid grid) {
        Atom atom = optics.atom();
        mass = atom.element().mass();
        List<Line> own = optics.transferredLines();
        components = grid.windows().stream()
                .flatMap(window -> window.lines().stream()
                        .filter(own::contains)
                        .map(line -> new Component(optics, line, grid, window)))
                .toArray(Component[]::new);
        untransferred = optics.untransferredLines().stream()
                .map(line -> new Radiator(optics, line))
                .toArray(Radiator[]::new);
        List<Line> all = new ArrayList<>();
        Arrays.stream(components).forEach(component -> all.add(component.line));
        Arrays.stream(untransferred).forEach(radiator -> all.add(radiator.line));
        List<Exchange> pairs = new ArrayList<>();
        for (int low = 0; low < components.length; low++) {
            for (int high = 0; high < components.length; high++) {
                if (exchange(atom, components[low], components[high])) {
                    pairs.add(new Exchange(low, high));
                    int from = components[low].line.upper();
                    int to = components[high].line.upper();
                    all.add(new Line(from, to, atom.energy(to) - atom.energy(from), 0, 0, Line.Kind.OTHER_FORBIDDEN));
                }
            }
        }
        exchanges = pairs.toArray(Exchange[]::new);
        lines = List.copyOf(all);
    }

    /** An entry of {@link #lines} itself, or for an exchange one of its two components. */
    public Line carrier(int index) {
        int exchange = index - (lines.size() - exchanges.length);
        return exchange < 0 ? lines.get(index) : components[exchanges[exchange].low()].line;
    }

    /** The Gaussian's standard deviation over the wavelength. A turbulent speed adds to the most probable speed. */
    public double relativeSigma(double heavyTemperature, double turbulentSpeed) {
        return Math.sqrt(BOLTZMANN * heavyTemperature / mass + turbulentSpeed * turbulentSpeed / 2) / SPEED_OF_LIGHT;
    }

    private static boolean exchange(Atom atom, Component low, Component high) {
        return low.first == high.first
                && low.line.lower() == high.line.lower()
                && low.line.upper() < high.line.upper()
                && Math.abs(low.wavelength - high.wavelength) < 6 * WindowPlan.core(atom, low.line);
    }
}
