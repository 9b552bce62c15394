"""Follows solar gas, whose atoms a shock has just heated, as it ionizes."""
import numpy

import corad
from org.corad.core.atom import Hydrogen
from org.corad.core.thermo import Composition
from org.corad.kinetics import Mixture, StateToState
from org.corad.kinetics.reactor import Reactor

gas = Mixture.of(Composition.solar(), StateToState.of(Hydrogen.shells(10)))
shocked = gas.equilibriumAtPressure(20, 5000).withTemperatures(40_000, 5000)
times = numpy.geomspace(1e-5, 1e-1, 5)  # s
history = Reactor.atConstantPressure(gas).sample(shocked, times)
ionization = corad.column(history, lambda snapshot: snapshot.plasma().ionizationDegree())
print(numpy.column_stack([times, ionization]))
