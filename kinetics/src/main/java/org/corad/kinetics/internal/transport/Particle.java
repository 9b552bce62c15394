package org.corad.kinetics.internal.transport;

import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.SpeciesTable;
import org.corad.kinetics.collision.MomentumTransfer;

/**
 * A heavy species as transport sees it: with all its levels, which collide alike.
 *
 * @param symbol that of its element, or H2; an isotope of hydrogen is H
 * @param mass in kg; an ion's holds the electrons that move with it
 */
record Particle(String symbol, double mass, int charge) implements Serializable {
    static Particle of(SpeciesTable.Kind kind) {
        String symbol = List.of("D", "T").contains(kind.symbol()) ? "H" : kind.symbol();
        return new Particle(symbol, kind.mass() + kind.charge() * ELECTRON_MASS, kind.charge());
    }

    boolean charged() {
        return charge > 0;
    }

    String name() {
        return symbol + "+".repeat(charge);
    }

    /** An element without data of its own scatters electrons as hydrogen does: it too has a loosely bound one. */
    MomentumTransfer scattering() {
        return switch (symbol) {
            case "H2" -> MomentumTransfer.molecularHydrogen();
            case "He" -> MomentumTransfer.helium();
            case "Ar" -> MomentumTransfer.argon();
            default -> MomentumTransfer.bruno();
        };
    }
}
