package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.HC;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.SpectralGrid;
import org.corad.shock.internal.flow.FlowField;

/** Joins a mixture's minor elements to the transfer: their opacity goes in, and their radiative rates come out. */
final class MinorRadiation {
    final MinorContinuum continuum;

    private final FlowField field;
    private final MutableRadiativeRates[][] rates;
    private final List<RadiativeRates> unlit;
    private final double[][] levelPopulations;

    /** By absorbing level and wavelength: ionizations per s, and the electrons' heat in W, in a unit intensity. */
    private final double[][] ionizations;

    private final double[][] heats;
    private final double[] intensity;

    /** By cell, the power that they emit, in W/m³. None of it is transferred. */
    private final double[] emission;

    MinorRadiation(FlowField field, SpectralGrid spectrum) {
        this.field = field;
        int cells = field.grid().size();
        continuum = new MinorContinuum(field.equations.species.mixture, cells);
        int count = continuum.continua.size();
        unlit = IntStream.range(0, count)
                .mapToObj(k -> continuum.newRates(k).snapshot())
                .toList();
        rates = new MutableRadiativeRates[cells][count];
        for (int cell = 0; cell < cells; cell++) {
            Arrays.setAll(rates[cell], continuum::newRates);
            System.arraycopy(rates[cell], 0, field.minorRates[cell], 0, count);
        }
        levelPopulations =
                unlit.stream().map(each -> new double[each.atom().levelCount()]).toArray(double[][]::new);
        ionizations = continuum.crossSections(spectrum.wavelengths());
        heats = new double[ionizations.length][];
        for (int a = 0; a < heats.length; a++) {
            MinorContinuum.Absorbing level = continuum.levels.get(a);
            double binding = unlit.get(level.element()).atom().bindingEnergy(level.level());
            heats[a] = new double[ionizations[a].length];
            for (int k = 0; k < heats[a].length; k++) {
                double energy = HC / spectrum.wavelength(k);
                ionizations[a][k] *= 4 * Math.PI * spectrum.weight(k) / energy;
                heats[a][k] = ionizations[a][k] * (energy - binding);
            }
        }
        intensity = new double[spectrum.size()];
        emission = new double[cells];
    }

    boolean isEmpty() {
        return unlit.isEmpty();
    }

    /** Takes a cell's state, before the transfer is solved. */
    void setCell(int cell, double[] state, MixtureWorkspace kinetics) {
        emission[cell] = 0;
        for (int k = 0; k < levelPopulations.length; k++) {
            kinetics.populations(state, k + 1, levelPopulations[k]);
            emission[cell] -= kinetics.absorbed(state, k + 1, unlit.get(k));
        }
        for (int a = 0; a < heats.length; a++) {
            MinorContinuum.Absorbing level = continuum.levels.get(a);
            continuum.populations[cell][a] = levelPopulations[level.element()][level.level()];
        }
    }

    /** Gives the field the rates in a solved transfer. */
    void findRates(GasTransfer transfer) {
        for (int cell = 0; cell < field.grid().size() && heats.length > 0; cell++) {
            transfer.meanIntensity(cell, intensity);
            for (int a = 0; a < heats.length; a++) {
                double ionization = 0;
                double heat = 0;
                for (int k = 0; k < heats[a].length; k++) {
                    ionization += ionizations[a][k] * intensity[k];
                    heat += heats[a][k] * intensity[k];
                }
                MinorContinuum.Absorbing level = continuum.levels.get(a);
                rates[cell][level.element()].setPhotoionization(level.level(), ionization, heat);
            }
        }
    }

    double emission(int cell) {
        return emission[cell];
    }
}
