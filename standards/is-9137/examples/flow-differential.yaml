# 6.1.3: flow from the pressure across a meter.

defaults:
  given: {liquid.viscosity: 1 cSt, rig.orifice: {diameter: 60 mm, pipe_diameter: 100 mm, taps: corner}}
  readings: |
    head [m],meter_pressure [kPa]
    50,20

examples:
  - name: Flow is the meter's constant times the root of its head
    # 50 × √4
    quantity: flow
    given: {rig.meter_constant: 50 m3/h/m^0.5}
    readings: |
      head [m],meter_head [m]
      50,$x
    expect: {0: 0.0 m3/h, 4: 100.0 m3/h, -1: refused}

  - name: A pressure across the meter is turned into head
    # 88 290 / 9810 = 9 m; 50 × √9
    quantity: flow
    given: {rig.meter_constant: 50 m3/h/m^0.5}
    readings: |
      head [m],meter_pressure [kPa]
      50,88.29
    expect: 150.0 m3/h

  - name: A column under water counts by the difference of densities, in an inverted tube too
    # 0.5 × (13.6 − 1); 0.5 × (1 − 0.8)
    quantity: meter_head
    given: {rig.manometer_density: $x kg/m3}
    readings: |
      head [m],meter_column [mm]
      50,500
    expect: {13600: 6.300 m, 800: 0.1000 m}

  - name: A meter with neither constant nor bores gives no flow
    quantity: flow
    without: [rig.orifice]
    expect: unknown

  - name: An orifice follows Reader-Harris and Gallagher for each kind of tapping
    # Q = C / √(1 − 0.6⁴) × π/4 × 0.06² × √(2 × 20 000 / 1000)
    # C = 0.60906, 0.60959, 0.61053
    quantity: flow
    given: {rig.orifice: {diameter: 60 mm, pipe_diameter: 100 mm, taps: $x}}
    expect: {corner: 42.03 m3/h, flange: 42.06 m3/h, D: 42.13 m3/h}

  - name: No pressure across an orifice is no flow
    quantity: flow
    readings: |
      head [m],meter_pressure [kPa]
      50,0
    expect: 0.000 m3/h

  - name: The orifice equation needs a bore of 12.5 mm
    quantity: flow
    given: {rig.orifice: {diameter: $x mm, pipe_diameter: 50 mm, taps: corner}}
    expect: {12.4: unknown, 12.5: 1.7 m3/h, 13: 1.84 m3/h}

  - name: It needs a pipe of 50 mm or more
    quantity: flow
    given: {rig.orifice: {diameter: 30 mm, pipe_diameter: $x mm, taps: corner}}
    expect: {49: unknown, 50: 10.57 m3/h, 51: 10.51 m3/h}

  - name: It needs a pipe of 1000 mm or less
    quantity: flow
    given: {rig.orifice: {diameter: 300 mm, pipe_diameter: $x mm, taps: corner}}
    expect: {999: 968.5 m3/h, 1000: 968.4 m3/h, 1001: unknown}

  - name: It needs a ratio of bores from 0.1 to 0.75
    quantity: flow
    given: {rig.orifice: {diameter: $x mm, pipe_diameter: 200 mm, taps: corner}}
    readings: |
      head [m],meter_pressure [kPa]
      50,200
    expect: {19: unknown, 20: 13.52 m3/h, 150: 916.3 m3/h, 151: unknown}

  - name: It needs a high enough Reynolds number
    # The least is 16 000 × 0.6² = 5760. At 20 Pa it is 4957; at 40 Pa, 6927.
    quantity: flow
    readings: |
      head [m],meter_pressure [Pa]
      50,$x
    expect: {0.001: unknown, 20: unknown, 40: 1.959 m3/h}

  - name: The least Reynolds number depends on the tappings
    # 16 000 × 0.6²; 170 000 × 0.6² × 0.1
    quantity: orifice_least_reynolds
    given: {rig.orifice: {diameter: 60 mm, pipe_diameter: 100 mm, taps: $x}}
    expect: {corner: 5760, D: 5760, flange: 6120}

  - name: It is never under 5000
    quantity: orifice_least_reynolds
    given: {rig.orifice: {diameter: 30 mm, pipe_diameter: 100 mm, taps: $x}}
    expect: {corner: 5000, flange: 5000}

  - name: A calibrated constant is preferred to the equation
    quantity: flow
    given: {rig.meter_constant: 50 m3/h/m^0.5}
    readings: |
      head [m],meter_head [m]
      50,4
    expect: 100.0 m3/h
