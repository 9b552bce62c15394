/* A thick slab of hydrogen cools by radiation, which this host transfers itself on 48 wavelengths.
 *
 * The transfer is by discrete ordinates in their even form: u is the mean of two opposite intensities, and flows between
 * cells as mu^2 du/dtau. That conserves energy, and stays right in cells of any thickness.
 */
#include <math.h>

#include "common.h"

enum { CELLS = 40, NODES = 48, ANGLES = 3, STEPS = 500 };
static const double WIDTH = 25, STEP = 2e-5; /* m and s */
static const double PI = 3.14159265358979323846;

static double opacity[CELLS][NODES], emissivity[CELLS][NODES], intensity[CELLS][NODES], operator[CELLS][NODES];

/* Adds one direction's part to a node's mean intensities and local operators. All that lies to one side of a cell acts on it
 * as a source and a leak, which a sweep from that side gathers. */
static void sweep(int node, double mu, double weight) {
  double source[2][CELLS], leak[2][CELLS];
  for (int side = 0; side < 2; side++) {
    double carried = 0, conductance = mu, depth = 0; /* of the dark boundary */
    for (int step = 0; step < CELLS; step++) {
      int i = side ? CELLS - 1 - step : step;
      double thickness = opacity[i][node] * WIDTH;
      double passing = 1 / (1 + conductance * (depth + thickness / 2) / (mu * mu));
      source[side][i] = carried * passing;
      leak[side][i] = conductance * passing;
      carried = source[side][i] + emissivity[i][node] * WIDTH;
      conductance = leak[side][i] + thickness;
      depth = thickness / 2;
    }
  }
  for (int i = 0; i < CELLS; i++) {
    double thickness = opacity[i][node] * WIDTH, all = thickness + leak[0][i] + leak[1][i];
    intensity[i][node] += weight * (emissivity[i][node] * WIDTH + source[0][i] + source[1][i]) / all;
    operator[i][node] = fmin(1, operator[i][node] + weight * thickness / all);
  }
}

int main(void) {
  const double cosines[ANGLES] = {0.5 - sqrt(0.15), 0.5, 0.5 + sqrt(0.15)}, shares[ANGLES] = {5 / 18.0, 8 / 18.0, 5 / 18.0};
  static double cells[CELLS * MOST_VARIABLES], law[CELLS][CORAD_GAS_LAW_VALUES];
  double pressure = 150, temperature = 12000, wavelengths[NODES], weights[NODES], radiated = 0;
  corad_gas *gas;
  size_t size = open_gas("--model mel:3 --reduced-spectrum 48", &gas), length = CELLS * size, values = CELLS * NODES;
  must(corad_nodes(gas, wavelengths, NODES, weights, NODES));
  for (int i = 0; i < CELLS; i++) {
    must(corad_equilibrium(gas, &pressure, 1, &temperature, 1, cells + i * size, size));
  }
  double before = cells[size - 1];

  for (int step = 0; step < STEPS; step++) {
    double heating[CELLS] = {0};
    must(corad_opacities(gas, cells, length, *opacity, values, *emissivity, values));
    for (int k = 0; k < NODES; k++) {
      for (int i = 0; i < CELLS; i++) {
        intensity[i][k] = operator[i][k] = 0;
      }
      for (int angle = 0; angle < ANGLES; angle++) {
        sweep(k, cosines[angle], shares[angle]);
      }
      for (int i = 0; i < CELLS; i++) {
        heating[i] += 4 * PI * weights[k] * (opacity[i][k] * intensity[i][k] - emissivity[i][k]);
      }
    }
    must(corad_radiative_advance(gas, cells, length, *intensity, values, *operator, values, heating, CELLS, STEP));
    for (int i = 0; i < CELLS; i++) {
      radiated -= heating[i] * WIDTH * STEP;
    }
  }

  must(corad_gas_law(gas, cells, length, *law, CELLS * CORAD_GAS_LAW_VALUES));
  printf("%.6g J/m2 radiated, of %.6g\n", radiated, before * WIDTH * CELLS);
  for (int i = 0; i < CELLS; i++) {
    printf("%.1f K at %.1f m\n", law[i][CORAD_ELECTRON_TEMPERATURE], (i + 0.5) * WIDTH);
  }
  corad_destroy(gas);
  return 0;
}
