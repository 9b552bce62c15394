/* Bad input gives a status and a message, and the host keeps its signal handlers, its traps and its stack. */
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

static sigjmp_buf escape;

static void caught(int signal) { siglongjmp(escape, signal); }

static int signal_of(void (*action)(void)) {
  int signal = sigsetjmp(escape, 1);
  if (signal == 0) {
    action();
  }
  return signal;
}

static void divide_by_zero(void) {
  volatile double zero = 0;
  zero = 1 / zero;
}

static void interrupt(void) { raise(SIGINT); }

static void break_pipe(void) { raise(SIGPIPE); }

static void fill_stack(void) {
  volatile char large[4 << 20];
  for (size_t at = sizeof large; at > 0; at -= 1024) {
    large[at - 1] = 1;
  }
}

static void check_missing_java(void) {
  corad_gas *gas;
  setenv("CORAD_JAR", "no-such.jar", 1);
  EXPECT(says(corad_create("", &gas), CORAD_NO_JAVA, "no-such.jar") && gas == NULL);
  unsetenv("CORAD_JAR");
  char *home = getenv("JAVA_HOME") ? strdup(getenv("JAVA_HOME")) : NULL;
  setenv("JAVA_HOME", "no-such-java", 1);
  EXPECT(says(corad_create("", &gas), CORAD_NO_JAVA, "no-such-java"));
  setenv("JAVA_HOME", home ? home : "", 1);
  free(home);
}

