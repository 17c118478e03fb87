# Table 4, note 2: the oscillation of inlet and of outlet head, where a logger gives them.

replaces: [quantities.head_swing]

quantities:
  head_swing:
    label: Swing of head
    symbol: a_H
    kind: ratio
    per: reading
    interpretation: >-
      Separate inlet and outlet gauges are judged one by one, each as a share of the pump's total
      head (Table 4, note 2).
    cases:
      single: {when: not is_logged, missing: test.fluctuation.head}
      stated: {when: given(swing.head), formula: swing.head / reading.head}
      differential: {when: given(swing.differential_pressure), formula: swing.differential_pressure / (density * gravity * head)}
      sections: {formula: 'max(inlet_swing, outlet_swing) / head'}
