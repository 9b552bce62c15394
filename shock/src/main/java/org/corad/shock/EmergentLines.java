package org.corad.shock;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.transfer.Side;

/** A shock's Balmer lines as the incoming gas sees them, by the names {@code H_alpha} to {@code H_epsilon}. Immutable. */
public final class EmergentLines implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<String> NAMES = List.of("H_alpha", "H_beta", "H_gamma", "H_delta", "H_epsilon");

    private final EmergentSpectrum spectrum;
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Map<String, Double> fluxes = new LinkedHashMap<>();

    EmergentLines(EmergentSpectrum whole) {
        Atom atom = whole.optics().atom();
        List<Line> series = atom.lines().stream()
                .filter(line -> atom.element().isHydrogen()
                        && !whole.optics().transferredLines().isEmpty())
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE && atom.shell(line.lower()) == 2)
                .filter(line -> atom.shell(line.upper()) > 2 && atom.shell(line.upper()) < 3 + NAMES.size())
                .toList();
        // The other series change nothing here, and partial redistribution would cost a transfer.
        spectrum = whole.withOptics(whole.optics().withTransferredLines(series));
        spectrum.optics().transferredLines().stream()
                .sorted(Comparator.comparingInt((Line line) -> atom.shell(line.upper()))
                        .thenComparingDouble(line -> -line.einsteinA() * atom.weight(line.upper())))
                .forEach(line -> lines.putIfAbsent(NAMES.get(atom.shell(line.upper()) - 3), line));
        lines.forEach((name, line) -> fluxes.put(name, spectrum.lineFlux(Side.LOW, line)));
    }

    /** Returns the spectrum of these lines alone over the continuum, also of those that the shock did not transfer. */
    public EmergentSpectrum spectrum() {
        return spectrum;
    }

    /** Returns the strongest component of each line that the atom and the spectral range hold. */
    public Map<String, Line> lines() {
        return new LinkedHashMap<>(lines);
    }

    /** Returns the flux in W/m² that each line adds to the continuum upstream: negative for one in absorption. */
    public Map<String, Double> fluxes() {
        return new LinkedHashMap<>(fluxes);
    }

    /** Returns each line's flux over that of Hβ: NaN unless both are in emission, and nothing without Hβ. */
    public Map<String, Double> balmerDecrement() {
        Map<String, Double> ratios = fluxes.containsKey("H_beta") ? fluxes() : new LinkedHashMap<>();
        double beta = fluxes.getOrDefault("H_beta", Double.NaN);
        ratios.replaceAll((name, flux) -> flux > 0 && beta > 0 ? flux / beta : Double.NaN);
        return ratios;
    }
}
