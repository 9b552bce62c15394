package org.corad.radiation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.grid.GridPlan;
import org.corad.radiation.internal.grid.StrongLines;
import org.corad.radiation.internal.grid.WindowPlan;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.line.AtomBroadening;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.jspecify.annotations.Nullable;

/**
 * Which of an atom's transitions radiate, the shapes of its lines, and how finely light is resolved. Other atoms and ions
 * join this main one by {@link #withIon}. Immutable.
 */
public final class Optics implements Serializable {
    private static final long serialVersionUID = 1;

    private final Continuum continuum;
    private final Choices choices;

    // Built on first use. A race builds them twice, with the same result.
    private transient volatile @Nullable SpectralGrid grid;
    private transient volatile @Nullable OpticsTables tables;

    /** Changed only on a fresh copy, before that goes into a final field. */
    private static final class Choices implements Serializable, Cloneable {
        private static final long serialVersionUID = 1;

        List<Line> lines = List.of();
        List<Optics> furtherIons = List.of();
        boolean absorbingOnly;
        OtherLines otherLines = OtherLines.DARK;
        LineProfile profile = LineProfile.whiting();
        StarkBroadening stark = StarkBroadening.cowley();
        AtomBroadening atomBroadening = AtomBroadening.none();

        @Nullable
        StarkBroadening elasticRate;

        LineNodes lineNodes = LineNodes.STRETCHED;

        @Nullable
        Absorber background;

        List<Double> extraEdges = List.of();
        double minWavelength;
        double maxWavelength;
        double refinement = 1;
        double windowScale = 1;
        boolean scaledWindows;
        Map<Line, Double> windows = Map.of();
        int nodesPerLine = 51;
        int angles = 6;
        boolean resonanceWings = true;
        boolean partialRedistribution;
        boolean dopplerShifts;
        boolean continuumScattering;

        @Nullable
        ReducedSpectrum reduced;

