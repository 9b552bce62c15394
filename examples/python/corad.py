"""CoRad from Python, through JPype. Importing this starts a JVM on corad.jar, and makes org.corad a package to import from.

A NumPy array, a list or any buffer of numbers goes in wherever CoRad takes a double[], and gets whatever CoRad writes there.
numpy.array() copies a Java array out. CORAD_JAR names the jar, JAVA_HOME the JVM, and CORAD_JAVA_OPTS gives it options.
"""

from __future__ import annotations

import contextlib
import ctypes
import functools
import gc
import importlib
import locale
import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

import jpype
import _jpype
import numpy
from numpy.typing import ArrayLike, NDArray

if sys.platform == "linux":
    import resource

JAR = Path(os.environ.get("CORAD_JAR") or Path(__file__).resolve().parents[1] / "target" / "corad.jar")


def doubles(values: ArrayLike) -> Any:
    """A Java double[] with these values, row after row. Calls use it as it is, where they would copy a NumPy array."""
    return jpype.JArray(jpype.JDouble)(numpy.ascontiguousarray(values, dtype=float).ravel())


def column(items: Iterable[Any], quantity: Callable[[Any], float]) -> NDArray[numpy.float64]:
    """A NumPy array with one quantity of each item, such as column(states, PlasmaState.electronTemperature)."""
    return numpy.array([quantity(item) for item in items], dtype=float)


def profile(result: Any) -> tuple[NDArray[numpy.float64], list[Any]]:
    """A shock's positions in m, as a NumPy array, and the PlasmaState at each."""
    cells = result.profile()
    return column(range(cells.size()), cells.position), [cells.state(cell).plasma() for cell in range(cells.size())]


# Starting the JVM. The C library's start.c does the same, and gives the reasons for the numbers.


def _options_for_limits(given: str) -> list[str]:
    """Options with which the JVM fits under ulimit -v and -d, which it would otherwise end the process over."""
    used = [int(pages) * os.sysconf("SC_PAGESIZE") >> 20 for pages in Path("/proc/self/statm").read_text().split()]
    arenas = os.environ.get("MALLOC_ARENA_MAX", "")
    maps = 400 + 64 * min(int(arenas) if arenas.isdigit() and int(arenas) else 14, 14)
    heaps = []
    for flag, limit, taken, need in ("-v", resource.RLIMIT_AS, used[0], maps), ("-d", resource.RLIMIT_DATA, used[5], 150):
        most = resource.getrlimit(limit)[0]
        if most != resource.RLIM_INFINITY:
            left = (most >> 20) - taken
            if left < need + 96:
                cure = ", or set MALLOC_ARENA_MAX=1" if flag == "-v" else ""
                raise ImportError(f"the JVM needs {need + 96} MB but ulimit {flag} leaves {left} MB; raise the limit{cure}")
            heaps.append((left - need) // 3)
    if not heaps:
        return []
    options = ["-XX:CompressedClassSpaceSize=32m", "-XX:ReservedCodeCacheSize=48m", "-XX:CICompilerCount=2", "-Xms16m"]
    if "-Xmx" not in given:
        options.append(f"-Xmx{min(*heaps, _memory() >> 22)}m")
    return options if re.search(r"-XX:\+Use\w+GC\b", given) else [*options, "-XX:+UseSerialGC"]


def _memory() -> int:
    return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGESIZE")


def _rehearse(options: list[str]) -> None:
    """Tries the options in another process, since a JVM that cannot start ends its own."""
    for folder in Path(jpype.getDefaultJVMPath()).parents[1:3]:
        if (folder / "bin" / "java").is_file():
            command = [str(folder / "bin" / "java"), *options, "-jar", str(JAR), "--version"]
            run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
            if not re.search(r"^corad \d", run.stdout, re.MULTILINE):
                said = " ".join((run.stdout + run.stderr).split())[:500]
                raise ImportError(f"the JVM does not start: {said}; check CORAD_JAVA_OPTS, JAVA_TOOL_OPTIONS and ulimit -a")


@contextlib.contextmanager
def _keeping_the_process() -> Iterator[None]:
    """Puts back the locale, limits and signals that the JVM's start changes."""
    sigaction = ctypes.CDLL(None).sigaction
    taken = [signal.SIGPIPE, signal.SIGXFSZ] + [wake for wake in [signal.SIGRTMAX - 2] if signal.getsignal(wake) != signal.SIG_DFL]
    actions = {number: ctypes.create_string_buffer(256) for number in taken}
    spare = [number for number in range(signal.SIGRTMIN, signal.SIGRTMAX - 2) if signal.getsignal(number) == signal.SIG_DFL]
    variables = {"_JAVA_SR_SIGNUM": str(spare[-1])} if spare and "_JAVA_SR_SIGNUM" not in os.environ else {}
    if locale.nl_langinfo(locale.CODESET) == "ANSI_X3.4-1968":
        variables["LC_ALL"] = "C.UTF-8"
    with contextlib.ExitStack() as undo:
        undo.callback(locale.setlocale, locale.LC_ALL, locale.setlocale(locale.LC_ALL))
        for limit in resource.RLIMIT_NOFILE, resource.RLIMIT_STACK:
            undo.callback(resource.setrlimit, limit, resource.getrlimit(limit))
        stack, most = resource.getrlimit(resource.RLIMIT_STACK)
        if stack == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_STACK, (_memory(), most))
        for name, value in variables.items():
            if name in os.environ:
                undo.callback(os.environ.__setitem__, name, os.environ[name])
            else:
                undo.callback(os.environ.pop, name)
            os.environ[name] = value
        others = signal.valid_signals() - {signal.SIGSEGV, signal.SIGBUS, signal.SIGFPE, signal.SIGILL}
        undo.callback(signal.pthread_sigmask, signal.SIG_SETMASK, signal.pthread_sigmask(signal.SIG_BLOCK, others))
        for number, action in actions.items():
            sigaction(number, None, action)
            undo.callback(sigaction, number, action, None)
        yield
        for early in "sun.nio.ch.IOUtil", "sun.nio.ch.NativeThread":  # they install a handler when first used
            jpype.JClass("java.lang.Class").forName(early, True, None)


