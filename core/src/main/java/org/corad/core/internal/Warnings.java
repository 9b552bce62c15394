package org.corad.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;

/** Collects a result's warnings: of each kind the worst, in the order of the kinds. One thread owns it. */
public final class Warnings {
    private final Map<WarningKind, Warning> worst = new HashMap<>();

    /** Warns if a value is beyond its kind's limit. The remedy is empty unless it would mend the fault. */
    public Warnings check(WarningKind kind, double value, String finding, String remedy) {
        Warning earlier = worst.get(kind);
        if (kind.isBeyond(value) && (earlier == null || value > earlier.value() == kind.isUpperLimit())) {
            worst.put(kind, new Warning(kind, value, finding, remedy));
        }
        return this;
    }

    /** Adds the warnings of a part of the result. */
    public Warnings addAll(List<Warning> warnings) {
        warnings.forEach(each -> check(each.kind(), each.value(), each.finding(), each.remedy()));
        return this;
    }

    /** Checks an electron temperature in K against the range of the rates. */
    public Warnings temperature(double electronTemperature) {
        return check(WarningKind.TOO_COLD, electronTemperature, "the gas is colder than the rates were made for", "")
                .check(WarningKind.TOO_HOT, electronTemperature, "the electrons would be relativistic", "");
    }

    /** Checks that a gas without molecules would have none in equilibrium at its heavy temperature. */
    public Warnings molecules(PlasmaState gas, String remedy) {
        return gas.atom().element().isHydrogen() && !gas.allowsMolecules()
                ? check(
                        WarningKind.MOLECULES,
                        GasMeasures.molecularFraction(gas),
                        "this gas would be molecular, and molecules are left out",
                        remedy)
                : this;
    }

    /** Checks that a gas has about as many electrons as ions. A trace that a flow solver's noise could hold is let be. */
    public Warnings charge(PlasmaState gas) {
        Populations heavy = Populations.of(gas);
        double noise = 1e-9 * gas.particleDensity();
        double ratio = (gas.electronDensity() + noise) / (heavy.species().charge(heavy.densities()) + noise);
        return check(
                WarningKind.NET_CHARGE,
                Math.max(ratio, 1 / ratio),
                "the gas has too " + (ratio > 1 ? "many" : "few") + " electrons for its ions",
                "give the electrons their own mass density, which is their number times the electron's mass");
    }

    /** Checks what a gas's ions and molecules leave out. */
    private void species(PlasmaState gas) {
        for (PlasmaState element : gas.elements()) {
            List<PlasmaState> stages = element.stages();
            PlasmaState last = stages.get(stages.size() - 1);
            double lost = last.ionDensity() / element.elementDensity() * NextIon.ionizedAgain(last);
            if (WarningKind.SECOND_IONIZATION.isBeyond(lost)) {
                Atom atom = last.atom();
                check(
                        NextIon.metal(atom).isPresent() ? WarningKind.METAL_IONIZATION : WarningKind.SECOND_IONIZATION,
                        lost,
                        atom.element().symbol() + "+".repeat(atom.charge() + 1)
                                + " may lose another electron, which is left out",
                        NextIon.of(atom).isPresent() ? "add the higher ions with --ions all or Mixture.withIons" : "");
            }
        }
        if (GasMeasures.isMolecular(gas)) {
            check(
                    WarningKind.HOT_MOLECULES,
                    gas.heavyTemperature(),
                    "H2 vibrates at the heavy temperature here, though it would lag, so it dissociates too soon",
                    "");
        }
    }

    /** Checks the ionizing photons in 1/(m² s) that meet a gas which flows at a speed in m/s. */
    public Warnings irradiation(PlasmaState gas, double speed, double photons) {
        return check(
                WarningKind.IRRADIATED_MOLECULES,
                GasMeasures.isMolecular(gas) ? photons / (gas.nucleusDensity() * speed) : 0,
                "ultraviolet light passes through H2, whose bands and ion are left out, so the precursor is too cold and neutral",
                "");
    }

    /** Checks that a gas in which only electrons excite and ionize has enough of them. */
    public Warnings fewElectrons(PlasmaState gas, String remedy) {
        return check(
                WarningKind.FEW_ELECTRONS,
                gas.electronDensity() / gas.nucleusDensity(),
                "atom impact is off, and there are too few electrons for electron impact alone",
                remedy);
    }

    /** Checks that a plasma is ideal, has room for its atom's levels, and has a temperature that the rates serve. */
    public Warnings plasma(PlasmaState gas) {
        species(gas);
        Atom atom = gas.atom();
        double highest = GasMeasures.highestShell(gas);
        double dissolved = 0;
        for (int level = atom.levelCount() - 1; level > 0 && atom.effectiveShell(level) > highest; level--) {
            dissolved += gas.population(level) / gas.elementDensity();
        }
        if (WarningKind.DISSOLVED_LEVELS.isBeyond(dissolved)) {
            int kept = Math.max(1, (int) highest);
            check(
                    WarningKind.DISSOLVED_LEVELS,
                    dissolved,
                    "the plasma is too dense to hold shells above " + kept,
                    atom.element().isHydrogen()
                            ? "use an atom that ends there, as --atom shells:" + kept + " does"
                            : "");
        }
        return check(
                        WarningKind.NON_IDEAL,
                        GasMeasures.loweringOverTemperature(gas),
                        "the plasma is too dense to be ideal",
                        "")
                .temperature(gas.electronTemperature());
    }

    /** Checks that the levels of an atom that radiates can decay, but for those that are truly metastable. */
    public Warnings decays(Atom atom) {
        var decays = new Decays(atom);
        List<Integer> stuck = decays.missing().stream()
                .filter(level -> !decays.mayBeMetastable(level))
                .toList();
        return check(WarningKind.NO_DECAY, stuck.size(), decays.describe(stuck), "add their lines with --lines");
    }

    /** Returns the warnings. */
    public List<Warning> toList() {
        return WarningKind.values().stream()
                .filter(worst::containsKey)
                .map(worst::get)
                .toList();
    }
}
