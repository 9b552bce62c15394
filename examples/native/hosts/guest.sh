#!/bin/sh
# Runs the checks of guest.c, in the folder where it was built, each in the surroundings that it is about.
failed=0

# check SETUP ARGS. The last line is required, since a JVM that ends its host may do so with the status 0.
check() {
  setup=$1
  shift
  if (eval "$setup" && exec timeout -s KILL 200 ./guest "$@") >guest.log 2>&1 && [ "$(tail -n 1 guest.log)" = passed ]; then
    echo "ok: $setup; guest $*"
  else
    echo "FAILED: $setup; guest $*"
    tail -n 20 guest.log
    failed=1
  fi
}

mkdir -p locales
localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8 || exit 1
german='export LOCPATH=$PWD/locales LC_ALL=de_DE.UTF-8'

check "$german; ulimit -Sn 256" state
check 'export CORAD_JAVA_OPTS="-XX:+UseG1GC	-Xmx64m"' state
check 'export JAVA_TOOL_OPTIONS=-XX:+UseParallelGC' state
check 'ulimit -v 2000000' state
check 'ulimit -v 1000000; export MALLOC_ARENA_MAX=1' state
check 'ulimit -d 400000' state
check 'ulimit -s unlimited; ulimit -v 4000000' large_stack

check 'ulimit -v 500000' state 'ulimit -v leaves'
check 'ulimit -d 100000' state 'ulimit -d leaves'
check "$german; export CORAD_JAVA_OPTS=-Xmx256" state 'heap'
check 'ulimit -v 2000000; export CORAD_JAVA_OPTS=-Xmx4g' state 'Could not reserve'
check 'export CORAD_JAVA_OPTS="-XX:+UseG1GC -XX:+UseZGC"' state 'Multiple garbage collectors'
check 'export CORAD_JAVA_OPTS=--add-modules=nonsense' state 'did not start'
check 'export CORAD_JAVA_OPTS=-agentlib:nonsense' state 'nonsense'
check 'export CORAD_JAVA_OPTS=-XX:MaxMetaspaceSize=1k' state 'did not start'
check 'export JAVA_TOOL_OPTIONS=-Xlog:help' state 'end the process'
check : retry

check 'ulimit -s 8192' handlers before
check 'ulimit -s 8192' handlers after
check : blocked
check : forked
check : joined
check 'export LC_ALL=C' text
check "$german" text
exit $failed
