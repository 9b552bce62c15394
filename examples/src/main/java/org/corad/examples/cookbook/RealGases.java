package org.corad.examples.cookbook;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.LineMatch;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.lxcat.LxcatCollisions;
import org.corad.kinetics.lxcat.LxcatReader;
import org.corad.kinetics.steady.EffectiveCoefficients;
import org.corad.kinetics.steady.NeutralGas;
import org.corad.kinetics.steady.SteadyRates;
import org.corad.shock.ShockCase;

/** Collisions between atoms, a shock in a tube, and a laboratory's helium. */
public final class RealGases {
    private RealGases() {}

    /** Returns the coefficient in m³/s with which helium atoms at 20,000 K ionize hydrogen. */
    public static double atomImpact() {
        AtomImpact rates =
                AtomImpact.drawin().scaled(0.1).withLinearIonization(Helium.ELEMENT, 0, 1e-23 / ELECTRON_VOLT); // m²/J
        Collisions collisions = Collisions.drawin(Hydrogen.shells(10)).withAtomImpact(rates);
        double coefficient = collisions.byAtoms(Helium.ELEMENT).ionization(0, 20_000);
        return coefficient;
    }

    /** Returns Glass and Liu's shock. */
    public static ShockCase tube() {
        ShockCase shock = ShockCase.builder()
                .speed(5292.5)
                .pressure(682.666)
                .temperature(296.6)
                .model(StateToState.of(Collisions.recommended(Argon.atom())))
                .trappedRadiation()
                .build();
        return shock;
    }

    /** Returns the emissivity of helium's red line in W/m³, with a file's cross-sections. */
    public static double redLine(Path file, Consumer<String> log) {
        Atom helium = Helium.shells(4);
        LxcatCollisions read = LxcatReader.of(file).read(Collisions.recommended(helium));
        read.notes().forEach(log);
        var gas = new NeutralGas(1e20, 300); // per m³, K
        RadiativeRates light = gas.trapping(Continuum.kramers(helium), 0.02); // a radius in m
        KineticModel model = StateToState.of(read.collisions()).withRadiativeRates(light);
        EffectiveCoefficients at = SteadyRates.of(model).in(gas).at(58_000, 1e18);
        List<Line> red = LineMatch.find(helium, 667.8e-9, 0.1e-9).orElseThrow().lines();
        double emissivity = at.emissivity(red::contains, gas.density()); // W/m³
        return emissivity;
    }
}
