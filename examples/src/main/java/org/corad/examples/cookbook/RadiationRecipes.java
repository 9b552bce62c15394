package org.corad.examples.cookbook;

import java.nio.file.Path;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.Planck;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.GasCell;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.LevelBalance;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabOptics;
import org.corad.radiation.slab.SlabSolver;
import org.corad.radiation.transfer.Side;

/** The programs that docs/radiation.md quotes. */
public final class RadiationRecipes {
    private RadiationRecipes() {}

    /** Returns the rates of a gas in half of a 6000 K black body's light. */
    public static RadiativeRates hostsLight() {
        Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(20)));
        double[] meanIntensity = new double[optics.grid().size()];
        for (int k = 0; k < meanIntensity.length; k++) {
            meanIntensity[k] = 0.5 * Planck.intensity(optics.grid().wavelength(k), 6000);
        }
        PlasmaState gas = Saha.atPressure(optics.atom(), 5, 8000);
        return GasCell.rates(optics, gas, meanIntensity);
    }

    /** Returns hydrogen solved in the atmosphere of a file. */
    public static Slab atmosphere(Path file) {
        Atom atom = Hydrogen.shells(10);
        Optics optics = SlabOptics.of(Continuum.kramers(atom));
        LevelBalance balance = StatisticalEquilibrium.of(StateToState.of(atom)).newWorkspace()::solve;
        return SlabSolver.of(optics).solve(Atmosphere.read(file), balance);
    }

    /** Returns the intensity of an approaching layer at two wavelengths near Hα, and its Hα over Hβ. */
    public static double[] movingLayer() {
        Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(20)));
        PlasmaState gas = Saha.atPressure(optics.atom(), 5, 10_000);
        EmergentSpectrum spectrum = EmergentSpectrum.of(optics, new double[] {1.0}, List.of(gas))
                .withVelocities(new double[] {40e3})
                .withInstrumentFwhm(0.02e-9);
        double[] intensity = spectrum.intensity(Side.HIGH, 1, 656.375e-9, 656.462e-9);
        double decrement = spectrum.balmerDecrement(Side.HIGH).alphaOverBeta();
        return new double[] {intensity[0], intensity[1], decrement};
    }
}
