/* Each call hands the host's arrays to org.corad.examples.bridge.HostGas, and turns an exception into a status. */
#include "corad.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "jvm.h"

/* In the order of HostGas.Call, and then of HostRadiation.Call. */
typedef enum {
  CONSTANTS, EQUILIBRIUM, FROM_PRIMITIVES, TO_PRIMITIVES, GAS_LAW, PRESSURE_DERIVATIVES, ENTHALPIES, SOURCES, JACOBIANS,
  ADVANCE, TRANSPORT, DIFFUSION, RATES, CHECK, NAME, POPULATIONS,
  NODE_COUNT, NODES, OPACITIES, LOCAL_OPERATORS, RADIATIVE_SOURCES, RADIATIVE_JACOBIANS, RADIATIVE_ADVANCE, UNTRANSFERRED_LOSSES,
  PHOTOIONIZED_SOURCES, PHOTOIONIZED_JACOBIANS, PHOTOIONIZED_ADVANCE
} call_code;

struct corad_gas {
  jobject object;
  jmethodID call, radiate;
  jint sizes[3];
  jint fortran; /* 1 if messages count from 1 and strings have no terminator, or else 0 */
};

enum { MOST_ARRAYS = 5 };

typedef struct {
  const char *name;
  const double *values;
  size_t length;
} array;

typedef struct {
  call_code code;
  array arrays[MOST_ARRAYS];
  double number;
  int indices[3];
} request;

/* Java's text comes as the bytes of UTF-8, which JNI's own strings are not. */
static corad_status report_bytes(JNIEnv *env, corad_status status, jbyteArray text) {
  char letters[MESSAGE_ROOM + 1] = "";
  jsize length = (*env)->GetArrayLength(env, text);
  (*env)->GetByteArrayRegion(env, text, 0, length < MESSAGE_ROOM ? length : MESSAGE_ROOM, (jbyte *)letters);
  return report(status, "%s", letters);
}

static corad_status take_exception(const jvm_visit *visit, const corad_gas *gas) {
  JNIEnv *env = visit->env;
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  if (!thrown) {
    return CORAD_OK;
  }
  (*env)->ExceptionClear(env);
  jmethodID classify = (*env)->GetStaticMethodID(env, visit->bridge, "status", "(Ljava/lang/Throwable;)I");
  jmethodID describe = classify ? (*env)->GetStaticMethodID(env, visit->bridge, "message", "(Ljava/lang/Throwable;I)[B") : NULL;
  if (!describe) {
    (*env)->ExceptionClear(env);
    return report(CORAD_NO_JAVA, "the jar is of another version than this library; check CORAD_JAR");
  }
  jint status = (*env)->CallStaticIntMethod(env, visit->bridge, classify, thrown);
  jbyteArray text = (*env)->ExceptionCheck(env) ? NULL : (*env)->CallStaticObjectMethod(env, visit->bridge, describe, thrown, gas->fortran);
  if ((*env)->ExceptionCheck(env)) {
    (*env)->ExceptionClear(env);
    return report(CORAD_FAILED, "the JVM has run out of memory, or this thread out of stack");
  }
  return report_bytes(env, (corad_status)status, text);
}

static corad_status construct(const jvm_visit *visit, const char *options, corad_gas *gas) {
  JNIEnv *env = visit->env;
  const char *buffer = "Ljava/nio/ByteBuffer;";
  char signature[128];
  snprintf(signature, sizeof signature, "(I%s%s%sDIII)[B", buffer, buffer, buffer);
  jmethodID create = (*env)->GetMethodID(env, visit->bridge, "<init>", "([BI)V");
  jmethodID sizes = create ? (*env)->GetMethodID(env, visit->bridge, "sizes", "()[I") : NULL;
  gas->call = sizes ? (*env)->GetMethodID(env, visit->bridge, "call", signature) : NULL;
  snprintf(signature, sizeof signature, "(I%s%s%s%s%sD)V", buffer, buffer, buffer, buffer, buffer);
  gas->radiate = gas->call ? (*env)->GetMethodID(env, visit->bridge, "radiate", signature) : NULL;
  jbyteArray text = gas->radiate ? jvm_bytes(env, options) : NULL;
  jobject object = text ? (*env)->NewObject(env, visit->bridge, create, text, gas->fortran) : NULL;
  jintArray found = object ? (*env)->CallObjectMethod(env, object, sizes) : NULL;
  corad_status status = take_exception(visit, gas);
  if (status == CORAD_OK) {
    (*env)->GetIntArrayRegion(env, found, 0, 3, gas->sizes);
    gas->object = (*env)->NewGlobalRef(env, object);
  }
  return status;
}

