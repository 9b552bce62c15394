/* Finds the process's JVM, or starts one. A JVM that cannot start ends its process, and one that can changes the locale, the limits
 * and the signals. So it starts on a thread of its own, which can be abandoned, and the host's state is put back afterwards. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fnmatch.h>
#include <glob.h>
#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "jvm.h"

enum { MOST_OPTIONS = 256, STARTER_STACK = 2 << 20 };

/* In MB: what a JVM with bounded caches maps and writes beside its heap, the least heap, and one of malloc's arenas. */
enum { JVM_MAPS = 400, JVM_WRITES = 150, LEAST_HEAP = 32, ARENA = 64, JVM_THREADS = 14 };

/* Static, since a JVM that failed may still hold on to it. */
static struct {
  jint (*create)(JavaVM **, void **, void *);
  JavaVMOption options[MOST_OPTIONS];
  int count;
  JavaVM *vm;
  _Atomic enum { UNTRIED, STARTING, RUNNING, REFUSED, ABANDONED } state;
  sem_t ended;
  char said[MESSAGE_ROOM / 2];
} start;

static pthread_mutex_t saying = PTHREAD_MUTEX_INITIALIZER;

const char *setting(const char *name) {
  const char *value = getenv(name);
  return value && *value ? value : NULL;
}

static int finish(unsigned state) {
  unsigned expected = STARTING;
  return atomic_compare_exchange_strong(&start.state, &expected, state) && sem_post(&start.ended) == 0;
}

/* The JVM calls this last before it ends the process. */
static void on_abort(void) {
  finish(ABANDONED);
  while (start.state == ABANDONED) {
    pause();
  }
}

static void on_exit_with(jint status) {
  (void)status;
  on_abort();
}

static jint on_print(FILE *stream, const char *format, va_list values) {
  if (start.state == STARTING) {
    va_list copy;
    va_copy(copy, values);
    pthread_mutex_lock(&saying);
    size_t used = strlen(start.said);
    vsnprintf(start.said + used, sizeof start.said - used, format, copy);
    pthread_mutex_unlock(&saying);
    va_end(copy);
  }
  return vfprintf(stream, format, values);
}

static void add(char *option, void (*hook)(void)) {
  JavaVMOption *next = &start.options[start.count++];
  next->optionString = option;
  memcpy(&next->extraInfo, &hook, sizeof hook);
}

/* Whether any of the variables from which the JVM takes options matches a pattern. */
static int user_gives(const char *pattern) {
  const char *variables[] = {"CORAD_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"};
  for (size_t k = 0; k < COUNT(variables); k++) {
    if (setting(variables[k]) && fnmatch(pattern, setting(variables[k]), FNM_EXTMATCH) == 0) {
      return 1;
    }
  }
  return 0;
}

/* The MB that a limit leaves, given the column of /proc/self/statm that counts against it. */
static long megabytes_left(int resource, int column) {
  struct rlimit limit;
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) {
    return LONG_MAX;
  }
  long pages = 0;
  FILE *file = fopen("/proc/self/statm", "re");
  while (file && column-- >= 0 && fscanf(file, "%ld", &pages) == 1) {
  }
  if (file) {
    fclose(file);
  }
  return (long)(limit.rlim_cur >> 20) - (pages * sysconf(_SC_PAGESIZE) >> 20);
}

/* Left alone, the JVM reserves gigabytes, and a limit that it meets after its start is fatal. So under a limit it gets what it needs,
 * and a third of the rest for its heap. Each of its threads also makes malloc reserve an arena. */