        @Override
        public Choices clone() {
            try {
                return (Choices) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private Optics(Continuum continuum, Choices choices) {
        this.continuum = continuum;
        this.choices = choices;
    }

    /**
     * Returns the standard optics: Whiting's profile, Cowley's Stark width, 6 angles, 51 nodes a line, and wavelengths
     * from a ninth of the ground state's edge to 300 µm.
     *
     * <p>For hydrogen the α, β and γ lines of Lyman, Balmer and Paschen are transferred, with all their dipole
     * components. For another atom they are the 12 dipole lines that emit most in equilibrium at kT equal to a tenth of
     * the ionization energy, and any within 0.03% of their wavelengths. Two-photon decays radiate thin. No other line
     * radiates.
     */
    public static Optics of(Continuum continuum) {
        var choices = new Choices();
        choices.lines = StrongLines.of(continuum.atom());
        choices.minWavelength = GridPlan.shortest(continuum.atom());
        choices.maxWavelength = GridPlan.LONGEST;
        return new Optics(continuum, choices);
    }

    /**
     * Returns the optics of an ion that absorbs at its edges and is ionized, while all that it emits leaves the gas. Its
     * resonance lines, and the continua of levels that are bound more than the main atom's ground state, are in balance on
     * the spot. It adds no wavelengths, which suits a trace for {@link #withIon}, but it does not obey Kirchhoff's law.
     */
    public static Optics absorbing(Continuum continuum) {
        List<Line> escaping = continuum.atom().lines().stream()
                .filter(line -> line.lower() > 0 || line.kind() != Line.Kind.ELECTRIC_DIPOLE)
                .toList();
        return of(continuum).withTransferredLines(escaping).with(c -> c.absorbingOnly = true);
    }

    /**
     * Returns these optics with one more atom or ion in the gas, which no other may equal in element and charge. Its own
     * optics give its continuum, its lines with their shapes and windows, and its other lines. All else is chosen here,
     * and its lines have complete redistribution.
     */
    public Optics withIon(Optics ion) {
        if (ion.ions().size() > 1 || ions().stream().anyMatch(known -> Gas.isSameIon(known.atom(), ion.atom()))) {
            throw new IllegalArgumentException("cannot add " + ion + " to " + this + "; add each ion once, by itself");
        }
        return with(c -> c.furtherIons =
                Stream.concat(c.furtherIons.stream(), Stream.of(ion)).toList());
    }

    /** Returns these optics, and then those of each further ion, on this range. Ions are indexed by this list. */
    public List<Optics> ions() {
        Stream<Optics> further = choices.furtherIons.stream()
                .map(ion -> ion.with(c -> {
                    c.minWavelength = minWavelength();
                    c.maxWavelength = maxWavelength();
                    c.partialRedistribution = false;
                    c.background = null;
                    c.reduced = null;
                }));
        return Stream.concat(Stream.of(this), further).toList();
    }

    /** Returns whether these optics began as {@link #absorbing}. */
    public boolean isAbsorbingOnly() {
        return choices.absorbingOnly;
    }

    /** Returns these optics with the continuum alone. */
    public Optics withoutLines() {
        return withTransferredLines(List.of()).withOtherLines(OtherLines.DARK);
    }

    /**
     * Returns these optics with another choice of the atom's lines to transfer. Those outside the spectral range, and
     * two-photon decays, still radiate but are not transferred.
     */
    public Optics withTransferredLines(List<Line> lines) {
        requireOwn(lines);
        Set<Line> chosen = new HashSet<>(lines);
        return with(
                c -> c.lines = atom().lines().stream().filter(chosen::contains).toList());
    }

    /** @deprecated It transfers no more lines; use {@link #withOtherLines} with {@link OtherLines#ESCAPE_FACTOR}. */
    @Deprecated
    public Optics withAllLines() {
        return withOtherLines(OtherLines.ESCAPE_FACTOR);
    }

    /** Returns these optics with another treatment of the lines that are not chosen for transfer. */
    public Optics withOtherLines(OtherLines treatment) {
        return with(c -> c.otherLines = treatment);
    }

    /** Returns these optics with another line shape. */
    public Optics withProfile(LineProfile profile) {
        return with(c -> c.profile = profile);
    }

    /** Returns these optics with another Stark width, which must hold for the atom. */
    public Optics withStark(StarkBroadening stark) {
        for (Line line : atom().lines()) {
            Require.nonNegative("Stark factor of a line", stark.lineFactor(atom(), line), "");
        }
        return with(c -> c.stark = stark);
    }

    /** Returns these optics with another broadening by the element's own atoms. There is none at first. */
    public Optics withAtomBroadening(AtomBroadening broadening) {
        return with(c -> c.atomBroadening = broadening);
    }

    /**
     * Returns these optics with partial redistribution in hydrogen's Lyman α and β, or without it, as at first. It is
     * averaged over angles in the frame of the gas. {@link #redistributedLines} tells whether the atom has such lines.
     * A {@link GasCell} has complete redistribution all the same.
     */
    public Optics withPartialRedistribution(boolean partial) {
        return with(c -> c.partialRedistribution = partial);
    }

    /**
     * Returns these optics with another {@link StarkBroadening#damping} as the rate at which charges end the coherence of
     * partial redistribution. At first, or with null, that is the profile's own Stark width in its wings. Stellar codes take Sutton's.
     */
    public Optics withElasticRate(@Nullable StarkBroadening rate) {
        return with(c -> c.elasticRate = rate);
    }

    /**
     * Returns these optics with the gas's velocities inside the transfer of a shock or a slab, and so in its rates, or
     * without them, as at first. A {@link GasTransfer} takes whatever velocities it is given.
     */
    public Optics withDopplerShifts(boolean shifts) {
        return with(c -> c.dopplerShifts = shifts);
    }

    /**
     * Returns these optics with Thomson scattering and, for hydrogen, Rayleigh scattering to the red of Lyman β, or
     * without them, as at first. Both are taken as coherent and isotropic. A {@link GasCell} leaves them out.
     */
    public Optics withContinuumScattering(boolean scattering) {
        return with(c -> c.continuumScattering = scattering);
    }

    /**
     * Returns these optics with no Lorentzian width in the lines that end on the ground state. In thin gas their wings
     * scatter coherently and let few photons out, so in a very thick layer, such as a chromosphere, a Doppler core alone
     * is nearer the truth than complete redistribution over the whole profile.
     */
    public Optics withoutResonanceWings() {
        return with(c -> c.resonanceWings = false);
    }

    /** Returns these optics with an absorber beside the atom, or none for null. It is a heat bath: it changes the light, and no rates hold it. */
    public Optics withBackground(@Nullable Absorber absorber) {
        return with(c -> c.background = absorber);
    }

    /** Returns these optics with a grid that also resolves these edges of an {@link ExtraContinuum}, in m. */
    public Optics withExtraEdges(double... wavelengths) {
        List<Double> edges = Arrays.stream(wavelengths)
                .map(edge -> Require.positive("wavelength of an edge", edge, "m"))
                .sorted()
                .distinct()
                .boxed()
                .toList();
        return with(c -> c.extraEdges = edges);
    }

    /** Returns these optics with another range of vacuum wavelengths, within 1e-10 to 10 m. Light outside it leaves. */
    public Optics withRange(double minMetres, double maxMetres) {
        Require.inRange("shortest wavelength", minMetres, 1e-10, 10, "m");
        Require.inRange("longest wavelength", maxMetres, minMetres * (1 + 1e-6), 10, "m");
        return with(c -> {
            c.minWavelength = minMetres;
            c.maxWavelength = maxMetres;
        });
    }

    /** Returns these optics with about {@code factor} times as many wavelengths. All factors together: 0.05 to 100. */
    public Optics refined(double factor) {
        double total = Require.inRange("spectral refinement", factor * refinement(), 0.05, 100, "");
        return with(c -> c.refinement = total);
    }

    /** Returns these optics with 5 to 10,000 nodes in a lone line's window, before refinement. */
    public Optics withNodesPerLine(int nodes) {
        Require.inRange("nodes per line", nodes, 5, 10_000);
        return with(c -> c.nodesPerLine = nodes);
    }

    /** Returns these optics with another spread of nodes across each window. */
    public Optics withLineNodes(LineNodes spread) {
        return with(c -> c.lineNodes = spread);
    }

    /**
     * Returns these optics with every window fixed at 0.1 to 100 times the standard one, which reaches 0.5 nm either side
     * of a line below 200 nm, and otherwise 1 nm or 0.05%, whichever is more. See {@link #fixedHalfWidth}.
     */
    public Optics withWindowScale(double scale) {
        Require.inRange("window scale", scale, 0.1, 100, "");
        return with(c -> {
            c.windowScale = scale;
            c.scaledWindows = true;
        });
    }

    /** Returns these optics with one line's window fixed: in m either side, from 1e-5 to 0.3 of its wavelength. */
    public Optics withWindow(Line line, double halfWidth) {
        requireOwn(List.of(line));
        Require.inRange("half width of a window", halfWidth, 1e-5 * line.wavelength(), 0.3 * line.wavelength(), "m");
        Map<Line, Double> windows = new HashMap<>(choices.windows);
        windows.put(line, halfWidth);
        return with(c -> c.windows = Map.copyOf(windows));
    }

    /** Returns these optics with 1 to 256 Gauss-Legendre directions in each hemisphere. */
    public Optics withAngles(int angles) {
        Require.inRange("number of angles", angles, 1, 256);
        return with(c -> c.angles = angles);
    }

    /**
     * Returns these optics with radiation transferred on a few trained wavelengths, or for null on the full grid, as at first. While
     * they have such a spectrum, rates see neither Doppler shifts nor partial redistribution, and {@link #refined} adds no nodes.
     * An {@link EmergentSpectrum} always takes the full grid, with all that was chosen.
     *
     * @throws IllegalArgumentException with the difference, if the spectrum was made for another element or other lines
     */
    public Optics withReducedSpectrum(@Nullable ReducedSpectrum spectrum) {
        if (spectrum == null && choices.reduced == null) {
            return this;
        }
        Optics changed = with(c -> c.reduced = spectrum);
        if (spectrum != null) {
            spectrum.requireFor(changed);
        }
        return changed;
    }

    /**
     * Returns these optics with another continuum for one of the {@link #ions}. Its atom may have other levels, as long as those of
     * the transferred lines stay.
     */
    public Optics withContinuum(Continuum other) {
        Atom atom = other.atom();
        if (!Gas.isSameIon(atom, atom())) {
            if (choices.furtherIons.stream().noneMatch(ion -> Gas.isSameIon(atom, ion.atom()))) {
                throw new IllegalArgumentException("the continuum is of " + atom + ", which is no ion of " + this);
            }
            return with(c -> c.furtherIons = c.furtherIons.stream()
                    .map(ion -> Gas.isSameIon(atom, ion.atom()) ? ion.withContinuum(other) : ion)
                    .toList());
        }
        Choices copy = choices.clone();
        copy.lines = choices.lines.stream().map(line -> twin(atom, line)).toList();
        Map<Line, Double> windows = new HashMap<>();
        choices.windows.forEach(
                (line, width) -> windows.put(choices.lines.contains(line) ? twin(atom, line) : line, width));
        copy.windows = Map.copyOf(windows);
        return new Optics(other, copy);
    }

    private static Line twin(Atom atom, Line line) {
        return atom.lines().stream()
                .filter(each -> each.lower() == line.lower()
                        && each.upper() == line.upper()
                        && each.kind() == line.kind()
                        && each.energy() == line.energy())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(atom + " lacks the transferred " + line));
    }

    /** Returns the wavelengths that stand in for the full grid, if there are any. */
    public Optional<ReducedSpectrum> reducedSpectrum() {
        return Optional.ofNullable(choices.reduced);
    }

    /** Returns the atom. */
    public Atom atom() {
        return continuum.atom();
    }

    /** Returns the bound-free and free-free processes. */
    public Continuum continuum() {
        return continuum;
    }

    /** Returns the lines that have a window in the grid, in the atom's order. */
    public List<Line> transferredLines() {
        return choices.lines.stream().filter(this::transferable).toList();
    }

    /** Returns the lines that radiate but have no window, in the atom's order. */
    public List<Line> untransferredLines() {
        Set<Line> transferred = new HashSet<>(transferredLines());
        return (otherLines() == OtherLines.DARK ? choices.lines : atom().lines())
                .stream().filter(line -> !transferred.contains(line)).toList();
    }

    /** Returns the treatment of the lines that are not chosen for transfer. */
    public OtherLines otherLines() {
        return choices.otherLines;
    }

    /** Returns the line shape. */
    public LineProfile profile() {
        return choices.profile;
    }

    /** Returns the Stark width. */
    public StarkBroadening stark() {
        return choices.stark;
    }

    /** Returns the broadening by atoms. */
    public AtomBroadening atomBroadening() {
        return choices.atomBroadening;
    }

    /** Returns whether partial redistribution was asked for, and no reduced spectrum has turned it off. */
    public boolean hasPartialRedistribution() {
        return choices.partialRedistribution && choices.reduced == null;
    }

    /** Returns what was given to {@link #withElasticRate}. */
    public Optional<StarkBroadening> elasticRate() {
        return Optional.ofNullable(choices.elasticRate);
    }

    /** Returns the transferred lines that have partial redistribution, in the atom's order. */
    public List<Line> redistributedLines() {
        return transferredLines().stream()
                .filter(line -> hasPartialRedistribution()
                        && atom().element().isHydrogen()
                        && line.kind() == Line.Kind.ELECTRIC_DIPOLE
                        && line.lower() == 0
                        && atom().shell(line.upper()) <= 3)
                .toList();
    }

    /** Returns whether the rates of a shock or a slab see its velocities. */
    public boolean hasDopplerShifts() {
        return choices.dopplerShifts && choices.reduced == null;
    }

    /** Returns whether electrons and atoms scatter the continuum. */
    public boolean hasContinuumScattering() {
        return choices.continuumScattering;
    }

    /** Returns whether the lines that end on the ground state have their Lorentzian width. */
    public boolean hasResonanceWings() {
        return choices.resonanceWings;
    }

    /** Returns the absorber beside the atom, if there is one. */
    public Optional<Absorber> background() {
        return Optional.ofNullable(choices.background);
    }

    /** Returns the wavelengths in m that were given to {@link #withExtraEdges}, ascending. */
    public List<Double> extraEdges() {
        return choices.extraEdges;
    }

    /** Returns the shortest wavelength of the range, in m. */
    public double minWavelength() {
        return choices.minWavelength;
    }

    /** Returns the longest wavelength of the range, in m. */
    public double maxWavelength() {
        return choices.maxWavelength;
    }

    /** Returns the product of all the factors given to {@link #refined}. */
    public double refinement() {
        return choices.refinement;
    }

    /** Returns the nodes in a lone line's window, before refinement. */
    public int nodesPerLine() {
        return choices.nodesPerLine;
    }

    /** Returns the spread of nodes across each window. */
    public LineNodes lineNodes() {
        return choices.lineNodes;
    }

    /** Returns the width of the windows over the standard one. */
    public double windowScale() {
        return choices.windowScale;
    }

    /**
     * Returns how far a line's window reaches either side, in m, if that is fixed: by {@link #withWindow}, by {@link
     * #withWindowScale}, by nodes that are not {@link LineNodes#STRETCHED}, or because the line ends on the ground state
     * and redistribution is complete.
     * Any other window takes in the far wings: 10% of the wavelength, or up to an edge or half way to the next window.
     */
    public OptionalDouble fixedHalfWidth(Line line) {
        Double own = choices.windows.get(line);
        if (own != null) {
            return OptionalDouble.of(own);
        }
        boolean fixed = choices.scaledWindows
                || lineNodes() != LineNodes.STRETCHED
                || (line.lower() == 0
                        && !(hasPartialRedistribution() && atom().element().isHydrogen()));
        return fixed ? OptionalDouble.of(windowScale() * WindowPlan.standardHalfWidth(line)) : OptionalDouble.empty();
    }

    /** Returns the number of directions in each hemisphere. */
    public int angles() {
        return choices.angles;
    }

    /** Returns the wavelengths on which light is transferred. */
    public SpectralGrid grid() {
        SpectralGrid built = grid;
        if (built == null) {
            GridPlan plan = GridPlan.of(this);
            built = choices.reduced != null
                    ? choices.reduced.grid(this, plan.windows())
                    : new SpectralGrid(plan.wavelengths(), plan.weights(), plan.windows());
            grid = built;
        }
        return built;
    }

    @Override
    public String toString() {
        return atom() + ": " + transferredLines().size() + " lines transferred from " + minWavelength() + " to "
                + maxWavelength() + " m, profile " + profile() + ", Stark width " + stark()
                + (choices.furtherIons.isEmpty()
                        ? ""
                        : ", with "
                                + choices.furtherIons.stream().map(Optics::atom).toList());
    }

    OpticsTables tables() {
        OpticsTables built = tables;
        if (built == null) {
            built = new OpticsTables(this, this);
            tables = built;
        }
        return built;
    }

    private void requireOwn(List<Line> lines) {
        Set<Line> known = new HashSet<>(atom().lines());
        for (Line line : lines) {
            if (!known.contains(line)) {
                throw new IllegalArgumentException(line + " is not a line of " + atom() + "; take lines from its list");
            }
        }
    }

    private boolean transferable(Line line) {
        return !isAbsorbingOnly()
                && line.kind() != Line.Kind.TWO_PHOTON
                && line.wavelength() > minWavelength()
                && line.wavelength() < maxWavelength();
    }

    private Optics with(Consumer<Choices> change) {
        Choices copy = choices.clone();
        change.accept(copy);
        return new Optics(continuum, copy);
    }
}
