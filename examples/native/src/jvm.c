/* Each thread's way into the one JVM of the process, and its message. */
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
#include <sys/syscall.h>
#include <unistd.h>

enum { LOCAL_REFERENCES = 32 };

static _Thread_local char message[MESSAGE_ROOM];
static _Atomic(JavaVM *) machine;
static _Atomic pid_t owner; /* the process that has a JVM, or is starting one */
static jclass bridge;
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attached;
static char library_folder[PATH_MAX];

const char *corad_message(void) { return message; }

corad_status report(corad_status status, const char *format, ...) {
  va_list values;
  va_start(values, format);
  int length = vsnprintf(message, sizeof message, format, values);
  va_end(values);
  if (length >= MESSAGE_ROOM) {
    char *end = message + MESSAGE_ROOM - sizeof "...";
    while (end > message && (*end & 0xc0) == 0x80) { /* not inside a letter of UTF-8 */
      end--;
    }
    strcpy(end, "...");
  }
  return status;
}

static void detach(void *vm) {
  if (owner == getpid()) {
    (*(JavaVM *)vm)->DetachCurrentThread(vm);
  }
}

/* The library's own path may be relative, and the host may change its working folder before the first call. */
__attribute__((constructor)) static void on_load(void) {
  Dl_info self;
  pthread_key_create(&attached, detach);
  if (dladdr(&machine, &self) && realpath(self.dli_fname, library_folder)) {
    *strrchr(library_folder, '/') = '\0';
  }
}

/* The jar is in the same place beside this library in the build folder and once installed. */
static corad_status find_jar(char jar[PATH_MAX]) {
  char beside[PATH_MAX + sizeof CORAD_JAR_FROM_LIBRARY];
  snprintf(beside, sizeof beside, "%s/%s", library_folder, CORAD_JAR_FROM_LIBRARY);
  const char *path = setting("CORAD_JAR") ? setting("CORAD_JAR") : beside;
  return realpath(path, jar) && access(jar, R_OK) == 0
             ? CORAD_OK
             : report(CORAD_NO_JAVA, "there is no jar at %s; set CORAD_JAR to corad.jar", path);
}

/* The JVM puts guard pages at the end of a thread's stack. An unlimited main stack seems to end at the host's heap, so for this
 * moment it ends after as much as the machine has memory. */
static corad_status attach_thread(JavaVM *vm, JNIEnv **env) {
  struct rlimit stack;
  rlim_t memory = (rlim_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  int endless = syscall(SYS_gettid) == getpid() && getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur > memory;
  if (endless) {
    setrlimit(RLIMIT_STACK, &(struct rlimit){memory, stack.rlim_max});
  }
  int error = signals_new_thread();
  jint status = error ? JNI_ERR : (*vm)->AttachCurrentThreadAsDaemon(vm, (void **)env, NULL);
  if (endless) {
    setrlimit(RLIMIT_STACK, &stack);
  }
  if (status != JNI_OK) {
    return report(CORAD_FAILED, "this thread could not enter the JVM: %s",
                  error ? strerror(error) : "its stack may be too small, or the JVM has been shut down");
  }
  pthread_setspecific(attached, vm);
  return CORAD_OK;
}

static corad_status open_frame(JavaVM *vm, jvm_visit *visit) {
  signals_enter(visit);
  if ((*vm)->GetEnv(vm, (void **)&visit->env, JNI_VERSION_10) != JNI_OK) {
    visit->mask_changed = 1;
    if (attach_thread(vm, &visit->env) != CORAD_OK) {
      signals_leave(visit);
      return CORAD_FAILED;
    }
  }
  if ((*visit->env)->PushLocalFrame(visit->env, LOCAL_REFERENCES) != JNI_OK) {
    (*visit->env)->ExceptionClear(visit->env);
    signals_leave(visit);
    return report(CORAD_FAILED, "the JVM is out of memory");
  }
  return CORAD_OK;
}

static void close_frame(jvm_visit *visit) {
  (*visit->env)->PopLocalFrame(visit->env, NULL);
  signals_leave(visit);
}

jbyteArray jvm_bytes(JNIEnv *env, const char *text) {
  jsize length = (jsize)strlen(text);
  jbyteArray bytes = (*env)->NewByteArray(env, length);
  if (bytes) {
    (*env)->SetByteArrayRegion(env, bytes, 0, length, (const jbyte *)text);
  }
  return bytes;
}

/* Calls a constructor, or a method of the owner, or a static one. After an exception it does nothing, so calls can be chained. */
static jobject invoke(JNIEnv *env, jobject owner, const char *type_name, const char *name, const char *signature, ...) {
  jclass type = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, type_name);
  int is_new = *name == '<';
  jmethodID method = !type ? NULL : (owner || is_new ? (*env)->GetMethodID : (*env)->GetStaticMethodID)(env, type, name, signature);
  va_list values;
  va_start(values, signature);
  jobject result = !method ? NULL
                   : is_new ? (*env)->NewObjectV(env, type, method, values)
                   : owner  ? (*env)->CallObjectMethodV(env, owner, method, values)
                            : (*env)->CallStaticObjectMethodV(env, type, method, values);
  va_end(values);
  return (*env)->ExceptionCheck(env) ? NULL : result;
}

