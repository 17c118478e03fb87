# 9.4.3: the highest power from 93 to 107 m3/h, against the agreed maximum.

defaults:
  # P = 8 + 0.1 Q
  readings: |
    speed [rpm],flow [m3/h],head [m],power [kW]
    1500,90,52,17
    1500,100,50,18
    1500,110,48,19

examples:
  - name: Rising power is judged at 107 % of the flow, with no tolerance
    rule: power
    given: {guarantee.max_power: $x kW}
    expect: {18.69: fail, 18.7: pass, 18.8: pass}

  - name: Falling power, as of an axial pump, is judged at 93 % of the flow
    rule: power
    given: {guarantee.max_power: $x kW}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,90,52,21
      1500,100,50,20
      1500,110,48,19
    expect: {20.69: fail, 20.7: pass}

  - name: A peak inside the range counts
    rule: power
    given: {guarantee.max_power: $x kW}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,90,52,17
      1500,100,50,19
      1500,110,48,17
    expect: {18.99: fail, 19: pass}

  - name: An agreed tolerance on flow sets the range
    quantity: highest_power
    given: {agreed.flow_tolerance: 3 %}
    expect: 18.30 kW

  - name: A denser service liquid takes more power
    quantity: highest_power
    given: {guarantee.density: 1200 kg/m3}
    expect: 22.44 kW  # 18.7 × 1.2

  - name: Readings that stop short of the range can fail the pump, but cannot pass it
    rule: power
    given: {guarantee.max_power: $x kW}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,90,52,17
      1500,100,50,18
      1500,105,49,18.5
    expect: {18.4: fail, 25: undetermined}

  - name: A rated power is not a ceiling
    rule: power
    given: {guarantee.power: 10 kW}
    expect: not-applicable
