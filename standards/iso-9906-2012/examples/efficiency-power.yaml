# Table 8: efficiency against 80 %, and power against 20 kW.

defaults:
  given: {guarantee.efficiency: 80 %, guarantee.power: 20 kW}

examples:
  - name: Grade 1U allows 0 % of the efficiency
    rule: efficiency
    given: {contract.grade: 1U, efficiency: $x %}
    expect: {79.99: fail, 80: pass, 80.01: pass}

  - name: Grade 1U allows 10 % more power
    rule: power
    given: {contract.grade: 1U}
    readings: &flat |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,50,60,$x
      1500,100,50,$x
      1500,150,40,$x
    expect: {21.99: pass, 22: pass, 22.01: fail}

  - name: Grade 1E allows 0 % of the efficiency
    rule: efficiency
    given: {contract.grade: 1E, efficiency: $x %}
    expect: {79.99: fail, 80: pass, 80.01: pass}

  - name: Grade 1E allows 4 % more power
    rule: power
    given: {contract.grade: 1E}
    readings: *flat
    expect: {20.79: pass, 20.8: pass, 20.81: fail}

  - name: Grade 1B allows 3 % of the efficiency
    rule: efficiency
    given: {contract.grade: 1B, efficiency: $x %}
    expect: {77.59: fail, 77.6: pass, 77.61: pass}

  - name: Grade 1B allows 4 % more power
    rule: power
    given: {contract.grade: 1B}
    readings: *flat
    expect: {20.79: pass, 20.8: pass, 20.81: fail}

  - name: Grade 2B allows 5 % of the efficiency
    rule: efficiency
    given: {contract.grade: 2B, efficiency: $x %}
    expect: {75.99: fail, 76: pass, 76.01: pass}

  - name: Grade 2B allows 8 % more power
    rule: power
    given: {contract.grade: 2B}
    readings: *flat
    expect: {21.59: pass, 21.6: pass, 21.61: fail}

  - name: Grade 2U allows 5 % of the efficiency
    rule: efficiency
    given: {contract.grade: 2U, efficiency: $x %}
    expect: {75.99: fail, 76: pass, 76.01: pass}

  - name: Grade 2U allows 16 % more power
    rule: power
    given: {contract.grade: 2U}
    readings: *flat
    expect: {23.19: pass, 23.2: pass, 23.21: fail}

  - name: Grade 3B allows 7 % of the efficiency
    rule: efficiency
    given: {contract.grade: 3B, efficiency: $x %}
    expect: {74.39: fail, 74.4: pass, 74.41: pass}

  - name: Grade 3B allows 9 % more power
    rule: power
    given: {contract.grade: 3B}
    readings: *flat
    expect: {21.79: pass, 21.8: pass, 21.81: fail}

  # 0.48 Q = 70 − 0.2 Q at 102.94 m³/h.
  - name: Power is read where the line from the origin meets the curve
    quantity: tested_power
    given: {guarantee.head: 48 m, agreed.curve: linear}
    expect: 18.294 kW

  # 0.294 of the way from 75.694 % at 100 m³/h to 75.726 % at 110 m³/h.
  - name: So is efficiency
    quantity: tested_efficiency
    given: {guarantee.head: 48 m, agreed.curve: linear}
    expect: 75.704 %

  - name: An agreed tolerance on efficiency takes the grade's place
    rule: efficiency
    given: {agreed.efficiency_tolerance: 1 %, efficiency: $x %}
    expect: {79.19: fail, 79.2: pass, 79.21: pass}

  - name: So does one on power
    rule: power
    given: {agreed.power_tolerance: 2 %}
    readings: *flat
    expect: {20.39: pass, 20.4: pass, 20.41: fail}

  - name: An agreed maximum has no tolerance
    rule: power
    given: {guarantee.max_power: 19 kW}
    readings: *flat
    expect: {18.99: pass, 19: pass, 19.01: fail}

  - name: It is read at the guarantee flow, whatever the head
    quantity: capped_power
    given: {guarantee.head: $x m, guarantee.max_power: 19 kW, agreed.curve: linear}
    expect: {48: 18.000 kW, 52: 18.000 kW}
