# The efficiency guarantee, of a pump alone or of a motor-pump unit.
# The standard gives, for each guarantee point: efficiency_flow and efficiency_floor.

quantities:
  is_unit:
    label: The guarantee is for a motor-pump unit
    kind: flag
    per: duty
    formula: given(guarantee.overall_efficiency)

  guaranteed_efficiency:
    label: Guaranteed efficiency
    symbol: η_G
    kind: ratio
    per: duty
    cases:
      unit: {when: is_unit, label: motor-pump unit, formula: guarantee.overall_efficiency}
      pump: {formula: guarantee.efficiency}

  tested_efficiency:
    label: Efficiency where the standard reads it
    symbol: η_X
    kind: ratio
    per: duty
    cases:
      unit: {when: is_unit, label: motor-pump unit, formula: 'at(overall_efficiency_curve, efficiency_flow)'}
      pump: {formula: 'at(efficiency_curve, efficiency_flow)'}

  efficiency_is_unbroken:
    label: The points on either side of that flow have an efficiency
    kind: flag
    per: duty
    cases:
      unit:
        when: is_unit
        formula: unbroken(points.translated_flow, known(points.translated_overall_efficiency), efficiency_flow, efficiency_flow)
      pump:
        formula: unbroken(points.translated_flow, known(points.translated_efficiency), efficiency_flow, efficiency_flow)

templates:
  efficiency:
    title: Efficiency
    kind: guarantee
    per: duty
    applies:
      when: given(guaranteed_efficiency)
      otherwise: The contract guarantees no efficiency.
    checks:
      efficiency:
        label: Efficiency
        value: tested_efficiency
        at_least: efficiency_floor
        to_pass: &unbroken
          when: efficiency_is_unbroken
          otherwise: A point next to the flow at which efficiency is read has no efficiency.
        to_fail: *unbroken

charts:
  efficiency:
    title: Efficiency against flow
    when: not is_unit
    x: &flow {label: Flow, kind: flow}
    y: {label: Efficiency, kind: ratio}
    marks:
      curve: {style: curve, label: Curve, curve: efficiency_curve}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_efficiency)}
      guarantee: &guarantee {style: guarantee, label: Guarantee, each: duty, x: guarantee.flow, y: guaranteed_efficiency}
      floor: &floor {style: limit, label: Lower limit, each: duty, x: efficiency_flow, y: efficiency_floor}
      read: &read {style: reading, label: Value judged, each: duty, when: given(guaranteed_efficiency), x: efficiency_flow, y: tested_efficiency}

  overall-efficiency:
    title: Overall efficiency against flow
    when: is_unit
    x: *flow
    y: {label: Overall efficiency, kind: ratio}
    marks:
      curve: {style: curve, label: Curve, curve: overall_efficiency_curve}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_overall_efficiency)}
      guarantee: *guarantee
      floor: *floor
      read: *read
