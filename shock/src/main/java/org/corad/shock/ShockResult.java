package org.corad.shock;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.corad.core.internal.Require;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;
import org.corad.shock.internal.grid.Bracket;
import org.corad.shock.internal.radiation.RadiationField;
import org.corad.shock.internal.strategy.DomainRule;
import org.corad.shock.internal.strategy.ErrorEstimate;
import org.corad.shock.internal.strategy.GridSequence;
import org.corad.shock.internal.strategy.GridSolution;
import org.corad.shock.internal.strategy.Headlines;
import org.jspecify.annotations.Nullable;

/** A solved shock: the gas and the light at every x. Immutable. */
public final class ShockResult implements Serializable {
    private static final long serialVersionUID = 1;

    private final ShockCase shockCase;
    private final GridSolution solution;
    private final Convergence convergence;
    private final Headlines headlines;
    private final @Nullable ErrorEstimate errors;
    private transient volatile @Nullable EmergentLines lines;

    ShockResult(ShockCase shockCase, GridSequence.Solved solved) {
        this.shockCase = shockCase;
        solution = solved.solution();
        convergence = solved.convergence();
        headlines = new Headlines(shockCase, solution);
        errors = solved.errors();
    }

    GridSolution solution() {
        return solution;
    }

    Headlines headlines() {
        return headlines;
    }

    /** Whether errors were to be estimated, even if that failed. */
    boolean isChecked() {
        return errors != null;
    }

    /** Returns what was solved. */
    public ShockCase shockCase() {
        return shockCase;
    }

    /** Returns how the solve went. */
    public Convergence convergence() {
        return convergence;
    }

    /** Returns why the solve failed, if that is known, and what to try, as a clause; nothing if it converged. */
    public Optional<String> failureAdvice() {
        return convergence.converged() ? Optional.empty() : Optional.of(FailureAdvice.of(this));
    }

    /** Returns the gas in every cell and on both sides of the jump. */
    public ShockProfile profile() {
        return solution.profile();
    }

    /** Returns where the flow's energy went. */
    public EnergyBalance energyBalance() {
        return solution.balance();
    }

    /**
     * Returns one of the numbers that sum up the shock, in the SI unit that its name has. If light enters the domain,
     * the peaks and the distance leave out the gas which that light, and not the shock, has warmed or ionized.
     */
    public double value(Headline headline) {
        return headlines.get(headline);
    }

    /** Returns whether a {@link #value} has a meaning. Gas whose ionization does not rise has no distance of it. */
    public boolean hasMeaning(Headline headline) {
        return headlines.hasMeaning(headline);
    }

    /**
     * Returns the whole numerical error of a {@link #value}, in the same unit: the sum of its {@link
     * #discretisationError} and its {@link #domainError}, and absent if either is.
     */
    public OptionalDouble numericalError(Headline headline) {
        OptionalDouble grids = discretisationError(headline);
        OptionalDouble domain = domainError(headline);
        return grids.isPresent() && domain.isPresent()
                ? OptionalDouble.of(grids.getAsDouble() + domain.getAsDouble())
                : OptionalDouble.empty();
    }

    /**
     * Returns an estimate, in the same unit, of how far a {@link #value} is from that of infinitely fine cells,
     * wavelengths and angles on the same domain. It is absent if the shock did not converge or {@linkplain
     * ShockSolver#withErrorEstimates no estimate was wanted}, and with a warning if none could be made.
     */
    public OptionalDouble discretisationError(Headline headline) {
        return error(ErrorEstimate::grids, headline);
    }

    /**
     * Returns an estimate, in the same unit, of how far a {@link #value} moves if both lengths are four times as long.
     * Yet longer ones may move it further. It is absent for the same reasons as the {@link #discretisationError}.
     */
    public OptionalDouble domainError(Headline headline) {
        return error(ErrorEstimate::domain, headline);
    }

    private OptionalDouble error(Function<ErrorEstimate, Map<Headline, Double>> part, Headline headline) {
        Double error = errors == null ? null : part.apply(errors).get(headline);
        return error == null ? OptionalDouble.empty() : OptionalDouble.of(error);
    }

    /** Returns the length that was solved ahead of the shock, in m. */
    public double upstreamLength() {
        return solution.grid().domain().upstream();
    }

    /** Returns the length that was solved behind the shock, in m. */
    public double downstreamLength() {
        return solution.grid().domain().downstream();
    }

    /**
     * Returns the ways in which this shock stands outside the physics, or depends on its domain; of each kind the
     * worst.
     */
    public List<Warning> warnings() {
        return ShockLimits.of(this);
    }

    /** Returns whether ionizing light reaches the upstream boundary, so that a longer domain would differ. */
    public boolean isPrecursorCutOff() {
        return WarningKind.PRECURSOR_CUT_OFF.isBeyond(DomainRule.precursorLeak(solution));
    }

