# Table 16: power against 20 kW, and efficiency against 80 %.

defaults:
  given: {guarantee.efficiency: 80 %, guarantee.power: 20 kW}

examples:
  - name: Power may be 4 % above the rated
    rule: power
    readings: &flat |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,50,60,$x
      1500,90,52,$x
      1500,110,48,$x
      1500,150,40,$x
    expect: {20.79: pass, 20.8: pass, 20.81: fail}

  - name: An agreed tolerance takes its place
    rule: power
    given: {agreed.power_tolerance: 2 %}
    readings: *flat
    expect: {20.39: pass, 20.4: pass, 20.41: fail}

  # 26 × 0.8 = 20.8
  - name: Power is that with the service liquid
    rule: power
    given: {guarantee.density: 800 kg/m3}
    readings: *flat
    expect: {25.99: pass, 26: pass, 26.01: fail}

  - name: It is read at the rated flow, whatever the head
    quantity: tested_power
    given: {guarantee.head: 48 m, agreed.curve: linear}
    expect: 18.000 kW

  - name: Efficiency is not judged unless a tolerance is agreed
    rule: efficiency
    given: {efficiency: 40 %}
    expect: not-applicable

  - name: An agreed tolerance is a share of the rated efficiency
    rule: efficiency
    given: {agreed.efficiency_tolerance: 2 %, efficiency: $x %}
    expect: {78.39: fail, 78.4: pass, 78.41: pass}

  - name: An efficiency that is not judged is pointed out
    rule: efficiency-judged
    expect: fail

  - name: One with an agreed tolerance is not
    rule: efficiency-judged
    given: {agreed.efficiency_tolerance: 2 %}
    expect: pass
