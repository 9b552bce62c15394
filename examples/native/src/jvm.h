/* The one JVM of the process, and each thread's way into it. */
#ifndef CORAD_JVM_H
#define CORAD_JVM_H

#include <fenv.h>
#include <jni.h>

#include "corad.h"

#pragma GCC visibility push(hidden)

/* A thread's stay in Java. */
typedef struct {
  JNIEnv *env;
  fenv_t host_arithmetic;
} jvm_visit;

/* Starts the JVM if need be. After CORAD_OK, and only then, the caller must leave. */
corad_status jvm_enter(jvm_visit *visit);
void jvm_leave(jvm_visit *visit);

/* Sets this thread's message, and returns the status. */
corad_status report(corad_status status, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The JVM's own test of whether a signal is meant for it. */
typedef int (*jvm_signal_handler)(int signal, void *info, void *context, int abort_if_unknown);

/* Around the JVM's start, and before each call: see signals.c. */
void signals_share(jvm_signal_handler handler);
void signals_started(void);
void signals_check(void);

#pragma GCC visibility pop

#endif
