# Appendix A: a catalogue curve holds within 6 % on head, 8 % on flow and 8 % on power.

defaults:
  given: {guarantee.from_catalogue: yes}

examples:
  # S = ((0.06 H_G)² + (8 / 5)²) / ΔH²: 1.050 at 53.5 m, and 0.945 at 53.7 m.
  - name: A catalogue point has the wider tolerances on flow and head
    rule: flow-head
    given: {guarantee.head: $x m}
    expect: {53.5: pass, 53.7: fail}

  - name: The same point in a contract is missed
    rule: flow-head
    without: [guarantee.from_catalogue]
    given: {guarantee.head: 53.5 m}
    expect: fail

  - name: At shut-off only the 6 % on head is left
    rule: flow-head
    given:
      contract.catalogue: [{flow: 0 m3/h, head: 70 m}]
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,0,$x
      1500,100,50
      1500,150,40
    expect: {65.7: fail, 65.8: pass, 70: pass, 74.2: pass, 74.3: fail}

  - name: Power may lie 8 % to either side of the catalogue's 20 kW
    rule: catalogue-power
    given: {guarantee.power: 20 kW}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,90,52,17
      1500,100,50,$x
      1500,110,48,23
    expect: {18.39: fail, 18.4: pass, 20: pass, 21.6: pass, 21.61: fail}

  - name: A catalogue point with no power has none to judge
    rule: catalogue-power
    expect: not-applicable

  - name: The rated power of a contract is not held to the catalogue's tolerance
    rule: catalogue-power
    without: [guarantee.from_catalogue]
    given: {guarantee.power: 10 kW}
    expect: not-applicable
