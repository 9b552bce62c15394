package org.corad.shock;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.model.RadiativeTerms;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;
import org.jspecify.annotations.Nullable;

/**
 * A steady shock to be solved: the gas that meets it, the physics and the resolution. Immutable.
 *
 * <pre>{@code
 * ShockResult result = ShockCase.builder().speed(40e3).pressure(5).temperature(5000).build().solve();
 * }</pre>
 */
public final class ShockCase implements Serializable {
    /** The number of cells at a refinement of 1. */
    public static final int DEFAULT_CELLS = 480;

    private static final long serialVersionUID = 1;

    private final Builder settings;
    private final KineticModel model;
    private final Mixture mixture;
    private final @Nullable Optics optics;
    private final @Nullable RadiativeRates trapped;
    private final FlowState freeStream;
    private final double pressure;

    private ShockCase(Builder builder) {
        settings = builder.copy();
        model = builder.model != null ? builder.model : builder.presetModel();
        model.atom().requireNeutral();
        if (!builder.radiating) {
            optics = null;
        } else {
            optics = builder.optics != null ? builder.optics : builder.presetOptics(model.atom());
            if (!optics.atom().equals(model.atom())) {
                throw new IllegalArgumentException("the optics are for " + optics.atom() + " but the model is for "
                        + model.atom() + "; both need the same atom");
            }
        }
        trapped = builder.isTrapped ? builder.trappedRates(model.atom()) : null;
        if (optics == null && builder.inflow == Inflow.STATISTICAL) {
            throw new IllegalArgumentException(
                    "inflow = statistical needs radiation that is transferred; without it only lte is allowed");
        }
        if (optics == null && (builder.fromUpstream != null || builder.fromDownstream != null)) {
            throw new IllegalArgumentException("light that enters the domain needs radiation that is transferred");
        }
        mixture = builder.mixtureOf(model);

        pressure = builder.massDensity == 0
                ? builder.pressure
                : Require.inRange(
                        "the pressure at this density",
                        mixture.equilibriumAtDensity(builder.massDensity, builder.temperature)
                                .pressure(),
                        1e-12,
                        1e7,
                        "Pa");
        freeStream = new FlowState(mixture.equilibriumAtPressure(pressure, builder.temperature), builder.speed);
        Jump.requireSupersonic(freeStream);
    }

    /** Starts from the paper's case: 40 km/s into 5 Pa and 5000 K, with {@link Preset#STANDARD}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from this case. Its model and optics are kept, with their tables, while the preset and the atom are. */
    public Builder toBuilder() {
        Builder builder = settings.copy();
        builder.builtModel = settings.model == null ? model : null;
        builder.builtOptics = settings.optics == null ? optics : null;
        builder.builtMixture = mixture;
        return builder;
    }

    /**
     * Solves this case on all cores. {@link ShockSolver} has the options.
     *
     * @throws NotConvergedException if flow and light do not come to agree
     */
    public ShockResult solve() {
        return ShockSolver.create().solve(this);
    }

    /** Returns the speed of the incoming gas in m/s. */
    public double speed() {
        return settings.speed;
    }

    /** Returns its pressure in Pa. */
    public double pressure() {
        return pressure;
    }

    /** Returns its density in kg/m³ if that was set, and not the pressure. */
    public OptionalDouble massDensity() {
        return settings.massDensity == 0 ? OptionalDouble.empty() : OptionalDouble.of(settings.massDensity);
    }

    /** Returns its temperature in K. */
    public double temperature() {
        return settings.temperature;
    }

    /** Returns the incoming gas in Saha-Boltzmann equilibrium. */
    public FlowState freeStream() {
        return freeStream;
    }

    /** Returns the preset that fills in whatever was not set. */
    public Preset preset() {
        return settings.preset;
    }

    /** Returns the gas: the {@link #model} alone, unless a composition or a mixture was set. */
    public Mixture mixture() {
        return mixture;
    }

    /** Returns how many electrons the gas's elements may lose: {@link Ions#ALL} if any of them has more than one ion. */
    public Ions ions() {
        return mixture.models().size() > mixture.elements().size() ? Ions.ALL : Ions.SINGLE;
    }

