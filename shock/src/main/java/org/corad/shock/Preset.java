package org.corad.shock;

import java.util.ArrayList;
import java.util.List;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.radiation.Optics;
import org.corad.radiation.OtherLines;
import org.corad.radiation.line.AtomBroadening;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;

/** A consistent choice of all the physics. */
public enum Preset {
    /** The paper's physics with its faults mended: 40 shells, Drawin, Kramers, nine lines and a conservative jump. */
    STANDARD,

    /** The paper as printed: its 94 states, its range of 600 to 20000 Å and its jump. */
    PAPER,

    /**
     * For matching measurements: {@link Collisions#recommended}, higher ions, exact Gaunt factors, all lines, exact Voigt profiles,
     * broadening by atoms and Doppler shifts in the rates; for hydrogen also its unified Stark profiles, partial
     * redistribution, and the transfer of the Balmer series up to Hε.
     */
    REFINED;

    /** Returns the preset's hydrogen atom. */
    public Atom atom() {
        return this == PAPER ? Hydrogen.fineStructure() : Hydrogen.shells(40);
    }

    /** Returns the electron-impact rates of the preset's own atom. */
    public ElectronImpact electronImpact() {
        return this == REFINED ? ElectronImpact.johnson() : ElectronImpact.drawin();
    }

    /** Returns the bound-free and free-free processes of an atom. */
    public Continuum continuum(Atom atom) {
        return this == REFINED ? Continuum.karzasLatter(atom) : Continuum.kramers(atom);
    }

    /** Returns the lines, profiles and spectral range for an atom. */
    public Optics optics(Atom atom) {
        return optics(continuum(atom));
    }

    /** Returns the preset's lines, profiles and spectral range with another continuum. */
    public Optics optics(Continuum continuum) {
        Optics optics = Optics.of(continuum);
        return switch (this) {
            case STANDARD -> optics;
            case PAPER -> optics.withRange(600e-10, 20_000e-10);
            case REFINED -> refine(optics);
        };
    }

    private static Optics refine(Optics standard) {
        Atom atom = standard.atom();
        Optics optics = standard.withOtherLines(OtherLines.ESCAPE_FACTOR)
                .withProfile(LineProfile.voigt())
                .withAtomBroadening(AtomBroadening.aliGriemUnsold())
                .withDopplerShifts(true);
        if (!atom.element().isHydrogen()) {
            return optics;
        }
        List<Line> lines = new ArrayList<>(standard.transferredLines());
        atom.lines().stream()
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE && atom.shell(line.lower()) == 2)
                .filter(line -> atom.shell(line.upper()) > 2 && atom.shell(line.upper()) <= 7)
                .forEach(lines::add);
        return optics.withTransferredLines(lines)
                .withStark(StarkBroadening.unified())
                .withPartialRedistribution(true);
    }

    /**
     * Returns an atom's collisions. The paper has no argon or helium, so with any preset the built-in argon and any ion have the
     * recommended rates, and the built-in helium those of the electrons.
     */
    public Collisions collisions(Atom atom) {
        if (this == REFINED || atom.charge() > 0 || atom.equals(Argon.atom())) {
            return Collisions.recommended(atom);
        }
        boolean isHelium = atom.element().equals(Helium.ELEMENT)
                && atom.equals(Helium.shells(Math.min(atom.shell(atom.levelCount() - 1), Helium.MAX_SHELLS)));
        return Collisions.of(atom, isHelium ? ElectronImpact.semiEmpirical() : electronImpact());
    }

    /** Returns the state-to-state model of an atom with the preset's collisions. */
    public KineticModel model(Atom atom) {
        return StateToState.of(collisions(atom));
    }

    /** Returns the jump relations. */
    public Jump jump() {
        return this == PAPER ? Jump.PUBLISHED : Jump.CONSERVATIVE;
    }
}
