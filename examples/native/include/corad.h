/* CoRad for C and C++: a two-temperature plasma in a flow solver's cells. The manual's page "C, Fortran and Python" has more.
 *
 * Units are SI. A batch is cells that follow each other in one array, and each array comes with its length in doubles.
 * Any thread may make any call on any gas, but for corad_destroy. A call that fails has changed no array.
 */
#ifndef CORAD_H
#define CORAD_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct corad_gas corad_gas;

typedef enum {
  CORAD_OK = 0,
  CORAD_BAD_INPUT = 1,     /* a null pointer, a wrong length, a bad option, or a cell that is no gas */
  CORAD_NOT_CONVERGED = 2, /* a stiff step found no way on */
  CORAD_NO_JAVA = 3,       /* no JVM or no corad.jar, the JVM did not start, or the process is a child of fork */
  CORAD_FAILED = 4,        /* anything else, such as too little memory */
  CORAD_WARNING = 5        /* from corad_check alone */
} corad_status;

/* The message of this thread's last call, in UTF-8: empty if it succeeded. It names the cell, from 0, and lasts until the next call. */
const char *corad_message(void);

/* Makes a gas from options of the corad command, such as "--model mel:3 --composition solar", and from these:
 * --light none|thin|trapped, --reduced-spectrum 48|64|FILE, and --tolerance for the stiff step. The first call starts a JVM, or
 * joins the process's. */
corad_status corad_create(const char *options, corad_gas **gas);
void corad_destroy(corad_gas *gas);

/* A cell holds partial densities, then energies; the last two are the electrons' and the whole internal energy. */
corad_status corad_sizes(const corad_gas *gas, size_t *variables, size_t *densities, size_t *levels);
corad_status corad_name(const corad_gas *gas, int variable, char *name, size_t room);

/* For each partial density: kg/mol and J/kg. */
corad_status corad_constants(const corad_gas *gas, double *molar_masses, size_t masses_length, double *formation_energies,
                             size_t energies_length);

/* Writes cells in chemical equilibrium. */
corad_status corad_equilibrium(const corad_gas *gas, const double *pressures, size_t pressures_length,
                               const double *temperatures, size_t temperatures_length, double *cells, size_t length);

/* Primitives stand as a cell's variables do: mass fractions, any group energies in J/kg, then T_e and T_h. */
corad_status corad_from_primitives(const corad_gas *gas, const double *densities, size_t densities_length,
                                   const double *primitives, size_t primitives_length, double *cells, size_t length);
corad_status corad_to_primitives(const corad_gas *gas, const double *cells, size_t length, double *primitives,
                                 size_t primitives_length);

/* CORAD_GAS_LAW_VALUES for each cell. The speed of sound and the heat capacities, in J/(kg K), are frozen. */
enum {
  CORAD_DENSITY, CORAD_PRESSURE, CORAD_HEAVY_TEMPERATURE, CORAD_ELECTRON_TEMPERATURE, CORAD_SOUND_SPEED,
  CORAD_CV, CORAD_CP, CORAD_ELECTRON_CV, CORAD_GAS_LAW_VALUES
};
corad_status corad_gas_law(const corad_gas *gas, const double *cells, size_t length, double *values, size_t values_length);

/* For each cell: the derivative of its pressure by each variable; and the enthalpy of each partial density, in J/kg. */
corad_status corad_pressure_derivatives(const corad_gas *gas, const double *cells, size_t length, double *derivatives,
                                        size_t derivatives_length);
corad_status corad_enthalpies(const corad_gas *gas, const double *cells, size_t length, double *enthalpies,
                              size_t enthalpies_length);

/* The rate of each variable. A cell's Jacobian is stored row by row: [i * variables + j] = d source_i / d variable_j. */
corad_status corad_sources(const corad_gas *gas, const double *cells, size_t length, double *sources, size_t sources_length);
corad_status corad_jacobians(const corad_gas *gas, const double *cells, size_t length, double *sources,
                             size_t sources_length, double *jacobians, size_t jacobians_length);

/* A stiff step of any length, in place and at constant volume. */
corad_status corad_advance(const corad_gas *gas, double *cells, size_t length, double seconds);

/* CORAD_TRANSPORT_VALUES for each cell. */
enum {
  CORAD_VISCOSITY, CORAD_HEAVY_CONDUCTIVITY, CORAD_ELECTRON_CONDUCTIVITY, CORAD_ELECTRICAL_CONDUCTIVITY,
  CORAD_TRANSPORT_VALUES
};
corad_status corad_transport(const corad_gas *gas, const double *cells, size_t length, double *coefficients,
                             size_t coefficients_length);

