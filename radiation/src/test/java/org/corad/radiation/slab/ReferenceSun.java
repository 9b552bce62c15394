package org.corad.radiation.slab;

import static org.corad.core.Constants.ATOMIC_MASS_UNIT;
import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.light.BoundFree;
import org.corad.core.light.Continuum;
import org.corad.core.light.FreeFree;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.Absorber;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.line.AtomBroadening;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.transfer.Side;
import org.corad.testing.ReferenceData;
import org.corad.testing.ReferenceData.Row;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/** FAL-C with the atom and the background that Lightweaver's tables were computed with. */
public final class ReferenceSun {
    private static final double RYDBERG_ENERGY = 2.1798741e-18;
    private static final double[] TEMPERATURES = {3000, 5000, 7000, 10_000, 20_000, 30_000};

    public final Atmosphere atmosphere = Atmosphere.read(ReferenceData.path("atmosphere/atmosphere.csv"));
    public final Atom atom;

    private final List<Row> levels = table("atom_levels");
    private final List<Row> lines = table("atom_lines");
    private final List<Row> collisions = table("atom_collisions");

    public ReferenceSun() {
        var element = new Element("H", 1.007975 * ATOMIC_MASS_UNIT, 1, 1);
        Atom.Builder builder = Atom.builder("H_6", element, 2.17868824e-18);
        levels.forEach(
                row -> builder.level(new Level(row.text("shell"), row.number("energy_J"), row.number("weight"))));
        lines.forEach(row ->
                builder.dipoleLine((int) row.number("lower") - 1, (int) row.number("upper") - 1, row.number("f")));
        atom = builder.build();
    }

    public static List<Row> table(String name) {
        return ReferenceData.table("../atmosphere/" + name + ".csv");
    }

    public Optics optics(boolean partial, boolean moving) {
        BoundFree boundFree = (unused, level, energy) -> {
            Row row = levels.get(level);
            double edge = atom.bindingEnergy(level);
            return energy < edge
                    ? 0
                    : row.number("edge_cross_section_m2")
                            * Math.pow(edge / energy, 3)
                            * seaton(edge, energy)
                            / seaton(edge, edge);
        };
        Optics optics = Optics.of(Continuum.of(atom, boundFree, FreeFree.karzasLatter()))
                .withTransferredLines(atom.lines())
                .withRange(22.794e-9, 5e-6)
                .withAngles(5)
                .withProfile(LineProfile.voigt())
                .withStark(StarkBroadening.sutton())
                .withAtomBroadening(vanDerWaals())
                .withBackground(negativeIon())
                .withContinuumScattering(true)
                .withPartialRedistribution(partial)
                .withDopplerShifts(moving);
        for (Line line : atom.lines()) {
            optics = optics.withWindow(line, row(line).number("half_window_m"));
        }
        return optics;
    }

    /** Held beyond four times the edge's energy, where the reference ends and the expansion would turn negative. */
    private static double seaton(double edge, double energy) {
        double x = Math.min(energy, 4 * edge) / RYDBERG_ENERGY;
        double s = edge / RYDBERG_ENERGY / x;
        return 1 + 0.1728 * Math.cbrt(x) * (1 - 2 * s) - 0.0496 * Math.cbrt(x * x) * (1 - 2.0 / 3 * s * (1 - s));
    }

    private Row row(Line line) {
        return lines.stream()
                .filter(row -> row.number("lower") == line.lower() + 1 && row.number("upper") == line.upper() + 1)
                .findFirst()
                .orElseThrow();
    }

    private AtomBroadening vanDerWaals() {
        return new AtomBroadening() {
            private static final long serialVersionUID = 1;

            @Override
            public double resonance(Atom unused, Line line) {
                return 0;
            }

            @Override
            public double vanDerWaals(Atom unused, Line line) {
                return row(line).number("c_vdw_m3_per_s_K0.3");
            }
        };
    }

