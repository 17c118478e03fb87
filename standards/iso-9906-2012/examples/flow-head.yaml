# Table 8 and 4.4: the tolerance cross around 100 m³/h and 50 m. A flat curve can meet only the
# head bar. The steep one leaves the head bar well before it leaves the flow bar.

examples:
  - name: Grade 1U allows 0 to +6 % on head
    rule: flow-head
    given: {contract.grade: 1U}
    readings: &flat |
      speed [rpm],flow [m3/h],head [m]
      1500,50,$x
      1500,100,$x
      1500,150,$x
    expect: {49.99: fail, 50: pass, 50.01: pass, 52.99: pass, 53: pass, 53.01: fail}

  - name: Grade 1U allows 0 to +10 % on flow
    rule: flow-head
    given: {contract.grade: 1U}
    readings: &steep |
      speed [rpm],flow [m3/h],head [m]
      1500,50,100
      1500,$x,50
      1500,150,5
    expect: {99.9: fail, 100: pass, 100.1: pass, 109.9: pass, 110: pass, 110.1: fail}

  - name: Grade 1E allows ±3 % on head
    rule: flow-head
    given: {contract.grade: 1E}
    readings: *flat
    expect: {48.49: fail, 48.5: pass, 48.51: pass, 51.49: pass, 51.5: pass, 51.51: fail}

  - name: Grade 1E allows ±5 % on flow
    rule: flow-head
    given: {contract.grade: 1E}
    readings: *steep
    expect: {94.9: fail, 95: pass, 95.1: pass, 104.9: pass, 105: pass, 105.1: fail}

  - name: Grade 1B allows ±3 % on head
    rule: flow-head
    given: {contract.grade: 1B}
    readings: *flat
    expect: {48.49: fail, 48.5: pass, 48.51: pass, 51.49: pass, 51.5: pass, 51.51: fail}

  - name: Grade 1B allows ±5 % on flow
    rule: flow-head
    given: {contract.grade: 1B}
    readings: *steep
    expect: {94.9: fail, 95: pass, 95.1: pass, 104.9: pass, 105: pass, 105.1: fail}

  - name: Grade 2B allows ±5 % on head
    rule: flow-head
    given: {contract.grade: 2B}
    readings: *flat
    expect: {47.49: fail, 47.5: pass, 47.51: pass, 52.49: pass, 52.5: pass, 52.51: fail}

  - name: Grade 2B allows ±8 % on flow
    rule: flow-head
    given: {contract.grade: 2B}
    readings: *steep
    expect: {91.9: fail, 92: pass, 92.1: pass, 107.9: pass, 108: pass, 108.1: fail}

  - name: Grade 2U allows 0 to +10 % on head
    rule: flow-head
    given: {contract.grade: 2U}
    readings: *flat
    expect: {49.99: fail, 50: pass, 50.01: pass, 54.99: pass, 55: pass, 55.01: fail}

  - name: Grade 2U allows 0 to +16 % on flow
    rule: flow-head
    given: {contract.grade: 2U}
    readings: *steep
    expect: {99.9: fail, 100: pass, 100.1: pass, 115.9: pass, 116: pass, 116.1: fail}

  - name: Grade 3B allows ±7 % on head
    rule: flow-head
    given: {contract.grade: 3B}
    readings: *flat
    expect: {46.49: fail, 46.5: pass, 46.51: pass, 53.49: pass, 53.5: pass, 53.51: fail}

  - name: Grade 3B allows ±9 % on flow
    rule: flow-head
    given: {contract.grade: 3B}
    readings: *steep
    expect: {90.9: fail, 91: pass, 91.1: pass, 108.9: pass, 109: pass, 109.1: fail}

  - name: Grade small allows ±8 % on head
    rule: flow-head
    given: {contract.grade: small}
    readings: *flat
    expect: {45.99: fail, 46: pass, 46.01: pass, 53.99: pass, 54: pass, 54.01: fail}

  - name: Grade small allows ±10 % on flow
    rule: flow-head
    given: {contract.grade: small}
    readings: *steep
    expect: {89.9: fail, 90: pass, 90.1: pass, 109.9: pass, 110: pass, 110.1: fail}

  # H = 76 − 0.3 Q has 48.4 m at 92 m³/h, inside the box; but 46 m at 100 m³/h, and 50 m at 86.7 m³/h.
  - name: A curve that enters the box but misses the cross fails
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,61
      1500,100,46
      1500,150,31
    expect: fail

  # H = 84 − 0.3 Q has 51.6 m at 108 m³/h; but 54 m at 100 m³/h, and 50 m at 113.3 m³/h.
  - name: So does one that cuts the opposite corner
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,50,69
      1500,100,54
      1500,150,39
    expect: fail

  # 50 m is 3.8 % under 52 m, and the curve has 52 m at 10 % less flow.
  - name: The head bar alone is enough, unless the contract demands both
    rule: flow-head
    given: {guarantee.head: 52 m, agreed.both_bars: $x}
    expect: {no: pass, yes: fail}

  - name: Agreed tolerances may be one-sided
    rule: flow-head
    given: {agreed.head_tolerance_minus: 2 %, agreed.head_tolerance_plus: 4 %}
    readings: *flat
    expect: {48.99: fail, 49: pass, 49.01: pass, 51.99: pass, 52: pass, 52.01: fail}

  - name: Nothing is concluded about a guarantee beyond the last point
    rule: flow-head
    given: {guarantee.flow: 170 m3/h, guarantee.head: 36 m}
    expect: undetermined