static corad_status create(const char *options, corad_gas **gas, jint fortran) {
  if (!gas || !options) {
    return report(CORAD_BAD_INPUT, "%s is a null pointer", gas ? "options" : "gas");
  }
  *gas = NULL;
  corad_gas *made = calloc(1, sizeof *made);
  jvm_visit visit;
  corad_status status = made ? jvm_enter(&visit) : report(CORAD_FAILED, "there is no memory left");
  if (status == CORAD_OK) {
    made->fortran = fortran;
    status = construct(&visit, options, made);
    jvm_leave(&visit);
  }
  if (status == CORAD_OK) {
    *gas = made;
  } else {
    free(made);
  }
  return status;
}

corad_status corad_create(const char *options, corad_gas **gas) { return create(options, gas, 0); }

/* For corad.f90 alone. Its indices still arrive counted from 0. */
corad_status corad_create_for_fortran(const char *options, corad_gas **gas) { return create(options, gas, 1); }

void corad_destroy(corad_gas *gas) {
  jvm_visit visit;
  if (gas && jvm_enter(&visit) == CORAD_OK) {
    (*visit.env)->DeleteGlobalRef(visit.env, gas->object);
    jvm_leave(&visit);
  }
  free(gas);
}

static corad_status check_arguments(const corad_gas *gas, const request *what) {
  if (!gas) {
    return report(CORAD_BAD_INPUT, "gas is a null pointer");
  }
  for (const array *each = what->arrays; each < what->arrays + MOST_ARRAYS && each->name; each++) {
    if (!each->values && each->length > 0) {
      return report(CORAD_BAD_INPUT, "%s is a null pointer", each->name);
    }
    if (each->length > INT32_MAX / sizeof(double)) {
      return report(CORAD_BAD_INPUT, "the length of %s is %zu but must be at most %zu; divide the batch", each->name,
                    each->length, INT32_MAX / sizeof(double));
    }
  }
  return CORAD_OK;
}

/* Any text that the call gives becomes the message. */
static corad_status call(const corad_gas *gas, request what) {
  static double nothing;
  jvm_visit visit;
  corad_status status = check_arguments(gas, &what);
  if (status != CORAD_OK || (status = jvm_enter(&visit)) != CORAD_OK) {
    return status;
  }
  JNIEnv *env = visit.env;
  jobject buffers[MOST_ARRAYS] = {0};
  for (int k = 0; k < MOST_ARRAYS && what.arrays[k].name && status == CORAD_OK; k++) {
    array each = what.arrays[k];
    buffers[k] = (*env)->NewDirectByteBuffer(env, each.length ? (void *)each.values : &nothing, each.length * sizeof(double));
    status = take_exception(&visit, gas);
  }
  if (status == CORAD_OK && what.code >= NODE_COUNT) {
    (*env)->CallVoidMethod(env, gas->object, gas->radiate, what.code - NODE_COUNT, buffers[0], buffers[1], buffers[2], buffers[3],
                           buffers[4], what.number);
    status = take_exception(&visit, gas);
  } else if (status == CORAD_OK) {
    jbyteArray text = (*env)->CallObjectMethod(env, gas->object, gas->call, what.code, buffers[0], buffers[1], buffers[2],
                                               what.number, what.indices[0], what.indices[1], what.indices[2]);
    status = take_exception(&visit, gas);
    if (status == CORAD_OK && text) {
      report_bytes(env, CORAD_OK, text);
    }
  }
  jvm_leave(&visit);
  return status;
}

corad_status corad_sizes(const corad_gas *gas, size_t *variables, size_t *densities, size_t *levels) {
  if (!gas || !variables || !densities || !levels) {
    return report(CORAD_BAD_INPUT, "%s is a null pointer", gas ? "a size" : "gas");
  }
  *variables = gas->sizes[0];
  *densities = gas->sizes[1];
  *levels = gas->sizes[2];
  return report(CORAD_OK, "%s", "");
}

