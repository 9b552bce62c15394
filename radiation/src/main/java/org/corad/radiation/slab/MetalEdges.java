package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.Metal;
import org.corad.core.internal.Require;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Composition;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.Optics;

/**
 * The bound-free absorption of neutral metals in Saha-Boltzmann equilibrium, which darkens a cool star's ultraviolet:
 * the lowest terms of Al, Mg, Si, C, S and Fe. Give {@link #wavelengths} to {@link Optics#withExtraEdges}.
 *
 * <p>Each cross-section is a power of the wavelength down to 0.7 of its edge, and falls as λ³ from there. The powers were
 * fitted to the tables of RH's model atoms (Uitenbroek, ApJ 557, 389, 2001), which take all but iron's from the Opacity
 * Project's TOPbase. Resonances are smoothed over.
 */
public final class MetalEdges {
    private static final double FITTED = 0.7;

    /** A term's energy in 1/cm and weight; its edge in nm; and there its cross-section in 1e-22 m², with its power. */
    private record Edge(
            String element, double wavenumber, double weight, double nanometres, double megabarns, double power) {
        double wavelength() {
            return 1e-9 * nanometres;
        }

        double crossSection(double wavelength) {
            double ratio = wavelength / wavelength();
            return 1e-22
                    * megabarns
                    * Math.pow(Math.max(ratio, FITTED), power)
                    * Math.pow(Math.min(1, ratio / FITTED), 3);
        }

        /** The atoms in this term, in 1/m³. */
        double population(double nuclei, double electrons, double temperature) {
            Metal metal = Metal.ALL.stream()
                    .filter(each -> each.symbol().equals(element))
                    .findFirst()
                    .orElseThrow();
            double kT = BOLTZMANN * temperature;
            double ionsPerAtom = 2
                    * metal.ionWeight()
                    / metal.atomWeight()
                    / electrons
                    * Math.pow(2 * Math.PI * ELECTRON_MASS * kT / (PLANCK * PLANCK), 1.5)
                    * Math.exp(-metal.ionizationVolts() * ELECTRON_VOLT / kT);
            return nuclei / (1 + ionsPerAtom) * weight / metal.atomWeight() * Math.exp(-100 * HC * wavenumber / kT);
        }
    }

    private static final List<Edge> EDGES = List.of(
            new Edge("Al", 75, 6, 207.45, 76.1, 5.65),
            new Edge("Mg", 0, 1, 162.16, 1.77, 5.91),
            new Edge("Mg", 21_891, 9, 251.39, 15.4, 3.57),
            new Edge("Mg", 35_051, 3, 375.69, 83, 0.64),
            new Edge("Si", 150, 9, 152.01, 81.2, 3.89),
            new Edge("Si", 6299, 5, 167.69, 35.3, -2.48),
            new Edge("Si", 15_394, 1, 197.86, 11.2, -2.11),
            new Edge("C", 30, 9, 110.09, 18.3, 0.84),
            new Edge("C", 10_193, 5, 123.96, 20.1, -1.81),
            new Edge("C", 21_648, 1, 144.48, 8.48, -3.04),
            new Edge("S", 196, 9, 119.96, 19, -3.03),
            new Edge("S", 9239, 5, 134.55, 106, 2.61),
            new Edge("Fe", 0, 25, 157.53, 3.23, 2.46),
            new Edge("Fe", 6928, 35, 176.83, 5, 3),
            new Edge("Fe", 11_976, 21, 194.16, 3, 3),
            new Edge("Fe", 17_550, 15, 217.72, 3, 3),
            new Edge("Fe", 19_370, 68, 226.7, 1.65, 3), // two terms
            new Edge("Fe", 20_641, 21, 233.43, 1.03, 3),
            new Edge("Fe", 23_266, 70, 248.67, 3.45, 3),
            new Edge("Fe", 25_899, 25, 266.09, 1.82, 3),
            new Edge("Fe", 26_875, 35, 273.19, 2.68, 3));

    private MetalEdges() {}

    /** Returns the vacuum wavelengths in m of the edges of a composition's metals. */
    public static double[] wavelengths(Composition composition) {
        return edges(composition).stream().mapToDouble(Edge::wavelength).toArray();
    }

    /**
     * Returns their continuum in an atmosphere of hydrogen, at its temperatures and electron densities.
     *
     * @throws IllegalArgumentException if the composition has no hydrogen
     */
    public static ExtraContinuum in(Atmosphere atmosphere, Composition composition) {
        Require.positive("abundance of hydrogen in " + composition, composition.abundance("H"), "");
        return wavelengths -> {
            List<Edge> edges = edges(composition);
            int points = atmosphere.grid().size();
            double[][] opacities = new double[points][wavelengths.length];
            for (Edge edge : edges) {
                double[] crossSections = Arrays.stream(wavelengths)
                        .takeWhile(wavelength -> wavelength < edge.wavelength())
                        .map(edge::crossSection)
                        .toArray();
                for (int point = 0; point < points; point++) {
                    double nuclei = composition.abundance(edge.element()) * atmosphere.heavyDensity(point);
                    double atoms =
                            edge.population(nuclei, atmosphere.electronDensity(point), atmosphere.temperature(point));
                    for (int k = 0; k < crossSections.length; k++) {
                        opacities[point][k] += atoms * crossSections[k];
                    }
                }
            }
            return (point, opacity, emissivity) -> {
                for (int k = 0; k < wavelengths.length && opacities[point][k] > 0; k++) {
                    double boltzmann = Math.exp(-HC / (wavelengths[k] * BOLTZMANN * atmosphere.temperature(point)));
                    opacity[k] += opacities[point][k] * (1 - boltzmann);
                    emissivity[k] += opacities[point][k] * boltzmann * Planck.intensityPerOccupation(wavelengths[k]);
                }
            };
        };
    }

    private static List<Edge> edges(Composition composition) {
        return EDGES.stream()
                .filter(edge -> composition.abundance(edge.element()) > 0)
                .toList();
    }
}
