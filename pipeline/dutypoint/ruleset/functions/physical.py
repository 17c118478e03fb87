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
function("temperature, pressure -> density", "water_density_at")(water.density_at)
function("temperature, pressure -> specific_heat", "water_specific_heat")(water.specific_heat)
function("temperature, pressure -> specific_volume", "water_isothermal_coefficient")(
    water.isothermal_coefficient
)
function("power, specific_energy, number, density, length, length -> flow")(
    hydraulics.flow_from_power
)