    /** Returns whether the gas is still changing fast where it leaves the domain, and not by light that enters. */
    public boolean isRelaxationCutOff() {
        return WarningKind.RELAXATION_CUT_OFF.isBeyond(ShockLimits.relaxationTail(this));
    }

    /**
     * Returns whether the solve failed with the gas ahead of the jump within 1% of the speed of sound. A little heat
     * slows a barely supersonic stream to that speed, and then no steady jump can follow.
     */
    public boolean isPrecursorChoked() {
        return !convergence.converged()
                && IntStream.range(0, profile().size())
                        .anyMatch(cell -> profile().position(cell) < 0
                                && profile().state(cell).machNumber() < 1.01);
    }

    /**
     * Returns the share of the momentum flux that the jump dropped: rounding error unless it is {@link Jump#PUBLISHED}.
     */
    public double jumpMomentumLoss() {
        return 1 - profile().postShock().momentumFlux() / profile().preShock().momentumFlux();
    }

    /** Returns the width in m of a cell of the {@link #profile}. */
    public double cellWidth(int cell) {
        return solution.grid().width(checked(cell));
    }

    /** Returns the light that a cell emits less what it absorbs, at all wavelengths, in W/m³. */
    public double radiativeLoss(int cell) {
        return solution.losses()[checked(cell)];
    }

    /** Returns the flux of light inside the spectral range at a cell's centre, in W/m², positive downstream. */
    public double radiativeFlux(int cell) {
        RadiationField light = solution.radiation();
        return light == null ? 0 : 0.5 * (light.flux[checked(cell)] + light.flux[cell + 1]);
    }

    /** Returns the gas, with every level's population, at a position in m inside the domain; at 0, behind the jump. */
    public FlowState stateAt(double x) {
        return profile().at(inDomain(x));
    }

    /**
     * Returns {@code β = 1/kT} in 1/J inside one of the model's groups, at a position in m; 0 if it has no temperature.
     */
    public double groupBeta(int group, double x) {
        var model = shockCase.model();
        Require.inRange("group", group, 0, model.groups().size() - 1);
        return model.beta(model.toArray(stateAt(x).plasma()), group);
    }

    /**
     * Returns the wavelengths on which the light was solved.
     *
     * @throws IllegalStateException if the shock has no radiation
     */
    public SpectralGrid spectralGrid() {
        return light().optics.grid();
    }

    /**
     * Returns the mean intensity in W/(m³ sr) at each wavelength of the {@link #spectralGrid}, at a position in m.
     *
     * @throws IllegalStateException if the shock has no radiation
     */
    public double[] meanIntensityAt(double x) {
        double[][] intensity = light().meanIntensity;
        Bracket at = Bracket.of(solution.grid().centres(), 0, intensity.length, inDomain(x));
        double[] spectrum = new double[intensity[0].length];
        Arrays.setAll(spectrum, k -> at.geometric(intensity[at.low()][k], intensity[at.high()][k]));
        return spectrum;
    }

    /**
     * Returns the light that leaves, with the Doppler shifts of the flow, in the frame of the shock. Its low side is
     * upstream, and {@code inFrame(shockCase().speed())} gives the frame of the incoming gas. It holds the light that
     * enters at the far end. The populations behind it saw the shifts only if the optics have them.
     *
     * @throws IllegalStateException if the shock has no radiation
     */
    public EmergentSpectrum emergentSpectrum() {
        List<FlowState> cells =
                IntStream.range(0, profile().size()).mapToObj(profile()::state).toList();
        EmergentSpectrum spectrum = EmergentSpectrum.of(
                        light().optics,
                        solution.grid().widths(),
                        cells.stream().map(FlowState::plasma).toList())
                .withVelocities(cells.stream().mapToDouble(FlowState::velocity).toArray());
        for (Side side : Side.values()) {
            spectrum = spectrum.withBoundary(side, shockCase.boundary(side).orElse(Boundary.dark()));
        }
        return spectrum;
    }

    /** Returns the lines that leave upstream. Like the {@link #emergentSpectrum}, they need radiative transfer. */
    public EmergentLines emergentLines() {
        if (lines == null) {
            lines = new EmergentLines(emergentSpectrum().inFrame(shockCase.speed()));
        }
        return lines;
    }

    private RadiationField light() {
        RadiationField light = solution.radiation();
        if (light == null) {
            throw new IllegalStateException("the shock of " + shockCase + " was solved without radiative transfer");
        }
        return light;
    }

    private double inDomain(double x) {
        return Require.inRange("position", x, -upstreamLength(), downstreamLength(), "m");
    }

    private int checked(int cell) {
        return Require.inRange("cell", cell, 0, solution.grid().size() - 1);
    }
}