/* What ambipolar diffusion carries of each variable, from each variable's gradient along one direction. */
corad_status corad_diffusion(const corad_gas *gas, const double *cells, size_t length, const double *gradients,
                             size_t gradients_length, double *fluxes, size_t fluxes_length);

/* The main element's coefficient at each electron temperature, in m3/s; three-body recombination in m6/s. Levels count
 * from 0. Ionization does not read `to`, nor recombination `from`. */
typedef enum {
  CORAD_EXCITATION, CORAD_DEEXCITATION, CORAD_IONIZATION, CORAD_THREE_BODY_RECOMBINATION, CORAD_RADIATIVE_RECOMBINATION
} corad_process;
corad_status corad_rates(const corad_gas *gas, corad_process process, int from, int to, const double *temperatures,
                         size_t length, double *coefficients, size_t coefficients_length);

/* The population of each of the main element's levels, in 1/m3. */
corad_status corad_populations(const corad_gas *gas, const double *cells, size_t length, double *populations,
                               size_t populations_length);

/* Radiation that the host transfers, on the nodes of --reduced-spectrum or else on the full grid. Values by node stand at
 * [cell * nodes + node]. In thick cells pass the operators: by node, the mean intensity that a cell makes in itself for each
 * unit of its source function, from 0 to 1. NULL with length 0 gives the plain rates, which need far shorter steps there. */
corad_status corad_node_count(const corad_gas *gas, size_t *nodes);

/* Each node's vacuum wavelength and weight, in m. An integral over wavelength is the weighted sum over the nodes. */
corad_status corad_nodes(const corad_gas *gas, double *wavelengths, size_t wavelengths_length,
                         double *weights, size_t weights_length);

/* In 1/m and W/(m4 sr). */
corad_status corad_opacities(const corad_gas *gas, const double *cells, size_t length,
                             double *opacities, size_t opacities_length, double *emissivities, size_t emissivities_length);

/* Operators for a host that has none, from each cell's least width in m. */
corad_status corad_local_operators(const corad_gas *gas, const double *opacities, size_t opacities_length,
                                   const double *widths, size_t widths_length, double *operators, size_t operators_length);

/* As corad_sources and corad_jacobians, in each cell's mean intensities in W/(m3 sr). They replace --light. */
corad_status corad_radiative_sources(const corad_gas *gas, const double *cells, size_t length,
                                     const double *mean_intensities, size_t intensities_length,
                                     const double *operators, size_t operators_length, double *sources, size_t sources_length);
corad_status corad_radiative_jacobians(const corad_gas *gas, const double *cells, size_t length,
                                       const double *mean_intensities, size_t intensities_length,
                                       const double *operators, size_t operators_length,
                                       double *sources, size_t sources_length, double *jacobians, size_t jacobians_length);

/* As corad_advance. The heating closes the energy, unless it is NULL with length 0: for each cell, minus the divergence of
 * your flux in W/m3. The cell then gains just that, less its untransferred loss. */
corad_status corad_radiative_advance(const corad_gas *gas, double *cells, size_t length,
                                     const double *mean_intensities, size_t intensities_length,
                                     const double *operators, size_t operators_length,
                                     const double *heating, size_t heating_length, double seconds);

/* What each cell loses beside your transfer, in W/m3: by lines without nodes, and by the elements after the main one. */
corad_status corad_untransferred_losses(const corad_gas *gas, const double *cells, size_t length,
                                        const double *mean_intensities, size_t intensities_length,
                                        double *losses, size_t losses_length);

/* For a host without a spectrum: one photo-ionization rate a cell in 1/s, and one heating rate in W, each for an atom of the
 * main element in its ground state. The heating is what the electrons get beyond the ionization energy. They add to --light. */
corad_status corad_photoionized_sources(const corad_gas *gas, const double *cells, size_t length,
                                        const double *rates, size_t rates_length, const double *heating, size_t heating_length,
                                        double *sources, size_t sources_length);
corad_status corad_photoionized_jacobians(const corad_gas *gas, const double *cells, size_t length,
                                          const double *rates, size_t rates_length,
                                          const double *heating, size_t heating_length, double *sources, size_t sources_length,
                                          double *jacobians, size_t jacobians_length);
corad_status corad_photoionized_advance(const corad_gas *gas, double *cells, size_t length,
                                        const double *rates, size_t rates_length, const double *heating, size_t heating_length,
                                        double seconds);

/* Returns CORAD_WARNING if a cell stands outside the physics, or outside what its reduced spectrum was trained on. The message
 * has a line for each way. Not for a hot loop. */
corad_status corad_check(const corad_gas *gas, const double *cells, size_t length);

#ifdef __cplusplus
}
#endif

#endif
