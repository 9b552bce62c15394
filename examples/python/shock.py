"""Solves a shock of 40 km/s, and plots its two temperatures in shock.png."""
from matplotlib import pyplot

import corad
from org.corad.core.thermo import PlasmaState
from org.corad.shock import ShockCase

x, states = corad.profile(ShockCase.builder().speed(40e3).pressure(5).temperature(5000).build().solve())
pyplot.plot(x, corad.column(states, PlasmaState.heavyTemperature), label="atoms and ions")
pyplot.plot(x, corad.column(states, PlasmaState.electronTemperature), label="electrons")
pyplot.gca().set(xlim=(-2, 10), xlabel="distance behind the shock (m)", ylabel="temperature (K)")
pyplot.legend()
pyplot.savefig("shock.png")
