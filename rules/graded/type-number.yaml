# The type number at best efficiency, for one eye of the first stage, before any trim.

quantities:
  best_efficiency_flow:
    label: Flow of best efficiency
    symbol: Q_opt
    kind: flow
    cases:
      unit: {when: is_unit, formula: 'peak_flow(curve(points.affinity_flow, known(points.overall_efficiency), curve_method, same_flow))'}
      pump: {formula: 'peak_flow(curve(points.affinity_flow, known(points.efficiency), curve_method, same_flow))'}

  best_efficiency_head:
    label: Head at best efficiency
    symbol: H_opt
    kind: head
    formula: at(curve(points.affinity_flow, points.affinity_head, curve_method, same_flow), best_efficiency_flow)

  eye_flow:
    label: Flow through one eye at best efficiency
    symbol: Qʹ
    kind: flow
    cases:
      double: {when: given(pump.double_suction) and pump.double_suction, formula: best_efficiency_flow / 2}
      single: {formula: best_efficiency_flow}

  type_number:
    label: Type number
    symbol: K
    kind: number
    formula: 2 * pi * specified_speed * sqrt(eye_flow) / (gravity * first_stage_share * best_efficiency_head)^0.75
