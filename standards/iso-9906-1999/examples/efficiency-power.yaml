# 4.1, 6.4.2 and Annex A: efficiency and power.

examples:
  - name: In grade 1 efficiency may fall short by 3 % of the guarantee
    rule: efficiency
    given: {contract.grade: '1', guarantee.efficiency: 80 %, tested_efficiency: $x %}
    expect: {77.59: fail, 77.6: pass, 77.61: pass}

  - name: In grade 2 efficiency may fall short by 5 % of the guarantee
    rule: efficiency
    given: {contract.grade: '2', guarantee.efficiency: 80 %, tested_efficiency: $x %}
    expect: {75.99: fail, 76: pass, 76.01: pass}

  - name: In grade A1 efficiency may fall short by 7 % of the guarantee
    rule: efficiency
    given: {contract.grade: 'A1', guarantee.efficiency: 80 %, tested_efficiency: $x %}
    expect: {74.39: fail, 74.4: pass, 74.41: pass}

  - name: The parties may agree another tolerance
    rule: efficiency
    given: {agreed.efficiency_tolerance: 0 %, guarantee.efficiency: 80 %, tested_efficiency: $x %}
    expect: {79.99: fail, 80: pass, 80.01: pass}

  - name: Efficiency is read on the line from the origin
    # The line meets the curve at 104 m³/h and 52 m: 9.81 × 104 / 3600 × 52 / 20.
    quantity: tested_efficiency
    given: {guarantee.efficiency: 75 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,80,56.8,17
      1500,104,52,20
      1500,130,46.8,24
    expect: 73.684 %

  - name: From readings to outcome
    # 73.684 / 0.95 = 77.56
    rule: efficiency
    given: {guarantee.efficiency: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,80,56.8,17
      1500,104,52,20
      1500,130,46.8,24
    expect: {77.5: pass, 77.6: fail}

  - name: A unit's overall efficiency has the same tolerance
    rule: efficiency
    given: {guarantee.overall_efficiency: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,80,56.8,17
      1500,104,52,20
      1500,130,46.8,24
    expect: {77.5: pass, 77.6: fail}

  - name: A further point is read on its own line from the origin
    # 9.81 × 50 / 3600 × 60 / 14 = 58.39 %, and 58.39 / 0.95 = 61.47.
    rule: efficiency
    given: {contract.further_guarantees: [{flow: 50 m3/h, head: 60 m, efficiency: $x %}]}
    expect: {61.4: pass, 61.5: fail}

  - name: Without power there is no efficiency to pass
    rule: efficiency
    given: {guarantee.efficiency: 75 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,60
      1500,100,50
      1500,150,40
    expect: undetermined

  - name: A series pump may take 9 % more than its rated power, read on the line from the origin
    rule: power
    given: {contract.grade: 'A1', guarantee.power: 20 kW}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,80,56.8,17
      1500,104,52,$x
      1500,130,46.8,24
    expect: {21.79: pass, 21.8: pass, 21.81: fail}

  - name: Grades 1 and 2 do not judge a rated power
    rule: power
    given: {contract.grade: $x, guarantee.power: 15 kW}
    expect: {'1': not-applicable, '2': not-applicable, A1: fail}

  - name: The reader is told so
    rule: power-judged
    given: {contract.grade: $x, guarantee.power: 15 kW}
    expect: {'1': fail, '2': fail, A1: pass, A2: pass}

  - name: An agreed tolerance has it judged
    rule: power
    given: {guarantee.power: 20 kW, agreed.power_tolerance: 5 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,80,56.8,17
      1500,104,52,$x
      1500,130,46.8,24
    expect: {20.99: pass, 21: pass, 21.01: fail}

  - name: There is then nothing to tell
    rule: power-judged
    given: {guarantee.power: 20 kW, agreed.power_tolerance: 5 %}
    expect: pass

  - name: A maximum power has no tolerance
    rule: power
    given: {guarantee.max_power: $x kW}
    expect: {17.99: fail, 18: pass, 18.01: pass}
