# 3.2.3.12: NPSH at one reading. At 180 m³/h the inlet velocity head is 0.1291 m.

defaults:
  given:
    rig.inlet_diameter: 200 mm
    rig.outlet_diameter: 100 mm
    rig.inlet_gauge_height: 0.2 m
    rig.outlet_gauge_height: 0.7 m
    test.barometric_pressure: 100 kPa
  readings: |
    flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
    180,-19.62,392.4

examples:
  - name: NPSH is the absolute inlet total head above the vapour pressure
    # 0.2 + (100 − 19.62 − 2.339) / 9.81 + 0.1291
    quantity: npsh
    expect: 8.284 m

  - name: It is referred to the impeller's eye
    # The same, less 0.5 m
    quantity: npsh
    given: {rig.npsh_datum_height: 0.5 m}
    expect: 7.784 m

  - name: A free surface gives it with no velocity head
    # −3 + (100 − 2.339) / 9.81
    quantity: npsh
    readings: |
      flow [m3/h],inlet_level [m]
      180,-3
    expect: 6.955 m

  - name: It needs the barometer
    quantity: npsh
    without: [test.barometric_pressure]
    expect: unknown

  - name: It needs the temperature
    quantity: npsh
    without: [liquid.temperature]
    expect: unknown

  - name: A liquid that would have boiled is refused
    # At 80 °C: 0.2 + (80.38 − 47.41) / 9.81 + 0.1291. At 100 °C it is negative.
    quantity: npsh
    given: {liquid.temperature: $x degC}
    expect: {80: 3.69 m, 100: refused}

  - name: It goes with the square of the speed
    # 4 × (1500 / 1200)²
    quantity: translated_npsh
    readings: |
      speed [rpm],flow [m3/h],npsh [m]
      1200,80,4
    expect: 6.250 m
