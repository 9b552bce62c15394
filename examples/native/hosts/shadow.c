/* A beam of ionizing light crosses neutral hydrogen in two dimensions, and a dense cloud casts a shadow. The transfer is by
 * upwind sweeps in eight directions of the plane, which suits cells that are thin or that hardly emit.
 */
#include <math.h>
#include <string.h>

#include "common.h"

enum { NX = 24, NY = 16, CELLS = NX * NY, NODES = 48, DIRECTIONS = 8, STEPS = 400, VALUES = CELLS * NODES };
static const double WIDTH = 1e4, STEP = 1e-5; /* m and s */
static const double PI = 3.14159265358979323846;
static const double HC = 6.62607015e-34 * 299792458, BOLTZMANN = 1.380649e-23, AVOGADRO = 6.02214076e23; /* the SI's own */
static const double EDGE = 91.18e-9, STAR = 40000, DILUTION = 2.5e-5;

static double cells[CELLS * MOST_VARIABLES], opacity[CELLS][NODES], emissivity[CELLS][NODES], intensity[CELLS][NODES];

/* Adds one direction's part to a node's mean intensities. Returns the intensity that enters less that which leaves, summed over
 * the faces of the box, each with its cosine. */
static double sweep(int node, int direction, double entering) {
  double cx = cos(2 * PI * direction / DIRECTIONS), cy = sin(2 * PI * direction / DIRECTIONS), ax = fabs(cx), ay = fabs(cy);
  double below[NX] = {0}, net = NY * ax * entering;
  for (int row = 0; row < NY; row++) {
    double beside = entering;
    for (int column = 0; column < NX; column++) {
      int i = (cy < 0 ? NY - 1 - row : row) * NX + (cx < 0 ? NX - 1 - column : column);
      beside = below[column] = (ax * beside + ay * below[column] + emissivity[i][node] * WIDTH) / (ax + ay + opacity[i][node] * WIDTH);
      intensity[i][node] += beside / DIRECTIONS;
      net -= (column == NX - 1 ? ax * beside : 0) + (row == NY - 1 ? ay * beside : 0);
    }
  }
  return net;
}

int main(void) {
  corad_gas *gas;
  size_t size, densities, levels;
  double wavelengths[NODES], weights[NODES], masses[MOST_VARIABLES], energies[MOST_VARIABLES], photons = 0, ions = 0;
  must(corad_create("--model mel:3 --reduced-spectrum 48", &gas));
  must(corad_sizes(gas, &size, &densities, &levels));
  must(corad_constants(gas, masses, densities, energies, densities));
  must(corad_nodes(gas, wavelengths, NODES, weights, NODES));
  size_t ion = densities - 2;
  for (int i = 0; i < CELLS; i++) {
    double temperature = 3000, nuclei = hypot(i % NX - 7.5, i / NX - 7.5) < 3 ? 1e19 : 3e15;
    double pressure = nuclei * BOLTZMANN * temperature;
    must(corad_equilibrium(gas, &pressure, 1, &temperature, 1, cells + i * size, size));
    ions -= cells[i * size + ion] * AVOGADRO / masses[ion] * WIDTH * WIDTH;
  }

  for (int step = 0; step < STEPS; step++) {
    must(corad_opacities(gas, cells, CELLS * size, *opacity, VALUES, *emissivity, VALUES));
    memset(intensity, 0, sizeof intensity);
    for (int k = 0; k < NODES; k++) {
      double photon = HC / wavelengths[k], ionizes = wavelengths[k] < EDGE;
      double beam = ionizes * DILUTION * DIRECTIONS * 2 * HC * 299792458 / pow(wavelengths[k], 5) / expm1(photon / (BOLTZMANN * STAR));
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        photons += sweep(k, direction, direction == 0 ? beam : 0) * ionizes * 4 * PI / DIRECTIONS * weights[k] / photon * WIDTH * STEP;
      }
    }
    must(corad_radiative_advance(gas, cells, CELLS * size, *intensity, VALUES, NULL, 0, NULL, 0, STEP));
  }

  double degrees[CELLS];
  for (int i = 0; i < CELLS; i++) {
    const double *cell = cells + i * size;
    ions += cell[ion] * AVOGADRO / masses[ion] * WIDTH * WIDTH;
    degrees[i] = cell[ion] / (cell[0] + cell[ion]);
    printf("%c%s", " .:+#"[(int)fmin(4, 5 * degrees[i])], i % NX == NX - 1 ? "|\n" : "");
  }
  double shaded = degrees[8 * NX - 1], lit = degrees[2 * NX - 1];
  printf("Ionized: %.3g in the shadow and %.3g beside it. Ions made over photons absorbed: %.4f\n", shaded, lit, ions / photons);
  corad_destroy(gas);
  return !(lit > 0.8 && shaded < 0.01 && fabs(ions / photons - 1) < 0.01);
}
