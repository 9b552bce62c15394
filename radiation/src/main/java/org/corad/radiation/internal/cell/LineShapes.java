package org.corad.radiation.internal.cell;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.radiation.internal.numerics.StarkWidth;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.line.AtomBroadening;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.LineWidths;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.line.Voigt;
import org.jspecify.annotations.Nullable;

/** The widths and profiles of the lines in one gas. */
public final class LineShapes {
    /** The unified width that ends coherence is taken this many Gaussian FWHM out, where the wings scatter. */
    private static final double WING = 5;

    private final LineTable table;
    private final LineProfile profile;
    private final StarkBroadening stark;
    private final @Nullable StarkBroadening elastic;
    private final Atom atom;
    private final boolean byAtoms;
    private final Gas gas;

    /** By component, for the unified profile alone. */
    private final StarkWidth[] unified;

    private double relativeFwhm;
    private double plasma;
    private double speedFactor;

    public LineShapes(OpticsTables tables, Gas gas) {
        table = tables.lines;
        profile = tables.optics.profile();
        stark = tables.optics.stark();
        byAtoms = !tables.optics.atomBroadening().equals(AtomBroadening.none());
        this.gas = gas;
        atom = tables.optics.atom();
        elastic = tables.optics.elasticRate().orElse(null);
        unified = new StarkWidth[stark.equals(StarkBroadening.unified()) ? table.components.length : 0];
        Arrays.setAll(unified, c -> {
            Line line = table.components[c].line;
            return new StarkWidth(
                    atom.shell(line.lower()),
                    atom.shell(line.upper()),
                    atom.element().mass());
        });
    }

    /** Takes in the gas as it is now. */
    public void update() {
        relativeFwhm = LineWidths.FWHM_PER_SIGMA * table.relativeSigma(gas.heavyTemperature, gas.turbulentSpeed);
        plasma = stark.plasmaFactor(gas.electronDensity, gas.electronTemperature);
        speedFactor = byAtoms ? Math.pow(gas.heavyTemperature, 0.3) : 0;
        for (int c = 0; c < unified.length; c++) {
            double density = table.components[c].wings ? gas.electronDensity : 0;
            unified[c].setPlasma(density, gas.electronTemperature, gas.heavyTemperature);
        }
    }

    /** In m. */
    public double gaussianFwhm(LineTable.Radiator line) {
        return relativeFwhm * line.wavelength;
    }

    /** In m. */
    public double lorentzianFwhm(LineTable.Radiator line) {
        return line.naturalFwhm + line.starkFwhm * plasma + line.atomFwhm(gas.populations[0], speedFactor);
    }

    /** The rate in 1/s of the decays and collisions that make a component's atoms forget the photon that they absorbed. */
    double dephasing(int c) {
        LineTable.Component line = table.components[c];
        double byCharges = line.starkFwhm * plasma / line.fwhmPerDamping;
        if (elastic != null) {
            byCharges = elastic.damping(atom, line.line, gas.electronDensity, gas.electronTemperature);
        } else if (unified.length > 0) {
            unified[c].evaluate(WING * gaussianFwhm(line) / line.fwhmPerDamping);
            byCharges = 2 * unified[c].real;
        }
        return atom.decayRate(line.line.upper())
                + byCharges
                + line.atomFwhm(gas.populations[0], speedFactor) / line.fwhmPerDamping;
    }

    /** Writes a component's profile, of about unit area, at offsets in m. */
    public void values(int c, double[] offsets, double[] out) {
        LineTable.Component line = table.components[c];
        if (unified.length == 0) {
            profile.values(offsets, gaussianFwhm(line), lorentzianFwhm(line), out);
            return;
        }
        StarkWidth width = unified[c];
        double perDoppler = LineWidths.FWHM_PER_SIGMA / (Math.sqrt(2) * gaussianFwhm(line));
        double damping = perDoppler * (line.naturalFwhm + line.atomFwhm(gas.populations[0], speedFactor)) / 2;
        double perMetre = 1 / line.fwhmPerDamping;
        double perRate = perDoppler * line.fwhmPerDamping;
        double peak = perDoppler / Math.sqrt(Math.PI);
        for (int k = 0; k < offsets.length; k++) {
            width.evaluate(offsets[k] * perMetre);
            out[k] = peak
                    * Voigt.function(
                            damping + perRate * width.real, perDoppler * offsets[k] - perRate * width.imaginary);
        }
    }
}
