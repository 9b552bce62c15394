"""Importing corad leaves a Python host as it was, and arrays get what CoRad writes. Most checks need a process of their own."""
import array
import ctypes
import os
import subprocess
import sys
import textwrap
import unittest
from pathlib import Path

import numpy

import corad
from org.corad.core.atom import Hydrogen
from org.corad.core.thermo import Saha
from org.corad.kinetics import StateToState
from org.corad.kinetics.cell import CellModel, CellWorkspace


def output(program, setup=":"):
    """What a program prints, after a line of the shell."""
    Path("host.py").write_text(textwrap.dedent(program), encoding="utf-8")
    environment = dict(os.environ, PYTHONPATH=str(Path(corad.__file__).parent))
    command = ["sh", "-c", f'{setup}; exec "$0" -B host.py', sys.executable]
    run = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=200)
    assert run.returncode == 0, f"status {run.returncode}: {run.stdout}{run.stderr}"
    return run.stdout.strip()


class Arrays(unittest.TestCase):
    def setUp(self):
        atom = Hydrogen.shells(6)
        self.gas = CellModel.of(StateToState.of(atom))
        self.work = self.gas.newWorkspace()
        self.cell = numpy.array(self.gas.toCell(Saha.atPressure(atom, 100, 8000).withTemperatures(30_000, 20_000)))
        self.stepped = corad.doubles(self.cell)
        self.work.advance(self.stepped, 0, 1e-3)

    def test_every_kind_is_stepped_as_javas_own(self):
        cell = self.cell
        for given in (cell.copy(), numpy.repeat(cell, 2)[::2], cell.astype(">f8"), cell.tolist(), array.array("d", cell),
                      memoryview(cell.copy()), (ctypes.c_double * cell.size)(*cell)):
            with self.subTest(type(given)):
                self.work.advance(given, 0, 1e-3)
                self.assertEqual(list(given), list(self.stepped))
                self.assertAlmostEqual(self.gas.electronTemperature(given, 0), 10_642, delta=2)

    def test_rows_are_cells(self):
        for cells in numpy.tile(self.cell, (3, 1)), numpy.asfortranarray(numpy.tile(self.cell, (3, 1))):
            CellWorkspace.advanceAll(self.work, cells, 0, self.cell.size, 3, 1e-3)
            numpy.testing.assert_allclose(cells[2], self.stepped, rtol=1e-9)

    def test_arguments_may_share_an_array(self):
        size = self.cell.size
        expected = corad.doubles(numpy.zeros(size))
        self.work.sources(self.cell, 0, expected, 0)
        one, other = (numpy.concatenate([self.cell, numpy.zeros(size)]) for _ in range(2))
        self.work.sources(one, 0, one, size)
        self.work.sources(other, 0, other[size:], 0)
        self.assertTrue(numpy.any(expected))
        self.assertEqual(list(one[size:]), list(expected))
        self.assertEqual(list(other), list(one))

    def test_an_interfaces_method_writes_too(self):
        model = self.gas.kinetics()
        state = model.toArray(self.gas.toPlasma(self.cell, 0))
        rates = numpy.zeros(len(state))
        model.newWorkspace().sources(state, rates)
        self.assertTrue(rates.any())

    def test_one_that_cannot_take_the_result_is_refused_but_can_be_read(self):
        locked = self.cell.copy()
        locked.flags.writeable = False
        for given in locked, tuple(self.cell), self.cell.astype(numpy.float32):
            self.assertAlmostEqual(self.gas.electronTemperature(given, 0), 20_000, delta=1)
            with self.assertRaisesRegex(TypeError, "advance writes .* float64"):
                self.work.advance(given, 0, 1e-3)
        with self.assertRaisesRegex(TypeError, "int64"):
            self.work.sources(self.cell, 0, numpy.zeros(self.cell.size, dtype=numpy.int64), 0)


