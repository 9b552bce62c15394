package org.corad.core.light;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Line;
import org.corad.core.internal.Require;

/** Radiative rates that a transfer solver overwrites, place by place, without allocating. One thread owns them. */
public final class MutableRadiativeRates extends RadiativeRates {
    private static final long serialVersionUID = 1;

    /** Starts optically thin, with only the given lines of the continuum's atom radiating. */
    public MutableRadiativeRates(Continuum continuum, List<Line> lines) {
        super(continuum.atom(), lines, continuum.thinTable());
        Arrays.fill(factors, 1);
        for (int k = 0; k < downward.length; k++) {
            Require.inRange("upper level of a line", lines.get(k).upper(), 1, atom.levelCount() - 1);
            downward[k] = lines.get(k).einsteinA();
        }
    }

    /** Sets the absorptions per lower atom and the decays per upper atom, in 1/s, of an index into {@link #lines}. */
    public void setLine(int line, double upwardRate, double downwardRate) {
        upward[line] = Require.finite("upward rate", upwardRate, "1/s");
        downward[line] = Require.finite("downward rate", downwardRate, "1/s");
    }

    /** Sets a level's photo-ionizations per atom in 1/s, and the heat they give the electrons in W per atom. */
    public void setPhotoionization(int level, double rate, double heating) {
        photoionization[level] = Require.finite("photo-ionization rate", rate, "1/s");
        photoheating[level] = Require.finite("photo-heating", heating, "W");
    }

    /**
     * Sets the factors on {@link Continuum#recombination} and {@link Continuum#recombinationCooling} for a level: below
     * 1 where photons are trapped, above 1 where captures are induced.
     */
    public void setRecombination(int level, double numberFactor, double energyFactor) {
        factors[level] = Require.finite("recombination factor", numberFactor, "");
        factors[atom.levelCount() + level] = Require.finite("recombination energy factor", energyFactor, "");
    }

    /** Sets the factor on {@link Continuum#freeFreeCooling}, and the absorbed power per electron and ion in W m³. */
    public void setFreeFree(double emissionFactor, double heating) {
        factors[2 * atom.levelCount()] = Require.finite("free-free factor", emissionFactor, "");
        freeFreeHeating = Require.finite("free-free heating", heating, "W m3");
    }

    @Override
    public RadiativeRates snapshot() {
        var copy = new RadiativeRates(atom, lines, table);
        System.arraycopy(upward, 0, copy.upward, 0, upward.length);
        System.arraycopy(downward, 0, copy.downward, 0, downward.length);
        System.arraycopy(photoionization, 0, copy.photoionization, 0, photoionization.length);
        System.arraycopy(photoheating, 0, copy.photoheating, 0, photoheating.length);
        System.arraycopy(factors, 0, copy.factors, 0, factors.length);
        copy.freeFreeHeating = freeFreeHeating;
        return copy;
    }
}
