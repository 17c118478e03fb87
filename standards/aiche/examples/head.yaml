# 208.0 to 211.0, 218.0 and 219.0. At 500 gpm the velocity head is 2.532 ft in 4 in and 8.001 ft in 3 in.

defaults:
  given:
    rig.inlet_diameter: 4 in
    rig.outlet_diameter: 3 in
    rig.inlet_gauge_height: 1 ft
    rig.outlet_gauge_height: 2 ft
  readings: |
    speed [rpm],flow [gpm],inlet_pressure [psi],outlet_pressure [psi],power [hp]
    1500,500,5,50,20

examples:
  # 144.261 + 2 + 8.001
  - name: Total discharge head is the gauge's head, its height and the velocity head
    quantity: outlet_head
    expect: 154.26 ft

  # 14.426 + 1 + 2.532
  - name: So is total suction head
    quantity: inlet_head
    expect: 17.96 ft

  # 11.541 − 1 − 2.532
  - name: Suction lift is the vacuum at the datum less the velocity head, and a flooded suction has none
    quantity: suction_lift
    readings: &varied |
      speed [rpm],flow [gpm],inlet_pressure [psi],outlet_pressure [psi]
      1500,500,$x,50
    expect: {-4: 8.01 ft, 5: none}

  # 154.262 − 17.958, and 154.262 + 8.009
  - name: Total head is discharge less suction head, so a lift adds to it
    quantity: head
    readings: *varied
    expect: {5: 136.30 ft, -4: 162.27 ft}

  - name: No friction is added between the gauges and the pump
    quantity: head
    given: {rig.outlet_tapping_distance: 30 ft, rig.pipe_material: steel, liquid.viscosity: 1 cSt}
    expect: 136.30 ft

  # 7840.15 × 0.0315451 × 41.5455 = 10 275 W, or 13.779 hp
  - name: Efficiency is hydraulic power over shaft power
    quantity: efficiency
    expect: 68.9 %

  # 400 000 / 7840.15 + 0.3048 + 2.4387 − 0.7716, for the same flow and pipes
  - name: SI readings are worked alike
    quantity: head
    readings: |
      speed [rpm],flow [l/s],inlet_pressure [kPa],outlet_pressure [kPa]
      1500,31.5451,-30,370
    expect: 52.99 m