class Process(unittest.TestCase):
    def test_handlers_run(self):
        self.assertEqual("ok", output("""
            import os, signal, time
            seen = []
            numbers = [signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGUSR2, signal.SIGPIPE, signal.SIGXFSZ, signal.SIGRTMAX - 2]
            for number in numbers:
                signal.signal(number, lambda number, frame: seen.append(number))
            signal.signal(signal.SIGINT, signal.default_int_handler)
            import corad
            for number in numbers:
                signal.raise_signal(number)
            assert seen == numbers, seen
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])
            os.kill(os.getpid(), signal.SIGUSR1)
            time.sleep(0.1)
            assert signal.sigtimedwait([signal.SIGUSR1], 5)
            try:
                os.kill(os.getpid(), signal.SIGINT)
                time.sleep(60)
            except KeyboardInterrupt:
                print("ok")
            """, "export OPENBLAS_NUM_THREADS=1"))  # NumPy's own threads would take a blocked signal

    def test_ctrl_c_cancels_a_shock(self):
        self.assertEqual("ok", output("""
            import os, signal, threading, traceback
            import corad
            from org.corad.shock import Headline, ShockCase
            signal.signal(signal.SIGINT, signal.default_int_handler)
            case = ShockCase.builder().refinement(4).build()
            threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                case.solve()
            except KeyboardInterrupt as error:
                frames = [frame.f_locals for frame, _ in traceback.walk_tb(error.__traceback__)]
                assert any("Cancel" in type(each["solving"].exception()).__name__ for each in frames if "solving" in each)
                assert 0.4 < ShockCase.builder().refinement(0.25).build().solve().value(Headline.PEAK_IONIZATION) < 0.5
                print("ok")
            """))

    def test_a_fork_is_told_the_cure_and_spawn_works(self):
        self.assertEqual("ok", output("""
            import gc, multiprocessing, os, sys
            import corad
            from org.corad.core.atom import Hydrogen
            from org.corad.kinetics.steady import NeutralGas

            def levels(shells):
                return Hydrogen.shells(shells).levelCount()

            def construct(density):
                NeutralGas(density, 300)

            def load(_):
                from org.corad.core.atom import Argon
                Argon.atom()

            if __name__ == "__main__":
                with multiprocessing.get_context("fork").Pool(1) as pool:
                    for task in levels, construct, load, corad.doubles:
                        try:
                            sys.exit(f"no error: {pool.apply_async(task, [3]).get(60)}")
                        except RuntimeError as error:
                            assert "spawn" in str(error)
                if os.fork() == 0:  # a child that needs no Java works, and ends
                    for _ in range(20):
                        kept = b"x" * 100_000_000
                        gc.collect()
                    sys.exit()
                assert os.wait()[1] == 0
                with multiprocessing.get_context("spawn").Pool(1) as pool:
                    assert pool.map(levels, [3, 4]) == [3, 4]
                print("ok")
            """))

    def test_a_fork_during_a_collection_never_waits_for_the_jvm(self):
        self.assertEqual("ok", output("""
            import gc, importlib, os, signal, sys, threading, time
            os.register_at_fork(after_in_child=lambda: [[] for _ in range(5000)])  # it runs before corad's, and starts a collection
            import corad, jpype, numpy
            from java.lang import Integer, System
            from org.corad.core import atom
            from org.corad.kinetics.steady import NeutralGas
            kept, own, done = [NeutralGas(1, 300), corad.doubles([1, 2])], threading.local(), threading.Event()

            def collect():
                own.gas = NeutralGas(1, 300)
                while not done.is_set():
                    System.gc()

            def is_told(use):
                try:
                    eval(use)
                except (RuntimeError, SystemError) as error:  # JPype wraps that of hash()
                    return "spawn" in str(error.__cause__ or error)

            def child():
                for use in ("corad.doubles([3])", "NeutralGas(1, 300)", "kept[0].density()", "str(kept[0])", "hash(kept[0])",
                            "kept[0] == kept[1]", "kept[1][0]", "numpy.array(kept[1])", "Integer.MAX_VALUE", "atom.Argon",
                            "jpype.JClass('java.util.Random')", "importlib.import_module('org.corad.shock')"):
                    assert is_told(use), use
                for use in "isinstance(3, NeutralGas)", "repr(kept)", "kept.clear()", "gc.collect()":
                    is_told(use)
                assert gc.isenabled()
                sys.exit()

            threading.Thread(target=collect).start()
            try:
                for _ in range(10):
                    time.sleep(0.02)
                    garbage = [NeutralGas(1, 300)]
                    garbage.append(garbage)
                    del garbage
                    pid = os.fork() or child()
                    deadline = threading.Timer(40, os.kill, (pid, signal.SIGKILL))
                    deadline.start()
                    status = os.wait()[1]
                    deadline.cancel()
                    assert status == 0, status
            finally:
                done.set()
            assert gc.isenabled() and kept[1][1] == 2
            print("ok")
            """))

    def test_locale_limits_and_stack_are_kept(self):
        program = """
            import locale, os, resource, sys
            def state():
                limits = [resource.getrlimit(limit) for limit in (resource.RLIMIT_NOFILE, resource.RLIMIT_STACK)]
                return locale.setlocale(locale.LC_ALL), limits, dict(os.environ)
            before = state()
            import corad
            from java.nio.file import Files, Paths
            from org.corad.shock import ShockCase
            assert state() == before
            ShockCase.builder().refinement(0.25).build().solve()
            with open("secci\\u00f3n".encode(), "w"):
                assert Files.exists(Paths.get("secci\\u00f3n"))
            sys.setrecursionlimit(100_000)
            nested = []
            for _ in range(15_000):  # over 1 MB of stack
                nested = [nested]
            print(repr(nested) and "ok" if sys.version_info < (3, 12) else "ok")
            """
        for setup in ("export LC_ALL=C; ulimit -Sn 256",
                      "export LC_ALL=C.UTF-8 OPENBLAS_NUM_THREADS=1; ulimit -v 2000000; ulimit -s unlimited"):
            with self.subTest(setup):
                self.assertEqual("ok", output(program, setup))

    def test_a_jvm_that_cannot_start_is_an_import_error(self):
        program = """
            try:
                import corad
            except ImportError as error:
                print(error)
            """
        self.assertIn("heap", output(program, "export CORAD_JAVA_OPTS=-Xmx256"))
        self.assertIn("does not start", output(program, "export JAVA_TOOL_OPTIONS=-Xlog:help"))
        self.assertIn("ulimit -v leaves", output(program, "export OPENBLAS_NUM_THREADS=1; ulimit -v 900000"))

    def test_a_running_jvm_is_joined(self):
        self.assertEqual("3", output("""
            import jpype, os
            debian = jpype.__file__.startswith("/usr/lib/python3/")
            jpype.startJVM(classpath=["/usr/share/java/org.jpype.jar"] if debian else [])
            if os.fork() == 0:
                try:
                    import corad
                except RuntimeError as error:
                    os._exit("spawn" not in str(error))
                os._exit(1)
            assert os.wait()[1] == 0
            import corad
            from org.corad.core.atom import Hydrogen
            print(Hydrogen.shells(3).levelCount())
            """))


if __name__ == "__main__":
    unittest.main()
