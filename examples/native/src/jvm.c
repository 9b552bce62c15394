#define _GNU_SOURCE
#include "jvm.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MESSAGE_ROOM = 2048, MOST_OPTIONS = 64, LOCAL_REFERENCES = 16 };

static _Thread_local char message[MESSAGE_ROOM];
static _Atomic(JavaVM *) machine;
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attached;

const char *corad_message(void) { return message; }

corad_status report(corad_status status, const char *format, ...) {
  va_list values;
  va_start(values, format);
  vsnprintf(message, sizeof message, format, values);
  va_end(values);
  return status;
}

static const char *setting(const char *name) {
  const char *value = getenv(name);
  return value && *value ? value : NULL;
}

/* The jar is in the same place beside this library in the build folder and once installed. */
static corad_status find_jar(char *path, size_t room) {
  Dl_info self;
  if (setting("CORAD_JAR")) {
    snprintf(path, room, "%s", setting("CORAD_JAR"));
  } else if (dladdr(&machine, &self) && strrchr(self.dli_fname, '/')) {
    snprintf(path, room, "%.*s/%s", (int)(strrchr(self.dli_fname, '/') - self.dli_fname), self.dli_fname, CORAD_JAR_FROM_LIBRARY);
  } else {
    snprintf(path, room, "corad.jar");
  }
  return access(path, R_OK) == 0 ? CORAD_OK : report(CORAD_NO_JAVA, "there is no jar at %s; set CORAD_JAR to corad.jar", path);
}

static void *load_java(void) {
  const char *home = setting("JAVA_HOME") ? setting("JAVA_HOME") : CORAD_JAVA_HOME;
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/lib/server/libjvm.so", home);
  void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
  if (!library) {
    report(CORAD_NO_JAVA, "there is no JVM in %s (%s); set JAVA_HOME to Java 17 or later", home, dlerror());
  }
  return library;
}

/* The JVM would fence the main thread's stack in at its own default of 1 MB. */
static unsigned long stack_kilobytes(void) {
  struct rlimit limit;
  unsigned long most = 1 << 20;
  return getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur / 1024 < most ? limit.rlim_cur / 1024 : most;
}

static void detach(void *vm) { (*(JavaVM *)vm)->DetachCurrentThread(vm); }

static corad_status start(void) {
  char class_path[PATH_MAX + 32] = "-Djava.class.path=";
  if (find_jar(class_path + strlen(class_path), PATH_MAX) != CORAD_OK) {
    return CORAD_NO_JAVA;
  }
  void *library = load_java();
  if (!library) {
    return CORAD_NO_JAVA;
  }
  jint (*create)(JavaVM **, void **, void *);
  jvm_signal_handler handler;
  *(void **)&create = dlsym(library, "JNI_CreateJavaVM");
  *(void **)&handler = dlsym(library, "JVM_handle_linux_signal");
  if (!create || !handler) {
    return report(CORAD_NO_JAVA, "this JVM is not HotSpot for Linux; set JAVA_HOME to OpenJDK 17 or later");
  }

  char stack[32];
  snprintf(stack, sizeof stack, "-Xss%luk", stack_kilobytes());
  char *fixed[] = {class_path, stack, "-Xrs", "-XX:+AllowUserSignalHandlers", "-XX:+UseSerialGC", "-XX:-UsePerfData",
                   "-Xms16m", "-Dfile.encoding=UTF-8", "--add-modules=jdk.incubator.vector"};
  JavaVMOption options[MOST_OPTIONS] = {0};
  JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .options = options};
  for (size_t k = 0; k < sizeof fixed / sizeof *fixed; k++) {
    options[arguments.nOptions++].optionString = fixed[k];
  }
  char more[4096];
  char *rest;
  snprintf(more, sizeof more, "%s", setting("CORAD_JAVA_OPTS") ? setting("CORAD_JAVA_OPTS") : "");
  for (char *word = strtok_r(more, " ", &rest); word && arguments.nOptions < MOST_OPTIONS; word = strtok_r(NULL, " ", &rest)) {
    options[arguments.nOptions++].optionString = word;
  }

  JavaVM *vm;
  void *env;
  signals_share(handler);
  jint status = create(&vm, &env, &arguments);
  signals_started();
  if (status != JNI_OK) {
    return report(CORAD_NO_JAVA, "the JVM did not start (JNI error %d); check CORAD_JAVA_OPTS, and that the process has no JVM yet",
                  (int)status);
  }
  pthread_key_create(&attached, detach);
  pthread_setspecific(attached, vm);
  machine = vm;
  return CORAD_OK;
}

static corad_status attach(JNIEnv **env) {
  if (!machine) {
    pthread_mutex_lock(&starting);
    corad_status status = machine ? CORAD_OK : start();
    pthread_mutex_unlock(&starting);
    if (status != CORAD_OK) {
      return status;
    }
  }
  signals_check();
  JavaVM *vm = machine;
  if ((*vm)->GetEnv(vm, (void **)env, JNI_VERSION_10) != JNI_OK) {
    if ((*vm)->AttachCurrentThreadAsDaemon(vm, (void **)env, NULL) != JNI_OK) {
      return report(CORAD_FAILED, "this thread could not enter the JVM; its stack may be too small");
    }
    pthread_setspecific(attached, vm);
  }
  if ((**env)->PushLocalFrame(*env, LOCAL_REFERENCES) != JNI_OK) {
    (**env)->ExceptionClear(*env);
    return report(CORAD_FAILED, "the JVM is out of memory");
  }
  return CORAD_OK;
}

/* Java needs IEEE arithmetic without traps or flushing to zero, and its own threads inherit what they are started with. */
corad_status jvm_enter(jvm_visit *visit) {
  message[0] = '\0';
  fegetenv(&visit->host_arithmetic);
  fesetenv(FE_DFL_ENV);
  corad_status status = attach(&visit->env);
  if (status != CORAD_OK) {
    fesetenv(&visit->host_arithmetic);
  }
  return status;
}

void jvm_leave(jvm_visit *visit) {
  (*visit->env)->PopLocalFrame(visit->env, NULL);
  fesetenv(&visit->host_arithmetic);
}
