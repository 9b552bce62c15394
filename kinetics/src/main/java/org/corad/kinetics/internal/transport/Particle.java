package org.corad.kinetics.internal.transport;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.corad.core.atom.Element;
import org.corad.kinetics.collision.MomentumTransfer;

/**
 * A heavy species as transport sees it: with all its levels, which collide alike.
 *
 * @param symbol that of its element, or H2; an isotope of hydrogen is H
 * @param mass in kg; an ion's holds the electron that moves with it
 */
public record Particle(String symbol, double mass, boolean charged) implements Serializable {
    /** Returns each element's atom and then its ion, and last H2 if there may be any. */
    public static List<Particle> of(List<Element> elements, boolean molecules) {
        List<Particle> particles = new ArrayList<>();
        for (Element element : elements) {
            String symbol = element.isHydrogen() ? "H" : element.symbol();
            particles.add(new Particle(symbol, element.mass(), false));
            particles.add(new Particle(symbol, element.mass(), true));
        }
        if (molecules) {
            particles.add(new Particle("H2", 2 * elements.get(0).mass(), false));
        }
        return List.copyOf(particles);
    }

    String name() {
        return charged ? symbol + "+" : symbol;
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