static corad_status fit_into_limits(void) {
  static char heap[32];
  long mapped = megabytes_left(RLIMIT_AS, 0), written = megabytes_left(RLIMIT_DATA, 5);
  if (mapped == LONG_MAX && written == LONG_MAX) {
    return CORAD_OK;
  }
  long arenas = setting("MALLOC_ARENA_MAX") ? atol(setting("MALLOC_ARENA_MAX")) : 0;
  long maps = JVM_MAPS + ARENA * (arenas > 0 && arenas < JVM_THREADS ? arenas : JVM_THREADS);
  if (mapped - maps < 3 * LEAST_HEAP) {
    return report(CORAD_NO_JAVA, "the JVM needs %ld MB of address space but ulimit -v leaves %ld MB; raise the limit, or set "
                  "MALLOC_ARENA_MAX=1, with which %d MB will do", maps + 3 * LEAST_HEAP, mapped, JVM_MAPS + ARENA + 3 * LEAST_HEAP);
  }
  if (written - JVM_WRITES < 3 * LEAST_HEAP) {
    return report(CORAD_NO_JAVA, "the JVM needs %d MB of data but ulimit -d leaves %ld MB; raise the limit",
                  JVM_WRITES + 3 * LEAST_HEAP, written);
  }
  long spare = mapped - maps < written - JVM_WRITES ? mapped - maps : written - JVM_WRITES;
  long physical = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) >> 20;
  snprintf(heap, sizeof heap, "-Xmx%ldm", spare / 3 < physical / 4 ? spare / 3 : physical / 4);
  if (!user_gives("*-Xmx*")) {
    add(heap, NULL);
  }
  add("-XX:CompressedClassSpaceSize=32m", NULL);
  add("-XX:ReservedCodeCacheSize=48m", NULL);
  add("-XX:CICompilerCount=2", NULL);
  return CORAD_OK;
}

static corad_status choose_options(const char *jar) {
  static char class_path[PATH_MAX + 32], *words;
  if (user_gives("*@(-Xlog:help|-Xinternalversion|-Xshare:dump|+PrintFlagsInitial|+PrintSharedArchiveAndExit|=help)*")) {
    return report(CORAD_NO_JAVA, "an option in CORAD_JAVA_OPTS or JAVA_TOOL_OPTIONS would make the JVM print and end the process; "
                  "give it to the java command instead");
  }
  start.count = 0;
  add("vfprintf", (void (*)(void))on_print);
  add("abort", on_abort);
  add("exit", (void (*)(void))on_exit_with);
  snprintf(class_path, sizeof class_path, "-Djava.class.path=%s", jar);
  /* With a launcher's name, the JVM takes the main thread's stack as it is, and does not fence it in at its own default size. */
  char *fixed[] = {class_path, "-Dsun.java.launcher=CoRad", "-Xrs", "-XX:+AllowUserSignalHandlers", "-XX:+DisplayVMOutputToStderr",
                   "-XX:ErrorLogTimeout=0", "-XX:-UsePerfData", "-Xms16m", "-Dfile.encoding=UTF-8",
                   "--add-modules=jdk.incubator.vector"};
  for (size_t k = 0; k < COUNT(fixed); k++) {
    add(fixed[k], NULL);
  }
  if (!user_gives("*-XX:+Use@(Parallel|G1|Z|Shenandoah|Epsilon)GC*")) {
    add("-XX:+UseSerialGC", NULL);
  }
  if (fit_into_limits() != CORAD_OK) {
    return CORAD_NO_JAVA;
  }
  free(words);
  words = strdup(setting("CORAD_JAVA_OPTS") ? setting("CORAD_JAVA_OPTS") : "");
  char *rest;
  for (char *word = words ? strtok_r(words, " \t\r\n", &rest) : NULL; word; word = strtok_r(NULL, " \t\r\n", &rest)) {
    if (start.count == MOST_OPTIONS) {
      return report(CORAD_NO_JAVA, "CORAD_JAVA_OPTS has too many options; with CoRad's own, %d are allowed", MOST_OPTIONS);
    }
    add(word, NULL);
  }
  return CORAD_OK;
}

/* In the C locale, Java could name no file that is not ASCII. It asks the starting thread for the encoding of names. */
static void prefer_utf8(void) {
  locale_t given = newlocale(LC_ALL_MASK, "", (locale_t)0);
  if (!given || strcmp(nl_langinfo_l(CODESET, given), "ANSI_X3.4-1968") == 0) {
    uselocale(newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0));
  }
  if (given) {
    freelocale(given);
  }
}

static void *starter(void *unused) {
  JavaVM *vm;
  JNIEnv *env;
  JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .nOptions = start.count, .options = start.options};
  prefer_utf8();
  if (start.create(&vm, (void **)&env, &arguments) != JNI_OK) {
    finish(REFUSED);
    return unused;
  }
  /* These install a signal handler when they are first used, which must be now. */
  const char *early[] = {"sun/nio/ch/IOUtil", "sun/nio/ch/NativeThread"};
  for (size_t k = 0; k < COUNT(early); k++) {
    (*env)->FindClass(env, early[k]);
    (*env)->ExceptionClear(env);
  }
  (*vm)->DetachCurrentThread(vm);
  start.vm = vm;
  finish(RUNNING);
  return unused;
}

