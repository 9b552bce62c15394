"""Lights cold hydrogen with a distant hot star, on 48 wavelengths, and follows its ionization."""
import numpy

import corad  # noqa: F401 (starts Java)
from org.corad.core.atom import Hydrogen
from org.corad.core.light import Planck
from org.corad.kinetics.cell import CellModel
from org.corad.reduced import GroupedModel, Grouping
from org.corad.shock.host import RadiatingGas

gas = CellModel.of(GroupedModel.of(Hydrogen.shells(40), Grouping.mel(3)))
radiating = RadiatingGas.of(gas, 48)
work = radiating.newWorkspace()

dilutions = numpy.array([0, 1e-5, 1e-3])  # one cell for each
cells = numpy.tile(gas.toCell(gas.mixture().equilibriumAtPressure(1, 5000)), (len(dilutions), 1))
starlight = numpy.array([Planck.intensity(wavelength, 30_000) for wavelength in radiating.nodes().wavelengths()])
work.advance(cells, 0, cells.shape[1], len(cells), numpy.outer(dilutions, starlight), None, None, 1e-3)
ionization = numpy.array([gas.toPlasma(cell, 0).ionizationDegree() for cell in cells])
print(numpy.column_stack([dilutions, ionization]))
