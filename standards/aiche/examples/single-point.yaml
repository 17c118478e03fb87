# A point within 1 % of the guarantee flow, where no curve spans that flow.

defaults:
  given: {agreed.head_tolerance: 3 %}
  readings: |
    speed [rpm],flow [m3/h],head [m],power [kW],motor_power [kW]
    1500,99.5,50,15,17

examples:
  - name: One point is judged if it is within 1 % of the guarantee flow
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,$x,50
    expect: {98.9: undetermined, 99: pass, 99.1: pass, 100.9: pass, 101: pass, 101.1: undetermined}

  - name: Its head is judged as it stands
    rule: flow-head
    readings: &varied |
      speed [rpm],flow [m3/h],head [m]
      1500,99.5,$x
    expect: {48.49: fail, 48.5: pass, 51.5: pass, 51.51: fail}

  - name: One point cannot show that the curve misses an agreed flow bar
    rule: flow-head
    given: {agreed.flow_tolerance: 5 %}
    readings: *varied
    expect: {48: undetermined, 50: pass}

  # 72 / 1.2²
  - name: It is first carried to the specified speed
    quantity: head_at_guarantee_flow
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1800,$x,72
    expect: {120: 50.00 m, 100: unknown}

  - name: Several such points are averaged, and one further off is left out
    quantity: head_at_guarantee_flow
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,0,70
      1500,99.2,50.4
      1500,99.6,50
    expect: 50.20 m

  # A tenth of the way from 50.1 m to 49.1 m
  - name: A curve that spans the guarantee flow goes first
    quantity: head_at_guarantee_flow
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,99.5,50.1
      1500,104.5,49.1
    expect: 50.00 m

  # 7840.15 × 99.5 / 3600 × 50 = 10 834.7 W, over 15 kW
  - name: Efficiency is that of the point
    quantity: tested_efficiency
    expect: 72.23 %

  # The same, over 17 kW
  - name: So is that of a motor-pump unit
    quantity: tested_efficiency
    given: {guarantee.overall_efficiency: 60 %}
    expect: 63.73 %

  - name: So is power
    rule: power
    given: {guarantee.max_power: $x kW}
    expect: {14.99: fail, 15: pass}
