package org.corad.radiation.internal.cell;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;
import org.corad.radiation.Absorber;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.internal.table.LineTable;

/**
 * The continuum of one ion in one cell: its opacity and emissivity, and the rates that are the same sums taken level by level.
 *
 * <p>Boltzmann factors are chained from edge to band to node, each link at most 1, so cold gas overflows nothing.
 * For an ion that only absorbs they stay 0, and all its emission counts as outside the range.
 */
public final class CellContinuum {
    /** A transition that takes back less than this fraction of the cell's radiation gains nothing by preconditioning. */
    private static final double THIN = 0.01;

    private final ContinuumTable table;
    private final Gas gas;

    /** By level: the Boltzmann factor from the next level's edge to its own. */
    private final double[] edgeStep;

    /** By band: the Boltzmann factor from the edge of its deepest level. */
    private final double[] fromEdge;

    /** By band: the Boltzmann factor from zero energy. */
    private final double[] fromZero;

    /** By node: the Boltzmann factor from its band's energy. */
    private final double[] fromBand;

    /** By band: the free-free cross-section over λ³, per electron density. */
    private final double[] freeFree;

    /** By band: the fraction of induced captures that counts; below 1 only where they would make the opacity negative. */
    private final double[] induced;

    /** By band: the background's opacity, if there is one. */
    private final double[] background;

    private double beta;
    private double volume;
    private double outsideLoss;

    public CellContinuum(ContinuumTable table, Gas gas) {
        this.table = table;
        background = new double[table.background == null ? 0 : table.bands];
        this.gas = gas;
        edgeStep = new double[table.levels];
        fromEdge = new double[table.bands];
        fromZero = new double[table.bands];
        fromBand = new double[table.firstNode[table.bands]];
        Arrays.fill(fromBand, 1);
        freeFree = new double[table.bands];
        induced = new double[table.bands];
    }

    /** Adds the opacity and emissivity of the gas as it is now. */
    public void add(LevelSums scratch, double[] opacity, double[] emissivity) {
        if (table.emits) {
            setTemperature(gas.electronTemperature);
        }
        double[] absorbers = scratch.absorbers();
        double[] emitters = scratch.emitters();
        sumLevels(absorbers, emitters);
        double pairs = gas.electronDensity * gas.ionDensity;
        for (int b = 0; b < table.bands; b++) {
            double captures = pairs * volume * fromEdge[b] * emitters[b];
            double free = pairs * freeFree[b];
            double absorption = absorbers[b] + free * (1 - fromZero[b]);
            induced[b] = captures > absorption ? absorption / captures : 1;
            scratch.stimulated()[b] = induced[b] * captures + free * fromZero[b];
            emitters[b] = captures + free * fromZero[b];
            absorbers[b] += free;
        }
        spread(scratch, opacity, emissivity);
        if (table.background != null) {
            addBackground(table.background, opacity, emissivity);
        }
    }

    private void spread(LevelSums sums, double[] opacity, double[] emissivity) {
        for (int k = 0; k < fromBand.length; k++) {
            int b = table.band[k];
            double net = sums.absorbers()[b] - sums.stimulated()[b] * fromBand[k];
            opacity[k] += net > 0 ? table.cube[k] * net : 0;
            emissivity[k] += table.cube[k] * table.modeIntensity[k] * fromBand[k] * sums.emitters()[b];
        }
    }

    private void addBackground(Absorber absorber, double[] opacity, double[] emissivity) {
        for (int b = 0; b < table.bands; b++) {
            double middle = table.wavelengths[(table.firstNode[b] + table.firstNode[b + 1]) / 2];
            double value = absorber.opacity(middle, gas.populations[0], gas.electronDensity, gas.electronTemperature);
            background[b] = Require.nonNegative("background opacity", value, "1/m");
            for (int k = table.firstNode[b]; k < table.firstNode[b + 1]; k++) {
                opacity[k] += value;
                emissivity[k] += value * planck(b, k);
            }
        }
    }

    private double planck(int band, int node) {
        double boltzmann = fromZero[band] * fromBand[node];
        return table.modeIntensity[node] * boltzmann / (1 - boltzmann);
    }

    private double backgroundGain(double[] intensity) {
        double gain = 0;
        for (int b = 0; b < background.length; b++) {
            for (int k = table.firstNode[b]; k < table.firstNode[b + 1]; k++) {
                double weight = table.photonWeight[k] * table.energy[k] / table.cube[k];
                gain += weight * background[b] * (intensity[k] - planck(b, k));
            }
        }
        return gain;
    }

