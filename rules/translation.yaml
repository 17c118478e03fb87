# Each reading carried to the specified speed and the service liquid by the affinity laws.

quantities:
  by_frequency:
    label: The guarantee is at a supply frequency, not at a speed
    kind: flag
    formula: given(guarantee.frequency) and (not given(guarantee.speed) or is_unit or not any(readings.speed_is_read))

  speed_deviation:
    label: Test speed above the specified speed
    symbol: δn
    kind: ratio
    per: reading
    cases:
      frequency: {when: by_frequency, formula: frequency / guarantee.frequency - 1}
      speed: {formula: speed / guarantee.speed - 1}

  speed_ratio:
    label: Specified speed over test speed
    symbol: r
    kind: number
    per: reading
    cases:
      frequency: {when: by_frequency, label: by supply frequency, formula: guarantee.frequency / frequency}
      speed: {formula: guarantee.speed / speed}

  translated_speed:
    label: Speed, translated
    symbol: n_T
    kind: speed
    per: reading
    cases:
      frequency: {when: by_frequency, formula: speed * speed_ratio}
      speed: {formula: guarantee.speed}

  translated_flow:
    label: Flow, translated
    symbol: Q_T
    kind: flow
    per: reading
    formula: flow * speed_ratio

  translated_head:
    label: Head, translated
    symbol: H_T
    kind: head
    per: reading
    formula: head * speed_ratio^2

  affinity_power:
    label: Power input by the affinity laws
    symbol: P_A
    kind: power
    per: reading
    cases:
      service-liquid:
        when: given(guarantee.density)
        formula: power * speed_ratio^3 * guarantee.density / density
      test-liquid: {formula: power * speed_ratio^3}

  translated_power:
    label: Power input, translated
    symbol: P_T
    kind: power
    per: reading
    formula: affinity_power

  translated_efficiency:
    label: Efficiency, translated
    symbol: η_T
    kind: ratio
    per: reading
    formula: efficiency

  translated_overall_efficiency:
    label: Overall efficiency, translated
    symbol: η_grT
    kind: ratio
    per: reading
    formula: overall_efficiency
