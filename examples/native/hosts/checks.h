/* What the hosts that test the library share. */
#include <string.h>

#include "common.h"

static int failures;

#define EXPECT(condition) expect(condition, #condition)

static inline void expect(int holds, const char *what) {
  if (!holds) {
    printf("FAILED: %s (the message is \"%s\")\n", what, corad_message());
    failures++;
  }
}

static inline int says(corad_status status, corad_status expected, const char *words) {
  return status == expected && strstr(corad_message(), words) != NULL;
}

static inline void read_nowhere(void) {
  volatile int *volatile nowhere = NULL;
  (void)*nowhere;
}

/* Makes garbage while threads are in compiled loops, which the JVM stops by faults. */
static inline void work_hard(corad_gas *gas, size_t size) {
#pragma omp parallel for num_threads(4) schedule(dynamic)
  for (int k = 0; k < 5000; k++) {
    double cell[MOST_VARIABLES];
    shocked_cell(gas, size, 20000 + k, cell);
    must(corad_advance(gas, cell, size, 1e-4));
  }
}
