/* The JVM faults on purpose, to find null pointers and to stop threads. So a handler here offers each fault to the JVM,
 * and passes the rest to whatever the host had, or has since, installed. A JVM that was joined keeps its own arrangements. */
#define _GNU_SOURCE
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "jvm.h"

/* Names the signal by which a profiler stops the JVM's threads, which is otherwise SIGUSR2. */
#define SUSPEND_VARIABLE "_JAVA_SR_SIGNUM"
/* Java's channels wake a blocked thread by this one when it is interrupted, which CoRad's never are. */
#define WAKE_SIGNAL (SIGRTMAX - 2)

static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};

static _Atomic(jvm_signal_handler) java_handler;
static struct sigaction before_start[NSIG];
static int has_set_variable;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

/* Each handler of the host gets its own function in front of it. So a later one that calls or restores "the handler that it
 * replaced" reaches the right one. */
enum { SLOTS = 8 };
static struct sigaction host[SLOTS][NSIG];
static int slots_used[NSIG];

/* A thread of the host that has been in Java. A handler reaches it by a key, since a first use of thread-local storage may allocate. */
typedef struct {
  uintptr_t stack;
  size_t stack_size;
  volatile sig_atomic_t in_java;
} host_thread;
static _Thread_local host_thread this_thread;
static pthread_key_t thread_key;

__attribute__((constructor)) static void make_key(void) { pthread_key_create(&thread_key, NULL); }

/* The JVM would take this for its own, and may then try to grow the stack for ever. */
static int is_hosts_overflow(const siginfo_t *info) {
  const host_thread *thread = pthread_getspecific(thread_key);
  return thread && !thread->in_java && (uintptr_t)info->si_addr - thread->stack < thread->stack_size;
}

static void dispatch(int slot, int signal, siginfo_t *info, void *context) {
  if (!is_hosts_overflow(info) && java_handler(signal, info, context, 0)) {
    return;
  }
  struct sigaction action = host[slot][signal];
  if (action.sa_handler == SIG_IGN && info->si_code <= 0) {
    return;
  }
  if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
    struct sigaction fatal = {.sa_handler = SIG_DFL};
    sigaction(signal, &fatal, NULL);
    raise(signal);
    return;
  }
  if (action.sa_flags & SA_RESETHAND) {
    host[slot][signal].sa_handler = SIG_DFL;
  }
  if (action.sa_flags & SA_SIGINFO) {
    action.sa_sigaction(signal, info, context);
  } else {
    action.sa_handler(signal);
  }
}

#define FRONT(slot) \
  static void front_##slot(int signal, siginfo_t *info, void *context) { dispatch(slot, signal, info, context); }
FRONT(0) FRONT(1) FRONT(2) FRONT(3) FRONT(4) FRONT(5) FRONT(6) FRONT(7)
static void (*const fronts[SLOTS])(int, siginfo_t *, void *) = {front_0, front_1, front_2, front_3, front_4, front_5, front_6, front_7};

static int is_front(const struct sigaction *action) {
  for (int slot = 0; slot < SLOTS; slot++) {
    if (action->sa_sigaction == fronts[slot]) {
      return 1;
    }
  }
  return 0;
}

/* The kernel applies the host's own mask and flags, but for the reset after one use, which the JVM's faults must not set off. */
static void stand_in_front(int signal) {
  struct sigaction now;
  sigaction(signal, NULL, &now);
  if (!is_front(&now)) {
    int slot = 0;
    while (slot < slots_used[signal] && slot < SLOTS - 1 && host[slot][signal].sa_handler != now.sa_handler) {
      slot++;
    }
    slots_used[signal] += slot == slots_used[signal];
    host[slot][signal] = now;
    now.sa_sigaction = fronts[slot];
  }
  now.sa_flags = (now.sa_flags | SA_SIGINFO) & ~SA_RESETHAND;
  sigaction(signal, &now, NULL);
}

void signals_share(jvm_signal_handler handler) {
  int spare = 0;
  for (int signal = 1; signal < NSIG; signal++) {
    sigaction(signal, NULL, &before_start[signal]);
    if (signal >= SIGRTMIN && signal < WAKE_SIGNAL && before_start[signal].sa_handler == SIG_DFL) {
      spare = signal;
    }
  }
  has_set_variable = spare && !setting(SUSPEND_VARIABLE);
  if (has_set_variable) {
    char number[16];
    snprintf(number, sizeof number, "%d", spare);
    setenv(SUSPEND_VARIABLE, number, 1);
  }
  java_handler = handler;
  for (size_t k = 0; k < COUNT(faults); k++) {
    stand_in_front(faults[k]);
  }
}

static void give_back(int signal) { sigaction(signal, &before_start[signal], NULL); }

void signals_started(int succeeded) {
  if (has_set_variable) {
    unsetenv(SUSPEND_VARIABLE);
  }
  give_back(SIGPIPE);
  give_back(SIGXFSZ);
  if (before_start[WAKE_SIGNAL].sa_handler != SIG_DFL) {
    give_back(WAKE_SIGNAL);
  }
  if (!succeeded) {
    give_back(SIGTRAP); /* taken, with the faults, by the JVM's report of a fatal error */
    for (size_t k = 0; k < COUNT(faults); k++) {
      give_back(faults[k]);
      stand_in_front(faults[k]);
    }
  }
}

int signals_new_thread(void) {
  pthread_attr_t attributes;
  void *stack;
  int error = pthread_getattr_np(pthread_self(), &attributes);
  if (!error) {
    pthread_attr_getstack(&attributes, &stack, &this_thread.stack_size);
    pthread_attr_destroy(&attributes);
    this_thread.stack = (uintptr_t)stack;
    pthread_setspecific(thread_key, &this_thread);
  }
  return error;
}

/* Java code raises only SIGSEGV as a matter of course, so that one tells whether there are new handlers. Blocked, it would be fatal. */
void signals_enter(jvm_visit *visit) {
  sigset_t needed;
  this_thread.in_java = 1;
  sigemptyset(&needed);
  sigaddset(&needed, SIGSEGV);
  pthread_sigmask(SIG_UNBLOCK, &needed, &visit->host_mask);
  visit->mask_changed = sigismember(&visit->host_mask, SIGSEGV);

  struct sigaction now;
  if (java_handler && sigaction(SIGSEGV, NULL, &now) == 0 && !(is_front(&now) && (now.sa_flags & SA_SIGINFO))) {
    pthread_mutex_lock(&lock);
    for (size_t k = 0; k < COUNT(faults); k++) {
      stand_in_front(faults[k]);
    }
    pthread_mutex_unlock(&lock);
  }
}

void signals_leave(const jvm_visit *visit) {
  this_thread.in_java = 0;
  if (visit->mask_changed) {
    pthread_sigmask(SIG_SETMASK, &visit->host_mask, NULL);
  }
}
