# 4.1: agreed tolerances, bars that were measured in part, and several guarantee points.

examples:
  - name: With no negative tolerance, the head bar starts at the guarantee
    rule: flow-head
    given: {agreed.head_tolerance_minus: 0 %, agreed.flow_tolerance_minus: 0 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {49.99: fail, 50: pass, 50.01: pass, 52.49: pass, 52.5: pass, 52.51: fail}

  - name: So does the flow bar
    rule: flow-head
    given: {agreed.head_tolerance_minus: 0 %, agreed.flow_tolerance_minus: 0 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {99.99: fail, 100: pass, 100.01: pass, 107.99: pass, 108: pass, 108.01: fail}

  - name: An agreed tolerance on head holds on both sides
    rule: flow-head
    given: {agreed.head_tolerance: 2 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {48.99: fail, 49: pass, 49.01: pass, 50.99: pass, 51: pass, 51.01: fail}

  - name: An agreed side outranks a tolerance agreed for both
    rule: flow-head
    check: flow-bar
    given: {agreed.flow_tolerance: 2 %, agreed.flow_tolerance_plus: 12 %}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {97.99: fail, 98: pass, 98.01: pass, 111.99: pass, 112: pass, 112.01: fail}

  - name: A partly measured flow bar passes if the curve meets that part
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,60,85
      1500,80,65
      1500,95,50
      1500,97,48
    expect: pass

  - name: A curve that misses the head bar and stops short of the end of the flow bar settles nothing
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,80,60
      1500,100,54
      1500,$x,52
    expect: {104: undetermined, 108: fail}

  - name: A curve that is low and falling at the guarantee flow fails, though it stops there
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,80,48
      1500,92,46
      1500,101,44
    expect: fail

  - name: A curve that stops short of the cross is not extended
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,60
      1500,70,56
      1500,90,52
    expect: undetermined

  - name: With both bars agreed, one that was not measured does not pass
    rule: flow-head
    given: {agreed.both_bars: yes}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,60,85
      1500,80,65
      1500,95,50
      1500,97,48
    expect: undetermined

  - name: A further guarantee point has its own cross
    # The curve has 58 m at 60 m³/h: 58 / 1.05 = 55.24 and 58 / 0.95 = 61.05.
    rule: flow-head
    given: {contract.further_guarantees: [{flow: 60 m3/h, head: $x m}]}
    expect: {55.2: fail, 55.3: pass, 61: pass, 61.1: fail}

  - name: It may have its own tolerance
    # 58 / 0.9 = 64.44
    rule: flow-head
    given: {contract.further_guarantees: [{flow: 60 m3/h, head: $x m, head_tolerance: 10 %}]}
    expect: {64.4: pass, 64.5: fail}

  - name: The main point's own tolerance does not pass to it
    rule: flow-head
    given: {guarantee.head_tolerance: 10 %, contract.further_guarantees: [{flow: 60 m3/h, head: $x m}]}
    expect: {61: pass, 61.1: fail}
