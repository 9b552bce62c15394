package org.corad.kinetics.reactor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.corad.core.internal.Require;
import org.corad.core.ode.Bdf;
import org.corad.core.ode.IntegrationException;
import org.corad.core.ode.Step;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.collision.Transition;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.model.ModelLimits;
import org.corad.kinetics.internal.parcel.Parcel;

/**
 * A closed, uniform parcel of plasma in its model's own light, integrated by {@link Bdf}. Heat leaves only as light,
 * unless the temperatures are held. Atoms, charge and energy are conserved to rounding, and no population is negative.
 * While there are no electrons their temperature is the heavy one. Immutable.
 *
 * <p>Every run throws an {@link IntegrationException} if it cannot reach its end.
 */
public final class Reactor implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double DEFAULT_TOLERANCE = 1e-7;
    private static final int MAX_STEPS = 100_000;

    private final MixtureSpecies species;
    private final Parcel.Constraint constraint;
    private final double tolerance;

    private Reactor(MixtureSpecies species, Parcel.Constraint constraint, double tolerance) {
        this.species = species;
        this.constraint = constraint;
        this.tolerance = Require.inRange("tolerance", tolerance, 1e-10, 1e-2, "");
    }

    /** Returns a reactor with rigid walls. */
    public static Reactor atConstantVolume(KineticModel model) {
        return atConstantVolume(Mixture.of(model));
    }

    /** Returns the same for a mixture. */
    public static Reactor atConstantVolume(Mixture mixture) {
        return new Reactor(new MixtureSpecies(mixture), Parcel.Constraint.VOLUME, DEFAULT_TOLERANCE);
    }

    /** Returns a reactor that keeps its first total pressure. Electrons and heavy particles each do their own work. */
    public static Reactor atConstantPressure(KineticModel model) {
        return atConstantPressure(Mixture.of(model));
    }

    /** Returns the same for a mixture. */
    public static Reactor atConstantPressure(Mixture mixture) {
        return new Reactor(new MixtureSpecies(mixture), Parcel.Constraint.PRESSURE, DEFAULT_TOLERANCE);
    }

    /** Returns a heat bath that keeps the volume and both temperatures as they start. */
    public static Reactor atConstantTemperature(KineticModel model) {
        return atConstantTemperature(Mixture.of(model));
    }

    /** Returns the same for a mixture. */
    public static Reactor atConstantTemperature(Mixture mixture) {
        return new Reactor(new MixtureSpecies(mixture), Parcel.Constraint.TEMPERATURE, DEFAULT_TOLERANCE);
    }

    /** Returns this reactor with another relative error a step, from 1e-10 to 1e-2. It is 1e-7 at first. */
    public Reactor withTolerance(double tolerance) {
        return new Reactor(species, constraint, tolerance);
    }

    /** Returns the plasma after a time in s. */
    public PlasmaState advance(PlasmaState initial, double duration) {
        return sample(initial, duration).get(0).plasma();
    }

    /** Returns the plasma at each of some times in s, which are not negative and do not decrease. */
    public List<Snapshot> sample(PlasmaState initial, double... times) {
        double end = 0;
        for (double time : times) {
            end = Require.inRange("time", time, end, Double.MAX_VALUE, "s");
        }
        var run = new Run(initial);
        List<Snapshot> samples = new ArrayList<>();
        while (samples.size() < times.length && times[samples.size()] == 0) {
            samples.add(run.first);
        }
        run.integrate(end, step -> {
            while (samples.size() < times.length && run.hasReached(step, times[samples.size()])) {
                samples.add(run.snapshot(step, times[samples.size()]));
            }
        });
        return List.copyOf(samples);
    }

    /** Returns the plasma at the start and after each of the integrator's own steps, over a time in s. */
    public List<Snapshot> history(PlasmaState initial, double duration) {
        Require.nonNegative("duration", duration, "s");
        var run = new Run(initial);
        List<Snapshot> history = new ArrayList<>(List.of(run.first));
        run.integrate(duration, step -> history.add(run.snapshotAtEnd(step, duration)));
        return List.copyOf(history);
    }

    /** Returns the ways in which some states of this reactor stand outside the physics: of each kind, the worst. */
    public List<Warning> warnings(List<Snapshot> history) {
        return ModelLimits.of(
                species.mixture.main(), history.stream().map(Snapshot::plasma).toList());
    }

    /**
     * Returns how the plasma at some times in s responds to each of some processes of the main element. That takes one run
     * a process, on all cores. {@link Transition#allOf} lists every process.
     */
    public ReactorSensitivity sensitivity(PlasmaState initial, List<Transition> processes, double... times) {
        RateScaling own = species.mixture.main().scaling();
        double tight = Math.min(tolerance, 1e-8);
        return new ReactorSensitivity(
                processes,
                own,
                scaling -> new Reactor(new MixtureSpecies(species.mixture.withScaling(scaling)), constraint, tight)
                        .sample(initial, times));
    }

    private final class Run {
        private final Parcel parcel = new Parcel(species, constraint, 1e-12);
        private final double[] unknowns = new double[parcel.size()];
        private final double[] scratch = new double[parcel.size()];
        private final double[] state;
        private final Snapshot first;

        /** The integrator's clock starts anew at each restart, so that late in a long run it still resolves a decay. */
        private double origin;

        private int steps;

        Run(PlasmaState initial) {
            Require.positive("heavy-particle density", initial.particleDensity(), "1/m3");
            state = species.toArray(initial);
            first = new Snapshot(0, species.toPlasma(state));
            parcel.resolveGroupTemperatures(true);
            parcel.start(state, species.ownLight(), tolerance, unknowns);
        }

        void integrate(double end, Consumer<Step> listener) {
            while (origin < end) {
                double left = end - origin;
                double[] absolute = new double[parcel.size()];
                Arrays.setAll(absolute, parcel::absoluteTolerance);
                Bdf.Workspace bdf = Bdf.of(tolerance, absolute).newWorkspace(parcel.size());
                double elapsed;
                try {
                    elapsed = bdf.integrate(parcel, 0, unknowns, left, step -> {
                        listener.accept(step);
                        step.stateAt(step.end(), scratch);
                        return ++steps < MAX_STEPS && !parcel.needsTidying(scratch);
                    });
                } catch (IntegrationException e) {
                    var dated = new IntegrationException(
                            "the reactor found no way on", origin + e.time(), e.state(), steps);
                    dated.initCause(e);
                    throw dated;
                }
                if (elapsed == left) {
                    return;
                }
                origin = Math.min(origin + elapsed, Math.nextDown(end));
                if (steps >= MAX_STEPS) {
                    throw new IntegrationException("it reached its limit of steps", origin, unknowns, steps);
                }
                parcel.tidy(unknowns);
            }
        }

        boolean hasReached(Step step, double time) {
            return time - origin <= step.end();
        }

        Snapshot snapshot(Step step, double time) {
            return new Snapshot(time, plasma(step, Math.max(step.start(), time - origin)));
        }

        Snapshot snapshotAtEnd(Step step, double end) {
            double time = hasReached(step, end) ? end : Math.min(end, origin + step.end());
            return new Snapshot(time, plasma(step, step.end()));
        }

        private PlasmaState plasma(Step step, double sinceOrigin) {
            step.stateAt(sinceOrigin, scratch);
            parcel.finish(scratch, state);
            return species.toPlasma(state);
        }
    }
}
