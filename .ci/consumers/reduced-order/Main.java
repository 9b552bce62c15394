package consumer;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.GroupedModel;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Atom hydrogen = Hydrogen.shells(6);
        Collisions collisions = Collisions.drawin(hydrogen);
        CellModel gas = CellModel.of(GroupedModel.of(collisions, AutomaticGrouping.search(collisions, 0.05)));
        double[] cell = gas.toCell(Saha.atPressure(hydrogen, 20, 5000).withTemperatures(40_000, 5000));
        gas.newWorkspace().advance(cell, 0, 1e3);
        PlasmaState end = gas.toPlasma(cell, 0);
        PlasmaState saha = Saha.atMassDensity(hydrogen, end.massDensity(), end.heavyTemperature());
        Expect.close("ionization", saha.ionizationDegree(), end.ionizationDegree(), 0.01);
    }
}
