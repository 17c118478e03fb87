# 3.30, 6.5 and Annex B: the type number, and a trim without a new test.

defaults:
  given:
    pump.impeller_diameter: 300 mm
    pump.trimmed_diameter: 291 mm
    pump.inlet_edge_diameter: 100 mm

examples:
  - name: The type number is taken at best efficiency, for one eye
    # Best efficiency is at 120 m³/h and 46 m: 2π × 25 × √(Q′ / 3600) / (9.81 × 46)^0.75.
    quantity: type_number
    given: {pump.double_suction: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,60,58,16
      1500,120,46,18
      1500,150,40,24
    expect: {no: 0.2929, yes: 0.2071}

  - name: It takes the first stage's head
    quantity: type_number
    given: {pump.stages: 2}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,60,58,16
      1500,120,46,18
      1500,150,40,24
    expect: 0.4926

  - name: Flow goes with R
    # R = √((291² − 100²) / (300² − 100²)) = 0.966185, and the first point is 50 m³/h at 60 m.
    quantity: translated_flow
    expect: 48.309 m3/h

  - name: Head goes with R²
    quantity: translated_head
    expect: 56.011 m

  - name: Power goes with R³ while efficiency is unchanged
    quantity: translated_power
    given: {type_number: 0.5}
    expect: 12.627 kW

  - name: The measured power at the guarantee flow is that of the trimmed impeller
    # 100 m³/h after the trim was 103.50 m³/h before it, at 18.350 kW; times R³.
    quantity: rated_power
    expect: 16.551 kW

  - name: A trim can bring a high curve onto the cross
    # After the trim the head at 100 m³/h is 54.30 × R² = 50.69 m.
    rule: flow-head
    given: {pump.trimmed_diameter: $x mm}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,65
      1500,100,55
      1500,150,45
    expect: {300: fail, 291: pass}

  - name: The cut may be 5 %
    rule: trim
    given: {pump.trimmed_diameter: $x mm, type_number: 0.5}
    expect: {284.9: fail, 285: pass, 285.1: pass}

  - name: The type number may be 1.5
    rule: trim
    given: {type_number: $x}
    expect: {1.49: pass, 1.5: pass, 1.51: fail}

  - name: Efficiency is unchanged up to a cut of 3 %
    quantity: trim_keeps_efficiency
    given: {pump.trimmed_diameter: $x mm, type_number: 0.5}
    expect: {290.9: no, 291: yes, 291.1: yes}

  - name: It is unchanged up to a type number of 1
    quantity: trim_keeps_efficiency
    given: {type_number: $x}
    expect: {0.99: yes, 1: yes, 1.01: no}

  - name: Beyond that, efficiency is not known
    rule: efficiency
    given: {type_number: 1.2, guarantee.efficiency: 70 %}
    expect: undetermined

  - name: The parties may agree how much of it is left
    # 0.98 × 58.393 %
    quantity: translated_efficiency
    given: {type_number: 1.2, agreed.trim_efficiency_ratio: 0.98}
    expect: 57.225 %

  - name: The results are marked as calculated
    rule: calculated
    expect: fail

  - name: Those of an impeller delivered as tested are not
    rule: calculated
    without: [pump.trimmed_diameter]
    expect: not-applicable

  - name: An impeller cannot be trimmed to a greater diameter
    rule: trim
    given: {pump.trimmed_diameter: 310 mm}
    expect: refused

  - name: Without the diameter of the inlet edge nothing is judged
    rule: flow-head
    without: [pump.inlet_edge_diameter]
    expect: undetermined

  - name: Nor with an inlet edge outside the impeller
    rule: flow-head
    given: {pump.inlet_edge_diameter: $x mm}
    expect: {295: undetermined, 400: undetermined}
