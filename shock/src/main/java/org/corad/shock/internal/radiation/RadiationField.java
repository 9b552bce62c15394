package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.HC;

import java.io.Serializable;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;
import org.corad.shock.internal.grid.CellGrid;

/** What a result keeps of a transfer solution. */
public final class RadiationField implements Serializable {
    private static final long serialVersionUID = 1;

    public final Optics optics;

    /** By cell and wavelength, in W/(m³ sr). */
    public final double[][] meanIntensity;

    /** By face, in W/m², inside the spectral range. */
    public final double[] flux;

    /** By cell, in W/m³, at all wavelengths. */
    public final double[] loss;

    /** By face up to the shock's: the net flux upstream of photons that ionize the ground state, in 1/(m² s). */
    public final double[] ionizingFlux;

    /** Takes the optics with all their levels. */
    public RadiationField(FlowRadiation radiation, Optics optics, CellGrid grid) {
        this.optics = optics;
        GasTransfer transfer = radiation.transfer();
        SpectralGrid spectrum = radiation.optics().grid();
        meanIntensity = new double[grid.size()][spectrum.size()];
        flux = new double[grid.size() + 1];
        loss = new double[grid.size()];
        flux[0] = transfer.flux(0);
        for (int cell = 0; cell < grid.size(); cell++) {
            transfer.meanIntensity(cell, meanIntensity[cell]);
            flux[cell + 1] = transfer.flux(cell + 1);
            loss[cell] = (flux[cell + 1] - flux[cell]) / grid.width(cell) + transfer.untransferredLoss(cell);
        }
        ionizingFlux = new double[grid.shock() + 1];
        double[] spectralFlux = new double[spectrum.size()];
        double edge = optics.atom().edgeWavelength(0);
        for (int face = 0; face <= grid.shock(); face++) {
            transfer.spectralFlux(face, spectralFlux);
            for (int k = 0; k < spectrum.size() && spectrum.wavelength(k) < edge; k++) {
                ionizingFlux[face] -= spectralFlux[k] * spectrum.weight(k) * spectrum.wavelength(k) / HC;
            }
        }
    }
}
