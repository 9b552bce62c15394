/* The JVM faults on purpose, to find null pointers and to stop threads. So one handler here offers each fault to the JVM,
 * and passes the rest to whatever the host had, or has since, installed. */
#define _GNU_SOURCE
#include <pthread.h>
#include <signal.h>

#include "jvm.h"

static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static const int ignored_by_java[] = {SIGPIPE, SIGXFSZ};

static jvm_signal_handler java_handler;
static struct sigaction host[NSIG];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

/* Marks a signal that the host has seen: a handler that calls the one it replaced comes back here. */
enum { PASSED_ON = -1 };

static void dispatch(int signal, siginfo_t *info, void *context) {
  if (java_handler(signal, info, context, 0)) {
    return;
  }
  struct sigaction action = host[signal];
  if (action.sa_handler == SIG_IGN && info->si_code <= 0) {
    return;
  }
  if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN || info->si_errno == PASSED_ON) {
    struct sigaction fatal = {.sa_handler = SIG_DFL};
    sigaction(signal, &fatal, NULL);
    raise(signal);
    return;
  }
  if (action.sa_flags & SA_RESETHAND) {
    host[signal].sa_handler = SIG_DFL;
  }
  pthread_sigmask(SIG_BLOCK, &action.sa_mask, NULL);
  if (action.sa_flags & SA_SIGINFO) {
    info->si_errno = PASSED_ON;
    action.sa_sigaction(signal, info, context);
  } else {
    action.sa_handler(signal);
  }
}

static void stand_in_front(int signal) {
  struct sigaction now;
  sigaction(signal, NULL, &now);
  if (now.sa_sigaction != dispatch) {
    host[signal] = now;
    struct sigaction own = {.sa_sigaction = dispatch, .sa_flags = SA_SIGINFO | SA_RESTART | (now.sa_flags & SA_NODEFER)};
    sigaction(signal, &own, NULL);
  }
}

void signals_share(jvm_signal_handler handler) {
  java_handler = handler;
  for (size_t k = 0; k < sizeof faults / sizeof *faults; k++) {
    stand_in_front(faults[k]);
  }
  for (size_t k = 0; k < sizeof ignored_by_java / sizeof *ignored_by_java; k++) {
    sigaction(ignored_by_java[k], NULL, &host[ignored_by_java[k]]);
  }
}

void signals_started(void) {
  for (size_t k = 0; k < sizeof ignored_by_java / sizeof *ignored_by_java; k++) {
    sigaction(ignored_by_java[k], &host[ignored_by_java[k]], NULL);
  }
}

/* Java code raises only SIGSEGV as a matter of course, so one system call is enough to notice a new handler. */
void signals_check(void) {
  struct sigaction now;
  sigaction(SIGSEGV, NULL, &now);
  if (now.sa_sigaction != dispatch) {
    pthread_mutex_lock(&lock);
    for (size_t k = 0; k < sizeof faults / sizeof *faults; k++) {
      stand_in_front(faults[k]);
    }
    pthread_mutex_unlock(&lock);
  }
}
