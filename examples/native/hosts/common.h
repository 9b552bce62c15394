/* What the C hosts share. */
#include <corad.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_VARIABLES = 64 };

static inline void must(corad_status status) {
  if (status != CORAD_OK) {
    fprintf(stderr, "error %d: %s\n", status, corad_message());
    exit(1);
  }
}

/* Returns the number of variables in a cell. */
static inline size_t open_gas(const char *options, corad_gas **gas) {
  size_t size, densities, levels;
  must(corad_create(options, gas));
  must(corad_sizes(*gas, &size, &densities, &levels));
  return size;
}

/* Gas of 20 Pa and 6000 K whose heavy particles a shock has just heated. */
static inline void shocked_cell(const corad_gas *gas, size_t size, double heavy_temperature, double *cell) {
  double pressure = 20, temperature = 6000, primitives[MOST_VARIABLES], law[CORAD_GAS_LAW_VALUES];
  must(corad_equilibrium(gas, &pressure, 1, &temperature, 1, cell, size));
  must(corad_gas_law(gas, cell, size, law, CORAD_GAS_LAW_VALUES));
  must(corad_to_primitives(gas, cell, size, primitives, size));
  primitives[size - 1] = heavy_temperature;
  must(corad_from_primitives(gas, &law[CORAD_DENSITY], 1, primitives, size, cell, size));
}

static inline double seconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}
