package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Saha;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.scattering.BandScattering;
import org.corad.radiation.internal.scattering.BandSums;
import org.corad.radiation.line.LineWidths;

/** What the bands of some {@link BandedTransition}s emit, absorb and scatter at one point of a slab. */
final class SlabBands {
    private final GasTransfer transfer;
    private final Atmosphere atmosphere;
    private final Atom atom;
    private final List<BandedTransition> transitions;
    private final int[] owners;
    private final List<BandScattering> scattering;
    private final MutableRadiativeRates rates;

    // By node. The weights count photons: a line's all have the energy of its centre.
    private final double[] weights;
    private final double[] crossSections;
    private final double[] intensity;
    private final double[] opacity;
    private final double[] ownOpacity;
    private final double[] ownEmissivity;

    SlabBands(GasTransfer transfer, Atmosphere atmosphere, List<BandedTransition> transitions) {
        this.transfer = transfer;
        this.atmosphere = atmosphere;
        this.transitions = transitions;
        atom = transfer.optics().atom();
        rates = transfer.newRates();
        SpectralGrid grid = transfer.optics().grid();
        owners = IntStream.range(0, transitions.size())
                .flatMap(t -> transitions.get(t).bands().stream().mapToInt(band -> t))
                .toArray();
        // The lines come first.
        scattering = transitions.stream()
                .filter(transition -> !transition.isContinuum())
                .map(transition -> new BandScattering(grid, transition.bands(), true))
                .toList();
        weights = new double[grid.size()];
        crossSections = new double[grid.size()];
        for (BandedTransition transition : transitions) {
            transition.bands().stream().flatMapToInt(Arrays::stream).forEach(k -> {
                double energy = transition.isContinuum()
                        ? HC / grid.wavelength(k)
                        : transition.lines().get(0).energy();
                weights[k] = 4 * Math.PI * grid.weight(k) / energy;
                crossSections[k] = transfer.optics().continuum().crossSection(transition.lower(), energy);
            });
        }
        intensity = new double[grid.size()];
        opacity = new double[grid.size()];
        ownOpacity = new double[grid.size()];
        ownEmissivity = new double[grid.size()];
    }

    /** The index of a band's transition. */
    int owner(int band) {
        return owners[band];
    }

    /**
     * Fills a point's arrays, each by band.
     *
     * @param gas the fraction of each level, then that of the ions
     * @param emission the photons per m² and s that follow the transition's source function
     * @param absorption the relative change of the transition's upward rate for a unit of the band's intensity
     * @param matrix the band's optical thickness, less what partial redistribution brings it from each band
     */
    void evaluate(int point, double[] gas, BandSums sums, double[] emission, double[] absorption, double[][] matrix) {
        transfer.meanIntensity(point, intensity);
        transfer.opacity(point, opacity);
        transfer.lineOpacity(point, ownOpacity);
        transfer.lineEmissivity(point, ownEmissivity);
        double width = atmosphere.grid().width(point);
        for (int t = 0, first = 0; t < transitions.size(); t++) {
            BandedTransition transition = transitions.get(t);
            double absorbed = transition.isContinuum() ? fillContinuum(point, gas, transition) : 0;
            int end = first + transition.bands().size();
            for (int g = first; g < end; g++) {
                int[] nodes = transition.bands().get(g - first);
                sums.sum(g, nodes, weights, intensity, opacity, ownOpacity);
                emission[g] = 0;
                for (int k : nodes) {
                    emission[g] += width * weights[k] * ownEmissivity[k];
                }
                absorbed += transition.isContinuum() ? 0 : sums.ownOpacity[g] * sums.intensity[g];
                Arrays.fill(matrix[g], 0);
                matrix[g][g] = width * sums.opacity[g];
            }
            for (int g = first; g < end; g++) {
                absorption[g] = absorbed > 0 ? sums.ownOpacity[g] / absorbed : 0;
            }
            if (!transition.isContinuum()) {
                redistribute(point, t, first, sums, emission, matrix);
            }
            first = end;
        }
    }

    /** Puts a continuum's opacity and emissivity where a line's would stand, and returns its ionizations per m³ and s. */
    private double fillContinuum(int point, double[] gas, BandedTransition transition) {
        int level = transition.lower();
        double temperature = atmosphere.temperature(point);
        double atoms = atmosphere.heavyDensity(point) * gas[level];
        double saha = atmosphere.heavyDensity(point)
                * gas[gas.length - 1]
                * atmosphere.electronDensity(point)
                * atom.weight(level)
                * Saha.volume(atom.element(), temperature);
        for (int[] band : transition.bands()) {
            for (int k : band) {
                double wavelength = transfer.optics().grid().wavelength(k);
                double capturing =
                        saha * Math.exp((atom.bindingEnergy(level) - HC / wavelength) / (BOLTZMANN * temperature));
                ownOpacity[k] = crossSections[k] * atoms;
                ownEmissivity[k] = crossSections[k] * capturing * Planck.intensityPerOccupation(wavelength);
            }
        }
        transfer.rates(point, rates);
        return atoms * rates.photoionization(level);
    }

    private void redistribute(int point, int t, int first, BandSums sums, double[] emission, double[][] matrix) {
        Line line = transitions.get(t).lines().get(0);
        double coherence = transfer.coherence(point, line);
        if (coherence == 0) {
            return;
        }
        double thermal = Math.sqrt(2) * LineWidths.dopplerSigma(atom, line, atmosphere.temperature(point));
        BandScattering own = scattering.get(t);
        own.evaluate(
                ownOpacity, Math.hypot(thermal, line.wavelength() * atmosphere.turbulentSpeed(point) / SPEED_OF_LIGHT));
        int count = own.fractions.length;
        double total = Arrays.stream(emission, first, first + count).sum();
        double width = atmosphere.grid().width(point);
        for (int g = 0; g < count; g++) {
            emission[first + g] = own.fractions[g] * total;
            for (int h = 0; h < count; h++) {
                matrix[first + g][first + h] -= width * coherence * own.moved[g][h] * sums.ownOpacity[first + h];
            }
        }
    }
}
