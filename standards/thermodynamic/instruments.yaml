# 5.1.6, 5.4 and 7.1.1: the instruments, their calibration, and the throttling calorimeter.

limits:
  head_instrument:
    label: Greatest systematic uncertainty of head
    symbol: e_max
    kind: ratio
    clause: '5.4'
    provenance: primary
    by: grade
    table:
      B: {value: 1.0 %, clause: Table 5.4}
      C: {value: 2.5 %, clause: Table 5.2}

  speed_instrument:
    label: Greatest systematic uncertainty of speed
    symbol: e_max
    kind: ratio
    clause: '5.4'
    provenance: primary
    by: grade
    table:
      B: {value: 0.35 %, clause: Table 5.4}
      C: {value: 1.4 %, clause: Table 5.2}

  temperature_instrument:
    label: Greatest systematic uncertainty of temperature
    symbol: e_max
    kind: temperature_difference
    clause: '5.4'
    provenance: primary
    by: grade
    table:
      B: {value: 0.1 K, clause: Table 5.4}
      C: {value: 0.1 K, clause: Table 5.2}

  rise_instrument:
    label: Head for each millikelvin of uncertainty in the temperature rise
    symbol: h_e
    kind: head_per_temperature
    clause: '5.4'
    provenance: primary
    by: grade
    table:
      B: {value: 25 m/mK, clause: Table 5.4}
      C: {value: 10 m/mK, clause: Table 5.2}

quantities:
  needs_calibration: {label: The instrument needs a calibration, kind: flag, per: instrument, formula: 'true', clause: 5.1.6}

  temperature_error:
    label: Systematic uncertainty of temperature
    symbol: e_θ
    kind: temperature_difference
    formula: rss(instruments.temperature.temperature_error)
    clause: '5.4'

  rise_error:
    label: Systematic uncertainty of the temperature rise
    symbol: e_Δθ
    kind: temperature_difference
    formula: rss(instruments.temperature_rise.temperature_error)
    clause: '5.4'

  duty_head:
    label: Total head of the test
    symbol: H
    kind: head
    clause: '5.4'
    interpretation: Limits that go with the head take that of the point nearest the guarantee flow or, with no flow, the least.
    cases:
      nearest: {when: given(points.translated_flow), formula: 'nearest(points.translated_flow, points.head, guarantee.flow)'}
      least: {formula: min(points.head)}

  greatest_rise_error:
    label: Greatest uncertainty of the temperature rise
    symbol: e_max
    kind: temperature_difference
    formula: duty_head / limit.rise_instrument
    clause: '5.4'

  throttling_rise:
    label: Rise in temperature that the throttling must give
    symbol: Δθ_c
    kind: temperature_difference
    clause: 7.1.1
    formula: >-
      water_isothermal_coefficient(test.calorimeter.temperature,
      (test.calorimeter.inlet_pressure + test.calorimeter.outlet_pressure) / 2 + atmosphere)
      * (test.calorimeter.inlet_pressure - test.calorimeter.outlet_pressure)
      / water_specific_heat(test.calorimeter.temperature + test.calorimeter.temperature_rise / 2,
      test.calorimeter.outlet_pressure + atmosphere)

  throttling_error:
    label: Measured less calculated rise in the calorimeter
    symbol: δθ_c
    kind: temperature_difference
    formula: test.calorimeter.temperature_rise - throttling_rise
    clause: 7.1.1

rules:
  calibration: {clause: 5.1.6, use: calibration}

  instruments:
    title: Uncertainties of the instruments
    clause: '5.4'
    kind: validity
    checks:
      head: {label: Systematic uncertainty of head, value: head_error, at_most: limit.head_instrument}
      speed: {label: Systematic uncertainty of speed, value: speed_error, at_most: limit.speed_instrument}
      temperature: {label: Systematic uncertainty of temperature, value: temperature_error, at_most: limit.temperature_instrument}
      rise: {label: Systematic uncertainty of the temperature rise, value: rise_error, at_most: greatest_rise_error}

  calorimeter:
    title: Check of the thermometers in a throttling calorimeter
    clause: 7.1.1
    kind: validity
    interpretation: >-
      The code sets no limit for the check, so that of 5.4 on the temperature rise is taken. A run
      counts only if thermometers that showed no rise would fail it. The calorimeter runs on water.
    checks:
      rise:
        label: Measured less calculated rise
        value: throttling_error
        at_least: -greatest_rise_error
        at_most: greatest_rise_error
        to_pass:
          when: throttling_rise > greatest_rise_error
          otherwise: The run throttles too little to test the thermometers. Repeat it with a greater drop in pressure.
