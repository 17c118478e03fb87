# 6.3 and 7.2.2: the tappings of class B, and unequal velocities at the two thermometers.

limits:
  tappings: {label: Tappings around each measuring section, symbol: N_t, kind: count, value: 4, clause: '6.3', provenance: primary}
  tapping_deviation: {label: Greatest difference of one tapping from the mean as a share of head, symbol: δ_max, kind: ratio, value: 0.5 %, clause: '6.3', provenance: primary}
  recovery_share: {label: Share of head in velocity head above which recovery matters, symbol: φ_max, kind: ratio, value: 0.5 %, clause: 7.2.2, provenance: primary}

quantities:
  velocity_share:
    label: Difference in velocity head over total head
    symbol: φ
    kind: ratio
    per: reading
    formula: abs(kinetic_energy) / hydraulic_energy
    clause: 7.2.2

  tapping_flow:
    label: Guarantee flow at the lowest speed of the test
    symbol: q_t
    kind: flow
    formula: guarantee.flow / max(points.speed_ratio)
    clause: '6.3'

  tapping_allowance:
    label: Greatest difference of one tapping from the mean
    symbol: δh_max
    kind: head
    formula: limit.tapping_deviation * duty_head
    clause: '6.3'

rules:
  tappings:
    title: Four tappings at each section
    clause: '6.3'
    kind: validity
    applies: {when: grade == 'B', otherwise: One tapping at each section will do for class C.}
    checks:
      count: {label: Tappings around each measuring section, value: rig.tappings, at_least: limit.tappings}
      inlet:
        label: Greatest difference of an inlet tapping from their mean
        value: test.inlet_tapping_deviation
        at_most: min(tapping_allowance, (4 * tapping_flow / (pi * rig.inlet_diameter^2))^2 / (2 * gravity))
      outlet:
        label: Greatest difference of an outlet tapping from their mean
        value: test.outlet_tapping_deviation
        at_most: min(tapping_allowance, (4 * tapping_flow / (pi * rig.outlet_diameter^2))^2 / (2 * gravity))

  recovery:
    title: Recovery factor of the thermometers
    clause: 7.2.2
    kind: advice
    prominent: yes
    applies: {when: not given(agreed.recovery_factor), otherwise: A recovery factor is agreed and applied.}
    interpretation: The code gives no factor, so one is applied only if it is agreed.
    checks:
      share:
        label: Difference in velocity head over total head
        each: point
        value: velocity_share
        at_most: limit.recovery_share
        on_fail: The thermometers may need a correction for velocity. Agree a recovery_factor to apply one.
