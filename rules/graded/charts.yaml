# The tolerance cross and the power guarantee, drawn.

charts:
  head:
    title: Head against flow
    x: &flow {label: Flow, kind: flow}
    y: {label: Total head, kind: head}
    marks:
      curve: {style: curve, label: Curve, curve: head_curve}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_head)}
      origin-line: {style: guide, label: Line from the origin, x: [0, 1.15 * guarantee.flow], y: [0, 1.15 * guarantee.head], frames: no}
      flow-bar: {style: tolerance, label: Tolerance cross, each: duty, x: [least_flow, greatest_flow], y: [guarantee.head, guarantee.head]}
      head-bar: {style: tolerance, label: Tolerance cross, each: duty, x: [guarantee.flow, guarantee.flow], y: [least_head, greatest_head]}
      guarantee: {style: guarantee, label: Guarantee, each: duty, x: guarantee.flow, y: guarantee.head}

  close-up:
    title: Close-up of the guarantee point
    each: duty
    x: {label: Flow, kind: flow, from_zero: no}
    y: {label: Total head, kind: head, from_zero: no}
    marks:
      curve: {style: curve, label: Curve, curve: head_curve, frames: no}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_head), frames: no}
      origin-line: {style: guide, label: Line from the origin, x: [0, 2 * guarantee.flow], y: [0, 2 * guarantee.head], frames: no}
      flow-bar: {style: tolerance, label: Tolerance cross, x: [least_flow, greatest_flow], y: [guarantee.head, guarantee.head]}
      head-bar: {style: tolerance, label: Tolerance cross, x: [guarantee.flow, guarantee.flow], y: [least_head, greatest_head]}
      guarantee: {style: guarantee, label: Guarantee, x: guarantee.flow, y: guarantee.head}
      head: {style: reading, label: Values judged, x: guarantee.flow, y: head_at_guarantee_flow}
      flow: {style: reading, label: Values judged, x: bar_flow, y: guarantee.head, frames: no}

  power:
    title: Power input against flow
    when: not power_is_motor_input
    x: *flow
    y: {label: Pump power input, kind: power}
    marks:
      curve: {style: curve, label: Curve, curve: power_curve}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_power)}
      rated: {style: guarantee, label: Rated power, each: duty, x: guarantee.flow, y: guarantee.power}
      ceiling: {style: limit, label: Upper limit, each: duty, x: power_flow, y: power_ceiling}
      maximum: {style: limit, label: Agreed maximum, each: duty, x: max_power_flow, y: guarantee.max_power}
      read: {style: reading, label: Value judged, each: duty, when: given(power_ceiling), x: power_flow, y: tested_power}
      capped: {style: reading, label: Value judged, each: duty, when: given(guarantee.max_power), x: max_power_flow, y: capped_power}
