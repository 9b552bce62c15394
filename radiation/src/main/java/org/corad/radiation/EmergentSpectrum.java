package org.corad.radiation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.Layer;
import org.corad.radiation.internal.emergent.Instrument;
import org.corad.radiation.internal.emergent.MovingGas;
import org.corad.radiation.internal.emergent.Sampling;
import org.corad.radiation.internal.emergent.ScatteredRadiation;
import org.corad.radiation.internal.numerics.Quadrature;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The light that an observer sees from a plane layer of gas in a given state, on any vacuum wavelengths. Immutable.
 *
 * <p>Each point's lines are Doppler-shifted by its own velocity, to first order in v/c; the continuum is not shifted.
 * The optics' further ions take their populations from the states. The lines are those that the optics transfer, each cut off at its window as in {@link GasTransfer}. To see more, pass
 * {@link #withOptics optics} with more lines or wider windows. Rays are integrated exactly, so outer cells may be thick.
 *
 * <p>With partial redistribution or continuum scattering, the first call solves a {@link GasTransfer} for what they emit.
 */
public final class EmergentSpectrum implements Serializable {
    private static final long serialVersionUID = 1;

    private final Optics optics;
    private final MovingGas gas;
    private final double instrumentFwhm;

    /** Found on first use, and shared by the spectra that differ only in their observer. */
    private final Memo memo;

    private static final class Memo implements Serializable {
        private static final long serialVersionUID = 1;

        transient volatile @Nullable ScatteredRadiation scattered;
    }

    /**
     * The fluxes of two Balmer lines over that of Hβ.
     *
     * @param alphaOverBeta for Hα
     * @param gammaOverBeta for Hγ
     */
    public record BalmerDecrement(double alphaOverBeta, double gammaOverBeta) implements Serializable {}

    private EmergentSpectrum(Optics optics, MovingGas gas, double instrumentFwhm, Memo memo) {
        this.optics = optics;
        this.memo = memo;
        this.gas = gas;
        this.instrumentFwhm = instrumentFwhm;
    }

    /** Returns the spectrum of cells at rest, from their widths in m and their states in order of x. */
    public static EmergentSpectrum of(Optics optics, double[] cellWidths, List<PlasmaState> states) {
        return of(optics, DepthGrid.cells(cellWidths), states);
    }

    /** Returns the spectrum of gas at rest between dark boundaries, from a grid in m and the state at each point. */
    public static EmergentSpectrum of(Optics optics, DepthGrid grid, List<PlasmaState> states) {
        Require.inRange("number of states", states.size(), grid.size(), grid.size());
        List<List<PlasmaState>> stages =
                states.stream().map(PlasmaState::stages).toList();
        stages.forEach(gas -> Gas.check(optics, gas));
        return new EmergentSpectrum(
                optics.withReducedSpectrum(null), new MovingGas(Layer.of(grid), stages, 0), 0, new Memo());
    }

    /** Returns this spectrum with each point moving towards the {@link Side#HIGH} side, in m/s and within 0.1 c. */
    public EmergentSpectrum withVelocities(double[] velocities) {
        return with(gas.layer().withVelocities(velocities));
    }

    /**
     * Returns this spectrum for an observer who moves towards the {@link Side#HIGH} side at a velocity in m/s, in the
     * frame of {@link #withVelocities}. The velocity of a shock's inflow gives the frame of the upstream gas.
     */
    public EmergentSpectrum inFrame(double velocity) {
        double frame = Require.inRange("frame velocity", velocity, -Gas.MAX_SPEED, Gas.MAX_SPEED, "m/s");
        return new EmergentSpectrum(optics, new MovingGas(gas.layer(), gas.stages(), frame), instrumentFwhm, memo);
    }

    /** Returns this spectrum with each point's turbulent speed in m/s, as in {@link GasTransfer#setTurbulence}. */
    public EmergentSpectrum withTurbulence(double[] speeds) {
        return with(gas.layer().withTurbulence(speeds));
    }

    /** Returns this spectrum with light entering through one side. */
    public EmergentSpectrum withBoundary(Side side, Boundary boundary) {
        return with(gas.layer().withBoundary(side, boundary));
    }

    /** Returns this spectrum with a continuum beside the atom's. */
    public EmergentSpectrum withExtraContinuum(ExtraContinuum continuum) {
        return with(gas.layer().withExtra(continuum));
    }

    /**
     * Returns this spectrum with {@link #intensity} and {@link #flux} seen through a Gaussian instrument profile of a
     * full width at half maximum in m; 0 is a perfect instrument.
     */
    public EmergentSpectrum withInstrumentFwhm(double metres) {
        return new EmergentSpectrum(optics, gas, Require.nonNegative("instrument FWHM", metres, "m"), memo);
    }

    /** Returns the spectrum of the same gas through other optics of its atom, such as with more lines. Further ions stay. */
    public EmergentSpectrum withOptics(Optics other) {
        gas.stages().forEach(stages -> Gas.check(other, stages));
        Optics joined = other.withReducedSpectrum(null);
        for (Optics ion : optics.ions()) {
            boolean known = other.ions().stream().anyMatch(each -> Gas.isSameIon(each.atom(), ion.atom()));
            joined = known ? joined : joined.withIon(ion);
        }
        return new EmergentSpectrum(joined, gas, instrumentFwhm, new Memo());
    }

    /** Returns the optics. */
    public Optics optics() {
        return optics;
    }

    /**
     * Returns the intensity in W/(m³ sr) that leaves through a side.
     *
     * @param cosine between the ray and the outward normal, above 0 and at most 1
     * @param wavelengths in m, from 1e-10 to 10, in any order
     */
    public double[] intensity(Side side, double cosine, double... wavelengths) {
        Require.inRange("direction cosine", Require.positive("direction cosine", cosine, ""), 0, 1, "");
        return observed(
                side,
                wavelengths,
                at -> gas.sum(
                        optics.tables(), scattered(), side, new double[] {cosine}, new double[] {1}, at, windows()));
    }

    /** Returns the flux in W/m³ that leaves through a side, summed over the optics' angles, at wavelengths in m. */
    public double[] flux(Side side, double... wavelengths) {
        return observed(side, wavelengths, at -> flux(side, at, windows()));
    }

    /** Returns ascending wavelengths in m that span the optics' range and resolve every edge and shifted line. */
    public double[] wavelengths(Side side) {
        return sampling(side).across(optics.minWavelength(), optics.maxWavelength(), 0.02);
    }

    /** Returns the flux in W/m² that leaves through a side inside the optics' range. */
    public double totalFlux(Side side) {
        SpectralGrid grid = optics.grid();
        double total = grid.sum(flux(side, grid.wavelengths, List.of()));
        for (LineWindow window : grid.windows()) {
            total += lineFlux(side, window);
        }
        return total;
    }

    /**
     * Returns the flux in W/m² that a transferred line adds to the continuum: negative for a line in absorption. It
     * covers the line's whole window, and so all the components of a multiplet.
     */
    public double lineFlux(Side side, Line line) {
        return lineFlux(
                side,
                windows().stream()
                        .filter(window -> window.lines().contains(line))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("the line at " + line.wavelength()
                                + " m is not transferred; choose it with Optics.withTransferredLines")));
    }

    /** Returns the ratios of {@link #lineFlux}: NaN unless both lines are in emission. Hα, Hβ and Hγ must be transferred. */
    public BalmerDecrement balmerDecrement(Side side) {
        double beta = lineFlux(side, balmer(4));
        DoubleUnaryOperator overBeta = flux -> flux > 0 && beta > 0 ? flux / beta : Double.NaN;
        return new BalmerDecrement(
                overBeta.applyAsDouble(lineFlux(side, balmer(3))), overBeta.applyAsDouble(lineFlux(side, balmer(5))));
    }

    private Line balmer(int upperShell) {
        Atom atom = optics.atom();
        return optics.transferredLines().stream()
                .filter(line -> atom.element().isHydrogen()
                        && atom.shell(line.lower()) == 2
                        && atom.shell(line.upper()) == upperShell)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the Balmer decrement needs hydrogen's line from shell "
                        + upperShell + " to shell 2, which these optics do not transfer"));
    }

    private double lineFlux(Side side, LineWindow window) {
        Quadrature rule = sampling(side).around(window);
        double[] with = flux(side, rule.nodes, List.of(window));
        double[] without = flux(side, rule.nodes, List.of());
        double sum = 0;
        for (int k = 0; k < with.length; k++) {
            sum += rule.weights[k] * (with[k] - without[k]);
        }
        return sum;
    }

    private ScatteredRadiation scattered() {
        ScatteredRadiation known = memo.scattered;
        if (known == null) {
            boolean scatters = optics.hasContinuumScattering()
                    || !optics.tables().redistributed.isEmpty();
            known = scatters
                    ? solveScattering()
                    : new ScatteredRadiation(optics.tables(), new double[0][], new double[0][]);
            memo.scattered = known;
        }
        return known;
    }

    MovingGas gas() {
        return gas;
    }

    /** Solves the transfer through this gas, with optics of the same ions. */
    GasTransfer solve(Optics through) {
        try (var transfer = new GasTransfer(through, gas.layer().grid(), 1)) {
            for (int point = 0; point < gas.stages().size(); point++) {
                transfer.cell(point).set(gas.stages().get(point));
            }
            gas.layer().setUp(transfer);
            transfer.setScatteringTolerance(1e-4);
            transfer.solve();
            return transfer;
        }
    }

    private ScatteredRadiation solveScattering() {
        int points = gas.stages().size();
        GasTransfer transfer = solve(optics);
        if (!(transfer.scatteringError() < 0.01)) {
            LoggerFactory.getLogger(EmergentSpectrum.class)
                    .warn(
                            "The scattering in this spectrum did not settle; it may be off by {} of itself",
                            transfer.scatteringError());
        }
        double[][] ratios = new double[points][];
        Arrays.setAll(ratios, point -> transfer.cell(point).emissionRatios);
        double[][] intensities = new double[optics.hasContinuumScattering() ? points : 0]
                [optics.grid().size()];
        for (int point = 0; point < intensities.length; point++) {
            transfer.meanIntensity(point, intensities[point]);
        }
        return new ScatteredRadiation(optics.tables(), ratios, intensities);
    }

    private Sampling sampling(Side side) {
        return new Sampling(optics.tables(), gas, side);
    }

    private List<LineWindow> windows() {
        return optics.grid().windows();
    }

    private double[] flux(Side side, double[] ascending, List<LineWindow> lines) {
        Angles angles = Angles.gaussLegendre(optics.angles());
        double[] cosines = new double[angles.count()];
        double[] weights = new double[cosines.length];
        Arrays.setAll(cosines, angles::cosine);
        Arrays.setAll(weights, angle -> 2 * Math.PI * angles.weight(angle) * cosines[angle]);
        return gas.sum(optics.tables(), scattered(), side, cosines, weights, ascending, lines);
    }

    private double[] observed(Side side, double[] wavelengths, UnaryOperator<double[]> spectrum) {
        for (double wavelength : wavelengths) {
            Require.inRange("wavelength", wavelength, 1e-10, 10, "m");
            Require.inRange("instrument FWHM", instrumentFwhm, 0, wavelength / 4, "m");
        }
        double[] ascending = Arrays.stream(wavelengths).sorted().distinct().toArray();
        double[] values = instrumentFwhm == 0 || ascending.length == 0
                ? spectrum.apply(ascending)
                : Instrument.blur(instrumentFwhm, ascending, sampling(side), spectrum);
        return Arrays.stream(wavelengths)
                .map(wavelength -> values[Arrays.binarySearch(ascending, wavelength)])
                .toArray();
    }

    private EmergentSpectrum with(Layer changed) {
        return new EmergentSpectrum(
                optics, new MovingGas(changed, gas.stages(), gas.frame()), instrumentFwhm, new Memo());
    }
}