    /** Returns the composition, if one was set. */
    public Optional<Composition> composition() {
        return Optional.ofNullable(settings.composition);
    }

    /** Returns the kinetic model; in a mixture, the main element's. */
    public KineticModel model() {
        return model;
    }

    /**
     * Returns the radiation's physics and grids before {@link #refinement}, or nothing for a shock without transfer.
     */
    public Optional<Optics> optics() {
        return Optional.ofNullable(optics);
    }

    /** Returns the radiative rates behind the shock if its light is {@linkplain Builder#trappedRadiation() trapped}. */
    public Optional<RadiativeRates> trappedRadiation() {
        return Optional.ofNullable(trapped);
    }

    /** Returns the light that enters through one end, of which {@link Side#LOW} is upstream; nothing if that is dark. */
    public Optional<Boundary> boundary(Side side) {
        return Optional.ofNullable(side == Side.LOW ? settings.fromUpstream : settings.fromDownstream);
    }

    /** Returns the temperature in K of the star behind the shock, if it has one. */
    public OptionalDouble starlight() {
        return settings.starlight == 0 ? OptionalDouble.empty() : OptionalDouble.of(settings.starlight);
    }

    /** Returns the length ahead of the shock in m, or nothing if the solver is to choose it. */
    public OptionalDouble upstreamLength() {
        return settings.upstream == 0 ? OptionalDouble.empty() : OptionalDouble.of(settings.upstream);
    }

    /** Returns the length behind the shock in m, or nothing if the solver is to choose it. */
    public OptionalDouble downstreamLength() {
        return settings.downstream == 0 ? OptionalDouble.empty() : OptionalDouble.of(settings.downstream);
    }

    /** Returns the jump relations. */
    public Jump jump() {
        return settings.jump != null ? settings.jump : settings.preset.jump();
    }

    /** Returns what the electrons do in the jump. */
    public ElectronCompression electrons() {
        return settings.electrons;
    }

    /** Returns the composition at the upstream boundary. */
    public Inflow inflow() {
        return settings.inflow;
    }

    /** Returns the number of cells before {@link #refinement}. */
    public int cells() {
        return settings.cells;
    }

    /** Returns the factor on the numbers of cells and wavelengths. */
    public double refinement() {
        return settings.refinement;
    }

    /** Returns the method of iteration. */
    public Iteration iteration() {
        return settings.iteration;
    }

    /** Returns the largest number of iterations, on all grids together. */
    public int maxIterations() {
        return settings.maxIterations;
    }

