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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the collisions and the continuum. */
final class RateOptions {
    private enum Impact {
        DRAWIN,
        SEMI_EMPIRICAL,
        JOHNSON,
        JOHNSON_BY_ORBITAL,
        VRIENS_SMEETS;

        ElectronImpact rates() {
            return switch (this) {
                case DRAWIN -> ElectronImpact.drawin();
                case SEMI_EMPIRICAL -> ElectronImpact.semiEmpirical();
                case JOHNSON_BY_ORBITAL -> ElectronImpact.johnsonByOrbital();
                case JOHNSON -> ElectronImpact.johnson();
                case VRIENS_SMEETS -> ElectronImpact.vriensSmeets();
            };
        }
    }

    private enum Mixing {
        ON,
        OFF
    }

    private enum Formulas {
        KRAMERS,
        KARZAS_LATTER
    }

    @Option(
            names = "--collisions",
            paramLabel = "RATES",
            description = "By electrons: drawin or semi-empirical; for hydrogen also johnson, johnson-by-orbital or"
                    + " vriens-smeets (default: by preset).")
    private @Nullable Impact impact;

    @Option(
            names = "--atom-impact",
            paramLabel = "RATES",
            description = "By atoms: none, drawin or glass-liu, perhaps with :FACTOR, or two-step:SLOPE in m2/eV"
                    + " (default: by preset; argon brings its own).")
    private @Nullable AtomImpactName atomImpact;

    @Option(
            names = "--l-mixing",
            paramLabel = "on|off",
            description = "By protons, among hydrogen's orbitals (default: by preset).")
    private @Nullable Mixing mixing;

    @Mixin
    private CrossSectionOptions crossSections = new CrossSectionOptions();

    @Option(
            names = "--continuum",
            paramLabel = "FORMULAS",
            description = "kramers, or karzas-latter for exact Gaunt factors (default: by preset).")
    private @Nullable Formulas formulas;

    @Option(
            names = "--elastic-cross-section",
            paramLabel = "M2",
            description = "Electron-atom momentum transfer; built in for hydrogen, helium and argon.")
    private @Nullable String elasticCrossSection;

    private @Nullable Collisions inelastic;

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

    /** The collisions, which may lack elastic scattering. */
    Collisions inelastic(PhysicsOptions physics) {
        if (inelastic == null) {
            inelastic = crossSections.apply(formulas(physics), physics);
        }
        return inelastic;
    }

    boolean isDrawinByDefault(PhysicsOptions physics) {
        return impact == null
                && physics.atom().element().isHydrogen()
                && inelastic(physics).electronImpact().equals(ElectronImpact.drawin());
    }

    private Collisions formulas(PhysicsOptions physics) {
        Atom atom = physics.atom();
        Collisions collisions = physics.preset().collisions(atom);
        if (impact != null) {
            if (!atom.element().isHydrogen()
                    && !collisions.electronImpact().equals(ElectronImpact.johnson())
                    && impact != Impact.DRAWIN
                    && impact != Impact.SEMI_EMPIRICAL) {
                throw new IllegalArgumentException("--collisions " + Choices.word(impact)
                        + " is for He+ and hydrogen only; use drawin or semi-empirical for " + atom);
            }
            collisions = collisions.withElectronImpact(impact.rates());
        }
        if (atomImpact != null) {
            collisions = collisions.withAtomImpact(atomImpact.rates());
            if (atomImpact.text().startsWith("glass-liu")
                    && !atom.element().symbol().equals("Ar")) {
                physics.note("--atom-impact glass-liu was measured in argon, and is only a guess for " + atom);
            }
        }
        if (mixing != null) {
            collisions = collisions.withProtonMixing(mixing == Mixing.ON);
            if (mixing == Mixing.ON && !collisions.hasProtonMixing()) {
                physics.noteIgnored("it needs hydrogen's orbitals, as --atom orbitals:N has them", "--l-mixing");
            }
        }
        if (physics.isAtomFromFiles() && crossSections.isEmpty()) {
            noteFormulas(collisions, physics);
        }
        return collisions;
    }

    private static void noteFormulas(Collisions collisions, PhysicsOptions physics) {
        Atom atom = collisions.atom();
        long pairs = (long) atom.levelCount() * (atom.levelCount() - 1) / 2;
        long forbidden = pairs
                - atom.lines().stream()
                        .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                        .count();
        ElectronImpact rates = collisions.electronImpact();
        physics.note("the files give no collisions; the " + rates + " formulas stand in"
                + (rates.equals(ElectronImpact.drawin()) && forbidden > 0
                        ? ", and may be a thousand times too low for the " + forbidden + " of " + pairs
                                + " pairs of levels that have no dipole line, which --collisions semi-empirical mends"
                        : ""));
    }

    Collisions collisions(PhysicsOptions physics) {
        Collisions collisions = inelastic(physics);
        if (elasticCrossSection != null) {
            double crossSection = Quantity.CROSS_SECTION.parse("--elastic-cross-section", elasticCrossSection);
            if (crossSection > 1e-15) {
                throw new IllegalArgumentException("--elastic-cross-section '" + elasticCrossSection
                        + "' is above the 1e-15 m2 allowed; a bare number is in m2");
            }
            return collisions.withElastic(MomentumTransfer.constant(crossSection));
        }
        try {
            collisions.elastic();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "there are no elastic data for " + physics.atom()
                            + "; give its electron-atom momentum-transfer cross-section, as in --elastic-cross-section 6e-20",
                    e);
        }
        return collisions;
    }

    void addInputs(PhysicsOptions physics, Inputs inputs) {
        Collisions chosen = formulas(physics);
        inputs.put("collisions", word(chosen.electronImpact()));
        inputs.put("continuum", physics.continuum().boundFree().toString().toLowerCase(Locale.ROOT));
        if (elasticCrossSection != null) {
            inputs.put("elastic-cross-section", elasticCrossSection);
        }
        inputs.put("atom_impact", atomImpact != null ? atomImpact.text() : word(chosen.atomImpact()), "none");
        inputs.put("l_mixing", chosen.hasProtonMixing() ? "on" : "off", "off");
        crossSections.addInputs(() -> collisions(physics), inputs);
    }

    private static String word(Object rates) {
        return rates.toString().toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
