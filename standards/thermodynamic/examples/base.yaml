# The made-up test that every example starts from. The liquid's properties are round numbers, so
# that each figure can be redone on paper: 100 kg/s at 100 m of head, E_h = 981 J/kg,
# E_m = 981 + 4000 × 0.0613125 = 1226.25 J/kg, and so η = 80 %.

defaults:
  given:
    guarantee.flow: 360 m3/h
    guarantee.head: 100 m
    guarantee.speed: 1500 rpm
    liquid.temperature: 20 degC
    liquid.density: 1000 kg/m3
    liquid.specific_heat: 4000 J/kg/K
    liquid.isothermal_coefficient: 0.001 m3/kg
    rig.inlet_diameter: 200 mm
    rig.outlet_diameter: 200 mm
    rig.inlet_gauge_height: 0 m
    rig.outlet_gauge_height: 0 m
  readings: |
    speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
    1500,360,0,981,61.3125
