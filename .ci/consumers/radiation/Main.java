package consumer;

import java.util.List;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Saha;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.line.Voigt;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Feautrier;
import org.corad.radiation.transfer.Medium;
import org.corad.radiation.transfer.Side;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (Feautrier.usesVectorApi() != ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
            throw new AssertionError("the Vector API must be used exactly when it is present");
        }
        Expect.close("H(1, 0)", 0.4275836, Voigt.function(1, 0), 1e-6);

        Medium medium = Medium.ofSourceFunction(DepthGrid.nodes(0, 1, 2, 50, 100), new double[] {3, 3, 3, 3, 3});
        Expect.close("mean intensity at depth", 3, medium.solve(Angles.twoStream()).meanIntensity(3), 1e-3);

        Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(10)));
        var thick = EmergentSpectrum.of(optics, new double[] {1e6}, List.of(Saha.atPressure(optics.atom(), 1e5, 1e4)));
        Expect.close("black body", Planck.intensity(500e-9, 1e4), thick.intensity(Side.HIGH, 1, 500e-9)[0], 1e-3);
    }
}