def _start() -> None:
    given = " ".join(os.environ.get(name, "") for name in ("CORAD_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"))
    on_linux = sys.platform == "linux"
    more = (_options_for_limits(given) if on_linux else []) + os.environ.get("CORAD_JAVA_OPTS", "").split()
    options = ["-Xrs", "-Dsun.java.launcher=CoRad", "--add-modules=jdk.incubator.vector", *more]
    if more or given.strip():
        _rehearse(options)
    jars = [str(JAR.resolve())]
    if jpype.__file__.startswith("/usr/lib/python3/dist-packages/"):
        jars.append("/usr/share/java/org.jpype.jar")  # Debian's JPype does not find its own jar
    with _keeping_the_process() if on_linux else contextlib.nullcontext():
        jpype.startJVM(*options, classpath=jars, convertStrings=True, interrupt=False)


# Calls. JPype has no hook after a call, so its type of methods gets another __call__, which passes on all but CoRad's.

_plain_call: Any = globals().get("_plain_call", _jpype._JMethod.__call__)  # a reload keeps it
_NO_ARRAYS = (float, int, str, _jpype._JObject, type(None))
_has_listener = False


@functools.cache
def _array_places(name: str, is_bound: bool, count: int) -> frozenset[int]:
    """Where a method of CoRad's takes a double[], in any of its forms with so many arguments."""
    if not name.startswith("org.corad."):
        return frozenset()
    owner, _, method = name.rpartition(".")
    places: set[int] = set()
    for form in jpype.JClass(owner).class_.getMethods():
        if form.getName() == method:
            types = [str(each.getName()) for each in form.getParameterTypes()]
            if not is_bound and not jpype.JClass("java.lang.reflect.Modifier").isStatic(form.getModifiers()):
                types.insert(0, owner)
            places.update(place for place, each in enumerate(types) if each == "[D" and len(types) == count)
    return frozenset(places)


def _write_back(name: str, given: Any, before: NDArray[numpy.float64], java: Any) -> None:
    after = numpy.array(java).reshape(before.shape)
    changed = after.view(numpy.int64) != before.view(numpy.int64)  # only these, since two arguments may overlap
    if not changed.any():
        return
    if isinstance(given, list):
        given[:] = after.tolist()
        return
    target = numpy.asarray(given)
    if not (target.flags.writeable and target.dtype.kind == "f" and target.itemsize == 8 and numpy.may_share_memory(target, given)):
        found = f"{'' if target.flags.writeable else 'read-only '}{type(given).__name__} of {target.dtype}"
        raise TypeError(f"{name} writes into an argument that cannot take the result, a {found}; give it a writable array of float64")
    target[changed] = after[changed]


