# 9.4.1: the guarantee of flow and head.

limits:
  flow_tolerance:
    label: Tolerance on flow
    symbol: X_Q
    kind: ratio
    by: from_catalogue
    table:
      'no': 7 %
      'yes': {value: 8 %, clause: Appendix A}
    clause: 9.4.1
    provenance: primary
    agreed: [guarantee.flow_tolerance, agreed.flow_tolerance]

  head_tolerance:
    label: Tolerance on head
    symbol: X_H
    kind: ratio
    by: from_catalogue
    table:
      'no': 4 %
      'yes': {value: 6 %, clause: Appendix A}
    clause: 9.4.1
    provenance: primary
    agreed: [guarantee.head_tolerance, agreed.head_tolerance]

  tolerance_sum:
    label: Least value of the sum
    symbol: S_min
    kind: number
    value: 1
    clause: 9.4.1
    provenance: primary

quantities:
  head_distance:
    label: Vertical distance from the guarantee point to the curve
    symbol: ΔH
    kind: head
    per: duty
    formula: distance(head_at_guarantee_flow, guarantee.head)
    clause: 9.4.1

  flow_distance:
    label: Horizontal distance from the guarantee point to the curve
    symbol: ΔQ
    kind: flow
    per: duty
    formula: distance(flow_at_guarantee_head, guarantee.flow)
    clause: 9.4.1

  head_term:
    label: Head term
    symbol: S_H
    kind: number
    per: duty
    clause: 9.4.1
    cases:
      unmeasured:
        when: not covers(head_curve, guarantee.flow)
        label: the guarantee flow lies outside the measured range
        formula: 0
      through: {when: head_distance == 0, label: the curve passes through the point, formula: infinity}
      beside: {formula: (guarantee.head * limit.head_tolerance / head_distance)^2}

  flow_term:
    label: Flow term
    symbol: S_Q
    kind: number
    per: duty
    clause: 9.4.1
    cases:
      never:
        when: not reaches(head_curve, guarantee.head)
        label: the measured curve never reaches the guarantee head
        formula: 0
      through: {when: flow_distance == 0, label: the curve passes through the point, formula: infinity}
      beside: {formula: (guarantee.flow * limit.flow_tolerance / flow_distance)^2}

  tolerance_sum:
    label: Sum of the head and flow terms
    symbol: S
    kind: number
    per: duty
    formula: head_term + flow_term
    clause: 9.4.1

  unmeasured_flow_term:
    label: The greatest flow term that the curve could give outside the measured range
    symbol: S_out
    kind: number
    per: duty
    clause: 9.4.1
    cases:
      touching: {when: 'unmeasured_distance(head_curve, guarantee.head, guarantee.flow) == 0', formula: infinity}
      open:
        formula: (guarantee.flow * limit.flow_tolerance / unmeasured_distance(head_curve, guarantee.head, guarantee.flow))^2

  least_flow:
    label: Lower end of the tolerance on flow
    symbol: Q_low
    kind: flow
    per: duty
    formula: guarantee.flow * (1 - limit.flow_tolerance)
    clause: 9.4.1

  greatest_flow:
    label: Upper end of the tolerance on flow
    symbol: Q_high
    kind: flow
    per: duty
    formula: guarantee.flow * (1 + limit.flow_tolerance)
    clause: 9.4.1

  least_head:
    label: Lower end of the tolerance on head
    symbol: H_low
    kind: head
    per: duty
    formula: guarantee.head * (1 - limit.head_tolerance)
    clause: 9.4.1

  greatest_head:
    label: Upper end of the tolerance on head
    symbol: H_high
    kind: head
    per: duty
    formula: guarantee.head * (1 + limit.head_tolerance)
    clause: 9.4.1

rules:
  flow-head:
    title: Flow and head
    clause: 9.4.1
    kind: guarantee
    per: duty
    interpretation: >-
      A curve through the guarantee point passes, and its sum is unbounded. A curve that never
      reaches the guarantee head has no flow term; of two crossings, the nearer counts. Nothing is
      extrapolated: a sum that falls short is undetermined if the unmeasured part of the curve
      could make it up.
    alongside: [head_at_guarantee_flow, flow_at_guarantee_head]
    checks:
      sum:
        label: Sum of the head and flow terms
        value: tolerance_sum
        at_least: limit.tolerance_sum
        uncertainty: {of: head_at_guarantee_flow, margin: head_margin}
        to_fail:
          - when: covers(head_curve, guarantee.flow)
            otherwise: The guarantee flow lies outside the measured range.
          - when: head_term + unmeasured_flow_term < limit.tolerance_sum
            otherwise: The curve may reach the guarantee head just outside the measured range.
