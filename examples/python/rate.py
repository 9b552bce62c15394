"""Prints the coefficient of excitation from hydrogen's ground state to its second shell."""
import numpy

import corad
from org.corad.core.atom import Hydrogen
from org.corad.kinetics.collision import Collisions

collisions = Collisions.recommended(Hydrogen.shells(10))
temperatures = numpy.geomspace(5e3, 8e4, 5)  # K
rates = corad.column(temperatures, lambda kelvin: collisions.excitation(0, 1, kelvin))  # m³/s
print(numpy.column_stack([temperatures, rates]))
