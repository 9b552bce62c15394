package org.corad.kinetics.internal.model;

import org.corad.core.internal.KernelChoice;
import org.corad.core.internal.LogTable;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.kernel.LevelKernel;
import org.corad.kinetics.internal.kernel.PaddedMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A fixed light folded into the sources of every level: a matrix on the populations, and a table in the electron
 * temperature for each pair of electron and ion. Threads may share it.
 */
public final class FixedRadiation {
    /** With fewer lines than this fraction of the matrix's entries, a loop over the lines is faster. */
    private static final double SPARSEST = 0.1;

    private final StateLayout layout;
    private final double[] atomColumns;
    private final PaddedMatrix matrix;
    private final LogTable perPair;

    private FixedRadiation(RadiativeRates light) {
        var own = new StateLayout(light.atom().levelCount());
        layout = own;
        atomColumns = new double[own.size() * own.size()];
        new RadiativeTerms(light.atom()).addAtomColumns(light, atomColumns);
        matrix = new PaddedMatrix(atomColumns, own.size(), own.speciesCount());
        perPair = new LogTable(own.size(), 7, (temperature, sources) -> {
            double[] state = new double[own.size()];
            state[own.ions()] = 1;
            state[own.electrons()] = 1;
            state[own.electronTemperature()] = temperature;
            new RadiativeTerms(light.atom()).addSources(state, light, sources);
        });
    }

    /** Folds an immutable light, unless it has too few lines for that to pay. */
    public static @Nullable FixedRadiation of(RadiativeRates light) {
        double levels = light.atom().levelCount();
        return light.lines().size() > SPARSEST * levels * levels ? new FixedRadiation(light) : null;
    }

    /** One thread's scratch. */
    public final class Reader {
        private final KernelChoice<LevelKernel>.User kernels = LevelKernel.CHOICE.newUser();
        private final double[] ofAtoms = new double[matrix.rows];
        private final double[] values = new double[layout.size()];
        private final double[] slopes = new double[layout.size()];

        /** Adds the radiative sources, and any Jacobian. */
        public void add(double[] state, double[] sources, double @Nullable [] jacobian) {
            int size = layout.size();
            double ions = state[layout.ions()];
            double electrons = state[layout.electrons()];
            double temperature = state[layout.electronTemperature()];
            perPair.values(temperature, values);
            kernels.forWork(atomColumns.length / 4).multiply(matrix, state, ofAtoms);
            for (int row = 0; row < size; row++) {
                sources[row] += ofAtoms[row] + ions * electrons * values[row];
            }
            if (jacobian == null) {
                return;
            }
            for (int k = 0; k < atomColumns.length; k++) {
                jacobian[k] += atomColumns[k];
            }
            perPair.slopes(temperature, slopes);
            for (int row = 0; row < size; row++) {
                jacobian[row * size + layout.ions()] += electrons * values[row];
                jacobian[row * size + layout.electrons()] += ions * values[row];
                jacobian[row * size + layout.electronTemperature()] += ions * electrons * slopes[row];
            }
        }
    }
}
