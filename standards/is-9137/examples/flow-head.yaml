# 9.4.1: S = (H_G × 0.04 / ΔH)² + (Q_G × 0.07 / ΔQ)² must reach 1.

examples:
  # On H = 70 − 0.2 Q, ΔQ = 5 ΔH, so S = ((0.04 H_G)² + 1.96) / ΔH².
  # 52.5 m gives 1.019 and 52.6 m gives 0.945; 47.7 m gives 1.059 and 47.6 m gives 0.970.
  - name: The curve may pass a little under or over the guarantee point
    rule: flow-head
    given: {guarantee.head: $x m}
    expect: {47.6: fail, 47.7: pass, 52.5: pass, 52.6: fail}

  - name: The sum adds the head term and the flow term
    quantity: tolerance_sum
    given: {guarantee.head: 52 m}
    expect: 1.5716  # (2.08 / 2)² + (7 / 10)²

  - name: A sum of 0.98 is not rounded up to 1
    rule: flow-head
    given: {guarantee.head: 52.55 m}
    expect: fail

  - name: A curve through the guarantee point passes
    rule: flow-head
    expect: pass

  # There is no flow term, and (2 / ΔH)² is 1 at 48 m.
  - name: A flat curve that never reaches the guarantee head may lie 4 % under it
    rule: flow-head
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,0,$x
      1500,100,$x
      1500,200,$x
    expect: {47.9: fail, 48: pass, 48.1: pass}

  - name: Nothing is concluded about a guarantee beyond the last point
    rule: flow-head
    given: {guarantee.flow: 160 m3/h, guarantee.head: 38 m}
    expect: undetermined

  # S = ((52 X_H)² + 0.16) / 4: 0.716 at 3.16 %, and 1.121 at 4 %.
  - name: Agreed tolerances take the place of 7 % and 4 %
    rule: flow-head
    given: {guarantee.head: 52 m, agreed.flow_tolerance: 2 %, agreed.head_tolerance: $x %}
    expect: {3.16: fail, 4: pass}

  - name: Every guarantee point of the contract must be met
    rule: flow-head
    given:
      contract.further_guarantees: [{flow: 120 m3/h, head: $x m}]
    expect: {46: pass, 52: fail}  # the curve has 46 m there
