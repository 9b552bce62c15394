package org.corad.radiation.internal.bands;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Planck;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.scattering.BandScattering;
import org.jspecify.annotations.Nullable;

/**
 * How the bands of the {@link ThickTransition}s carry radiation through one cell, and answer small changes in its gas.
 *
 * <p>A band's unknown is 4π times its mean intensity, counted in photons and summed over its wavelengths, in
 * 1/(m² s). Opacities are averaged with the present spectrum as the weight. One thread owns it.
 */
public final class BandResponse {
    private static final double TINY = 1e-200;

    /** By band: the cell's optical thickness for absorption, and the resistance of half of it to diffusion. */
    public final double[] thickness;

    public final double[] halfResistance;

    /** By band: the unknown's present value. */
    public final double[] photons;

    /** By band: its value at one photon a mode. */
    public final double[] modes;

    /**
     * By band, per m² and s: the photons whose emission follows the upper level, and those whose absorption follows the
     * lower one. Coherently scattered photons count as a negative absorption.
     */
    public final double[] emitted;

    public final double[] absorbed;

    /** By band: the transition's own optical thickness, and its fraction of the band's resistance. */
    public final double[] ownThickness;

    public final double[] ownFraction;

    /** By band: the heat in J that an absorption gives the electrons, and the photon's whole energy. */
    public final double[] heat;

    public final double[] photonEnergy;

    /** By band: the derivative of the logarithm of the emission with that of the electron temperature. */
    public final double[] emissionByTemperature;

    /**
     * By band: the derivatives of the net emission, and of the logarithm of the resistance, with the logarithm of the
     * heavy temperature. A hot line is wide, and its wings shine through colder gas.
     */
    public final double[] netByWidth;

    public final double[] resistanceByWidth;

    /** By two bands h and g: what partial redistribution and shifts bring g of a unit of δJ in h. Empty if nothing. */
    public final double[][] scattered;

    private final GasTransfer transfer;
    private final Atom atom;
    private final List<ThickTransition> transitions;

    /** By wavelength: photons per m² and s in one W/(m³ sr). */
    private final double[] photonWeights;

    private final double[] energies;
    private final double[] offsets;
    private final double[] widening;

    /** By transition; only for resonance lines with partial redistribution or shifts. */
    private final @Nullable BandScattering[] scattering;

    private final double[] opacity;
    private final double[] ownOpacity;
    private final double[] ownEmissivity;
    private final double[] intensity;
    private final double[] flux;

    public BandResponse(GasTransfer transfer, List<ThickTransition> transitions) {
        Optics optics = transfer.optics();
        this.transfer = transfer;
        this.transitions = transitions;
        atom = optics.atom();
        int bands = ThickTransition.bandCount(transitions);
        thickness = new double[bands];
        halfResistance = new double[bands];
        photons = new double[bands];
        modes = new double[bands];
        emitted = new double[bands];
        absorbed = new double[bands];
        ownThickness = new double[bands];
        ownFraction = new double[bands];
        heat = new double[bands];
        photonEnergy = new double[bands];
        emissionByTemperature = new double[bands];
        netByWidth = new double[bands];
        resistanceByWidth = new double[bands];
        SpectralGrid spectrum = optics.grid();
        int nodes = spectrum.size();
        photonWeights = new double[nodes];
        energies = new double[nodes];
        offsets = new double[nodes];
        widening = new double[nodes];
        opacity = new double[nodes];
        ownOpacity = new double[nodes];
        ownEmissivity = new double[nodes];
        intensity = new double[nodes];
        flux = new double[nodes];
        scattered = new double[bands][0];
        scattering = new BandScattering[transitions.size()];
        List<Line> redistributed = optics.redistributedLines();
        for (int c = 0; c < scattering.length; c++) {
            ThickTransition transition = transitions.get(c);
            if (transition.lines().stream()
                    .anyMatch(
                            line -> redistributed.contains(line) || (optics.hasDopplerShifts() && line.lower() == 0))) {
                scattering[c] = new BandScattering(spectrum, transition.bands(), true);
                for (int h = transition.firstBand(); h < transition.endBand(); h++) {
                    scattered[h] = new double[transition.endBand()];
                }
            }
            for (int g = transition.firstBand(); g < transition.endBand(); g++) {
                for (int k : transition.bands().get(g - transition.firstBand())) {
                    energies[k] = transition.isContinuum() ? HC / spectrum.wavelength(k) : transition.meanEnergy(atom);
                    offsets[k] = SPEED_OF_LIGHT * (spectrum.wavelength(k) * energies[k] / HC - 1);
                    photonWeights[k] = 4 * Math.PI * spectrum.weight(k) / energies[k];
                    modes[g] += photonWeights[k] * Planck.intensityPerOccupation(spectrum.wavelength(k));
                }
            }
        }
    }

