package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Objects;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Saha;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.scattering.BandScattering;
import org.corad.radiation.line.LineWidths;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.jspecify.annotations.Nullable;

/**
 * How the bands of the {@link ThickTransition}s carry radiation through one cell, and answer small changes in its gas.
 *
 * <p>A band's unknown is 4π times its mean intensity, counted in photons and summed over its wavelengths, in
 * 1/(m² s). Opacities are averaged with the present spectrum as the weight.
 */
public final class BandResponse {
    private static final double TINY = 1e-200;

    /** By band: the cell's optical thickness for absorption, and the resistance of half of it to diffusion. */
    public final double[] thickness;

    public final double[] halfResistance;

    /** By band: the net photon flux through the cell's upstream and downstream face. */
    public final double[] fluxBefore;

    public final double[] fluxAfter;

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

    /** By band of a line: the optical thickness of the {@link #continuum}, and the photons that it emits and absorbs. */
    public final double[] continuumThickness;

    public final double[] continuumEmitted;
    public final double[] continuumAbsorbed;

    /** By two bands h and g: what partial redistribution and shifts bring g of a unit of δJ in h. Empty if nothing. */
    public final double[][] scattered;

    /** The gas's side of the same cell. */
    public final GasResponse gas;

    public final ContinuumResponse continuum;

    private final FlowField field;
    private final FlowEquations equations;
    private final Atom atom;
    private final FlowRadiation radiation;
    private final List<ThickTransition> transitions;

    /** By wavelength: photons per m² and s in one W/(m³ sr); and the same per sr. */
    private final double[] photonWeights;

    private final double[] energies;
    private final double[] offsets;
    private final double[] widening;
    private final double[] crossSections;
    private final double[] modeIntensities;
    /** By transition; only for resonance lines with partial redistribution or shifts. */
    private final @Nullable BandScattering[] scattering;

    private final double[] opacity;
    private final double[] lineOpacity;
    private final double[] lineEmissivity;
    private final double[] intensity;
    private final double[] flux;

