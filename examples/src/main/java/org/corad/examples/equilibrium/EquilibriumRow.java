package org.corad.examples.equilibrium;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.thermo.Equilibrium;
import org.corad.kinetics.thermo.Transport;

/** One state of the table: its numbers by column, in order. */
record EquilibriumRow(double pressure, Map<String, Double> values, Map<String, Double> fractions) {
    static EquilibriumRow of(double pressure, Equilibrium state) {
        PlasmaState gas = state.plasma();
        Transport frozen = Transport.of(gas);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("T_K", state.temperature());
        values.put("pressure_Pa", pressure);
        values.put("density_kg_m3", gas.massDensity());
        values.put("electron_density_m3", gas.electronDensity());
        values.put("enthalpy_J_kg", state.enthalpy());
        values.put("entropy_J_kg_K", state.entropy());
        values.put("cp_J_kg_K", state.heatCapacityAtConstantPressure());
        values.put("sound_speed_m_s", state.soundSpeed());
        values.put("viscosity_Pa_s", frozen.viscosity());
        values.put("thermal_conductivity_W_m_K", state.thermalConductivity());
        values.put("electrical_conductivity_S_m", frozen.electricalConductivity());
        values.put("cv_J_kg_K", state.heatCapacityAtConstantVolume());
        values.put("internal_energy_J_kg", state.internalEnergy());
        values.put("frozen_sound_speed_m_s", gas.frozenSoundSpeed());
        values.put("heavy_conductivity_W_m_K", frozen.heavyConductivity());
        values.put("electron_conductivity_W_m_K", frozen.electronConductivity());
        values.put("ionization_degree", gas.ionizationDegree());
        values.put("levels", (double) gas.atom().levelCount());
        Map<String, Double> fractions = new LinkedHashMap<>();
        gas.speciesDensities().forEach((name, density) -> {
            values.put("n_" + name + "_m3", density);
            fractions.put(name, density / (gas.particleDensity() + gas.electronDensity()));
        });
        fractions.put("electrons", gas.electronMoleFraction());
        return new EquilibriumRow(pressure, values, fractions);
    }

    double get(String column) {
        return Objects.requireNonNull(values.get(column), column);
    }
}
