"""Functions that give physical properties."""

from dutypoint.physics import water
from dutypoint.ruleset.functions.registry import function

function("temperature -> density", "water_density")(water.density)
function("temperature -> pressure", "water_vapour_pressure")(water.vapour_pressure)
function("temperature -> viscosity", "water_viscosity")(water.kinematic_viscosity)