    /** From the top level down. The bands on a level's plateau share one running sum, until they leave it. */
    private void sumLevels(double[] absorbers, double[] emitters) {
        double absorbing = 0;
        double emitting = 0;
        int shared = table.bands;
        for (int level = table.levels - 1; level >= 0; level--) {
            for (; shared > table.plateau[level]; shared--) {
                absorbers[shared - 1] = absorbing;
                emitters[shared - 1] = emitting;
            }
            double[] reduced = table.reduced[level];
            double population = gas.populations[level];
            double weight = table.weight[level];
            double step = edgeStep[level];
            if (shared > 0) {
                absorbing += population * reduced[0];
                emitting = emitting * step + weight * reduced[0];
            }
            for (int b = shared; b < reduced.length; b++) {
                absorbers[b] += population * reduced[b];
                emitters[b] = emitters[b] * step + weight * reduced[b];
            }
        }
        Arrays.fill(absorbers, 0, shared, absorbing);
        Arrays.fill(emitters, 0, shared, emitting);
    }

    private void setTemperature(double temperature) {
        beta = 1 / (BOLTZMANN * temperature);
        volume = Saha.volume(table.element, temperature);
        for (int level = 0; level < table.levels - 1; level++) {
            edgeStep[level] = Math.exp((table.binding[level + 1] - table.binding[level]) * beta);
        }
        table.gaunt.values(temperature, freeFree);
        double kramers =
                Continuum.KRAMERS_FREE_FREE_LOSS * Math.sqrt(temperature) * beta / (8 * Math.PI * SPEED_OF_LIGHT);
        int level = -1;
        double edge = 0;
        double atEdge = 1;
        for (int b = 0; b < table.bands; b++) {
            if (table.deepestLevel[b] != level) {
                level = table.deepestLevel[b];
                edge = level < table.levels ? table.binding[level] : 0;
                atEdge = Math.exp(-edge * beta);
            }
            fromEdge[b] = Math.exp((edge - table.bandEnergy[b]) * beta);
            fromZero[b] = atEdge * fromEdge[b];
            freeFree[b] *= kramers;
        }
        for (int b : table.wideBands) {
            for (int k = table.firstNode[b]; k < table.firstNode[b + 1]; k++) {
                fromBand[k] = acrossBand((table.energy[k] - table.bandEnergy[b]) * beta);
            }
        }
    }

    /** The bounds on this factor keep a line's emission near its centre; they act only in gas far too cold to emit. */
    public static double acrossBand(double exponent) {
        if (Math.abs(exponent) > 0.25) {
            return Math.exp(-Math.max(-8, Math.min(50, exponent)));
        }
        // Most windows span far less than kT, where the fifth Padé approximant is exact to rounding, and cheaper.
        double square = exponent * exponent;
        double even = 30_240 + square * (3360 + square * 30);
        double odd = exponent * (15_120 + square * (420 + square));
        return (even - odd) / (even + odd);
    }

    /** Writes Planck's function across each window, up to a factor for each. */
    public void planckShape(double[] out) {
        for (int b = 0; b < table.bands && table.emits; b++) {
            int central = table.centralBand[table.firstNode[b]];
            if (central >= 0) {
                double atBand = fromZero[b];
                double scale = b == central ? 1 : acrossBand((table.bandEnergy[b] - table.bandEnergy[central]) * beta);
                for (int k = table.firstNode[b]; k < table.firstNode[b + 1]; k++) {
                    out[k] = table.modeIntensity[k] * scale * fromBand[k] / (1 - atBand * fromBand[k]);
                }
            }
        }
    }

    /** Returns the same shape at a component's centre. */
    public double planckShape(LineTable.Component component) {
        double energy = component.line.energy();
        double across = acrossBand((energy - table.bandEnergy[table.centralBand[component.first]]) * beta);
        return component.modeIntensity * across / -Math.expm1(-energy * beta);
    }

    /** Writes one level's opacity, without induced captures, and its emissivity. */
    public void ofLevel(int level, double[] opacity, double[] emissivity) {
        Arrays.fill(opacity, 0);
        Arrays.fill(emissivity, 0);
        double[] reduced = table.reduced[level];
        double equilibrium = gas.electronDensity * gas.ionDensity * volume * table.weight[level];
        for (int b = 0; b < reduced.length; b++) {
            double captures = equilibrium * Math.exp((table.binding[level] - table.bandEnergy[b]) * beta);
            for (int k = table.firstNode[b]; k < table.firstNode[b + 1]; k++) {
                opacity[k] = reduced[b] * table.cube[k] * gas.populations[level];
                emissivity[k] = reduced[b] * table.cube[k] * captures * fromBand[k] * table.modeIntensity[k];
            }
        }
    }

    /** The photo-ionizations per atom of one level, in 1/s. */
    public double photoionization(int level, LocalField field) {
        double[] reduced = table.reduced[level];
        double rate = 0;
        for (int k = 0; k < table.firstNode[reduced.length]; k++) {
            rate += reduced[table.band[k]] * table.photonWeight[k] * field.meanIntensity(k);
        }
        return rate;
    }