/* A host without a handler ends by its own fault's signal, as it would without CoRad. */
static void check_plain_crash(void) {
  int status;
  if (fork() == 0) {
    corad_gas *gas;
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    open_gas("--atom shells:2", &gas);
    read_nowhere();
    _exit(0);
  }
  wait(&status);
  EXPECT(WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
}

static void check_bad_input(corad_gas *gas, size_t size) {
  corad_gas *other;
  double cells[3 * MOST_VARIABLES], before[3 * MOST_VARIABLES], out[3 * MOST_VARIABLES];
  char name[8];
  for (int k = 0; k < 3; k++) {
    shocked_cell(gas, size, 40000, cells + k * size);
  }
  EXPECT(says(corad_create("--model nonsense", &other), CORAD_BAD_INPUT, "nonsense"));
  EXPECT(says(corad_create(NULL, &other), CORAD_BAD_INPUT, "options is a null pointer"));
  EXPECT(says(corad_advance(NULL, cells, size, 1), CORAD_BAD_INPUT, "gas is a null pointer"));
  EXPECT(says(corad_sources(gas, cells, size, NULL, size), CORAD_BAD_INPUT, "sources is a null pointer"));
  EXPECT(says(corad_advance(gas, cells, size + 1, 1), CORAD_BAD_INPUT, "multiple of 8"));
  EXPECT(says(corad_advance(gas, cells, (size_t)-8, 1), CORAD_BAD_INPUT, "at most"));
  EXPECT(says(corad_transport(gas, cells, size, out, 3), CORAD_BAD_INPUT, "is 3 but must be 4"));
  EXPECT(says(corad_advance(gas, cells, size, -1), CORAD_BAD_INPUT, "time step"));
  EXPECT(says(corad_rates(gas, CORAD_EXCITATION, 0, 99, &(double){1e4}, 1, out, 1), CORAD_BAD_INPUT, "99"));
  EXPECT(says(corad_name(gas, size - 1, name, sizeof name), CORAD_BAD_INPUT, "needs 16"));
  EXPECT(corad_name(gas, 3, name, sizeof name) == CORAD_OK && strcmp(name, "H+") == 0);
  EXPECT(corad_advance(gas, NULL, 0, 1) == CORAD_OK && *corad_message() == '\0');

  cells[size + 4] = cells[size + 3]; /* the ions' mass of electrons */
  EXPECT(says(corad_check(gas, cells, 3 * size), CORAD_WARNING, "cell 1 of the batch: the gas has too many electrons"));

  cells[2 * size] = NAN;
  memcpy(before, cells, sizeof cells);
  EXPECT(says(corad_advance(gas, cells, 3 * size, 1e-5), CORAD_BAD_INPUT, "cell 2 of the batch"));
  EXPECT(says(corad_transport(gas, cells, 3 * size, out, 12), CORAD_BAD_INPUT, "cell 2 of the batch"));
  EXPECT(memcmp(before, cells, 3 * size * sizeof *cells) == 0);
}

/* Each call gives what another says of the same cell. */
static void check_every_call(corad_gas *gas, size_t size) {
  double cell[8], law[CORAD_GAS_LAW_VALUES], slopes[8], masses[5], energies[5], enthalpies[5], fluxes[8], up, down;
  shocked_cell(gas, size, 40000, cell);
  must(corad_gas_law(gas, cell, size, law, CORAD_GAS_LAW_VALUES));
  must(corad_pressure_derivatives(gas, cell, size, slopes, size));
  must(corad_constants(gas, masses, 5, energies, 5));
  must(corad_enthalpies(gas, cell, size, enthalpies, 5));
  must(corad_diffusion(gas, cell, size, (double[8]){[3] = cell[3], [4] = cell[4]}, size, fluxes, size));
  must(corad_rates(gas, CORAD_EXCITATION, 0, 1, &(double){1e4}, 1, &up, 1));
  must(corad_rates(gas, CORAD_DEEXCITATION, 1, 0, &(double){1e4}, 1, &down, 1));
  double pressure = 0, enthalpy = 0;
  for (size_t i = 0; i < size; i++) {
    pressure += slopes[i] * cell[i];
    enthalpy += i < 5 ? enthalpies[i] * cell[i] : 0;
  }
  EXPECT(fabs(pressure / law[CORAD_PRESSURE] - 1) < 1e-12);
  EXPECT(fabs(enthalpy / (cell[size - 1] + pressure) - 1) < 1e-12);
  EXPECT(fabs(law[CORAD_CP] / law[CORAD_CV] - 5.0 / 3) < 1e-12);
  EXPECT(fabs(up / down / (4 * exp(-energies[1] * masses[1] / (8.314462618 * 1e4))) - 1) < 1e-8);
  EXPECT(fluxes[3] < 0 && fluxes[0] > 0);
}

static void check_bad_radiation(void) {
  corad_gas *gas;
  EXPECT(says(corad_create("--reduced-spectrum 50", &gas), CORAD_BAD_INPUT, "48 or 64"));
  EXPECT(says(corad_create("--atom helium --reduced-spectrum 48", &gas), CORAD_BAD_INPUT, "made for H, but the atom is He"));
  size_t size = open_gas("--model mel:3 --reduced-spectrum 48", &gas), nodes = 0;
  double cells[2 * MOST_VARIABLES], before[2 * MOST_VARIABLES], light[96] = {0}, heating[2] = {0, -1e30};
  shocked_cell(gas, size, 20000, cells);
  shocked_cell(gas, size, 30000, cells + size);
  memcpy(before, cells, 2 * size * sizeof *cells);
  EXPECT(corad_node_count(gas, &nodes) == CORAD_OK && nodes == 48);
  EXPECT(says(corad_node_count(gas, NULL), CORAD_BAD_INPUT, "null pointer"));
  EXPECT(says(corad_radiative_advance(gas, cells, 2 * size, light, 95, NULL, 0, NULL, 0, 1e-6), CORAD_BAD_INPUT, "must be 96"));
  EXPECT(says(corad_radiative_advance(gas, cells, 2 * size, light, 96, NULL, 96, NULL, 0, 1e-6), CORAD_BAD_INPUT, "null pointer"));
  EXPECT(says(corad_radiative_advance(gas, cells, 2 * size, light, 96, NULL, 0, heating, 2, 1e-6), CORAD_NOT_CONVERGED, "cell 1"));
  light[48 + 5] = NAN;
  EXPECT(says(corad_radiative_advance(gas, cells, 2 * size, light, 96, NULL, 0, NULL, 0, 1e-6), CORAD_BAD_INPUT,
              "cell 1 of the batch: the mean intensity at node 5"));
  EXPECT(memcmp(before, cells, 2 * size * sizeof *cells) == 0);
  corad_destroy(gas);
}

int main(void) {
  check_plain_crash();
  check_missing_java();

  int handled[] = {SIGFPE, SIGINT, SIGPIPE};
  for (int k = 0; k < 3; k++) {
    signal(handled[k], caught);
  }
  int has_traps = feenableexcept(FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW) != -1;
  corad_gas *gas;
  size_t size = open_gas("--model mel:3", &gas);
  signal(SIGSEGV, caught); /* one more, after the JVM has started */
  work_hard(gas, size);
  check_bad_input(gas, size);
  check_every_call(gas, size);
  check_bad_radiation();

  EXPECT(!has_traps || signal_of(divide_by_zero) == SIGFPE);
  EXPECT(signal_of(read_nowhere) == SIGSEGV);
  EXPECT(signal_of(interrupt) == SIGINT);
  EXPECT(signal_of(break_pipe) == SIGPIPE);
  EXPECT(signal_of(fill_stack) == 0);
  corad_destroy(gas);
  corad_destroy(NULL);
  return failures;
}
