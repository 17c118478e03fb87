# An agreed ceiling on power, over a range of flow. For a motor-pump unit it is the motor's input.
# The standard gives, for each guarantee point: least_flow and greatest_flow.

quantities:
  highest_power:
    label: Highest power input within the tolerance on flow
    symbol: P_high
    kind: power
    per: duty
    cases:
      unit: {when: power_is_motor_input, label: motor input of the unit, formula: 'highest(motor_power_curve, least_flow, greatest_flow)'}
      pump: {formula: 'highest(power_curve, least_flow, greatest_flow)'}

  power_spans_tolerance:
    label: Power was measured over the whole tolerance on flow
    kind: flag
    per: duty
    cases:
      unit: {when: power_is_motor_input, formula: 'covers(motor_power_curve, least_flow) and covers(motor_power_curve, greatest_flow)'}
      pump: {formula: 'covers(power_curve, least_flow) and covers(power_curve, greatest_flow)'}

templates:
  max-power:
    title: Maximum power input
    kind: guarantee
    per: duty
    applies:
      when: given(guarantee.max_power)
      otherwise: The contract agrees no maximum power.
    checks:
      ceiling:
        label: Highest power input within the tolerance on flow
        value: highest_power
        at_most: guarantee.max_power
        to_pass:
          - when: power_spans_tolerance
            otherwise: Power was not measured over the whole tolerance on flow.
          - when: unbroken(points.translated_flow, known(points.judged_power), least_flow, greatest_flow)
            otherwise: A point within or next to the tolerance on flow has no power.

charts:
  motor-power:
    title: Motor power input against flow
    when: power_is_motor_input
    x: {label: Flow, kind: flow}
    y: {label: Motor power input, kind: power}
    marks:
      curve: {style: curve, label: Curve, curve: motor_power_curve}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_motor_power)}
      rated: {style: guarantee, label: Rated power, each: duty, x: guarantee.flow, y: guarantee.power}
      ceiling: {style: limit, label: Agreed maximum, each: duty, x: [least_flow, greatest_flow], y: [guarantee.max_power, guarantee.max_power]}
