/* The library leaves its host as it was, and never ends it. A process starts a JVM once, so guest.sh runs one check at a time. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <jni.h>
#include <locale.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

#define GAS "--model mel:3"

static const char *argument;
static corad_gas *gas;
static size_t size;

static void start(void) { size = open_gas(GAS, &gas); }

static void read_a_file(const char *name) {
  char options[256];
  corad_gas *other;
  FILE *file = fopen(name, "w");
  fputs("IONIZATION\nH -> H^+\n13.6\n-----\n13.6 0\n50 6e-21\n1000 1e-21\n-----\n", file);
  fclose(file);
  snprintf(options, sizeof options, "--atom shells:2 --cross-sections \"%s\"", name);
  EXPECT(corad_create(options, &other) == CORAD_OK);
  corad_destroy(other);
  remove(name);
}

static int same_signals(const sigset_t *a, const sigset_t *b) {
  int same = 1;
  for (int signal = 1; signal < NSIG; signal++) {
    same &= sigismember(a, signal) == sigismember(b, signal);
  }
  return same;
}

/* With an argument, the JVM is not to start, and the message holds those words. */
static void state(void) {
  struct rlimit limits[RLIM_NLIMITS], limit;
  sigset_t mask, later;
  size_t variables = 0;
  for (int k = 0; k < RLIM_NLIMITS; k++) {
    getrlimit(k, &limits[k]);
  }
  for (char **each = environ; *each; each++) {
    variables++;
  }
  sigemptyset(&mask);
  sigprocmask(SIG_SETMASK, &mask, NULL);
  EXPECT(setlocale(LC_TIME, "") != NULL);
  char *locale = strdup(setlocale(LC_ALL, NULL));

  if (argument) {
    EXPECT(says(corad_create(GAS, &gas), CORAD_NO_JAVA, argument));
    EXPECT(corad_create(GAS, &gas) == CORAD_NO_JAVA && gas == NULL);
  } else {
    start();
    read_a_file("state.txt");
    work_hard(gas, size);
    EXPECT(malloc(50 << 20) != NULL);
  }

  EXPECT(strcmp(locale, setlocale(LC_ALL, NULL)) == 0 && strtod("2.75", NULL) == 2.75);
  for (int k = 0; k < RLIM_NLIMITS; k++) {
    EXPECT(getrlimit(k, &limit) == 0 && limit.rlim_cur == limits[k].rlim_cur && limit.rlim_max == limits[k].rlim_max);
  }
  for (char **each = environ; *each; each++) {
    variables--;
  }
  EXPECT(variables == 0);
  EXPECT(sigprocmask(SIG_BLOCK, NULL, &later) == 0 && same_signals(&mask, &later));
}

static void retry(void) {
  setenv("CORAD_JAVA_OPTS", "-Xnonsense", 1);
  EXPECT(says(corad_create(GAS, &gas), CORAD_NO_JAVA, "-Xnonsense"));
  unsetenv("CORAD_JAVA_OPTS");
  start();
  work_hard(gas, size);
}

/* A Fortran host keeps large arrays on its stack, and the JVM's threads must not each reserve as much. */
static void large_stack(void) {
  start();
  volatile char large[1500 << 20];
  for (size_t at = sizeof large; at > 0; at -= 1 << 19) {
    large[at - 1] = 1;
  }
  work_hard(gas, size);
}

static volatile sig_atomic_t seen, on_own_stack, masked;
static char own_stack[1 << 16];
static sigjmp_buf escape;
static struct sigaction replaced;

static void note(int signal) { seen = signal; }

static void recover(int signal, siginfo_t *info, void *context) {
  char here;
  sigset_t mask;
  sigprocmask(SIG_BLOCK, NULL, &mask);
  masked = sigismember(&mask, SIGUSR1) && !sigismember(&mask, signal) && info->si_errno == 0 && context;
  on_own_stack = &here > own_stack && &here < own_stack + sizeof own_stack;
  siglongjmp(escape, signal);
}

static void pass_on(int signal, siginfo_t *info, void *context) {
  seen = signal;
  replaced.sa_sigaction(signal, info, context);
}

static int descend(size_t frame, int depth) {
  volatile char space[frame];
  space[0] = space[frame - 1] = space[frame / 2] = 1;
  return depth < 0 ? 0 : descend(frame, depth + 1) + space[0];
}

/* Overflows the stack in frames of this size, or with 0 reads a null pointer. */
static int recovers(size_t frame) {
  on_own_stack = masked = seen = 0;
  if (sigsetjmp(escape, 1) == 0) {
    frame ? (void)descend(frame, 0) : read_nowhere();
  }
  return on_own_stack && masked;
}

static void install_handlers(void) {
  for (int signal = 1; signal < NSIG; signal++) {
    sigaction(signal, &(struct sigaction){.sa_handler = note}, NULL);
  }
  signal(SIGRTMIN + 5, SIG_DFL);
  struct sigaction action = {.sa_sigaction = recover, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  sigaddset(&action.sa_mask, SIGUSR1);
  sigaltstack(&(stack_t){.ss_sp = own_stack, .ss_size = sizeof own_stack}, NULL);
  sigaction(SIGSEGV, &action, NULL);
}

/* The argument says whether the handlers come before or after the JVM. */
static void handlers(void) {
  *argument == 'b' ? install_handlers() : start();
  *argument == 'b' ? start() : install_handlers();
  read_a_file("handlers.txt");
  work_hard(gas, size);
  for (int signal = 1; signal < NSIG; signal++) {
    struct sigaction now;
    if (signal != SIGKILL && signal != SIGSTOP && signal != SIGSEGV && signal != SIGRTMIN + 5 && sigaction(signal, NULL, &now) == 0) {
      expect(raise(signal) == 0 && seen == signal && !(now.sa_flags & SA_RESTART), strsignal(signal));
    }
  }
  EXPECT(recovers(0));
  for (size_t frame = 100; frame < 4 << 20; frame += frame / 2) {
    EXPECT(recovers(frame));
  }

  sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = pass_on, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER}, &replaced);
  work_hard(gas, size);
  recovers(0);
  EXPECT(seen == SIGSEGV && on_own_stack);
  sigaction(SIGSEGV, &replaced, NULL);
  EXPECT(recovers(0) && !seen);
}