    /**
     * Fills every array for a cell of the solved transfer.
     *
     * @param width in m
     * @param turbulence the turbulent speed in m/s
     * @param spread how fast the cell's two faces move apart, in m/s
     */
    public void evaluate(
            int cell,
            double width,
            double heavyTemperature,
            double electronTemperature,
            double turbulence,
            double spread) {
        transfer.opacity(cell, opacity);
        transfer.meanIntensity(cell, intensity);
        double speed =
                Math.sqrt(2 * BOLTZMANN * heavyTemperature / atom.element().mass() + turbulence * turbulence);
        for (int c = 0; c < transitions.size(); c++) {
            ThickTransition transition = transitions.get(c);
            if (transition.isContinuum()) {
                transfer.boundFree(cell, transition.lower(), ownOpacity, ownEmissivity);
            } else {
                if (c == 0 || transitions.get(c - 1).isContinuum()) {
                    transfer.lineOpacity(cell, ownOpacity);
                    transfer.lineEmissivity(cell, ownEmissivity);
                }
                fillWidening(transition, speed);
            }
            for (int band = transition.firstBand(); band < transition.endBand(); band++) {
                sumBand(transition, band, width, electronTemperature);
            }
            BandScattering bands = scattering[c];
            if (bands != null) {
                Line line = transition.lines().get(0);
                bands.evaluate(ownOpacity, line.wavelength() * speed / SPEED_OF_LIGHT);
                bands.drift(intensity, spread);
                redistribute(transition, bands, transfer.coherence(cell, line));
            }
        }
    }

    /** Writes, by band, the net flux of photons through a face in 1/(m² s). */
    public void flux(int face, double[] out) {
        transfer.spectralFlux(face, flux);
        sumPhotons(flux, 4 * Math.PI, out);
    }

    /** Writes the {@link #photons} of any cell. */
    public void photons(int cell, double[] out) {
        transfer.meanIntensity(cell, intensity);
        sumPhotons(intensity, 1, out);
    }

    private void sumPhotons(double[] spectrum, double divisor, double[] out) {
        for (ThickTransition transition : transitions) {
            for (int b = 0; b < transition.bands().size(); b++) {
                double sum = 0;
                for (int k : transition.bands().get(b)) {
                    sum += photonWeights[k] * spectrum[k];
                }
                out[transition.firstBand() + b] = sum / divisor;
            }
        }
    }

    private void redistribute(ThickTransition transition, BandScattering bands, double coherence) {
        int first = transition.firstBand();
        double total = 0;
        double absorptions = 0;
        for (int g = first; g < transition.endBand(); g++) {
            total += emitted[g];
            absorptions += absorbed[g];
        }
        bands.limit(coherence * absorptions, emitted, first, total);
        for (int g = first; g < transition.endBand(); g++) {
            double complete = coherence > 0 ? total * bands.fractions[g - first] : emitted[g];
            absorbed[g] -= emitted[g] - complete;
            emitted[g] = complete;
            for (int h = first; h < transition.endBand(); h++) {
                scattered[h][g] = coherence * bands.moved[g - first][h - first] * ownThickness[h]
                        + bands.drifted[g - first][h - first];
            }
        }
    }

    /** The derivative of the profile's logarithm with that of the heavy temperature, from its Gaussian part. */
    private void fillWidening(ThickTransition transition, double speed) {
        double inverseSquaredSpeed = 1 / (speed * speed);
        double peak = 0;
        for (int[] band : transition.bands()) {
            for (int k : band) {
                peak = Math.max(peak, ownEmissivity[k]);
            }
        }
        for (int[] band : transition.bands()) {
            for (int k : band) {
                double squared = offsets[k] * offsets[k] * inverseSquaredSpeed;
                double gaussian = squared < 25 ? peak * Math.exp(-squared) : 0;
                widening[k] = (squared - 0.5) * Math.min(1, gaussian / (ownEmissivity[k] + Double.MIN_NORMAL));
            }
        }
    }

    private void sumBand(ThickTransition transition, int band, double width, double temperature) {
        int[] nodes = transition.bands().get(band - transition.firstBand());
        double sum = 0;
        double total = 0;
        double own = 0;
        double paths = 0;
        double ownPaths = 0;
        double net = 0;
        double widenedPaths = 0;
        double emission = 0;
        double absorbedEnergy = 0;
        double emittedEnergy = 0;
        for (int k : nodes) {
            double weight = photonWeights[k] * Math.max(intensity[k], TINY);
            double all = Math.max(opacity[k], 1e-14 / width);
            double path = weight / all;
            sum += weight;
            total += weight * all;
            own += weight * ownOpacity[k];
            paths += path;
            ownPaths += path * ownOpacity[k] / all;
            widenedPaths += path * ownOpacity[k] / all * widening[k];
            net += (photonWeights[k] * ownEmissivity[k] - weight * ownOpacity[k]) * widening[k];
            emission += photonWeights[k] * ownEmissivity[k];
            absorbedEnergy += weight * ownOpacity[k] * energies[k];
            emittedEnergy += photonWeights[k] * ownEmissivity[k] * energies[k];
        }
        photons[band] = sum;
        thickness[band] = width * total / sum;
        halfResistance[band] = 1.5 * width * sum / paths;
        ownThickness[band] = width * own / sum;
        ownFraction[band] = Math.max(0, Math.min(1, ownPaths / paths));
        netByWidth[band] = width * net;
        resistanceByWidth[band] = widenedPaths / paths;
        emitted[band] = width * emission;
        absorbed[band] = width * own;
        boolean ionizing = transition.isContinuum();
        double binding = atom.bindingEnergy(transition.lower());
        photonEnergy[band] = ionizing && own > 0 ? absorbedEnergy / own : energies[nodes[0]];
        heat[band] = ionizing ? photonEnergy[band] - binding : 0;
        emissionByTemperature[band] =
                ionizing && emission > 0 ? (emittedEnergy / emission - binding) / (BOLTZMANN * temperature) - 1.5 : 0;
    }
}
