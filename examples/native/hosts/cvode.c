/* SUNDIALS's CVODE integrates CoRad's sources and Jacobian through an ionization avalanche, and must agree with corad_advance.
 * With the argument "time", it also prints what each costs at several tolerances. */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

#include "common.h"

#define GAS "--model mel:3 --light trapped"
#define DURATION 4e-4

static corad_gas *gas;
static size_t size;

/* A cell that CoRad refuses is a recoverable error: CVODE tries a shorter step. */
static int sources(double time, N_Vector cell, N_Vector rates, void *data) {
  (void)time, (void)data;
  return corad_sources(gas, N_VGetArrayPointer(cell), size, N_VGetArrayPointer(rates), size) != CORAD_OK;
}

static int jacobian(double time, N_Vector cell, N_Vector rates, SUNMatrix matrix, void *data, N_Vector a, N_Vector b, N_Vector c) {
  (void)time, (void)rates, (void)data, (void)b, (void)c;
  double rows[MOST_VARIABLES * MOST_VARIABLES];
  if (corad_jacobians(gas, N_VGetArrayPointer(cell), size, N_VGetArrayPointer(a), size, rows, size * size) != CORAD_OK) {
    return 1;
  }
  for (size_t i = 0; i < size; i++) {
    for (size_t j = 0; j < size; j++) {
      SM_ELEMENT_D(matrix, i, j) = rows[i * size + j];
    }
  }
  return 0;
}

/* Integrates from the same start several times, and returns the seconds that each took. */
static double by_cvode(const double *start, double tolerance, int repeats, double *end) {
  SUNContext context;
  SUNContext_Create(NULL, &context);
  N_Vector cell = N_VMake_Serial(size, memcpy(end, start, size * sizeof *end), context);
  N_Vector floors = N_VClone(cell);
  N_VScale(tolerance, cell, floors);
  SUNMatrix matrix = SUNDenseMatrix(size, size, context);
  SUNLinearSolver solver = SUNLinSol_Dense(cell, matrix, context);
  void *cvode = CVodeCreate(CV_BDF, context);
  int failed = CVodeInit(cvode, sources, 0, cell) || CVodeSVtolerances(cvode, tolerance, floors)
      || CVodeSetLinearSolver(cvode, solver, matrix) || CVodeSetJacFn(cvode, jacobian) || CVodeSetMaxNumSteps(cvode, 100000);
  double began = seconds(CLOCK_THREAD_CPUTIME_ID), reached;
  for (int k = 0; k < repeats && !failed; k++) {
    memcpy(end, start, size * sizeof *end);
    failed = CVodeReInit(cvode, 0, cell) || CVode(cvode, DURATION, cell, &reached, CV_NORMAL) < 0;
  }
  if (failed) {
    exit(1);
  }
  double each = (seconds(CLOCK_THREAD_CPUTIME_ID) - began) / repeats;
  CVodeFree(&cvode);
  SUNLinSolFree(solver);
  SUNMatDestroy(matrix);
  N_VDestroy(floors);
  N_VDestroy(cell);
  SUNContext_Free(&context);
  return each;
}

static double by_advance(const double *start, double tolerance, int repeats, double *end) {
  char options[128];
  corad_gas *own;
  snprintf(options, sizeof options, GAS " --tolerance %g", tolerance);
  open_gas(options, &own);
  double began = 0;
  for (int k = -repeats; k < repeats; k++) { /* the first half warms up */
    began = k == 0 ? seconds(CLOCK_THREAD_CPUTIME_ID) : began;
    must(corad_advance(own, memcpy(end, start, size * sizeof *end), size, DURATION));
  }
  double each = (seconds(CLOCK_THREAD_CPUTIME_ID) - began) / repeats;
  corad_destroy(own);
  return each;
}

/* NaN if any value is. */
static double difference(const double *expected, const double *actual) {
  double worst = 0;
  for (size_t i = 0; i < size; i++) {
    double error = fabs(actual[i] / expected[i] - 1);
    worst = error > worst || isnan(error) ? error : worst;
  }
  return worst;
}

int main(int count, char **arguments) {
  double start[MOST_VARIABLES], exact[MOST_VARIABLES], end[MOST_VARIABLES];
  size = open_gas(GAS, &gas);
  shocked_cell(gas, size, 60000, start);
  by_cvode(start, 1e-11, 1, exact);
  by_advance(start, 1e-8, 1, end);
  double agreement = difference(exact, end);
  printf("the ions grow %.0f-fold; advance differs from CVODE by %.1e\n", exact[size - 5] / start[size - 5], agreement);
  if (count > 1 && strcmp(arguments[1], "time") == 0) {
    by_cvode(start, 1e-6, 300, end);
    for (double tolerance = 1e-3; tolerance > 0.5e-8; tolerance /= 10) {
      double time = by_cvode(start, tolerance, 30, end);
      printf("tolerance %.0e: CVODE errs by %.1e in %4.0f us; ", tolerance, difference(exact, end), 1e6 * time);
      time = by_advance(start, tolerance, 30, end);
      printf("advance by %.1e in %4.0f us\n", difference(exact, end), 1e6 * time);
    }
  }
  return !(agreement < 1e-6 && exact[size - 5] > 10 * start[size - 5]);
}