def _call_with_arrays(method: Any, arguments: tuple[Any, ...]) -> Any:
    passed = list(arguments)
    copies: dict[int, tuple[Any, NDArray[numpy.float64], Any]] = {}
    for place in _array_places(method.__qualname__, method.__self__ is not None, len(arguments)):
        given = arguments[place]
        if id(given) not in copies and not isinstance(given, _NO_ARRAYS):
            values = numpy.asarray(given)
            if values.ndim > 0 and values.dtype.kind in "fiu":
                before = numpy.array(values, dtype=float, order="C")
                copies[id(given)] = given, before, doubles(before)
        if id(given) in copies:
            passed[place] = copies[id(given)][2]
    try:
        return _plain_call(method, *passed)
    finally:
        for copy in copies.values():
            _write_back(method.__qualname__, *copy)


def _solve_aside(method: Any, arguments: tuple[Any, ...]) -> Any:
    """Python runs signal handlers only between calls. So it waits here while another thread solves, and cancels that if they raise."""
    with ThreadPoolExecutor(1) as worker:
        threads = jpype.JClass("java.lang.Thread")
        worker.submit(threads.attachAsDaemon)
        solver = worker.submit(threads.currentThread).result()
        solving = worker.submit(_plain_call, method, *arguments)
        try:
            return solving.result()
        finally:
            if not solving.done():
                solver.interrupt()
            worker.submit(threads.detach)


def _call(method: Any, *arguments: Any) -> Any:
    global _has_listener
    name = method.__name__
    if name in ("solve", "withListener") and method.__qualname__.startswith("org.corad.shock."):
        _has_listener |= name == "withListener"  # a listener runs the handlers itself, and may need the main thread
        if not _has_listener and threading.current_thread() is threading.main_thread():
            return _solve_aside(method, arguments)
    for argument in arguments:
        if not isinstance(argument, _NO_ARRAYS):
            return _call_with_arrays(method, arguments)
    return _plain_call(method, *arguments)


# Forks. A child has none of the JVM's threads. If one of them had paused the others at that moment, as for a collection, the pause
# never ends, and anything that enters the JVM waits for ever: even freeing a Java object, or asking for its type.

_CURE = (
    "this process was forked from one that had a JVM, which does not survive fork; use "
    'multiprocessing.get_context("spawn") or threads, or import corad only in the workers'
)
_forks: list[tuple[bool, list[Any]]] = []


class _ForkedImportError(RuntimeError, ImportError):
    """An ImportError too, since some modules try a Java package to learn whether they run on Jython."""


class _NoJavaImports:
    @staticmethod
    def find_spec(name: str, path: Any, target: Any = None) -> None:
        if name.partition(".")[0] in ("org", "java", "javax"):
            raise _ForkedImportError(_CURE)


def _refuse(*_: Any, **__: Any) -> NoReturn:
    raise RuntimeError(_CURE)


def _loaded_member(package: ModuleType, name: str) -> Any:
    return _refuse() if name[:1].isupper() and name not in vars(package) else ModuleType.__getattribute__(package, name)


def _lacks_vm_thread() -> bool:
    """Whether a JVM that corad did not start belongs to a parent process."""
    names = []
    for thread in Path("/proc/self/task").glob("*"):
        with contextlib.suppress(OSError):  # it has just ended
            names.append((thread / "comm").read_bytes())
    return bool(names) and b"VM Thread\n" not in names


def _before_fork() -> None:
    """Before _in_child runs, a child frees the other threads' local values, and may collect garbage. Java objects must outlast that."""
    objects = gc.get_objects() if len(sys._current_frames()) > 1 else []
    _forks.append((gc.isenabled(), [each for each in objects if isinstance(type(each), _jpype._JClass)]))
    gc.disable()


def _after_fork() -> None:
    if _forks.pop()[0]:
        gc.enable()


def _in_child() -> None:
    """Makes JPype forget the JVM, without a word to the JVM itself, and puts the cure in its errors."""
    if jpype.isJVMStarted():
        _jpype._JArray.__array__ = _refuse  # NumPy would hide the error, and wrap the array as one object
        _jpype.shutdown(False, True)
        _jpype.JVMNotRunning.__init__ = lambda error, *_: RuntimeError.__init__(error, _CURE)
        _jpype._JPackage.__getattribute__ = _loaded_member
        sys.meta_path.insert(0, _NoJavaImports)
    while _forks:  # other threads may have been forking too
        _after_fork()


if not JAR.is_file():
    raise ImportError(f"there is no jar at {JAR}; run examples/run --version once to build it, or set CORAD_JAR")
if jpype.isJVMStarted() and _lacks_vm_thread():
    raise _ForkedImportError(_CURE)
importlib.import_module("jpype.imports")  # not sooner, since its hook asks the JVM about every module that is missing
if jpype.isJVMStarted():
    jpype.addClassPath(str(JAR))
else:
    _start()
_jpype._JMethod.__call__ = _call
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_before_fork, after_in_parent=_after_fork, after_in_child=_in_child)
