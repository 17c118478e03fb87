# 9.4.2: efficiency is read where the line from the origin through the guarantee point meets the curve.

examples:
  - name: A pump must reach 95 % of its guarantee, unrounded
    rule: efficiency
    given: {guarantee.efficiency: 80 %, tested_efficiency: $x %}
    expect: {75.99: fail, 76: pass, 76.1: pass}

  # 9.81 × 100 / 3600 × 50 = 13.625 kW, and 13.625 / 18 = 75.69 %, which is 95 % of 79.68 %.
  - name: Efficiency comes from the readings
    rule: efficiency
    given: {guarantee.efficiency: $x %}
    expect: {79.6: pass, 79.7: fail}

  # 43.2 / 99 = 48 / 110, so the line meets the curve at 110 m3/h. 9.81 × 110 / 3600 × 48 / 19.
  - name: It is read on the line from the origin, not at the guarantee flow
    quantity: tested_efficiency
    given: {guarantee.flow: 99 m3/h, guarantee.head: 43.2 m, guarantee.efficiency: 80 %}
    expect: 75.726 %

  - name: A motor-pump unit must reach 95.5 % of its guarantee
    rule: efficiency
    given: {guarantee.overall_efficiency: 60 %, tested_efficiency: $x %}
    readings: &unit |
      speed [rpm],flow [m3/h],head [m],power [kW],motor_power [kW]
      1500,90,52,17,19
      1500,100,50,18,20
      1500,110,48,19,21
    expect: {57.29: fail, 57.3: pass, 57.4: pass}

  # 13.625 / 20 = 68.125 %, which is 95.5 % of 71.34 %.
  - name: A unit is judged on the motor's input, even when shaft power is known
    rule: efficiency
    given: {guarantee.overall_efficiency: $x %}
    readings: *unit
    expect: {71.3: pass, 71.4: fail}

  - name: Shaft power says nothing about a unit
    rule: efficiency
    given: {guarantee.overall_efficiency: 60 %}
    expect: undetermined

  - name: A gap in the power readings at the guarantee is not bridged
    rule: efficiency
    given: {guarantee.efficiency: 70 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,90,52,17
      1500,100,50,
      1500,110,48,19
    expect: undetermined

  - name: Efficiency that is not guaranteed is not judged
    rule: efficiency
    expect: not-applicable
