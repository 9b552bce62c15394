"""Runs the examples beside it in the working folder, and checks their results."""
import runpy
import unittest
from pathlib import Path

import numpy

import corad


def run(name):
    return runpy.run_path(str(Path(__file__).with_name(name)))


class Examples(unittest.TestCase):
    def test_rate(self):
        # Anderson et al. (2000) give a collision strength of 0.82 at 1 eV, so 2.6e-19 m³/s at 1e4 K.
        numpy.testing.assert_allclose(run("rate.py")["rates"][1], 2.6e-19, rtol=0.3)

    def test_reactor(self):
        ionization = run("reactor.py")["ionization"]
        self.assertTrue(ionization[0] < 1e-3 and 0.3 < ionization[-1] < 0.6, ionization)

    def test_radiation(self):
        dark, dim, bright = run("radiation.py")["ionization"]
        self.assertTrue(dark < 2e-3 and 0.05 < dim < 0.5 and bright > 0.99, (dark, dim, bright))

    def test_shock(self):
        found = run("shock.py")
        numpy.testing.assert_allclose(max(gas.heavyTemperature() for gas in found["states"]), 40_600, rtol=0.02)
        self.assertGreater(Path("shock.png").stat().st_size, 10_000)

    def test_java_changes_its_own_arrays(self):
        from org.corad.core.atom import Hydrogen
        from org.corad.core.thermo import Saha
        from org.corad.kinetics import StateToState
        from org.corad.kinetics.cell import CellModel

        atom = Hydrogen.shells(3)
        gas = CellModel.of(StateToState.of(atom))
        before = numpy.tile(gas.toCell(Saha.atPressure(atom, 20, 7000).withTemperatures(40_000, 7000)), (2, 1))
        cells = corad.doubles(before)
        gas.newWorkspace().advanceAll(cells, 0, before.shape[1], 2, 1e-3)
        self.assertTrue((numpy.array(cells).reshape(2, -1)[:, 3] > 2 * before[:, 3]).all())


if __name__ == "__main__":
    unittest.main()
