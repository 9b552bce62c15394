package org.corad.radiation.internal.cell;

import org.corad.core.internal.Require;
import org.corad.radiation.ExtraContinuum;

/** A caller's continuum, whose values are checked before the transfer can spread a bad one to every cell. */
public record CheckedContinuum(ExtraContinuum continuum) implements ExtraContinuum {
    @Override
    public Sampled on(double[] wavelengths) {
        Sampled sampled = continuum.on(wavelengths.clone());
        return (point, opacity, emissivity) -> {
            sampled.add(point, opacity, emissivity);
            for (int k = 0; k < wavelengths.length; k++) {
                if (!(opacity[k] >= 0 && emissivity[k] >= 0 && opacity[k] + emissivity[k] < Double.POSITIVE_INFINITY)) {
                    String where = " with the extra continuum, at point " + point + " and " + wavelengths[k] + " m";
                    Require.nonNegative("opacity" + where, opacity[k], "1/m");
                    Require.nonNegative("emissivity" + where, emissivity[k], "W/(m4 sr)");
                }
            }
        };
    }
}
