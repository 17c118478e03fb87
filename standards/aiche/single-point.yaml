# A field test often has one point. Where no curve spans the guarantee flow, the points next to it
# are judged as they stand.

replaces:
  - quantities.head_at_guarantee_flow
  - quantities.head_bar_met
  - quantities.tested_efficiency
  - quantities.tested_power
  - quantities.capped_power

limits:
  duty_match:
    label: Distance from the guarantee flow within which a point is judged as it stands
    symbol: δQ_G
    kind: ratio
    value: 1 %
    provenance: unconfirmed
    interpretation: Section 200 has no such figure. This is the distance within which points count as one on a curve.

quantities:
  duty_low: {label: Least flow of such a point, symbol: Q_a, kind: flow, per: duty, formula: guarantee.flow * (1 - limit.duty_match), clause: '211.0'}
  duty_high: {label: Greatest flow of such a point, symbol: Q_b, kind: flow, per: duty, formula: guarantee.flow * (1 + limit.duty_match), clause: '211.0'}

  judged_as_read:
    label: No curve spans the guarantee flow, but a point lies next to it
    kind: flag
    per: duty
    cases:
      curve: {when: 'given(head_curve) and covers(head_curve, guarantee.flow)', formula: 'false'}
      points: {formula: 'count(where(points.translated_flow, points.translated_flow, duty_low, duty_high)) > 0'}

  head_at_guarantee_flow:
    cases:
      point: {when: judged_as_read, label: as read, formula: 'mean(where(points.translated_flow, points.translated_head, duty_low, duty_high))'}
      curve: {formula: 'at(head_curve, guarantee.flow)'}

  head_bar_met: {formula: given(head_at_guarantee_flow) and least_head <= head_at_guarantee_flow <= greatest_head}

  tested_efficiency:
    cases:
      unit-point:
        when: judged_as_read and is_unit
        label: motor-pump unit, as read
        formula: mean(where(points.translated_flow, known(points.translated_overall_efficiency), duty_low, duty_high))
      point:
        when: judged_as_read
        label: as read
        formula: mean(where(points.translated_flow, known(points.translated_efficiency), duty_low, duty_high))
      unit: {when: is_unit, label: motor-pump unit, formula: 'at(overall_efficiency_curve, efficiency_flow)'}
      pump: {formula: 'at(efficiency_curve, efficiency_flow)'}

  tested_power:
    cases:
      point: {when: judged_as_read, label: as read, formula: 'mean(where(points.translated_flow, known(points.judged_power), duty_low, duty_high))'}
      unit: {when: power_is_motor_input, label: motor input of the unit, formula: 'at(motor_power_curve, power_flow)'}
      pump: {formula: 'at(power_curve, power_flow)'}

  capped_power: {formula: tested_power}
