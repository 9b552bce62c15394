package org.corad.examples.options;

import java.util.Locale;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.examples.output.Inputs;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.collision.MomentumTransfer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the collisions and the continuum. */
final class RateOptions {
    private enum Impact {
        DRAWIN,
        JOHNSON,
        VRIENS_SMEETS;

        ElectronImpact rates() {
            return switch (this) {
                case DRAWIN -> ElectronImpact.drawin();
                case JOHNSON -> ElectronImpact.johnson();
                case VRIENS_SMEETS -> ElectronImpact.vriensSmeets();
            };
        }
    }

    private enum Formulas {
        KRAMERS,
        KARZAS_LATTER
    }

    @Option(
            names = "--collisions",
            paramLabel = "RATES",
            description = "drawin, johnson or vriens-smeets (default: by preset).")
    private @Nullable Impact impact;

    @Option(
            names = "--continuum",
            paramLabel = "FORMULAS",
            description = "kramers, or karzas-latter for exact Gaunt factors (default: by preset).")
    private @Nullable Formulas formulas;

    @Option(
            names = "--elastic-cross-section",
            paramLabel = "M2",
            description = "Electron-atom momentum transfer; a model of any element but hydrogen needs it.")
    private @Nullable String elasticCrossSection;

    Continuum continuum(PhysicsOptions physics) {
        Atom atom = physics.atom();
        Continuum continuum = formulas == null
                ? physics.preset().continuum(atom)
                : formulas == Formulas.KRAMERS ? Continuum.kramers(atom) : Continuum.karzasLatter(atom);
        if (physics.isAtomFromFiles()) {
            physics.note("the files give no photo-ionization; the hydrogenic cross-sections of " + continuum.boundFree()
                    + " stand in");
        }
        return continuum;
    }

    /** The rates of a preset give way to Drawin's for an element that they do not cover. */
    ElectronImpact electronImpact(PhysicsOptions physics) {
        Atom atom = physics.atom();
        boolean hydrogen = atom.requireNeutral().element().isHydrogen();
        if (impact != null && impact != Impact.DRAWIN && !hydrogen) {
            throw new IllegalArgumentException(
                    "--collisions " + Choices.word(impact) + " is for hydrogen only; use drawin for " + atom);
        }
        ElectronImpact rates = impact != null
                ? impact.rates()
                : hydrogen ? physics.preset().electronImpact() : ElectronImpact.drawin();
        if (physics.isAtomFromFiles()) {
            long pairs = (long) atom.levelCount() * (atom.levelCount() - 1) / 2;
            long allowed = atom.lines().stream()
                    .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                    .count();
            physics.note("the files give no collisions; " + rates + "'s formulas stand in"
                    + (rates.equals(ElectronImpact.drawin())
                            ? ", and give only rough rates for the " + (pairs - allowed) + " of " + pairs
                                    + " pairs of levels that have no dipole line"
                            : ""));
        }
        return rates;
    }

    Collisions collisions(PhysicsOptions physics) {
        Atom atom = physics.atom();
        Collisions collisions = Collisions.of(atom, electronImpact(physics));
        if (elasticCrossSection != null) {
            double crossSection = Quantity.CROSS_SECTION.parse("--elastic-cross-section", elasticCrossSection);
            if (crossSection > 1e-15) {
                throw new IllegalArgumentException("--elastic-cross-section '" + elasticCrossSection
                        + "' is above the 1e-15 m2 allowed; a bare number is in m2");
            }
            return collisions.withElastic(MomentumTransfer.constant(crossSection));
        }
        if (!atom.element().isHydrogen()) {
            throw new IllegalArgumentException("there are no elastic data for " + atom
                    + "; give its electron-atom momentum-transfer cross-section, as in --elastic-cross-section 6e-20");
        }
        return collisions;
    }

    void addInputs(PhysicsOptions physics, Inputs inputs) {
        inputs.put("collisions", electronImpact(physics).toString().toLowerCase(Locale.ROOT));
        inputs.put("continuum", physics.continuum().boundFree().toString().toLowerCase(Locale.ROOT));
        if (elasticCrossSection != null) {
            inputs.put("elastic-cross-section", elasticCrossSection);
        }
    }
}