    /** The power in W/m³ emitted outside the range or handed to the background, as of the last {@link #rates}. */
    public double outsideLoss() {
        return outsideLoss;
    }

    /** Writes the plain rates in the scratch's intensity. */
    public void rates(Scratch scratch, RateSet plain) {
        scratch.thinLight.continuum(gas.electronTemperature, scratch.thin);
        if (table.emits && table.leaks) {
            scratch.outsideRange.evaluate(gas.electronTemperature, table.binding, scratch.outside);
        } else if (!table.emits) {
            for (int level = table.hidden; level < table.levels; level++) {
                scratch.outside[level] = scratch.thin.recombination(level);
                scratch.outside[table.levels + level] = scratch.thin.recombinationCooling(level);
            }
            scratch.outside[2 * table.levels] = scratch.thin.freeFreeCooling();
        }
        sumBands(scratch, plain);
        System.arraycopy(fromEdge, 0, scratch.boltzmann, 0, table.bands);
        plainLevels(scratch, plain);
        double loss = scratch.outside[2 * table.levels];
        for (int level = 0; level < table.levels; level++) {
            loss += scratch.outside[level] * table.binding[level] + scratch.outside[table.levels + level];
        }
        outsideLoss = gas.electronDensity * gas.ionDensity * loss + backgroundGain(scratch.intensity);
    }

    /** Writes the preconditioned rates, from the plain ones and the scratch that has just given them. */
    public void precondition(Scratch scratch, LocalField field, double width, RateSet plain, RateSet out) {
        out.copyContinuum(plain);
        for (int level = 0; level < table.levels; level++) {
            if (width * gas.populations[level] * table.peakCrossSection[level] > THIN) {
                preconditionLevel(level, scratch, field, width, out);
            }
        }
        preconditionFreeFree(scratch, field, width, out);
    }

    /** Sums photons and their energy over each band, and with them the free-free rates. */
    private void sumBands(Scratch scratch, RateSet out) {
        double[] intensity = scratch.intensity;
        double freeLoss = 0;
        double freeGain = 0;
        int k = 0;
        for (int b = 0; b < table.bands; b++) {
            double absorbed = 0;
            double absorbedEnergy = 0;
            double emitted = 0;
            double spontaneousEnergy = 0;
            double inducedEnergy = 0;
            // Most bands are one node, for which setting up a counted loop costs more than its body.
            do {
                double photons = table.photonWeight[k] * intensity[k];
                double spontaneous = table.photonWeight[k] * table.modeIntensity[k] * fromBand[k];
                absorbed += photons;
                absorbedEnergy += photons * table.energy[k];
                emitted += spontaneous + induced[b] * photons * fromBand[k];
                spontaneousEnergy += spontaneous * table.energy[k];
                inducedEnergy += photons * fromBand[k] * table.energy[k];
                k++;
            } while (k < table.firstNode[b + 1]);
            scratch.absorbed[b] = absorbed;
            scratch.absorbedEnergy[b] = absorbedEnergy;
            scratch.emitted[b] = emitted;
            scratch.emittedEnergy[b] = spontaneousEnergy + induced[b] * inducedEnergy;
            freeLoss += freeFree[b] * fromZero[b] * spontaneousEnergy;
            freeGain += freeFree[b] * (absorbedEnergy - fromZero[b] * inducedEnergy);
        }
        setFreeFree(scratch, out, freeLoss, freeGain);
    }

    /** Each level leaves the Boltzmann factors, and the sums over its plateau, measured from the next one's edge. */
    private void plainLevels(Scratch scratch, RateSet out) {
        double[] boltzmann = scratch.boltzmann;
        double absorbed = 0;
        double absorbedEnergy = 0;
        double emitted = 0;
        double emittedEnergy = 0;
        int shared = 0;
        for (int level = 0; level < table.levels; level++) {
            for (; shared < table.plateau[level]; shared++) {
                absorbed += scratch.absorbed[shared];
                absorbedEnergy += scratch.absorbedEnergy[shared];
                emitted += boltzmann[shared] * scratch.emitted[shared];
                emittedEnergy += boltzmann[shared] * scratch.emittedEnergy[shared];
            }
            double[] reduced = table.reduced[level];
            double height = shared > 0 ? reduced[0] : 0;
            double ionization = height * absorbed;
            double ionizing = height * absorbedEnergy;
            double captures = height * emitted;
            double radiated = height * emittedEnergy;
            double step = edgeStep[level];
            for (int b = shared; b < reduced.length; b++) {
                double capture = reduced[b] * boltzmann[b];
                boltzmann[b] *= step;
                ionization += reduced[b] * scratch.absorbed[b];
                ionizing += reduced[b] * scratch.absorbedEnergy[b];
                captures += capture * scratch.emitted[b];
                radiated += capture * scratch.emittedEnergy[b];
            }
            emitted *= step;
            emittedEnergy *= step;
            setLevel(level, scratch, out, ionization, ionizing, captures, radiated);
        }
    }