    private static Absorber negativeIon() {
        List<Row> bound = table("hminus_bound_free");
        double[] nodes =
                bound.stream().mapToDouble(row -> row.number("wavelength_m")).toArray();
        UnivariateFunction detachment = new SplineInterpolator()
                .interpolate(
                        nodes,
                        bound.stream()
                                .mapToDouble(row -> row.number("cross_section_m2"))
                                .toArray());
        double[][] free = table("hminus_free_free").stream()
                .map(row ->
                        row.cells().stream().mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new);
        return (wavelength, atoms, electrons, temperature) -> {
            double kT = BOLTZMANN * temperature;
            double crossSection = wavelength < nodes[nodes.length - 1] ? Math.max(0, detachment.value(wavelength)) : 0;
            double ions = Math.pow(PLANCK * PLANCK / (2 * Math.PI * ELECTRON_MASS * kT), 1.5)
                    / 4
                    * Math.exp(0.754 * ELECTRON_VOLT / kT);
            int row = 1;
            while (row < free.length - 1 && free[row][0] < wavelength) {
                row++;
            }
            double along = (wavelength - free[row - 1][0]) / (free[row][0] - free[row - 1][0]);
            double theta = 10 * Math.max(0.5, Math.min(1.99999, 5040 / temperature)) - 4;
            int column = (int) theta;
            double coefficient = 0;
            for (int corner = 0; corner < 4; corner++) {
                coefficient += free[row - 1 + corner / 2][column + corner % 2]
                        * (corner / 2 == 0 ? 1 - along : along)
                        * (corner % 2 == 0 ? column + 1 - theta : theta - column);
            }
            return atoms * electrons * (ions * crossSection * -Math.expm1(-HC / wavelength / kT) + kT * coefficient);
        };
    }

    /** Statistical equilibrium with the tabulated collisions. */
    public LevelBalance balance() {
        var coefficients = new UnivariateFunction[6][6];
        for (Row row : collisions) {
            coefficients[(int) row.number("lower") - 1][(int) row.number("upper") - 1] = new SplineInterpolator()
                    .interpolate(
                            Arrays.stream(TEMPERATURES).map(Math::log).toArray(),
                            row.cells().stream()
                                    .skip(2)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray());
        }
        return Balances.of(
                atom,
                (lower, upper, temperature) -> Math.sqrt(temperature)
                        * coefficients[lower][upper].value(Math.log(Math.min(temperature, 30_000))));
    }

    /** The largest relative errors: of populations from 500 km up to 10,000 K, of Hα, and of Lyman α's integral and centre. */
    public double[] errors(Slab slab, String name) {
        double[] errors = {0, 0, 0, Double.NaN};
        List<Row> populations = table("populations_" + name);
        for (int point = 0; point < populations.size(); point++) {
            PlasmaState gas = slab.states().get(point);
            for (int s = 0;
                    s <= 5 && atmosphere.grid().coordinate(point) > 500e3 && atmosphere.temperature(point) < 1e4;
                    s++) {
                double own = s < 5 ? gas.population(s) : gas.ionDensity();
                errors[0] = Math.max(
                        errors[0],
                        Math.abs(own / populations.get(point).number(s < 5 ? "n" + (s + 1) + "_m3" : "np_m3") - 1));
            }
        }
        EmergentSpectrum spectrum = slab.spectrum();
        double[][] balmer = profiles(spectrum, name, 1, 1.6e-9);
        for (int k = 0; k < balmer[0].length; k++) {
            errors[1] = Math.max(errors[1], Math.abs(balmer[2][k] / balmer[1][k] - 1));
        }
        double[][] lyman = profiles(spectrum, name, 0, 0.7e-9);
        double[] integrals = new double[3];
        for (int k = 1; k < lyman[0].length; k++) {
            for (int curve = 1; curve <= 2; curve++) {
                integrals[curve] += (lyman[0][k] - lyman[0][k - 1]) * (lyman[curve][k] + lyman[curve][k - 1]);
            }
            errors[3] = Math.abs(lyman[0][k]) < 1e-13 ? Math.abs(lyman[2][k] / lyman[1][k] - 1) : errors[3];
        }
        errors[2] = Math.abs(integrals[2] / integrals[1] - 1);
        return errors;
    }

    /** Offsets from the centre of the first line of a series, with the table's intensities and the spectrum's. */
    private double[][] profiles(EmergentSpectrum spectrum, String name, int lower, double reach) {
        double centre = row(atom.line(lower, lower + 1).orElseThrow()).number("wavelength_m");
        List<Row> rows = table("intensity_" + name).stream()
                .filter(row -> Math.abs(row.number("wavelength_m") - centre) < reach)
                .toList();
        double[] offsets = rows.stream()
                .mapToDouble(row -> row.number("wavelength_m") - centre)
                .toArray();
        double own =
                spectrum.optics().atom().line(lower, lower + 1).orElseThrow().wavelength();
        return new double[][] {
            offsets,
            rows.stream().mapToDouble(row -> row.number("intensity_W_m3_sr")).toArray(),
            spectrum.intensity(
                    Side.HIGH,
                    1,
                    Arrays.stream(offsets).map(offset -> own + offset).toArray())
        };
    }
}
