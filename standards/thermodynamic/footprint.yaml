# 0 and 5.2.2: the change in efficiency since an earlier test of the same pump.

quantities:
  footprint_ratio:
    label: Specified speed of the footprint test over that of this test
    symbol: r_0
    kind: number
    clause: '10.3'
    cases:
      stated: {when: given(footprint.speed), formula: footprint.speed / guarantee.speed}
      otherwise: {unknown: There is no specified speed from a footprint test.}

  footprint_is_single:
    label: The footprint test has a single point
    kind: flag
    formula: count_apart(footprint.points.flow, same_flow * footprint_ratio) == 1
    clause: 5.2.2

  compared_flow:
    label: Flow at which they are compared
    symbol: q_c
    kind: flow
    clause: 5.2.2
    cases:
      footprint-single: {when: footprint_is_single and not is_single, formula: mean(footprint.points.flow) / footprint_ratio}
      single: {when: is_single, formula: single_flow}
      guarantee: {formula: guarantee.flow}

  footprint_flow:
    label: That flow at the speed of the footprint test
    symbol: q_c0
    kind: flow
    formula: compared_flow * footprint_ratio
    clause: '10.3'

  carried_flow:
    label: Flow at the speed of the footprint test
    symbol: q_0
    kind: flow
    per: point
    formula: translated_flow * footprint_ratio
    clause: '10.3'

  footprint_curve:
    label: Efficiency curve of the footprint test
    symbol: η_0(Q)
    kind: curve
    formula: curve(footprint.points.flow, footprint.points.efficiency, curve_method, same_flow * footprint_ratio)
    clause: 5.2.2

  footprint_efficiency:
    label: Efficiency then
    symbol: η_0
    kind: ratio
    clause: 5.2.2
    cases:
      curve: {when: not footprint_is_single, formula: 'at(footprint_curve, footprint_flow)'}
      single:
        when: distance(mean(footprint.points.flow), footprint_flow) < same_flow * footprint_ratio
        formula: mean(footprint.points.efficiency)
      apart: {unknown: 'Each test has a single point, and their flows differ.'}

  present_efficiency:
    label: Efficiency now
    symbol: η
    kind: ratio
    clause: 5.2.2
    cases:
      single: {when: is_single, formula: mean(points.translated_efficiency)}
      curve: {formula: 'at(efficiency_curve, compared_flow)'}

  efficiency_change:
    label: Change in efficiency, in points
    symbol: Δη
    kind: ratio
    formula: present_efficiency - footprint_efficiency
    clause: 5.2.2

  change_uncertainty:
    label: Combined uncertainty, in points
    symbol: U_Δη
    kind: ratio
    clause: '5.4'
    cases:
      both:
        when: given(footprint.efficiency_uncertainty)
        formula: rss(present_efficiency * efficiency_uncertainty, footprint_efficiency * footprint.efficiency_uncertainty)
      otherwise: {unknown: The footprint result gives no uncertainty of efficiency.}

rules:
  footprint:
    title: Change in efficiency since the footprint test
    clause: 5.2.2
    kind: advice
    prominent: yes
    # The checks say when they apply, and not the rule, so that every result carries
    # efficiency_uncertainty and can be the footprint of a later test.
    alongside:
      - efficiency_change
      - change_uncertainty
      - present_efficiency
      - footprint_efficiency
      - compared_flow
      - efficiency_uncertainty
      - footprint
      - footprint.date
    interpretation: >-
      The code advises a footprint test, but gives no way to compare with it. The uncertainties of the
      two tests are taken as independent, which overstates that of the change if the same instruments
      served both. Each is that of the point nearest the test's own guarantee flow.
    checks:
      fall:
        label: Change in efficiency, against a fall
        applies: &named {when: given(footprint), otherwise: The job names no footprint test.}
        value: efficiency_change
        at_least: -change_uncertainty
        to_pass: &comparable
          - when: footprint.verdict != 'invalid'
            otherwise: The footprint test was invalid.
          - when: 1 - limit.speed_below <= footprint_ratio and footprint_ratio <= 1 + limit.speed_above
            otherwise: The specified speeds of the two tests lie too far apart for efficiency to carry over.
          - when: unbroken(points.translated_flow, known(points.translated_efficiency), compared_flow, compared_flow)
            otherwise: A point next to the flow of the comparison has no efficiency.
        to_fail: *comparable
        on_pass: &within {when: 'false', otherwise: The change lies within the combined uncertainty of the two tests.}
        on_fail: Efficiency has fallen by more than the combined uncertainty of the two tests.
      rise:
        label: Change in efficiency, against a rise
        applies: *named
        value: efficiency_change
        at_most: change_uncertainty
        to_pass: *comparable
        to_fail: *comparable
        on_pass: *within
        on_fail: >-
          Efficiency has risen by more than the combined uncertainty of the two tests. Unless the pump
          was overhauled, check the instruments and that the arrangement is the same.

charts:
  footprint:
    title: Efficiency now and in the footprint test
    when: given(footprint)
    x: {label: Flow at the specified speed of the footprint test, kind: flow, from_zero: no}
    y: {label: Efficiency, kind: ratio, from_zero: no}
    marks:
      then: {style: trace, label: Footprint test, x: footprint.points.flow, y: footprint.points.efficiency}
      now: {style: reading, label: This test, x: known(points.carried_flow), y: known(points.translated_efficiency)}
      change: {style: distance, label: Δη, x: [footprint_flow, footprint_flow], y: [footprint_efficiency, present_efficiency]}
