package org.corad.shock;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.LevelGroup;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;

/**
 * How the bands of the {@link Channel}s and the gas of one cell answer small changes in each other.
 *
 * <p>A band's unknown is 4π times its mean intensity, counted in photons and summed over its wavelengths, in
 * 1/(m² s). Opacities are averaged with the present spectrum as the weight. A change in the gas is the change in the
 * logarithms of the unknowns of {@link FlowEquations}.
 */
final class BandResponse {
    private static final double TINY = 1e-200;
    private static final double DIFFERENCE_STEP = 1e-5;

    /** By band: the cell's optical thickness for absorption, and the resistance of half of it to diffusion. */
    final double[] thickness;

    final double[] halfResistance;

    /** By band: the net photon flux through the cell's upstream and downstream face. */
    final double[] fluxBefore;

    final double[] fluxAfter;

    /** By band: the photons that the channel itself emits and absorbs in the cell, per m² and s. */
    final double[] emitted;

    final double[] absorbed;

    /** By band: the channel's own optical thickness, and its share of the band's resistance. */
    final double[] ownThickness;

    final double[] ownShare;

    /** By band: the heat in J that an absorption gives the electrons, and the photon's whole energy. */
    final double[] heat;

    final double[] photonEnergy;

    /** By band: the derivative of the logarithm of the emission with that of the electron temperature. */
    final double[] emissionByTemperature;

    /**
     * By band: the derivatives of the net emission, and of the logarithm of the resistance, with the logarithm of the
     * heavy temperature. A hot line is wide, and its wings shine through colder gas.
     */
    final double[] netByWidth;

    final double[] resistanceByWidth;

    /** By unknown: the derivative of that logarithm. */
    final double[] widthSlopes;

    /** By channel and unknown: the derivatives of the logarithms of its emission and its opacity. */
    final double[][] emissionSlopes;

    final double[][] opacitySlopes;

    /** By channel and share: how one absorption changes the bound species and the ions. */
    final double[][] transition;

    private final FlowField field;
    private final FlowEquations equations;
    private final Atom atom;
    private final Light light;
    private final List<Channel> channels;
    private final int[] involvedSpecies;

    /** By wavelength: photons per m² and s in one W/(m³ sr); and the same per sr. */
    private final double[] photonWeights;

    private final double[] energies;
    private final double[] offsets;
    private final double[] widening;
    private final double[] crossSections;
    private final double[] modeIntensities;
    private final double[] opacity;
    private final double[] lineOpacity;
    private final double[] lineEmissivity;
    private final double[] intensity;
    private final double[] flux;
    private final double[] populations;
    private final double[] levelChange;
    private final double[] emissionSums;
    private final double[] opacitySums;

    BandResponse(FlowField field, Light light, List<Channel> channels) {
        Optics optics = light.optics();
        this.field = field;
        this.light = light;
        this.channels = channels;
        equations = field.equations;
        atom = optics.atom();
        int bands = channels.get(channels.size() - 1).endBand();
        thickness = new double[bands];
        halfResistance = new double[bands];
        fluxBefore = new double[bands];
        fluxAfter = new double[bands];
        emitted = new double[bands];
        absorbed = new double[bands];
        ownThickness = new double[bands];
        ownShare = new double[bands];
        heat = new double[bands];
        photonEnergy = new double[bands];
        emissionByTemperature = new double[bands];
        netByWidth = new double[bands];
        resistanceByWidth = new double[bands];
        widthSlopes = new double[equations.size];
        emissionSlopes = new double[channels.size()][equations.size];
        opacitySlopes = new double[channels.size()][equations.size];
        transition = new double[channels.size()][equations.ion + 1];
        emissionSums = new double[channels.size()];
        opacitySums = new double[channels.size()];
        SpectralGrid spectrum = optics.grid();
        int nodes = spectrum.size();
        photonWeights = new double[nodes];
        energies = new double[nodes];
        offsets = new double[nodes];
        widening = new double[nodes];
        crossSections = new double[nodes];
        modeIntensities = new double[nodes];
        for (Channel channel : channels) {
            for (int[] band : channel.bands()) {
                for (int k : band) {
                    energies[k] = channel.isContinuum() ? HC / spectrum.wavelength(k) : meanEnergy(channel);
                    offsets[k] = SPEED_OF_LIGHT * (spectrum.wavelength(k) * energies[k] / HC - 1);
                    photonWeights[k] = 4 * Math.PI * spectrum.weight(k) / energies[k];
                    crossSections[k] =
                            channel.isContinuum() ? optics.continuum().crossSection(0, energies[k]) : 0;
                    modeIntensities[k] = Planck.intensityPerOccupation(spectrum.wavelength(k));
                }
            }
        }
        opacity = new double[nodes];
        lineOpacity = new double[nodes];
        lineEmissivity = new double[nodes];
        intensity = new double[nodes];
        flux = new double[nodes];
        populations = new double[atom.levelCount()];
        levelChange = new double[atom.levelCount()];
        involvedSpecies = equations.model.groups().stream()
                .filter(this::isInvolved)
                .flatMapToInt(
                        g -> IntStream.rangeClosed(g.firstSpecies(), g.firstSpecies() + (g.hasTemperature() ? 1 : 0)))
                .toArray();
    }

