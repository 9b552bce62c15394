/* What the parts of the library share. */
#ifndef CORAD_JVM_H
#define CORAD_JVM_H

#include <fenv.h>
#include <jni.h>
#include <signal.h>

#include "corad.h"

#pragma GCC visibility push(hidden)

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define AFTER_FORK \
  "this process was forked from one that had a JVM, which does not survive fork; fork before the first corad_create, or call exec"

enum { MESSAGE_ROOM = 2048 };

/* Sets this thread's message, and returns the status. */
corad_status report(corad_status status, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* A thread's stay in Java: see jvm.c. */
typedef struct {
  JNIEnv *env;
  jclass bridge; /* HostGas */
  fenv_t host_arithmetic;
  sigset_t host_mask;
  int mask_changed;
} jvm_visit;

/* Starts or joins the JVM if need be. After CORAD_OK, and only then, the caller must leave. */
corad_status jvm_enter(jvm_visit *visit);
void jvm_leave(jvm_visit *visit);

/* The bytes of a C string as a Java array, or NULL with an exception pending. */
jbyteArray jvm_bytes(JNIEnv *env, const char *text);

/* The JVM that the process has, or else a new one: see start.c. */
corad_status jvm_find(const char *jar, JavaVM **vm);

/* An environment variable, or NULL if it is empty. */
const char *setting(const char *name);

/* The JVM's own test of whether a signal is meant for it. */
typedef int (*jvm_signal_handler)(int signal, void *info, void *context, int abort_if_unknown);

/* Around the JVM's start, and around each call: see signals.c. */
void signals_share(jvm_signal_handler handler);
void signals_started(int succeeded);
int signals_new_thread(void); /* returns an error number if the stack cannot be found, on which the JVM would abort */
void signals_enter(jvm_visit *visit);
void signals_leave(const jvm_visit *visit);

#pragma GCC visibility pop

#endif
