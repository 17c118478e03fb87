# NPSH at each reading. The standard gives: npsh_exponent.

quantities:
  npsh:
    label: NPSH
    symbol: NPSH
    kind: head
    per: reading
    cases:
      stated: {when: given(reading.npsh), formula: reading.npsh}
      datum:
        when: given(rig.npsh_datum_height)
        formula: >-
          flange_inlet_head - rig.npsh_datum_height
          + (test.barometric_pressure - vapour_pressure) / (density * gravity)
      plain: {formula: flange_inlet_head + (test.barometric_pressure - vapour_pressure) / (density * gravity)}
    possible:
      at_least: 0
      remedy: The liquid would boil before it reached the pump. Check the inlet reading, the barometer and the temperature.

  flange_inlet_head:
    label: Inlet total head at the flange
    symbol: H_1
    kind: head
    per: reading
    cases:
      friction: {when: not head_is_stated and friction_counts, formula: inlet_head - inlet_friction}
      plain: {formula: inlet_head}

  translated_npsh:
    label: NPSH, translated
    symbol: NPSH_T
    kind: head
    per: reading
    formula: npsh * speed_ratio^npsh_exponent
