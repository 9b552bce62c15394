package consumer;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Atom hydrogen = Hydrogen.shells(40);
        Expect.close("Lyman alpha", 121.567e-9, hydrogen.line(0, 1).orElseThrow().wavelength(), 1e-4);
        Expect.close("ionization", 4.81e-4, Saha.atPressure(hydrogen, 5, 5000).ionizationDegree(), 0.01);
        Expect.close("recombination", 1.58e-19, Continuum.karzasLatter(hydrogen).recombination(0, 10_000), 0.01);
    }
}
