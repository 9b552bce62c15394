package org.corad.radiation.internal.reduction;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.cell.Layer;
import org.corad.radiation.internal.emergent.MovingGas;
import org.jspecify.annotations.Nullable;

/** A quantity whose range a reduced spectrum remembers. */
public enum Measure {
    HEAVY_TEMPERATURE("T_heavy_K", "heavy temperature in K", PlasmaState::heavyTemperature),
    ELECTRON_TEMPERATURE("T_electron_K", "electron temperature in K", PlasmaState::electronTemperature),
    DENSITY("nuclei_m3", "density of nuclei in 1/m3", PlasmaState::nucleusDensity),
    COLUMN("column_m2", "column of nuclei in 1/m2", null),
    ENTERING("entering_W_m2", "flux that enters in W/m2", null);

    /** Its name in a file. */
    public final String key;

    public final String words;

    /** Absent if only a whole layer has it. */
    @SuppressWarnings("ImmutableEnumChecker") // a method reference
    private final @Nullable ToDoubleFunction<PlasmaState> ofGas;

    Measure(String key, String words, @Nullable ToDoubleFunction<PlasmaState> ofGas) {
        this.key = key;
        this.words = words;
        this.ofGas = ofGas;
    }

    /** Returns its value in one gas, if it has one there. */
    public DoubleStream in(PlasmaState gas) {
        return ofGas == null ? DoubleStream.empty() : DoubleStream.of(ofGas.applyAsDouble(gas));
    }

    /** Returns its values in a layer. */
    public DoubleStream in(MovingGas gas, SpectralGrid grid) {
        Layer layer = gas.layer();
        return switch (this) {
            case COLUMN ->
                DoubleStream.of(IntStream.range(0, gas.stages().size())
                        .mapToDouble(point -> gas.stages().get(point).get(0).nucleusDensity()
                                * layer.grid().width(point))
                        .sum());
            case ENTERING ->
                DoubleStream.of(Math.PI
                        * grid.integrate(Arrays.stream(grid.wavelengths())
                                .map(at -> layer.low().intensity(at, 2.0 / 3)
                                        + layer.high().intensity(at, 2.0 / 3))
                                .toArray()));
            default -> gas.stages().stream().flatMapToDouble(stages -> in(stages.get(0)));
        };
    }
}
