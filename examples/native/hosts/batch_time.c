/* A benchmark: the start-up time and memory of a host, and a batch of 1,000 MEL(3) cells from C beside the same call in Java.
 * The Java side runs in this process too, in turns with the C side, so both meet the same machine and the same compiled code. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <jni.h>
#include <string.h>
#include <sys/resource.h>

#include "common.h"

#define GAS "--model mel:3 --light thin"

enum { COUNT = 1000, SIZE = 8, LENGTH = COUNT * SIZE, ROUNDS = 400 };

static double start[LENGTH], cells[LENGTH], out[LENGTH];

static double megabytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss / 1024.0;
}

static jobject get(JNIEnv *env, jobject owner, const char *name, const char *signature) {
  return (*env)->CallObjectMethod(env, owner, (*env)->GetMethodID(env, (*env)->GetObjectClass(env, owner), name, signature));
}

static JNIEnv *java(void) {
  jint (*created)(JavaVM **, jsize, jsize *);
  JavaVM *vm;
  JNIEnv *env;
  jsize found;
  *(void **)&created = dlsym(RTLD_DEFAULT, "JNI_GetCreatedJavaVMs");
  created(&vm, 1, &found);
  (*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_10);
  return env;
}

int main(void) {
  corad_gas *gas;
  double began = seconds(CLOCK_MONOTONIC);
  open_gas(GAS, &gas);
  shocked_cell(gas, SIZE, 40000, cells);
  must(corad_advance(gas, cells, SIZE, 1e-6));
  printf("to the end of the first step: %.2f s and %.0f MB\n", seconds(CLOCK_MONOTONIC) - began, megabytes());
  for (int k = 0; k < COUNT; k++) {
    shocked_cell(gas, SIZE, 30000 + 20 * k, start + k * SIZE);
  }
  must(corad_advance(gas, start, LENGTH, 3e-4));

  JNIEnv *env = java();
  jclass type = (*env)->FindClass(env, "org/corad/examples/bridge/HostGas");
  jobject twin = (*env)->NewObject(env, type, (*env)->GetMethodID(env, type, "<init>", "(Ljava/lang/String;)V"),
                                   (*env)->NewStringUTF(env, GAS));
  jobject workspace = get(env, get(env, twin, "cells", "()Lorg/corad/kinetics/cell/CellModel;"), "newWorkspace",
                          "()Lorg/corad/kinetics/cell/CellWorkspace;");
  jmethodID sources = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, workspace), "sourcesOfAll", "([DIII[D)V");
  jmethodID advance = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, workspace), "advanceAll", "([DIIID)V");
  jdoubleArray java_cells = (*env)->NewDoubleArray(env, LENGTH), java_out = (*env)->NewDoubleArray(env, LENGTH);

  double spent[4] = {0};
  for (int round = -3 * ROUNDS; round < ROUNDS; round++) {
    memcpy(cells, start, sizeof cells);
    (*env)->SetDoubleArrayRegion(env, java_cells, 0, LENGTH, start);
    for (int what = 0; what < 4; what++) {
      began = seconds(CLOCK_THREAD_CPUTIME_ID);
      switch (what) {
        case 0: must(corad_sources(gas, cells, LENGTH, out, LENGTH)); break;
        case 1: (*env)->CallVoidMethod(env, workspace, sources, java_cells, 0, SIZE, COUNT, java_out); break;
        case 2: must(corad_advance(gas, cells, LENGTH, 1e-6)); break;
        default: (*env)->CallVoidMethod(env, workspace, advance, java_cells, 0, SIZE, COUNT, 1e-6);
      }
      spent[what] += round < 0 ? 0 : (seconds(CLOCK_THREAD_CPUTIME_ID) - began) * 1e9 / (ROUNDS * COUNT);
    }
  }
  printf("sources: %.0f ns a cell from C, %.0f in Java: %.2f\n", spent[0], spent[1], spent[0] / spent[1]);
  printf("stiff step: %.0f ns a cell from C, %.0f in Java: %.2f\n", spent[2], spent[3], spent[2] / spent[3]);
  printf("at the end: %.0f MB\n", megabytes());
  return (*env)->ExceptionCheck(env);
}
