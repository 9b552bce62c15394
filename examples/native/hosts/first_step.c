/* Heats a cell of solar gas as a shock would, and lets it ionize. */
#include <corad.h>
#include <stdio.h>

int main(void) {
  corad_gas *gas;
  size_t size, densities, levels;
  double pressure = 20, temperature = 5000, cell[64], primitives[64], law[CORAD_GAS_LAW_VALUES];
  int failed = corad_create("--composition solar --model mel:3 --light trapped", &gas)
      || corad_sizes(gas, &size, &densities, &levels)
      || corad_equilibrium(gas, &pressure, 1, &temperature, 1, cell, size)
      || corad_gas_law(gas, cell, size, law, CORAD_GAS_LAW_VALUES)
      || corad_to_primitives(gas, cell, size, primitives, size);
  if (!failed) {
    primitives[size - 1] = 40000; /* the heavy temperature */
    failed = corad_from_primitives(gas, &law[CORAD_DENSITY], 1, primitives, size, cell, size)
        || corad_advance(gas, cell, size, 5e-3)
        || corad_gas_law(gas, cell, size, law, CORAD_GAS_LAW_VALUES);
  }
  if (failed) {
    fprintf(stderr, "%s\n", corad_message());
    return 1;
  }
  printf("T_h = %.0f K, T_e = %.0f K\n", law[CORAD_HEAVY_TEMPERATURE], law[CORAD_ELECTRON_TEMPERATURE]);
  corad_destroy(gas);
  return !(law[CORAD_HEAVY_TEMPERATURE] < 15000 && law[CORAD_ELECTRON_TEMPERATURE] > 7000);
}
