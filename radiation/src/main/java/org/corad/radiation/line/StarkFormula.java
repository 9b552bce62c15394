package org.corad.radiation.line;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.PLANCK;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;
import org.corad.radiation.internal.numerics.StarkWidth;

/** The published Stark widths. */
enum StarkFormula implements StarkBroadening {
    COWLEY("Cowley"),
    SUTTON("Sutton"),
    UNIFIED("unified"),
    NONE("none");

    private final String label;

    StarkFormula(String label) {
        this.label = label;
    }

    @Override
    public double lineFactor(Atom atom, Line line) {
        return switch (this) {
            case COWLEY ->
                10
                        * Math.PI
                        / 3
                        * Math.pow(PLANCK / (2 * Math.PI * ELECTRON_MASS), 2)
                        * Math.pow(atom.effectiveShell(line.upper()), 4);
            case SUTTON, UNIFIED -> sutton(atom, line);
            case NONE -> 0;
        };
    }

    @Override
    public double plasmaFactor(double electronDensity, double electronTemperature) {
        Require.nonNegative("electron density", electronDensity, "1/m3");
        Require.positive("electron temperature", electronTemperature, "K");
        return switch (this) {
            case COWLEY -> electronDensity / Math.sqrt(8 * BOLTZMANN * electronTemperature / (Math.PI * ELECTRON_MASS));
            case SUTTON, UNIFIED -> Math.pow(electronDensity, 2.0 / 3);
            case NONE -> 0;
        };
    }

    @Override
    public double profile(Atom atom, Line line, double electronDensity, double temperature, double offset) {
        double lorentzian = StarkBroadening.super.profile(atom, line, electronDensity, temperature, offset);
        if (this != UNIFIED || lorentzian == 0) {
            return lorentzian;
        }
        var width = new StarkWidth(
                atom.shell(line.lower()),
                atom.shell(line.upper()),
                atom.element().mass());
        width.setPlasma(electronDensity, temperature, temperature);
        double perMetre = 1 / LineWidths.lorentzianFwhm(line, 1);
        width.evaluate(offset * perMetre);
        return perMetre * Voigt.profile(offset * perMetre - width.imaginary, 0, width.real);
    }

    private double sutton(Atom atom, Line line) {
        if (!atom.element().isHydrogen()) {
            throw new IllegalArgumentException(
                    (this == SUTTON ? "Sutton's" : "the unified") + " Stark width holds for hydrogen only, not for "
                            + atom.element().symbol() + "; use Cowley's");
        }
        double lower = atom.shell(line.lower());
        double upper = atom.shell(line.upper());
        return 4 * Math.PI * 0.425 * 6.0e-5 * (upper - lower == 1 ? 0.642 : 1) * (upper * upper - lower * lower);
    }

    @Override
    public String toString() {
        return label;
    }
}
