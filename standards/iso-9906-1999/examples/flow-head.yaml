# 6.4.2, Table 10 and Annex A: the tolerance cross about 100 m³/h and 50 m.

examples:
  - name: In grade 1 a flat curve passes within 3 % of the head
    rule: flow-head
    given: {contract.grade: '1'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {48.49: fail, 48.5: pass, 48.51: pass, 51.49: pass, 51.5: pass, 51.51: fail}

  - name: In grade 1 a steep curve passes within 4.5 % of the flow
    rule: flow-head
    given: {contract.grade: '1'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {95.49: fail, 95.5: pass, 95.51: pass, 104.49: pass, 104.5: pass, 104.51: fail}

  - name: In grade 2 a flat curve passes within 5 % of the head
    rule: flow-head
    given: {contract.grade: '2'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {47.49: fail, 47.5: pass, 47.51: pass, 52.49: pass, 52.5: pass, 52.51: fail}

  - name: In grade 2 a steep curve passes within 8 % of the flow
    rule: flow-head
    given: {contract.grade: '2'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {91.99: fail, 92: pass, 92.01: pass, 107.99: pass, 108: pass, 108.01: fail}

  - name: In grade A1 a flat curve passes within 7 % of the head
    rule: flow-head
    given: {contract.grade: 'A1'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {46.49: fail, 46.5: pass, 46.51: pass, 53.49: pass, 53.5: pass, 53.51: fail}

  - name: In grade A1 a steep curve passes within 9 % of the flow
    rule: flow-head
    given: {contract.grade: 'A1'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {90.99: fail, 91: pass, 91.01: pass, 108.99: pass, 109: pass, 109.01: fail}

  - name: In grade A2 a flat curve passes within 8 % of the head
    rule: flow-head
    given: {contract.grade: 'A2'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {45.99: fail, 46: pass, 46.01: pass, 53.99: pass, 54: pass, 54.01: fail}

  - name: In grade A2 a steep curve passes within 10 % of the flow
    rule: flow-head
    given: {contract.grade: 'A2'}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {89.99: fail, 90: pass, 90.01: pass, 109.99: pass, 110: pass, 110.01: fail}

  - name: Grade 2 holds when the contract names none
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {47.49: fail, 47.5: pass}

  - name: A curve that cuts a corner of the box but misses the cross fails
    # It has 51.6 m at 108 m³/h, inside the box; but 54 m at 100 m³/h, and 50 m at 113.3 m³/h.
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,80,60
      1500,100,54
      1500,120,48
    expect: fail

  - name: So does one that cuts the lower corner
    # It has 48.4 m at 92 m³/h; but 46 m at 100 m³/h, and 50 m at 86.7 m³/h.
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,80,52
      1500,100,46
      1500,120,40
    expect: fail

  - name: The head bar alone is enough, unless both are agreed
    # 50 m is reached at 120 m³/h.
    rule: flow-head
    given: {agreed.both_bars: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,57
      1500,100,52
      1500,150,47
    expect: {no: pass, yes: fail}

  - name: The flow bar alone is enough, unless both are agreed
    # 50 m is reached at 105 m³/h.
    rule: flow-head
    given: {agreed.both_bars: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,80,75
      1500,100,55
      1500,120,35
    expect: {no: pass, yes: fail}

  - name: A curve that meets both bars passes either way
    rule: flow-head
    given: {agreed.both_bars: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,80,55
      1500,100,51
      1500,120,47
    expect: {no: pass, yes: pass}

  - name: A curve that never has the guarantee head cannot meet both bars
    rule: flow-head
    given: {agreed.both_bars: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,49.5
      1500,100,49
      1500,150,45
    expect: {no: pass, yes: fail}

  - name: Of two crossings of a drooping curve, the one on the bar counts
    rule: flow-head
    check: flow-bar
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,0,48
      1500,50,60
      1500,95,50
      1500,150,20
    expect: pass

  - name: Uncertainty widens no tolerance
    rule: flow-head
    given: {instruments: [{name: Gauge, measures: head, error: 2.5 %}]}
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {47.49: fail}
