"""Functions that give physical properties."""

from dutypoint.physics import hydraulics, water
from dutypoint.ruleset.functions.registry import function

function("temperature -> density", "water_density")(water.density)
function("temperature -> pressure", "water_vapour_pressure")(water.vapour_pressure)
function("temperature -> viscosity", "water_viscosity")(water.kinematic_viscosity)
function("temperature -> density")(hydraulics.mercury_density)
function("number, number -> number")(hydraulics.friction_factor)
function("pressure, length, length, text, density, viscosity -> flow")(hydraulics.orifice_flow)
function("length, angle -> flow")(hydraulics.v_notch_flow)
function("length, length, length -> flow")(hydraulics.full_width_weir_flow)
