# The systematic error of each measurement.
# The standard gives: limit.flow_instrument, head_instrument, power_instrument, motor_instrument and
# speed_instrument.
#
# The errors of several instruments that measure one quantity combine as a root sum of squares.

quantities:
  flow_error: {label: Systematic error of flow, symbol: e_Q, kind: ratio, formula: rss(instruments.flow.error)}
  head_error: {label: Systematic error of head, symbol: e_H, kind: ratio, formula: rss(instruments.head.error)}
  speed_error: {label: Systematic error of speed, symbol: e_n, kind: ratio, formula: rss(instruments.speed.error)}
  torque_error: {label: Systematic error of torque, symbol: e_T, kind: ratio, formula: rss(instruments.torque.error)}

  motor_power_error:
    label: Systematic error of electrical power
    symbol: e_Pgr
    kind: ratio
    formula: rss(instruments.motor_power.error)

  motor_efficiency_error:
    label: Systematic error of motor efficiency
    symbol: e_ηmot
    kind: ratio
    formula: rss(instruments.motor_efficiency.error)

  power_error:
    label: Systematic error of pump power input
    symbol: e_P
    kind: ratio
    cases:
      shaft: {when: uses_shaft_power, formula: rss(instruments.power.error)}
      torque: {when: uses_torque, formula: 'rss(torque_error, speed_error)'}
      motor: {formula: 'rss(motor_power_error, motor_efficiency_error)'}

templates:
  instruments:
    title: Errors of the instruments
    kind: validity
    checks:
      flow: {label: Systematic error of flow, value: flow_error, at_most: limit.flow_instrument}
      head: {label: Systematic error of head, value: head_error, at_most: limit.head_instrument}
      power:
        label: Systematic error of pump power input
        applies: {when: uses_shaft_power or uses_torque, otherwise: Power was not measured at the shaft.}
        value: power_error
        at_most: limit.power_instrument
      motor-power:
        label: Systematic error of electrical power
        applies: {when: uses_electrical_power, otherwise: Electrical power was not used.}
        value: motor_power_error
        at_most: limit.motor_instrument
      motor-efficiency:
        label: Systematic error of motor efficiency
        applies: {when: uses_motor_efficiency, otherwise: Motor efficiency was not used.}
        value: motor_efficiency_error
        at_most: limit.motor_instrument
      speed:
        label: Systematic error of speed
        applies: {when: uses_speed, otherwise: Speed was not used.}
        value: speed_error
        at_most: limit.speed_instrument
