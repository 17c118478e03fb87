# Each reading carried to the specified speed and the service liquid by the affinity laws.

quantities:
  speed_ratio:
    label: Specified speed over test speed
    symbol: r
    kind: number
    per: reading
    cases:
      speed: {when: given(guarantee.speed), formula: guarantee.speed / speed}
      frequency: {label: by supply frequency, formula: guarantee.frequency / reading.frequency}

  translated_speed:
    label: Speed, translated
    symbol: n_T
    kind: speed
    per: reading
    cases:
      speed: {when: given(guarantee.speed), formula: guarantee.speed}
      frequency: {formula: speed * speed_ratio}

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

  translated_power:
    label: Power input, translated
    symbol: P_T
    kind: power
    per: reading
    cases:
      service-liquid:
        when: given(guarantee.density)
        formula: power * speed_ratio^3 * guarantee.density / density
      test-liquid: {formula: power * speed_ratio^3}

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
