import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Air;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.steady.SteadyRates;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Medium;
import org.corad.radiation.transfer.Side;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.shock.Headline;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;

/** A user's program for 0.1.0. Never edit it: program.csv holds what it gave with that release. */
public class Program {
    public static void main(String[] args) {
        System.out.println("name,value");
        results().forEach((name, value) -> System.out.println(name + "," + value));
    }

    public static Map<String, Double> results() {
        Map<String, Double> out = new TreeMap<>();
        Atom atom = Hydrogen.shells(6);
        out.put("wavelength", Air.fromVacuum(atom.line(1, 2).orElseThrow().wavelength()));
        PlasmaState gas = Saha.atPressure(atom, 100, 8000).withTemperatures(30_000, 20_000);
        out.put("saha", gas.ionizationDegree());

        Collisions collisions = Collisions.of(atom, ElectronImpact.johnson());
        out.put("excitation", collisions.excitation(0, 1, 10_000));
        KineticModel full = StateToState.of(collisions).withLight(RadiativeRates.caseB(Continuum.kramers(atom)));
        out.put("sources", full.sources(gas).ionization());
        out.put(
                "reactor",
                Reactor.atConstantPressure(full)
                        .sample(gas, 1e-5)
                        .get(0)
                        .plasma()
                        .ionizationDegree());
        out.put(
                "steady",
                SteadyRates.caseA(StateToState.of(atom), Continuum.kramers(atom))
                        .at(1e4, 1e18)
                        .recombination());

        KineticModel grouped = GroupedModel.of(collisions, Grouping.mel(3));
        CellModel cells = CellModel.of(grouped);
        double[] cell = cells.toCell(gas);
        cells.newWorkspace().advance(cell, 0, 1e-6);
        out.put("cell", cells.electronTemperature(cell, 0));

        DepthGrid depths = DepthGrid.nodes(0, 0.01, 0.03, 0.1, 0.3, 1, 3, 10);
        Medium medium = Medium.ofSourceFunction(depths, new double[] {1, 1.01, 1.03, 1.1, 1.3, 2, 4, 11});
        out.put("transfer", medium.solve(Angles.gaussLegendre(5)).meanIntensity(0));
        Optics optics = Optics.of(Continuum.kramers(atom));
        out.put(
                "emergent",
                EmergentSpectrum.of(optics, new double[] {1}, List.of(gas)).intensity(Side.HIGH, 1, 656.46e-9)[0]);

        ShockCase shock = ShockCase.builder()
                .preset(Preset.STANDARD)
                .model(StateToState.of(atom))
                .optics(optics)
                .speed(35e3)
                .pressure(5)
                .temperature(5000)
                .refinement(0.25)
                .build();
        ShockResult result = ShockSolver.create()
                .withThreads(1)
                .withListener(progress -> true)
                .solve(shock);
        for (Headline headline : Headline.values()) {
            out.put("shock " + name(headline), result.value(headline));
        }
        return out;
    }

    /** A switch without a default stops compiling if the enum grows. */
    private static String name(Headline headline) {
        return switch (headline) {
            case PRE_SHOCK_IONIZATION,
                    PRE_SHOCK_PRESSURE,
                    POST_SHOCK_PRESSURE,
                    POST_SHOCK_TEMPERATURE,
                    HALF_IONIZATION_DISTANCE,
                    PEAK_IONIZATION,
                    PEAK_ELECTRON_TEMPERATURE,
                    UPSTREAM_FLUX,
                    DOWNSTREAM_FLUX -> headline.name();
        };
    }
}
