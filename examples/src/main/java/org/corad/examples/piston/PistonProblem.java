package org.corad.examples.piston;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.cell.CellModel;
import org.corad.shock.ElectronCompression;
import org.corad.shock.FlowState;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockMarcher;
import org.corad.shock.ShockResult;

/**
 * A shock without light and with isentropic electrons, solved twice: by the steady marcher, and by a piston in an
 * unsteady tube. The piston moves with the marcher's gas in its final equilibrium, so its shock must settle on the same
 * speed and the same relaxation zone.
 */
public final class PistonProblem {
    private static final int STEADY_POINTS = 800;
    private static final double STEADY_REACH = 4;

    /** The shock hops from cell to cell, so distances are averaged over this last share of a run. */
    private static final double AVERAGED_SHARE = 0.2;

    private static final int SAMPLES = 23;

    /** Well below the errors of the grid and of splitting. */
    private static final double CHEMISTRY_TOLERANCE = 1e-3;

    private final KineticModel model;
    private final FlowState ahead;
    private final double shockDensity;
    private final double pistonSpeed;
    private final double halfIonization;
    private final double halfDistance;
    private final Zone steady;

    /**
     * An unsteady run.
     *
     * @param halfDistance from the shock to the marcher's half-way ionization, in m
     * @param shockSpeed relative to the gas at rest, in m/s
     * @param zone the gas at the end
     */
    public record Run(double halfDistance, double shockSpeed, Zone zone) {}

    /** Solves the steady shock for a speed in m/s into gas at a pressure in Pa and a temperature in K. */
    public PistonProblem(KineticModel model, double speed, double pressure, double temperature) {
        this.model = model;
        ShockResult shock = ShockCase.builder()
                .model(model)
                .speed(speed)
                .pressure(pressure)
                .temperature(temperature)
                .withoutRadiation()
                .electrons(ElectronCompression.ISENTROPIC)
                .build()
                .solve();
        ahead = shock.profile().preShock();
        FlowState behind = shock.profile().postShock();
        shockDensity = (ahead.plasma().massDensity() + behind.plasma().massDensity()) / 2;
        double scale = shock.profile().halfIonizationDistance();
        double[] distances = new double[STEADY_POINTS + 1];
        Arrays.setAll(distances, i -> scale * (i < STEADY_POINTS ? STEADY_REACH * i / STEADY_POINTS : 1e4));
        List<FlowState> states = ShockMarcher.of(model).march(behind, distances);
        FlowState last = states.get(STEADY_POINTS);
        pistonSpeed = speed - last.velocity();
        steady = new Zone(
                Arrays.stream(distances, 0, STEADY_POINTS).boxed().toList(),
                states.stream().limit(STEADY_POINTS).map(FlowState::plasma).toList());
        halfIonization = (ahead.plasma().ionizationDegree() + last.plasma().ionizationDegree()) / 2;
        halfDistance = steady.crossing(PlasmaState::ionizationDegree, halfIonization);
    }

    public Zone steady() {
        return steady;
    }

    /** The marcher's distance in m from the shock to half-way between the first and the final ionization. */
    public double halfDistance() {
        return halfDistance;
    }

    /** In m/s, relative to the gas at rest. */
    public double pistonSpeed() {
        return pistonSpeed;
    }

    /**
     * Pushes the piston until the shock is near the end of the tube.
     *
     * @param resolution cells per half-ionization distance
     * @param length of the tube, in half-ionization distances
     */
    public Run run(int resolution, double length, int threads) {
        int count = (int) Math.ceil(resolution * length);
        double width = halfDistance / resolution;
        double crossingTime = halfDistance / (ahead.velocity() - pistonSpeed);
        try (var tube = new EulerTube(
                CellModel.of(model).withTolerance(CHEMISTRY_TOLERANCE),
                ahead.plasma(),
                pistonSpeed,
                count + 2 * resolution,
                width,
                threads)) {
            double end = (length - 1) * crossingTime;
            double start = (1 - AVERAGED_SHARE) * end;
            tube.runTo(start);
            double firstPosition = shockPosition(tube);
            double sum = 0;
            for (int sample = 1; sample <= SAMPLES; sample++) {
                tube.runTo(start + (end - start) * sample / SAMPLES);
                sum += zone(tube).crossing(PlasmaState::ionizationDegree, halfIonization);
            }
            double speed = pistonSpeed + (shockPosition(tube) - firstPosition) / (end - start);
            return new Run(sum / SAMPLES, speed, zone(tube));
        }
    }

    /** Where the density is half-way up its frozen jump. */
    private double shockPosition(EulerTube tube) {
        int cell = tube.cellCount() - 1;
        while (cell >= 0 && tube.density(cell) < shockDensity) {
            cell--;
        }
        if (cell < 0 || cell == tube.cellCount() - 1) {
            throw new IllegalArgumentException("the piston's shock is not inside the tube; use a longer tube");
        }
        double share = (tube.density(cell) - shockDensity) / (tube.density(cell) - tube.density(cell + 1));
        return tube.position(cell) + share * (tube.position(cell + 1) - tube.position(cell));
    }

    private Zone zone(EulerTube tube) {
        double shock = shockPosition(tube);
        List<Double> distances = new ArrayList<>();
        List<PlasmaState> states = new ArrayList<>();
        for (int cell = tube.cellCount() - 1; cell >= 0; cell--) {
            double distance = shock - tube.position(cell);
            if (distance > -0.3 * halfDistance && distance < STEADY_REACH * halfDistance) {
                distances.add(distance);
                states.add(tube.plasma(cell));
            }
        }
        return new Zone(distances, states);
    }
}
