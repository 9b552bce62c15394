package org.corad.kinetics.thermo;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.internal.transport.GasTransport;

/**
 * The transport coefficients of a plasma of frozen composition, at any ionization and two temperatures. A flow solver
 * takes them from a {@link org.corad.kinetics.cell.CellTransport}, which gives diffusion too.
 *
 * @param viscosity in Pa s
 * @param heavyConductivity of heat along the gradient of T_h, with the rotation and vibration of H2, in W/(m K)
 * @param electronConductivity of heat along the gradient of T_e, with no current flowing, in W/(m K)
 * @param electricalConductivity in S/m
 */
public record Transport(
        double viscosity, double heavyConductivity, double electronConductivity, double electricalConductivity)
        implements Serializable {
    /** Returns those of a plasma. Excited atoms collide as the ground state does, and there is no magnetic field. */
    public static Transport of(PlasmaState plasma) {
        double[] values = new double[GasTransport.COEFFICIENTS];
        GasTransport.of(plasma).coefficients(values, 0);
        return new Transport(values[0], values[1], values[2], values[3]);
    }

    /** Returns a warning if a plasma's coefficients rest on collision integrals outside the range of their fits. */
    public static List<Warning> warnings(PlasmaState plasma) {
        return new Warnings()
                .check(
                        WarningKind.TRANSPORT_RANGE,
                        GasTransport.of(plasma).heavy.outsideFits(),
                        "the viscosity, conduction and diffusion of the heavy particles are extrapolated",
                        "")
                .toList();
    }
}