    private void preconditionLevel(int level, Scratch scratch, LocalField field, double width, RateSet out) {
        double[] reduced = table.reduced[level];
        double equilibrium = gas.electronDensity * gas.ionDensity * volume * table.weight[level];
        double ionization = 0;
        double ionizing = 0;
        double captures = 0;
        double radiated = 0;
        int deepest = -1;
        double betweenEdges = 1;
        for (int b = 0; b < reduced.length; b++) {
            if (table.deepestLevel[b] != deepest) {
                deepest = table.deepestLevel[b];
                betweenEdges = Math.exp((table.binding[level] - table.binding[deepest]) * beta);
            }
            int last = table.firstNode[b + 1] - 1;
            if (gas.populations[level] * reduced[b] * table.cube[last] * width
                    < THIN * (1 + field.opacity[last] * width)) {
                double capture = reduced[b] * betweenEdges * fromEdge[b];
                ionization += reduced[b] * scratch.absorbed[b];
                ionizing += reduced[b] * scratch.absorbedEnergy[b];
                captures += capture * scratch.emitted[b];
                radiated += capture * scratch.emittedEnergy[b];
                continue;
            }
            for (int k = table.firstNode[b]; k < table.firstNode[b + 1]; k++) {
                double boltzmann = betweenEdges * fromEdge[b] * fromBand[k];
                double crossSection = reduced[b] * table.cube[k];
                double opacity = crossSection * (gas.populations[level] - induced[b] * equilibrium * boltzmann);
                double emissivity = crossSection * equilibrium * boltzmann * table.modeIntensity[k];
                double fraction = reabsorbable(field, k, opacity);
                double intensity = field.intensityWithout(k, fraction * emissivity);
                double weight = reduced[b] * table.photonWeight[k];
                double capture = weight
                        * boltzmann
                        * (table.modeIntensity[k] * field.escapeFrom(k, fraction * opacity) + induced[b] * intensity);
                ionization += weight * intensity;
                ionizing += weight * intensity * table.energy[k];
                captures += capture;
                radiated += capture * table.energy[k];
            }
        }
        setLevel(level, scratch, out, ionization, ionizing, captures, radiated);
    }

    /** Free-free opacity rises with the wavelength, so only the red end of the grid can need it. */
    private void preconditionFreeFree(Scratch scratch, LocalField field, double width, RateSet out) {
        double pairs = gas.electronDensity * gas.ionDensity;
        int last = table.bands - 1;
        if (width * pairs * freeFree[last] * table.cube[table.cube.length - 1] * (1 - fromZero[last]) <= THIN) {
            return;
        }
        double loss = 0;
        double gain = 0;
        for (int k = 0; k < fromBand.length; k++) {
            int b = table.band[k];
            double boltzmann = fromZero[b] * fromBand[k];
            double gross = pairs * freeFree[b] * table.cube[k];
            double fraction = reabsorbable(field, k, gross * (1 - boltzmann));
            double weight = freeFree[b] * table.photonWeight[k] * table.energy[k];
            double emission = boltzmann * table.modeIntensity[k];
            loss += weight * emission * field.escapeFrom(k, fraction * gross * (1 - boltzmann));
            gain += weight * (1 - boltzmann) * field.intensityWithout(k, fraction * gross * emission);
        }
        setFreeFree(scratch, out, loss, gain);
    }

    /** Beside inverted levels, one transition's opacity can exceed the total; only that much can be preconditioned. */
    private static double reabsorbable(LocalField field, int node, double opacity) {
        return opacity > field.opacity[node] ? field.opacity[node] / opacity : 1;
    }

    private void setLevel(
            int level,
            Scratch scratch,
            RateSet out,
            double ionization,
            double ionizing,
            double captures,
            double radiated) {
        double binding = table.binding[level];
        double scale = table.weight[level] * volume;
        out.ionization[level] = ionization;
        out.heating[level] = Math.max(0, ionizing - binding * ionization);
        out.captureFactor[level] = factor(scale * captures + scratch.outside[level], scratch.thin.recombination(level));
        out.coolingFactor[level] = factor(
                scale * Math.max(0, radiated - binding * captures) + scratch.outside[table.levels + level],
                scratch.thin.recombinationCooling(level));
    }

    private void setFreeFree(Scratch scratch, RateSet out, double loss, double gain) {
        out.freeFreeFactor = factor(loss + scratch.outside[2 * table.levels], scratch.thin.freeFreeCooling());
        out.freeFreeHeating = gain;
    }

    /** A user's cross-section may vanish for some level. */
    private static double factor(double value, double thin) {
        return thin > 0 ? value / thin : 0;
    }
}
