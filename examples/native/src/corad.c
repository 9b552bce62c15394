/* Each call hands the host's arrays to org.corad.examples.bridge.HostGas, and turns an exception into a status. */
#include "corad.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "jvm.h"

/* In the order of HostGas.Call. */
typedef enum {
  CONSTANTS, EQUILIBRIUM, FROM_PRIMITIVES, TO_PRIMITIVES, GAS_LAW, PRESSURE_DERIVATIVES, ENTHALPIES, SOURCES, JACOBIANS,
  ADVANCE, TRANSPORT, DIFFUSION, RATES, CHECK, NAME
} call_code;

struct corad_gas {
  jobject object;
  jmethodID call;
  jint sizes[3];
};

typedef struct {
  const char *name;
  const double *values;
  size_t length;
} array;

typedef struct {
  call_code code;
  array arrays[3];
  double number;
  int indices[3];
} request;

static corad_status report_string(JNIEnv *env, corad_status status, jstring text) {
  const char *letters = text ? (*env)->GetStringUTFChars(env, text, NULL) : NULL;
  (*env)->ExceptionClear(env);
  report(status, "%s", letters ? letters : "Java failed without a message");
  if (letters) {
    (*env)->ReleaseStringUTFChars(env, text, letters);
  }
  return status;
}

static int is_a(JNIEnv *env, jobject object, const char *name) {
  jclass type = (*env)->FindClass(env, name);
  (*env)->ExceptionClear(env);
  return type && (*env)->IsInstanceOf(env, object, type);
}

static corad_status take_exception(JNIEnv *env) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  if (!thrown) {
    return CORAD_OK;
  }
  (*env)->ExceptionClear(env);
  corad_status status = is_a(env, thrown, "java/lang/IllegalArgumentException")       ? CORAD_BAD_INPUT
                        : is_a(env, thrown, "org/corad/core/ode/IntegrationException") ? CORAD_NOT_CONVERGED
                        : is_a(env, thrown, "java/lang/LinkageError")                  ? CORAD_NO_JAVA
                                                                                       : CORAD_FAILED;
  const char *method = status == CORAD_BAD_INPUT || status == CORAD_NOT_CONVERGED ? "getMessage" : "toString";
  jmethodID describe = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, thrown), method, "()Ljava/lang/String;");
  jstring text = describe ? (*env)->CallObjectMethod(env, thrown, describe) : NULL;
  (*env)->ExceptionClear(env);
  return report_string(env, status, text);
}

static corad_status construct(JNIEnv *env, const char *options, corad_gas *gas) {
  jclass type = (*env)->FindClass(env, "org/corad/examples/bridge/HostGas");
  if (!type) {
    (*env)->ExceptionClear(env);
    return report(CORAD_NO_JAVA, "the jar is not this library's corad.jar, or Java is older than 17; check CORAD_JAR and JAVA_HOME");
  }
  const char *buffer = "Ljava/nio/ByteBuffer;";
  char signature[128];
  snprintf(signature, sizeof signature, "(I%s%s%sDIII)Ljava/lang/String;", buffer, buffer, buffer);
  jmethodID create = (*env)->GetMethodID(env, type, "<init>", "(Ljava/lang/String;)V");
  jmethodID sizes = create ? (*env)->GetMethodID(env, type, "sizes", "()[I") : NULL;
  gas->call = sizes ? (*env)->GetMethodID(env, type, "call", signature) : NULL;
  jstring text = gas->call ? (*env)->NewStringUTF(env, options) : NULL;
  jobject object = text ? (*env)->NewObject(env, type, create, text) : NULL;
  jintArray found = object ? (*env)->CallObjectMethod(env, object, sizes) : NULL;
  corad_status status = take_exception(env);
  if (status == CORAD_OK) {
    (*env)->GetIntArrayRegion(env, found, 0, 3, gas->sizes);
    gas->object = (*env)->NewGlobalRef(env, object);
  }
  return status;
}

corad_status corad_create(const char *options, corad_gas **gas) {
  if (!gas || !options) {
    return report(CORAD_BAD_INPUT, "%s is a null pointer", gas ? "options" : "gas");
  }
  *gas = NULL;
  corad_gas *made = calloc(1, sizeof *made);
  jvm_visit visit;
  corad_status status = made ? jvm_enter(&visit) : report(CORAD_FAILED, "there is no memory left");
  if (status == CORAD_OK) {
    status = construct(visit.env, options, made);
    jvm_leave(&visit);
  }
  if (status == CORAD_OK) {
    *gas = made;
  } else {
    free(made);
  }
  return status;
}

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
  for (const array *each = what->arrays; each < what->arrays + 3 && each->name; each++) {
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
  jobject buffers[3] = {0};
  for (int k = 0; k < 3 && what.arrays[k].name && status == CORAD_OK; k++) {
    array each = what.arrays[k];
    buffers[k] = (*env)->NewDirectByteBuffer(env, each.length ? (void *)each.values : &nothing, each.length * sizeof(double));
    status = take_exception(env);
  }
  if (status == CORAD_OK) {
    jstring text = (*env)->CallObjectMethod(env, gas->object, gas->call, what.code, buffers[0], buffers[1], buffers[2],
                                            what.number, what.indices[0], what.indices[1], what.indices[2]);
    status = take_exception(env);
    if (status == CORAD_OK && text) {
      report_string(env, CORAD_OK, text);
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
    return report(CORAD_BAD_INPUT, "the name has room for %zu bytes but needs %zu", room, needed);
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
