package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.HC;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.Mixture;
import org.corad.radiation.ExtraContinuum;

/**
 * The bound-free opacity of a mixture's minor elements, from the populations that it was last given.
 *
 * <p>A level that is bound less than the main element's ground state is ionized by the transferred radiation, and its
 * captures radiate freely. The main element absorbs what a deeper level emits, and hides it from the shock's radiation,
 * so such a level is in balance on the spot, as are the resonance lines.
 */
public final class MinorContinuum implements ExtraContinuum {
    private static final long serialVersionUID = 1;

    /** A level that absorbs, with the index of its element among the minor ones. */
    record Absorbing(int element, int level) implements Serializable {}

    final List<Continuum> continua;
    final List<Absorbing> levels = new ArrayList<>();

    /** By cell and absorbing level, in 1/m³. */
    final double[][] populations;

    MinorContinuum(Mixture mixture, int cells) {
        continua = mixture.models().stream()
                .skip(1)
                .map(model -> Continuum.kramers(model.atom()))
                .toList();
        for (int k = 0; k < continua.size(); k++) {
            Atom atom = continua.get(k).atom();
            for (int level = 0; level < atom.levelCount(); level++) {
                if (atom.bindingEnergy(level) < mixture.main().atom().ionizationEnergy()) {
                    levels.add(new Absorbing(k, level));
                }
            }
        }
        populations = new double[cells][levels.size()];
    }

    /** The rates of a minor element where there is no radiation. */
    MutableRadiativeRates newRates(int element) {
        Continuum continuum = continua.get(element);
        RadiativeRates trapped = RadiativeRates.caseB(continuum);
        var rates = new MutableRadiativeRates(continuum, trapped.lines());
        for (int line = 0; line < trapped.lines().size(); line++) {
            rates.setLine(line, 0, trapped.downward(line));
        }
        for (int level = 0; level < continuum.atom().levelCount(); level++) {
            double escape = levels.contains(new Absorbing(element, level)) ? 1 : 0;
            rates.setRecombination(level, escape, escape);
        }
        return rates;
    }

    /** By absorbing level, its cross-sections in m² at those of some ascending wavelengths that ionize it. */
    double[][] crossSections(double[] wavelengths) {
        return levels.stream()
                .map(each -> {
                    Continuum continuum = continua.get(each.element);
                    return Arrays.stream(wavelengths)
                            .takeWhile(
                                    wavelength -> wavelength < continuum.atom().edgeWavelength(each.level))
                            .map(wavelength -> continuum.crossSection(each.level, HC / wavelength))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    @Override
    public Sampled on(double[] wavelengths) {
        double[][] crossSections = crossSections(wavelengths);
        return (cell, opacity, emissivity) -> {
            for (int a = 0; a < crossSections.length; a++) {
                double[] areas = crossSections[a];
                double population = populations[cell][a];
                for (int k = 0; k < areas.length; k++) {
                    opacity[k] += population * areas[k];
                }
            }
        };
    }
}
