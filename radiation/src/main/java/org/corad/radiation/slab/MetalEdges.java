package org.corad.radiation.slab;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.HC;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.internal.Ionization;
import org.corad.core.internal.Metal;
import org.corad.core.internal.Require;
import org.corad.core.light.BoundFree;
import org.corad.core.light.Continuum;
import org.corad.core.light.FreeFree;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Composition;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.cell.CellContinuum;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.cell.LevelSums;
import org.corad.radiation.internal.table.ContinuumTable;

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

    /** In kg: so heavy that Saha's equation has the mass of the free electron. */
    private static final double NUCLEUS = 1e-24;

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
        return EDGES.stream()
                .filter(edge -> composition.abundance(edge.element()) > 0)
                .mapToDouble(Edge::wavelength)
                .toArray();
    }

    /**
     * Returns their continuum in an atmosphere of hydrogen, at its temperatures and electron densities.
     *
     * @throws IllegalArgumentException if the composition has no hydrogen
     */
    public static ExtraContinuum in(Atmosphere atmosphere, Composition composition) {
        Require.positive("abundance of hydrogen in " + composition, composition.abundance("H"), "");
        return wavelengths -> {
            double[][] opacities = new double[atmosphere.grid().size()][wavelengths.length];
            Metal.ALL.forEach(
                    metal -> add(metal, composition.abundance(metal.symbol()), atmosphere, wavelengths, opacities));
            return (point, opacity, emissivity) -> {
                for (int k = 0; k < wavelengths.length && opacities[point][k] > 0; k++) {
                    double boltzmann = Math.exp(-HC / (wavelengths[k] * BOLTZMANN * atmosphere.temperature(point)));
                    opacity[k] += opacities[point][k] * (1 - boltzmann);
                    emissivity[k] += opacities[point][k] * boltzmann * Planck.intensityPerOccupation(wavelengths[k]);
                }
            };
        };
    }

    /** Adds the absorption of a metal's terms, without induced emission, by point and wavelength. */
    private static void add(
            Metal metal, double abundance, Atmosphere atmosphere, double[] wavelengths, double[][] opacities) {
        List<Edge> terms = EDGES.stream()
                .filter(edge -> edge.element().equals(metal.symbol()))
                .toList();
        if (terms.isEmpty() || abundance == 0) {
            return;
        }
        var element = new Element(metal.symbol(), NUCLEUS, metal.ionWeight(), 1);
        double limit = HC / terms.get(0).wavelength();
        Atom.Builder levels = Atom.builder(metal.symbol(), element, limit);
        terms.forEach(term ->
                levels.level(new Level(term.nanometres() + " nm", limit - HC / term.wavelength(), term.weight())));
        BoundFree fits = (any, level, energy) -> terms.get(level).crossSection(HC / energy);
        Optics optics = Optics.absorbing(Continuum.of(levels.build(), fits, FreeFree.kramers()));
        var gas = new Gas(optics.atom());
        var continuum = new CellContinuum(new ContinuumTable(optics, optics, wavelengths), gas);
        var sums = new LevelSums(wavelengths.length);
        double[] dark = new double[wavelengths.length];
        for (int point = 0; point < opacities.length; point++) {
            double temperature = atmosphere.temperature(point);
            double logConstant = Ionization.logConstant(
                    element, metal.atomWeight(), metal.ionizationVolts() * ELECTRON_VOLT, temperature);
            double[] stages = {0, logConstant - Math.log(atmosphere.electronDensity(point))};
            Ionization.toFractions(stages, 0, 2);
            double perWeight = abundance * atmosphere.elementDensity(point) * stages[0] / metal.atomWeight();
            for (int level = 0; level < terms.size(); level++) {
                double boltzmann = Math.exp(-100 * HC * terms.get(level).wavenumber() / (BOLTZMANN * temperature));
                gas.populations[level] = perWeight * terms.get(level).weight() * boltzmann;
            }
            continuum.add(sums, opacities[point], dark);
        }
    }
}