static jstring string(JNIEnv *env, const char *text) { return (*env)->ExceptionCheck(env) ? NULL : (*env)->NewStringUTF(env, text); }

/* The jar has a class loader of its own, since a JVM that was joined may lack its classes, or have others of the same names. */
static corad_status load_bridge(JNIEnv *env, const char *jar) {
  jobject encoding = invoke(env, NULL, "java/lang/System", "getProperty", "(Ljava/lang/String;)Ljava/lang/String;",
                            string(env, "sun.jnu.encoding"));
  jobject path = invoke(env, NULL, "java/lang/String", "<init>", "([BLjava/lang/String;)V", encoding ? jvm_bytes(env, jar) : NULL, encoding);
  jobject file = invoke(env, NULL, "java/io/File", "<init>", "(Ljava/lang/String;)V", path);
  jobject url = invoke(env, invoke(env, file, "java/io/File", "toURI", "()Ljava/net/URI;"), "java/net/URI", "toURL", "()Ljava/net/URL;");
  jobject urls = url ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url) : NULL;
  jobject parent = invoke(env, NULL, "java/lang/ClassLoader", "getPlatformClassLoader", "()Ljava/lang/ClassLoader;");
  jobject loader = invoke(env, NULL, "java/net/URLClassLoader", "<init>", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, parent);
  jobject type = invoke(env, loader, "java/lang/ClassLoader", "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;",
                        string(env, "org.corad.examples.bridge.HostGas"));
  (*env)->ExceptionClear(env);
  bridge = type ? (*env)->NewGlobalRef(env, type) : NULL;
  return bridge ? CORAD_OK
                : report(CORAD_NO_JAVA, "%s is not this library's corad.jar, Java is older than 17, or this thread's stack is too small; "
                         "check CORAD_JAR and JAVA_HOME", jar);
}

static corad_status start(jvm_visit *visit) {
  static int has_jvm;
  char jar[PATH_MAX];
  JavaVM *vm;
  owner = getpid();
  corad_status status = find_jar(jar);
  if (status == CORAD_OK && (status = jvm_find(jar, &vm)) == CORAD_OK) {
    has_jvm = 1;
    if ((status = open_frame(vm, visit)) == CORAD_OK) {
      status = load_bridge(visit->env, jar);
      close_frame(visit);
    }
  }
  if (status == CORAD_OK) {
    machine = vm;
  } else if (!has_jvm) {
    owner = 0;
  }
  return status;
}

static corad_status enter(jvm_visit *visit) {
  pid_t known = owner;
  if (known && known != getpid()) {
    return report(CORAD_NO_JAVA, AFTER_FORK);
  }
  if (!machine) {
    pthread_mutex_lock(&starting);
    corad_status status = machine ? CORAD_OK : start(visit);
    pthread_mutex_unlock(&starting);
    if (status != CORAD_OK) {
      return status;
    }
  }
  visit->bridge = bridge;
  return open_frame(machine, visit);
}

/* Java needs IEEE arithmetic without traps or flushing to zero, and its own threads inherit what they are started with. */
corad_status jvm_enter(jvm_visit *visit) {
  message[0] = '\0';
  fegetenv(&visit->host_arithmetic);
  fesetenv(FE_DFL_ENV);
  corad_status status = enter(visit);
  if (status != CORAD_OK) {
    fesetenv(&visit->host_arithmetic);
  }
  return status;
}

void jvm_leave(jvm_visit *visit) {
  close_frame(visit);
  fesetenv(&visit->host_arithmetic);
}
