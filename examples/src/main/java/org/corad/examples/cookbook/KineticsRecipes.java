package org.corad.examples.cookbook;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Sources;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.Closure;
import org.corad.reduced.Group;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.reduced.SampleProblem;

/** Sources and steady states, level by level and in groups. */
public final class KineticsRecipes {
    private KineticsRecipes() {}

    public static double ionizationRate(Atom hydrogen) {
        KineticModel model =
                StateToState.of(hydrogen).withRadiativeRates(RadiativeRates.caseB(Continuum.kramers(hydrogen)));
        PlasmaState gas = Saha.atPressure(hydrogen, 100, 8000).withTemperatures(30_000, 20_000);
        Sources sources = model.sources(gas);
        double ionization = sources.ionization(); // 1/(m³ s)
        return ionization;
    }

    public static PlasmaState steadyState(KineticModel model) {
        PlasmaState steady = StatisticalEquilibrium.of(model).atPressure(100, 12_000, 12_000, model.radiativeRates());
        return steady;
    }

    public static List<KineticModel> groupedModels(Collisions collisions) {
        KineticModel mel3 = GroupedModel.of(collisions, Grouping.mel(3));
        List<Group> groups = List.of(
                Group.range(0, 0, Closure.UNIFORM),
                Group.range(1, 3, Closure.LINEAR),
                Group.range(4, 39, Closure.LINEAR));
        KineticModel own = GroupedModel.of(collisions, Grouping.of("three", groups));
        return List.of(mel3, own);
    }

    public static AutomaticGrouping automatic(Collisions collisions, PlasmaState shocked, RadiativeRates light) {
        SampleProblem relaxation = SampleProblem.history(shocked, light, 1e-2);
        AutomaticGrouping found = AutomaticGrouping.search(collisions, 0.02, List.of(relaxation));
        return found;
    }
}
