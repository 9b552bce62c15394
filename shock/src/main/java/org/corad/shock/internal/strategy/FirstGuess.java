package org.corad.shock.internal.strategy;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Populations;
import org.corad.core.internal.SpeciesTable;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.shock.FlowState;
import org.corad.shock.Inflow;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.ImplicitMarch;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.grid.Domain;
import org.jspecify.annotations.Nullable;

/** Where an iteration starts. */
public final class FirstGuess {
    private FirstGuess() {}

    /**
     * Marches with the resonance lines trapped by their optical depth, and the rest thin. That errs on the dim side,
     * which is the safe one: a guess that shines too brightly ionizes the whole precursor. Rarefied gas needs the few
     * photons that escape, since nothing else empties its excited levels.
     */
    public static void cold(FlowField field, MutableRadiativeRates thin) {
        var march = new ImplicitMarch(field);
        march.expectChange(1);
        march.run(cell -> trapped(field, cell, thin), null);
    }

    /**
     * Marches with the resonance lines wholly trapped. The slow methods start so: they keep a memory of their start for
     * hundreds of steps, and from this one the Λ iteration passes through the paper's Table 1.
     */
    static void opaque(FlowField field, MutableRadiativeRates thin) {
        for (int k = 0; k < thin.lines().size(); k++) {
            Line line = thin.lines().get(k);
            thin.setLine(k, 0, line.lower() == 0 ? 0 : line.einsteinA());
        }
        new ImplicitMarch(field).run(cell -> thin, null);
    }

    private static RadiativeRates trapped(FlowField field, int cell, MutableRadiativeRates rates) {
        CellGrid grid = field.grid();
        boolean ahead = cell < grid.shock();
        PlasmaState gas = (ahead ? field.inflow() : field.postShock()).plasma();
        Atom atom = rates.atom();
        double distance = Math.abs(grid.centre(cell));
        double length = ahead ? grid.domain().upstream() : grid.domain().downstream();
        double column = gas.elementDensity() * Math.min(distance, length - distance);
        double speed = Math.sqrt(
                2 * BOLTZMANN * gas.heavyTemperature() / atom.element().mass());
        for (int k = 0; k < rates.lines().size(); k++) {
            Line line = rates.lines().get(k);
            double depth = line.lower() == 0 ? column * centralCrossSection(atom, line, speed) : 0;
            rates.setLine(k, 0, line.einsteinA() / (1 + depth));
        }
        return rates;
    }

    /** In m², at the centre of a Doppler profile with a most probable speed in m/s. */
    private static double centralCrossSection(Atom atom, Line line, double speed) {
        double weightRatio = atom.weight(line.upper()) / atom.weight(line.lower());
        return line.einsteinA() * weightRatio * Math.pow(line.wavelength(), 3) / (8 * Math.pow(Math.PI, 1.5) * speed);
    }

    /** Takes the composition and temperatures of an earlier solution. */
    static void from(ShockProfile earlier, FlowField field) {
        Populations inflow = Populations.of(field.shock.freeStream().plasma());
        double nuclei = field.shock.freeStream().plasma().nucleusDensity();
        if (field.shock.inflow() == Inflow.STATISTICAL) {
            PlasmaState entering = onSpeciesOf(inflow, nuclei, earlier.state(0).plasma())
                    .withTemperatures(field.shock.temperature(), field.shock.temperature());
            field.setInflow(new FlowState(
                    entering.compressed(field.shock.pressure() / entering.pressure()), field.shock.speed()));
        }
        CellGrid grid = field.grid();
        for (int cell = 0; cell < grid.size(); cell++) {
            if (cell == grid.shock()) {
                field.jump(field.leaving(cell - 1));
            }
            field.guess(
                    cell,
                    onSpeciesOf(inflow, nuclei, earlier.at(grid.centre(cell)).plasma()));
        }
    }

    /** Another shock, stretched to hold as much gas between any two points as this case would. */
    static ShockProfile scaledTo(ShockCase shock, ShockProfile other) {
        double stretch = other.state(0).plasma().nucleusDensity()
                / shock.freeStream().plasma().nucleusDensity();
        return new ShockProfile(
                IntStream.range(0, other.size())
                        .mapToDouble(cell -> stretch * other.position(cell))
                        .toArray(),
                IntStream.range(0, other.size()).mapToObj(other::state).toList(),
                other.preShock(),
                other.postShock());
    }

    /** A solution with the far half of each length drawn out to the end of a longer domain. */
    static ShockProfile drawnOut(GridSolution solution, Domain longer) {
        ShockProfile profile = solution.profile();
        Domain domain = solution.grid().domain();
        double[] positions = new double[profile.size()];
        for (int cell = 0; cell < positions.length; cell++) {
            double x = profile.position(cell);
            double half = (x < 0 ? domain.upstream() : domain.downstream()) / 2;
            double gain = x < 0 ? domain.upstream() - longer.upstream() : longer.downstream() - domain.downstream();
            positions[cell] = x + gain * Math.max(0, Math.abs(x) / half - 1);
        }
        return new ShockProfile(
                positions,
                IntStream.range(0, profile.size()).mapToObj(profile::state).toList(),
                profile.preShock(),
                profile.postShock());
    }

    /** Gives a gas the inflow's kinds of particle and its abundances. An element that the gas lacks is as in the inflow. */
    private static PlasmaState onSpeciesOf(Populations wanted, double nuclei, PlasmaState gas) {
        Populations known = Populations.of(gas);
        double[][] rows = wanted.byKind().clone();
        for (int s = 0; s < rows.length; s++) {
            SpeciesTable.Kind kind = wanted.species().kind(s);
            String element =
                    wanted.species().chains.get(kind.element()).get(0).element().symbol();
            if (known.species().kinds.stream().anyMatch(other -> other.symbol().equals(element))) {
                rows[s] = IntStream.range(0, known.byKind().length)
                        .filter(k -> known.species().kind(k).name().equals(kind.name()))
                        .boxed()
                        .min(Comparator.comparingInt(k -> Math.abs(known.species().elements[k] - kind.element())))
                        .map(k -> onLevelsOf(
                                kind.atom(),
                                known.species().kind(k).atom(),
                                known.byKind()[k],
                                gas.electronTemperature()))
                        .orElse(new double[rows[s].length]);
            }
        }
        return new Populations(wanted.species(), rows)
                .scaleTo(wanted, gas.nucleusDensity() / nuclei)
                .toPlasma(gas.heavyTemperature(), gas.electronTemperature());
    }

    /** Gives each level the departure from Boltzmann's distribution that the nearest level of the other atom has. */
    private static double[] onLevelsOf(@Nullable Atom atom, @Nullable Atom other, double[] known, double temperature) {
        if (atom == null || other == null) {
            return Arrays.copyOf(new double[] {Arrays.stream(known).sum()}, atom == null ? 1 : atom.levelCount());
        }
        if (other.equals(atom)) {
            return known;
        }
        double[] populations = new double[atom.levelCount()];
        int nearest = 0;
        for (int level = 0; level < populations.length; level++) {
            double energy = atom.energy(level);
            while (nearest + 1 < other.levelCount() && other.energy(nearest) + other.energy(nearest + 1) < 2 * energy) {
                nearest++;
            }
            double gap = Math.max(0, energy - other.energy(nearest));
            populations[level] = known[nearest]
                    * atom.weight(level)
                    / other.weight(nearest)
                    * Math.exp(-gap / (BOLTZMANN * temperature));
        }
        return populations;
    }
}
