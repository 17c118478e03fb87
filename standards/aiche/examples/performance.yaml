# Tolerances come from the contract. At 100 m³/h the pump gives 50 m for 15 kW, which is 72.594 %.

examples:
  - name: Head is held to the agreed tolerance
    rule: flow-head
    given: {agreed.head_tolerance: 3 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,60
      1500,100,$x
      1500,150,40
    expect: {48.49: fail, 48.5: pass, 48.51: pass, 51.49: pass, 51.5: pass, 51.51: fail}

  - name: Flow at the guarantee head is held to its own
    rule: flow-head
    given: {agreed.flow_tolerance: 5 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,60
      1500,$x,50
      1500,150,40
    expect: {94.9: fail, 95: pass, 95.1: pass, 104.9: pass, 105: pass, 105.1: fail}

  # 50 m is 1.2 % under 50.6 m, which the curve has at 97 m³/h.
  - name: One bar is enough, unless the contract demands both
    rule: flow-head
    given: {guarantee.head: 50.6 m, agreed.head_tolerance: 1 %, agreed.flow_tolerance: 5 %, agreed.both_bars: $x}
    expect: {'no': pass, 'yes': fail}

  - name: With no tolerance, even the guaranteed head is not judged
    rule: flow-head
    expect: undetermined

  - name: The record then lacks one
    rule: tolerances
    expect: undetermined

  - name: A tolerance on head completes it
    rule: tolerances
    given: {agreed.head_tolerance: 3 %}
    expect: pass

  - name: So does one on flow
    rule: tolerances
    given: {agreed.flow_tolerance: 5 %}
    expect: pass

  # 7840.152 × 0.025 × 50 = 9800.19 W, which is 75 % of 13 066.92 W.
  - name: Efficiency may fall short by the agreed share of the guarantee
    rule: efficiency
    given: {guarantee.flow: 90 m3/h, guarantee.efficiency: 80 %, agreed.efficiency_tolerance: 6.25 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,50,60,12
      1500,90,50,$x
      1500,150,40,20
    expect: {13.06: pass, 13.06692: pass, 13.07: fail}

  - name: Efficiency is not judged without a tolerance
    rule: efficiency
    given: {guarantee.efficiency: 70 %}
    expect: undetermined

  - name: Power may exceed the rated power by the agreed share
    rule: power
    given: {guarantee.power: 12.5 kW, agreed.power_tolerance: $x %}
    expect: {19.9: fail, 20: pass, 20.1: pass}

  - name: A rated power is not judged without one
    rule: power
    given: {guarantee.power: 16 kW}
    expect: undetermined

  - name: An agreed maximum needs none
    rule: power
    given: {guarantee.max_power: $x kW}
    expect: {14.99: fail, 15: pass, 15.01: pass}

  - name: A trim after the test calls for a new test
    rule: as-tested
    given: {pump.impeller_diameter: 200 mm, pump.trimmed_diameter: 195 mm}
    expect: fail

  - name: With no trim that does not arise
    rule: as-tested
    expect: not-applicable
