"""CoRad from Python, through JPype. Importing this starts a JVM on corad.jar, and makes org.corad a package to import from.

NumPy arrays of floats go in wherever Java takes a double[], and numpy.array() copies one out. An array that Java is to
fill or change must be Java's own: see doubles(). CORAD_JAR names the jar, and JAVA_HOME the JVM.
"""

import os
from pathlib import Path

import jpype
import jpype.imports  # noqa: F401 (it adds the import hook)
import numpy

JAR = Path(os.environ.get("CORAD_JAR") or Path(__file__).resolve().parents[1] / "target" / "corad.jar")

if not JAR.is_file():
    raise ImportError(f"there is no jar at {JAR}; run examples/run --version once to build it, or set CORAD_JAR")
if jpype.isJVMStarted():
    jpype.addClassPath(str(JAR))
else:
    _jars = [str(JAR)]
    if jpype.__file__.startswith("/usr/lib/python3/dist-packages/"):
        _jars.append("/usr/share/java/org.jpype.jar")  # Debian's JPype does not find its own jar
    jpype.startJVM("--add-modules=jdk.incubator.vector", classpath=_jars, convertStrings=True)


def doubles(values):
    """A Java double[] with these values, row after row."""
    return jpype.JArray(jpype.JDouble)(numpy.ascontiguousarray(values, dtype=float).ravel())


def column(items, quantity):
    """A NumPy array with one quantity of each item, such as column(states, PlasmaState.electronTemperature)."""
    return numpy.array([quantity(item) for item in items], dtype=float)


def profile(result):
    """A shock's positions in m, as a NumPy array, and the PlasmaState at each."""
    cells = result.profile()
    return column(range(cells.size()), cells.position), [cells.state(cell).plasma() for cell in range(cells.size())]