corad_status corad_name(const corad_gas *gas, int variable, char *name, size_t room) {
  corad_status status = name ? call(gas, (request){NAME, .indices = {0, variable}}) : report(CORAD_BAD_INPUT, "name is a null pointer");
  if (status != CORAD_OK) {
    return status;
  }
  size_t needed = strlen(corad_message()) + 1;
  if (needed > room) {
    return report(CORAD_BAD_INPUT, "the name has room for %zu bytes but needs %zu", room - gas->fortran, needed - gas->fortran);
  }
  memcpy(name, corad_message(), needed);
  return report(CORAD_OK, "%s", "");
}

#define ARRAY(values, length) {#values, values, length}

corad_status corad_constants(const corad_gas *gas, double *molar_masses, size_t masses_length, double *formation_energies,
                             size_t energies_length) {
  return call(gas, (request){CONSTANTS, .arrays = {ARRAY(molar_masses, masses_length), ARRAY(formation_energies, energies_length)}});
}

corad_status corad_equilibrium(const corad_gas *gas, const double *pressures, size_t pressures_length,
                               const double *temperatures, size_t temperatures_length, double *cells, size_t length) {
  return call(gas, (request){EQUILIBRIUM, .arrays = {ARRAY(pressures, pressures_length), ARRAY(temperatures, temperatures_length),
                                                     ARRAY(cells, length)}});
}

corad_status corad_from_primitives(const corad_gas *gas, const double *densities, size_t densities_length,
                                   const double *primitives, size_t primitives_length, double *cells, size_t length) {
  return call(gas, (request){FROM_PRIMITIVES, .arrays = {ARRAY(densities, densities_length), ARRAY(primitives, primitives_length),
                                                         ARRAY(cells, length)}});
}

/* The calls that read cells and write one array. */
#define OF_CELLS(function, code, result)                                                                            \
  corad_status function(const corad_gas *gas, const double *cells, size_t length, double *result, size_t result_length) { \
    return call(gas, (request){code, .arrays = {ARRAY(cells, length), ARRAY(result, result_length)}});              \
  }

OF_CELLS(corad_to_primitives, TO_PRIMITIVES, primitives)
OF_CELLS(corad_gas_law, GAS_LAW, values)
OF_CELLS(corad_pressure_derivatives, PRESSURE_DERIVATIVES, derivatives)
OF_CELLS(corad_enthalpies, ENTHALPIES, enthalpies)
OF_CELLS(corad_sources, SOURCES, sources)
OF_CELLS(corad_transport, TRANSPORT, coefficients)
OF_CELLS(corad_populations, POPULATIONS, populations)

corad_status corad_jacobians(const corad_gas *gas, const double *cells, size_t length, double *sources,
                             size_t sources_length, double *jacobians, size_t jacobians_length) {
  return call(gas, (request){JACOBIANS, .arrays = {ARRAY(cells, length), ARRAY(sources, sources_length),
                                                   ARRAY(jacobians, jacobians_length)}});
}

corad_status corad_advance(const corad_gas *gas, double *cells, size_t length, double seconds) {
  return call(gas, (request){ADVANCE, .arrays = {ARRAY(cells, length)}, .number = seconds});
}

corad_status corad_diffusion(const corad_gas *gas, const double *cells, size_t length, const double *gradients,
                             size_t gradients_length, double *fluxes, size_t fluxes_length) {
  return call(gas, (request){DIFFUSION, .arrays = {ARRAY(cells, length), ARRAY(gradients, gradients_length),
                                                   ARRAY(fluxes, fluxes_length)}});
}

corad_status corad_rates(const corad_gas *gas, corad_process process, int from, int to, const double *temperatures,
                         size_t length, double *coefficients, size_t coefficients_length) {
  return call(gas, (request){RATES, .arrays = {ARRAY(temperatures, length), ARRAY(coefficients, coefficients_length)},
                             .indices = {(int)process, from, to}});
}

corad_status corad_check(const corad_gas *gas, const double *cells, size_t length) {
  corad_status status = call(gas, (request){CHECK, .arrays = {ARRAY(cells, length)}});
  return status == CORAD_OK && *corad_message() ? CORAD_WARNING : status;
}

corad_status corad_node_count(const corad_gas *gas, size_t *nodes) {
  double count = 0;
  corad_status status = nodes ? call(gas, (request){NODE_COUNT, .arrays = {ARRAY(&count, 1)}})
                              : report(CORAD_BAD_INPUT, "nodes is a null pointer");
  if (status == CORAD_OK) {
    *nodes = (size_t)count;
  }
  return status;
}

