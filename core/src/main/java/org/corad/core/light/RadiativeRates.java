package org.corad.core.light;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;

/**
 * What the light at one place does to an atom, as rates that are linear in the populations: two for each line that
 * radiates, four for each level's continuum, and free-free cooling.
 *
 * <p>The factories here return immutable rates. A transfer solver writes into {@link MutableRadiativeRates}.
 */
public sealed class RadiativeRates implements Serializable permits MutableRadiativeRates {
    private static final long serialVersionUID = 1;

    final Atom atom;
    final List<Line> lines;
    final LogTable table;
    final double[] upward;
    final double[] downward;
    final double[] photoionization;
    final double[] photoheating;

    /** Multiplies the table, entry by entry. */
    final double[] factors;

    double freeFreeHeating;

    RadiativeRates(Atom atom, List<Line> lines, LogTable table) {
        this.atom = atom;
        this.lines = List.copyOf(lines);
        this.table = table;
        upward = new double[lines.size()];
        downward = new double[lines.size()];
        photoionization = new double[atom.levelCount()];
        photoheating = new double[atom.levelCount()];
        factors = new double[ContinuumRates.size(atom)];
    }

    /** Returns rates that are all zero: collisions alone act. */
    public static RadiativeRates none(Atom atom) {
        return new RadiativeRates(atom, List.of(), new LogTable(ContinuumRates.size(atom), 3, (t, zeros) -> {}));
    }

    /** Returns the optically thin limit, case A: every line and continuum radiates, and nothing is absorbed. */
    public static RadiativeRates thin(Continuum continuum) {
        return escaping(continuum, line -> 1, level -> 1);
    }

    /** Returns case B: lines and captures that end on the ground state are reabsorbed on the spot; the rest is thin. */
    public static RadiativeRates caseB(Continuum continuum) {
        return escaping(
                continuum,
                line -> line.lower() == 0 && line.kind() == Line.Kind.ELECTRIC_DIPOLE ? 0 : 1,
                level -> level == 0 ? 0 : 1);
    }

    /**
     * Returns spontaneous rates reduced by escape factors, each from 0 (trapped) to 1 (thin). Free-free light is thin.
     *
     * @param lineEscape the fraction of each line's photons that leaves
     * @param continuumEscape by level index, the fraction of recombination photons that leaves
     */
    public static RadiativeRates escaping(
            Continuum continuum, ToDoubleFunction<Line> lineEscape, IntToDoubleFunction continuumEscape) {
        Atom atom = continuum.atom();
        var rates = new MutableRadiativeRates(continuum, atom.lines());
        for (int k = 0; k < atom.lines().size(); k++) {
            Line line = atom.lines().get(k);
            String name = "escape factor of line " + line.upper() + " to " + line.lower();
            rates.setLine(k, 0, line.einsteinA() * Require.inRange(name, lineEscape.applyAsDouble(line), 0, 1, ""));
        }
        for (int level = 0; level < atom.levelCount(); level++) {
            String name = "continuum escape factor of level " + level;
            double escape = Require.inRange(name, continuumEscape.applyAsDouble(level), 0, 1, "");
            rates.setRecombination(level, escape, escape);
        }
        return rates.snapshot();
    }

    /**
     * Returns the rates in an isotropic field {@code J = dilution B(T)}, induced processes included.
     *
     * @param radiationTemperature in K
     * @param dilution from 0 (thin) to 1 (a black-body cavity)
     */
    public static RadiativeRates planck(Continuum continuum, double radiationTemperature, double dilution) {
        Require.positive("radiation temperature", radiationTemperature, "K");
        Require.inRange("dilution", dilution, 0, 1, "");
        Atom atom = continuum.atom();
        MilneIntegrals integrals = continuum.integrals().inField(radiationTemperature, dilution);
        var rates = new RadiativeRates(atom, atom.lines(), Continuum.tabulate(atom, integrals));
        DoubleUnaryOperator field = energy -> dilution * Planck.occupation(energy, radiationTemperature);
        for (int k = 0; k < rates.upward.length; k++) {
            Line line = atom.lines().get(k);
            boolean pair = line.kind() == Line.Kind.TWO_PHOTON;
            double absorption = pair ? TwoPhoton.absorption(line.energy(), field) : field.applyAsDouble(line.energy());
            rates.upward[k] = line.einsteinA() * absorption * atom.weight(line.upper()) / atom.weight(line.lower());
            rates.downward[k] = line.einsteinA() * (pair ? TwoPhoton.emission(line.energy(), field) : 1 + absorption);
        }
        for (int level = 0; level < atom.levelCount(); level++) {
            rates.photoionization[level] = integrals.photoionization(level, 0);
            rates.photoheating[level] = integrals.photoionization(level, 1);
        }
        Arrays.fill(rates.factors, 1);
        return rates;
    }

    /** Returns the atom that these rates are for. */
    public final Atom atom() {
        return atom;
    }

    /** Returns the lines that radiate. {@link #upward} and {@link #downward} take an index into this list. */
    public final List<Line> lines() {
        return lines;
    }

    /** Returns a line's absorptions per atom in its lower level, in 1/s. */
    public final double upward(int line) {
        return upward[line];
    }

    /** Returns a line's spontaneous and induced decays per atom in its upper level, in 1/s. */
    public final double downward(int line) {
        return downward[line];
    }

    /** Returns the photo-ionizations per atom in a level, in 1/s. */
    public final double photoionization(int level) {
        return photoionization[level];
    }

    /** Returns the thermal energy that those photo-ionizations give the electrons, in W per atom in the level. */
    public final double photoheating(int level) {
        return photoheating[level];
    }

    /** Writes recombination and free-free cooling in this light, at an electron temperature in K. Allocates nothing. */
    public final void continuum(double electronTemperature, ContinuumRates out) {
        out.fill(table, Require.positive("electron temperature", electronTemperature, "K"), factors, freeFreeHeating);
    }

    /** Returns immutable rates with the present values: this object, unless it is mutable. */
    public RadiativeRates snapshot() {
        return this;
    }
}