    /** Returns the relative error that the iteration may leave in any cell. */
    public double tolerance() {
        return settings.tolerance;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.6g km/s into %.6g Pa and %.6g K, %s",
                speed() / 1e3,
                pressure(),
                temperature(),
                model.name());
    }

    /** Collects a case. Each setter checks its value, and their order does not matter. */
    public static final class Builder implements Serializable {
        private static final long serialVersionUID = 1;

        private double speed = 40e3;
        private double pressure = 5;
        private double massDensity;
        private double temperature = 5000;
        private Preset preset = Preset.STANDARD;
        private @Nullable KineticModel model;
        private @Nullable Composition composition;
        private @Nullable Mixture mixture;
        private @Nullable Ions ions;
        private @Nullable Optics optics;

        // What an earlier case has built from the preset.
        private @Nullable KineticModel builtModel;
        private @Nullable Optics builtOptics;
        private @Nullable Mixture builtMixture;

        private boolean radiating = true;
        private boolean isTrapped;
        private @Nullable Continuum trappedContinuum;
        private double upstream;
        private double downstream;
        private @Nullable Boundary fromUpstream;
        private @Nullable Boundary fromDownstream;
        private double starlight;
        private @Nullable Jump jump;
        private ElectronCompression electrons = ElectronCompression.ISOTHERMAL;
        private Inflow inflow = Inflow.LTE;
        private int cells = DEFAULT_CELLS;
        private double refinement = 1;
        private Iteration iteration = Iteration.ACCELERATED;
        private int maxIterations = 1000;
        private double tolerance = 1e-4;

        private Builder() {}

        /** Sets the speed of the incoming gas in m/s: supersonic, and at most 1000 km/s. */
        public Builder speed(double value) {
            speed = Require.inRange("speed", value, 1, 1e6, "m/s");
            return this;
        }

        /** Sets its pressure in Pa, from 1e-12 to 1e7. */
        public Builder pressure(double value) {
            pressure = Require.inRange("pressure", value, 1e-12, 1e7, "Pa");
            massDensity = 0;
            return this;
        }

        /**
         * Sets its density in kg/m³, from 1e-22 to 100, in place of its pressure. Of the two, the one set last holds.
         */
        public Builder massDensity(double value) {
            massDensity = Require.inRange("density", value, 1e-22, 100, "kg/m3");
            return this;
        }

        /** Sets its temperature in K, from 50 to 1e6. */
        public Builder temperature(double value) {
            temperature = Require.inRange("temperature", value, 50, 1e6, "K");
            return this;
        }

        /** Sets the preset, which gives the model, the optics and the jump unless they are set. */
        public Builder preset(Preset value) {
            if (value != preset) {
                builtModel = null;
                builtOptics = null;
                builtMixture = null;
            }
            preset = value;
            return this;
        }

        /** Sets the kinetic model, and with it the atom. The shock's light replaces the model's own. */
        public Builder model(KineticModel value) {
            model = value;
            return this;
        }

        /**
         * Sets what the gas is made of; one element without molecules by default. The model and the optics are those of its
         * main element, and the rest is as in {@link Mixture#of(Composition, KineticModel)}.
         */
        public Builder composition(Composition value) {
            composition = value;
            mixture = null;
            builtMixture = null;
            return this;
        }

        /** Sets a mixture of your own, in place of a composition. A {@link #model} that is set replaces its main one. */
        public Builder mixture(Mixture value) {
            mixture = value;
            composition = null;
            builtMixture = null;
            return this;
        }

        /**
         * Sets how many electrons the elements may lose. By default a {@link #mixture} of your own keeps the ions that it has;
         * any other gas has all of them with {@link Preset#REFINED}, and else single ones.
         */
        public Builder ions(Ions value) {
            ions = value;
            builtMixture = null;
            return this;
        }

        /** Sets the radiation's physics and grids. */
        public Builder optics(Optics value) {
            optics = value;
            radiating = true;
            isTrapped = false;
            return this;
        }

        /** Leaves out all light: collisions alone act. */
        public Builder withoutRadiation() {
            radiating = false;
            isTrapped = false;
            return this;
        }

        /**
         * Leaves out the transfer, as for a tube whose light leaves sideways. Behind the shock, light into the ground
         * state is trapped where it is made, and the rest escapes. The gas ahead of the shock does not change.
         */
        public Builder trappedRadiation() {
            radiating = false;
            isTrapped = true;
            trappedContinuum = null;
            return this;
        }

        /** Does as {@link #trappedRadiation()}, with another continuum than the preset's. */
        public Builder trappedRadiation(Continuum continuum) {
            trappedRadiation().trappedContinuum = continuum;
            return this;
        }

        /**
         * Sets the light that enters through one end of the domain, in the frame of the shock. {@link Side#LOW} is
         * upstream. Both ends are dark at first.
         */
        public Builder boundary(Side side, Boundary light) {
            if (side == Side.LOW) {
                fromUpstream = light;
            } else {
                fromDownstream = light;
                starlight = 0;
            }
            return this;
        }

        /** Puts a star behind the shock: a black body of 100 to 1e6 K lights the downstream end. */
        public Builder starlight(double kelvin) {
            boundary(Side.HIGH, Boundary.thermal(Require.inRange("starlight", kelvin, 100, 1e6, "K")));
            starlight = kelvin;
            return this;
        }

        /** Fixes the length ahead of the shock, in m. The inflow state holds at its end. */
        public Builder upstreamLength(double value) {
            upstream = Require.inRange("upstream length", value, 1e-9, 1e18, "m");
            return this;
        }

        /** Fixes the length behind the shock, in m. */
        public Builder downstreamLength(double value) {
            downstream = Require.inRange("downstream length", value, 1e-9, 1e18, "m");
            return this;
        }

        /** Sets the jump relations. */
        public Builder jump(Jump value) {
            jump = value;
            return this;
        }

        /** Sets what the electrons do in the jump; isothermal by default. */
        public Builder electrons(ElectronCompression value) {
            electrons = value;
            return this;
        }

        /** Sets the composition at the upstream boundary; LTE by default. */
        public Builder inflow(Inflow value) {
            inflow = value;
            return this;
        }

        /** Sets the number of cells, from 120 to a million. */
        public Builder cells(int value) {
            cells = Require.inRange("cells", value, 120, 1_000_000);
            return this;
        }

        /** Multiplies the numbers of cells and wavelengths by a factor from 0.25 to 100. */
        public Builder refinement(double value) {
            refinement = Require.inRange("refinement", value, 0.25, 100, "");
            return this;
        }

        /** Sets the method of iteration. */
        public Builder iteration(Iteration value) {
            iteration = value;
            return this;
        }

        /** Sets the largest number of iterations, on all grids together; 1000 by default. */
        public Builder maxIterations(int value) {
            maxIterations = Require.inRange("max iterations", value, 1, 1_000_000);
            return this;
        }

        /** Sets the relative error that the iteration may leave in any cell, from 1e-7 to 0.01; 1e-4 by default. */
        public Builder tolerance(double value) {
            tolerance = Require.inRange("tolerance", value, 1e-7, 1e-2, "");
            return this;
        }

        /**
         * Returns the case.
         *
         * @throws IllegalArgumentException if the speed is subsonic, or the model and the optics have different atoms
         */
        public ShockCase build() {
            return new ShockCase(this);
        }

        private KineticModel presetModel() {
            if (mixture != null) {
                return mixture.main();
            }
            Atom atom = optics != null
                    ? optics.atom()
                    : switch (composition == null ? "H" : composition.elements().get(0)) {
                        case "He" -> Helium.shells(Helium.MAX_SHELLS);
                        case "Ar" -> Argon.atom();
                        default -> preset.atom();
                    };
            return builtModel != null && builtModel.atom().equals(atom) ? builtModel : preset.model(atom);
        }

        private RadiativeRates trappedRates(Atom atom) {
            Continuum continuum = trappedContinuum != null ? trappedContinuum : preset.continuum(atom);
            return RadiativeTerms.requireFor(atom, RadiativeRates.caseB(continuum));
        }

        private Mixture mixtureOf(KineticModel main) {
            if (builtMixture != null && builtMixture.main().equals(main)) {
                return builtMixture;
            }
            Mixture gas = composition != null
                    ? Mixture.of(composition, main)
                    : mixture != null ? mixture.withMain(main) : Mixture.of(main);
            return ions != null
                    ? gas.withIons(ions)
                    : mixture == null && preset == Preset.REFINED ? gas.withIons(Ions.ALL) : gas;
        }

        private Optics presetOptics(Atom atom) {
            return builtOptics != null && builtOptics.atom().equals(atom) ? builtOptics : preset.optics(atom);
        }

        private Builder copy() {
            var copy = new Builder();
            copy.speed = speed;
            copy.pressure = pressure;
            copy.massDensity = massDensity;
            copy.temperature = temperature;
            copy.preset = preset;
            copy.model = model;
            copy.composition = composition;
            copy.mixture = mixture;
            copy.ions = ions;
            copy.optics = optics;
            copy.radiating = radiating;
            copy.isTrapped = isTrapped;
            copy.trappedContinuum = trappedContinuum;
            copy.fromUpstream = fromUpstream;
            copy.fromDownstream = fromDownstream;
            copy.starlight = starlight;
            copy.upstream = upstream;
            copy.downstream = downstream;
            copy.jump = jump;
            copy.electrons = electrons;
            copy.inflow = inflow;
            copy.cells = cells;
            copy.refinement = refinement;
            copy.iteration = iteration;
            copy.maxIterations = maxIterations;
            copy.tolerance = tolerance;
            return copy;
        }
    }
}
