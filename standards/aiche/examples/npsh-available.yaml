# 220.1.3 and 220.2. The source's 2.31 and 0.102 are rounded, and agree with these to 0.1 % of the pressure head.

defaults:
  given: {test.barometric_pressure: 14.7 psi, liquid.vapour_pressure: 2 psi}

examples:
  # 2.88522 × (34.7 − 2) + 10 − 3. With 2.31 / 0.8 it is 101.42 ft.
  - name: A tank under pressure, in US units
    quantity: npsh_available
    given: {rig.suction.surface_pressure: 20 psi, rig.suction.static_head: 10 ft, rig.suction.friction_head: 3 ft}
    expect: 101.35 ft

  # 2.88522 × (14.7 − 2) − 10 − 3. With 2.31 / 0.8 it is 23.67 ft.
  - name: A lift from an open tank, in US units
    quantity: npsh_available
    given: {rig.suction.surface_pressure: 0 psi, rig.suction.lift: 10 ft, rig.suction.friction_head: 3 ft}
    expect: 23.64 ft

  # 0.102 × (250 − 50) / 0.8 ± 3 − 1
  - name: A tank under pressure in SI units, with its surface above or below the pump
    quantity: npsh_available
    given:
      liquid.vapour_pressure: 50 kPa
      rig.suction.surface_absolute_pressure: 250 kPa
      rig.suction.static_head: $x m
      rig.suction.friction_head: 1 m
    expect: {3: 27.5 m, -3: 21.5 m}

  # 0.102 × (101.3 − 21.3) / 0.8 − 3 − 1
  - name: A lift in SI units
    quantity: npsh_available
    given: &lift
      liquid.vapour_pressure: 21.3 kPa
      rig.suction.surface_absolute_pressure: 101.3 kPa
      rig.suction.lift: 3 m
      rig.suction.friction_head: 1 m
    expect: 6.20 m

  # 10.2 − 3 − 1 × 1.2²
  - name: A faster test draws more flow, and so has more friction
    quantity: npsh_available
    given: *lift
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1800,120,72
    expect: 5.76 m

  - name: Friction is not taken as nil
    quantity: npsh_available
    given: {rig.suction.surface_pressure: 0 psi, rig.suction.lift: 10 ft}
    expect: unknown

  - name: A tank is not taken as open
    quantity: npsh_available
    given: {rig.suction.lift: 10 ft, rig.suction.friction_head: 3 ft}
    expect: unknown

  # 2.88522 × (14.7 − 4 − 2) + 1 + 2.532. With 2.31 / 0.8 it is 28.65 ft.
  - name: The suction gauge needs no friction, and its velocity head counts
    quantity: npsh_available
    given: {guarantee.flow: 500 gpm, rig.inlet_diameter: 4 in, rig.inlet_gauge_height: 1 ft}
    readings: |
      speed [rpm],flow [gpm],inlet_pressure [psi],head [ft]
      1500,500,-4,160
    expect: 28.63 ft

  - name: The gauge is read between the points on either side of the guarantee flow
    quantity: npsh_available
    readings: |
      speed [rpm],flow [m3/h],head [m],npsh [m]
      1500,80,54,8
      1500,130,44,3
    expect: 6.00 m

  - name: Of gauge and system, the lesser counts
    quantity: npsh_available
    given: *lift
    readings: |
      speed [rpm],flow [m3/h],head [m],npsh [m]
      1500,100,50,$x
    expect: {5: 5.00 m, 7: 6.20 m}