    private double meanEnergy(Channel channel) {
        double sum = 0;
        double total = 0;
        for (Line line : channel.lines()) {
            double strength = line.einsteinA() * atom.weight(line.upper());
            sum += strength * line.energy();
            total += strength;
        }
        return sum / total;
    }

    private boolean isInvolved(LevelGroup group) {
        return group.levels().contains(0)
                || channels.stream()
                        .flatMap(channel -> channel.lines().stream())
                        .anyMatch(line -> group.levels().contains(line.lower())
                                || group.levels().contains(line.upper()));
    }

    /** Fills every array for a cell. Cells must be visited in order, from the first. */
    void evaluate(int cell) {
        if (cell == 0) {
            sumFlux(0);
        }
        System.arraycopy(fluxAfter, 0, fluxBefore, 0, fluxAfter.length);
        sumFlux(cell + 1);
        GasTransfer transfer = light.transfer();
        transfer.opacity(cell, opacity);
        transfer.lineOpacity(cell, lineOpacity);
        transfer.lineEmissivity(cell, lineEmissivity);
        transfer.meanIntensity(cell, intensity);
        double[] unknowns = field.unknowns[cell];
        double[] state = equations.state(field.stream(cell), unknowns);
        differentiate(state, unknowns[equations.omega]);
        equations.kinetics().populations(state, populations);
        double width = field.grid().width(cell);
        Stream stream = field.stream(cell);
        double heavyTemperature = Math.max(equations.heavyTemperature(stream, unknowns), 1);
        widthSlopes[equations.ion] = -unknowns[equations.ion] * unknowns[equations.electron] / heavyTemperature;
        widthSlopes[equations.electron] = widthSlopes[equations.ion];
        widthSlopes[equations.omega] = stream.pressureTemperatureSlope(unknowns[equations.omega])
                * unknowns[equations.omega]
                / heavyTemperature;
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            if (channel.isContinuum()) {
                fillContinuum(channel, state[equations.ion], unknowns[equations.electron]);
            } else {
                fillWidening(channel, heavyTemperature);
            }
            for (int b = 0; b < channel.bands().size(); b++) {
                sumBand(channel, channel.bands().get(b), channel.firstBand() + b, width, unknowns[equations.electron]);
            }
            fillTransition(c, width);
        }
    }

    private void sumFlux(int face) {
        light.transfer().spectralFlux(face, flux);
        for (Channel channel : channels) {
            for (int b = 0; b < channel.bands().size(); b++) {
                double sum = 0;
                for (int k : channel.bands().get(b)) {
                    sum += photonWeights[k] * flux[k];
                }
                fluxAfter[channel.firstBand() + b] = sum / (4 * Math.PI);
            }
        }
    }

    /** Puts the ground state's own opacity and emissivity where a line's would stand. */
    private void fillContinuum(Channel channel, double ions, double temperature) {
        double saha = ions * ions * atom.weight(0) * Saha.volume(atom.element(), temperature);
        for (int[] band : channel.bands()) {
            for (int k : band) {
                double capturing = saha * Math.exp((atom.ionizationEnergy() - energies[k]) / (BOLTZMANN * temperature));
                lineOpacity[k] = crossSections[k] * populations[0];
                lineEmissivity[k] = crossSections[k] * capturing * modeIntensities[k];
            }
        }
    }

    /** The derivative of the profile's logarithm with that of the heavy temperature, from its Gaussian part. */
    private void fillWidening(Channel channel, double heavyTemperature) {
        double inverseSquaredSpeed = atom.element().mass() / (2 * BOLTZMANN * heavyTemperature);
        double peak = 0;
        for (int[] band : channel.bands()) {
            for (int k : band) {
                peak = Math.max(peak, lineEmissivity[k]);
            }
        }
        for (int[] band : channel.bands()) {
            for (int k : band) {
                double squared = offsets[k] * offsets[k] * inverseSquaredSpeed;
                double gaussian = squared < 25 ? peak * Math.exp(-squared) : 0;
                widening[k] = (squared - 0.5) * Math.min(1, gaussian / (lineEmissivity[k] + Double.MIN_NORMAL));
            }
        }
    }

    private void sumBand(Channel channel, int[] nodes, int band, double width, double temperature) {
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
        ownShare[band] = Math.max(0, Math.min(1, ownPaths / paths));
        netByWidth[band] = width * net;
        resistanceByWidth[band] = widenedPaths / paths;
        emitted[band] = width * emission;
        absorbed[band] = width * own;
        boolean ionizing = channel.isContinuum();
        photonEnergy[band] = ionizing && own > 0 ? absorbedEnergy / own : energies[nodes[0]];
        heat[band] = ionizing ? photonEnergy[band] - atom.ionizationEnergy() : 0;
        emissionByTemperature[band] = ionizing && emission > 0
                ? (emittedEnergy / emission - atom.ionizationEnergy()) / (BOLTZMANN * temperature) - 1.5
                : 0;
    }

    /**
     * Shares an absorption among a window's components. It also rescales them to the exact number of photons that the
     * gas emits: a resonance line scatters a million times, so any mismatch would pass for its destruction.
     */
    private void fillTransition(int c, double width) {
        Channel channel = channels.get(c);
        Arrays.fill(levelChange, 0);
        double total = 0;
        double decays = 0;
        for (Line line : channel.lines()) {
            double strength = line.einsteinA() * populations[line.lower()] * weightRatio(line) + TINY;
            levelChange[line.lower()] -= strength;
            levelChange[line.upper()] += strength;
            total += strength;
            decays += width * line.einsteinA() * populations[line.upper()];
        }
        double photons = 0;
        for (int band = channel.firstBand(); band < channel.endBand(); band++) {
            photons += emitted[band];
        }
        if (channel.isContinuum()) {
            levelChange[0] = -1;
        } else {
            double scale = (Math.abs(decays - photons) < 0.01 * decays ? decays / photons : 1) / total;
            for (int level = 0; level < levelChange.length; level++) {
                levelChange[level] *= scale;
            }
        }
        equations.model.project(levelChange, transition[c]);
        transition[c][equations.ion] = channel.isContinuum() ? 1 : 0;
    }

    /** Central differences through the model's own reconstruction of the levels, so that any model will do. */
    private void differentiate(double[] state, double omega) {
        for (int s : involvedSpecies) {
            double density = state[s];
            state[s] = density * (1 + DIFFERENCE_STEP);
            sumStrengths(state);
            for (int c = 0; c < channels.size(); c++) {
                emissionSlopes[c][s] = emissionSums[c];
                opacitySlopes[c][s] = opacitySums[c];
            }
            state[s] = density * (1 - DIFFERENCE_STEP);
            sumStrengths(state);
            state[s] = density;
            for (int c = 0; c < channels.size(); c++) {
                emissionSlopes[c][s] = logSlope(emissionSlopes[c][s], emissionSums[c]);
                opacitySlopes[c][s] = logSlope(opacitySlopes[c][s], opacitySums[c]);
            }
        }
        double compression = omega / (1 + omega);
        for (int c = 0; c < channels.size(); c++) {
            boolean captures = channels.get(c).isContinuum();
            emissionSlopes[c][equations.ion] = captures ? 2 : 0;
            emissionSlopes[c][equations.omega] = captures ? 2 * compression : compression;
            opacitySlopes[c][equations.omega] = compression;
        }
    }

    private static double logSlope(double above, double below) {
        return above > 0 && below > 0 ? (above - below) / (DIFFERENCE_STEP * (above + below)) : 0;
    }

    private void sumStrengths(double[] state) {
        equations.kinetics().populations(state, populations);
        for (int c = 0; c < channels.size(); c++) {
            List<Line> lines = channels.get(c).lines();
            double emission = 0;
            double absorption = lines.isEmpty() ? populations[0] : 0;
            for (Line line : lines) {
                double upper = populations[line.upper()];
                emission += line.einsteinA() * upper;
                absorption += line.einsteinA() * (populations[line.lower()] * weightRatio(line) - upper);
            }
            emissionSums[c] = emission;
            opacitySums[c] = absorption;
        }
    }

    private double weightRatio(Line line) {
        return atom.weight(line.upper()) / atom.weight(line.lower());
    }
}
