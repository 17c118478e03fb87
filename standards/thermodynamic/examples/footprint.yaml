# 5.2.2. Made-up tests. The combined uncertainty is √((75 × 4 %)² + (80 × 5 %)²) = 5 points.

defaults:
  given:
    guarantee.flow: 0.25 m3/s
    guarantee.head: 100 m
    guarantee.speed: 1500 rpm
    efficiency: 75 %
    efficiency_uncertainty: 4 %
    recirculating: 'no'
  readings: |
    speed [rpm],flow [m3/s]
    1500,0.20
    1500,0.25
    1500,0.30
  files:
    footprint: |
      {"format": 1, "verdict": "accepted", "pump": {"serial": null}, "test": {"date": null},
       "guarantee": {"speed": 1500},
       "points": [{"translated": {"flow": 0.20, "efficiency": 0.76}},
                  {"translated": {"flow": 0.25, "efficiency": 0.80}},
                  {"translated": {"flow": 0.30, "efficiency": 0.78}}],
       "findings": [{"alongside": {"efficiency_uncertainty": 0.05}}]}

examples:
  - {name: The change is read at the guarantee flow, quantity: efficiency_change, expect: -5.000 %}
  - {name: The uncertainties combine as a root sum of squares, quantity: change_uncertainty, expect: 5.000 %}
  - {name: Without a footprint there is nothing to compare, rule: footprint, without: [footprint], expect: not-applicable}

  - name: A fall counts when it exceeds the combined uncertainty
    rule: footprint
    check: fall
    given: {efficiency_uncertainty: $x}
    expect: {3.9 %: fail, 4 %: pass, 4.1 %: pass}

  - name: A rise counts likewise; here the footprint's own uncertainty is 4 points
    rule: footprint
    check: rise
    given: {efficiency: $x, efficiency_uncertainty: 0 %}
    expect: {70 %: pass, 83.9 %: pass, 84 %: pass, 84.1 %: fail}

  - name: A single point is compared at its own flow, and never beyond the footprint's range
    quantity: efficiency_change
    readings: |
      speed [rpm],flow [m3/s]
      1500,$x
    expect: {'0.19': unknown, '0.20': -1.000 %, '0.30': -3.000 %, '0.31': unknown}

  - name: At 1250 rpm, 0.25 m3/s answers to the footprint's 0.30 m3/s at 1500 rpm
    quantity: footprint_efficiency
    given: {guarantee.speed: 1250 rpm}
    expect: 78.000 %

  - name: Efficiency carries over 20 % of speed and no further
    rule: footprint
    given: {guarantee.speed: $x, compared_flow: 0.24 m3/s, present_efficiency: 79 %}
    expect: {1240 rpm: undetermined, 1250 rpm: pass}

  - name: A footprint of one point is compared at its flow
    quantity: compared_flow
    files:
      footprint: &single |
        {"format": 1, "verdict": "accepted", "pump": {"serial": null}, "test": {"date": null},
         "guarantee": {"speed": 1500}, "findings": [],
         "points": [{"translated": {"flow": 0.22, "efficiency": 0.77}}]}
    expect: 0.2200 m3/s

  - name: Two single points must lie within 1 % of the guarantee flow of each other
    quantity: efficiency_change
    files: {footprint: *single}
    readings: |
      speed [rpm],flow [m3/s]
      1500,$x
    expect: {'0.222': -2.000 %, '0.223': unknown}

  - name: Without the footprint's uncertainty, the change cannot be judged
    rule: footprint
    files: {footprint: *single}
    expect: undetermined

  - name: An invalid footprint test settles nothing
    rule: footprint
    files:
      footprint: |
        {"format": 1, "verdict": "$x", "pump": {"serial": null}, "test": {"date": null},
         "guarantee": {"speed": 1500}, "findings": [{"alongside": {"efficiency_uncertainty": 0.05}}],
         "points": [{"translated": {"flow": 0.25, "efficiency": 0.76}}]}
    expect: {inconclusive: pass, invalid: undetermined}
