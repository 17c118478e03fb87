# The tolerances of Table 16, drawn.

charts:
  head:
    title: Head against flow
    x: &flow {label: Flow, kind: flow}
    y: {label: Total head, kind: head}
    marks:
      curve: {style: curve, label: Curve, curve: head_curve}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_head)}
      head-bar: {style: tolerance, label: Tolerance, each: duty, x: [guarantee.flow, guarantee.flow], y: [least_head, greatest_head]}
      shutoff-bar: {style: tolerance, label: Tolerance, x: [0, 0], y: [least_shutoff, greatest_shutoff]}
      guarantee: {style: guarantee, label: Guarantee, each: duty, x: guarantee.flow, y: guarantee.head}
      shutoff: {style: guarantee, label: Guarantee, x: 0, y: guarantee.shutoff_head}

  close-up:
    title: Close-up of the rated point
    each: duty
    x: {label: Flow, kind: flow, from_zero: no}
    y: {label: Total head, kind: head, from_zero: no}
    marks:
      curve: {style: curve, label: Curve, curve: head_curve, frames: no}
      points: {style: points, label: Test points, x: known(points.translated_flow), y: known(points.translated_head), frames: no}
      level: {style: guide, label: Rated head, x: [0.88 * guarantee.flow, 1.12 * guarantee.flow], y: [guarantee.head, guarantee.head]}
      head-bar: {style: tolerance, label: Tolerance, x: [guarantee.flow, guarantee.flow], y: [least_head, greatest_head]}
      guarantee: {style: guarantee, label: Guarantee, x: guarantee.flow, y: guarantee.head}
      head: {style: reading, label: Value judged, x: guarantee.flow, y: head_at_guarantee_flow}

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