/* The JVM's threads inherit the starter's mask, so none of them takes a signal that is meant for the host. */
static int run_starter(void) {
  pthread_t thread;
  pthread_attr_t attributes;
  sigset_t all, mask;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STARTER_STACK);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  sem_init(&start.ended, 0, 0);
  start.said[0] = '\0';
  start.state = STARTING;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &mask);
  int error = pthread_create(&thread, &attributes, starter, NULL);
  pthread_attr_destroy(&attributes);
  if (error) {
    snprintf(start.said, sizeof start.said, "no thread could be made (%s)", strerror(error));
    start.state = UNTRIED;
  }
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  while (!error && sem_wait(&start.ended) != 0) {
  }
  return start.state == RUNNING;
}

static corad_status failure(void) {
  pthread_mutex_lock(&saying);
  for (char *letter = start.said; (letter = strchr(letter, '\n'));) {
    *letter = letter[1] ? ' ' : '\0';
  }
  report(CORAD_NO_JAVA, "the JVM did not start: %s; check CORAD_JAVA_OPTS, JAVA_TOOL_OPTIONS and ulimit -a%s",
         *start.said ? start.said : "it gave its reason on standard error",
         start.state == ABANDONED ? ", and run the program again" : "");
  pthread_mutex_unlock(&saying);
  return CORAD_NO_JAVA;
}

static corad_status create(const char *jar, JavaVM **vm) {
  const char *home = setting("JAVA_HOME") ? setting("JAVA_HOME") : CORAD_JAVA_HOME;
  char path[PATH_MAX];
  if (choose_options(jar) != CORAD_OK) {
    return CORAD_NO_JAVA;
  }
  snprintf(path, sizeof path, "%s/lib/server/libjvm.so", home);
  void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
  if (!library) {
    return report(CORAD_NO_JAVA, "there is no JVM in %s (%s); set JAVA_HOME to Java 17 or later", home, dlerror());
  }
  jvm_signal_handler handler;
  *(void **)&start.create = dlsym(library, "JNI_CreateJavaVM");
  *(void **)&handler = dlsym(library, "JVM_handle_linux_signal");
  if (!start.create || !handler) {
    return report(CORAD_NO_JAVA, "this JVM is not HotSpot for Linux; set JAVA_HOME to OpenJDK 17 or later");
  }

  struct rlimit files;
  getrlimit(RLIMIT_NOFILE, &files);
  char *locale = strdup(setlocale(LC_ALL, NULL));
  signals_share(handler);
  int succeeded = run_starter();
  signals_started(succeeded);
  setlocale(LC_ALL, locale);
  free(locale);
  setrlimit(RLIMIT_NOFILE, &files);
  *vm = start.vm;
  return succeeded ? CORAD_OK : failure();
}

/* A child of fork has its parent's JVM without the threads that run it. */
static int lacks_vm_thread(void) {
  glob_t threads;
  if (glob("/proc/self/task/*/comm", 0, NULL, &threads) != 0) {
    return 0;
  }
  int found = 0;
  for (size_t k = 0; k < threads.gl_pathc && !found; k++) {
    char name[16];
    FILE *file = fopen(threads.gl_pathv[k], "re");
    if (file) {
      found = fgets(name, sizeof name, file) && strcmp(name, "VM Thread\n") == 0;
      fclose(file);
    }
  }
  globfree(&threads);
  return !found;
}

corad_status jvm_find(const char *jar, JavaVM **vm) {
  if (start.state == ABANDONED) {
    return failure();
  }
  if (start.state == RUNNING) {
    *vm = start.vm;
    return CORAD_OK;
  }
  jint (*created)(JavaVM **, jsize, jsize *);
  jsize count = 0;
  void *library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
  *(void **)&created = library ? dlsym(library, "JNI_GetCreatedJavaVMs") : NULL;
  if (!created || created(vm, 1, &count) != JNI_OK || count == 0) {
    return create(jar, vm);
  }
  return lacks_vm_thread() ? report(CORAD_NO_JAVA, AFTER_FORK) : CORAD_OK;
}
