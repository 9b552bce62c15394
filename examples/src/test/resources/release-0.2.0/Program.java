import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.LineMatch;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.steady.NeutralGas;
import org.corad.kinetics.steady.SteadyRates;
import org.corad.kinetics.thermo.Equilibrium;
import org.corad.kinetics.thermo.Transport;
import org.corad.radiation.Absorber;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.SlabSolver;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.shock.Headline;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;

/** A user's program for what 0.2.0 added. Never edit it: program.csv holds what it gave with that release. */
public class Program {
    private static final Atom HYDROGEN = Hydrogen.shells(4);

    public static void main(String[] args) {
        System.out.println("name,value");
        results().forEach((name, value) -> System.out.println(name + "," + value));
    }

    public static Map<String, Double> results() {
        Map<String, Double> out = new TreeMap<>();
        KineticModel hydrogen = StateToState.of(HYDROGEN).withLight(RadiativeRates.caseB(Continuum.kramers(HYDROGEN)));
        Mixture solar = Mixture.of(Composition.solar(), hydrogen);
        Mixture saturn = Mixture.of(Composition.parse("H2:0.89,He:0.11"), GroupedModel.of(HYDROGEN, Grouping.mel(2)));
        mixtures(out, solar);
        cells(out, "solar", solar);
        cells(out, "saturn", saturn);
        cells(out, "helium", Mixture.of(StateToState.of(Helium.shells(2))));
        cells(out, "argon", Mixture.of(GroupedModel.of(Collisions.recommended(Argon.atom()), Grouping.mel(3))));
        equilibrium(out, saturn);
        laboratory(out);
        light(out);
        shock(out);
        return out;
    }

    private static void mixtures(Map<String, Double> out, Mixture solar) {
        PlasmaState gas = solar.equilibriumAtPressure(5, 4000);
        out.put("mixture heavy density", gas.heavyDensity());
        Mixture faster = solar.withScaling(RateScaling.none().times(RateFamily.EXCITATION, 2));
        PlasmaState later = Reactor.atConstantVolume(faster).advance(gas.withTemperatures(40_000, 4000), 0.01);
        out.put("mixture ionization", later.ionizationDegree());
        out.put("mixture helium", later.speciesDensities().get("He"));
    }

    /** Each result is named after its variable and place, so the layout is held too. */
    private static void cells(Map<String, Double> out, String name, Mixture mixture) {
        CellModel gas = CellModel.of(mixture);
        List<String> variables = gas.variableNames();
        double[] cell = gas.toCell(mixture.equilibriumAtPressure(100, 8000));
        for (int k = 0; k < cell.length; k++) {
            out.put("cell " + name + " " + k + " " + variables.get(k).replace(',', ' '), cell[k]);
        }
        gas.setTemperatures(cell, 0, 20_000, 10_000);
        out.put("sound " + name, gas.frozenSoundSpeed(cell, 0));
        gas.newWorkspace().advance(cell, 0, 1e-5);
        out.put("step " + name, gas.electronTemperature(cell, 0));
        double[] coefficients = new double[CellTransport.COEFFICIENTS];
        gas.newTransport().coefficients(cell, 0, coefficients, 0);
        out.put("transport " + name, coefficients[2]);
    }

    private static void equilibrium(Map<String, Double> out, Mixture saturn) {
        Equilibrium behind = Equilibrium.atPressure(saturn, 26.7, 300).behindShock(20e3);
        out.put("equilibrium temperature", behind.temperature());
        out.put("equilibrium heat capacity", behind.heatCapacityAtConstantPressure());
        out.put("transport viscosity", Transport.of(behind.plasma()).viscosity());
    }

    private static void laboratory(Map<String, Double> out) {
        Atom helium = Helium.shells(3);
        var gas = new NeutralGas(1e20, 300);
        KineticModel model =
                StateToState.of(Collisions.recommended(helium)).withLight(gas.trapping(Continuum.kramers(helium), 0.02));
        var red = LineMatch.find(helium, 667.8e-9, 0.1e-9).orElseThrow().lines();
        out.put("emissivity", SteadyRates.of(model).in(gas).at(58_000, 1e18).emissivity(red::contains, gas.density()));
        Collisions byAtoms = Collisions.drawin(HYDROGEN).withAtomImpact(AtomImpact.drawin().scaled(0.1));
        out.put("atom impact", byAtoms.byAtoms(Helium.ELEMENT).ionization(0, 20_000));
    }

    private static void light(Map<String, Double> out) {
        Optics optics = Optics.of(Continuum.kramers(HYDROGEN));
        double[] widths = new double[6];
        Arrays.fill(widths, 0.5);
        try (var transfer = new GasTransfer(optics, widths, 1)) {
            for (int k = 0; k < widths.length; k++) {
                transfer.setCell(k, Saha.atPressure(HYDROGEN, 100, 9000 + 400 * k));
                transfer.setVelocity(k, 1e3 * k);
            }
            transfer.solve();
            out.put("light flux", transfer.flux(0));
        }
        Atmosphere atmosphere = Atmosphere.of(
                        DepthGrid.nodes(0, 2.5e5, 5e5, 7.5e5, 1e6, 1.1e6),
                        new double[] {6000, 5200, 4500, 5000, 6500, 9400},
                        new double[] {1e17, 1e17, 3e17, 3e18, 7e19, 4e21},
                        new double[] {1e19, 1e20, 2e21, 2e22, 1.2e23, 1.3e23})
                .withVelocities(new double[] {-1000, -500, 0, 0, 0, 0});
        var slab = SlabSolver.of(optics.withBackground(Absorber.negativeHydrogen()))
                .withThreads(1)
                .solve(atmosphere, StatisticalEquilibrium.of(StateToState.of(HYDROGEN)).newWorkspace()::solve);
        out.put("slab departure", slab.departureCoefficient(0, 1));
    }

    private static void shock(Map<String, Double> out) {
        ShockResult result = ShockCase.builder()
                .preset(Preset.STANDARD)
                .model(StateToState.of(HYDROGEN))
                .optics(Optics.of(Continuum.kramers(HYDROGEN)))
                .composition(Composition.of(Map.of("H", 1.0, "He", 0.1)))
                .speed(35e3)
                .massDensity(1e-7)
                .temperature(5000)
                .refinement(0.25)
                .build()
                .solve();
        for (Headline headline : Headline.values()) {
            out.put("shock " + headline.name(), result.value(headline));
        }
    }
}
