package org.corad.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.Populations;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.Ions;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.collision.Collisions;

/** A valid cell, anywhere from 100 K to 1e6 K and from 1e8 to 1e26 nuclei per m³, and a time step for it. */
record RandomCell(int gas, double[] cell, double duration) {
    /** Hydrogen, solar gas, H2 with helium, and argon; full and grouped; dark and thin; with single ions and with all. */
    static final List<CellModel> GASES = gases();

    private static List<CellModel> gases() {
        List<CellModel> gases = new ArrayList<>();
        for (String composition : List.of("H:1", "solar", "H2:0.89,He:0.11", "Ar:1")) {
            Collisions collisions = composition.equals("H:1")
                    ? Collisions.drawin(Hydrogen.shells(10))
                    : Collisions.recommended(composition.equals("Ar:1") ? Argon.atom() : Hydrogen.shells(6));
            for (KineticModel main :
                    List.of(StateToState.of(collisions), GroupedModel.of(collisions, Grouping.mel(3)))) {
                for (Ions ions : Ions.values()) {
                    Mixture dark =
                            Mixture.of(Composition.parse(composition), main).withIons(ions);
                    gases.add(CellModel.of(dark));
                    gases.add(CellModel.of(dark.withModels(
                            model -> model.withRadiativeRates(RadiativeRates.thin(Continuum.kramers(model.atom()))))));
                }
            }
        }
        return gases;
    }

    /** The composition is that of an equilibrium at another temperature, or arbitrary. Half of the cells lose their traces. */
    static RandomCell of(long seed) {
        var random = new SplittableRandom(seed);
        int index = random.nextInt(GASES.size());
        CellModel gas = GASES.get(index);
        double density =
                decades(random, 1e8, 1e26) * gas.kinetics().atom().element().mass();
        double temperature = decades(random, 100, 1e6);
        Populations heavy = Populations.of(gas.mixture().equilibriumAtDensity(density, temperature));
        boolean arbitrary = random.nextInt(3) == 0;
        double trace = random.nextBoolean() ? decades(random, 1e-30, 1e-3) : 0;
        double[] nuclei = heavy.species().nucleiByElement(heavy.densities());
        for (int kind = 0; kind < heavy.byKind().length; kind++) {
            double all = nuclei[heavy.species().elements[kind]];
            double[] levels = heavy.byKind()[kind];
            for (int level = 0; level < levels.length; level++) {
                levels[level] = arbitrary ? all * decades(random, kind + level == 0 ? 1e-3 : 1e-12, 1) : levels[level];
                levels[level] =
                        levels[level] < trace * all || (trace > 0 && all < trace * nuclei[0]) ? 0 : levels[level];
            }
        }
        double heavyTemperature = random.nextInt(4) == 0 ? temperature : decades(random, 100, 1e6);
        double electronTemperature = random.nextBoolean() ? temperature : decades(random, 100, 1e6);
        return new RandomCell(
                index, gas.toCell(heavy.toPlasma(heavyTemperature, electronTemperature)), decades(random, 1e-12, 1e6));
    }

    private static double decades(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