/* A host that blocks its signals and waits for them gets each: no thread of the JVM takes one. */
static void blocked(void) {
  sigset_t all, before, after;
  start();
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, NULL);
  sigprocmask(SIG_BLOCK, NULL, &before);
  work_hard(gas, size);
  EXPECT(sigprocmask(SIG_BLOCK, NULL, &after) == 0 && same_signals(&before, &after));
  int sent[] = {SIGUSR1, SIGUSR2, SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGALRM, SIGPIPE, SIGRTMIN, SIGRTMAX - 2};
  for (size_t k = 0; k < sizeof sent / sizeof *sent; k++) {
    kill(getpid(), sent[k]);
    usleep(10000);
    expect(sigtimedwait(&all, NULL, &(struct timespec){5, 0}) == sent[k], strsignal(sent[k]));
  }
}

static void child_is_refused(void) {
  int status;
  if (fork() == 0) {
    double cell[MOST_VARIABLES] = {0};
    corad_gas *other;
    alarm(20);
    EXPECT(says(corad_create(GAS, &other), CORAD_NO_JAVA, "fork before the first corad_create"));
    EXPECT(!gas || says(corad_advance(gas, cell, size, 1), CORAD_NO_JAVA, "fork before"));
    corad_destroy(gas);
    exit(failures);
  }
  EXPECT(wait(&status) > 0 && status == 0);
}

static void forked(void) {
  start();
  child_is_refused();
  work_hard(gas, size);
}

static atomic_int collects;

static void *collect(void *machine) {
  JavaVM *vm = machine;
  JNIEnv *env;
  (*vm)->AttachCurrentThread(vm, (void **)&env, NULL);
  jclass type = (*env)->FindClass(env, "java/lang/System");
  while (collects) {
    (*env)->CallStaticVoidMethod(env, type, (*env)->GetStaticMethodID(env, type, "gc", "()V"));
  }
  (*vm)->DetachCurrentThread(vm);
  return NULL;
}

/* A collection pauses the JVM. In a child that pause never ends, so any step into the JVM would hang. */
static void children_of_a_pause_are_refused(JavaVM *vm) {
  pthread_t thread;
  collects = 1;
  EXPECT(pthread_create(&thread, NULL, collect, vm) == 0);
  for (int k = 0; k < 10; k++) {
    usleep(20000);
    child_is_refused();
  }
  collects = 0;
  pthread_join(thread, NULL);
}

static void joined(void) {
  jint (*create)(JavaVM **, void **, void *);
  JavaVM *vm;
  void *env;
  struct sigaction before, after;
  *(void **)&create = dlsym(dlopen(LIBJVM, RTLD_NOW | RTLD_LOCAL), "JNI_CreateJavaVM");
  EXPECT(create(&vm, &env, &(JavaVMInitArgs){.version = JNI_VERSION_10}) == JNI_OK);
  children_of_a_pause_are_refused(vm);
  sigaction(SIGSEGV, NULL, &before);
  start();
  work_hard(gas, size);
  corad_gas *other;
  EXPECT(says(corad_create("--model nonsense", &other), CORAD_BAD_INPUT, "nonsense"));
  EXPECT(sigaction(SIGSEGV, NULL, &after) == 0 && after.sa_sigaction == before.sa_sigaction);
  children_of_a_pause_are_refused(vm);
}

static void text(void) {
  char options[4096];
  EXPECT(says(corad_create("--model Ångström-氢-𝛼", &gas), CORAD_BAD_INPUT, "Ångström-氢-𝛼"));
  EXPECT(says(corad_create("--cross-sections /нет/𝛼.txt", &gas), CORAD_BAD_INPUT, "/нет/𝛼.txt"));
  EXPECT(says(corad_create("--model a\xff\xc3", &gas), CORAD_BAD_INPUT, "--model"));
  read_a_file("sección 𝛼.txt");
  /* A message that is cut short ends on a whole letter. */
  setlocale(LC_CTYPE, "C.UTF-8");
  for (int shift = 0; shift < 3; shift++) {
    sprintf(options, "--%.*s", shift, "xx");
    for (int k = 0; k < 1000; k++) {
      strcat(options, "氢");
    }
    EXPECT(says(corad_create(options, &gas), CORAD_BAD_INPUT, "氢...") && mbstowcs(NULL, corad_message(), 0) != (size_t)-1);
  }
}

int main(int count, char **words) {
  struct {
    const char *name;
    void (*run)(void);
  } checks[] = {{"state", state},     {"retry", retry},   {"large_stack", large_stack}, {"handlers", handlers},
                {"blocked", blocked}, {"forked", forked}, {"joined", joined},           {"text", text}};
  argument = count > 2 ? words[2] : NULL;
  setvbuf(stdout, NULL, _IONBF, 0);
  for (size_t k = 0; count > 1 && k < sizeof checks / sizeof *checks; k++) {
    if (strcmp(words[1], checks[k].name) == 0) {
      checks[k].run();
      puts(failures ? "failed" : "passed");
      return failures;
    }
  }
  return 2;
}