corad_status corad_nodes(const corad_gas *gas, double *wavelengths, size_t wavelengths_length,
                         double *weights, size_t weights_length) {
  return call(gas, (request){NODES,
                             .arrays = {ARRAY(wavelengths, wavelengths_length), ARRAY(weights, weights_length)}});
}

corad_status corad_opacities(const corad_gas *gas, const double *cells, size_t length,
                             double *opacities, size_t opacities_length, double *emissivities, size_t emissivities_length) {
  return call(gas, (request){OPACITIES,
                             .arrays = {ARRAY(cells, length), ARRAY(opacities, opacities_length),
                                        ARRAY(emissivities, emissivities_length)}});
}

corad_status corad_local_operators(const corad_gas *gas, const double *opacities, size_t opacities_length,
                                   const double *widths, size_t widths_length, double *operators, size_t operators_length) {
  return call(gas, (request){LOCAL_OPERATORS,
                             .arrays = {ARRAY(opacities, opacities_length), ARRAY(widths, widths_length),
                                        ARRAY(operators, operators_length)}});
}

corad_status corad_radiative_sources(const corad_gas *gas, const double *cells, size_t length,
                                     const double *mean_intensities, size_t intensities_length,
                                     const double *operators, size_t operators_length, double *sources, size_t sources_length) {
  return call(gas, (request){RADIATIVE_SOURCES,
                             .arrays = {ARRAY(cells, length), ARRAY(mean_intensities, intensities_length),
                                        ARRAY(operators, operators_length), ARRAY(sources, sources_length)}});
}

corad_status corad_radiative_jacobians(const corad_gas *gas, const double *cells, size_t length,
                                       const double *mean_intensities, size_t intensities_length,
                                       const double *operators, size_t operators_length,
                                       double *sources, size_t sources_length, double *jacobians, size_t jacobians_length) {
  return call(gas, (request){RADIATIVE_JACOBIANS,
                             .arrays = {ARRAY(cells, length), ARRAY(mean_intensities, intensities_length),
                                        ARRAY(operators, operators_length), ARRAY(sources, sources_length),
                                        ARRAY(jacobians, jacobians_length)}});
}

corad_status corad_radiative_advance(const corad_gas *gas, double *cells, size_t length,
                                     const double *mean_intensities, size_t intensities_length,
                                     const double *operators, size_t operators_length,
                                     const double *heating, size_t heating_length, double seconds) {
  return call(gas, (request){RADIATIVE_ADVANCE, .number = seconds,
                             .arrays = {ARRAY(cells, length), ARRAY(mean_intensities, intensities_length),
                                        ARRAY(operators, operators_length), ARRAY(heating, heating_length)}});
}

corad_status corad_untransferred_losses(const corad_gas *gas, const double *cells, size_t length,
                                        const double *mean_intensities, size_t intensities_length,
                                        double *losses, size_t losses_length) {
  return call(gas, (request){UNTRANSFERRED_LOSSES,
                             .arrays = {ARRAY(cells, length), ARRAY(mean_intensities, intensities_length),
                                        ARRAY(losses, losses_length)}});
}

corad_status corad_photoionized_sources(const corad_gas *gas, const double *cells, size_t length,
                                        const double *rates, size_t rates_length,
                                        const double *heating, size_t heating_length, double *sources, size_t sources_length) {
  return call(gas, (request){PHOTOIONIZED_SOURCES,
                             .arrays = {ARRAY(cells, length), ARRAY(rates, rates_length), ARRAY(heating, heating_length),
                                        ARRAY(sources, sources_length)}});
}

corad_status corad_photoionized_jacobians(const corad_gas *gas, const double *cells, size_t length,
                                          const double *rates, size_t rates_length,
                                          const double *heating, size_t heating_length,
                                          double *sources, size_t sources_length, double *jacobians, size_t jacobians_length) {
  return call(gas, (request){PHOTOIONIZED_JACOBIANS,
                             .arrays = {ARRAY(cells, length), ARRAY(rates, rates_length), ARRAY(heating, heating_length),
                                        ARRAY(sources, sources_length), ARRAY(jacobians, jacobians_length)}});
}

corad_status corad_photoionized_advance(const corad_gas *gas, double *cells, size_t length,
                                        const double *rates, size_t rates_length,
                                        const double *heating, size_t heating_length, double seconds) {
  return call(gas, (request){PHOTOIONIZED_ADVANCE, .number = seconds,
                             .arrays = {ARRAY(cells, length), ARRAY(rates, rates_length), ARRAY(heating, heating_length)}});
}