    public BandResponse(
            FlowField field, FlowEquations equations, FlowRadiation radiation, List<ThickTransition> transitions) {
        Optics optics = radiation.optics();
        this.field = field;
        this.radiation = radiation;
        this.transitions = transitions;
        this.equations = equations;
        atom = optics.atom();
        continuum = new ContinuumResponse(equations, optics.continuum(), transitions);
        gas = new GasResponse(equations, transitions, continuum);
        int bands = transitions.isEmpty()
                ? 0
                : transitions.get(transitions.size() - 1).endBand();
        thickness = new double[bands];
        halfResistance = new double[bands];
        fluxBefore = new double[bands];
        fluxAfter = new double[bands];
        emitted = new double[bands];
        absorbed = new double[bands];
        ownThickness = new double[bands];
        ownFraction = new double[bands];
        heat = new double[bands];
        photonEnergy = new double[bands];
        emissionByTemperature = new double[bands];
        netByWidth = new double[bands];
        resistanceByWidth = new double[bands];
        continuumThickness = new double[bands];
        continuumEmitted = new double[bands];
        continuumAbsorbed = new double[bands];
        SpectralGrid spectrum = optics.grid();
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
        }
        int nodes = spectrum.size();
        photonWeights = new double[nodes];
        energies = new double[nodes];
        offsets = new double[nodes];
        widening = new double[nodes];
        crossSections = new double[nodes];
        modeIntensities = new double[nodes];
        for (ThickTransition transition : transitions) {
            for (int[] band : transition.bands()) {
                for (int k : band) {
                    energies[k] = transition.isContinuum() ? HC / spectrum.wavelength(k) : transition.meanEnergy(atom);
                    offsets[k] = SPEED_OF_LIGHT * (spectrum.wavelength(k) * energies[k] / HC - 1);
                    photonWeights[k] = 4 * Math.PI * spectrum.weight(k) / energies[k];
                    crossSections[k] =
                            transition.isContinuum() ? optics.continuum().crossSection(0, energies[k]) : 0;
                    modeIntensities[k] = Planck.intensityPerOccupation(spectrum.wavelength(k));
                }
            }
        }
        opacity = new double[nodes];
        lineOpacity = new double[nodes];
        lineEmissivity = new double[nodes];
        intensity = new double[nodes];
        flux = new double[nodes];
    }

    /**
     * Fills every array for a cell.
     *
     * @param follows whether the last call was for the cell before, in the same radiation
     */
    public void evaluate(int cell, boolean follows) {
        if (!follows) {
            sumFlux(cell);
        }
        System.arraycopy(fluxAfter, 0, fluxBefore, 0, fluxAfter.length);
        sumFlux(cell + 1);
        GasTransfer transfer = radiation.transfer();
        transfer.opacity(cell, opacity);
        transfer.lineOpacity(cell, lineOpacity);
        transfer.lineEmissivity(cell, lineEmissivity);
        transfer.meanIntensity(cell, intensity);
        double[] unknowns = field.unknowns[cell];
        double width = field.grid().width(cell);
        gas.evaluate(field.stream(cell), unknowns);
        continuum.evaluate(gas, unknowns[equations.electron]);
        for (int c = 0; c < transitions.size(); c++) {
            ThickTransition transition = transitions.get(c);
            if (transition.isContinuum()) {
                fillContinuum(transition, gas.pairs, unknowns[equations.electron]);
            } else {
                fillWidening(transition, gas.heavyTemperature);
            }
            for (int b = 0; b < transition.bands().size(); b++) {
                sumBand(c, transition.bands().get(b), transition.firstBand() + b, width, unknowns[equations.electron]);
            }
            gas.fillPerAbsorption(c);
            if (scattering[c] != null) {
                redistribute(cell, transition, Objects.requireNonNull(scattering[c]));
            }
        }
    }

    private void redistribute(int cell, ThickTransition transition, BandScattering bands) {
        Line line = transition.lines().get(0);
        bands.evaluate(lineOpacity, Math.sqrt(2) * LineWidths.dopplerSigma(atom, line, gas.heavyTemperature));
        double coherence = radiation.transfer().coherence(cell, line);
        bands.drift(intensity, (radiation.velocity(cell + 1) - radiation.velocity(cell - 1)) / 2);
        int first = transition.firstBand();
        double total = 0;
        double absorptions = 0;
        for (int g = first; g < transition.endBand(); g++) {
            total += emitted[g];
            absorptions += absorbed[g];
        }
        bands.limit(coherence * absorptions, emitted, first);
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

    private void sumFlux(int face) {
        radiation.transfer().spectralFlux(face, flux);
        for (ThickTransition transition : transitions) {
            for (int b = 0; b < transition.bands().size(); b++) {
                double sum = 0;
                for (int k : transition.bands().get(b)) {
                    sum += photonWeights[k] * flux[k];
                }
                fluxAfter[transition.firstBand() + b] = sum / (4 * Math.PI);
            }
        }
    }

    /** Puts the ground state's own opacity and emissivity where a line's would stand. */
    private void fillContinuum(ThickTransition transition, double pairs, double temperature) {
        double saha = pairs * atom.weight(0) * Saha.volume(atom.element(), temperature);
        for (int[] band : transition.bands()) {
            for (int k : band) {
                double capturing = saha * Math.exp((atom.ionizationEnergy() - energies[k]) / (BOLTZMANN * temperature));
                lineOpacity[k] = crossSections[k] * gas.populations[0];
                lineEmissivity[k] = crossSections[k] * capturing * modeIntensities[k];
            }
        }
    }

    /** The derivative of the profile's logarithm with that of the heavy temperature, from its Gaussian part. */
    private void fillWidening(ThickTransition transition, double heavyTemperature) {
        double inverseSquaredSpeed = atom.element().mass() / (2 * BOLTZMANN * heavyTemperature);
        double peak = 0;
        for (int[] band : transition.bands()) {
            for (int k : band) {
                peak = Math.max(peak, lineEmissivity[k]);
            }
        }
        for (int[] band : transition.bands()) {
            for (int k : band) {
                double squared = offsets[k] * offsets[k] * inverseSquaredSpeed;
                double gaussian = squared < 25 ? peak * Math.exp(-squared) : 0;
                widening[k] = (squared - 0.5) * Math.min(1, gaussian / (lineEmissivity[k] + Double.MIN_NORMAL));
            }
        }
    }

    private void sumBand(int c, int[] nodes, int band, double width, double temperature) {
        double modes = 0;
        double photons = 0;
        double total = 0;
        double own = TINY * TINY;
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
            photons += weight;
            modes += photonWeights[k] * modeIntensities[k];
            total += weight * all;
            own += weight * lineOpacity[k];
            paths += path;
            ownPaths += path * lineOpacity[k] / all;
            widenedPaths += path * lineOpacity[k] / all * widening[k];
            net += (photonWeights[k] * lineEmissivity[k] - weight * lineOpacity[k]) * widening[k];
            emission += photonWeights[k] * lineEmissivity[k];
            absorbedEnergy += weight * lineOpacity[k] * energies[k];
            emittedEnergy += photonWeights[k] * lineEmissivity[k] * energies[k];
        }
        thickness[band] = width * total / photons;
        halfResistance[band] = 1.5 * width * photons / paths;
        ownThickness[band] = width * own / photons;
        ownFraction[band] = Math.max(0, Math.min(1, ownPaths / paths));
        netByWidth[band] = width * net;
        resistanceByWidth[band] = widenedPaths / paths;
        emitted[band] = width * emission;
        absorbed[band] = width * own;
        continuumThickness[band] = width * (continuum.opacity[c] - continuum.capturing[c]);
        continuumEmitted[band] = width * continuum.capturing[c] * (modes + photons);
        continuumAbsorbed[band] = width * continuum.opacity[c] * photons;
        boolean ionizing = transitions.get(c).isContinuum();
        photonEnergy[band] = ionizing && own > 0 ? absorbedEnergy / own : energies[nodes[0]];
        heat[band] = ionizing ? photonEnergy[band] - atom.ionizationEnergy() : 0;
        emissionByTemperature[band] = ionizing && emission > 0
                ? (emittedEnergy / emission - atom.ionizationEnergy()) / (BOLTZMANN * temperature) - 1.5
                : 0;
    }
}
