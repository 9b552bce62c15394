package org.corad.radiation.internal.cell;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.table.OpticsTables;

/** One cell of gas: its ions, and the opacities and rates that they have in its radiation. */
public final class Cell {
    public final CellIon[] ions;
    public final CellIon main;
    public final LocalField field;

    // By node: the part of the main atom's lines.
    public final double[] lineOpacity;
    public final double[] lineEmissivity;

    /** By node, up to the last with partial redistribution: the lines' emission over that of complete redistribution. */
    public final double[] emissionRatios;

    public Cell(OpticsTables tables, LocalField field) {
        this.field = field;
        ions = tables.ions.stream().map(CellIon::new).toArray(CellIon[]::new);
        main = ions[0];
        lineOpacity = new double[tables.wavelengths.length];
        lineEmissivity = new double[tables.wavelengths.length];
        emissionRatios = new double
                [tables.redistributed.stream().mapToInt(LineWindow::end).max().orElse(0)];
        Arrays.fill(emissionRatios, 1);
    }

    /** Sets the main atom, with none of the other ions. Like its twins, it checks everything before it changes anything. */
    public void set(double[] levels, double ionDensity, double electrons, double heavyKelvin, double electronKelvin) {
        main.gas.check(levels, ionDensity);
        Gas.check(electrons, heavyKelvin, electronKelvin);
        for (int i = 0; i < ions.length; i++) {
            ions[i].gas.set(i == 0 ? levels : null, i == 0 ? ionDensity : 0, electrons, heavyKelvin, electronKelvin);
        }
    }

    public void set(
            double[][] levels, double[] ionDensities, double electrons, double heavyKelvin, double electronKelvin) {
        Require.inRange("number of ions with populations", levels.length, ions.length, ions.length);
        Require.length("ion densities", ionDensities, ions.length);
        for (int i = 0; i < ions.length; i++) {
            ions[i].gas.check(levels[i], ionDensities[i]);
        }
        Gas.check(electrons, heavyKelvin, electronKelvin);
        for (int i = 0; i < ions.length; i++) {
            ions[i].gas.set(levels[i], ionDensities[i], electrons, heavyKelvin, electronKelvin);
        }
    }

    public void set(List<PlasmaState> stages) {
        Gas.check(main.tables.optics, stages);
        Arrays.stream(ions).forEach(ion -> ion.gas.set(stages));
    }

    /** The index of the ion that some rates are for; the main atom's if there is none, which will refuse them. */
    public int indexOf(RadiativeRates rates) {
        int i = ions.length - 1;
        while (i > 0 && !Gas.isSameIon(ions[i].tables.optics.atom(), rates.atom())) {
            i--;
        }
        return i;
    }

    /** Gives the field the opacity and the emissivity of the gas as it is now, under complete redistribution. */
    public void findOpacities(Scratch[] scratch) {
        Arrays.fill(field.opacity, 0, lineOpacity.length, 0);
        Arrays.fill(field.emissivity, 0, lineOpacity.length, 0);
        Arrays.fill(lineOpacity, 0);
        Arrays.fill(lineEmissivity, 0);
        for (int i = 0; i < ions.length; i++) {
            ions[i].continuum.add(scratch[i].sums, field.opacity, field.emissivity);
            ions[i].continuum.planckShape(scratch[i].planckShape);
            ions[i].lines.prepare();
            ions[i].lines.add(
                    scratch[i].planckShape,
                    i == 0 ? lineOpacity : field.opacity,
                    i == 0 ? lineEmissivity : field.emissivity);
        }
        for (int k = 0; k < lineOpacity.length; k++) {
            field.opacity[k] += lineOpacity[k];
            field.emissivity[k] += lineEmissivity[k];
        }
    }

    /** Fills both sets of every ion's rates in the scratch's intensity. Takes the cell's width in m. */
    public void findRates(Scratch[] scratch, double width) {
        for (int i = 0; i < ions.length; i++) {
            ions[i].continuum.planckShape(scratch[i].planckShape);
            for (int k = 0; i == 0 && k < emissionRatios.length; k++) {
                scratch[i].planckShape[k] *= emissionRatios[k];
            }
            ions[i].findRates(scratch[i]);
            ions[i].precondition(scratch[i], field, width);
        }
    }
}
